// Arithmetic on four pedestrians at once, one in each lane of a vector. Every operation here gives the same bits on
// every processor.

/** Four single-precision numbers. */
export type Lanes = v128
/** In each lane, all ones for yes and all zeros for no. */
export type Mask = v128

export function all(value: f64): Lanes {
  return f32x4.splat(f32(value))
}

/** The same for a setting, which is in single precision already. */
export function each(value: f32): Lanes {
  return f32x4.splat(value)
}

export function plus(a: Lanes, b: Lanes): Lanes {
  return f32x4.add(a, b)
}

export function minus(a: Lanes, b: Lanes): Lanes {
  return f32x4.sub(a, b)
}

export function times(a: Lanes, b: Lanes): Lanes {
  return f32x4.mul(a, b)
}

export function over(a: Lanes, b: Lanes): Lanes {
  return f32x4.div(a, b)
}

export function root(a: Lanes): Lanes {
  return f32x4.sqrt(a)
}

export function squared(a: Lanes): Lanes {
  return f32x4.mul(a, a)
}

export function magnitude(a: Lanes): Lanes {
  return v128.and(a, i32x4.splat(0x7fffffff))
}

export function negated(a: Lanes): Lanes {
  return v128.xor(a, i32x4.splat(1 << 31))
}

export function least(a: Lanes, b: Lanes): Lanes {
  return f32x4.pmin(a, b)
}

export function most(a: Lanes, b: Lanes): Lanes {
  return f32x4.pmax(a, b)
}

export function positive(a: Lanes): Lanes {
  return most(all(0), a)
}

export function clamped(a: Lanes, low: f64, high: f64): Lanes {
  return least(all(high), most(all(low), a))
}

export function dot(ax: Lanes, ay: Lanes, bx: Lanes, by: Lanes): Lanes {
  return plus(times(ax, bx), times(ay, by))
}

/** Positive where b points to the left of a. */
export function cross(ax: Lanes, ay: Lanes, bx: Lanes, by: Lanes): Lanes {
  return minus(times(ax, by), times(ay, bx))
}

export function below(a: Lanes, b: Lanes): Mask {
  return f32x4.lt(a, b)
}

export function above(a: Lanes, b: Lanes): Mask {
  return f32x4.gt(a, b)
}

export function atMost(a: Lanes, b: Lanes): Mask {
  return f32x4.le(a, b)
}

/** Where both hold. Given a mask and numbers, it is the numbers where the mask holds, and zero elsewhere. */
export function both(a: v128, b: v128): v128 {
  return v128.and(a, b)
}

export function either(a: Mask, b: Mask): Mask {
  return v128.or(a, b)
}

export function unless(a: v128, mask: Mask): v128 {
  return v128.andnot(a, mask)
}

export function pick(mask: Mask, yes: v128, no: v128): v128 {
  return v128.bitselect(yes, no, mask)
}

export function some(mask: Mask): bool {
  return i8x16.bitmask(mask) !== 0
}

/** 1 if a mask holds in any lane, and otherwise 0, in fewer instructions than a cast of `some`. */
export function oneIfSome(mask: Mask): usize {
  return (i32x4.bitmask(mask) + 15) >> 4
}

/** Which of the four words from an address on lie before another. */
export function areBefore(at: usize, last: usize): Mask {
  return i32x4.gt_s(i32x4.splat(i32(last - at)), i32x4(0, 4, 8, 12))
}

/** exp(x) to 0.002%, for x from -40 to 40, and constant beyond. It splits off a power of two, and fits the rest. */
export function exponential(x: Lanes): Lanes {
  const doublings = times(clamped(x, -40, 40), all(Math.LOG2E))
  // Adding this leaves the nearest whole number in the lowest bits.
  const shifted = plus(doublings, all(12582912))
  const rest = minus(doublings, minus(shifted, all(12582912)))
  const low = plus(all(1), times(rest, all(0.693124)))
  const high = plus(plus(all(0.240241), times(rest, all(0.055906))), times(squared(rest), all(0.009583)))
  return i32x4.add(plus(low, times(squared(rest), high)), i32x4.shl(shifted, 23))
}

function lowPairs(a: v128, b: v128): v128 {
  return v128.shuffle<i32>(a, b, 0, 4, 1, 5)
}

function highPairs(a: v128, b: v128): v128 {
  return v128.shuffle<i32>(a, b, 2, 6, 3, 7)
}

export function lowHalves(a: v128, b: v128): v128 {
  return v128.shuffle<i64>(a, b, 0, 2)
}

function highHalves(a: v128, b: v128): v128 {
  return v128.shuffle<i64>(a, b, 1, 3)
}

/** These four turn records of four fields into vectors of one field each, and the other way round. */
export function firsts(a: v128, b: v128, c: v128, d: v128): v128 {
  return lowHalves(lowPairs(a, b), lowPairs(c, d))
}

export function seconds(a: v128, b: v128, c: v128, d: v128): v128 {
  return highHalves(lowPairs(a, b), lowPairs(c, d))
}

export function thirds(a: v128, b: v128, c: v128, d: v128): v128 {
  return lowHalves(highPairs(a, b), highPairs(c, d))
}

export function fourths(a: v128, b: v128, c: v128, d: v128): v128 {
  return highHalves(highPairs(a, b), highPairs(c, d))
}

/** The greatest of four whole numbers. */
export function greatest(a: v128): i32 {
  const halves = i32x4.max_s(a, highHalves(a, a))
  return max(i32x4.extract_lane(halves, 0), i32x4.extract_lane(halves, 1))
}
