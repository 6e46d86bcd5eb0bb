// Finding the facts of a fact base that match a pattern.
import type { Template } from '../model'
import type { Agent, FactBase } from './agent'
import type { Evaluation } from './evaluation'
import type { Fact } from './fact'
import { type Lag, type Window, windowOf } from './lags'
import { FEW, firstFrom, type Shelf } from './shelf'
import { itemsOf, type Value } from './value'

export interface SlotTest {
  readonly slot: number
  /** It asks for an equal value, which an index can find. */
  readonly isEquality: boolean
  /** What the slot is compared with, worked out once for each search. */
  operand(evaluation: Evaluation): Value
  passes(fact: Fact, operand: Value): boolean
}

export interface Pattern {
  readonly template: Template
  readonly lag: Lag
  readonly tests: readonly SlotTest[]
}

/** One pattern, with values for all that it compares. */
export class Lookup {
  private readonly pattern: Pattern
  private readonly operands: readonly Value[]
  /** The work so far: mostly, how many facts have been tried. */
  tried = 0

  constructor(pattern: Pattern, evaluation: Evaluation) {
    this.pattern = pattern
    this.operands = pattern.tests.map((test) => test.operand(evaluation))
    for (const operand of this.operands) this.tried += itemsOf(operand)?.length ?? 0
  }

  /** Permanent facts first, and each kind oldest first. Facts up to the number `seen` are left out. */
  find(base: FactBase, now: number, seen = 0, most = Infinity, found: Fact[] = []): Fact[] {
    const { template, lag } = this.pattern
    this.tried++
    const permanent = base.shelf(template, true)
    const passing = base.shelf(template, false)
    if (!permanent && !passing) return found
    const window = windowOf(lag, now)
    if (permanent) this.gather(permanent, window, seen, most, found)
    if (passing && lag.mode === 'latest') this.gatherLatest(passing, window, 'isAlive' in base, found)
    else if (passing) this.gather(passing, window, seen, most, found)
    return found
  }

  private gather(shelf: Shelf, window: Window, seen: number, most: number, found: Fact[]): void {
    const { isPermanent, newest } = shelf
    if (!isPermanent && newest < window.from) return
    const facts = this.candidates(shelf)
    const last = isPermanent ? window.moment : window.to
    const gone = isPermanent ? window.moment : window.gone
    const isNewest = newest === window.from && facts === shelf.facts
    const earliest = isPermanent ? 0 : isNewest ? shelf.firstNewest : firstFrom(facts, window.from)
    const first = Math.max(earliest, seen && firstFrom(facts, seen + 1, 'id'))
    for (let k = first; k < facts.length && facts[k].stamp <= last && found.length < most; k++) {
      if (this.matches(facts[k], gone)) found.push(facts[k])
    }
  }

  /** The latest that match, of each agent whose facts are on the shelf. */
  private gatherLatest(shelf: Shelf, { gone }: Window, isOfOneAgent: boolean, found: Fact[]): void {
    const facts = this.candidates(shelf)
    const stamps = new Map<Agent, number>()
    const latest: Fact[] = []
    for (let k = facts.length - 1; k >= 0; k--) {
      const { base, stamp } = facts[k]
      const isOlder = stamp < (stamps.get(base) ?? stamp)
      if (isOlder && isOfOneAgent) break
      if (!this.matches(facts[k], gone) || isOlder) continue
      stamps.set(base, stamp)
      latest.push(facts[k])
    }
    for (const fact of latest.reverse()) found.push(fact)
  }

  /** The fewest facts that an index can narrow the shelf to. */
  private candidates(shelf: Shelf): readonly Fact[] {
    const { tests } = this.pattern
    let fewest: readonly Fact[] = shelf.facts
    for (let k = 0; k < tests.length && fewest.length > FEW; k++) {
      if (!tests[k].isEquality || itemsOf(this.operands[k])) continue
      const facts = shelf.having(tests[k].slot, this.operands[k])
      if (facts.length < fewest.length) fewest = facts
    }
    return fewest
  }

  private matches(fact: Fact, gone: number): boolean {
    const { tests } = this.pattern
    this.tried++
    if (fact.until <= gone) return false
    for (let k = 0; k < tests.length; k++) if (!tests[k].passes(fact, this.operands[k])) return false
    return true
  }
}
