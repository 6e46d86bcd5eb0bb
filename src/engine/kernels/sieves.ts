import { INSIDE } from '../layout'
import { areCoded, Floats, highOf, Ints, lowerWords, lowOf, twice } from './columns'
import { fours, frame } from './grid'
import { areBefore, both, Mask, some } from './lanes'
import { append } from './people-lists'
import { odometer, presence, x, y } from './run'
import { finds } from './search'

export declare const sieved: Ints

/** Keeps those for whom the last search found someone. */
export function keepFinders(first: usize, count: i32): i32 {
  let end = first
  for (let at = first, last = first + (count << 2); at < last; at += 4) {
    const i = load<i32>(at)
    store<i32>(end, i)
    end += (~finds[i] >>> 31) << 2
  }
  return i32(end - first) >> 2
}

/** Keeps those who are within bounds, which include their lower and left edges but not the others. */
export function keepInBounds(first: usize, count: i32, minX: f64, minY: f64, maxX: f64, maxY: f64): i32 {
  let end = first
  // What follows the list is read too, and names someone.
  for (let at = first, last = first + (count << 2); at < last; at += 16) {
    const isWithin = both(areBetween(x, at, minX, maxX), areBetween(y, at, minY, maxY))
    end = append(end, v128.load(at), both(isWithin, areBefore(at, last)))
  }
  return i32(end - first) >> 2
}

function areBetween(array: Floats, four: usize, least: f64, limit: f64): Mask {
  const low = f64x2(array[load<i32>(four)], array[load<i32>(four, 4)])
  const high = f64x2(array[load<i32>(four, 8)], array[load<i32>(four, 12)])
  return lowerWords(
    both(f64x2.le(twice(least), low), f64x2.lt(low, twice(limit))),
    both(f64x2.le(twice(least), high), f64x2.lt(high, twice(limit))),
  )
}

/** A number for each pedestrian, for `listPast` and `scale`. */
export declare const given: Floats

/** Lists those inside whose odometer has passed what is given for them, and returns how many they are. */
export function listPast(): i32 {
  let count = 0
  for (let k = 0, end = frame.fourCount; k < end; k++) {
    const i = fours[k]
    const isPast = lowerWords(
      f64x2.gt(lowOf(odometer, i), lowOf(given, i)),
      f64x2.gt(highOf(odometer, i), highOf(given, i)),
    )
    if (!some(isPast)) continue
    for (let lanes = i32x4.bitmask(both(isPast, areCoded(presence, i, INSIDE))); lanes; lanes &= lanes - 1) {
      sieved[count++] = i + ctz(lanes)
    }
  }
  return count
}
