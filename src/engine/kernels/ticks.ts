// Positions as whole numbers. The offset between two is as exact far from the origin as near it.
import { TICKS_PER_METRE } from '../layout'
import { Floats, highOf, lowerWords, lowOf, twice } from './columns'
import { all, Lanes, plus, times } from './lanes'

/** Adding one of these to a number leaves it, rounded, in the lowest bits. Unlike a cast, that needs no checks. */
const ROUNDER: f64 = 6755399441055744
const SINGLE_ROUNDER: f64 = 12582912

/** The nearest whole number, wrapped round. */
export function wholeOf(value: f64): i32 {
  return i32(reinterpret<i64>(value + ROUNDER))
}

/** The same for four numbers of under four million, which in ticks is 8 m. */
export function wholesOf(values: Lanes): v128 {
  return i32x4.sub(plus(values, all(SINGLE_ROUNDER)), all(SINGLE_ROUNDER))
}

export function ticksOf(metres: f64): i32 {
  return i32(reinterpret<i64>(metres + TICK_ROUNDER))
}

/** With this added to metres, the last bit is one tick. */
const TICK_ROUNDER: f64 = ROUNDER / TICKS_PER_METRE

export function ticksOfFour(metres: Floats, i: i32): v128 {
  return lowerWords(f64x2.add(lowOf(metres, i), twice(TICK_ROUNDER)), f64x2.add(highOf(metres, i), twice(TICK_ROUNDER)))
}

export function ticksBetween(from: v128, to: v128): Lanes {
  return f32x4.convert_i32x4_s(i32x4.sub(to, from))
}

export function inMetres(ticks: Lanes): Lanes {
  return times(ticks, all(1 / f64(TICKS_PER_METRE)))
}

export function metresBetween(from: v128, to: v128): Lanes {
  return inMetres(ticksBetween(from, to))
}
