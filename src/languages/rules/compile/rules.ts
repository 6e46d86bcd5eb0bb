import type { Passage } from '../../../engine/script'
import type { AgentClass, InitialFact, Rule } from '../model'
import type { Evaluation } from '../runtime/evaluation'
import { joinLinks } from '../runtime/trace'
import { printed } from '../runtime/value'
import { allClauses, type DefinitionOf, type RuleDefinition } from '../syntax'
import { compileAction, compileValues } from './actions'
import { checkNoGlobalInstance, findTemplate } from './addresses'
import { compileAll } from './conditions'
import type { Declarations } from './declarations'
import { Scope } from './scope'
import type { Source } from './source'

/** Each condition calls the next, so their number is bounded by the stack. */
const MOST_CONDITIONS = 400

function blankRule(name: string, home: AgentClass, at: Passage, links: readonly string[]): Rule {
  return {
    name,
    home,
    label: `${home.name}::${name}`,
    at,
    links,
    readings: [],
    writings: [],
    births: [],
    traits: new Set(),
    samples: new Set(),
    writes: new Set(),
    actions: [],
    registers: 0,
    search: () => false,
    isPlain: false,
    unit: undefined,
  }
}

function arrive(evaluation: Evaluation): boolean {
  evaluation.arrive()
  return false
}

/** It changes nothing of the model, so a rule from the console can be compiled against one that is running. */
export function compileRule(definition: RuleDefinition, declarations: Declarations, source: Source): Rule {
  const { name, conditions, actions, links, isFaulty } = definition
  const rule = blankRule(
    name.text,
    declarations.classes.called(definition.home.text),
    source.passage(definition),
    links,
  )
  if (isFaulty || source.isSwamped) return rule
  if (allClauses(conditions).length > MOST_CONDITIONS) {
    source.error(name, 'This rule has more than 400 conditions, which is the limit. Split it into several.')
    return rule
  }
  const scope = new Scope(declarations, source, rule)
  rule.search = compileAll(conditions, scope)(arrive)
  for (const action of actions) rule.actions.push(compileAction(action, scope))
  // A birth among the conditions adds a fact in the middle of a search.
  rule.isPlain =
    rule.readings.length > 0 && !rule.traits.has('creates') && rule.readings.every(({ isPlain }) => isPlain)
  return rule
}

export function compileFacts(
  definition: DefinitionOf<'insertfact'>,
  declarations: Declarations,
  source: Source,
): InitialFact[] {
  const { address, isPermanent, time, rows, isFaulty } = definition
  const home = declarations.classes.called(address.home.text)
  const template = isFaulty ? undefined : findTemplate({ address, slots: rows[0] ?? [] }, home, declarations, source)
  if (!template) return []
  checkNoGlobalInstance(address, home, declarations, source)
  if (address.instance && address.instance.kind !== 'constant')
    source.error(address.instance, 'The name of the agent goes here, as in Pedestrian@"Pedestrian-1"::fact.')
  const instance = address.instance?.kind === 'constant' ? printed(address.instance.value) : undefined
  const at = source.passage(definition)
  const scope = new Scope(declarations, source, blankRule(template.name, home, at, []))
  return rows.map((slots) => {
    const getters = compileValues({ address, slots }, template, scope)
    return {
      template,
      home,
      instance,
      getters,
      isPermanent,
      time,
      at,
      links: joinLinks(definition.links, template.links),
      rule: scope.rule,
    }
  })
}
