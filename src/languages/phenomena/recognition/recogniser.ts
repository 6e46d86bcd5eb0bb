import { RecognitionFault } from '../logic/fault'
import { Solver, type Types } from '../logic/solver'
import type { Value } from '../logic/values'
import type { Program } from '../program'
import type { Definition } from '../syntax'
import { Budget } from './budget'
import type { Gather } from './gather'
import { Inlet } from './inlet'
import { Network, type Reading, type Site } from './network'
import { Reshape } from './reshape'
import { firstEnding } from './spans'
import type { Row } from './table'
import { firstReaching, nextIn } from './ticks'

/** A closed interval in ticks. An instant starts and ends at once, and what is still going on ends at Infinity. */
export type Interval = readonly [start: number, end: number]

/** `tnot` alone occurs at nearly every tick, of which a stream with dates for times has billions. */
const MOST_INSTANTS = 10_000_000

/**
 * Recognises the phenomena of a file as its inputs come in. After `advance`, its answers are those for all that it has
 * been told, as if that were the whole stream, in whatever pieces it came.
 */
export class Recogniser {
  now = 0
  readonly budget = new Budget()
  readonly sites: readonly Site[]
  private readonly network: Network
  private readonly sitesByName = new Map<string, Site[]>()

  /** The program must be free of errors. */
  constructor({ plans, clauses }: Program, reading: Reading = {}, types?: Types) {
    this.network = new Network(plans, new Solver(clauses, types), this.budget, reading)
    this.sites = this.network.sites
    for (const site of this.sites) {
      const { name } = site.plan.term
      if (!this.sitesByName.get(name)?.push(site)) this.sitesByName.set(name, [site])
    }
  }

  /** Tells of an input. An event ends when it starts. */
  add(name: string, args: readonly Value[], [start, end]: Interval): void {
    for (const { plan, inlet, definition } of this.sitesByName.get(name) ?? []) {
      const to = plan.kind === 'event' ? start + 1 : end
      if (start < to || plan.kind === 'dynamic') working(definition, () => inlet.add(args, start, to))
    }
  }

  /** Ends an input state that was added as still going on. */
  close(name: string, args: readonly Value[], time: number): void {
    for (const { inlet } of this.sitesByName.get(name) ?? []) inlet.close(args, time)
  }

  /** Works out what follows from the inputs since the last time. Throws a `RecognitionFault` that names a definition. */
  advance(now: number): void {
    const { tables } = this.network
    this.now = now
    let turn = 0
    try {
      for (; turn < tables.length; turn++) tables[turn].table.update(now)
    } catch (error) {
      throw named(error, tables[turn].definition)
    }
    for (const { table } of tables) table.endRound()
    this.budget.beginRound()
  }

  /** A row for each combination of arguments that a phenomenon has had. */
  rowsOf(definition: Definition): Iterable<Row> {
    return (this.network.results.get(definition) as Gather).rows.values()
  }

  /** In order of start, and then of end. */
  intervalsOf({ kind, head }: Definition, { times }: Row): Interval[] {
    const intervals: Interval[] = []
    for (let k = 0; k < times.length; k += 2) {
      if (kind !== 'event') intervals.push([times[k], times[k + 1]])
      else if (intervals.length + times[k + 1] - times[k] > MOST_INSTANTS) {
        const message = `${head.name} occurs more than 10,000,000 times, too often to list. Narrow it down with and or in.`
        throw new RecognitionFault(message, head.nameAt)
      } else for (let tick = times[k]; tick < times[k + 1]; tick++) intervals.push([tick, tick])
    }
    return kind === 'dynamic' ? intervals.sort((a, b) => a[0] - b[0] || a[1] - b[1]) : intervals
  }

  /** The latest time at which something in these definitions becomes long enough if it goes on. */
  waitsUntil(definitions: ReadonlySet<Definition>): number {
    let latest = -Infinity
    for (const { table, definition } of this.network.tables) {
      if (table instanceof Reshape && definitions.has(definition)) latest = Math.max(latest, table.waitsUntil)
    }
    return latest
  }

  /** The pedestrians in the inputs that an interval of a row rests on, also those whom its arguments leave out. */
  peopleBehind(row: Row, [start, end]: Interval): Set<number> {
    const people = new Set<number>()
    const seen = new Set<Row>()
    const pending = [row]
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { table, values } = next
      if (seen.has(next) || !touches(next, start, end)) continue
      seen.add(next)
      if (table instanceof Inlet) for (const place of table.people) people.add(values[place] as number)
      for (const source of table.sourcesOf(next, start)) pending.push(source)
    }
    return people
  }
}

/** Runs are given a tick's grace, since a state still holds at the instant that ends it. */
function touches({ table, times }: Row, start: number, end: number): boolean {
  if (!table.holdsSpans) return firstReaching(times, start) < times.length && nextIn(times, start - 1) <= end
  return times.slice(firstEnding(times, start)).some((time, k) => k % 2 === 0 && time <= end)
}

export function working(definition: Definition, work: () => void): void {
  try {
    work()
  } catch (error) {
    throw named(error, definition)
  }
}

function named(error: unknown, { head }: Definition): unknown {
  return error instanceof RecognitionFault ? new RecognitionFault(`${head.name} ${error.message}`, head.nameAt) : error
}
