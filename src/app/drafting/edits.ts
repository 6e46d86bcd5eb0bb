// Changes to the items of a plan. Each takes a scenario and gives another.
import { fromLocal, outlineOf, type Rectangle } from '../../geometry/rectangle'
import { type Point, roundTo } from '../../geometry/vector'
import { nameKey } from '../../scenario/names'
import type { Plan, Scenario, Traits } from '../../scenario/scenario'
import { withLocationReshaped, withoutLocation } from '../store/locations'
import { type Item, isLoop, type Kind, keyOf } from './items'

/** A turn, clockwise about a pivot, and then a shift. */
export interface Motion {
  readonly shift: Point
  readonly pivot?: Point
  readonly degrees?: number
}

export function tidied([x, y]: Point): Point {
  return [roundTo(x, 4), roundTo(y, 4)]
}

export function moved([x, y]: Point, { shift, pivot = [0, 0], degrees = 0 }: Motion): Point {
  const [turnedX, turnedY] = degrees
    ? fromLocal({ center: pivot, lengths: [0, 0], rotation: degrees }, [x - pivot[0], y - pivot[1]])
    : [x, y]
  return [turnedX + shift[0], turnedY + shift[1]]
}

/** Gives items, by their keys, new points, or removes those that get none. Locations are not for this. */
function withChanges(scenario: Scenario, changes: ReadonlyMap<string, readonly Point[]>): Scenario {
  if (changes.size === 0) return scenario
  const changed = <T>(
    kind: Kind,
    list: readonly T[],
    rebuild: (entry: T, points: Point[]) => T,
    area?: number,
  ): readonly T[] =>
    list.flatMap((entry, index) => {
      const points = changes.get(area === undefined ? keyOf(kind, index) : keyOf(kind, area, index))
      return !points ? [entry] : points.length === 0 ? [] : [rebuild(entry, points.map(tidied))]
    })
  const outline = (_: unknown, points: Point[]): Point[] => points
  const withPolygon = <T>(entry: T, polygon: Point[]): T => ({ ...entry, polygon })
  const { walls, obstacles, exits, areas, spawns, sources } = scenario.plan
  const { measures } = scenario
  const plan: Plan = {
    walls: changed('wall', walls, (wall, points) => (isLoop(wall) ? [...points, points[0]] : points)),
    obstacles: changed('obstacle', obstacles, outline),
    exits: changed('exit', exits, withPolygon),
    areas: areas
      .map((area, index) => ({ ...area, polygons: changed('area', area.polygons, outline, index) }))
      .filter(({ polygons }) => polygons.length > 0),
    spawns: changed('spawn', spawns, withPolygon),
    sources: changed('source', sources, withPolygon),
  }
  return {
    ...scenario,
    ...(measures && {
      measures: { ...measures, lines: changed('line', measures.lines, (line, [from, to]) => ({ ...line, from, to })) },
    }),
    plan,
    pedestrians: changed('pedestrian', scenario.pedestrians, (person, [[x, y]]) => ({ ...person, x, y })),
  }
}

export function withPoints(scenario: Scenario, item: Item, points: readonly Point[]): Scenario {
  return withChanges(scenario, new Map([[item.key, points]]))
}

export function withRectangle(scenario: Scenario, item: Item, rectangle: Rectangle): Scenario {
  return item.location
    ? withLocationReshaped(scenario, item.location, rectangle)
    : withPoints(scenario, item, outlineOf(rectangle))
}

export function movedRectangle({ center, lengths, rotation }: Rectangle, motion: Motion): Rectangle {
  if (!motion.degrees) return { center: moved(center, motion), lengths, rotation }
  return { center: tidied(moved(center, motion)), lengths, rotation: (((rotation + motion.degrees) % 360) + 360) % 360 }
}

export function withMotion(scenario: Scenario, items: readonly Item[], motion: Motion): Scenario {
  const drawn = items.filter(({ location }) => !location)
  return items.reduce(
    (before, { location }) =>
      location?.rectangle ? withLocationReshaped(before, location, movedRectangle(location.rectangle, motion)) : before,
    withChanges(scenario, new Map(drawn.map(({ key, points }) => [key, points.map((point) => moved(point, motion))]))),
  )
}

/** Those who were to take an exit that is removed take the nearest. */
export function withoutItems(scenario: Scenario, items: readonly Item[]): Scenario {
  let rest = withChanges(scenario, new Map(items.filter(({ location }) => !location).map(({ key }) => [key, []])))
  for (const { kind, index, location } of items) {
    if (location) rest = withoutLocation(rest, location)
    else if (kind === 'exit') rest = withExitReplaced(rest, scenario.plan.exits[index].name, undefined)
  }
  return rest
}

/** Changes which exit people head for, unless an exit of the old name is still there. */
export function withExitReplaced(scenario: Scenario, name: string, replacement: string | undefined): Scenario {
  const { plan, pedestrians } = scenario
  if (plan.exits.some((exit) => nameKey(exit.name) === nameKey(name))) return scenario
  const redirect = <T extends Traits>(entry: T): T =>
    nameKey(entry.exit ?? '') === nameKey(name) ? { ...entry, exit: replacement } : entry
  return {
    ...scenario,
    pedestrians: pedestrians.map(redirect),
    plan: { ...plan, spawns: plan.spawns.map(redirect), sources: plan.sources.map(redirect) },
  }
}
