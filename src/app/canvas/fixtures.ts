// What the scripts have placed on the plan, as the run on screen has it.

import type { Passage } from '../../engine/script'
import { contains, distanceToOutline } from '../../geometry/polygon'
import { boundsOf, type Point, Scratch } from '../../geometry/vector'
import { type Fixture, withFixtures } from '../../languages/arrangement'
import { difference } from '../../languages/text'
import type { Plan } from '../../scenario/scenario'
import { currentScenario } from '../store/document'
import { useRun } from '../store/run'
import { reveal, shownScript } from '../store/view'

const nearest = new Scratch()

export function shownFixtures(): readonly Fixture[] {
  const { run, still } = useRun.getState()
  const { scripts } = currentScenario()
  // For a moment after another scenario is opened, the run is still that of the one before.
  return (run ?? still)?.fixtures.filter(({ passage }) => scripts.some(({ name }) => name === passage.file)) ?? []
}

/** The open plan, with the obstacles and exits that were placed on it. */
export function furnishedPlan(): Plan {
  return withFixtures(currentScenario().plan, shownFixtures())
}

/** The smallest of those under a point, since a location may lie under all the others. */
export function fixtureAt([x, y]: Point, reach: number): Fixture | undefined {
  const sizeOf = ({ polygon }: Fixture): number => {
    const { minX, minY, maxX, maxY } = boundsOf(polygon)
    return (maxX - minX) * (maxY - minY)
  }
  return shownFixtures()
    .filter(({ polygon }) => contains(polygon, x, y) || distanceToOutline(polygon, x, y, nearest) <= reach)
    .sort((a, b) => sizeOf(a) - sizeOf(b))[0]
}

/** Once people have walked off, whoever clicks one from another file is asking about their behavior instead. */
export function passageOfPedestrian(pedestrian: number): Passage | undefined {
  const { run, progress } = useRun.getState()
  const passage = run?.parties.find(({ people }) => people.includes(pedestrian))?.passage
  return !progress?.time || shownScript(currentScenario())?.name === passage?.file ? passage : undefined
}

/** Shows the text that placed something. The run may be of an older text, so the place moves with what was typed since. */
export function revealPassage({ file, from, to }: Passage): void {
  const [then, now] = [useRun.getState().ran, currentScenario()].map(
    (scenario) => scenario?.scripts.find(({ name }) => name === file)?.text,
  )
  if (now === undefined) return
  const edit = difference(then ?? now, now)
  const moved = (offset: number): number =>
    offset >= edit.to ? offset + edit.insert.length - (edit.to - edit.from) : Math.min(offset, edit.from)
  reveal(file, { from: moved(from), to: moved(to) }, false, true)
}
