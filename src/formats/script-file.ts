import { entryOf, LANGUAGES } from '../languages'
import type { LanguageEntry } from '../languages/entry'
import type { Importer, Part, Source } from './importer'

/** A script is known by its content; one too faulty for that, by its name, so that its errors can be shown in place. */
function read({ name, text }: Source): Part | undefined {
  const named = text.trim() === '' ? undefined : entryOf(name)
  const language = named ?? LANGUAGES.find((candidate) => candidate.recognises(text))
  if (!language) return undefined
  const fileName = named ? name : withEnding(name.replace(/\.txt$/i, ''), language)
  return { scripts: [{ name: fileName, text }], read: 'a script' }
}

function withEnding(name: string, language: LanguageEntry): string {
  return entryOf(name) === language ? name : name.replace(/\.json$/i, '') + language.extensions[0]
}

export const scriptFile: Importer = {
  kind: `a script (${LANGUAGES.map(({ extensions }) => extensions[0]).join(', ')})`,
  read,
}
