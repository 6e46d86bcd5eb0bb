// The crowd sorted into square cells, row by row. Rows wrap round, so that the table stays in proportion to the crowd
// however far people spread; a cell may therefore also hold people from far away, and callers check distances.
//
// People are sorted by their anchor, which lies a little ahead of them. They can walk up to it and past it before they
// are half the skin away, so the sorting lasts almost twice as long as one by position would.
import { INSIDE, PLACE, SKIN } from '../layout'
import { areCoded, Floats, Ints } from './columns'
import { some } from './lanes'
import { lineOf } from './records'
import { clearanceOf, dt, inside, nobody, presence, vx, vy, x, y } from './run'
import { ticksOf, wholeOf } from './ticks'

/** An anchor is at most this fraction of half the skin ahead, and of the clearance, so that it is never beyond a wall. */
const LEAD: f64 = 0.8

export declare const cellsPerMetre: f64
export declare const mostCells: i32
/** Cell c holds `members[starts[c]]` up to `members[starts[c + 1]]`. */
export declare const starts: Ints
export declare const members: Ints
/** Beside `members`, their anchors in ticks. */
export declare const sortedX: Ints
export declare const sortedY: Ints
/** The same by pedestrian, in metres, and their cell. */
export declare const anchorX: Floats
export declare const anchorY: Floats
export declare const cells: Ints
/** The first of each four of which someone was inside then. */
export declare const fours: Ints

/** The engine reads it as `Grid`. */
@unmanaged
export class Frame {
  originX: f64
  originY: f64
  columns: i32
  /** A power of two, at least 4. */
  rows: i32
  memberCount: i32
  fourCount: i32
  /** The steps since the sorting. */
  age: i32
  /** Some list has left out people for being too long. */
  hasCutLists: bool
}

export declare const frame: Frame

function cellsIn(metres: f64): i32 {
  return wholeOf(floor(metres * cellsPerMetre))
}

/** The first column and the last stay empty, so that every cell in use has one on each side. */
export function columnOf(px: f64): i32 {
  return max(1, min(frame.columns - 2, cellsIn(px - frame.originX) + 1))
}

/** Before wrapping round. */
export function rowOf(py: f64): i32 {
  return cellsIn(py - frame.originY)
}

export function firstCellOf(row: i32): i32 {
  return (row & (frame.rows - 1)) * frame.columns
}

export function cellAt(px: f64, py: f64): i32 {
  return firstCellOf(rowOf(py)) + columnOf(px)
}

/** Sorts those who are inside. */
export function sort(count: i32): void {
  anchor(count)
  const cellCount = frame.columns * frame.rows
  memory.fill(changetype<usize>(starts), 0, (cellCount + 2) << 2)
  for (let k = 0; k < count; k++) {
    const i = inside[k]
    const cell = cellAt(anchorX[i], anchorY[i])
    cells[i] = cell
    starts[cell + 2]++
  }
  for (let cell = 2, total = 0; cell < cellCount + 2; cell++) {
    total += starts[cell]
    starts[cell] = total
  }
  for (let k = 0; k < count; k++) {
    const i = inside[k]
    const slot = starts[cells[i] + 1]
    starts[cells[i] + 1] = slot + 1
    members[slot] = i32(lineOf(i))
    sortedX[slot] = ticksOf(anchorX[i])
    sortedY[slot] = ticksOf(anchorY[i])
  }
  frame.memberCount = count
  frame.hasCutLists = false
  frame.age = 0

  let fourCount = 0
  for (let i = 0; i < nobody; i += 4) {
    fours[fourCount] = i
    fourCount += i32(some(areCoded(presence, i, INSIDE)))
  }
  frame.fourCount = fourCount
}

/** Anchors everyone where they should be halfway to the next sorting, and fits the grid round that. */
function anchor(count: i32): void {
  const foreseen = (frame.age * dt) / 2
  let low = f64x2.splat(count > 0 ? Infinity : 0)
  let high = f64x2.neg(low)
  for (let k = 0; k < count; k++) {
    const i = inside[k]
    const speed = sqrt(vx[i] * vx[i] + vy[i] * vy[i])
    const farthest = LEAD * min(clearanceOf(i), SKIN / 2)
    const time = speed * foreseen > farthest ? farthest / speed : foreseen
    anchorX[i] = x[i] + vx[i] * time
    anchorY[i] = y[i] + vy[i] * time
    low = f64x2.pmin(low, f64x2(anchorX[i], anchorY[i]))
    high = f64x2.pmax(high, f64x2(anchorX[i], anchorY[i]))
  }
  fit(count, low, high)
}

function fit(count: i32, low: v128, high: v128): void {
  frame.originX = f64x2.extract_lane(low, 0)
  frame.originY = f64x2.extract_lane(low, 1)
  // Nobody is as far from everyone as ticks can be.
  store<i32>(lineOf(nobody), ticksOf(frame.originX) ^ (1 << 31), PLACE)
  store<i32>(lineOf(nobody), ticksOf(frame.originY) ^ (1 << 31), PLACE + 4)
  const spans = f64x2.mul(f64x2.sub(high, low), f64x2.splat(cellsPerMetre))
  frame.columns = i32(min(f64x2.extract_lane(spans, 0) + 3, f64(mostCells >> 2)))
  const room = min(mostCells, 8 * count + 256)
  let rows = 4
  while (rows <= f64x2.extract_lane(spans, 1) && 2 * rows * frame.columns <= room) rows *= 2
  frame.rows = rows
}
