import { type Point, roundTo } from '../../../geometry/vector'

/** A pointer event, in the plan's terms. */
export interface Pointer {
  readonly at: Point
  /** How many metres one pixel is. */
  readonly pixel: number
  /** What positions snap to, in metres. */
  readonly snap: number
  readonly shift: boolean
}

/** A small state machine that turns pointer events into changes. A gesture is one undo step. */
export interface Tool {
  /** Says whether the tool takes the gesture. One that it leaves pans the plan. */
  down(pointer: Pointer): boolean
  move(pointer: Pointer): void
  up(pointer: Pointer): void
  /** Rolls back the gesture under way, and says whether there was one. */
  cancel(): boolean
  /** A CSS cursor. */
  cursor(pointer: Pointer): string
}

/** A pointer that has moved less than this many pixels has only clicked. */
export const DRAG_THRESHOLD = 3

export function snapped(value: number, step: number): number {
  return roundTo(Math.round(value / step) * step, 6)
}
