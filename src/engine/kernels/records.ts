// What the walk reads of a pedestrian lies in one line of the cache: four records of four 32-bit fields, so that one
// load fetches a record. Lists name a pedestrian by the address of that line, which is called `who` throughout.
//
// PLACE   x and y in ticks, the badge, and the remaining distance. Someone who has left is put far from where they were.
// MOTION  The velocity last walked, and the course.
// SIGHT   Their focus in ticks, and where their list of people starts and ends. It ends at 0 if there is none.
// TRAITS  The free speed; the square of the radius of what they see, in ticks; their plight, as `sight.ts` has it;
//         and the step of their next look.
import { FIXED_BYTES, LINE_SHIFT } from '../layout'
import { firsts, fourths, Lanes, Mask, seconds, thirds } from './lanes'

export function lineOf(pedestrian: i32): usize {
  return FIXED_BYTES + (pedestrian << LINE_SHIFT)
}

export function numberOf(who: usize): i32 {
  return i32(who - FIXED_BYTES) >> LINE_SHIFT
}

/**
 * For each pedestrian, the velocity that the model last gave, from which one with inertia goes on, so that neither
 * scaling nor giving way compounds; and the same after right of way.
 */
export declare const gaits: usize
/** For each pedestrian, up to four numbers of the model's own. */
export declare const modelTraits: usize

/** A badge has the radius in its low half. Above it are the last ten bits of the exit plus one, and these flags. */
export const RADIUS_UNITS: f64 = 50000
export const EXIT_BITS = 0x03ff0000
/** Their list of walls is not empty, or has yet to be made. */
export const IS_NEAR_WALLS = 1 << 26
/** They walked at about their free speed, or are steered. */
export const MAY_BE_PASSED = 1 << 27
export const IS_STEERED = 1 << 28
/** They make for a corner, or still swing wide of the last. */
export const MAY_SWING = 1 << 29
/** They have arrived, have no way, or are not inside. It is the sign. */
export const IS_HALTED = 1 << 31
/** They are halted, or held by a script. */
export const HAS_STOPPED = 1 << 30

export function radiusIn(badges: v128): Lanes {
  return f32x4.mul(f32x4.convert_i32x4_s(v128.and(badges, i32x4.splat(0xffff))), f32x4.splat(f32(1 / RADIUS_UNITS)))
}

/** Who has one flag. */
export function flagged(badges: v128, flag: i32): Mask {
  return i32x4.shr_s(i32x4.shl(badges, clz(flag)), 31)
}

/** The four fields of four records, as `gather` leaves them. */
@unmanaged
export class Fields {
  first: v128
  second: v128
  third: v128
  fourth: v128
}

export const gathered = changetype<Fields>(memory.data(offsetof<Fields>(), 16))

function transpose(a: v128, b: v128, c: v128, d: v128, into: Fields): void {
  into.first = firsts(a, b, c, d)
  into.second = seconds(a, b, c, d)
  into.third = thirds(a, b, c, d)
  into.fourth = fourths(a, b, c, d)
}

/** Fetches one record of each of the four pedestrians who are named at an address. */
export function gather(record: usize, four: usize, into: Fields = gathered): void {
  const a = v128.load(load<u32>(four) + record)
  const b = v128.load(load<u32>(four, 4) + record)
  const c = v128.load(load<u32>(four, 8) + record)
  transpose(a, b, c, v128.load(load<u32>(four, 12) + record), into)
}

/** The address of one lane's record in a table of its own, which has one for each pedestrian. */
export function recordIn(table: usize, four: usize, lane: i32): usize {
  return table - (FIXED_BYTES >> 2) + (load<u32>(four + (lane << 2)) >> 2)
}

export function gatherFrom(table: usize, four: usize, into: Fields = gathered): void {
  const a = v128.load(recordIn(table, four, 0))
  const b = v128.load(recordIn(table, four, 1))
  transpose(a, b, v128.load(recordIn(table, four, 2)), v128.load(recordIn(table, four, 3)), into)
}

/** Fetches one field, by its offset in the line. */
export function gatherField(field: u32, four: usize): v128 {
  const a = v128.load_zero<i32>(load<u32>(four) + field)
  const b = v128.load_lane<i32>(load<u32>(four, 4) + field, a, 1)
  const c = v128.load_lane<i32>(load<u32>(four, 8) + field, b, 2)
  return v128.load_lane<i32>(load<u32>(four, 12) + field, c, 3)
}

/** Fetches two fields in a row of each of two pedestrians, which is cheaper than whole records. */
export function gatherPairs(field: u32, two: usize): v128 {
  return v128.load_lane<i64>(load<u32>(two, 4) + field, v128.load_zero<i64>(load<u32>(two) + field), 1)
}

/** The proposed velocities of four with numbers in a row. */
export function proposedX(i: i32): Lanes {
  return thirds(gaitOf(i, 0), gaitOf(i, 1), gaitOf(i, 2), gaitOf(i, 3))
}

export function proposedY(i: i32): Lanes {
  return fourths(gaitOf(i, 0), gaitOf(i, 1), gaitOf(i, 2), gaitOf(i, 3))
}

function gaitOf(i: i32, lane: i32): v128 {
  return v128.load(gaits + (i << 4) + (lane << 4))
}

/** Takes away the velocities of those of four whom a mask names. */
export function halt(i: i32, mask: Mask): void {
  for (let lanes = i32x4.bitmask(mask); lanes; lanes &= lanes - 1)
    v128.store(gaits + ((i + ctz(lanes)) << 4), i32x4.splat(0))
}

/** Fetches their entries in an array of `Singles` or `Ints`. */
export function fetchWords<T>(array: T, four: usize): v128 {
  const table = changetype<usize>(array) - (FIXED_BYTES >> 4)
  const a = v128.load_zero<i32>(table + (load<u32>(four) >> 4))
  const b = v128.load_lane<i32>(table + (load<u32>(four, 4) >> 4), a, 1)
  const c = v128.load_lane<i32>(table + (load<u32>(four, 8) >> 4), b, 2)
  return v128.load_lane<i32>(table + (load<u32>(four, 12) >> 4), c, 3)
}

/** Lists that lie end to end. The engine reads it as `Pool`. */
@unmanaged
export class Pool {
  /** The address of the first byte that is free. */
  top: usize
  start: usize
  end: usize
}
