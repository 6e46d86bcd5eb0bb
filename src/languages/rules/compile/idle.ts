// Warnings about parts of a model that can never do anything.
import { nameKey } from '../../../scenario/names'
import { suggestion } from '../../suggestion'
import { type AgentClass, labelOf, type Model, type Rule } from '../model'
import { fileOf } from '../read'
import type { Declarations } from './declarations'
import type { Source } from './source'

export function checkIdleParts(
  model: Model,
  rules: readonly Rule[],
  declarations: Declarations,
  sources: readonly Source[],
): void {
  const byName = new Map(sources.map((source) => [source.name, source]))
  const asserted = new Set(
    [...model.facts, ...rules.flatMap(({ writings }) => writings.filter(({ manner }) => manner === 'assert'))].map(
      ({ template }) => template,
    ),
  )
  for (const template of model.templates) {
    const { at, readings } = template
    if (!at || asserted.has(template) || readings.length === 0) continue
    byName
      .get(at.file)
      ?.warning(
        at,
        `Nothing asserts or inserts ${labelOf(template)}, so the rule ${readings[0].rule.label} will never find it.`,
      )
  }
  const [sampled, written] = [
    new Set(rules.flatMap(({ samples }) => [...samples])),
    new Set(rules.flatMap(({ writes }) => [...writes])),
  ]
  for (const { name, at, facets } of model.writers) {
    if (!at || !facets || !sampled.has(name) || written.has(name)) continue
    byName
      .get(at.file)
      ?.warning(at, `Values are sampled for ${name}, but never written. Add (write (${name})) to a rule.`)
  }
  const creates = rules.some(({ traits }) => traits.has('creates'))
  for (const { instance, home, at } of creates ? [] : model.facts) {
    const stem = /^(.*)-\d+$/.exec(instance ?? '')?.[1] ?? ''
    if (instance === undefined || model.classes.has(nameKey(stem))) continue
    const usual =
      home.lineage.includes(model.pedestrian) && declarations.surroundings.hasPlan ? 'Pedestrian' : home.name
    byName
      .get(at.file)
      ?.warning(
        at,
        `No agent will be called ${instance}. Agents that no rule creates are called ${usual}-1, ${usual}-2 and so on.`,
      )
  }
  if (declarations.surroundings.hasPlan) checkClassesHaveAgents(model, rules, declarations, sources)
}

/** In a scenario, an agent is a pedestrian or is created by a rule. */
function checkClassesHaveAgents(
  model: Model,
  rules: readonly Rule[],
  { classes }: Declarations,
  sources: readonly Source[],
): void {
  const births = rules.flatMap((rule) => rule.births)
  if (births.includes(undefined)) return
  const walkers = [...classes.all.values()].filter(({ lineage }) => lineage.includes(model.pedestrian))
  const peopled = new Set([model.global, ...walkers, ...(births as AgentClass[])].flatMap(({ lineage }) => lineage))
  const names = [...peopled].map(({ name }) => name)
  for (const source of sources) {
    for (const mark of fileOf(source.text).marks) {
      const named = mark.role === 'class' ? classes.called(mark.text) : undefined
      if (!named || peopled.has(named)) continue
      peopled.add(named)
      const { advice, fix } = suggestion(mark, names)
      const otherwise = ` Make it a type of people in a behavior, or have a rule do (create ${mark.text} "name").`
      source.warning(mark, `No agent is of the class ${mark.text}.${advice || otherwise}`, fix)
    }
  }
}
