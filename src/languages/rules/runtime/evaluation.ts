import type { Span } from '../../text'
import type { Rule, Variable } from '../model'
import type { Agent } from './agent'
import { Fact } from './fact'
import type { Origin } from './journal'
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

/** What a rule has done for an agent in this tick, so that it does nothing twice if it is evaluated again. */
export interface Visit {
  /** The number of the newest fact at the last evaluation. */
  seen: number
  /** The matches that have fired and the effects of conditions that have been had, where `seen` cannot tell. */
  done: Set<string> | undefined
  firings: number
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

/** One rule for one agent: first the search for its matches, and then the firing of each. */
export class Evaluation implements Match {
  readonly run: RuleRun
  readonly rule: Rule
  readonly agent: Agent
  readonly visit: Visit
  /** By register. */
  values: (Value | undefined)[]
  trail: Trail[number][] = []
  matches: Match[] = []
  /** Of a plain rule, only matches with a fact that is newer than this number are wanted. */
  readonly seen: number
  /** How many facts on the trail are that new. */
  fresh = 0

  constructor(run: RuleRun, rule: Rule, agent: Agent, visit: Visit) {
    this.run = run
    this.rule = rule
    this.agent = agent
    this.visit = visit
    this.values = new Array(rule.registers)
    this.seen = rule.isPlain ? visit.seen : 0
  }

  get match(): Match {
    return { values: this.values.slice(), trail: this.trail.slice() }
  }

  /** Whether something that is done at this point of the search has not been done yet in this tick. */
  isFirstTime(what: string, trail: Trail = this.trail): boolean {
    this.visit.done ??= new Set()
    const { done } = this.visit
    return done.size < done.add(what + keyOfTrail(trail)).size
  }

  hasDone(what: string): boolean {
    return this.visit.done?.has(what + keyOfTrail(this.trail)) ?? false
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
