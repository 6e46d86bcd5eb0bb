// Who goes first where the distances to go do not settle it: among strangers, those who have stopped, and in a tie.

import { CROWD_REACH, SIDEWAYS } from '../body'
import { MOTION, PLACE } from '../layout'
import { Block, FAR, Row } from './block'
import { lowerWords, upperWords } from './columns'
import {
  above,
  all,
  below,
  both,
  dot,
  either,
  Lanes,
  Mask,
  minus,
  pick,
  plus,
  positive,
  some,
  times,
  unless,
} from './lanes'
import { EXIT_BITS, fetchWords, flagged, gatherField, gatherPairs, HAS_STOPPED } from './records'
import { headingX, headingY } from './run'

/** Two people meet head on when the cosine of the angle between their courses is below this. */
export const HEAD_ON: f64 = -0.5
/** They walk the same way when it is above this. */
const SAME_WAY: f64 = 0.9
/** A gap between bodies, in metres. */
const CLOSE_QUARTERS: f64 = 0.1

/** Whether those with these badges walk to the same destination. */
export function areAlike(block: Block, badges: v128): Mask {
  return i32x4.eq(both(badges, i32x4.splat(EXIT_BITS | HAS_STOPPED)), block.errand)
}

/** What one person adds to the crowding ahead. */
export function crowding(goesFirst: Mask, gap: Lanes): Lanes {
  return both(goesFirst, positive(minus(all(CROWD_REACH), gap)))
}

/** Of two who have equally far to go, the one with the lower number goes first. @noinline */
export function breakTies(block: Block): void {
  for (let row = block.firstRow; block.has(row); row = row.next) {
    const isLevel = both(isSeen(row), f32x4.eq(gatherField(PLACE + 12, row.address), block.remaining))
    row.goesFirst = either(row.goesFirst, both(isLevel, i32x4.lt_s(row.who, block.who)))
  }
}

function isSeen(row: Row): Mask {
  return below(row.distance, all(FAR))
}

/** Settles the rank of those who have stopped or walk to another destination, and sums the crowding again. @noinline */
export function rankAnew(block: Block): void {
  let ahead = all(0)
  for (let row = block.firstRow, end = block.viewEnd; row.address < end; row = row.next) {
    const hasStopped = both(isSeen(row), flagged(row.badge, HAS_STOPPED))
    const isStranger = unless(unless(isSeen(row), areAlike(block, row.badge)), hasStopped)
    let goesFirst = unless(row.goesFirst, hasStopped)
    if (some(isStranger)) goesFirst = rankStrangers(block, row, isStranger, goesFirst)
    row.goesFirst = goesFirst
    ahead = plus(ahead, crowding(goesFirst, minus(row.distance, row.contact)))
    if (!some(hasStopped)) continue
    row.contact = times(row.contact, pick(both(hasStopped, areLetIn(block, row)), all(SIDEWAYS), all(1)))
    row.hasStopped = hasStopped
    block.seesStopped = either(block.seesStopped, hasStopped)
  }
  block.ahead = ahead
}

/**
 * Distances to different destinations say nothing about who is in front, so of two strangers the one goes first who
 * is ahead, or nearer to where their paths cross. That order can run in a circle, and the distances cannot: they
 * decide a meeting head on, and a crossing at close quarters.
 */
function rankStrangers(block: Block, row: Row, isStranger: Mask, byDistance: Mask): Mask {
  const low = gatherPairs(MOTION + 8, row.address)
  const high = gatherPairs(MOTION + 8, row.address + 8)
  const wayX = lowerWords(low, high)
  const wayY = upperWords(low, high)
  const alike = dot(block.wayX, block.wayY, wayX, wayY)
  block.seesOncoming = either(block.seesOncoming, both(isStranger, below(alike, all(HEAD_ON))))
  const isClose = below(minus(row.distance, row.contact), all(CLOSE_QUARTERS))
  const lead = dot(row.towardX, row.towardY, plus(block.wayX, wayX), plus(block.wayY, wayY))
  const isOpen = either(below(alike, pick(isClose, all(SAME_WAY), all(HEAD_ON))), f32x4.eq(lead, all(0)))
  return pick(unless(isStranger, isOpen), above(lead, all(0)), byDistance)
}

/** Someone who has stopped turns sideways for those who join their way in front of them, but not to be overtaken. */
function areLetIn(block: Block, row: Row): Mask {
  const x = fetchWords(headingX, row.address)
  const y = fetchWords(headingY, row.address)
  const isInFront = below(dot(row.towardX, row.towardY, x, y), all(0))
  return both(isInFront, below(dot(block.wayX, block.wayY, x, y), all(SAME_WAY)))
}
