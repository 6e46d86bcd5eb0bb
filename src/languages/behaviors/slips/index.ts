// A parser that meets `wait 5 seconds` can only say that it is lost, often several times. So the sections that have
// errors are searched for well-known slips, and the text is checked again as if those were mended.

import type { Diagnostic, Fix } from '../../diagnostic'
import { isError } from '../../diagnostic'
import { applyEdits, type Span, type TextEdit } from '../../text'
import { sectionsOf, withoutComments } from '../sections'
import { habitsIn } from './habits'
import type { Slip } from './slip'
import { headlessTypes, missingHeads, spacedNames, unpairedParentheses } from './structure'

/** A text with more wrong than this is no beginner's script, and searching it would hold up typing. */
const MOST = { sections: 10, characters: 2000, slips: 50 }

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
  for (const find of [missingHeads, headlessTypes, spacedNames, habitsIn, unpairedParentheses]) {
    for (const slip of sections.flatMap((section) => find(bare, section))) {
      const losesComment = slip.edits.some(({ from, to }) => text.slice(from, to) !== bare.slice(from, to))
      const clashes = slips.some(({ edits }) => edits.some((edit) => slip.edits.some((own) => overlap(own, edit))))
      if (!losesComment && !clashes && slips.length < MOST.slips) slips.push(slip)
    }
  }
  return slips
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
