// The order of evaluation, from the data-rule dependency graph. The order of the text plays no part in it.
import type { Reading, Rule, Template, Unit } from '../model'
import { looksBack } from '../runtime/lags'
import { componentsOf, type Graph, levelsOf } from './graph'

/** The facts that a rule may change within the tick in which it fires. */
function changedAtOnce(rule: Rule, templates: readonly Template[]): Template[] {
  const written = rule.writings.flatMap(({ template, deferment }) => (deferment ? [] : template))
  return rule.traits.has('kills') ? [...written, ...templates.filter(({ isSurveyed }) => isSurveyed)] : written
}

/** The nodes are the units, then the templates, then the outputs: a `write` waits for what is sampled. */
function graphOf(
  units: readonly Unit[],
  templates: readonly Template[],
  counts: (reading: Reading, unit: number) => boolean,
): number[][] {
  const graph: number[][] = [...units, ...templates].map(() => [])
  const outputs = new Map<string, number>()
  const nodeOf = (output: string): number =>
    outputs.get(output) ?? (outputs.set(output, graph.push([]) - 1).get(output) as number)
  for (const [node, { rules }] of units.entries()) {
    for (const rule of rules) {
      for (const { index } of changedAtOnce(rule, templates)) graph[node].push(units.length + index)
      for (const reading of rule.readings) {
        if (!looksBack(reading.lag) && counts(reading, node)) graph[units.length + reading.template.index].push(node)
      }
      for (const output of rule.samples) graph[node].push(nodeOf(output))
      for (const output of rule.writes) graph[nodeOf(output)].push(node)
    }
  }
  return graph
}

function withinCircles(graph: Graph, component: readonly number[]): Graph {
  return graph.map((successors, node) => successors.filter((successor) => component[successor] === component[node]))
}

/**
 * A unit comes after all that feed it. Within a circle that cannot be, so there the rules that only retrieve come first
 * and run until they have nothing new; those that count facts of the circle or look for none wait, each for its feeders.
 */
export function rankUnits(units: readonly Unit[], templates: readonly Template[]): void {
  const graph = graphOf(units, templates, () => true)
  const component = componentsOf(graph)
  const levels = levelsOf(graph, component, units.length)
  const waits = withinCircles(
    graphOf(units, templates, ({ isPlain }, unit) => !isPlain || units[unit].rules.length > 1),
    component,
  )
  const turns = levelsOf(waits, componentsOf(waits), units.length)
  const waiting = new Set(waits.slice(units.length).flat())
  const circling = withinCircles(graph, component)
  for (const [node, unit] of units.entries()) {
    unit.rank = levels[node] * 2 * graph.length + (waiting.has(node) ? 1 + turns[node] : 0)
    unit.circle = circling[node].length > 0 ? component[node] : undefined
  }
}
