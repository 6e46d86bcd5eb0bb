// Finds the nearest of some people for many others at once. Four who ask, and stand near each other, fill the lanes.
// Where candidates are many, those in their lists are tried; otherwise, or failing that, those in the cells around.
// What single precision cannot decide is left `UNSURE`.

import { ASKS, FIXED_BYTES, IS_SOUGHT, LINE_SHIFT, NONE, SKIN, TICKS_PER_METRE } from '../layout'
import { cells, cellsPerMetre, firstCellOf, frame, members, starts } from './grid'
import { all, below, greatest, root } from './lanes'
import { Bytes, Ints } from './pairs'
import { listPeople, makeRoomForPeople } from './people-lists'
import { answer, areSettled, askerIn, begin, consider, quest, takeUp } from './quest'
import { gathered, gatherField, gatherFrom, lineOf, lists, listsOf, numberOf, PLACE, TRAITS } from './records'
import { nobody, noted } from './run'

/** For each pedestrian, whether they ask and whether they are sought. */
export declare const roles: Bytes
/** For each pedestrian, their position in ticks if they are sought, and otherwise one far from it. */
export declare const lures: usize
/** The candidates in the order of the grid. For each slot of that, the address of the first from there on. */
export declare const candidates: usize
export declare const candidateAt: Ints

/** Up to this many candidates, trying each is quicker than going through the grid. */
const FEW = 12
/** From one candidate in so many people, lists are quicker than cells. */
const MANY = 4
/**
 * `side` is 1 for those in front, -1 for those behind and 0 for all. The answer is someone's number, `NONE`, `UNSURE`,
 * or below that, `UNSURE` - 1 - the number of someone whom a wall may hide. It notes those two kinds for the
 * engine to settle, and returns how many they are.
 */
export function search(reach: f64, side: i32, anyWillDo: bool): i32 {
  const first = changetype<usize>(noted)
  let last = first
  let end = candidates
  for (let slot = 0, count = frame.memberCount; slot < count; slot++) {
    const who = members[slot]
    const role: u32 = roles[numberOf(who)]
    const isSought = role / IS_SOUGHT
    candidateAt[slot] = i32(end)
    store<u32>(end, who)
    end += isSought << 2
    store<u32>(last, who)
    last += (role & ASKS) << 2
  }
  candidateAt[frame.memberCount] = i32(end)
  v128.store(last, i32x4.splat(i32(lineOf(nobody))))
  const count = i32(end - candidates) >> 2
  const usesLists = count > FEW && count * MANY > frame.memberCount && !frame.hasCutLists
  for (let slot = 0; usesLists && slot < frame.memberCount; slot++) {
    const who = members[slot]
    store<u64>(lureOf(who), load<u64>(who, PLACE) ^ (u64(~roles[numberOf(who)] & IS_SOUGHT) << 30))
  }
  const lastRing = i32(min<f64>(1e6, ceil((reach + SKIN + 0.001) * cellsPerMetre)))
  // About as far as the nearest will be, if the candidates are spread evenly.
  quest.firstRing = min(lastRing, 1 + i32(sqrt(f64(frame.columns * frame.rows) / max(1, count))))

  let open = 0
  for (let at = first; at < last; ) {
    const cell = cells[numberOf(load<u32>(at))]
    let asking = min(4, i32(last - at) >> 2)
    while (cells[numberOf(load<u32>(at + (asking << 2) - 4))] - cell > 2) asking--
    takeUp(at, side)
    const lastCell = cells[askerIn(asking - 1)]
    at += asking << 2
    if (count <= FEW) {
      begin()
      scan(candidates, end, side !== 0)
    } else if (!usesLists || !scanLists(side !== 0, reach, asking)) {
      for (let ring = quest.firstRing; ; ring = min(lastRing, 2 * ring)) {
        const isAll = scanCells(cell, lastCell, ring, side !== 0)
        if (isAll || ring === lastRing || areSettled(all((ring / cellsPerMetre - SKIN) * TICKS_PER_METRE), asking))
          break
      }
    }
    // The list of those who ask is overwritten only where it has been read.
    for (let lanes = answer(asking, reach, side !== 0, anyWillDo); lanes; lanes &= lanes - 1)
      noted[open++] = askerIn(ctz(lanes))
  }
  return open
}

function lureOf(who: usize): usize {
  return lures - (FIXED_BYTES >> (LINE_SHIFT - 3)) + (who >> (LINE_SHIFT - 3))
}

/** Returns whether that settles it. */
function scanLists(isSided: bool, reach: f64, asking: i32): bool {
  const four = changetype<usize>(quest)
  makeRoomForPeople(4)
  for (let lane = 0; lane < 4; lane++)
    if (listsOf(askerIn(lane)).peopleCount === NONE) listPeople(load<u32>(four + (lane << 2)))
  gatherFrom(lists, four)
  const at = changetype<usize>(gathered)
  const listA = load<u32>(at)
  const listB = load<u32>(at, 4)
  const listC = load<u32>(at, 8)
  const listD = load<u32>(at, 12)
  const lengths = i32x4.shl(gathered.second, 2)
  begin()
  for (let n = 0, end = greatest(lengths); n < end; n += 4) {
    const a = load<i32>(listA + n)
    const b = load<i32>(listB + n)
    const c = load<i32>(listC + n)
    const d = load<i32>(listD + n)
    const ab = v128.load_lane<i64>(lureOf(b), v128.load_zero<i64>(lureOf(a)), 1)
    const cd = v128.load_lane<i64>(lureOf(d), v128.load_zero<i64>(lureOf(c)), 1)
    const isOut = i32x4.le_s(lengths, i32x4.splat(n))
    consider(
      i32x4(a, b, c, d),
      v128.shuffle<i32>(ab, cd, 0, 2, 4, 6),
      v128.shuffle<i32>(ab, cd, 1, 3, 5, 7),
      isOut,
      isSided,
    )
  }
  const covered = root(gatherField(TRAITS + 4, four))
  const fallsShort = i32x4.bitmask(below(covered, all((reach + 0.01) * TICKS_PER_METRE))) & ((1 << asking) - 1)
  return !fallsShort || areSettled(covered, asking)
}

/** Tries those within some rings of a run of cells, and returns whether that was everyone. */
function scanCells(firstCell: i32, lastCell: i32, rings: i32, isSided: bool): bool {
  const middle = firstCell / frame.columns
  const left = max(0, firstCell - middle * frame.columns - rings)
  const right = min(frame.columns, lastCell - middle * frame.columns + rings + 1)
  const rows = min(frame.rows, 2 * rings + 1)
  begin()
  for (let row = middle - rings; row < middle - rings + rows; row++) {
    const cell = firstCellOf(row)
    scan(candidateAt[starts[cell + left]], candidateAt[starts[cell + right]], isSided)
  }
  return rows === frame.rows && right - left === frame.columns
}

function scan(from: usize, to: usize, isSided: bool): void {
  if (isSided) for (let at = from; at < to; at += 4) considerAt(at, true)
  else for (let at = from; at < to; at += 4) considerAt(at, false)
}

function considerAt(at: usize, isSided: bool): void {
  const who = load<u32>(at)
  const other = v128.load_splat<i32>(at)
  consider(
    other,
    v128.load_splat<i32>(who, PLACE),
    v128.load_splat<i32>(who, PLACE + 4),
    i32x4.eq(other, quest.who),
    isSided,
  )
}
