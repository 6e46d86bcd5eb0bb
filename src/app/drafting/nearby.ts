// What is at or near a point of the plan.
import { contains, edgesOf, type Segment, segmentsOf } from '../../geometry/polygon'
import { nearestFraction } from '../../geometry/segment'
import { between, distance, isNearBounds, type Point } from '../../geometry/vector'
import type { Item } from './items'

export function sidesOf({ points, isClosed }: Pick<Item, 'points' | 'isClosed'>): Segment[] {
  return isClosed ? edgesOf(points) : segmentsOf(points)
}

export function isSolid({ kind }: Item): boolean {
  return kind === 'wall' || kind === 'obstacle'
}

export function nearestOn([a, b]: Segment, at: Point): Point {
  return between(a, b, nearestFraction(...at, ...a, ...b))
}

function nearestOf<T>(candidates: readonly T[], distanceTo: (candidate: T) => number, reach: number): T | undefined {
  let best: T | undefined
  let least = reach
  for (const candidate of candidates) {
    const away = distanceTo(candidate)
    if (away > least) continue
    best = candidate
    least = away
  }
  return best
}

function around(items: readonly Item[], at: Point, reach: number): Item[] {
  return items.filter(({ bounds }) => isNearBounds(bounds, ...at, reach))
}

export function nearestPoint(points: readonly Point[], at: Point, reach: number): Point | undefined {
  return nearestOf(points, (point) => distance(point, at), reach)
}

export function nearestVertex(items: readonly Item[], at: Point, reach: number): Point | undefined {
  return nearestPoint(
    around(items, at, reach).flatMap(({ points }) => points),
    at,
    reach,
  )
}

export function nearestSide(items: readonly Item[], at: Point, reach: number): Segment | undefined {
  return nearestOf(around(items, at, reach).flatMap(sidesOf), (side) => distance(nearestOn(side, at), at), reach)
}

/** The items at a point, the smallest first, so that one inside another can be reached. A pedestrian is `radius` wide. */
export function itemsAt(items: readonly Item[], at: Point, reach: number, radius: number): Item[] {
  const size = ({ kind, bounds }: Item): number =>
    kind === 'wall' || kind === 'line' ? 0.001 : (bounds.maxX - bounds.minX) * (bounds.maxY - bounds.minY)
  const isHit = (item: Item): boolean =>
    item.kind === 'pedestrian'
      ? distance(item.points[0], at) <= Math.max(reach, radius)
      : (item.kind !== 'wall' && contains(item.points, ...at)) || nearestSide([item], at, reach) !== undefined
  return around(items, at, Math.max(reach, radius))
    .filter(isHit)
    .sort((one, other) => size(one) - size(other))
}
