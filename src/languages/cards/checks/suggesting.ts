import { closest } from '../../../scenario/suggestion'
import { type Fix, replaceWith } from '../../diagnostic'
import type { Name } from '../match/syntax'

/** Looking for near misses among very many names would hold up typing. */
const MOST_CANDIDATES = 300

/** The end of a message about an unknown name, and the fixes: the name that was probably meant, and then `remedy`. */
export function suggestion(
  name: Name,
  known: readonly string[],
  advice: string,
  remedy?: Fix,
): [advice: string, extras: { fix?: Fix; otherFix?: Fix }] {
  const meant = name.text.length < 100 ? closest(name.text, known.slice(0, MOST_CANDIDATES)) : undefined
  if (meant === undefined) return [advice, { fix: remedy }]
  return [`Did you mean "${meant}"?`, { fix: replaceWith(name, meant), otherFix: remedy }]
}
