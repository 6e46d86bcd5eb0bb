// What led to a fact or an output.
import type { Rule } from '../model'
import type { Agent } from './agent'
import type { Trail } from './evaluation'
import { Fact } from './fact'

/** One firing of a rule, with the facts that it matched. */
export interface Firing {
  readonly rule: Rule
  readonly agent: Agent
  readonly tick: number
  readonly premises: readonly Fact[]
  /** How many more facts it matched, which are not kept. */
  readonly more: number
  /** The length of the longest chain of firings that ends in it. */
  readonly depth: number
}

/** Of the facts that a query found, this many are kept. */
const MOST_OF_A_QUERY = 12
/** A counter that is renewed in every tick would otherwise keep the whole run alive. */
const DEEPEST = 150
/** A chain that has grown too long is cut back to about this many firings. */
const AFTER_A_CUT = 30

export function firingOf({ cause }: Pick<Fact, 'cause'>): Firing | undefined {
  return cause && 'premises' in cause ? cause : undefined
}

function deepestOf(facts: readonly Fact[]): number {
  return facts.reduce((deepest, fact) => Math.max(deepest, firingOf(fact)?.depth ?? 0), 0)
}

export function recordFiring(rule: Rule, agent: Agent, tick: number, trail: Trail): Firing {
  const matched: Fact[] = []
  let more = 0
  for (const part of trail) {
    if (part instanceof Fact) matched.push(part)
    else if (typeof part !== 'number') {
      matched.push(...part.slice(0, MOST_OF_A_QUERY))
      more += Math.max(0, part.length - MOST_OF_A_QUERY)
    }
  }
  const isTooDeep = (fact: Fact): boolean => deepestOf([fact]) >= DEEPEST
  const premises = matched.map((fact) => (isTooDeep(fact) ? cutBack(fact, { left: AFTER_A_CUT }) : fact))
  return { rule, agent, tick, premises, more, depth: deepestOf(premises) + 1 }
}

/** A copy of a fact with only the end of its history. The fact itself may be in a snapshot, and stays as it is. */
function cutBack(fact: Fact, allowance: { left: number }): Fact {
  const firing = firingOf(fact)
  if (!firing) return fact
  const premises = allowance.left-- > 0 ? firing.premises.map((premise) => cutBack(premise, allowance)) : []
  const more = firing.more + firing.premises.length - premises.length
  const cause = { ...firing, premises, more, depth: deepestOf(premises) + 1 }
  return new Fact(fact.id, { ...fact, cause }, fact.base, fact.stamp)
}

/** The `@link` tags of both, each once. */
export function joinLinks(links: readonly string[], others: readonly string[]): readonly string[] {
  if (others.length === 0 || others === links) return links
  if (links.length === 0) return others
  const added = others.filter((link) => !links.includes(link))
  return added.length === 0 ? links : [...links, ...added]
}

export function linksAlong(rule: Rule, trail: Trail): readonly string[] {
  let { links } = rule
  for (const part of trail) {
    if (part instanceof Fact) links = joinLinks(links, part.links)
    else if (typeof part !== 'number') for (const fact of part) links = joinLinks(links, fact.links)
  }
  return links
}
