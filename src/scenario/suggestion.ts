import { distance } from 'fastest-levenshtein'

/** The candidate that a word is most likely a misspelling of, if any is close. Case is ignored. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase()
  let least = typed.length <= 2 ? 1 : typed.length <= 4 ? 2 : 3
  let best: string | undefined
  for (const candidate of candidates) {
    const meant = candidate.toLowerCase()
    if (Math.abs(meant.length - typed.length) >= least) continue
    const slips = isOneSwapApart(typed, meant) ? 1 : distance(typed, meant)
    if (slips < least) {
      least = slips
      best = candidate
    }
  }
  return best
}

function isOneSwapApart(one: string, other: string): boolean {
  let at = 0
  while (at < one.length && one[at] === other[at]) at++
  return at + 1 < one.length && one.slice(0, at) + one[at + 1] + one[at] + one.slice(at + 2) === other
}

/** "a, b or c". */
export function listed(items: readonly string[], conjunction: 'and' | 'or'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`
}
