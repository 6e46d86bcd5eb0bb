import type { Polygon } from './polygon'
import { cosDegrees, sinDegrees } from './portable-math'
import type { Point } from './vector'

export interface Rectangle {
  readonly center: Point
  readonly lengths: Point
  /** Clockwise, in degrees. */
  readonly rotation: number
}

/** Where a point given along the rectangle's own axes, from its centre, lies on the plan. */
export function fromLocal({ center, rotation }: Rectangle, [x, y]: Point): Point {
  const cos = cosDegrees(rotation)
  const sin = sinDegrees(rotation)
  return [center[0] + x * cos + y * sin, center[1] - x * sin + y * cos]
}

/** The reverse of `fromLocal`. */
export function toLocal({ center, rotation }: Rectangle, [x, y]: Point): Point {
  return fromLocal({ center: [0, 0], lengths: [0, 0], rotation: -rotation }, [x - center[0], y - center[1]])
}

export function outlineOf(rectangle: Rectangle): Polygon {
  const [x, y] = [rectangle.lengths[0] / 2, rectangle.lengths[1] / 2]
  const corners: Point[] = [
    [-x, -y],
    [x, -y],
    [x, y],
    [-x, y],
  ]
  return corners.map((corner) => fromLocal(rectangle, corner))
}

/** The outline of the upright rectangle with these opposite corners. */
export function box(x1: number, y1: number, x2: number, y2: number): Polygon {
  return [
    [x1, y1],
    [x2, y1],
    [x2, y2],
    [x1, y2],
  ]
}
