// The last part of the step. `room` is how far someone can go before they might meet a wall or their exit, or
// outwalk their list of walls. Moving uses it up, and only then is it measured again.
import { distanceSquaredToSegment } from '../../geometry/segment'
import { TOP_SPEED } from '../body'
import { INSIDE, NONE, TICKS_PER_METRE } from '../layout'
import { frame, pairs } from './grid'
import { both } from './lanes'
import { areCoded, Floats, lengthsSquared, pairOf, setPair, ticksOf, twice } from './pairs'
import { listsOf } from './records'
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
  presence,
  radius,
  room,
  usualRadius,
  vx,
  vy,
  wantedVx,
  wantedVy,
  x,
  y,
} from './run'
import { slide } from './slide'
import { makeRoomForWalls } from './walls'

/** Where someone's walls were listed, and how far from there the list holds. */
export declare const wallsX: Floats
export declare const wallsY: Floats
export declare const wallsLeeway: Floats

/** More than the error of a wall in ticks, in metres. */
const ROUNDING: f64 = 2e-5

/** In a corner one wall stops the move, the second stops the slide, and nothing is left. */
const MOST_SLIDES = 3

export function move(): void {
  const step = twice(dt)
  for (let k = 0, end = frame.pairCount; k < end; k++) {
    const i = pairs[k]
    const wantedX = pairOf(wantedVx, i)
    const wantedY = pairOf(wantedVy, i)
    const speed = f64x2.sqrt(lengthsSquared(wantedX, wantedY))
    const left = f64x2.sub(pairOf(room, i), f64x2.mul(speed, step))
    const isInside = areCoded(presence, i, INSIDE)
    const walks = both(f64x2.ne(pairOf(jumpX, i), pairOf(jumpX, i)), f64x2.le(speed, twice(TOP_SPEED)))
    const free = i64x2.bitmask(both(both(isInside, walks), f64x2.ge(left, twice(0))))
    if (free === 3) {
      setPair(x, i, f64x2.add(pairOf(x, i), f64x2.mul(wantedX, step)))
      setPair(y, i, f64x2.add(pairOf(y, i), f64x2.mul(wantedY, step)))
      setPair(vx, i, wantedX)
      setPair(vy, i, wantedY)
      setPair(room, i, left)
      continue
    }
    if (free) {
      const j = i + ctz(free)
      x[j] += wantedVx[j] * dt
      y[j] += wantedVy[j] * dt
      vx[j] = wantedVx[j]
      vy[j] = wantedVy[j]
      room[j] = free === 1 ? f64x2.extract_lane(left, 0) : f64x2.extract_lane(left, 1)
    }
    for (let lanes = i64x2.bitmask(isInside) & ~free; lanes; lanes &= lanes - 1) moveOne(i + ctz(lanes))
  }
}

function moveOne(i: i32): void {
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
  room[i] = mayLeave ? -1 : max(0, left)
  jumpX[i] = NaN
  if (jumps || mayLeave) finishMove(i, fromX, fromY, jumps)
}

/** Returns the room that there was before the move. */
function moveNearWalls(i: i32, dx: f64, dy: f64, stride: f64, slides: i32): f64 {
  const list = listsOf(i)
  let leeway = wallsLeeway[i] - sqrt((x[i] - wallsX[i]) * (x[i] - wallsX[i]) + (y[i] - wallsY[i]) * (y[i] - wallsY[i]))
  if (list.wallCount === NONE || leeway < stride) {
    makeRoomForWalls()
    listWalls(i)
    leeway = wallsLeeway[i]
  }
  const clearance = clearanceOf(i)
  if (leeway < stride) {
    list.wallCount = NONE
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
  for (let wall = list.walls, end = wall + (list.wallCount << 4); wall < end; wall += 16) {
    const ax = (wholeX + (load<i32>(wall) - ownX)) / TICKS_PER_METRE
    const ay = (wholeY + (load<i32>(wall, 4) - ownY)) / TICKS_PER_METRE
    const bx = ax + load<f32>(wall, 8)
    const by = ay + load<f32>(wall, 12)
    const square = distanceSquaredToSegment(x[i], y[i], ax, ay, bx, by)
    least = min(least, square)
    if (square > reach * reach) continue
    setPair(answers, 4 * count, f64x2(ax, ay))
    setPair(answers, 4 * count++ + 2, f64x2(bx, by))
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
