import type { Row } from './table'

/** Up to this many rows are simply all looked at. */
const FEW = 8
const NO_ROWS: readonly Row[] = []

/**
 * The rows that share some values. Those in which nothing has happened for a while are laid aside, so that a place that
 * thousands have passed through costs no more than those who are there now.
 */
export class Bucket {
  private few: readonly Row[] | undefined = NO_ROWS
  private crowded: { readonly live: Set<Row>; readonly aside: Row[]; readonly latest: number[] } | undefined

  /** Must be called whenever a row has changed. */
  touch(row: Row): void {
    const { few } = this
    if (!few) this.crowded?.live.add(row)
    else if (few.includes(row)) return
    else if (few.length < FEW) this.few = few.length === 0 ? [row] : few.concat(row)
    else {
      this.crowded = { live: new Set([...few, row]), aside: [], latest: [] }
      this.few = undefined
    }
  }

  /** At least the rows that last until a time. */
  lastingUntil(time: number): readonly Row[] {
    if (!this.crowded) return this.few as Row[]
    // `latest[k]` is the farthest horizon among the first k + 1 rows that lie aside.
    const { live, aside, latest } = this.crowded
    while (latest.length > 0 && latest[latest.length - 1] >= time) {
      latest.pop()
      live.add(aside.pop() as Row)
    }
    const lasting: Row[] = []
    const over: Row[] = []
    for (const row of live) (row.horizon >= time ? lasting : over).push(row)
    for (const row of over.sort((a, b) => a.horizon - b.horizon)) {
      live.delete(row)
      aside.push(row)
      latest.push(Math.max(row.horizon, latest.at(-1) ?? row.horizon))
    }
    return lasting
  }
}
