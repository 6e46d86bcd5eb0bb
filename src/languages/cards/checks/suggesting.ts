import { type Fix, replaceWith } from '../../diagnostic'
import { likeliest } from '../../suggestion'
import type { Name } from '../match/syntax'

/** The end of a message about an unknown name, and the fixes: the name that was probably meant, and then `remedy`. */
export function suggestion(
  name: Name,
  known: readonly string[],
  advice: string,
  remedy?: Fix,
): [advice: string, extras: { fix?: Fix; otherFix?: Fix }] {
  const meant = likeliest(name.text, known)
  if (meant === undefined) return [advice, { fix: remedy }]
  return [`Did you mean "${meant}"?`, { fix: replaceWith(name, meant), otherFix: remedy }]
}
