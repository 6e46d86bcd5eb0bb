/** A position in metres, with y pointing up. */
export type Point = readonly [x: number, y: number]

/**
 * A position or a direction that the step overwrites. JavaScript engines give every literal `{ x, y }` one layout, so
 * a single one anywhere that holds other than numbers makes each store allocate. A class has a layout of its own.
 */
export class Scratch {
  x = 0.5
  y = 0.5
}

/** A rectangle along the axes. */
export interface Bounds {
  readonly minX: number
  readonly minY: number
  readonly maxX: number
  readonly maxY: number
}

/** The length of a vector. Unlike `Math.hypot`, it is the same in every browser. */
export function length(x: number, y: number): number {
  return Math.sqrt(x * x + y * y)
}

export function distance(a: Point, b: Point): number {
  return length(b[0] - a[0], b[1] - a[1])
}

/** The point a fraction of the way from a to b. */
export function between(a: Point, b: Point, fraction: number): Point {
  return [a[0] + (b[0] - a[0]) * fraction, a[1] + (b[1] - a[1]) * fraction]
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high))
}

/** Rounds to a number of decimals, and never gives minus zero. */
export function roundTo(value: number, decimals: number): number {
  return Number(value.toFixed(decimals)) + 0
}

/** The smallest bounds round some points; inside out if there are none. */
export function boundsOf(points: Iterable<Point>): Bounds {
  let minX = Infinity
  let minY = Infinity
  let maxX = -Infinity
  let maxY = -Infinity
  for (const [x, y] of points) {
    minX = Math.min(minX, x)
    minY = Math.min(minY, y)
    maxX = Math.max(maxX, x)
    maxY = Math.max(maxY, y)
  }
  return { minX, minY, maxX, maxY }
}

export function centreOf(bounds: Bounds): Point {
  return [(bounds.minX + bounds.maxX) / 2, (bounds.minY + bounds.maxY) / 2]
}

/** Whether a position is inside the bounds once they are widened by a margin. */
export function isNearBounds(bounds: Bounds, x: number, y: number, margin: number): boolean {
  return (
    x >= bounds.minX - margin && x <= bounds.maxX + margin && y >= bounds.minY - margin && y <= bounds.maxY + margin
  )
}
