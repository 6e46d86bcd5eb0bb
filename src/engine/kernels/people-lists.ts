// Who is near each pedestrian's focus. A list is made when it is first needed after the crowd was sorted, from people's
// anchors. All lists lie end to end in one pool, which is emptied when it is full. Each is filled up with nobody, to a
// multiple of four and at least four.

import { MOST_PEOPLE, NONE, PLACE, ROAM, SIGHT, SKIN, TICKS_PER_METRE, TRAITS } from '../layout'
import { Ints } from './columns'
import { anchorX, anchorY, cellAt, frame, members, sortedX, sortedY, starts } from './grid'
import { stayHidden } from './hiding'
import { areBefore, below, both, dot, either, unless } from './lanes'
import { lineOf, numberOf, Pool } from './records'
import { listWalls, nobody, wallCounts } from './run'
import { ticksBetween, ticksOf } from './ticks'
import { makeRoomForWalls } from './walls'

export declare const peoplePool: Pool
/** The point that each one's list is about, in ticks. */
export declare const listedX: Ints
export declare const listedY: Ints

/** For each mask of four lanes, the shuffle that brings those lanes to the front. */
const packings = memory.data(256, 16)

export function preparePackings(): void {
  for (let mask = 0; mask < 16; mask++) {
    // What follows a list is read too, so even the lanes that are left over must name someone.
    v128.store(packings + (mask << 4), i32x4.splat(0x03020100))
    for (let lane = 0, kept = 0; lane < 4; lane++) {
      if (mask & (1 << lane)) store<u32>(packings + (mask << 4) + (kept++ << 2), 0x03020100 + 0x04040404 * lane)
    }
  }
}

/** Writes those of four for whom a mask holds, without a branch, and returns the address after them. */
export function append(end: usize, four: v128, mask: v128): usize {
  const lanes = i32x4.bitmask(mask)
  v128.store(end, i8x16.swizzle(four, v128.load(lanes << 4, packings)))
  return end + (popcnt(lanes) << 2)
}

export function dropPeopleList(who: usize): void {
  store<u32>(who, 0, SIGHT + 12)
}

export function dropPeopleLists(): void {
  peoplePool.top = peoplePool.start
  for (let k = 0; k < frame.memberCount; k++) dropPeopleList(members[k])
}

/** It may drop everyone else's. @noinline */
export function listPeople(who: usize): void {
  if (peoplePool.top + 4 * (MOST_PEOPLE + 12) > peoplePool.end) dropPeopleLists()
  const i = numberOf(who)
  const start = peoplePool.top
  const aheadX = f64(load<i32>(who, SIGHT) - load<i32>(who, PLACE)) / TICKS_PER_METRE
  const aheadY = f64(load<i32>(who, SIGHT + 4) - load<i32>(who, PLACE + 4)) / TICKS_PER_METRE
  listedX[i] = ticksOf(anchorX[i] + aheadX)
  listedY[i] = ticksOf(anchorY[i] + aheadY)
  const range = sqrt(load<f32>(who, TRAITS + 4)) + f32((ROAM + SKIN / 2) * TICKS_PER_METRE)
  let end = collect(who, anchorX[i] + aheadX, anchorY[i] + aheadY, range, start)
  if (end > start + 4 * MOST_PEOPLE) end = collectNearest(who, range, start)
  v128.store(end, i32x4.splat(i32(lineOf(nobody))))
  if (wallCounts[i] !== 0) end = leaveOutHidden(i, start, end)
  end = max(end, start + 4)
  store<u32>(who, start, SIGHT + 8)
  store<u32>(who, end, SIGHT + 12)
  peoplePool.top = (end + 15) & ~15
}

/** For someone who has too many around them. @noinline */
function collectNearest(who: usize, range: f32, start: usize): usize {
  frame.hasCutLists = true
  let nearer = range
  let end = start
  do {
    nearer = floor(nearer * 0.8)
    end = collect(who, anchorX[numberOf(who)], anchorY[numberOf(who)], nearer, start)
  } while (end > start + 4 * MOST_PEOPLE)
  return end
}

/** Leaves out those who will stay behind a wall, which in a cabin are most. It returns the new end. @noinline */
function leaveOutHidden(i: i32, start: usize, last: usize): usize {
  if (wallCounts[i] === NONE) {
    makeRoomForWalls()
    listWalls(i)
  }
  if (wallCounts[i] === 0) return last
  const filler = i32x4.splat(i32(lineOf(nobody)))
  let end = start
  for (let at = start; at < last; at += 16) {
    const others = v128.load(at)
    end = append(end, others, v128.not(either(stayHidden(i, at), i32x4.eq(others, filler))))
  }
  v128.store(end, filler)
  return end
}

/** Whose list is being made. It is in memory, or V8 would work it out again for every row. */
@unmanaged
class Scanned {
  x: v128
  y: v128
  who: v128
  limit: v128
}

const scanned = changetype<Scanned>(memory.data(offsetof<Scanned>(), 16))

/** Writes all others within a range of a point from `start` on, and returns where they end. It stops at too many. @noinline */
export function collect(who: usize, px: f64, py: f64, range: f32, start: usize): usize {
  const own = scanned
  own.x = i32x4.splat(ticksOf(px))
  own.y = i32x4.splat(ticksOf(py))
  own.who = i32x4.splat(i32(who))
  own.limit = f32x4.splat(range * range)
  const columns = frame.columns
  const cellCount = columns * frame.rows
  const full = start + 4 * MOST_PEOPLE
  let cell = cellAt(px, py) - columns
  cell += cell < 0 ? cellCount : 0
  let end = start
  for (let row = 0; row < 3; row++, cell += cell + columns < cellCount ? columns : columns - cellCount) {
    const last = starts[cell + 2] << 2
    let at = starts[cell - 1] << 2
    do {
      if (end > full) return end
      const dx = ticksBetween(own.x, v128.load(changetype<usize>(sortedX) + at))
      const dy = ticksBetween(own.y, v128.load(changetype<usize>(sortedY) + at))
      const others = v128.load(changetype<usize>(members) + at)
      const isInRow = areBefore(at, last)
      end = append(end, others, unless(both(below(dot(dx, dy, dx, dy), own.limit), isInRow), i32x4.eq(others, own.who)))
      at += 16
    } while (at < last)
  }
  return end
}
