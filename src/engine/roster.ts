// Who takes part in a run: the scenario's pedestrians, then the people of each spawn area.
import { clamp } from '../geometry/vector'
import type { WallIndex } from '../geometry/wall-index'
import { counted, InputError } from '../scenario/input-error'
import type { Scenario } from '../scenario/scenario'
import type { Entrant } from './crowd'
import type { Randomness } from './random'
import { Floor, fill } from './spawning'

/** The largest step number that the crowd's arrays hold. */
const NEVER = 0x7fffffff

/** Nearer to a wall than this, in metres, it is not plain which side someone is on. */
const ON_A_WALL = 0.002

export function drawRoster(scenario: Scenario, walls: WallIndex, randomness: Randomness): Entrant[] {
  const { settings, plan } = scenario
  const radius = settings['crowd.radius']
  const floor = new Floor(walls, plan.obstacles, radius)
  const people = [...scenario.pedestrians]
  people.forEach(({ x, y }, i) => {
    if (walls.near(x, y, ON_A_WALL) === 0) return
    throw new InputError(
      `Pedestrian ${i + 1} starts on a wall, at (${x}, ${y}). Move them to the side where they belong.`,
    )
  })
  for (const { x, y, start } of plan.spawns.length > 0 ? people : []) if (!start) floor.occupy([x, y])
  plan.spawns.forEach(({ polygon, count }, index) => {
    const places = fill(floor, polygon, count, randomness.stream('spawn'))
    if (places.length < count) {
      throw new InputError(
        `Spawn area ${index + 1} has room for ${counted(places.length, 'person', 'people')}, not ${count}. Make it larger or ask for fewer.`,
      )
    }
    for (const [x, y] of places) people.push({ x, y })
  })
  const speeds = randomness.stream('speed')
  const mean = settings['crowd.speed']
  return people.map(({ x, y, start = 0 }, i) => ({
    x,
    y,
    radius,
    startStep: Math.min(NEVER, Math.round(start / settings.dt)),
    freeSpeed: Math.max(mean / 10, mean + settings['crowd.speedSpread'] * clamp(speeds.normal(i), -3, 3)),
  }))
}
