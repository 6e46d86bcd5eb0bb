// The collision-free speed model. ../../oracle/speed.ts says the same plainly.

import { UNHINDERED } from '../../body'
import { MOTION, TRAITS } from '../../layout'
import { Block, firstBlock, Row } from '../block'
import { lowerWords, upperWords } from '../columns'
import {
  above,
  all,
  below,
  both,
  clamped,
  cross,
  dot,
  each,
  either,
  exponential,
  Lanes,
  least,
  Mask,
  minus,
  most,
  oneIfSome,
  over,
  plus,
  positive,
  squared,
  times,
} from '../lanes'
import { flagged, gatherField, gatherPairs, IS_STEERED, MAY_BE_PASSED } from '../records'
import { dt, reachBehind } from '../run'
import { weightOf } from './minding'

/** One over the time gap. */
export declare const closingRate: f32
export declare const repulsion: f32
/** Minus one over the range of repulsion, and likewise for walls. */
export declare const repulsionDecay: f32
export declare const wallRepulsion: f32
export declare const wallDecay: f32

/** The tangents of the sharpest turn from the course, and of that with which people pull out to overtake. */
const SHARPEST: f64 = 2
const PULLING_OUT: f64 = 0.3

/** Room for two lists of meetings. */
export declare const repulsions: usize
export declare const overtakings: usize

/** A row that needs more work, and its block. Listing those takes no branch, where testing each would guess wrong. */
@unmanaged
class Meeting {
  block: Block
  row: Row
}

/** Takes the blocks up to an address. @noinline */
export function proposeBySpeed(end: usize): void {
  let lastRepulsion = repulsions
  let lastOvertaking = overtakings
  const reach = each(reachBehind)
  for (let block = firstBlock; block.address < end; block = block.next) {
    const ex = block.courseX
    const ey = block.courseY
    block.urge = all(0)
    for (let row = block.firstRow, last = block.viewEnd; row.address < last; row = row.next) {
      const repels = below(minus(row.distance, row.contact), reach)
      const passes = mayBePassed(row, cross(ex, ey, row.towardX, row.towardY))
      lastRepulsion = note(lastRepulsion, block, row, repels)
      lastOvertaking = note(lastOvertaking, block, row, passes)
    }
  }
  for (let at = repulsions; at < lastRepulsion; at += 8)
    repel(changetype<Meeting>(at).block, changetype<Meeting>(at).row)
  for (let at = overtakings; at < lastOvertaking; at += 8)
    pullOut(changetype<Meeting>(at).block, changetype<Meeting>(at).row)
  for (let block = firstBlock; block.address < end; block = block.next) {
    block.turn(clamped(block.hasWalls ? urgeBesideWalls(block) : block.urge, -SHARPEST, SHARPEST))
  }
  for (let block = firstBlock; block.address < end; block = block.next) pace(block)
}

/** Adds a meeting to a list if it applies in any lane, and returns the list's end. */
function note(end: usize, block: Block, row: Row, applies: Mask): usize {
  changetype<Meeting>(end).block = block
  changetype<Meeting>(end).row = row
  return end + (oneIfSome(applies) << 3)
}

function repel(block: Block, row: Row): void {
  const gap = minus(row.distance, row.contact)
  const sine = cross(block.courseX, block.courseY, row.towardX, row.towardY)
  const push = times(times(weightOf(row), each(repulsion)), exponential(times(gap, each(repulsionDecay))))
  block.urge = minus(block.urge, both(below(gap, each(reachBehind)), times(push, sine)))
}

/** Whether they go first, are in line with the course, and are not merely in a queue. */
function mayBePassed(row: Row, sine: Lanes): Mask {
  const isInLine = below(squared(times(sine, row.distance)), squared(row.contact))
  return both(both(isInLine, row.goesFirst), flagged(row.badge, MAY_BE_PASSED))
}

/** People pull out for those who are slower than they would like to be, by nature or by a script. */
function pullOut(block: Block, row: Row): void {
  const sine = cross(block.courseX, block.courseY, row.towardX, row.towardY)
  const isAhead = above(dot(block.courseX, block.courseY, row.towardX, row.towardY), all(0))
  const pull = v128.xor(all(PULLING_OUT), both(above(sine, all(0)), all(-0.0)))
  const urge = both(both(isAhead, mayBePassed(row, sine)), pull)
  const ab = gatherPairs(MOTION, row.address)
  const cd = gatherPairs(MOTION, row.address + 8)
  const pace = dot(lowerWords(ab, cd), upperWords(ab, cd), block.wayX, block.wayY)
  const isUnhindered = above(pace, times(all(UNHINDERED), gatherField(TRAITS, row.address)))
  const isSlower = both(
    below(pace, times(all(0.999), block.freeSpeed)),
    either(isUnhindered, flagged(row.badge, IS_STEERED)),
  )
  block.urge = plus(block.urge, both(isSlower, urge))
}

/** @noinline */
function urgeBesideWalls(block: Block): Lanes {
  let left = block.urge
  let steepness = all(0)
  for (let index = 0; index < 2; index++) {
    const side = block.side(index)
    const depth = times(minus(side.distance, block.radius), each(wallDecay))
    const sine = cross(block.courseX, block.courseY, side.awayX, side.awayY)
    const push = times(times(each(wallRepulsion), exponential(depth)), sine)
    left = plus(left, push)
    steepness = plus(steepness, times(push, sine))
  }
  // A wall's repulsion changes within one stride. Allowing for that keeps people from trembling beside it.
  return over(left, plus(all(1), times(times(steepness, block.freeSpeed), all(-dt * wallDecay))))
}

function pace(block: Block): void {
  const ux = block.courseX
  const uy = block.courseY
  // One over the least room, so that those who are not in the way can count as zero.
  let closeness = all(0)
  for (let row = block.firstRow, last = block.viewEnd; row.address < last; row = row.next) {
    const width = squared(row.contact)
    const spare = minus(width, squared(times(cross(ux, uy, row.towardX, row.towardY), row.distance)))
    const isAhead = both(row.goesFirst, above(dot(ux, uy, row.towardX, row.towardY), all(0)))
    const gap = most(all(1e-20), minus(row.distance, row.contact))
    closeness = most(closeness, both(isAhead, over(spare, times(gap, width))))
  }
  const speed = least(block.freeSpeed, positive(minus(over(each(closingRate), closeness), all(1e-12))))
  block.vx = times(speed, ux)
  block.vy = times(speed, uy)
}
