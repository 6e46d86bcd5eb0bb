// The crowd's own arrays are in double precision, so passes over them take two pedestrians at once: an even number
// and the next.
import { TICKS_PER_METRE } from '../layout'

export type Floats = StaticArray<f64>
export type Ints = StaticArray<i32>
export type Bytes = StaticArray<u8>

export function twice(value: f64): v128 {
  return f64x2.splat(value)
}

export function pairOf(array: Floats, i: i32): v128 {
  return v128.load(changetype<usize>(array) + (i << 3))
}

export function setPair(array: Floats, i: i32, pair: v128): void {
  v128.store(changetype<usize>(array) + (i << 3), pair)
}

/** Changes only those of the two for whom the mask holds. */
export function setSome(array: Floats, i: i32, mask: v128, pair: v128): void {
  setPair(array, i, v128.bitselect(pair, pairOf(array, i), mask))
}

/** Each is widened to 64 bits. */
export function intsOf(array: Ints, i: i32): v128 {
  return v128.load_ext<i32>(changetype<usize>(array) + (i << 2))
}

/** The mask of those of the two who have a code. */
export function areCoded(array: Bytes, i: i32, code: i32): v128 {
  const bytes = v128.and(v128.load_splat<i16>(changetype<usize>(array) + i), i64x2(0xff, 0xff00))
  return i64x2.eq(bytes, i64x2(code, code << 8))
}

export function lengthsSquared(x: v128, y: v128): v128 {
  return f64x2.add(f64x2.mul(x, x), f64x2.mul(y, y))
}

/** Adding this to a number of ticks leaves it, rounded, in the lowest 32 bits. */
const ROUNDER: f64 = 6755399441055744

/** Two coordinates in ticks, in the first and third of four lanes. */
export function ticksOfPair(metres: v128): v128 {
  return f64x2.add(f64x2.mul(metres, twice(TICKS_PER_METRE)), twice(ROUNDER))
}

/** The nearest whole number, wrapped round. Unlike a cast, it cannot fail and needs no checks. */
export function wholeOf(value: f64): i32 {
  return i32(reinterpret<i64>(value + ROUNDER))
}

export function ticksOf(metres: f64): i32 {
  return wholeOf(metres * TICKS_PER_METRE)
}

/** The metres from one position in ticks to another. It is as exact far from the origin as near it. */
export function metresBetween(from: v128, to: v128): v128 {
  return f32x4.mul(f32x4.convert_i32x4_s(i32x4.sub(to, from)), f32x4.splat(f32(1) / f32(TICKS_PER_METRE)))
}
