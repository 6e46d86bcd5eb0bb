// Spreads a crowd over the room that there is at a corner. Every shortest way touches the corner itself, so without
// this a wide stream would shrink to a file there.
import { CROWD_REACH } from '../../body'
import { answers, isAtBend, measureBend, stopX, stopY, x, y } from '../run'
import { lengthOf, resolveOf, Walker } from './one'

/** People begin to swing wide at this crowding ahead, and do so fully at the second. */
export const CROWDED = f32(0.9 * CROWD_REACH)
const PACKED = f32(1.3 * CROWD_REACH)
/** The sine of the widest swing. Short of a right angle, it still brings them nearer. */
const WIDEST: f32 = 0.85

/** Whether there was room at the last corner that someone made for in a crowd. */
export declare const isSwinging: StaticArray<u8>

/** Turns a course toward the outside of the next bend, the more so the more crowded it is ahead. @noinline */
export function swingWide(walker: Walker): void {
  const i = walker.number
  const resolve = resolveOf(i)
  const ex = walker.courseX
  const ey = walker.courseY
  if (isAtBend[i] && !(resolve.knowsCorner && stopX[i] === resolve.cornerX && stopY[i] === resolve.cornerY)) {
    measureBend(i)
    resolve.knowsCorner = true
    resolve.cornerX = stopX[i]
    resolve.cornerY = stopY[i]
    resolve.room = f32(answers[0])
    resolve.outX = f32(answers[1])
    resolve.outY = f32(answers[2])
  }
  isSwinging[i] = u8(resolve.room > 0)
  if (resolve.room <= 0) {
    // There is no need to ask again before the next corner.
    isAtBend[i] = 0
    return
  }
  if (isAtBend[i])
    resolve.sideOfBend = i8(ex * resolve.outY > ey * resolve.outX) - i8(ex * resolve.outY < ey * resolve.outX)
  // The swing goes on after the way beyond has come into sight, until the corner is abreast.
  const dx = f32(resolve.cornerX - x[i])
  const dy = f32(resolve.cornerY - y[i])
  if (dx * ex + dy * ey <= 0) {
    resolve.room = 0
    return
  }
  const side = f32(resolve.sideOfBend)
  const away = lengthOf(dx, dy)
  const sine = side * min(WIDEST, resolve.room / away) * min<f32>(1, (walker.ahead - CROWDED) / (PACKED - CROWDED))
  const cosine = sqrt<f32>(1 - sine * sine)
  const swungX = (dx * cosine - dy * sine) / away
  const swungY = (dy * cosine + dx * sine) / away
  const isWider = side * (ex * swungY - ey * swungX) > 0
  if (isWider && ex * swungX + ey * swungY >= 0.5) walker.steer(swungX, swungY)
}
