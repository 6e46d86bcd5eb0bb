import type { Spot } from '../../geometry/polygon'

/** Turns a unit vector to the left, by the angle that has this tangent. */
export function turn(direction: Spot, tangent: number): void {
  const cosine = 1 / Math.sqrt(1 + tangent * tangent)
  const { x, y } = direction
  direction.x = (x - tangent * y) * cosine
  direction.y = (y + tangent * x) * cosine
}
