import { Ints } from './pairs'
import { finds } from './quest'
import { x, y } from './run'
import { roles } from './search'

export declare const sieved: Ints

export function cast(count: i32, role: i32): void {
  for (let k = 0; k < count; k++) roles[sieved[k]] |= u8(role)
}

/** Keeps those for whom the last search found someone. */
export function keepFinders(count: i32): i32 {
  let kept = 0
  for (let k = 0; k < count; k++) {
    const i = sieved[k]
    sieved[kept] = i
    kept += ~finds[i] >>> 31
  }
  return kept
}

/** Keeps those who are within bounds, which include their lower and left edges but not the others. */
export function keepInBounds(count: i32, minX: f64, minY: f64, maxX: f64, maxY: f64): i32 {
  let kept = 0
  for (let k = 0; k < count; k++) {
    const i = sieved[k]
    if (x[i] >= minX && x[i] < maxX && y[i] >= minY && y[i] < maxY) sieved[kept++] = i
  }
  return kept
}
