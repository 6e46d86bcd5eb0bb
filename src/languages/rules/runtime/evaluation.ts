import type { Span } from '../../text'
import type { Rule, Variable } from '../model'
import type { Agent } from './agent'
import { COST } from './costs'
import { Fact } from './fact'
import type { Origin } from './journal'
import type { Ledger, Matches } from './ledger'
import type { RuleRun } from './run'
import { linksAlong, recordFiring } from './trace'
import { brief, type Value } from './value'

/** Tries a clause and all that follow it, in every way that they hold. It gives true to call the search off. */
export type Step = (evaluation: Evaluation) => boolean

export type Action = (evaluation: Evaluation) => void

/** The choices that a search has made so far: a fact, the facts of a query, or the number of a branch or an element. */
export type Trail = readonly (Fact | readonly Fact[] | number)[]

/** One way in which the conditions of a rule hold. */
export interface Match {
  readonly values: (Value | undefined)[]
  readonly trail: Trail[number][]
}

/** A fault that only shows as a rule is evaluated. The scheduler adds whose rule it was, and when. */
export class Fault extends Error {
  readonly at: Span | undefined

  constructor(at: Span | undefined, message: string) {
    super(message)
    this.at = at
  }
}

/** The same for two trails exactly if they made the same choices. */
export function keyOfTrail(trail: Trail): string {
  let key = ''
  for (const part of trail) {
    if (typeof part === 'number') key += `,${part}`
    else if (part instanceof Fact) key += `#${part.id}`
    else key += `[${part.length} ${part.reduce((total, fact) => total + fact.id, 0)}`
  }
  return key
}

/** One rule in one task: first the search for its matches, agent by agent, and then the firing of each. */
export class Evaluation implements Match {
  readonly run: RuleRun
  readonly rule: Rule
  readonly ledger: Ledger
  readonly matches: Matches
  agent: Agent
  /** By register. */
  readonly values: (Value | undefined)[]
  readonly trail: Trail[number][] = []
  /** Of a plain rule, only matches with a fact that is newer than this number are wanted. */
  seen = 0
  /** How many facts on the trail are that new. */
  fresh = 0
  private holds = false

  constructor(run: RuleRun, rule: Rule, agents: readonly Agent[], ledger: Ledger) {
    this.run = run
    this.rule = rule
    this.ledger = ledger
    this.agent = agents[0]
    this.values = Array.from({ length: rule.registers })
    this.matches = ledger.open(this, agents, run.counts.facts)
    this.trail.length = 0
  }

  get match(): Match {
    return { values: this.values.slice(), trail: this.trail.slice() }
  }

  /** Adds the matches for an agent that have not fired yet. It says whether the conditions hold, if only in old ways. */
  search(agent: Agent): boolean {
    this.agent = agent
    this.seen = this.ledger.seen?.get(agent) ?? 0
    this.holds = false
    this.run.budget.spend(COST.match)
    this.rule.search(this)
    return this.holds
  }

  /** The search has passed all conditions. */
  arrive(): void {
    this.run.budget.spend(COST.match + this.values.length)
    this.holds = true
    if (this.rule.isPlain || !this.ledger.has(this, '')) this.matches.add(this)
  }

  /** Gives how many matches there were. */
  fire(): number {
    const { firedFor } = this.ledger
    return this.matches.forEach(this, () => {
      if (firedFor[firedFor.length - 1] !== this.agent) firedFor.push(this.agent)
      for (const action of this.rule.actions) action(this)
    })
  }

  /** Where whatever the rule now asserts or writes comes from. */
  get origin(): Origin {
    const { rule, agent, trail, run } = this
    const { now: tick, task } = run.clock
    const cause = run.isTracing ? recordFiring(rule, agent, tick, trail) : undefined
    return { tick, task, agent, rule, links: linksAlong(rule, trail), cause }
  }

  bindings(variables: readonly Variable[]): [name: string, value: string][] {
    return variables.flatMap(({ name, register }): [string, string][] => {
      const value = this.values[register]
      return value === undefined ? [] : [[name, brief(value, 300)]]
    })
  }
}
