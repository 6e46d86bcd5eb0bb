// What can be seen to be wrong with a plan before anyone has taken a step.
import { NEAREST_EXIT, NONE } from '../engine/crowd'
import type { Location } from '../engine/location'
import type { World } from '../engine/world'
import { contains } from '../geometry/polygon'
import { between, boundsOf, centreOf, isNearBounds, type Point, roundTo } from '../geometry/vector'
import { counted } from '../scenario/input-error'
import type { Plan } from '../scenario/scenario'
import { narrowGaps } from './narrow-gaps'
import { type Problem, warningAt, written } from './problems'

/** A location is tried at this many points along each side of its bounds. */
const SAMPLES = 9

export function checkPlan(world: World, plan: Plan): Problem[] {
  const { exit, wantedExit } = world.crowd
  const isTrapped = (i: number): boolean => exit[i] === NONE && wantedExit[i] !== NONE
  const trapped = world.exits.length > 0 ? world.everyone.members.filter(isTrapped) : []
  return [
    ...checkEssentials(world),
    ...checkWaysOut(world, plan, trapped),
    ...checkGaps(world, plan),
    ...checkLocations(world, plan),
  ]
}

function checkEssentials({ crowd, exits }: World): Problem[] {
  return [
    ...(exits.length === 0
      ? [warningAt('The plan has no exit, so people stand still unless a behavior gives them a goal.')]
      : []),
    ...(crowd.size === 0 ? [warningAt('There is nobody on the plan. Add pedestrians, a spawn area or a source.')] : []),
  ]
}

function checkWaysOut({ crowd }: World, plan: Plan, trapped: readonly number[]): Problem[] {
  return [...new Set(trapped.map((i) => crowd.wantedExit[i]))].map((exit) => {
    const people = trapped.filter((i) => crowd.wantedExit[i] === exit)
    const places = people.map((i): Point => [crowd.x[i], crowd.y[i]])
    const who = counted(people.length, 'person has', 'people have')
    const where = exit === NEAREST_EXIT ? 'an exit' : `their exit, ${plan.exits[exit].name}`
    const advice = 'Look for a closed room, or a gap narrower than a person.'
    return warningAt(
      `${who} no way to ${where}, starting with pedestrian ${people[0] + 1}, at ${written(places[0])}. ${advice}`,
      places,
    )
  })
}

function checkGaps(world: World, plan: Plan): Problem[] {
  const gaps = narrowGaps(world, plan)
  if (gaps.length === 0) return []
  const [{ at, width }] = gaps
  const what = gaps.length === 1 ? 'A gap is' : `${gaps.length} gaps are`
  const needed = roundTo(2 * world.usualRadius, 2)
  const message = `${what} too narrow to pass: ${roundTo(width, 2)} m at ${written(at)}${gaps.length > 1 ? ', and others' : ''}. If people should get through, make it at least ${needed} m wide.`
  return [
    warningAt(
      message,
      gaps.map((gap) => gap.at),
    ),
  ]
}

/** A location is off the floor if all of it is beyond the drawing or inside obstacles. */
function checkLocations({ locations, crowd, everyone }: World, plan: Plan): Problem[] {
  const solid = [...plan.walls, ...plan.obstacles].flat()
  if (solid.length === 0 || locations.every(({ file }) => file === undefined)) return []
  const others = [...plan.exits, ...plan.spawns, ...plan.sources].flatMap(({ polygon }) => polygon)
  const drawing = boundsOf([...solid, ...others, ...everyone.members.map((i): Point => [crowd.x[i], crowd.y[i]])])
  const isFloor = (point: Point): boolean =>
    isNearBounds(drawing, ...point, 0) && !plan.obstacles.some((polygon) => contains(polygon, ...point))
  const holdsFloor = (location: Location): boolean =>
    everyone.members.some((i) => location.contains(crowd.x[i], crowd.y[i])) ||
    location.shapes.some(({ polygon, bounds }) => samplesOf(polygon, centreOf(bounds)).some(isFloor))
  return locations
    .filter((location) => location.file !== undefined && !holdsFloor(location))
    .map(({ name, shapes }) =>
      warningAt(
        `@${name} is off the floor: it lies outside the plan or inside an obstacle. Move it to where people walk.`,
        [centreOf(shapes[0].bounds)],
      ),
    )
}

/** Points spread over a convex shape: along its outline, and from there to its middle. */
function samplesOf(polygon: readonly Point[], middle: Point): Point[] {
  const fractions = Array.from({ length: SAMPLES }, (_, k) => k / SAMPLES)
  const outline = polygon.flatMap((point, k) =>
    fractions.map((along) => between(point, polygon[(k + 1) % polygon.length], along)),
  )
  return outline.flatMap((point) => fractions.map((outward) => between(middle, point, outward + 0.1)))
}
