// A search of any reach. Four who ask, and stand near each other, fill the lanes, and try the sought in ever more of the
// cells around. What single precision cannot decide is left `UNSURE`.

import { ASKS, IS_SOUGHT, PLACE, SKIN, TICKS_PER_METRE } from '../layout'
import { Ints } from './columns'
import { cells, cellsPerMetre, firstCellOf, frame, members, starts } from './grid'
import { all } from './lanes'
import { answer, areSettled, askerIn, begin, consider, quest, takeUp } from './quest'
import { lineOf, numberOf } from './records'
import { nobody, noted } from './run'
import { roles } from './search'

/** Room for those who ask, in the order of the grid. */
export declare const askers: usize
/** The candidates in the order of the grid. For each slot of that, the address of the first from there on. */
export declare const candidates: usize
export declare const candidateAt: Ints

/** Up to this many candidates, trying each is quicker than going through the grid. */
const FEW = 12

/** It notes those whom it leaves open after the first so many, and returns how many are then noted. @noinline */
export function searchCells(reach: f64, side: i32, anyWillDo: bool, notedCount: i32): i32 {
  const first = askers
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
  const lastRing = i32(min<f64>(1e6, ceil((reach + SKIN + 0.001) * cellsPerMetre)))
  // About as far as the nearest will be, if the candidates are spread evenly.
  quest.firstRing = min(lastRing, 1 + i32(sqrt(f64(frame.columns * frame.rows) / max(1, count))))

  let open = notedCount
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
    } else {
      for (let ring = quest.firstRing; ; ring = min(lastRing, 2 * ring)) {
        const isAll = scanCells(cell, lastCell, ring, side !== 0)
        if (isAll || ring === lastRing || areSettled(all((ring / cellsPerMetre - SKIN) * TICKS_PER_METRE), asking))
          break
      }
    }
    for (let lanes = answer(asking, reach, side !== 0, anyWillDo); lanes; lanes &= lanes - 1)
      noted[open++] = askerIn(ctz(lanes))
  }
  return open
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
