// Pictures the phenomena of a run for the lanes of the timeline.
import { type Tally, tallyOf } from '../analysis/measures/phenomena'
import type { Phenomenon } from '../engine/phenomenon'
import type { Passage } from '../engine/script'

/** An interval or an instant, in seconds. What is still going on ends at Infinity. */
export interface Occurrence {
  readonly instance: number
  readonly label: string
  readonly start: number
  readonly end: number
}

export interface Lane extends Tally {
  readonly name: string
  readonly isInstant: boolean
  readonly definition: Passage
  /** How far it has been looked for, or NaN if that was given up. */
  readonly until: number
  /** Those that overlap lie in different rows, as far as the rows go. */
  readonly bars: readonly (Occurrence & { readonly row: number })[]
  readonly rows: number
}

export type Order = 'earliest' | 'longest'

/** Of more than this, only the longest that starts in each of so many slices of time is drawn. */
const MOST_BARS = 240
const MOST_ROWS = 5

export function laneOf(phenomenon: Phenomenon): Lane {
  const { name, isInstant, definition } = phenomenon
  const tally = tallyOf(phenomenon)
  const until = phenomenon.until()
  const slices: (Occurrence | undefined)[] = []
  phenomenon.forEach(({ id, label }, start, end) => {
    const slice = tally.count <= MOST_BARS ? slices.length : Math.floor((MOST_BARS * start) / (until || 1))
    const rival = slices[slice]
    if (!rival || end - start > rival.end - rival.start) slices[slice] = { instance: id, label, start, end }
  })
  const ends: number[] = []
  const bars = (Number.isNaN(until) ? [] : slices)
    .filter((bar) => bar !== undefined)
    .sort((a, b) => a.start - b.start)
    .map((bar) => {
      const free = isInstant ? 0 : ends.findIndex((end) => end < bar.start)
      const row = free >= 0 ? free : ends.length < MOST_ROWS ? ends.length : ends.indexOf(Math.min(...ends))
      ends[row] = Math.max(ends[row] ?? 0, bar.end)
      return { ...bar, row }
    })
  return { name, isInstant, definition, until, ...tally, bars, rows: Math.max(1, ends.length) }
}

/** The first so many in an order. There may be millions, so no more than twice as many are ever held. */
export function firstOccurrences(phenomenon: Phenomenon, order: Order, count: number): Occurrence[] {
  const until = phenomenon.until()
  const rank = (start: number, end: number): number => (order === 'earliest' ? start : start - Math.min(end, until))
  const kept: Occurrence[] = []
  let worst = Infinity
  const trim = (): void => {
    kept.sort((a, b) => rank(a.start, a.end) - rank(b.start, b.end) || a.start - b.start).splice(count)
    if (kept.length === count) worst = rank(kept[count - 1].start, kept[count - 1].end)
  }
  phenomenon.forEach(({ id, label }, start, end) => {
    if (rank(start, end) < worst && kept.push({ instance: id, label, start, end }) >= 2 * count) trim()
  })
  trim()
  return kept
}
