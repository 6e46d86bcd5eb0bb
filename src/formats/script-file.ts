import { LANGUAGES, languageOf } from '../languages'
import type { Importer, Part, Source } from './importer'

/** A script is known by its content; one too faulty for that, by its name, so that its errors can be shown in place. */
function read({ name, text }: Source): Part | undefined {
  const named = text.trim() === '' ? undefined : languageOf(name)
  const language = named ?? LANGUAGES.find((candidate) => candidate.recognises(text))
  if (!language) return undefined
  const fileName = named ? name : name.replace(/(\.bhvr)?\.txt$/i, '') + language.extension
  return { scripts: [{ name: fileName, text }], read: 'a script' }
}

export const scriptFile: Importer = { kind: 'a behavior (.bhvr)', read }
