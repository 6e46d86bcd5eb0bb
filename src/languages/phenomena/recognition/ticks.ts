// Events and states are both sets of ticks, kept as runs: [from, to, from, to, …], where `to` is the first tick that is
// not in the run, or Infinity. An event has the ticks at which it occurs. A state has those that it holds from, on to
// the next, so the closed interval [6, 10] is the run 6, 10, and intervals that share an instant join by themselves.

export type Runs = readonly number[]

/** Earlier than every time of a stream. */
export const DAWN = -1

/** How many of some sorted numbers are at most `time`. Most questions are about the latest. */
export function countUpTo(sorted: readonly number[], time: number): number {
  let high = sorted.length
  if (high === 0 || sorted[high - 1] <= time) return high
  let low = 0
  while (low < high) {
    const middle = (low + high) >> 1
    if (sorted[middle] <= time) low = middle + 1
    else high = middle
  }
  return low
}

export function has(runs: Runs, tick: number): boolean {
  return countUpTo(runs, tick) % 2 === 1
}

/** The first tick of the set from a given one on, or Infinity. */
export function nextIn(runs: Runs, tick: number): number {
  const index = countUpTo(runs, tick)
  return index % 2 === 1 ? tick : index < runs.length ? runs[index] : Infinity
}

/** The first tick outside the set from a given one on, or Infinity. */
function nextOut(runs: Runs, tick: number): number {
  const index = countUpTo(runs, tick)
  return index % 2 === 1 ? runs[index] : tick
}

/** The index of the first run whose `to` is at least `time`. */
export function firstReaching(runs: Runs, time: number): number {
  return countUpTo(runs, time - 1) & ~1
}

/** The last tick of the set before a given one, or `DAWN`. */
export function lastBefore(runs: Runs, tick: number): number {
  const index = countUpTo(runs, tick - 1)
  return index % 2 === 1 ? tick - 1 : index > 0 ? runs[index - 1] - 1 : DAWN
}

/** Adds a run that starts no earlier than the last. */
export function append(runs: number[], from: number, to: number): void {
  const last = runs.length - 1
  if (from >= to) return
  if (last < 0 || runs[last] < from) runs.push(from, to)
  else if (runs[last] < to) runs[last] = to
}

/** The ticks of a set from a given one on. */
export function since(runs: Runs, tick: number): number[] {
  const tail = runs.slice(countUpTo(runs, tick) & ~1)
  if (tail.length > 0 && tail[0] < tick) tail[0] = tick
  return tail
}

export function unite(one: Runs, other: Runs): number[] {
  const runs: number[] = []
  for (let i = 0, j = 0; i < one.length || j < other.length; ) {
    if (j === other.length || (i < one.length && one[i] <= other[j])) append(runs, one[i++], one[i++])
    else append(runs, other[j++], other[j++])
  }
  return runs
}

/** The ticks that are in both sets, from `from` on. */
export function intersect(one: Runs, other: Runs, from: number): number[] {
  const runs: number[] = []
  for (let tick = nextIn(one, from); tick < Infinity; ) {
    const end = Math.min(nextOut(one, tick), nextOut(other, tick))
    append(runs, tick, end)
    tick = nextIn(one, nextIn(other, end))
  }
  return runs
}

/** The ticks that are in one set and not the other, from `from` on. */
export function subtract(one: Runs, other: Runs, from: number): number[] {
  const runs: number[] = []
  for (let tick = nextIn(one, from); tick < Infinity; ) {
    const end = Math.min(nextOut(one, tick), nextIn(other, tick))
    append(runs, tick, end)
    tick = nextIn(one, nextOut(other, end))
  }
  return runs
}

/**
 * `one complement other` from `from` on. The other's closed interval is taken away with both its ends, but one that
 * begins just as an interval ends leaves that whole.
 */
export function complement(one: Runs, other: Runs, from: number): number[] {
  const pieces = subtract(one, other, from)
  const runs: number[] = []
  for (let k = 0; k < pieces.length; k += 2) {
    const [start, end] = [pieces[k], pieces[k + 1]]
    append(runs, has(other, start - 1) ? start + 1 : start, has(one, end) ? end - 1 : end)
  }
  return runs
}

/** `opens ~> closes` from `from` on, given whether it held up to then. A tick that has both does not close it. */
export function maximalRanges(opens: Runs, closes: Runs, from: number, wasHolding: boolean): number[] {
  const runs: number[] = []
  for (let start = wasHolding ? from : nextIn(opens, from); start < Infinity; ) {
    let end = nextIn(closes, start)
    while (end < Infinity && has(opens, end)) end = nextIn(closes, nextOut(opens, end))
    append(runs, start, end)
    start = nextIn(opens, end)
  }
  return runs
}
