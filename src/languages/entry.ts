import type { Language } from './service'

/** The little that is known of a language before it is loaded. Its file imports nothing else of that language. */
export interface LanguageEntry {
  readonly id: string
  readonly title: string
  /** What its files answer. */
  readonly question: string
  /** The endings of its files' names, with the dot. New files get the first. */
  readonly extensions: readonly [string, ...string[]]
  /** What a new file is called before its ending. */
  readonly stem: string
  /** Whether a text, perhaps a faulty one, looks like this language. */
  recognises(text: string): boolean
  /** Whether a text seems to put people on the plan. */
  placesPeople?(text: string): boolean
  load(): Promise<Language>
}

export function isFileOf({ extensions }: LanguageEntry, fileName: string): boolean {
  return extensions.some((extension) => fileName.toLowerCase().endsWith(extension))
}
