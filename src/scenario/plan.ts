import { areaOf, edgesOf, type Polygon, type Segment, segmentsOf } from '../geometry/polygon'
import { type Bounds, boundsOf, type Point } from '../geometry/vector'
import { counted, InputError } from './input-error'
import { nameKey } from './names'
import type { Area, Plan, Scenario } from './scenario'
import { listed } from './suggestion'

/** Everything solid on a plan, as line segments. */
export function solidSegments(plan: Plan): Segment[] {
  return [...plan.walls.flatMap(segmentsOf), ...plan.obstacles.flatMap(edgesOf)]
}

export function isBlank(plan: Plan): boolean {
  return pointsOf(plan).next().done === true
}

/** The bounds of the plan and the people on it. */
export function extentOf({ plan, pedestrians }: Pick<Scenario, 'plan' | 'pedestrians'>): Bounds {
  return boundsOf(pointsOf(plan, pedestrians))
}

function* pointsOf(plan: Plan, pedestrians: Scenario['pedestrians'] = []): Generator<Point> {
  for (const { x, y } of pedestrians) yield [x, y]
  for (const line of [...plan.walls, ...plan.obstacles]) yield* line
  for (const { polygon } of [...plan.exits, ...plan.spawns, ...plan.sources]) yield* polygon
  for (const { polygons } of plan.areas) yield* polygons.flat()
}

/** What scripts can name on a plan: its areas, each exit, and `exit` for all exits unless that name is taken. */
export function namedAreas(plan: Plan): Area[] {
  const areas = new Map<string, Area>()
  const exits = plan.exits.map(({ name, polygon }) => ({ name, polygons: [polygon] }))
  for (const { name, polygons } of [...plan.areas, ...exits]) {
    const earlier = areas.get(nameKey(name))
    areas.set(nameKey(name), {
      name: earlier?.name ?? name,
      polygons: [...(earlier?.polygons ?? []), ...polygons],
    })
  }
  if (exits.length > 0 && !areas.has('exit')) {
    areas.set('exit', { name: 'exit', polygons: plan.exits.map((exit) => exit.polygon) })
  }
  return [...areas.values()]
}

/** The scenario with exactly this many people, shared among the spawn areas by their size, and no others. */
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
  return { ...scenario, pedestrians: [], plan: { ...scenario.plan, spawns, sources: [] } }
}

/** How many people a spawn area gets if nothing says: one to 4 m², but at least 1 and at most 50. */
export function suggestedCount(polygon: Polygon): number {
  return Math.min(50, Math.ceil(areaOf(polygon) / 4))
}

/** "a plan with 56 obstacles and 1 exit". */
export function describePlan({ walls, obstacles, exits, areas, spawns, sources }: Plan): string {
  const counts = { wall: walls, obstacle: obstacles, 'named area': areas, 'spawn area': spawns, source: sources }
  const parts = Object.entries(counts).flatMap(([noun, items]) => (items.length > 0 ? counted(items.length, noun) : []))
  return `a plan with ${listed([...parts, exits.length > 0 ? counted(exits.length, 'exit') : 'no exit'], 'and')}`
}
