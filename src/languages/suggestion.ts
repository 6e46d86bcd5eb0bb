// What an unknown name was meant to be.
import { closest } from '../scenario/suggestion'
import { type Fix, replaceWith } from './diagnostic'
import type { Span } from './text'

/** Comparing a longer word, or with more names, would hold up typing. */
const LONGEST_WORD = 100
const MOST_CANDIDATES = 2000

/** The known name that a word is likeliest a misspelling of, if any is close. */
export function likeliest(word: string, known: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined
  const candidates: string[] = []
  for (const name of known) if (candidates.push(name) === MOST_CANDIDATES) break
  return closest(word, candidates)
}

/** " Did you mean …?" and its fix, or else no advice. `spelt` gives a name as it has to be typed. */
export function suggestion(
  name: Span & { readonly text: string },
  known: Iterable<string>,
  spelt = (meant: string): string => meant,
): { advice: string; fix?: Fix } {
  const meant = likeliest(name.text, known)
  if (meant === undefined) return { advice: '' }
  return { advice: ` Did you mean ${spelt(meant)}?`, fix: replaceWith(name, spelt(meant)) }
}
