// The move of someone who may meet a wall or their exit, or who jumps. It measures their `room` anew.
import { distanceSquaredToSegment } from '../../geometry/segment'
import { TOP_SPEED } from '../body'
import { NONE, TICKS_PER_METRE } from '../layout'
import { Floats, setPairs } from './columns'
import {
  answers,
  clearanceOf,
  dt,
  exit,
  exitBounds,
  findWalls,
  finishMove,
  jumpX,
  jumpY,
  listWalls,
  odometer,
  radius,
  room,
  usualRadius,
  vx,
  vy,
  wallCounts,
  wallLists,
  wantedVx,
  wantedVy,
  x,
  y,
} from './run'
import { slide } from './slide'
import { ticksOf } from './ticks'
import { makeRoomForWalls } from './walls'

/** Where someone's walls were listed, and how far from there the list holds. */
export declare const wallsX: Floats
export declare const wallsY: Floats
export declare const wallsLeeway: Floats

/** More than the error of a wall in ticks, in metres. */
const ROUNDING: f64 = 2e-5

/** In a corner one wall stops the move, the second stops the slide, and nothing is left. */
const MOST_SLIDES = 3

/** @noinline */
export function moveOne(i: i32): void {
  const fromX = x[i]
  const fromY = y[i]
  const jumps = !isNaN(jumpX[i])
  let dx = jumps ? jumpX[i] - fromX : wantedVx[i] * dt
  let dy = jumps ? jumpY[i] - fromY : wantedVy[i] * dt
  let stride = sqrt(dx * dx + dy * dy)
  if (!jumps && !(stride <= TOP_SPEED * dt)) {
    dx = isFinite(stride) ? (dx * TOP_SPEED * dt) / stride : 0
    dy = isFinite(stride) ? (dy * TOP_SPEED * dt) / stride : 0
    stride = sqrt(dx * dx + dy * dy)
  }
  const toExit = roomToExit(i)
  const left = min(moveNearWalls(i, dx, dy, stride, jumps ? 1 : MOST_SLIDES), toExit) - stride
  vx[i] = jumps ? 0 : (x[i] - fromX) / dt
  vy[i] = jumps ? 0 : (y[i] - fromY) / dt
  const mayLeave = toExit < stride
  room[i] = mayLeave ? -1 : f32(max(0, left))
  odometer[i] += stride
  jumpX[i] = NaN
  if (jumps || mayLeave) finishMove(i, fromX, fromY, jumps)
}

/** Returns the room that there was before the move. */
function moveNearWalls(i: i32, dx: f64, dy: f64, stride: f64, slides: i32): f64 {
  let leeway = wallsLeeway[i] - sqrt((x[i] - wallsX[i]) * (x[i] - wallsX[i]) + (y[i] - wallsY[i]) * (y[i] - wallsY[i]))
  if (wallCounts[i] === NONE || leeway < stride) {
    makeRoomForWalls()
    listWalls(i)
    leeway = wallsLeeway[i]
  }
  const clearance = clearanceOf(i)
  if (leeway < stride) {
    wallCounts[i] = NONE
    slide(i, dx, dy, findWalls(i, stride + clearance + ROUNDING), slides)
    return 0
  }
  const ownX = ticksOf(x[i])
  const ownY = ticksOf(y[i])
  const wholeX = nearest(x[i] * TICKS_PER_METRE)
  const wholeY = nearest(y[i] * TICKS_PER_METRE)
  const reach = stride + clearance + ROUNDING
  let least = Infinity
  let count = 0
  for (let wall = wallLists[i], end = wall + (wallCounts[i] << 4); wall < end; wall += 16) {
    const ax = (wholeX + (load<i32>(wall) - ownX)) / TICKS_PER_METRE
    const ay = (wholeY + (load<i32>(wall, 4) - ownY)) / TICKS_PER_METRE
    const bx = ax + load<f32>(wall, 8)
    const by = ay + load<f32>(wall, 12)
    const square = distanceSquaredToSegment(x[i], y[i], ax, ay, bx, by)
    least = min(least, square)
    if (square > reach * reach) continue
    setPairs(answers, 4 * count++, f64x2(ax, ay), f64x2(bx, by))
  }
  slide(i, dx, dy, count, slides)
  return min(leeway, sqrt(least) - clearance - ROUNDING)
}

function roomToExit(i: i32): f64 {
  if (exit[i] === NONE) return Infinity
  const at = exit[i] << 2
  const dx = max(exitBounds[at] - x[i], x[i] - exitBounds[at + 2])
  const dy = max(exitBounds[at + 1] - y[i], y[i] - exitBounds[at + 3])
  return max(dx, dy) - max(radius[i], usualRadius) - ROUNDING
}
