// The crowd sorted into square cells, row by row. Rows wrap round, so that the table stays in proportion to the crowd
// however far people spread; a cell may therefore also hold people from far away, and callers check distances.
import { INSIDE, NONE } from '../layout'
import { Floats, Ints, ticksOf, wholeOf } from './pairs'
import { lineOf, listsOf } from './records'
import { inside, nobody, presence, x, y } from './run'

export declare const cellsPerMetre: f64
export declare const mostCells: i32
/** Cell c holds `members[starts[c]]` up to `members[starts[c + 1]]`. */
export declare const starts: Ints
export declare const members: Ints
/** Beside `members`, where each was when sorted, in ticks. */
export declare const sortedX: Ints
export declare const sortedY: Ints
/** The same by pedestrian, in metres, and their cell. */
export declare const listedX: Floats
export declare const listedY: Floats
export declare const cells: Ints
/** The first of each pair of which someone was inside then. */
export declare const pairs: Ints

/** The engine reads it as `Grid`. */
@unmanaged
export class Frame {
  originX: f64
  originY: f64
  columns: i32
  /** A power of two, at least 4. */
  rows: i32
  memberCount: i32
  pairCount: i32
  /** Some list has left out people for being too long. */
  hasCutLists: bool
}

export declare const frame: Frame

function cellsIn(metres: f64): i32 {
  return wholeOf(floor(metres * cellsPerMetre))
}

/** The first column and the last stay empty, so that every cell in use has one on each side. */
function columnOf(px: f64): i32 {
  return max(1, min(frame.columns - 2, cellsIn(px - frame.originX) + 1))
}

/** Before wrapping round. */
function rowOf(py: f64): i32 {
  return cellsIn(py - frame.originY)
}

export function firstCellOf(row: i32): i32 {
  return (row & (frame.rows - 1)) * frame.columns
}

/** Sorts those who are inside, and drops their lists of people. */
export function sort(count: i32): void {
  fit(count)
  const cellCount = frame.columns * frame.rows
  memory.fill(changetype<usize>(starts), 0, (cellCount + 2) << 2)
  for (let k = 0; k < count; k++) {
    const i = inside[k]
    const cell = firstCellOf(rowOf(y[i])) + columnOf(x[i])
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
    sortedX[slot] = ticksOf(x[i])
    sortedY[slot] = ticksOf(y[i])
    listedX[i] = x[i]
    listedY[i] = y[i]
    listsOf(i).peopleCount = NONE
  }
  frame.memberCount = count
  frame.hasCutLists = false

  let pairCount = 0
  for (let i = 0; i < nobody; i += 2) {
    pairs[pairCount] = i
    pairCount += i32(presence[i] === INSIDE) | i32(presence[i + 1] === INSIDE)
  }
  frame.pairCount = pairCount
}

function fit(count: i32): void {
  let low = f64x2.splat(count > 0 ? Infinity : 0)
  let high = f64x2.neg(low)
  for (let k = 0; k < count; k++) {
    const position = f64x2(x[inside[k]], y[inside[k]])
    low = f64x2.pmin(low, position)
    high = f64x2.pmax(high, position)
  }
  frame.originX = f64x2.extract_lane(low, 0)
  frame.originY = f64x2.extract_lane(low, 1)
  const spans = f64x2.mul(f64x2.sub(high, low), f64x2.splat(cellsPerMetre))
  frame.columns = i32(min(f64x2.extract_lane(spans, 0) + 3, f64(mostCells >> 2)))
  const room = min(mostCells, 8 * count + 256)
  let rows = 4
  while (rows <= f64x2.extract_lane(spans, 1) && 2 * rows * frame.columns <= room) rows *= 2
  frame.rows = rows
}
