import { type ReactNode, useDeferredValue, useMemo } from 'react'
import { drawPresentPlan } from '../exporting/present-plan'
import { useAnalysis } from '../results/analysis-state'
import { toReact } from '../results/to-react'
import { useDocument } from '../store/document'
import { useRun } from '../store/run'
import { useView } from '../store/view'

/** Stands in for the canvas where there is no WebGL: the picture that Export gives, as often as the panels change. */
export default function PlainPlan(): ReactNode {
  const scenario = useDocument((state) => state.scenario)
  const colouring = useView((view) => view.colouring)
  const heat = useAnalysis((analysis) => analysis.heat)
  const still = useRun((state) => state.still)
  const progress = useDeferredValue(useRun((state) => state.progress))
  const picture = useMemo(() => toReact(drawPresentPlan()), [scenario, colouring, heat, still, progress])
  return <div className="plain-plan">{picture}</div>
}
