// Operators with one operand, which change the times of each row and leave its values alone.
import TinyQueue from 'tinyqueue'
import type { Budget } from './budget'
import { put, Row, Table } from './table'
import { append, firstReaching, lastBefore, type Runs, since } from './ticks'

export interface Reshaping {
  readonly givesSpans?: boolean
  /** From when the result may differ, if the operand did from `changedFrom`. */
  from(runs: Runs, changedFrom: number): number
  work(runs: Runs, from: number, now: number): number[]
  /** When an open run that starts at a given time has to be looked at again, though nothing happens. */
  dueAt?(start: number): number
}

/** The instants at which a state holds, both ends included. */
export const DURING: Reshaping = {
  from: (_, changedFrom) => changedFrom,
  work(runs, from): number[] {
    const instants: number[] = []
    for (let k = firstReaching(runs, from); k < runs.length; k += 2) {
      append(instants, Math.max(from, runs[k]), runs[k + 1] + 1)
    }
    return instants
  },
}

/** The instants at which a state starts (side 0) or ends (side 1). */
export function borders(side: 0 | 1): Reshaping {
  return {
    from: (_, changedFrom) => changedFrom,
    work(runs, from): number[] {
      const instants: number[] = []
      for (let k = firstReaching(runs, from) + side; k < runs.length; k += 2) {
        if (runs[k] >= from) append(instants, runs[k], runs[k] + 1)
      }
      return instants
    },
  }
}

/** The intervals that pass a test. An open one passes from the time `dueAt` gives, if there is such a time. */
export function sifted(passes: (length: number) => boolean, dueAt?: (start: number) => number): Reshaping {
  return {
    dueAt,
    from: (runs, changedFrom) => Math.min(changedFrom, runs[firstReaching(runs, changedFrom)] ?? Infinity),
    work(runs, from, now): number[] {
      const kept: number[] = []
      for (let k = firstReaching(runs, from + 1); k < runs.length; k += 2) {
        const [start, end] = [runs[k], runs[k + 1]]
        if (end < Infinity ? passes(end - start) : dueAt && dueAt(start) <= now) kept.push(start, end)
      }
      return kept
    },
  }
}

/** From each occurrence of an event to the next, wherever the gap between them fits. */
export function iterated(fitsGap: (gap: number) => boolean): Reshaping {
  return {
    from: lastBefore,
    work(runs, from): number[] {
      const tail = since(runs, from)
      const held: number[] = []
      for (let k = 0; k < tail.length; k += 2) {
        const last = tail[k + 1] - 1
        if (fitsGap(1)) append(held, tail[k], last)
        if (k + 2 < tail.length && fitsGap(tail[k + 2] - last)) append(held, last, tail[k + 2])
      }
      return held
    },
  }
}

export const STATE_AS_SPANS: Reshaping = {
  givesSpans: true,
  from: (_, changedFrom) => changedFrom,
  work: (runs, from) => runs.slice(firstReaching(runs, from)),
}

export function eventAsSpans(budget: Budget): Reshaping {
  return {
    givesSpans: true,
    from: (_, changedFrom) => changedFrom,
    work(runs, from): number[] {
      const tail = since(runs, from)
      const spans: number[] = []
      for (let k = 0; k < tail.length; k += 2) {
        budget.spend(2 * (tail[k + 1] - tail[k]))
        for (let tick = tail[k]; tick < tail[k + 1]; tick++) spans.push(tick, tick)
      }
      return spans
    },
  }
}

class ReshapedRow extends Row {
  readonly source: Row

  constructor(table: Table, source: Row) {
    super(table, source.values)
    this.source = source
  }
}

export class Reshape extends Table {
  /** The latest time at which an interval that is still too short would become long enough. */
  waitsUntil = -Infinity
  private readonly operand: Table
  private readonly rule: Reshaping
  private readonly rows: (ReshapedRow | undefined)[] = []
  private readonly alarms = new TinyQueue<{ due: number; start: number; source: Row }>([], (a, b) => a.due - b.due)

  constructor(budget: Budget, operand: Table, rule: Reshaping) {
    super(budget, rule.givesSpans)
    this.operand = operand
    this.rule = rule
  }

  update(now: number): void {
    const { rule, alarms } = this
    for (const source of this.operand.changed) {
      const { times } = source
      this.rework(source, source.changedFrom, now)
      if (!rule.dueAt || times.length === 0) continue
      const start = times[times.length - 2]
      const due = rule.dueAt(start)
      if (due <= now) continue
      this.waitsUntil = Math.max(this.waitsUntil, due)
      if (source.end === Infinity) alarms.push({ due, start, source })
    }
    for (let alarm = alarms.peek(); alarm && alarm.due <= now; alarm = alarms.peek()) {
      alarms.pop()
      if (alarm.source.end === Infinity) this.rework(alarm.source, alarm.start, now)
    }
  }

  sourcesOf(row: Row): Row[] {
    return [(row as ReshapedRow).source]
  }

  private rework(source: Row, changedFrom: number, now: number): void {
    const from = this.rule.from(source.times, changedFrom)
    const fresh = this.rule.work(source.times, from, now)
    const row = this.rows[source.id] ?? (fresh.length > 0 && put(this.rows, source.id, new ReshapedRow(this, source)))
    if (row) this.revise(row, from, fresh)
  }
}
