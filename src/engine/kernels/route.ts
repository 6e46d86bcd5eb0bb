// The part of routing that everyone needs in every step: facing their stop.

import { SAME_PLACE } from '../body'
import { AT_CORNER, IN_SIGHT, INSIDE, NO_WAY, NONE } from '../layout'
import {
  areAlike,
  areCoded,
  Bytes,
  bytesOf,
  codesOf,
  Floats,
  fourOf,
  Ints,
  offsetsOf,
  setCodes,
  setFour,
} from './columns'
import { fours, frame } from './grid'
import { above, all, atMost, below, both, dot, either, Mask, over, pick, plus, root, unless } from './lanes'
import { post } from './post'
import {
  beyond,
  courseX,
  courseY,
  destinationX,
  destinationY,
  headingX,
  headingY,
  presence,
  remaining,
  stops,
  stopX,
  stopY,
  wantedExit,
  wasSent,
  waypointX,
  waypointY,
  x,
  y,
} from './run'
import { hasNewSight, noteLook, noteTurns } from './turns'

/** What each was last routed to. */
export declare const plannedExit: Ints
export declare const plannedX: Floats
export declare const plannedY: Floats
/** Whether their waypoint lies beyond their stop. */
export declare const looksOn: Bytes

/** A point that is nearer than this, in metres, lies in no direction. */
const HERE: f64 = 1e-9

/** Has everyone face their stop. It notes those who have a new destination or should look about, and returns how many. */
export function faceAll(step: i32, insideCount: i32, hasBarriers: bool): i32 {
  let count = 0
  for (let k = 0, end = frame.fourCount; k < end; k++) {
    const i = fours[k]
    const atCorner = i32x4.bitmask(faceFour(i))
    const redirected = bytesOf(wasSent, i) ? findRedirected(i) : 0
    for (let lanes = atCorner | redirected; lanes; lanes &= lanes - 1) {
      const j = i + ctz(lanes)
      if (presence[j] === INSIDE && (redirected & lanes & -lanes || hasNewSight(j, hasBarriers)))
        count = noteLook(j, count)
    }
  }
  return noteTurns(count, step, insideCount, hasBarriers)
}

/** The same for someone whose stop has just changed. */
export function face(pedestrian: i32): void {
  faceFour(pedestrian & ~3)
}

/** The lanes of those whose destination is not the one they were routed to. Only those inside lose their mark. @noinline */
function findRedirected(i: i32): i32 {
  setCodes(wasSent, i, unless(codesOf(wasSent, i), areCoded(presence, i, INSIDE)))
  const wanted = fourOf(wantedExit, i)
  const isSamePoint = both(areAlike(destinationX, plannedX, i), areAlike(destinationY, plannedY, i))
  const hasMoved = unless(i32x4.eq(wanted, i32x4.splat(NONE)), isSamePoint)
  return i32x4.bitmask(either(i32x4.ne(wanted, fourOf(plannedExit, i)), hasMoved))
}

/** Returns who of the four is at a corner. */
function faceFour(i: i32): Mask {
  const dx = offsetsOf(stopX, x, i)
  const dy = offsetsOf(stopY, y, i)
  const away = root(dot(dx, dy, dx, dy))
  let left = plus(away, fourOf(beyond, i))
  let ex = over(dx, away)
  let ey = over(dy, away)
  let isAtCorner = all(0)
  let isHalted = all(0)
  // Most are on their way, and not about to get anywhere.
  const isPlain = both(above(away, all(SAME_PLACE)), below(left, all(Infinity)))
  if (i32x4.bitmask(isPlain) === 15) {
    setFour(headingX, i, ex)
    setFour(headingY, i, ey)
    if (bytesOf(looksOn, i)) faceWaypoints(i, isPlain)
  } else {
    const stop = fourOf(stops, i)
    const isInSight = i32x4.eq(stop, i32x4.splat(IN_SIGHT))
    const hasNoWay = either(i32x4.eq(stop, i32x4.splat(NO_WAY)), f32x4.eq(left, all(Infinity)))
    const hasArrived = both(isInSight, atMost(away, all(SAME_PLACE)))
    const turns = unless(above(away, all(HERE)), either(hasArrived, hasNoWay))
    left = unless(left, hasArrived)
    isHalted = either(hasNoWay, f32x4.eq(left, all(0)))
    ex = pick(turns, ex, fourOf(courseX, i))
    ey = pick(turns, ey, fourOf(courseY, i))
    setFour(headingX, i, pick(turns, ex, fourOf(headingX, i)))
    setFour(headingY, i, pick(turns, ey, fourOf(headingY, i)))
    if (bytesOf(looksOn, i)) faceWaypoints(i, turns)
    isAtCorner = unless(below(away, all(AT_CORNER)), either(isInSight, hasNoWay))
  }
  setFour(remaining, i, left)
  setFour(courseX, i, ex)
  setFour(courseY, i, ey)
  post(i, left, ex, ey, isHalted)
  return isAtCorner
}

function faceWaypoints(i: i32, applies: Mask): void {
  const dx = offsetsOf(waypointX, x, i)
  const dy = offsetsOf(waypointY, y, i)
  const away = root(dot(dx, dy, dx, dy))
  const turns = both(both(applies, areCoded(looksOn, i, 1)), above(away, all(HERE)))
  setFour(headingX, i, pick(turns, over(dx, away), fourOf(headingX, i)))
  setFour(headingY, i, pick(turns, over(dy, away), fourOf(headingY, i)))
}
