// Writes what the walk reads of everyone, from the crowd's arrays into their lines.

import { HELD, INSIDE, MOTION, PLACE, ROAM, SIGHT, STEERED, TICKS_PER_METRE } from '../layout'
import { areCoded, bytesOf, fourOf, Ints, Singles, setFour, singlesOf } from './columns'
import {
  above,
  all,
  both,
  dot,
  either,
  firsts,
  fourths,
  Lanes,
  Mask,
  pick,
  seconds,
  some,
  thirds,
  times,
  unless,
} from './lanes'
import { dropPeopleList, listedX, listedY } from './people-lists'
import {
  EXIT_BITS,
  HAS_STOPPED,
  halt,
  IS_HALTED,
  IS_NEAR_WALLS,
  IS_STEERED,
  lineOf,
  MAY_BE_PASSED,
  MAY_SWING,
} from './records'
import { bendFlags, drive, exit, presence, vx, vy, wallCounts, x, y } from './run'
import { ticksBetween, ticksOfFour, wholesOf } from './ticks'

/** How far ahead each one's focus lies, in ticks. */
export declare const foresight: Singles
/** Each one's radius, as a badge has it. */
export declare const badgeRadius: Ints
/** The square of the speed above which each is brisk. */
export declare const briskness: Singles

/** Takes four pedestrians, with what routing has just worked out for them. */
export function post(i: i32, remaining: Lanes, courseX: Lanes, courseY: Lanes, hasNowhereToGo: Mask): void {
  const walkedX = singlesOf(vx, i)
  const walkedY = singlesOf(vy, i)
  const isBrisk = above(dot(walkedX, walkedY, walkedX, walkedY), fourOf(briskness, i))
  setRecords(MOTION, i, walkedX, walkedY, courseX, courseY)

  const exitBits = both(i32x4.shl(i32x4.add(fourOf(exit, i), i32x4.splat(1)), 16), i32x4.splat(EXIT_BITS))
  const wallBit = unless(i32x4.splat(IS_NEAR_WALLS), i32x4.eq(fourOf(wallCounts, i), i32x4.splat(0)))
  let badge = either(either(fourOf(badgeRadius, i), exitBits), either(wallBit, flagWhere(isBrisk, MAY_BE_PASSED)))
  let ticksX = ticksOfFour(x, i)
  const ticksY = ticksOfFour(y, i)
  const ahead = fourOf(foresight, i)
  setFocus(i, i32x4.add(ticksX, wholesOf(times(ahead, courseX))), i32x4.add(ticksY, wholesOf(times(ahead, courseY))))
  badge = either(badge, unless(i32x4.splat(MAY_SWING), areCoded(bendFlags, i, 0)))
  if (bytesOf(presence, i) !== INSIDE * 0x01010101 || some(hasNowhereToGo)) {
    const isAbsent = v128.not(areCoded(presence, i, INSIDE))
    const isHalted = either(isAbsent, hasNowhereToGo)
    halt(i, isHalted)
    badge = either(badge, flagWhere(isHalted, IS_HALTED | HAS_STOPPED))
    ticksX = v128.xor(ticksX, i32x4.shl(isAbsent, 31))
  }
  if (bytesOf(drive, i)) {
    badge = either(badge, flagWhere(areCoded(drive, i, HELD), HAS_STOPPED))
    badge = either(badge, flagWhere(areCoded(drive, i, STEERED), IS_STEERED | MAY_BE_PASSED))
  }
  setRecords(PLACE, i, ticksX, ticksY, badge, remaining)
}

/** Whoever's focus has roamed from their list of people needs another. */
function setFocus(i: i32, focusX: v128, focusY: v128): void {
  const low = v128.shuffle<i32>(focusX, focusY, 0, 4, 1, 5)
  const high = v128.shuffle<i32>(focusX, focusY, 2, 6, 3, 7)
  const first = lineOf(i)
  store<f64>(first, f64x2.extract_lane(low, 0), SIGHT)
  store<f64>(first, f64x2.extract_lane(low, 1), SIGHT + 64)
  store<f64>(first, f64x2.extract_lane(high, 0), SIGHT + 128)
  store<f64>(first, f64x2.extract_lane(high, 1), SIGHT + 192)
  const dx = ticksBetween(fourOf(listedX, i), focusX)
  const dy = ticksBetween(fourOf(listedY, i), focusY)
  const hasRoamed = above(dot(dx, dy, dx, dy), all(ROAM * TICKS_PER_METRE * ROAM * TICKS_PER_METRE))
  if (!some(hasRoamed)) return
  setFour(listedX, i, pick(hasRoamed, focusX, fourOf(listedX, i)))
  setFour(listedY, i, pick(hasRoamed, focusY, fourOf(listedY, i)))
  for (let lanes = i32x4.bitmask(hasRoamed); lanes; lanes &= lanes - 1) dropPeopleList(lineOf(i + ctz(lanes)))
}

function flagWhere(mask: Mask, flags: i32): v128 {
  return both(mask, i32x4.splat(flags))
}

function setRecords(record: usize, i: i32, a: v128, b: v128, c: v128, d: v128): void {
  const first = lineOf(i) + record
  v128.store(first, firsts(a, b, c, d))
  v128.store(first, seconds(a, b, c, d), 64)
  v128.store(first, thirds(a, b, c, d), 128)
  v128.store(first, fourths(a, b, c, d), 192)
}
