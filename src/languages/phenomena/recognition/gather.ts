// Tables whose rows each draw on any number of other rows.
import { type Key, keyOf, type Value } from '../logic/values'
import { Bucket } from './bucket'
import type { Budget } from './budget'
import type { Mapping } from './mapping'
import { firstEnding, tidied } from './spans'
import { put, Row, Table } from './table'
import { append, DAWN, since, unite } from './ticks'

export interface Feed {
  readonly table: Table
  readonly mapping: Mapping
}

export class GatheredRow extends Row {
  readonly members = new Bucket()
  /** From when it has to be worked out again in this round, if at all. */
  dueFrom: number | undefined
}

/** The union of rows that map to the same values: `or`, `union`, `aand`, a name's arguments, a variable left behind. */
export class Gather extends Table {
  readonly rows = new Map<Key, GatheredRow>()
  /** A condition has no time in it, so each row is mapped once. */
  private readonly feeds: readonly (Feed & { readonly targets: (GatheredRow[] | undefined)[] })[]

  constructor(budget: Budget, feeds: readonly Feed[], holdsSpans = feeds[0].table.holdsSpans) {
    super(budget, holdsSpans)
    this.feeds = feeds.map((feed) => ({ ...feed, targets: [] }))
  }

  update(): void {
    const due: GatheredRow[] = []
    for (const { table, mapping, targets } of this.feeds) {
      for (const source of table.changed) {
        const rows =
          targets[source.id] ??
          put(
            targets,
            source.id,
            mapping(source.values).map((values) => this.rowOf(values)),
          )
        for (const row of rows) {
          row.members.touch(source)
          if (row.dueFrom === undefined) due.push(row)
          row.dueFrom = Math.min(row.dueFrom ?? Infinity, source.changedFrom)
        }
      }
    }
    for (const row of due) {
      this.rework(row, row.dueFrom as number)
      row.dueFrom = undefined
    }
  }

  sourcesOf(row: Row, from: number): readonly Row[] {
    return (row as GatheredRow).members.lastingUntil(from)
  }

  protected rework(row: GatheredRow, from: number): void {
    const members = row.members.lastingUntil(from)
    this.budget.spend(members.length)
    if (this.holdsSpans) {
      this.revise(row, from, tidied(members.flatMap(({ times }) => times.slice(firstEnding(times, from)))))
    } else this.revise(row, from, unionOf(members, 0, members.length, from))
  }

  private rowOf(values: readonly Value[]): GatheredRow {
    const key = keyOf(values)
    const known = this.rows.get(key)
    if (known) return known
    this.budget.addBuckets(1)
    const row = new GatheredRow(this, values)
    this.rows.set(key, row)
    return row
  }
}

function unionOf(rows: readonly Row[], low: number, high: number, from: number): number[] {
  if (high - low <= 1) return high === low ? [] : since(rows[low].times, from)
  const middle = (low + high) >> 1
  const first = unionOf(rows, low, middle, from)
  return first[0] === from && first[1] === Infinity ? first : unite(first, unionOf(rows, middle, high, from))
}

/** The values that some variables have ever had, each for all time. It lends them to an operand that only reads them. */
export class Domain extends Gather {
  protected override rework(row: GatheredRow): void {
    if (row.times.length === 0) this.revise(row, DAWN, [0, Infinity])
  }

  override sourcesOf(): [] {
    return []
  }
}

/** An iteration with a collector: a row's members are its occurrences, by the values that they carry. */
export class Collection extends Gather {
  private readonly fitsGap: (gap: number) => boolean
  private readonly accepts: (earlier: Row, later: Row) => boolean
  private readonly occurrences = new Map<Row, { readonly tick: number; readonly rows: readonly Row[] }[]>()

  constructor(budget: Budget, feed: Feed, fitsGap: Collection['fitsGap'], accepts: Collection['accepts']) {
    super(budget, [feed])
    this.fitsGap = fitsGap
    this.accepts = accepts
  }

  protected override rework(row: GatheredRow, from: number): void {
    const past = this.occurrences.get(row) ?? []
    this.occurrences.set(row, past)
    while (past.length > 0 && past[past.length - 1].tick >= from) past.pop()
    const start = past.at(-1)?.tick ?? from
    const runs: number[] = []
    for (const [tick, rows] of this.occurrencesSince(row, from)) {
      const last = past.at(-1)
      if (last && this.fitsGap(tick - last.tick) && last.rows.some((a) => rows.some((b) => this.accepts(a, b)))) {
        append(runs, last.tick, tick)
      }
      this.budget.store(2)
      past.push({ tick, rows })
    }
    this.revise(row, start, runs)
  }

  private occurrencesSince(row: GatheredRow, from: number): [number, Row[]][] {
    const byTick = new Map<number, Row[]>()
    for (const member of row.members.lastingUntil(from + 1)) {
      const runs = since(member.times, from)
      for (let k = 0; k < runs.length; k += 2) {
        this.budget.spend(10 * (runs[k + 1] - runs[k]))
        for (let tick = runs[k]; tick < runs[k + 1]; tick++) byTick.set(tick, [...(byTick.get(tick) ?? []), member])
      }
    }
    return [...byTick].sort(([a], [b]) => a - b)
  }
}
