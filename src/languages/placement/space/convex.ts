// Convex outlines on the plan.
import type { Polygon } from '../../../geometry/polygon'
import { length, type Point } from '../../../geometry/vector'

/** In metres: things that reach less far than this into each other only touch. */
export const TOUCH = 1e-7

/** The smallest convex outline round some points, anticlockwise. */
export function hullOf(points: readonly Point[]): Polygon {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])
  const half = (ordered: readonly Point[]): Point[] => {
    const chain: Point[] = []
    for (const point of ordered) {
      while (chain.length > 1 && !turnsLeft(chain[chain.length - 2], chain[chain.length - 1], point)) chain.pop()
      chain.push(point)
    }
    return chain.slice(0, -1)
  }
  return [...half(sorted), ...half(sorted.toReversed())]
}

function turnsLeft(a: Point, b: Point, c: Point): boolean {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]) > 1e-12
}

/** Either may be a single segment. */
export function outlinesOverlap(one: Polygon, other: Polygon): boolean {
  return !hasDividingSide(one, other) && !hasDividingSide(other, one)
}

function hasDividingSide(one: Polygon, other: Polygon): boolean {
  return one.some((a, index) => {
    const b = one[(index + 1) % one.length]
    const size = length(b[0] - a[0], b[1] - a[1])
    const across = ([x, y]: Point): number => ((x - a[0]) * (b[1] - a[1]) - (y - a[1]) * (b[0] - a[0])) / size
    return size > 0 && areApart(one.map(across), other.map(across))
  })
}

/** Whether the numbers of one list all lie below those of the other. */
export function areApart(one: readonly number[], other: readonly number[]): boolean {
  return Math.max(...one) <= Math.min(...other) + TOUCH || Math.max(...other) <= Math.min(...one) + TOUCH
}
