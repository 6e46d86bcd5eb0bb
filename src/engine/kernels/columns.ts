// Passes over the crowd's own arrays take four pedestrians at once: a multiple of four, and the next three. In double
// precision that is two vectors, the low pair and the high.
import { Lanes, lowHalves, Mask } from './lanes'

export type Floats = StaticArray<f64>
export type Singles = StaticArray<f32>
export type Ints = StaticArray<i32>
export type Bytes = StaticArray<u8>

/** Two double-precision numbers. */
export type Pair = v128

export function twice(value: f64): Pair {
  return f64x2.splat(value)
}

export function lowOf(array: Floats, i: i32): Pair {
  return v128.load(changetype<usize>(array) + (i << 3))
}

export function highOf(array: Floats, i: i32): Pair {
  return v128.load(changetype<usize>(array) + (i << 3), 16)
}

export function setPairs(array: Floats, i: i32, low: Pair, high: Pair): void {
  v128.store(changetype<usize>(array) + (i << 3), low)
  v128.store(changetype<usize>(array) + (i << 3), high, 16)
}

/** For an array of `Singles` or `Ints`. */
export function fourOf<T>(array: T, i: i32): v128 {
  return v128.load(changetype<usize>(array) + (i << 2))
}

export function setFour<T>(array: T, i: i32, four: v128): void {
  v128.store(changetype<usize>(array) + (i << 2), four)
}

/** All four in one word. */
export function bytesOf(array: Bytes, i: i32): u32 {
  return load<u32>(changetype<usize>(array) + i)
}

export function codesOf(array: Bytes, i: i32): v128 {
  const bytes = v128.load_zero<i32>(changetype<usize>(array) + i)
  return i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(bytes))
}

export function setCodes(array: Bytes, i: i32, codes: v128): void {
  const halves = i16x8.narrow_i32x4_u(codes, codes)
  v128.store_lane<i32>(changetype<usize>(array) + i, i8x16.narrow_i16x8_u(halves, halves), 0)
}

export function areCoded(array: Bytes, i: i32, code: i32): Mask {
  return i32x4.eq(codesOf(array, i), i32x4.splat(code))
}

export function narrowed(low: Pair, high: Pair): Lanes {
  return lowHalves(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high))
}

export function singlesOf(array: Floats, i: i32): Lanes {
  return narrowed(lowOf(array, i), highOf(array, i))
}

export function lowPair(four: Lanes): Pair {
  return f64x2.promote_low_f32x4(four)
}

export function highPair(four: Lanes): Pair {
  return f64x2.promote_low_f32x4(v128.shuffle<i64>(four, four, 1, 3))
}

/** The lower 32 bits of each of four numbers. It also makes one mask of those of two pairs. */
export function lowerWords(low: Pair, high: Pair): v128 {
  return v128.shuffle<i32>(low, high, 0, 2, 4, 6)
}

export function upperWords(low: Pair, high: Pair): v128 {
  return v128.shuffle<i32>(low, high, 1, 3, 5, 7)
}

/** The entries of one array less those of another. Only the difference is rounded. */
export function offsetsOf(to: Floats, from: Floats, i: i32): Lanes {
  return narrowed(f64x2.sub(lowOf(to, i), lowOf(from, i)), f64x2.sub(highOf(to, i), highOf(from, i)))
}

export function areEqual(array: Floats, i: i32, low: Pair, high: Pair): Mask {
  return lowerWords(f64x2.eq(lowOf(array, i), low), f64x2.eq(highOf(array, i), high))
}

export function areAlike(one: Floats, other: Floats, i: i32): Mask {
  return areEqual(one, i, lowOf(other, i), highOf(other, i))
}

/** Where an array holds anything but NaN. */
export function areSet(array: Floats, i: i32): Mask {
  return areAlike(array, array, i)
}
