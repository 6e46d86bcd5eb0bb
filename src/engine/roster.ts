// Who takes part in a run: the scenario's pedestrians, then the people of each spawn area, then those of each source,
// and last the spares.
import { max } from 'd3-array'
import { boundsOf, centreOf, clamp, type Point } from '../geometry/vector'
import type { WallIndex } from '../geometry/wall-index'
import { counted, InputError } from '../scenario/input-error'
import { nameKey } from '../scenario/names'
import { type Exit, outputOf, type Pedestrian, type Scenario, type Traits } from '../scenario/scenario'
import type { Settings } from '../scenario/settings'
import { listed } from '../scenario/suggestion'
import { NEAREST_EXIT, NONE } from './crowd'
import type { Randomness } from './random'
import type { SpareRequest } from './script'
import { Floor, fill, placesIn } from './spawning'

/** The largest step number that the crowd's arrays hold. */
const NEVER = 0x7fffffff

/** Nearer to a wall than this, in metres, it is not plain which side someone is on. */
const ON_A_WALL = 0.002

export interface Entrant extends Pedestrian {
  /** Where else they may appear if their own place is taken. Those who share this list come in turn. */
  readonly otherPlaces?: readonly Point[]
  /** They come only if a script calls for one of these. */
  readonly spareFor?: SpareRequest
}

/** What is worked out for each entrant lies in arrays: an object for each would keep the garbage collector busy. */
export interface Roster {
  readonly entrants: readonly Entrant[]
  readonly radius: Float64Array
  readonly freeSpeed: Float64Array
  readonly startStep: Int32Array
  /** An index into the plan's exits, or `NEAREST_EXIT`. */
  readonly exit: Int32Array
}

export function drawRoster(
  scenario: Scenario,
  walls: WallIndex,
  randomness: Randomness,
  spares: readonly SpareRequest[] = [],
): Roster {
  const { settings, plan } = scenario
  const speeds = randomness.stream('speed')
  const radii = randomness.stream('radius')
  const leeway = radiusLeeway(settings)
  const entrants = placePeople(scenario, walls, randomness, spares)
  const [radius, freeSpeed] = [new Float64Array(entrants.length), new Float64Array(entrants.length)]
  const [startStep, exit] = [new Int32Array(entrants.length), new Int32Array(entrants.length)]
  entrants.forEach((person, i) => {
    const mean = person.speed ?? settings['crowd.speed']
    const spread = person.speedSpread ?? (person.speed === undefined ? settings['crowd.speedSpread'] : 0)
    const wider = leeway > 0 ? clamp(settings['crowd.radiusSpread'] * radii.normal(i), -leeway, leeway) : 0
    radius[i] = person.radius ?? settings['crowd.radius'] + wider
    freeSpeed[i] = speeds.positive(i, mean, spread)
    startStep[i] = Math.min(NEVER, Math.round((person.start ?? 0) / settings.dt))
    exit[i] = exitNamed(plan.exits, person.exit)
  })
  return { entrants, radius, freeSpeed, startStep, exit }
}

/** How far a drawn radius may be from the mean: two standard deviations, but no more than half of it. */
function radiusLeeway(settings: Settings): number {
  return Math.min(2 * settings['crowd.radiusSpread'], settings['crowd.radius'] / 2)
}

/** That of the widest body that could be drawn. */
export function widestRadius(settings: Settings): number {
  return settings['crowd.radius'] + radiusLeeway(settings)
}

function exitNamed(exits: readonly Exit[], name: string | undefined): number {
  return name === undefined ? NEAREST_EXIT : exits.findIndex((exit) => nameKey(exit.name) === nameKey(name))
}

function placePeople(
  { settings, plan, pedestrians }: Scenario,
  walls: WallIndex,
  randomness: Randomness,
  spares: readonly SpareRequest[],
): Entrant[] {
  // Places are found for the widest body that could be drawn.
  const radiusOf = (traits: Traits): number => traits.radius ?? widestRadius(settings)
  const requireExit = ({ exit }: Traits, who: string, at: Point): void => {
    if (exitNamed(plan.exits, exit) !== NONE) return
    const names = listed(['the nearest', ...plan.exits.map(({ name }) => name)], 'or')
    throw new InputError(`${who} heads for ${exit}, but the plan has no such exit. Choose ${names}.`, at)
  }
  const widest = Math.max(0.1, max(pedestrians, radiusOf) ?? 0, max(plan.spawns, radiusOf) ?? 0)
  const floor = new Floor(walls, plan.obstacles, widest)
  const people: Entrant[] = [...pedestrians]

  pedestrians.forEach((person, i) => {
    const { x, y } = person
    if (person.exit !== undefined) requireExit(person, `Pedestrian ${i + 1}`, [x, y])
    if (walls.near(x, y, ON_A_WALL) > 0) {
      throw new InputError(
        `Pedestrian ${i + 1} starts on a wall, at (${x}, ${y}). Move them to the side where they belong.`,
        [x, y],
      )
    }
    if (plan.spawns.length > 0 && !person.start) floor.occupy([x, y], radiusOf(person))
  })

  plan.spawns.forEach(({ polygon, count, ...traits }, index) => {
    const middle = centreOf(boundsOf(polygon))
    requireExit(traits, `Spawn area ${index + 1}`, middle)
    const places = fill(floor, polygon, radiusOf(traits), count, randomness.stream('spawn'))
    if (places.length < count) {
      const room = counted(places.length, 'person', 'people')
      throw new InputError(
        `Spawn area ${index + 1} has room for ${room}, not ${count}. Make it larger or ask for fewer.`,
        middle,
      )
    }
    for (const [x, y] of places) people.push({ ...traits, x, y })
  })

  plan.sources.forEach((source, index) => {
    const { polygon, rate, start, end: _, ...traits } = source
    const middle = centreOf(boundsOf(polygon))
    requireExit(traits, `Source ${index + 1}`, middle)
    const otherPlaces = placesIn(floor, polygon, radiusOf(traits), randomness.stream('source'))
    if (otherPlaces.length === 0) {
      throw new InputError(
        `Source ${index + 1} has no room for a person. Make it larger, or move it off the walls.`,
        middle,
      )
    }
    for (let k = 0; k < outputOf(source); k++) {
      const [x, y] = otherPlaces[k % otherPlaces.length]
      people.push({ ...traits, x, y, start: start + k / rate, otherPlaces })
    }
  })

  const areas = spares.length > 0 ? [...plan.spawns, ...plan.sources] : []
  const otherPlaces = areas.flatMap(({ polygon }) => placesIn(floor, polygon, radiusOf({}), randomness.stream('spare')))
  for (const spareFor of spares) {
    if (otherPlaces.length === 0) {
      throw new InputError('A script adds people during the run, but they have nowhere to appear. Draw a spawn area.')
    }
    for (let k = 0; k < spareFor.count; k++) {
      const [x, y] = otherPlaces[people.length % otherPlaces.length]
      people.push({ x, y, type: spareFor.types.join(' '), start: Infinity, otherPlaces, spareFor })
    }
  }
  return people
}
