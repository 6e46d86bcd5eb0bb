// Finds the nearest of some people for many others at once. Four who ask, and stand near each other, fill the lanes,
// and the candidates in the cells around them are tried one by one. What single precision cannot decide is left `UNSURE`.
import { ASKS, FIXED_BYTES, IS_SOUGHT, LINE_SHIFT, NONE, SKIN, TICKS_PER_METRE, UNSURE } from '../layout'
import { cells, cellsPerMetre, columnOf, firstCellOf, frame, members, rowOf, starts } from './grid'
import {
  above,
  all,
  atMost,
  below,
  both,
  dot,
  either,
  Lanes,
  least,
  Mask,
  minus,
  most,
  pick,
  plus,
  root,
  some,
  times,
} from './lanes'
import { Bytes, Floats, Ints } from './pairs'
import { gather, gathered, numberOf, PLACE } from './records'
import { headingX, headingY, noted, room, x, y } from './run'

/** For each pedestrian, whether they ask and whether they are sought; and the answer for those who ask. */
export declare const roles: Bytes
export declare const finds: Ints
/** The candidates in the order of the grid: x and y in ticks, and who. */
export declare const candidates: usize
/** For each slot of the grid, the address of the first candidate from there on. */
export declare const candidateAt: Ints

/** More than the error of a distance, in ticks. */
const DOUBT: f64 = 16
/** Up to this many candidates, trying each is quicker than going through the grid. */
const FEW = 12

@unmanaged
class Quest {
  who: v128
  x: v128
  y: v128
  /** Only those count who are on this side. It is zero if any side will do. */
  towardX: Lanes
  towardY: Lanes
  /** The squared distances, in ticks, of the nearest and the next; and who the nearest is. */
  best: Lanes
  next: Lanes
  found: v128
}

const quest = changetype<Quest>(memory.data(offsetof<Quest>(), 16))

/**
 * `side` is 1 for those in front, -1 for those behind and 0 for all. The answer is someone's number, `NONE`, `UNSURE`,
 * or below that, `UNSURE` - 1 - the number of someone whom a wall may hide.
 */
export function search(reach: f64, side: f64, anyWillDo: bool): void {
  const first = changetype<usize>(noted)
  let last = first
  let end = candidates
  for (let slot = 0, count = frame.memberCount; slot < count; slot++) {
    const who = members[slot]
    const role = roles[numberOf(who)]
    candidateAt[slot] = i32(end)
    store<u64>(end, load<u64>(who, PLACE))
    store<u32>(end, who, 8)
    end += 12 * i32((role & IS_SOUGHT) !== 0)
    store<u32>(last, who)
    last += (role & ASKS) << 2
  }
  candidateAt[frame.memberCount] = i32(end)
  const count = i32(end - candidates) / 12
  // About as far as the nearest will be, if the candidates are spread evenly.
  const usual = (1.5 * sqrt(f64(frame.columns * frame.rows) / max(1, count))) / cellsPerMetre

  for (let at = first; at < last; ) {
    const asking = takeUp(at, last, side)
    at += asking << 2
    if (count <= FEW) {
      begin()
      scan(candidates, end, side !== 0)
    } else {
      let radius = min(reach, usual)
      while (!scanAround(radius, side !== 0) && radius < reach && some(above(quest.best, ticksSquared(radius)))) {
        radius = min(reach, 2 * radius)
      }
    }
    answer(asking, reach, side !== 0, anyWillDo)
  }
}

function ticksSquared(metres: f64): Lanes {
  return all(metres * TICKS_PER_METRE * metres * TICKS_PER_METRE)
}

function askerIn(lane: i32): i32 {
  return numberOf(load<u32>(changetype<usize>(quest) + (lane << 2)))
}

/** Takes up to four who ask from nearby cells, and returns how many. The first fills any lanes that are left. */
function takeUp(at: usize, last: usize, side: f64): i32 {
  const four = changetype<usize>(quest)
  const cell = cells[numberOf(load<u32>(at))]
  let count = 1
  quest.who = v128.load_splat<i32>(at)
  for (; count < 4 && at + (count << 2) < last; count++) {
    const who = load<u32>(at + (count << 2))
    if (cells[numberOf(who)] - cell > 2) break
    store<u32>(four + (count << 2), who)
  }
  gather(PLACE, four)
  quest.x = gathered.first
  quest.y = gathered.second
  if (side !== 0) {
    quest.towardX = times(all(side), fetch(headingX))
    quest.towardY = times(all(side), fetch(headingY))
  }
  return count
}

function fetch(array: Floats): Lanes {
  return f32x4(f32(array[askerIn(0)]), f32(array[askerIn(1)]), f32(array[askerIn(2)]), f32(array[askerIn(3)]))
}

function begin(): void {
  quest.best = all(Infinity)
  quest.next = all(Infinity)
}

/** Tries all who may be within a radius of any who ask, and returns whether that was everyone. */
function scanAround(radius: f64, isSided: bool): bool {
  let low = f64x2.splat(Infinity)
  let high = f64x2.splat(-Infinity)
  for (let lane = 0; lane < 4; lane++) {
    const position = f64x2(x[askerIn(lane)], y[askerIn(lane)])
    low = f64x2.pmin(low, position)
    high = f64x2.pmax(high, position)
  }
  // People may have moved half the skin since they were sorted into cells.
  const margin = radius + SKIN / 2 + 0.001
  const left = columnOf(f64x2.extract_lane(low, 0) - margin)
  const right = columnOf(f64x2.extract_lane(high, 0) + margin) + 1
  const bottom = rowOf(f64x2.extract_lane(low, 1) - margin)
  const rows = min(frame.rows, rowOf(f64x2.extract_lane(high, 1) + margin) - bottom + 1)
  begin()
  for (let row = bottom; row < bottom + rows; row++) {
    const cell = firstCellOf(row)
    scan(candidateAt[starts[cell + left]], candidateAt[starts[cell + right]], isSided)
  }
  return rows === frame.rows && right - left === frame.columns - 2
}

function scan(from: usize, to: usize, isSided: bool): void {
  for (let at = from; at < to; at += 12) {
    const dx = f32x4.convert_i32x4_s(i32x4.sub(v128.load_splat<i32>(at), quest.x))
    const dy = f32x4.convert_i32x4_s(i32x4.sub(v128.load_splat<i32>(at, 4), quest.y))
    const other = v128.load_splat<i32>(at, 8)
    let isOut = i32x4.eq(other, quest.who)
    if (isSided) isOut = either(isOut, below(dot(dx, dy, quest.towardX, quest.towardY), doubtOfSide(dx, dy, -1)))
    const square = most(dot(dx, dy, dx, dy), both(isOut, all(Infinity)))
    quest.found = pick(below(square, quest.best), other, quest.found)
    quest.next = least(quest.next, most(quest.best, square))
    quest.best = least(quest.best, square)
  }
}

/** The error of how far ahead someone is grows with their distance. */
function doubtOfSide(dx: Lanes, dy: Lanes, sign: f64): Lanes {
  return plus(all(sign * DOUBT), times(all(sign * 1e-6), plus(f32x4.abs(dx), f32x4.abs(dy))))
}

function answer(asking: i32, reach: f64, isSided: bool, anyWillDo: bool): void {
  const distance = root(quest.best)
  const doubt = plus(all(DOUBT), times(distance, all(1e-6)))
  const limit = all(min(1e30, reach * TICKS_PER_METRE))
  const isNear: Mask = atMost(minus(distance, doubt), limit)
  let isSure = both(isNear, below(plus(distance, doubt), limit))
  if (!anyWillDo) isSure = both(isSure, below(plus(distance, doubt), root(quest.next)))
  if (isSided && some(isSure)) {
    quest.found = pick(isNear, quest.found, quest.who)
    gather(PLACE, changetype<usize>(quest) + offsetof<Quest>('found'))
    const dx = f32x4.convert_i32x4_s(i32x4.sub(gathered.first, quest.x))
    const dy = f32x4.convert_i32x4_s(i32x4.sub(gathered.second, quest.y))
    isSure = both(isSure, above(dot(dx, dy, quest.towardX, quest.towardY), doubtOfSide(dx, dy, 1)))
  }
  const number = i32x4.shr_s(i32x4.sub(quest.found, i32x4.splat(FIXED_BYTES)), LINE_SHIFT)
  const isInTheOpen = below(plus(distance, doubt), times(fetch(room), all(TICKS_PER_METRE)))
  const sure = pick(isInTheOpen, number, i32x4.sub(i32x4.splat(UNSURE - 1), number))
  quest.found = pick(isSure, sure, pick(isNear, i32x4.splat(UNSURE), i32x4.splat(NONE)))
  for (let lane = 0; lane < asking; lane++) {
    finds[askerIn(lane)] = load<i32>(changetype<usize>(quest) + (lane << 2), offsetof<Quest>('found'))
  }
}
