// What the walk reads of a pedestrian lies in one line of the cache: four records of four 32-bit fields, so that one
// load fetches a record. Lists name a pedestrian by the address of that line, which is called `who` throughout.
import { FIXED_BYTES, LINE_SHIFT } from '../layout'
import { firsts, fourths, Lanes, lowHalves, Mask, seconds, thirds } from './lanes'

/** x and y in ticks, the badge, and the remaining distance. Someone who has left is put far from where they were. */
export const PLACE: u32 = 0
/** The velocity last walked, and the course. */
export const MOTION: u32 = 16
/** The free speed; the squares of how far they see ahead and behind, in ticks; and the step of their next look. */
export const TRAITS: u32 = 32
/**
 * The velocity that the model last gave, from which one with inertia goes on, so that neither scaling nor giving way
 * compounds; and the same after right of way.
 */
export const GAIT: u32 = 48

export function lineOf(pedestrian: i32): usize {
  return FIXED_BYTES + (pedestrian << LINE_SHIFT)
}

export function numberOf(who: usize): i32 {
  return i32(who - FIXED_BYTES) >> LINE_SHIFT
}

/** For each pedestrian, up to four numbers of the model's own. */
export declare const modelTraits: usize

/** Where someone's lists are. A count of `NONE` means no list. */
@unmanaged
export class Lists {
  people: usize
  peopleCount: i32
  walls: usize
  wallCount: i32
}

export declare const lists: usize

export function listsOf(pedestrian: i32): Lists {
  return changetype<Lists>(lists + (pedestrian << 4))
}

/** A badge has the radius in its low half. Above it are the exit, plus one, and these flags. */
export const RADIUS_UNITS: f64 = 50000
export const EXIT_BITS = 0x0fff0000
export const IS_STEERED = 1 << 28
/** They have arrived, have no way, or are not inside. */
export const IS_HALTED = 1 << 29
/** They are halted, or held by a script. */
export const HAS_STOPPED = 1 << 30

export function radiusIn(badges: v128): Lanes {
  return f32x4.mul(f32x4.convert_i32x4_s(v128.and(badges, i32x4.splat(0xffff))), f32x4.splat(f32(1 / RADIUS_UNITS)))
}

export function flagged(badges: v128, flags: i32): Mask {
  return i32x4.gt_s(v128.and(badges, i32x4.splat(flags)), i32x4.splat(0))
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

export function transpose(a: v128, b: v128, c: v128, d: v128, into: Fields): void {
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

export function gatherFrom(table: usize, four: usize): void {
  const a = v128.load(recordIn(table, four, 0))
  const b = v128.load(recordIn(table, four, 1))
  transpose(a, b, v128.load(recordIn(table, four, 2)), v128.load(recordIn(table, four, 3)), gathered)
}

/** Fetches one field, by its offset in the line. */
export function gatherField(field: u32, four: usize): v128 {
  const a = v128.load(load<u32>(four) + field)
  const b = v128.load(load<u32>(four, 4) + field)
  return firsts(a, b, v128.load(load<u32>(four, 8) + field), v128.load(load<u32>(four, 12) + field))
}

/** The proposed velocities of a pair: both x, then both y. */
export function proposalsOf(i: i32): v128 {
  return v128.shuffle<i32>(v128.load(lineOf(i), GAIT), v128.load(lineOf(i + 1), GAIT), 2, 6, 3, 7)
}

/** Takes away the velocities of those of a pair whom a mask names. */
export function halt(i: i32, mask: v128): void {
  const lanes = i64x2.bitmask(mask)
  if (lanes & 1) v128.store(lineOf(i), i32x4.splat(0), GAIT)
  if (lanes & 2) v128.store(lineOf(i + 1), i32x4.splat(0), GAIT)
}

/** Fetches their entries in one of the crowd's arrays. */
export function fetch(array: StaticArray<f64>, four: usize): Lanes {
  const low = f64x2(array[numberOf(load<u32>(four))], array[numberOf(load<u32>(four, 4))])
  const high = f64x2(array[numberOf(load<u32>(four, 8))], array[numberOf(load<u32>(four, 12))])
  return lowHalves(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high))
}

/** Lists that lie end to end. The engine reads it as `Pool`. */
@unmanaged
export class Pool {
  /** The address of the first byte that is free. */
  top: usize
  start: usize
  end: usize
}
