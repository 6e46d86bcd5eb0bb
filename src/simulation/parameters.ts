// The parameters of a scenario's scripts, which sliders and `--set` change by rewriting the text.
import { languageOf } from '../languages'
import type { DeclaredParameter } from '../languages/service'
import { applyEdits } from '../languages/text'
import { InputError } from '../scenario/input-error'
import { nameKey } from '../scenario/names'
import type { Scenario } from '../scenario/scenario'

/** Parameters of one name in several files are one parameter, described as the first has it. */
export function parametersOf({ scripts }: Pick<Scenario, 'scripts'>): DeclaredParameter[] {
  const all = scripts.flatMap(({ name, text }) => languageOf(name)?.parameters?.list(text) ?? [])
  return all.filter(({ name }, index) => all.findIndex((other) => nameKey(other.name) === nameKey(name)) === index)
}

export function findParameter(scenario: Scenario, name: string): DeclaredParameter | undefined {
  return parametersOf(scenario).find((parameter) => nameKey(parameter.name) === nameKey(name.replace(/^\$/, '')))
}

export function withParameter(
  scenario: Scenario,
  { name, min = -1e9, max = 1e9 }: DeclaredParameter,
  value: number,
): Scenario {
  if (!(value >= min && value <= max)) throw new InputError(`${name} must be a number from ${min} to ${max}.`)
  const scripts = scenario.scripts.map((script) => {
    const edits = languageOf(script.name)?.parameters?.set(script.text, name, value) ?? []
    return edits.length > 0 ? { ...script, text: applyEdits(script.text, edits) } : script
  })
  return { ...scenario, scripts }
}
