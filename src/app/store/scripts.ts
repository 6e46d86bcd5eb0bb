import { languageOf } from '../../languages'
import type { Language } from '../../languages/service'
import { InputError } from '../../scenario/input-error'
import { unusedName } from '../../scenario/names'
import type { Scenario } from '../../scenario/scenario'

/** The new script is the last. */
export function withNewScript(scenario: Scenario, { starter, extension }: Language): Scenario {
  const name = unusedName(
    'behavior',
    scenario.scripts.map((script) => script.name),
    extension,
  )
  return { ...scenario, scripts: [...scenario.scripts, { name, text: starter }] }
}

export function withoutScript(scenario: Scenario, name: string): Scenario {
  return { ...scenario, scripts: scenario.scripts.filter((script) => script.name !== name) }
}

/** What a script is called once it is renamed as typed: it keeps its ending, which says its language. */
export function renamed(name: string, typed: string): string {
  const extension = languageOf(name)?.extension ?? ''
  return languageOf(typed.trim()) ? typed.trim() : typed.trim() + extension
}

export function withScriptRenamed(scenario: Scenario, name: string, newName: string): Scenario {
  if (newName === name) return scenario
  if (scenario.scripts.some((script) => script.name === newName)) {
    throw new InputError(`There is already a file called ${newName}. Choose another name.`)
  }
  return {
    ...scenario,
    scripts: scenario.scripts.map((script) => (script.name === name ? { ...script, name: newName } : script)),
  }
}
