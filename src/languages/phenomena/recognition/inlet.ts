import { type Key, keyOf, type Value } from '../logic/values'
import type { Budget } from './budget'
import type { Mapping } from './mapping'
import { firstEnding, tidied } from './spans'
import { Row, Table } from './table'
import { since, unite } from './ticks'

/** Where an input comes in, for one place in a formula that names it. */
export class Inlet extends Table {
  /** The places, among a row's values, of pedestrians. */
  readonly people: readonly number[]
  private readonly mapping: Mapping
  private readonly rows = new Map<Key, Row>()

  constructor(budget: Budget, holdsSpans: boolean, mapping: Mapping, people: readonly number[]) {
    super(budget, holdsSpans)
    this.mapping = mapping
    this.people = people
  }

  /** A run of ticks, or a span. It may come in any order, and an open one ends at Infinity. */
  add(args: readonly Value[], from: number, to: number): void {
    for (const values of this.mapping(args)) {
      const key = keyOf(values)
      const known = this.rows.get(key)
      const row = known ?? new Row(this, values)
      if (!known) this.rows.set(key, row)
      const { times } = row
      if (this.holdsSpans) this.revise(row, to, tidied([from, to, ...times.slice(firstEnding(times, to))]))
      else this.revise(row, from, row.end <= from ? [from, to] : unite([from, to], since(times, from)))
    }
  }

  /** Ends a state that was added as open. */
  close(args: readonly Value[], time: number): void {
    for (const values of this.mapping(args)) {
      const row = this.rows.get(keyOf(values))
      if (row) this.revise(row, time, [])
    }
  }

  update(): void {}

  sourcesOf(): [] {
    return []
  }
}

/** One row, with every tick so far: what `tnot` takes from when it stands alone. */
export class Clock extends Table {
  private readonly row: Row = new Row(this, [])

  update(now: number): void {
    const from = Math.max(0, this.row.end)
    if (from <= now) this.revise(this.row, from, [from, now + 1])
  }

  sourcesOf(): [] {
    return []
  }
}
