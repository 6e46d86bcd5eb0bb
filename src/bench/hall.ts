import { box } from '../geometry/rectangle'
import { BLANK_PLAN, BLANK_SCENARIO, type Scenario } from '../scenario/scenario'
import { DEFAULT_SETTINGS } from '../scenario/settings'

export const HALL_STEPS = 200
export const HALL_DT = 0.01

export function hallSide(people: number): number {
  return Math.ceil(Math.sqrt(people)) + 2
}

/** A square hall in which people stand in rows, a metre apart. Its only way out is 4 m wide, halfway along the east side. */
export function hall(people: number): Scenario {
  const side = hallSide(people)
  const across = side - 2
  const [low, high] = [side / 2 - 2, side / 2 + 2]
  return {
    ...BLANK_SCENARIO,
    settings: { ...DEFAULT_SETTINGS, dt: HALL_DT },
    plan: {
      ...BLANK_PLAN,
      walls: [
        [
          [side, high],
          [side, side],
          [0, side],
          [0, 0],
          [side, 0],
          [side, low],
        ],
      ],
      exits: [{ name: 'exit', polygon: box(side, low, side + 0.5, high) }],
    },
    pedestrians: Array.from({ length: people }, (_, i) => ({ x: 1.5 + (i % across), y: 1.5 + Math.floor(i / across) })),
  }
}
