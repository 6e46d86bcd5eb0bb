// From a fact or an output back through the rules and facts that produced it, as plain data for the page.
import type { Passage } from '../../../engine/script'
import { Fact } from '../runtime/fact'
import type { Entry, Origin } from '../runtime/journal'
import { type Firing, firingOf } from '../runtime/trace'
import { type FactRow, rowOf } from './facts'

interface TraceStep {
  /** Indices of the steps that led to this one. */
  readonly causes: readonly number[]
  /** How many more there were, which are not kept. */
  readonly more: number
  readonly at: Passage | undefined
  /** Its own `@link` tags. */
  readonly links: readonly string[]
}

export type TraceNode = TraceStep &
  (
    | { readonly kind: 'rule'; readonly name: string; readonly agent: string; readonly tick: number }
    | { readonly kind: 'fact'; readonly fact: FactRow; readonly source: 'rule' | 'inserted' | 'crowd' | 'engine' }
  )

export interface Trace {
  readonly nodes: readonly TraceNode[]
  /** The first `roots` nodes are where it starts. */
  readonly roots: number
  /** The `@link` tags of all that led to it, also of what is no longer kept. */
  readonly links: readonly string[]
}

const MOST_NODES = 2000

/** Breadth first, so that it is the farthest causes that are left out of a very large trace. */
function traceFrom(starts: readonly (Fact | Firing)[], links: readonly string[], now: number): Trace {
  const places = new Map(starts.map((start, k) => [start, k]))
  const roots = places.size
  const follow = (causes: readonly (Fact | Firing)[], more: number): Pick<TraceStep, 'causes' | 'more'> => {
    for (const cause of causes) if (!places.has(cause) && places.size < MOST_NODES) places.set(cause, places.size)
    const kept = [...new Set(causes.flatMap((cause) => places.get(cause) ?? []))]
    return { causes: kept, more: more + new Set(causes).size - kept.length }
  }
  const nodes: TraceNode[] = []
  // A map is iterated over what is added meanwhile too.
  for (const step of places.keys()) {
    if (step instanceof Fact) {
      const { cause, template } = step
      const firing = firingOf(step)
      const inserted = cause && 'getters' in cause ? cause : undefined
      const source = firing ? 'rule' : inserted ? 'inserted' : (template.source ?? 'rule')
      const { at, links } = inserted ?? template
      nodes.push({ kind: 'fact', fact: rowOf(step, now), source, at, links, ...follow(firing ? [firing] : [], 0) })
    } else {
      const { rule, agent, tick, premises, more } = step
      nodes.push({
        kind: 'rule',
        name: rule.label,
        agent: agent.name,
        tick,
        at: rule.at,
        links: rule.links,
        ...follow(premises, more),
      })
    }
  }
  return { nodes, roots, links }
}

export function traceOfFact(fact: Fact, now: number): Trace {
  return traceFrom([fact], fact.links, now)
}

/** A row of an output goes back to the rule that wrote it, and to those that sampled its values. */
export function traceOfOrigin(origin: Origin | Entry, now: number): Trace {
  const origins = [origin, ...('cells' in origin ? origin.cells.map((cell) => cell.origin) : [])]
  const links = [...new Set(origins.flatMap((one) => one.links))]
  return traceFrom([...new Set(origins.flatMap(({ cause }) => cause ?? []))], links, now)
}
