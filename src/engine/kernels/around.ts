import { INSIDE, SKIN } from '../layout'
import { Ints } from './columns'
import { columnOf, firstCellOf, frame, members, rowOf, starts } from './grid'
import { numberOf } from './records'
import { headingX, headingY, presence, x, y } from './run'

export declare const around: Ints

/** Lists in `around` the others who are within a distance of someone, or only those of them ahead, and returns how many they are. */
export function gatherAround(i: i32, within: f64, onlyAhead: bool): i32 {
  const px = x[i]
  const py = y[i]
  const hx: f64 = onlyAhead ? headingX[i] : 0
  const hy: f64 = onlyAhead ? headingY[i] : 0
  // The bounds of the disc or half disc. People may be half the skin from where they were sorted to.
  const reach = min<f64>(within, 1e6)
  const forth = reach + SKIN / 2
  const backX = onlyAhead ? reach * abs(hy) + SKIN / 2 : forth
  const backY = onlyAhead ? reach * abs(hx) + SKIN / 2 : forth
  const left = columnOf(px - (hx > 0 ? backX : forth))
  const right = columnOf(px + (hx > 0 ? forth : backX))
  const low = rowOf(py - (hy > 0 ? backY : forth))
  const high = min(rowOf(py + (hy > 0 ? forth : backY)), low + frame.rows - 1)
  const least: f64 = onlyAhead ? 0 : -1
  let count = 0
  for (let row = low; row <= high; row++) {
    const first = firstCellOf(row)
    for (let slot = starts[first + left], end = starts[first + right + 1]; slot < end; slot++) {
      const j = numberOf(members[slot])
      const dx = x[j] - px
      const dy = y[j] - py
      // Always written, and kept only if it counts: this avoids a branch that cannot be predicted.
      around[count] = j
      count += i32(dx * dx + dy * dy <= within * within) & i32(dx * hx + dy * hy > least)
    }
  }
  let kept = 0
  for (let k = 0; k < count; k++) if (around[k] !== i && presence[around[k]] === INSIDE) around[kept++] = around[k]
  return kept
}
