// Arithmetic on points as vectors. It allocates, so it is for the oracle alone.
import { length, type Point } from '../../geometry/vector'

export function plus(a: Point, b: Point): Point {
  return [a[0] + b[0], a[1] + b[1]]
}

export function minus(a: Point, b: Point): Point {
  return [a[0] - b[0], a[1] - b[1]]
}

export function times(factor: number, [x, y]: Point): Point {
  return [factor * x, factor * y]
}

export function dot(a: Point, b: Point): number {
  return a[0] * b[0] + a[1] * b[1]
}

export function leftOf([x, y]: Point): Point {
  return [-y, x]
}

export function size(vector: Point): number {
  return length(...vector)
}

export function unit(vector: Point): Point {
  return times(1 / size(vector), vector)
}

/** A unit vector turned to the left, by the angle that has this tangent. */
export function turned(direction: Point, tangent: number): Point {
  return unit(plus(direction, times(tangent, leftOf(direction))))
}

export function atMost(longest: number, vector: Point): Point {
  return times(Math.min(1, longest / size(vector)), vector)
}
