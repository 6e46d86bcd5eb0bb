// Who is in sight of whom. Each pedestrian sees a disc, whose centre, their focus, lies ahead of them.
//
// A block takes as long as its busiest lane, and takes every side path that one lane needs. So those are put together who
// see equally many, and who had the same plight in their last step. That also lets the processor foresee the branches.
// Who shares a block never changes anyone's result.

import { COUNTS, MOST_PEOPLE, PLACE, PLIGHTS, ROUND, SIFTED, SIGHT, TRAITS } from '../layout'
import { Block } from './block'
import { lowerWords, upperWords } from './columns'
import { below, both, either, Lanes, Mask, plus, squared } from './lanes'
import { append, listPeople } from './people-lists'
import { flagged, gatherPairs, IS_NEAR_WALLS, lineOf } from './records'
import { nobody } from './run'
import { ticksBetween } from './ticks'

/** Room for the lists of those in sight, end to end. */
export declare const sifted: usize
/** Room for a `ROUND` of lookers of each of the `KINDS`. The first of them ends up with all. */
export declare const lookers: usize

/** A pedestrian, and where in `sifted` those whom they see are. */
@unmanaged
export class Looker {
  who: u32
  start: u32
  bytes: u32
}

export const LOOKER_BYTES = 12
const KINDS = PLIGHTS * COUNTS
const KIND_BYTES = (ROUND + 8) * LOOKER_BYTES

/** For each kind, the address after its last looker. */
const tops = memory.data(4 * KINDS, 16)

/**
 * Finds whom each of a round of people sees, taking them from a list of at most `ROUND`. It stops early if they see
 * very many, and returns where it stopped. @noinline
 */
export function lookRound(first: usize, last: usize): usize {
  for (let kind = 0; kind < KINDS; kind++) store<u32>(tops + (kind << 2), lookers + kind * KIND_BYTES)
  const full = sifted + 4 * (SIFTED - MOST_PEOPLE - 4)
  let start = sifted
  let at = first
  do {
    const who = load<u32>(at)
    if (!load<u32>(who, SIGHT + 12)) listPeople(who)
    const end = sift(who, v128.load_splat<i64>(who, SIGHT), v128.load_splat<f32>(who, TRAITS + 4), start)
    const bytes = u32(end - start)
    const kind = min<u32>(bytes, 4 * COUNTS - 4) + load<u32>(who, TRAITS + 8)
    const looker = changetype<Looker>(load<u32>(kind, tops))
    looker.who = who
    looker.start = start
    looker.bytes = bytes
    store<u32>(kind, changetype<usize>(looker) + LOOKER_BYTES, tops)
    start = end
    at += 4
    if (start > full) break
  } while (at < last)
  lineUp()
  return at
}

/** Puts all kinds behind the first, and fills up with nobody. */
function lineUp(): void {
  let end = load<u32>(tops)
  for (let kind = 1; kind < KINDS; kind++) {
    const last = load<u32>(tops + (kind << 2))
    let from = lookers + kind * KIND_BYTES
    const next = end + u32(last - from)
    for (; from < last; from += 32, end += 32) {
      v128.store(end, v128.load(from))
      v128.store(end, v128.load(from, 16), 16)
    }
    end = next
  }
  for (let k = 0; k < 3; k++, end += LOOKER_BYTES) v128.store(end, i32x4(i32(lineOf(nobody)), i32(sifted), 0, 0))
}

/**
 * Writes those of someone's list who are within a disc from `start` on, and returns where they end. The centre is x and
 * y twice, and the limit is the square of the radius, all in ticks.
 */
export function sift(who: usize, centre: v128, limit: Lanes, start: usize): usize {
  const last = load<u32>(who, SIGHT + 12)
  let at = load<u32>(who, SIGHT + 8)
  let end = start
  do {
    const ab = gatherPairs(PLACE, at)
    const cd = gatherPairs(PLACE, at + 8)
    const first = squared(ticksBetween(centre, ab))
    const second = squared(ticksBetween(centre, cd))
    end = append(end, v128.load(at), below(plus(lowerWords(first, second), upperWords(first, second)), limit))
    at += 16
  } while (at < last)
  return end
}

/** Notes, as an offset into `tops`, who of a block has walls or unlike people about, and who comes close to others. */
export function notePlights(block: Block, isClose: Mask): void {
  const isAmongOthers = either(block.seesUnlike, flagged(block.badge, IS_NEAR_WALLS))
  const plights = either(both(isClose, i32x4.splat(4 * COUNTS)), both(isAmongOthers, i32x4.splat(8 * COUNTS)))
  v128.store_lane<i32>(block.whoIn(0), plights, 0, TRAITS + 8)
  v128.store_lane<i32>(block.whoIn(1), plights, 1, TRAITS + 8)
  v128.store_lane<i32>(block.whoIn(2), plights, 2, TRAITS + 8)
  v128.store_lane<i32>(block.whoIn(3), plights, 3, TRAITS + 8)
}

/** One field of four lookers in a row. */
export function fieldOfLookers(four: usize, offset: usize): v128 {
  const at = four + offset
  return i32x4(
    load<i32>(at),
    load<i32>(at, LOOKER_BYTES),
    load<i32>(at, 2 * LOOKER_BYTES),
    load<i32>(at, 3 * LOOKER_BYTES),
  )
}
