// The fact bases of a run, as plain data for the page.
import type { Agent } from '../runtime/agent'
import type { Fact } from '../runtime/fact'
import type { RuleRun } from '../runtime/run'
import { brief } from '../runtime/value'

export interface FactFilter {
  /** The name of a class, or none for all. */
  readonly home?: string
  /** The number of an agent's pedestrian, from 0, or its name. */
  readonly agent?: number | string
  /** Words that must all be in a fact or in the name of its holder. */
  readonly words: string
}

export interface FactRow {
  readonly id: number
  readonly holder: string
  /** The holder's pedestrian, or `NONE`. */
  readonly body: number
  readonly name: string
  readonly slots: readonly (readonly [name: string, value: string])[]
  readonly stamp: number
  readonly owner: string
  /** Earlier and retracted facts are kept only while some rule can look back at them. */
  readonly standing: 'permanent' | 'this tick' | 'earlier' | 'retracted'
}

export interface FactList {
  readonly rows: readonly FactRow[]
  /** How many match, which may be more. */
  readonly total: number
}

const MOST_ROWS = 200

export function rowOf(fact: Fact, now: number): FactRow {
  const { id, base, template, values, stamp, owner, isPermanent, until } = fact
  const slots = template.slots.flatMap(({ name }, k): [string, string][] => {
    const value = values[k]
    const isTechnical = template.source === 'engine' && !/name|type|value/.test(name)
    return value === null || isTechnical ? [] : [[name, brief(value, 200)]]
  })
  const standing = until <= now ? 'retracted' : isPermanent ? 'permanent' : stamp === now ? 'this tick' : 'earlier'
  return { id, holder: base.name, body: base.body, name: template.name, slots, stamp, owner: owner.name, standing }
}

/** What the model itself has asserted comes first, then what is sensed, and last what is always there. */
function factsOf(agents: readonly Agent[]): Fact[] {
  const shelves = agents.flatMap((agent) => agent.shelves.flatMap((shelf) => shelf ?? []))
  return [undefined, 'crowd', 'engine'].flatMap((source) =>
    shelves.flatMap(({ template, facts }) => (template.source === source ? facts : [])),
  )
}

export function agentsMatching({ population, model }: RuleRun, { home, agent }: Omit<FactFilter, 'words'>): Agent[] {
  const own = [...model.classes.values()].find(({ name }) => name === home)
  const isMeant = ({ body, name }: Agent): boolean =>
    typeof agent === 'number' ? body === agent : name.toLowerCase() === agent?.toLowerCase()
  return [...(own ? population.of(own) : population.all)].filter((one) => agent === undefined || isMeant(one))
}

export function listFacts(run: RuleRun, filter: FactFilter): FactList {
  const { now } = run.clock
  const words = filter.words.toLowerCase().match(/[^\s()"]+/g) ?? []
  const agents = agentsMatching(run, filter)
  run.sweep(agents)
  const matches = (fact: Fact): boolean => {
    const { holder, name, slots, standing } = rowOf(fact, now)
    const text = `${holder} ${name} ${slots.flat().join(' ')} ${standing}`.toLowerCase()
    return words.every((word) => text.includes(word))
  }
  // Every agent has a $SELF$ and an $AGENT$ fact, which would bury the others.
  const isWanted = ({ template }: Fact): boolean =>
    !/^\$(AGENT|SELF)/.test(template.name) ||
    words.some((word) => word.startsWith('$')) ||
    (template.name === '$SELF$' && agents.length === 1)
  const facts = factsOf(agents).filter((fact) => isWanted(fact) && (words.length === 0 || matches(fact)))
  return { rows: facts.slice(0, MOST_ROWS).map((fact) => rowOf(fact, now)), total: facts.length }
}

export function factNumbered(run: RuleRun, id: number): Fact | undefined {
  for (const { shelves } of run.population.all) {
    for (const shelf of shelves) {
      const fact = shelf?.facts.find((one) => one.id === id)
      if (fact) return fact
    }
  }
  return undefined
}
