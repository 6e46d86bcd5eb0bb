// The grips on a selection, and what dragging each means.
import { fromLocal, type Rectangle, toLocal } from '../../../geometry/rectangle'
import { between, distance, type Point, roundTo } from '../../../geometry/vector'
import type { Item } from '../../drafting/items'
import { nearestPoint, sidesOf } from '../../drafting/nearby'
import { asCircle, asRectangle, frameOf } from '../../drafting/shapes'
import { type Pointer, snapped } from './tool'

/** What the pointer holds. A side or corner of a rectangle is given by the sign of its place along each axis. */
export type Grip =
  | { readonly is: 'body' | 'knob' }
  | { readonly is: 'side'; readonly side: Point }
  | { readonly is: 'vertex' | 'new vertex'; readonly index: number }

const SIDES: readonly Point[] = [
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

function handleAt(rectangle: Rectangle, grip: Point | 'knob', pixel: number): Point {
  const [x, y] = rectangle.lengths.map((length) => Math.max(length / 2, LEAST_HALF * pixel))
  return fromLocal(rectangle, grip === 'knob' ? [0, y + KNOB_DISTANCE * pixel] : [grip[0] * x, grip[1] * y])
}

/** A point that can be dragged. */
export interface Handle {
  readonly at: Point
  readonly grip: Grip
}

/** The handles of a selection: a rectangle's or circle's sides, or any other item's corners; and a knob to turn by. */
export function handlesOf(items: readonly Item[], editsVertices: boolean, pixel: number): Handle[] {
  const frame = frameOf(items)
  const [item, another] = items
  if (!frame || (!another && item.kind === 'pedestrian')) return []
  const knob: Handle = { at: handleAt(frame, 'knob', pixel), grip: { is: 'knob' } }
  if (another) return [knob]
  const sides = (list: readonly Point[]): Handle[] =>
    list.map((side) => ({ at: handleAt(frame, side, pixel), grip: { is: 'side', side } }))
  if (!editsVertices && asCircle(item)) return sides(SIDES.slice(4))
  if (!editsVertices && asRectangle(item)) return [...sides(SIDES), knob]
  const corners = item.points.map((at, index): Handle => ({ at, grip: { is: 'vertex', index } }))
  const middles = sidesOf(item).flatMap(([a, b], index): Handle[] =>
    distance(a, b) < 4 * LEAST_HALF * pixel
      ? []
      : [{ at: between(a, b, 0.5), grip: { is: 'new vertex', index: index + 1 } }],
  )
  return item.kind === 'line' ? corners : [...corners, ...middles, knob]
}

export function gripUnder(handles: readonly Handle[], { at, pixel }: Pointer): Grip | undefined {
  const nearest = nearestPoint(
    handles.map((handle) => handle.at),
    at,
    GRIP_REACH * pixel,
  )
  return handles.find((handle) => handle.at === nearest)?.grip
}

/** How far the pointer has gone, in round numbers; with Shift, along one axis only. */
export function shiftOf(start: Point, { at, snap, shift }: Pointer): Point {
  const [dx, dy] = [at[0] - start[0], at[1] - start[1]]
  const sideways = Math.abs(dx) >= Math.abs(dy)
  return [shift && !sideways ? 0 : snapped(dx, snap), shift && sideways ? 0 : snapped(dy, snap)]
}

/** How far the pointer has turned a frame clockwise: to a whole degree, or with Shift to a multiple of 15. */
export function turnOf({ center, rotation }: Rectangle, start: Point, { at, shift }: Pointer): number {
  const bearing = ([x, y]: Point): number => (Math.atan2(x - center[0], y - center[1]) * 180) / Math.PI
  return snapped(rotation + bearing(at) - bearing(start), shift ? 15 : 1) - rotation
}

/** The opposite side stays where it is. */
export function resized(rectangle: Rectangle, side: Point, start: Point, { at, snap }: Pointer): Rectangle {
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

export function cursorFor(grip: Grip, rotation: number): string {
  if (grip.is !== 'side') return { body: 'move', knob: 'grab', vertex: 'crosshair', 'new vertex': 'copy' }[grip.is]
  const eighths = Math.round(((Math.atan2(...grip.side) * 180) / Math.PI + rotation) / 45)
  return `${['ns', 'nesw', 'ew', 'nwse'][((eighths % 4) + 4) % 4]}-resize`
}
