import { areaOf, edgesOf, type Segment, segmentsOf } from '../geometry/polygon'
import { type Bounds, boundsOf, type Point } from '../geometry/vector'
import { InputError } from './input-error'
import type { Area, Plan, Scenario } from './scenario'

/** Everything solid on a plan, as line segments. */
export function solidSegments(plan: Plan): Segment[] {
  return [...plan.walls.flatMap(segmentsOf), ...plan.obstacles.flatMap(edgesOf)]
}

export function isBlank(plan: Plan): boolean {
  return pointsOf(plan).next().done === true
}

/** The bounds of the plan and the people on it. */
export function extentOf({ plan, pedestrians }: Pick<Scenario, 'plan' | 'pedestrians'>): Bounds {
  return boundsOf([...pointsOf(plan), ...pedestrians.map(({ x, y }): Point => [x, y])])
}

function* pointsOf(plan: Plan): Generator<Point> {
  for (const line of [...plan.walls, ...plan.obstacles]) yield* line
  for (const { polygon } of [...plan.exits, ...plan.spawns]) yield* polygon
  for (const { polygons } of plan.areas) yield* polygons.flat()
}

/** What scripts can name on a plan: its areas, each exit, and `exit` for all exits unless that name is taken. */
export function namedAreas(plan: Plan): Area[] {
  const areas = new Map<string, Area>()
  const exits = plan.exits.map(({ name, polygon }) => ({ name, polygons: [polygon] }))
  for (const { name, polygons } of [...plan.areas, ...exits]) {
    const earlier = areas.get(name.toLowerCase())
    areas.set(name.toLowerCase(), {
      name: earlier?.name ?? name,
      polygons: [...(earlier?.polygons ?? []), ...polygons],
    })
  }
  if (exits.length > 0 && !areas.has('exit')) {
    areas.set('exit', { name: 'exit', polygons: plan.exits.map((exit) => exit.polygon) })
  }
  return [...areas.values()]
}

/** The scenario with exactly this many people, shared among the spawn areas by their size. */
export function withCrowdOf(scenario: Scenario, total: number): Scenario {
  const areas = scenario.plan.spawns.map((spawn) => areaOf(spawn.polygon))
  const whole = areas.reduce((sum, area) => sum + area, 0)
  if (whole === 0) {
    throw new InputError('The plan has no spawn area to spread people over. Add one, or give a file of pedestrians.')
  }
  let covered = 0
  let placed = 0
  const spawns = scenario.plan.spawns.map((spawn, index) => {
    covered += areas[index]
    const count = Math.round((total * covered) / whole) - placed
    placed += count
    return { ...spawn, count }
  })
  return { ...scenario, pedestrians: [], plan: { ...scenario.plan, spawns } }
}
