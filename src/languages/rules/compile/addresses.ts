// Which fact a name means, and in whose fact bases.
import { insertAt } from '../../diagnostic'
import { suggestion } from '../../suggestion'
import { type AgentClass, labelOf, type Template } from '../model'
import type { Agent } from '../runtime/agent'
import { COST } from '../runtime/costs'
import type { Evaluation } from '../runtime/evaluation'
import { itemsOf, printed } from '../runtime/value'
import type { Address, FactPattern } from '../syntax'
import { typeOfValue } from '../types'
import type { Declarations } from './declarations'
import type { Scope } from './scope'
import type { Source } from './source'

export interface Place {
  readonly template: Template
  readonly home: AgentClass
  /** The agent's own fact base, the global one, those of the agents that are named, or those of a whole class. */
  readonly reach: 'own' | 'global' | 'named' | 'class'
  bases(evaluation: Evaluation): Iterable<Agent>
}

/** The template that an address means for a class. If there is none, it says so, and what may have been meant. */
export function findTemplate(
  { address, slots }: Pick<FactPattern, 'address' | 'slots'>,
  home: AgentClass,
  declarations: Declarations,
  source: Source,
): Template | undefined {
  const { name } = address
  const template = declarations.templateOf(home, name.text)
  if (template || source.isSwamped) return template
  const { global, pedestrian } = declarations.classes
  const walkers = declarations.templateOf(pedestrian, name.text)
  if (walkers && declarations.takesForWalkers(home, name, source)) return walkers
  const other = declarations.byName.get(name.text)?.at(-1)
  const lacks = `${home === global ? 'The global fact base' : home.name} has no fact called ${name.text}.`
  if (other?.home === pedestrian && other.source && home !== global) {
    const heir = `(defclass ${home.name} extends Pedestrian)`
    source.error(
      name,
      `${lacks} Only pedestrians sense it. Make ${home.name} a type of people in a behavior, or add ${heir}.`,
      insertAt(0, `${heir}\n`, `Add ${heir}`),
    )
  } else if (other) {
    const fix = {
      title: `Change to ${labelOf(other)}`,
      edits: [{ from: address.from, to: address.to, insert: labelOf(other) }],
    }
    source.error(name, `${lacks} Did you mean ${labelOf(other)}?`, fix)
  } else {
    const { advice, fix } = suggestion(
      name,
      declarations.byName.size > 2000 ? [] : declarations.templatesOf(home).map((one) => one.name),
    )
    const declared = slots.map(
      ({ slot, value }) => ` (${slot.text}:${value.kind === 'constant' ? typeOfValue(value.value).name : 'Object'})`,
    )
    const around = source.definitions.find(({ to }) => to >= name.to)
    const text = `(deftemplate ${home.name}::${source.text.slice(name.from, name.to)}${[...new Set(declared)].join('')})`
    const start = source.text.lastIndexOf('\n\n', around?.from ?? 0)
    const isBetween = start >= 0 && !source.definitions.some(({ from, to }) => from < start && start < to)
    const declare = insertAt(
      isBetween ? start + 2 : (around?.from ?? 0),
      `${text}\n\n`,
      `Declare the fact ${name.text}`,
    )
    source.report.error(
      name,
      `${lacks}${advice || ' Declare it with deftemplate.'}`,
      fix ? { fix, otherFix: declare } : { fix: declare },
    )
  }
  return undefined
}

export function checkNoGlobalInstance(
  { instance }: Address,
  home: AgentClass,
  declarations: Declarations,
  source: Source,
): void {
  if (instance && home === declarations.classes.global)
    source.error(instance, 'There is only one global fact base. Remove the @ and this name.')
}

/** With `isSurvey`, the instance is a variable that is about to get its value, so the whole class is meant. */
export function compilePlace(pattern: FactPattern, scope: Scope, isSurvey = false): Place | undefined {
  const { address } = pattern
  const { declarations, rule } = scope
  const { global } = declarations.classes
  const isWorldly = address.name.text === '$TIME$' || address.name.text === '$AGENT$'
  const home = address.home ? declarations.classes.called(address.home.text) : isWorldly ? global : rule.home
  checkNoGlobalInstance(address, home, declarations, scope.file)
  const instance = address.instance && !isSurvey ? scope.term(address.instance) : undefined
  const template = findTemplate(pattern, home, declarations, scope.file)
  if (!template) return undefined
  if (home === global) return { template, home, reach: 'global', bases: ({ run }) => [run.global] }
  if (!address.home) return { template, home, reach: 'own', bases: ({ agent }) => [agent] }
  if (!instance) return { template, home, reach: 'class', bases: ({ run }) => run.population.of(home) }
  if (instance.type.kind === 'fact')
    scope.error(
      instance.at,
      `The name of an agent goes here, and this is a fact. Write ${scope.source(instance.at)}.name.`,
    )
  return {
    template,
    home,
    reach: 'named',
    bases(evaluation): Iterable<Agent> {
      const { population, budget } = evaluation.run
      const given = instance.get(evaluation)
      const names = itemsOf(given)
      if (!names) {
        const agent = population.find(printed(given), home)
        return agent ? [agent] : []
      }
      budget.spend(COST.search * names.length)
      return new Set(names.flatMap((name) => population.find(printed(name), home) ?? []))
    },
  }
}
