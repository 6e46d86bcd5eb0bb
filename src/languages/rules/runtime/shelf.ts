import type { Template } from '../model'
import type { Agent } from './agent'
import { type Claim, type Fact, NEVER } from './fact'
import { isEqual, keyOf, type Value } from './value'

/** Up to this many facts, trying each is quicker than keeping an index. */
export const FEW = 8

const NO_FACTS: readonly Fact[] = []

/** The place of the first fact that was asserted at `time` or later. */
export function firstFrom(facts: readonly Fact[], time: number, by: 'stamp' | 'id' = 'stamp'): number {
  let low = 0
  let high = facts.length
  while (low < high) {
    const middle = (low + high) >> 1
    if ((by === 'id' ? facts[middle].id : facts[middle].stamp) < time) low = middle + 1
    else high = middle
  }
  return low
}

/** Finds the newest fact with the same owner and values. An owner's only fact needs no key, and most have only one. */
class Identities {
  private readonly byOwner = new Map<Agent, Fact | Map<string, Fact>>()

  constructor(facts: readonly Fact[]) {
    for (const fact of facts) this.add(fact)
  }

  add(fact: Fact): void {
    const known = this.byOwner.get(fact.owner)
    if (known instanceof Map) known.set(keyOf(fact.values), fact)
    else this.byOwner.set(fact.owner, known ? new Map([known, fact].map((one) => [keyOf(one.values), one])) : fact)
  }

  twinOf({ owner, values }: Claim): Fact | undefined {
    const known = this.byOwner.get(owner)
    return known instanceof Map ? known.get(keyOf(values)) : known && isEqual(known.values, values) ? known : undefined
  }
}

/**
 * The passing or the permanent facts of one template in one fact base, oldest first. Retracted facts stay until the
 * next sweep.
 */
export class Shelf {
  readonly template: Template
  readonly isPermanent: boolean
  readonly facts: Fact[]
  /** The time of the newest facts, and the place of the first of them. Most searches need look no further back. */
  newest = -NEVER
  firstNewest = 0
  /** Sweeping only when the shelf has doubled makes its cost the same for every fact. */
  private sweepAt: number
  private indexes: Map<number, Map<Value, Fact[]>> | undefined
  /** By content: the passing facts of the newest tick, or all permanent facts. */
  private identities: Identities | undefined

  constructor(template: Template, isPermanent: boolean, facts: Fact[] = []) {
    this.template = template
    this.isPermanent = isPermanent
    this.facts = facts
    this.sweepAt = 2 * facts.length + 2
    this.newest = facts.at(-1)?.stamp ?? -NEVER
    this.firstNewest = firstFrom(facts, this.newest)
  }

  /** Whether the same agent has asserted the same, and that still holds. */
  holds(claim: Claim, stamp: number): boolean {
    const { facts } = this
    const first = this.isPermanent ? 0 : stamp === this.newest ? this.firstNewest : facts.length
    if (first === facts.length) return false
    if (facts.length - first <= FEW) {
      for (let k = first; k < facts.length; k++) {
        const { until, owner, values } = facts[k]
        if (until === NEVER && owner === claim.owner && isEqual(values, claim.values)) return true
      }
      return false
    }
    this.identities ??= new Identities(facts.slice(first))
    return this.identities.twinOf(claim)?.until === NEVER
  }

  /** Gives by how many facts the shelf has grown, which is less than one after a sweep. */
  add(fact: Fact, now: number): number {
    const forgotten = this.facts.length >= this.sweepAt ? this.sweep(now) : 0
    if (fact.stamp !== this.newest) {
      this.newest = fact.stamp
      this.firstNewest = this.facts.length
      if (!this.isPermanent) this.identities = undefined
    }
    this.facts.push(fact)
    this.identities?.add(fact)
    if (this.indexes) for (const [slot, index] of this.indexes) file(index, slot, fact)
    return 1 - forgotten
  }

  /** The facts that have a value in a slot, oldest first. The value is no list or set. */
  having(slot: number, value: Value): readonly Fact[] {
    this.indexes ??= new Map()
    let index = this.indexes.get(slot)
    if (!index) {
      index = new Map()
      for (const fact of this.facts) file(index, slot, fact)
      this.indexes.set(slot, index)
    }
    return index.get(value) ?? NO_FACTS
  }

  /** Forgets what no rule can reach, and gives how many facts that was. */
  sweep(now: number): number {
    const { facts } = this
    const { reach } = this.template
    const latest = this.isPermanent ? undefined : reach.groups && latestOf(facts, reach.groups)
    const { length } = facts
    let kept = 0
    for (const fact of facts) if (reach.covers(fact, now) || latest?.has(fact)) facts[kept++] = fact
    this.sweepAt = 2 * kept + 2
    if (kept === length) return 0
    // Setting the length would give up the array's room, only for it to be found again.
    while (facts.length > kept) facts.pop()
    this.firstNewest = firstFrom(facts, this.newest)
    this.indexes = undefined
    this.identities = undefined
    return length - kept
  }
}

function file(index: Map<Value, Fact[]>, slot: number, fact: Fact): void {
  const value = fact.slot(slot)
  const bucket = index.get(value)
  if (bucket) bucket.push(fact)
  else index.set(value, [fact])
}

/** Facts that agree in all tested slots match the same clauses, so only the latest of them can be found. */
function latestOf(facts: readonly Fact[], slots: readonly number[]): Set<Fact> {
  const stamps = new Map<string, number>()
  const latest = new Set<Fact>()
  for (const fact of facts.toReversed()) {
    if (fact.until < NEVER) continue
    const group = `${fact.base.number} ${keyOf(slots.map((slot) => fact.slot(slot)))}`
    if ((stamps.get(group) ?? fact.stamp) > fact.stamp) continue
    stamps.set(group, fact.stamp)
    latest.add(fact)
  }
  return latest
}
