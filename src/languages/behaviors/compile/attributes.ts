import type { Crowd } from '../../../engine/crowd'
import type { AttributeName } from '../syntax'

/** The arrays that an attribute with an x and a y is read from. Velocity is the one really walked in the last step. */
export function arraysOf(crowd: Crowd, name: AttributeName): readonly [x: Float64Array, y: Float64Array] {
  if (name === 'position') return [crowd.x, crowd.y]
  if (name === 'velocity') return [crowd.vx, crowd.vy]
  return name === 'goal' ? [crowd.waypointX, crowd.waypointY] : [crowd.destinationX, crowd.destinationY]
}

/** Whom a test or an atom is about, given the pedestrian whose action it is; `NONE` if there is no such person. */
export type Subject = (pedestrian: number) => number

export const SELF: Subject = (pedestrian) => pedestrian
