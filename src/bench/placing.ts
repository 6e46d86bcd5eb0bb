// What it costs to place a crowd, and how that grows with its size.
import { box } from '../geometry/rectangle'
import { roundTo } from '../geometry/vector'
import { loadLanguages } from '../languages'
import { BLANK_PLAN, BLANK_SCENARIO, type Scenario } from '../scenario/scenario'
import { arrangeScenario } from '../simulation/arranging'
import { mediansInTurns, processorSeconds } from './measurement'

const ROUNDS = 15
/** In metres: the side of the hall, in which 10,000 people stand one to a square metre. */
const SIDE = 100

function hallWith(people: number, side: number): Scenario {
  const outline = box(0, 0, side, side)
  const text = `stage = new Obstacle at (3, ${side / 2}), with width 4, with length 10
for i in range(${people}): new Pedestrian in floor, facing toward stage`
  return {
    ...BLANK_SCENARIO,
    plan: {
      ...BLANK_PLAN,
      walls: [[...outline, outline[0]]],
      exits: [{ name: 'east', polygon: box(side - 1, 0, side, 4) }],
    },
    scripts: [{ name: 'hall.scenic', text }],
  }
}

export async function reportPlacing(): Promise<void> {
  const halls = [hallWith(1000, SIDE), hallWith(10_000, SIDE)]
  await loadLanguages(halls[0].scripts)
  const [few, many] = mediansInTurns(
    ROUNDS,
    halls.map(
      (hall) => (seed) => processorSeconds(() => arrangeScenario({ ...hall, settings: { ...hall.settings, seed } })),
    ),
  )
  console.log(
    `Placing people in a hall of ${SIDE} m a side, processor time, median of ${ROUNDS}: 1,000 in ${roundTo(1000 * few, 1)} ms and 10,000 in ${roundTo(1000 * many, 1)} ms, which is ${roundTo(many / few, 1)} times as long.`,
  )
}
