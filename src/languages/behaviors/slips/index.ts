// A parser that meets `wait 5 seconds` can only say that it is lost, often several times. So the sections that have
// errors are searched for well-known slips, and the text is checked again as if those were mended.
import type { Diagnostic, Fix } from '../../diagnostic'
import { applyEdits, type Span, type TextEdit } from '../../text'
import { sectionsOf, withoutComments } from '../sections'
import { HABITS } from './habits'
import type { Slip } from './slip'
import { labelsIn, missingHeads, spacedNames, unpairedParentheses } from './structure'

/** A text with more wrong than this is no beginner's script, and searching it would hold up typing. */
const MOST = { sections: 20, characters: 5000, slips: 50 }

/** The findings of `check` on a text, with those that come from a well-known slip replaced by one that names it. */
export function withSlipsNamed(text: string, check: (text: string) => Diagnostic[], rounds = 2): Diagnostic[] {
  const plain = check(text)
  const errors = plain.filter(isError)
  const slips = errors.length > 0 && rounds > 0 ? slipsIn(text, errors) : []
  if (slips.length === 0) return plain
  const edits = slips.flatMap((slip) => slip.edits).sort((a, b) => a.from - b.from)
  // One slip can hide another: what follows "Then:" is read only once that is "Response:".
  const remaining = withSlipsNamed(applyEdits(text, edits), check, rounds - 1).filter(isError)
  const others = remaining.flatMap((error) => beforeEdits(error, edits) ?? [])
  const explains = others.length < errors.length || slips.some(({ at }) => errors.some((error) => overlap(at, error)))
  return explains ? [...slips.map(asError), ...others].sort((a, b) => a.from - b.from) : plain
}

function isError({ severity }: Diagnostic): boolean {
  return severity === 'error'
}

function overlap(one: Span, other: Span): boolean {
  return one.from < other.to && other.from < one.to
}

function asError({ at: { from, to }, message, title, edits }: Slip): Diagnostic {
  return { from, to, severity: 'error', message, fix: { title, edits } }
}

function slipsIn(text: string, errors: readonly Diagnostic[]): Slip[] {
  const sections = sectionsOf(text)
    .filter(
      ({ from, to }) => to - from < MOST.characters && errors.some((error) => from <= error.from && error.from < to),
    )
    .slice(0, MOST.sections)
  const bare = withoutComments(text)
  const slips: Slip[] = []
  for (const find of [missingHeads, spacedNames, habitsIn, unpairedParentheses]) {
    for (const slip of sections.flatMap((section) => find(bare, section))) {
      const losesComment = slip.edits.some(({ from, to }) => text.slice(from, to) !== bare.slice(from, to))
      const clashes = slips.some(({ edits }) => edits.some((edit) => slip.edits.some((own) => overlap(own, edit))))
      if (!losesComment && !clashes && slips.length < MOST.slips) slips.push(slip)
    }
  }
  return slips
}

function habitsIn(text: string, section: Span): Slip[] {
  const labels = labelsIn(text, section)
  const source = text.slice(section.from, section.to)
  return HABITS.flatMap(({ after, pattern, meant, why }) =>
    [...source.matchAll(pattern)].flatMap(({ 0: typed, index, groups, indices }): Slip[] => {
      const from = section.from + index
      if (after && !after.test(labels.findLast((label) => label.to <= from)?.word ?? '')) return []
      const fill = (words: string): string => words.replace(/\$<(\w+)>/g, (_, group) => groups?.[group] ?? '')
      const [start, end] = indices?.groups?.word ?? [index, index + typed.length]
      const shown = fill(meant).replace(/\s+/g, ' ')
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
          title: meant === '' ? `Remove "${marked}"` : `Change to ${shown.slice(0, 60)}`,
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

/** A finding in the mended text, as one in the text as typed. None if it is about what the mending put in. */
function beforeEdits(found: Diagnostic, edits: readonly TextEdit[]): Diagnostic | undefined {
  const back = <T extends Span>(span: T): T | undefined => {
    let shift = 0
    for (const { from, to, insert } of edits) {
      if (span.to <= from + shift) break
      if (span.from < from + shift + insert.length) return undefined
      shift += insert.length - (to - from)
    }
    return { ...span, from: span.from - shift, to: span.to - shift }
  }
  const backFix = (fix: Fix | undefined): Fix | undefined => {
    const moved = fix?.edits.flatMap((edit) => back(edit) ?? [])
    return fix && moved?.length === fix.edits.length ? { ...fix, edits: moved } : undefined
  }
  const { fix, otherFix, related } = found
  return back({ ...found, fix: backFix(fix), otherFix: backFix(otherFix), related: related && back(related) })
}
