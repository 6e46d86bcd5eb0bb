import { nearestFraction } from './segment'
import type { Point } from './vector'

/** A closed outline. The last point joins the first without being repeated. */
export type Polygon = readonly Point[]

export type Segment = readonly [from: Point, to: Point]

/** A position that a query writes its answer into, so that it need not allocate. */
export interface Spot {
  x: number
  y: number
}

export function edgesOf(polygon: Polygon): Segment[] {
  return polygon.map((point, index) => [point, polygon[(index + 1) % polygon.length]])
}

/** The segments of a line that does not close. */
export function segmentsOf(line: readonly Point[]): Segment[] {
  return line.slice(1).map((point, index) => [line[index], point])
}

/** Positive when the outline runs anticlockwise. */
export function signedArea(polygon: Polygon): number {
  const [x, y] = polygon[0]
  let twice = 0
  for (const [a, b] of edgesOf(polygon)) twice += (a[0] - x) * (b[1] - y) - (b[0] - x) * (a[1] - y)
  return twice / 2
}

export function areaOf(polygon: Polygon): number {
  return Math.abs(signedArea(polygon))
}

export function contains(polygon: Polygon, x: number, y: number): boolean {
  let inside = false
  for (let i = 0, j = polygon.length - 1; i < polygon.length; j = i++) {
    const a = polygon[i]
    const b = polygon[j]
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) inside = !inside
  }
  return inside
}

/** The distance from a position to the outline, whose nearest point goes into `nearest`. */
export function distanceToOutline(polygon: Polygon, x: number, y: number, nearest: Spot): number {
  let least = Infinity
  for (let i = 0, j = polygon.length - 1; i < polygon.length; j = i++) {
    const a = polygon[j]
    const b = polygon[i]
    const t = nearestFraction(x, y, a[0], a[1], b[0], b[1])
    const nearX = a[0] + (b[0] - a[0]) * t
    const nearY = a[1] + (b[1] - a[1]) * t
    const squared = (nearX - x) * (nearX - x) + (nearY - y) * (nearY - y)
    if (squared < least) {
      least = squared
      nearest.x = nearX
      nearest.y = nearY
    }
  }
  return Math.sqrt(least)
}
