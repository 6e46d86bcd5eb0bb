import { behaviors } from './behaviors'
import type { Language } from './service'

export const LANGUAGES: readonly Language[] = [behaviors]

/** The language that a script is in, by the ending of its name. */
export function languageOf(fileName: string): Language | undefined {
  return LANGUAGES.find((language) => fileName.toLowerCase().endsWith(language.extension))
}
