// The part of routing that everyone needs in every step: facing their stop. It also writes the records for the walk.
import { SAME_PLACE } from '../body'
import { AT_CORNER, HELD, IN_SIGHT, INSIDE, NO_WAY, NONE, STEERED } from '../layout'
import { frame, pairs } from './grid'
import { both, either, highHalves, lowHalves, pick, some, unless } from './lanes'
import {
  areCoded,
  Bytes,
  Floats,
  Ints,
  intsOf,
  lengthsSquared,
  pairOf,
  setPair,
  setSome,
  ticksOfPair,
  twice,
} from './pairs'
import { EXIT_BITS, HAS_STOPPED, halt, IS_HALTED, IS_STEERED, lineOf, MOTION, PLACE } from './records'
import {
  beyond,
  courseX,
  courseY,
  destinationX,
  destinationY,
  drive,
  exit,
  headingX,
  headingY,
  noted,
  presence,
  remaining,
  stops,
  stopX,
  stopY,
  vx,
  vy,
  wantedExit,
  waypointX,
  waypointY,
  x,
  y,
} from './run'

/** What each was last routed to. */
export declare const plannedExit: Ints
export declare const plannedX: Floats
export declare const plannedY: Floats
/** Whether their waypoint lies beyond their stop. */
export declare const looksOn: Bytes
/** Each one's radius, as a badge has it. */
export declare const badgeRadius: Ints

/** Has everyone face their stop. It notes those who are at a corner or have a new destination, and returns how many. */
export function faceAll(isScripted: bool): i32 {
  let count = 0
  for (let k = 0, end = frame.pairCount; k < end; k++) {
    const i = pairs[k]
    const isAtCorner = facePair(i)
    let lanes = i64x2.bitmask(isScripted ? either(isAtCorner, areRedirected(i)) : isAtCorner)
    if (lanes) lanes &= i64x2.bitmask(areCoded(presence, i, INSIDE))
    if (lanes === 0) continue
    if (lanes & 1) noted[count++] = i
    if (lanes & 2) noted[count++] = i + 1
  }
  return count
}

function areRedirected(i: i32): v128 {
  const wanted = intsOf(wantedExit, i)
  const isChanged = v128.not(i64x2.eq(wanted, intsOf(plannedExit, i)))
  const isToPoint = i64x2.eq(wanted, i64x2.splat(NONE))
  if (!some(isToPoint)) return isChanged
  const hasMoved = either(
    f64x2.ne(pairOf(destinationX, i), pairOf(plannedX, i)),
    f64x2.ne(pairOf(destinationY, i), pairOf(plannedY, i)),
  )
  return either(isChanged, both(isToPoint, hasMoved))
}

/** The same for someone whose stop has just changed. */
export function face(pedestrian: i32): void {
  facePair(pedestrian & ~1)
}

/** Returns who of the two is at a corner. */
function facePair(i: i32): v128 {
  const px = pairOf(x, i)
  const py = pairOf(y, i)
  const dx = f64x2.sub(pairOf(stopX, i), px)
  const dy = f64x2.sub(pairOf(stopY, i), py)
  const away = f64x2.sqrt(lengthsSquared(dx, dy))
  let left = f64x2.add(away, pairOf(beyond, i))
  const perMetre = f64x2.div(twice(1), away)
  let ex = f64x2.mul(dx, perMetre)
  let ey = f64x2.mul(dy, perMetre)
  let isAtCorner = twice(0)
  // Most are on their way, and not about to get anywhere.
  const isPlain = both(f64x2.gt(away, twice(SAME_PLACE)), f64x2.lt(left, twice(Infinity)))
  if (i64x2.bitmask(isPlain) === 3 && !load<u16>(changetype<usize>(looksOn) + i)) {
    setPair(headingX, i, ex)
    setPair(headingY, i, ey)
  } else {
    const stop = intsOf(stops, i)
    const isInSight = i64x2.eq(stop, i64x2.splat(IN_SIGHT))
    const hasNoWay = i64x2.eq(stop, i64x2.splat(NO_WAY))
    const hasArrived = both(isInSight, f64x2.le(away, twice(SAME_PLACE)))
    const turns = unless(f64x2.gt(away, twice(0)), either(hasArrived, hasNoWay))
    left = unless(left, hasArrived)
    ex = pick(turns, ex, pairOf(courseX, i))
    ey = pick(turns, ey, pairOf(courseY, i))
    setSome(headingX, i, turns, ex)
    setSome(headingY, i, turns, ey)
    faceWaypoint(i, both(turns, areCoded(looksOn, i, 1)))
    isAtCorner = unless(f64x2.lt(away, twice(AT_CORNER)), either(isInSight, hasNoWay))
  }
  setPair(remaining, i, left)
  setPair(courseX, i, ex)
  setPair(courseY, i, ey)

  const isAbsent = v128.not(areCoded(presence, i, INSIDE))
  const isHalted = either(isAbsent, either(f64x2.eq(left, twice(0)), f64x2.eq(left, twice(Infinity))))
  let positions = paired(ticksOfPair(px), ticksOfPair(py))
  const exitBits = both(i32x4.shl(i32x4.add(intsOf(exit, i), i32x4.splat(1)), 16), i32x4.splat(EXIT_BITS))
  let badge = either(intsOf(badgeRadius, i), exitBits)
  if (some(isHalted)) {
    halt(i, isHalted)
    badge = either(badge, both(isHalted, i32x4.splat(IS_HALTED | HAS_STOPPED)))
    positions = v128.xor(positions, i32x4.shl(isAbsent, 31))
  }
  if (load<u16>(changetype<usize>(drive) + i)) {
    badge = either(badge, both(areCoded(drive, i, HELD), i32x4.splat(HAS_STOPPED)))
    badge = either(badge, both(areCoded(drive, i, STEERED), i32x4.splat(IS_STEERED)))
  }
  setRecords(PLACE, i, positions, v128.shuffle<i32>(badge, f32x4.demote_f64x2_zero(left), 0, 4, 2, 5))
  setRecords(MOTION, i, interleaved(pairOf(vx, i), pairOf(vy, i)), interleaved(ex, ey))
  return isAtCorner
}

function faceWaypoint(i: i32, applies: v128): void {
  const dx = f64x2.sub(pairOf(waypointX, i), pairOf(x, i))
  const dy = f64x2.sub(pairOf(waypointY, i), pairOf(y, i))
  const away = f64x2.sqrt(lengthsSquared(dx, dy))
  const turns = both(applies, f64x2.gt(away, twice(0)))
  setSome(headingX, i, turns, f64x2.div(dx, away))
  setSome(headingY, i, turns, f64x2.div(dy, away))
}

/** The first and third lanes of two vectors, by turns. */
function paired(a: v128, b: v128): v128 {
  return v128.shuffle<i32>(a, i64x2.shl(b, 32), 0, 5, 2, 7)
}

/** Two vectors in single precision, one after the other. */
function interleaved(xs: v128, ys: v128): v128 {
  return v128.shuffle<i32>(f32x4.demote_f64x2_zero(xs), f32x4.demote_f64x2_zero(ys), 0, 4, 1, 5)
}

/** `fronts` has the first two fields of both records, and `backs` the last two. */
function setRecords(record: usize, i: i32, fronts: v128, backs: v128): void {
  v128.store(lineOf(i) + record, lowHalves(fronts, backs))
  v128.store(lineOf(i + 1) + record, highHalves(fronts, backs))
}
