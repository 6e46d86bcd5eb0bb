// Whether the rules may yet act through time alone, which decides if a crowd that stands still has stalled.
import type { Model, Rule, Template, Trait } from '../model'
import type { Errand } from '../runtime/agenda'
import type { RuleRun } from '../runtime/run'

/** The rules that have one of some traits, and all that feed them, however indirectly and however late. */
function leadingTo(model: Model, traits: readonly Trait[]): { rules: Set<Rule>; templates: Set<Template> } {
  const rules = new Set(model.rules.filter((rule) => traits.some((trait) => rule.traits.has(trait))))
  const templates = new Set<Template>()
  const writers = model.templates.map((): Rule[] => [])
  for (const rule of model.rules) for (const { template } of rule.writings) writers[template.index].push(rule)
  // A set is iterated over what is added meanwhile too.
  for (const rule of rules) {
    for (const fellow of rule.unit?.rules ?? []) rules.add(fellow)
    for (const { template } of rule.readings) {
      if (templates.size < templates.add(template).size) for (const writer of writers[template.index]) rules.add(writer)
    }
  }
  return { rules, templates }
}

/** Gives a test of whether a rule with one of some traits may still come to fire, were everyone to stand still. */
export function prospectOf(model: Model, traits: readonly Trait[]): (run: RuleRun) => boolean {
  const { rules, templates } = leadingTo(model, traits)
  const matters = (errand: Errand): boolean => {
    if (errand.kind === 'wake') return errand.unit.rules.some((rule) => rules.has(rule))
    return errand.kind === 'assert' ? templates.has(errand.claim.template) : rules.size > 0
  }
  const waits = (rule: Rule, { clock, population }: RuleRun): boolean => {
    if (!rule.unit || population.of(rule.home).size === 0) return false
    const clocks = rule.readings.filter(({ template }) => template === model.builtIn.$TIME$)
    if (clocks.some(({ isPlain, lastTick, lag }) => isPlain && lag.mode === 'now' && lastTick <= clock.now))
      return false
    return (
      clocks.length > 0 ||
      (rule.traits.has('draws') && rule.readings.some(({ template }) => template.source === 'crowd'))
    )
  }
  return (run) => run.clock.ticks === 0 || run.agenda.some(matters) || [...rules].some((rule) => waits(rule, run))
}
