import { entryOf } from '../../languages'
import type { LanguageEntry } from '../../languages/entry'
import { InputError } from '../../scenario/input-error'
import { unusedName } from '../../scenario/names'
import type { Scenario } from '../../scenario/scenario'

/** The new script is the last. */
export function withNewScript(
  scenario: Scenario,
  { stem, extensions: [extension] }: LanguageEntry,
  text: string,
): Scenario {
  const name = unusedName(
    stem,
    scenario.scripts.map((script) => script.name),
    extension,
  )
  return { ...scenario, scripts: [...scenario.scripts, { name, text }] }
}

export function withoutScript(scenario: Scenario, name: string): Scenario {
  return { ...scenario, scripts: scenario.scripts.filter((script) => script.name !== name) }
}

/** What a script is called once it is renamed as typed: it keeps its ending, which says its language. */
export function renamed(name: string, typed: string): string {
  const language = entryOf(name)
  const named = entryOf(typed.trim())
  return !language || named === language ? typed.trim() : typed.trim() + language.extensions[0]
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
