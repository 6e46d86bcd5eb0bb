// Each part of a formula keeps a table: for every combination of values of its variables, when it holds, as far as the
// stream so far shows. News may revise the past, as when an interval turns out to be long enough. So a table passes on
// which rows changed and from when, and those that read it work out only these again, from that time on.
import type { Value } from '../logic/values'
import type { Budget } from './budget'
import { firstEnding } from './spans'
import { countUpTo, DAWN } from './ticks'

/** Never changed: short lists are replaced, since an array that grows takes room for 16 more at once. */
const NO_TIMES: number[] = []
const SHORT = 8

/** Sets an element without leaving a gap, which would turn the array into a slow dictionary. */
export function put<T>(byId: (T | undefined)[], id: number, value: T): T {
  while (byId.length < id) byId.push(undefined)
  byId[id] = value
  return value
}

export class Row {
  readonly table: Table
  /** Its number within its table. Readers keep what they know of it in arrays, which are far smaller than maps. */
  readonly id: number
  readonly values: readonly Value[]
  /** Runs of ticks or spans, according to its table. */
  times: number[] = NO_TIMES
  /** In this round: the first tick that changed, or the earliest end of a span that did. */
  changedFrom = Infinity
  /** In this round: the earliest start of a span that changed. For runs it is `changedFrom`. */
  changedSince = Infinity
  isChanged = false
  /** Where it ended when this round began. */
  formerEnd = DAWN

  constructor(table: Table, values: readonly Value[]) {
    this.table = table
    this.id = table.nextId(values.length)
    this.values = values
  }

  /** Nothing in it goes on beyond this time. */
  get end(): number {
    return this.times.length === 0 ? DAWN : this.times[this.times.length - 1]
  }

  /** Nor did anything that it lost in this round, which other rows may still rest on. */
  get horizon(): number {
    return this.isChanged ? Math.max(this.formerEnd, this.end) : this.end
  }
}

export abstract class Table {
  /** The rows that changed in this round. */
  changed: Row[] = []
  /** Whether the rows hold spans, not runs of ticks. */
  readonly holdsSpans: boolean
  protected readonly budget: Budget
  private size = 0

  constructor(budget: Budget, holdsSpans = false) {
    this.budget = budget
    this.holdsSpans = holdsSpans
  }

  /** Takes in the changes of the tables that it reads, which have had their turn. */
  abstract update(now: number): void

  /** The rows that a row was made from and that last until `from` at least. */
  abstract sourcesOf(row: Row, from: number): readonly Row[]

  endRound(): void {
    if (this.changed.length === 0) return
    for (const row of this.changed) {
      row.isChanged = false
      row.changedFrom = Infinity
      row.changedSince = Infinity
    }
    this.changed = []
  }

  nextId(values: number): number {
    this.budget.addRow(values)
    return this.size++
  }

  /** Replaces the ticks from `from` on, or the spans that end from then on, and notes what really changed. */
  protected revise(row: Row, from: number, fresh: number[]): void {
    const { times } = row
    const kept = this.holdsSpans ? firstEnding(times, from) : countUpTo(times, from - 1)
    if (kept % 2 === 1) {
      // A run that began earlier either goes on, or ends here.
      if (fresh[0] === from) fresh.shift()
      else fresh.unshift(from)
    }
    this.budget.spend(1 + fresh.length)
    let same = 0
    while (same < fresh.length && times[kept + same] === fresh[same]) same++
    if (same === fresh.length && kept + same === times.length) return
    if (this.holdsSpans) same &= ~1
    const at = kept + same
    const end = this.holdsSpans ? 1 : 0
    row.changedFrom = Math.min(row.changedFrom, times[at + end] ?? Infinity, fresh[same + end] ?? Infinity)
    for (let k = at; k < times.length; k += 2) row.changedSince = Math.min(row.changedSince, times[k])
    for (let k = same; k < fresh.length; k += 2) row.changedSince = Math.min(row.changedSince, fresh[k])
    if (!row.isChanged) {
      row.isChanged = true
      row.formerEnd = row.end
      this.changed.push(row)
    }
    this.budget.store(kept + fresh.length - times.length)
    const length = kept + fresh.length
    if (length !== times.length && (length <= SHORT || times === NO_TIMES))
      row.times = kept === 0 ? fresh.slice() : times.slice(0, kept).concat(fresh)
    else {
      if (times.length > length) times.length = length
      for (let k = same; k < fresh.length; k++) times[kept + k] = fresh[k]
    }
  }
}
