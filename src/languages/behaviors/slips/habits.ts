import type { Span } from '../../text'
import { HEADINGS, PUNCTUATION } from './punctuation'
import { CONDITIONS, RESPONSES } from './sentences'
import type { Slip } from './slip'
import { labelsIn } from './structure'
import { AMOUNTS, NAMES } from './values'

/** Where two match the same words, the earlier counts. */
const HABITS = [...HEADINGS, ...PUNCTUATION, ...RESPONSES, ...AMOUNTS, ...CONDITIONS, ...NAMES]

export function habitsIn(text: string, section: Span): Slip[] {
  const labels = labelsIn(text, section)
  const source = text.slice(section.from, section.to)
  return HABITS.flatMap(({ after, pattern, meant, why, title }) =>
    [...source.matchAll(pattern)].flatMap(({ 0: typed, index, groups, indices }): Slip[] => {
      const from = section.from + index
      if (after && !after.test(labels.findLast((label) => label.to <= from)?.word ?? '')) return []
      const fill = (words: string): string => words.replace(/\$<(\w+)>/g, (_, group) => groups?.[group] ?? '')
      const [start, end] = indices?.groups?.word ?? [index, index + typed.length]
      const shown = fill(meant).replace(/\s+/g, ' ').trim()
      const marked = source.slice(start, end)
      const advice =
        meant === ''
          ? ` Remove "${marked}".`
          : /write/.test(why)
            ? ''
            : ` Write "${shown}"${shown.endsWith('.') ? '' : '.'}`
      return [
        {
          at: { from: section.from + start, to: section.from + end },
          message: fill(why) + (why.includes(`called ${meant}.`) ? '' : advice),
          title: title ?? (meant === '' ? `Remove "${marked}"` : `Change to ${shown}`),
          edits: [
            {
              from,
              to: from + typed.length,
              insert: spaced(fill(meant), source[index - 1], source[index + typed.length]),
            },
          ],
        },
      ]
    }),
  )
}

/** A word that replaces a sign must not run into its neighbours, as it would in `speed>1`. */
function spaced(words: string, before = '', after = ''): string {
  const lead = /^\p{L}/u.test(words) && /[\p{L}\p{N}]/u.test(before) ? ' ' : ''
  return lead + words + (/\p{L}$/u.test(words) && /[\p{L}\p{N}{#@]/u.test(after) ? ' ' : '')
}
