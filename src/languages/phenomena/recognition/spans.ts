// Dynamic phenomena, and the operands of relations, are lists of closed intervals that may overlap:
// [start, end, start, end, …], in order of end and then of start. An instant starts and ends at once.
import type { Relation } from '../syntax'

export type Spans = readonly number[]

/** The index of the first interval that ends at `time` or later. */
export function firstEnding(spans: Spans, time: number): number {
  let low = 0
  let high = spans.length / 2
  while (low < high) {
    const middle = (low + high) >> 1
    if (spans[2 * middle + 1] < time) low = middle + 1
    else high = middle
  }
  return 2 * low
}

/** The same intervals in order, each once. */
export function tidied(spans: number[]): number[] {
  if (spans.length <= 2) return spans
  const order = Array.from({ length: spans.length / 2 }, (_, k) => 2 * k)
  order.sort((i, j) => (spans[i + 1] === spans[j + 1] ? spans[i] - spans[j] : spans[i + 1] - spans[j + 1]))
  const tidy: number[] = []
  for (const k of order) if (tidy.at(-2) !== spans[k] || tidy.at(-1) !== spans[k + 1]) tidy.push(spans[k], spans[k + 1])
  return tidy
}

/** An operand of a relation. If its intervals never overlap, they are in order of start too, and searches end sooner. */
export interface Operand {
  readonly spans: Spans
  readonly isDisjoint: boolean
}

/** The intervals of `left RELATION right` that end at `from` or later. `spend` is told how many were looked at. */
export function relate(
  relation: Relation,
  left: Operand,
  right: Operand,
  from: number,
  spend: (work: number) => void,
): number[] {
  // The whole ends with the outer operand, and the inner one has ended by then.
  const [outer, inner] = relation === 'contains' ? [left, right] : [right, left]
  const found: number[] = []
  for (let k = firstEnding(outer.spans, from); k < outer.spans.length; k += 2) {
    const [start, end] = [outer.spans[k], outer.spans[k + 1]]
    spend(
      relation === 'before'
        ? addBefore(found, inner.spans, outer, start, end)
        : addInner(found, relation, inner, start, end),
    )
  }
  return tidied(found)
}

function addInner(found: number[], relation: Relation, inner: Operand, start: number, end: number): number {
  const { spans, isDisjoint } = inner
  const endsTogether = relation === 'finishes' || relation === 'equals'
  const lastEnd = endsTogether ? end : relation === 'meets' ? start : end - 1
  const first = firstEnding(spans, endsTogether ? end : start)
  let k = first
  // What is still going on has no end to compare yet.
  for (; k < spans.length && spans[k + 1] <= lastEnd && spans[k + 1] < Infinity; k += 2) {
    const innerStart = spans[k]
    if (relation === 'meets' || relation === 'overlaps') {
      if (innerStart < start && (relation === 'meets' || spans[k + 1] > start)) found.push(innerStart, end)
    } else if (relation === 'starts' || relation === 'equals' ? innerStart === start : innerStart > start) {
      found.push(start, end)
      break
    }
    if (isDisjoint && innerStart > start) break
  }
  return 1 + (k - first) / 2
}

/** The two must be contiguous: nothing of the first kind ends between them, and nothing of the second kind starts. */
function addBefore(found: number[], earlier: Spans, later: Operand, start: number, end: number): number {
  const after = firstEnding(earlier, start)
  if (after === 0) return 1
  const gapStart = earlier[after - 1]
  const { spans, isDisjoint } = later
  let work = 1
  for (let k = firstEnding(spans, gapStart + 1); k < spans.length; k += 2, work++) {
    if (spans[k] > gapStart && spans[k] < start) return work
    if (isDisjoint && spans[k] >= start) break
  }
  for (let k = after - 2; k >= 0 && earlier[k + 1] === gapStart; k -= 2, work++) found.push(earlier[k], end)
  return work
}
