import type { SvgNode } from '../../analysis/charts/svg'
import { PlanPicture } from '../../formats/pictures/plan-picture'
import { bodiesIn, classesIn } from '../../worker/scene'
import { furnishedPlan } from '../canvas/fixtures'
import { useAnalysis } from '../results/analysis-state'
import { latestCrowd } from '../store/crowd'
import { currentScenario } from '../store/document'
import { useRun } from '../store/run'
import { useView } from '../store/view'

/** The whole plan, with the people and the heat map that are on the screen now. */
export function drawPresentPlan(): SvgNode {
  const scenario = { ...currentScenario(), plan: furnishedPlan() }
  const { run, progress } = useRun.getState()
  const { colouring } = useView.getState()
  const bodies = bodiesIn(latestCrowd.numbers, colouring)
  const hasUnclassed = bodies.some(({ shade }) => shade === 0)
  return new PlanPicture({
    title: scenario.title,
    scenario,
    locations: run?.locations ?? [],
    classes: run ? classesIn(run, colouring, hasUnclassed) : [],
    heat: useAnalysis.getState().heat,
  }).at({ time: latestCrowd.time, bodies, closed: progress?.closed ?? [] })
}
