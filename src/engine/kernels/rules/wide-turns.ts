// Spreads a crowd over the room that there is at a corner. Every shortest way touches the corner itself, so without
// this a wide stream would shrink to a file there.
import { CROWD_REACH } from '../../body'
import { AT_BEND, NEW_BEND, SWINGING, TICKS_PER_METRE } from '../../layout'
import { answers, bendFlags, measureBend, stopX, stopY } from '../run'
import { ticksOf } from '../ticks'
import { lengthOf, Walker } from './one'

/** People begin to swing wide at this crowding ahead, and do so fully at the second. */
export const CROWDED = f32(0.9 * CROWD_REACH)
const PACKED = f32(1.3 * CROWD_REACH)
/** The sine of the widest swing. Short of a right angle, it still brings them nearer. */
const WIDEST: f32 = 0.85

/** The corner that someone last made for in a crowd. It is small, since it is read often and is seldom in the cache. */
@unmanaged
class Bend {
  /** In ticks. */
  x: i32
  y: i32
  /** The room outside it, in centimetres, and the direction in which that lies, in thousandths. */
  room: i16
  outX: i16
  outY: i16
  /** The sign of the turn toward the outside. */
  side: i16
}

export declare const bends: usize

/** Turns a course toward the outside of the next bend, the more so the more crowded it is ahead. */
export function swingWide(walker: Walker): void {
  const i = walker.number
  const bend = changetype<Bend>(bends + i * offsetof<Bend>())
  if (bendFlags[i] & NEW_BEND) measure(i, bend)
  const ex = walker.courseX
  const ey = walker.courseY
  const dx = f32(bend.x - walker.x)
  const dy = f32(bend.y - walker.y)
  // The swing goes on after the way beyond has come into sight, until the corner is abreast.
  if (dx * ex + dy * ey <= 0) bend.room = 0
  if (bend.room <= 0) {
    bendFlags[i] = 0
    return
  }
  const outward = ex * f32(bend.outY) - ey * f32(bend.outX)
  if (bendFlags[i] & AT_BEND) bend.side = i16(outward > 0) - i16(outward < 0)
  const side = f32(bend.side)
  const away = lengthOf(dx, dy)
  const widest = min(WIDEST, (f32(bend.room) * f32(TICKS_PER_METRE / 100)) / away)
  const sine = side * widest * min<f32>(1, (walker.ahead - CROWDED) * (1 / (PACKED - CROWDED)))
  const cosine = sqrt<f32>(1 - sine * sine)
  const swungX = (dx * cosine - dy * sine) / away
  const swungY = (dy * cosine + dx * sine) / away
  const isWider = side * (ex * swungY - ey * swungX) > 0
  if (isWider && ex * swungX + ey * swungY >= 0.5) walker.steer(swungX, swungY)
}

/** Someone who makes for the same corner again has not forgotten that they are past it. @noinline */
function measure(i: i32, bend: Bend): void {
  bendFlags[i] = u8(AT_BEND | SWINGING)
  if (ticksOf(stopX[i]) === bend.x && ticksOf(stopY[i]) === bend.y && bend.outX | bend.outY) return
  measureBend(i)
  bend.x = ticksOf(stopX[i])
  bend.y = ticksOf(stopY[i])
  bend.room = i16(100 * answers[0])
  bend.outX = i16(1000 * answers[1])
  bend.outY = i16(1000 * answers[2])
}
