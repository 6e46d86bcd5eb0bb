// The languages, each loaded only once a scenario has a file in it.
import { InputError } from '../scenario/input-error'
import { headcount, type Scenario } from '../scenario/scenario'
import { behaviors } from './behaviors'
import { behaviorsEntry } from './behaviors/entry'
import { cardsEntry } from './cards/entry'
import { isFileOf, type LanguageEntry } from './entry'
import { phenomenaEntry } from './phenomena/entry'
import { placementEntry } from './placement/entry'
import { rulesEntry } from './rules/entry'
import type { Language } from './service'

export const LANGUAGES: readonly LanguageEntry[] = [
  behaviorsEntry,
  placementEntry,
  cardsEntry,
  rulesEntry,
  phenomenaEntry,
]

const loaded = new Map<LanguageEntry, Language>([[behaviorsEntry, behaviors]])

/** The language that a script is in, by the ending of its name. */
export function entryOf(fileName: string): LanguageEntry | undefined {
  return LANGUAGES.find((entry) => isFileOf(entry, fileName))
}

/** The services for a script, whose language must have been loaded. None if its name belongs to no language. */
export function languageOf(fileName: string): Language | undefined {
  const entry = entryOf(fileName)
  if (entry && !loaded.has(entry)) throw new Error(`${entry.title} was used before it was loaded.`)
  return entry && loaded.get(entry)
}

export async function loadLanguage(entry: LanguageEntry): Promise<Language> {
  const language =
    loaded.get(entry) ??
    (await entry.load().catch((cause) => {
      const message = `The ${entry.title} language could not be loaded. Check the connection and reload the page.`
      throw Object.assign(new InputError(message), { cause })
    }))
  loaded.set(entry, language)
  return language
}

/** Must be awaited before scripts are checked or run, wherever they come in: page, worker, command line or test. */
export async function loadLanguages(scripts: readonly { readonly name: string }[]): Promise<void> {
  await Promise.all(scripts.flatMap(({ name }) => entryOf(name) ?? []).map(loadLanguage))
}

/** Then only a run can tell how many there are. */
export function hasPlacedPeople({ scripts }: Scenario): boolean {
  return scripts.some(({ name, text }) => entryOf(name)?.placesPeople?.(text))
}

export function hasPeople(scenario: Scenario): boolean {
  return headcount(scenario) > 0 || hasPlacedPeople(scenario)
}
