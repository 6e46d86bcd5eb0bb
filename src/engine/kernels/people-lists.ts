// Who is near each pedestrian. A list is made when it is first needed after the crowd was sorted, from where people
// were then. All lists lie end to end in one pool, which is emptied when it is full. Each is filled up to a multiple
// of four with its own pedestrian.

import { MOST_PEOPLE, NONE, SKIN, TICKS_PER_METRE } from '../layout'
import { cells, frame, listedX, listedY, members, sortedX, sortedY, starts } from './grid'
import { above, all, below, both, dot, either, pick, unless } from './lanes'
import { ticksOf } from './pairs'
import { listsOf, MOTION, numberOf, PLACE, Pool, TRAITS } from './records'
import { listWalls } from './run'
import { makeRoomForWalls, stayHidden } from './walls'

export declare const peoplePool: Pool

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
function append(end: usize, four: v128, mask: v128): usize {
  const lanes = i32x4.bitmask(mask)
  v128.store(end, i8x16.swizzle(four, v128.load(packings + (lanes << 4))))
  return end + (popcnt(lanes) << 2)
}

/** Writes those of someone's list who are within sight now from `start` on, and returns where they end. */
export function sift(who: usize, start: usize): usize {
  const list = listsOf(numberOf(who))
  if (list.peopleCount === NONE) {
    makeRoomForPeople(1)
    listPeople(who)
  }
  const x = v128.load_splat<i32>(who, PLACE)
  const y = v128.load_splat<i32>(who, PLACE + 4)
  const courseX = v128.load_splat<f32>(who, MOTION + 8)
  const courseY = v128.load_splat<f32>(who, MOTION + 12)
  const ahead = v128.load_splat<f32>(who, TRAITS + 4)
  const behind = v128.load_splat<f32>(who, TRAITS + 8)
  const self = i32x4.splat(i32(who))
  let end = start
  for (let at = list.people, last = at + (list.peopleCount << 2); at < last; at += 16) {
    const ab = v128.load_lane<i64>(load<u32>(at, 4), v128.load_zero<i64>(load<u32>(at)), 1)
    const cd = v128.load_lane<i64>(load<u32>(at, 12), v128.load_zero<i64>(load<u32>(at, 8)), 1)
    const dx = f32x4.convert_i32x4_s(i32x4.sub(v128.shuffle<i32>(ab, cd, 0, 2, 4, 6), x))
    const dy = f32x4.convert_i32x4_s(i32x4.sub(v128.shuffle<i32>(ab, cd, 1, 3, 5, 7), y))
    const sight = pick(above(dot(dx, dy, courseX, courseY), all(0)), ahead, behind)
    const others = v128.load(at)
    end = append(end, others, unless(below(dot(dx, dy, dx, dy), sight), i32x4.eq(others, self)))
  }
  return end
}

/** Makes sure that so many more lists fit, and that as much as one can be read beyond the last. */
export function makeRoomForPeople(count: i32): void {
  if (peoplePool.top + (count + 1) * 4 * (MOST_PEOPLE + 8) <= peoplePool.end) return
  peoplePool.top = peoplePool.start
  for (let k = 0; k < frame.memberCount; k++) listsOf(numberOf(members[k])).peopleCount = NONE
}

/** It leaves out those who will stay behind a wall, which in a cabin are most. */
export function listPeople(who: usize): void {
  const start = peoplePool.top
  let range = sqrt(load<f32>(who, TRAITS + 4)) + f32(SKIN * TICKS_PER_METRE)
  let end = start
  do {
    end = collect(who, range, start)
    range = floor(range * 0.8)
    if (end > start + 4 * MOST_PEOPLE) frame.hasCutLists = true
  } while (end > start + 4 * MOST_PEOPLE)
  v128.store(end, i32x4.splat(i32(who)))
  if (listsOf(numberOf(who)).wallCount === NONE) {
    makeRoomForWalls()
    listWalls(numberOf(who))
  }
  if (listsOf(numberOf(who)).wallCount > 0) {
    const last = end
    end = start
    for (let at = start; at < last; at += 16) {
      const others = v128.load(at)
      end = append(
        end,
        others,
        v128.not(either(stayHidden(numberOf(who), at), i32x4.eq(others, i32x4.splat(i32(who))))),
      )
    }
    v128.store(end, i32x4.splat(i32(who)))
  }
  const list = listsOf(numberOf(who))
  list.people = start
  list.peopleCount = i32(end - start) >> 2
  peoplePool.top = (end + 15) & ~15
}

/** Whose list is being made. It is in memory so that the engine does not work it out again for every row. */
@unmanaged
class Scanned {
  x: v128
  y: v128
  who: v128
  limit: v128
}

const scanned = changetype<Scanned>(memory.data(offsetof<Scanned>(), 16))

/** Writes those within a range, in ticks, from `start` on, and returns where they end. It stops once they are too many. */
function collect(who: usize, range: f32, start: usize): usize {
  const own = scanned
  own.x = i32x4.splat(ticksOf(listedX[numberOf(who)]))
  own.y = i32x4.splat(ticksOf(listedY[numberOf(who)]))
  own.who = i32x4.splat(i32(who))
  own.limit = f32x4.splat(range * range)
  const columns = frame.columns
  const cellCount = columns * frame.rows
  const full = start + 4 * MOST_PEOPLE
  let cell = cells[numberOf(who)] - columns
  cell += cell < 0 ? cellCount : 0
  let end = start
  for (let row = 0; row < 3; row++, cell += cell + columns < cellCount ? columns : columns - cellCount) {
    for (let slot = starts[cell - 1], last = starts[cell + 2]; slot < last; slot += 4) {
      if (end > full) return end
      const dx = f32x4.convert_i32x4_s(i32x4.sub(v128.load(changetype<usize>(sortedX) + (slot << 2)), own.x))
      const dy = f32x4.convert_i32x4_s(i32x4.sub(v128.load(changetype<usize>(sortedY) + (slot << 2)), own.y))
      const others = v128.load(changetype<usize>(members) + (slot << 2))
      const isInRow = i32x4.gt_s(i32x4.splat(last - slot), i32x4(0, 1, 2, 3))
      end = append(end, others, unless(both(below(dot(dx, dy, dx, dy), own.limit), isInRow), i32x4.eq(others, own.who)))
    }
  }
  return end
}
