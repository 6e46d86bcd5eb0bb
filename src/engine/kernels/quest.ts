// Four who search, and the nearest that each has found so far.

import { FIXED_BYTES, LINE_SHIFT, NONE, PLACE, TICKS_PER_METRE, UNSURE } from '../layout'
import {
  above,
  all,
  atMost,
  below,
  both,
  dot,
  either,
  Lanes,
  least,
  minus,
  most,
  pick,
  plus,
  root,
  times,
} from './lanes'
import { fetchWords, gatherField, numberOf } from './records'
import { headingX, headingY, room } from './run'
import { finds } from './search'

/** More than the error of a distance, in ticks: so many, and this share of it. */
const DOUBT: f64 = 16
const DOUBT_SHARE: f64 = 1e-6
/** More than the error of how far ahead someone is, in ticks, however far away they are. */
const ABREAST: f64 = 512
/** A squared distance in ticks, of about 3.7 km. It is more than any plan has room for, and less than that of someone who has left. */
const OUT_OF_REACH: f64 = 3.7e18

@unmanaged
class Quest {
  who: v128
  x: v128
  y: v128
  /** Only those count who are ahead along this. It is zero if any side will do. */
  towardX: Lanes
  towardY: Lanes
  /** The squared distances, in ticks, of the nearest and the next; who the nearest is, and how far ahead. */
  best: Lanes
  next: Lanes
  found: v128
  ahead: Lanes
  firstRing: i32
}

export const quest = changetype<Quest>(memory.data(offsetof<Quest>(), 16))

export function askerIn(lane: i32): i32 {
  return numberOf(load<u32>(changetype<usize>(quest) + (lane << 2)))
}

export function takeUp(four: usize, side: i32): void {
  quest.who = v128.load(four)
  quest.x = gatherField(PLACE, four)
  quest.y = gatherField(PLACE + 4, four)
  if (side === 0) return
  quest.towardX = times(all(side), fetchWords(headingX, four))
  quest.towardY = times(all(side), fetchWords(headingY, four))
}

export function begin(): void {
  quest.best = all(OUT_OF_REACH)
  quest.next = all(OUT_OF_REACH)
}

/** Whether all who ask have found someone well within the distance, in ticks, up to which everyone has been tried. */
export function areSettled(covered: Lanes, asking: i32): bool {
  const isOpen = above(plus(root(quest.best), all(TICKS_PER_METRE * 0.01)), covered)
  return (i32x4.bitmask(isOpen) & ((1 << asking) - 1)) === 0
}

/** Those who are too nearly abreast to tell are kept, and make the answer unsure if they are the nearest. */
export function consider(other: v128, x: v128, y: v128, isOut: v128, isSided: bool): void {
  const dx = f32x4.convert_i32x4_s(i32x4.sub(x, quest.x))
  const dy = f32x4.convert_i32x4_s(i32x4.sub(y, quest.y))
  // A mask is not a number, and so is neither less nor more than any.
  let square = either(dot(dx, dy, dx, dy), isOut)
  const ahead = dot(dx, dy, quest.towardX, quest.towardY)
  if (isSided) square = either(square, below(ahead, all(-ABREAST)))
  const best = quest.best
  const isNearer = below(square, best)
  quest.next = least(quest.next, most(square, best))
  quest.best = least(best, square)
  quest.found = pick(isNearer, other, quest.found)
  if (isSided) quest.ahead = pick(isNearer, ahead, quest.ahead)
}

/** Returns the lanes that are left open. */
export function answer(asking: i32, reach: f64, isSided: bool, anyWillDo: bool): i32 {
  const distance = root(quest.best)
  const doubt = plus(all(DOUBT), times(distance, all(DOUBT_SHARE)))
  const farthest = plus(distance, doubt)
  const limit = all(reach * TICKS_PER_METRE)
  const isNear = both(atMost(minus(distance, doubt), limit), below(quest.best, all(OUT_OF_REACH)))
  let isSure = both(isNear, below(farthest, limit))
  if (!anyWillDo) isSure = both(isSure, below(plus(farthest, doubt), root(quest.next)))
  if (isSided) isSure = both(isSure, above(quest.ahead, doubt))
  const number = i32x4.shr_s(i32x4.sub(quest.found, i32x4.splat(FIXED_BYTES)), LINE_SHIFT)
  const isInTheOpen = below(farthest, times(fetchWords(room, changetype<usize>(quest)), all(TICKS_PER_METRE)))
  const sure = pick(isInTheOpen, number, i32x4.sub(i32x4.splat(UNSURE - 1), number))
  quest.found = pick(isSure, sure, pick(isNear, i32x4.splat(UNSURE), i32x4.splat(NONE)))
  for (let lane = 0; lane < asking; lane++) {
    finds[askerIn(lane)] = load<i32>(changetype<usize>(quest) + (lane << 2), offsetof<Quest>('found'))
  }
  return i32x4.bitmask(i32x4.lt_s(quest.found, i32x4.splat(NONE))) & ((1 << asking) - 1)
}
