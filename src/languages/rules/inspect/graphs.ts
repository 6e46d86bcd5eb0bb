// The dependency graphs of a model, as plain data for the page.
import type { Passage } from '../../../engine/script'
import { componentsOf } from '../compile/graph'
import { labelOf, type Model, type Rule, type Template } from '../model'
import { type Lag, looksBack } from '../runtime/lags'

export interface GraphNode {
  readonly kind: 'rule' | 'fact'
  readonly name: string
  /** The class that it belongs to. */
  readonly home: string
  /** Of a fact: it is there without any rule. */
  readonly isGiven: boolean
  readonly at: Passage | undefined
}

export interface GraphEdge {
  /** Indices into the nodes. */
  readonly from: number
  readonly to: number
  readonly kind: 'retrieve' | 'query' | 'exists' | 'not' | 'assert' | 'retract' | 'feeds'
  readonly label: string
  /** It leads into a later tick. */
  readonly isLater: boolean
  /** The kind of cycle that it is part of, if any. */
  readonly cycle?: 'within a tick' | 'over ticks'
}

export interface DependencyGraph {
  readonly nodes: readonly GraphNode[]
  readonly edges: readonly GraphEdge[]
}

function lagInWords({ mode, ticks }: Lag): string {
  if (mode === 'now') return ''
  if (mode === 'lag' && ticks === 1) return 'last'
  return mode === 'all' || mode === 'latest' ? mode : `${mode} ${ticks}`
}

function ruleNode({ name, home, at }: Rule): GraphNode {
  return { kind: 'rule', name, home: home.name, isGiven: false, at }
}

function withCycles(nodes: readonly GraphNode[], all: readonly GraphEdge[]): DependencyGraph {
  const edges = [...new Map(all.map((edge) => [JSON.stringify(edge), edge])).values()]
  const componentsBy = (some: readonly GraphEdge[]): number[] => {
    const graph = nodes.map((): number[] => [])
    for (const { from, to } of some) graph[from].push(to)
    return componentsOf(graph)
  }
  const [atOnce, ever] = [componentsBy(edges.filter(({ isLater }) => !isLater)), componentsBy(edges)]
  const cycleOf = ({ from, to, isLater }: GraphEdge): GraphEdge['cycle'] =>
    !isLater && atOnce[from] === atOnce[to] ? 'within a tick' : ever[from] === ever[to] ? 'over ticks' : undefined
  return { nodes, edges: edges.map((edge) => ({ ...edge, cycle: cycleOf(edge) })) }
}

/** Facts lead to the rules that read them, and rules to the facts that they assert or retract. */
export function dataGraph({ rules, templates, facts }: Model): DependencyGraph {
  const inserted = new Set(facts.map(({ template }) => template))
  const written = new Set(rules.flatMap(({ writings }) => writings.map(({ template }) => template)))
  const shown = templates.filter(
    (template) => !template.source || template.readings.length > 0 || written.has(template),
  )
  const places = new Map(shown.map((template, k) => [template, rules.length + k]))
  const place = (template: Template): number => places.get(template) ?? 0
  const factNode = (template: Template): GraphNode => ({
    kind: 'fact',
    name: template.name,
    home: template.home?.name ?? 'every agent',
    isGiven: template.source !== undefined || inserted.has(template),
    at: template.at,
  })
  const edges = rules.flatMap(({ readings, writings }, k): GraphEdge[] => [
    ...readings.map(({ template, manner, lag }) => {
      const label = [manner === 'not' ? manner : '', lagInWords(lag)].join(' ').trim()
      return { from: place(template), to: k, kind: manner, label, isLater: looksBack(lag) }
    }),
    ...writings.map(({ template, manner, deferment }) => {
      return {
        from: k,
        to: place(template),
        kind: manner,
        label: deferment === 0 ? '' : `+${deferment ?? '?'}`,
        isLater: Boolean(deferment),
      }
    }),
  ])
  return withCycles([...rules.map(ruleNode), ...shown.map(factNode)], edges)
}

/** No drawing of more could be read, and finding them all takes time by the square of the rules. */
const MOST_EDGES = 20_000

/** A rule leads to those that read what it asserts or retracts. */
export function ruleGraph({ rules }: Model): DependencyGraph {
  const places = new Map(rules.map((rule, k) => [rule, k]))
  const edges = new Map<string, Omit<GraphEdge, 'label'> & { facts: Set<string> }>()
  for (const [from, { writings }] of rules.entries()) {
    for (const { template, deferment } of edges.size < MOST_EDGES ? writings : []) {
      for (const { rule, lag } of template.readings) {
        const [to, isLater] = [places.get(rule) ?? 0, Boolean(deferment) || looksBack(lag)]
        const key = `${from} ${to} ${isLater}`
        const edge = edges.get(key) ?? { from, to, kind: 'feeds', isLater, facts: new Set() }
        edge.facts.add(template.source === 'engine' ? labelOf(template) : template.name)
        edges.set(key, edge)
      }
    }
  }
  return withCycles(
    rules.map(ruleNode),
    [...edges.values()].map(({ facts, ...edge }) => ({ ...edge, label: [...facts].join(', ') })),
  )
}
