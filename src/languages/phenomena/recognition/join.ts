// Operators with two operands. Rows find their partners by the values of the variables that both have.
import { type Key, keyOf, type Value } from '../logic/values'
import type { Relation } from '../syntax'
import { Bucket } from './bucket'
import { type Budget, MOST_ROWS } from './budget'
import { firstEnding, relate } from './spans'
import { put, Row, Table } from './table'
import { complement, DAWN, has, intersect, lastBefore, maximalRanges, since, subtract } from './ticks'

export interface JoinRule {
  readonly givesSpans: boolean
  /** The left operand holds by itself where the right has no row. The right then has no variables of its own. */
  readonly needsNoPartner?: boolean
  /** From when the result may differ, given what changed in a row. */
  from?(changed: Row, isLeft: boolean): number
  /** A change bears on no partner whose horizon is earlier than this. By default, the start of what changed. */
  reach?(changed: Row, isLeft: boolean): number
  work(left: readonly number[], right: readonly number[], from: number, before: readonly number[]): number[]
}

export const BOTH: JoinRule = { givesSpans: false, work: intersect }

export const WITHOUT: JoinRule = { givesSpans: false, needsNoPartner: true, work: subtract }

export const COMPLEMENT: JoinRule = {
  givesSpans: false,
  needsNoPartner: true,
  from: ({ changedFrom }) => changedFrom - 1,
  work: complement,
}

/** The left operand's spans, unless the right has any at all. */
export const UNLESS_EVER: JoinRule = {
  givesSpans: true,
  needsNoPartner: true,
  from: ({ changedFrom }, isLeft) => (isLeft ? changedFrom : DAWN),
  reach: () => DAWN,
  work: (spans, veto, from) => (veto.length > 0 ? [] : spans.slice(firstEnding(spans, from))),
}

export const RANGE: JoinRule = {
  givesSpans: false,
  needsNoPartner: true,
  reach: ({ times, changedFrom }) => lastBefore(times, changedFrom),
  work: (opens, closes, from, before) => maximalRanges(opens, closes, from, has(before, from - 1)),
}

/** The left operand's own times, for each value that a domain on the right lends it. */
export function lending(givesSpans: boolean): JoinRule {
  return {
    givesSpans,
    work: (times, _, from) => (givesSpans ? times.slice(firstEnding(times, from)) : since(times, from)),
  }
}

export function relating(relation: Relation, disjoint: readonly boolean[], budget: Budget): JoinRule {
  const work: JoinRule['work'] = (left, right, from) =>
    relate(
      relation,
      { spans: left, isDisjoint: disjoint[0] },
      { spans: right, isDisjoint: disjoint[1] },
      from,
      budget.spend,
    )
  if (relation !== 'before') return { givesSpans: true, work }
  return {
    givesSpans: true,
    work,
    // A new start on the right comes between the left operand and every later start.
    from: (changed, isLeft) => (isLeft ? changed.changedFrom : changed.changedSince),
    reach({ times, changedFrom, changedSince }, isLeft): number {
      return isLeft ? changedFrom : (times[firstEnding(times, changedSince) - 2] ?? DAWN)
    },
  }
}

export interface Side {
  readonly table: Table
  /** The places of the shared variables among its values, in the same order on both sides. */
  readonly shared: readonly number[]
}

/** The rows of both sides that agree on the shared variables. */
interface Meeting {
  readonly left: Bucket
  readonly right: Bucket
}

class JoinedRow extends Row {
  readonly left: Row
  readonly right: Row | undefined

  constructor(table: Table, values: readonly Value[], left: Row, right: Row | undefined) {
    super(table, values)
    this.left = left
    this.right = right
  }
}

const NEVER: readonly number[] = []

/** A row has the values of its left row, and then those that only its right row has. */
export class Join extends Table {
  private readonly rule: JoinRule
  private readonly left: Side
  private readonly right: Side
  private readonly meetings = new Map<Key, Meeting>()
  private readonly leftMeetings: (Meeting | undefined)[] = []
  private readonly rightMeetings: (Meeting | undefined)[] = []
  /** By left row, if that settles the right one, and otherwise by both. */
  private readonly single: (JoinedRow | undefined)[] = []
  private readonly paired: Map<number, JoinedRow> | undefined

  constructor(budget: Budget, rule: JoinRule, left: Side, right: Side, rightAddsValues: boolean) {
    super(budget, rule.givesSpans)
    this.rule = rule
    this.left = left
    this.right = right
    this.paired = rightAddsValues ? new Map() : undefined
  }

  update(): void {
    const { left, right, rule, leftMeetings, rightMeetings } = this
    for (const row of left.table.changed) this.meetingOf(row, left, leftMeetings).left.touch(row)
    for (const row of right.table.changed) this.meetingOf(row, right, rightMeetings).right.touch(row)
    for (const row of left.table.changed) {
      const from = rule.from?.(row, true) ?? row.changedFrom
      const partners = this.meetingOf(row, left, leftMeetings).right.lastingUntil(
        rule.needsNoPartner ? DAWN : this.reach(row, true),
      )
      for (const partner of partners) this.rework(row, partner, this.earlier(from, partner, false))
      if (partners.length === 0 && rule.needsNoPartner) this.rework(row, undefined, from)
    }
    for (const row of right.table.changed) {
      const from = rule.from?.(row, false) ?? row.changedFrom
      for (const partner of this.meetingOf(row, right, rightMeetings).left.lastingUntil(this.reach(row, false))) {
        this.rework(partner, row, this.earlier(from, partner, true))
      }
    }
  }

  sourcesOf(row: Row): Row[] {
    const { left, right } = row as JoinedRow
    return right && !this.rule.needsNoPartner ? [left, right] : [left]
  }

  private reach(row: Row, isLeft: boolean): number {
    return this.rule.reach?.(row, isLeft) ?? row.changedSince
  }

  private earlier(from: number, partner: Row, isLeft: boolean): number {
    return partner.isChanged ? Math.min(from, this.rule.from?.(partner, isLeft) ?? partner.changedFrom) : from
  }

  private meetingOf(row: Row, { shared }: Side, known: (Meeting | undefined)[]): Meeting {
    const found = known[row.id]
    if (found) return found
    const key = keyOf(shared.map((place) => row.values[place]))
    let meeting = this.meetings.get(key)
    if (!meeting) {
      this.budget.addBuckets(2)
      meeting = { left: new Bucket(), right: new Bucket() }
      this.meetings.set(key, meeting)
    }
    return put(known, row.id, meeting)
  }

  private rework(left: Row, right: Row | undefined, from: number): void {
    const { paired } = this
    const key = paired && right ? left.id * MOST_ROWS + right.id : left.id
    const known = paired ? paired.get(key) : this.single[key]
    const fresh = this.rule.work(left.times, right?.times ?? NEVER, from, known?.times ?? NEVER)
    if (known) this.revise(known, from, fresh)
    else if (fresh.length === 0) this.budget.spend(1)
    else {
      const own = paired && right?.values.filter((_, place) => !this.right.shared.includes(place))
      const row = new JoinedRow(this, own ? left.values.concat(own) : left.values, left, right)
      if (paired) paired.set(key, row)
      else put(this.single, key, row)
      this.revise(row, from, fresh)
    }
  }
}
