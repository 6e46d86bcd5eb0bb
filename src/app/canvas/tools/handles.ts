// The grips on a rectangle, and what dragging each does to it.
import { fromLocal, type Rectangle, toLocal } from '../../../geometry/rectangle'
import { distance, type Point, roundTo } from '../../../geometry/vector'
import { type Pointer, snapped } from './tool'

/** A side or corner, by the sign of its place along each of the rectangle's axes; or the whole; or the turning knob. */
export type Grip = Point | 'body' | 'knob'

export const SIDES: readonly Point[] = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
]

/** In pixels. */
const KNOB_DISTANCE = 26
const GRIP_REACH = 7
/** Handles keep at least this far from the middle, so that a thin rectangle can still be taken by its body. */
const LEAST_HALF = 11

export function handleAt(rectangle: Rectangle, grip: Point | 'knob', pixel: number): Point {
  const [x, y] = rectangle.lengths.map((length) => Math.max(length / 2, LEAST_HALF * pixel))
  return fromLocal(rectangle, grip === 'knob' ? [0, y + KNOB_DISTANCE * pixel] : [grip[0] * x, grip[1] * y])
}

export function handleUnder(rectangle: Rectangle, { at, pixel }: Pointer): Grip | undefined {
  return [...SIDES, 'knob' as const].find(
    (grip) => distance(handleAt(rectangle, grip, pixel), at) <= GRIP_REACH * pixel,
  )
}

export function isOver(rectangle: Rectangle, { at, pixel }: Pointer): boolean {
  return toLocal(rectangle, at).every((offset, axis) => Math.abs(offset) <= rectangle.lengths[axis] / 2 + 3 * pixel)
}

/** The rectangle once a grip has been dragged from `start` to the pointer. Numbers that need not change do not. */
export function dragged(rectangle: Rectangle, grip: Grip, start: Point, pointer: Pointer): Rectangle {
  if (grip === 'body') return moved(rectangle, start, pointer)
  return grip === 'knob' ? turned(rectangle, start, pointer) : resized(rectangle, grip, start, pointer)
}

/** With Shift, along one axis only. */
function moved(rectangle: Rectangle, start: Point, { at, snap, shift }: Pointer): Rectangle {
  const [dx, dy] = [at[0] - start[0], at[1] - start[1]]
  const [x, y] = rectangle.center
  const sideways = Math.abs(dx) >= Math.abs(dy)
  return {
    ...rectangle,
    center: [x + (shift && !sideways ? 0 : snapped(dx, snap)), y + (shift && sideways ? 0 : snapped(dy, snap))],
  }
}

/** By whole degrees, or with Shift by 15. */
function turned(rectangle: Rectangle, start: Point, { at, shift }: Pointer): Rectangle {
  const bearing = ([x, y]: Point): number =>
    (Math.atan2(x - rectangle.center[0], y - rectangle.center[1]) * 180) / Math.PI
  const rotation = snapped(rectangle.rotation + bearing(at) - bearing(start), shift ? 15 : 1)
  return { ...rectangle, rotation: ((rotation % 360) + 360) % 360 }
}

/** The opposite side stays where it is. */
function resized(rectangle: Rectangle, side: Point, start: Point, { at, snap }: Pointer): Rectangle {
  const [from, to] = [toLocal(rectangle, start), toLocal(rectangle, at)]
  const [growX, growY] = [0, 1].map((axis) => {
    const length = rectangle.lengths[axis]
    return Math.max(snapped((to[axis] - from[axis]) * side[axis], snap), Math.min(0, snap - length))
  })
  const center = fromLocal(rectangle, [(growX * side[0]) / 2, (growY * side[1]) / 2])
  const tidy = (axis: number): number =>
    center[axis] === rectangle.center[axis] ? center[axis] : roundTo(center[axis], 3)
  return {
    ...rectangle,
    center: [tidy(0), tidy(1)],
    lengths: [rectangle.lengths[0] + growX, rectangle.lengths[1] + growY],
  }
}

export function cursorFor(rectangle: Rectangle, grip: Grip): string {
  if (grip === 'body') return 'move'
  if (grip === 'knob') return 'grab'
  const eighths = Math.round(((Math.atan2(grip[0], grip[1]) * 180) / Math.PI + rectangle.rotation) / 45)
  return `${['ns', 'nesw', 'ew', 'nwse'][((eighths % 4) + 4) % 4]}-resize`
}
