// Everything on the plan that can be selected, seen in one way: as a line of points.
import { outlineOf } from '../../geometry/rectangle'
import { type Bounds, boundsOf, type Point } from '../../geometry/vector'
import { nameKey } from '../../scenario/names'
import type { Plan, Scenario } from '../../scenario/scenario'
import { type LocationId, locationsOf, type PlacedLocation } from '../store/locations'

export type Kind = 'wall' | 'obstacle' | 'exit' | 'area' | 'spawn' | 'source' | 'pedestrian' | 'location' | 'line'

export interface Item {
  /** Names it in a selection. */
  readonly key: string
  readonly kind: Kind
  /** Its place in the scenario's list of that kind, and for an area, which of its polygons it is. */
  readonly index: number
  readonly part: number
  /** None for a location whose numbers are not plain. */
  readonly points: readonly Point[]
  readonly isClosed: boolean
  readonly bounds: Bounds
  readonly location?: PlacedLocation
}

export function keyOf(kind: Kind, index: number, part = 0): string {
  return `${kind} ${index} ${part}`
}

export function locationKey({ file, name }: LocationId): string {
  return `location ${nameKey(name)} ${file}`
}

function item(kind: Kind, index: number, points: readonly Point[], isClosed = true, part = 0): Item {
  return { key: keyOf(kind, index, part), kind, index, part, points, isClosed, bounds: boundsOf(points) }
}

/** A wall that ends where it began is a room. */
export function isLoop(wall: readonly Point[]): boolean {
  return wall.length > 3 && wall[0].join() === wall[wall.length - 1].join()
}

function planItems({ walls, obstacles, exits, areas, spawns, sources }: Plan): Item[] {
  return [
    ...walls.map((wall, index) => item('wall', index, isLoop(wall) ? wall.slice(0, -1) : wall, isLoop(wall))),
    ...obstacles.map((polygon, index) => item('obstacle', index, polygon)),
    ...exits.map(({ polygon }, index) => item('exit', index, polygon)),
    ...areas.flatMap(({ polygons }, index) =>
      polygons.map((polygon, part) => item('area', index, polygon, true, part)),
    ),
    ...spawns.map(({ polygon }, index) => item('spawn', index, polygon)),
    ...sources.map(({ polygon }, index) => item('source', index, polygon)),
  ]
}

function locationItem(location: PlacedLocation, index: number): Item {
  return {
    ...item('location', index, location.rectangle ? outlineOf(location.rectangle) : []),
    key: locationKey(location),
    location,
  }
}

const known = new WeakMap<object, readonly Item[]>()

/** The pointer asks on every movement, and most of a scenario stays the same from one version to the next. */
function remembered(source: object, list: () => readonly Item[]): readonly Item[] {
  const items = known.get(source) ?? list()
  known.set(source, items)
  return items
}

export function itemsOf(scenario: Scenario): readonly Item[] {
  const { plan, pedestrians } = scenario
  return remembered(scenario, () => [
    ...remembered(plan, () => planItems(plan)),
    ...remembered(pedestrians, () => pedestrians.map(({ x, y }, index) => item('pedestrian', index, [[x, y]], false))),
    ...(scenario.measures?.lines ?? []).map(({ from, to }, index) => item('line', index, [from, to], false)),
    ...locationsOf(scenario).map(locationItem),
  ])
}

export function itemsWithKeys(scenario: Scenario, keys: readonly string[]): Item[] {
  const wanted = new Set(keys)
  return wanted.size === 0 ? [] : itemsOf(scenario).filter(({ key }) => wanted.has(key))
}
