import { distance, type Point, roundTo } from '../../../geometry/vector'

/** A pointer event, in the plan's terms. */
export interface Pointer {
  readonly at: Point
  /** How many metres one pixel is. */
  readonly pixel: number
  /** What positions snap to, in metres. */
  readonly snap: number
  readonly shift: boolean
  /** Turns snapping off. */
  readonly alt: boolean
}

/** A small state machine that turns pointer events into changes. A gesture is one undo step. */
export interface Tool {
  /** Says whether the tool takes the gesture. One that it leaves pans the plan. */
  down(pointer: Pointer): boolean
  move(pointer: Pointer): void
  up(pointer: Pointer): void
  /** A press that the tool left, and that turned out to be a click. */
  tap?(pointer: Pointer): void
  /** Rolls back the gesture under way, and says whether there was one. */
  cancel(): boolean
  /** Completes a gesture of several clicks. */
  finish?(): void
  /** A CSS cursor. */
  cursor(pointer: Pointer): string
}

/** A pointer that has moved less than this many pixels has only clicked. */
export const DRAG_THRESHOLD = 3

export function isDrag(start: Point, { at, pixel }: Pointer): boolean {
  return distance(start, at) >= DRAG_THRESHOLD * pixel
}

export function snapped(value: number, step: number): number {
  return roundTo(Math.round(value / step) * step, 6)
}
