// One error for a line that cannot be read: the likeliest slip, with its fix.
import { closest } from '../../../scenario/suggestion'
import { type Fix, insertAt, type Report, removal, replaceWith } from '../../diagnostic'
import { lineEnd, type Span } from '../../text'
import { firstErrorIn, leavesOf } from '../../tree'
import { CLASSES } from '../classes'
import { opensSpecifier, SPECIFIER_PHRASES, WORD } from '../phrases'
import type { ParsedLine } from '../tree'

/** Where the parser lost its way in a line. */
interface Spot {
  readonly text: string
  readonly line: ParsedLine
  /** Empty for a very long line. */
  readonly code: string
  /** The code up to there, without the space after it, and from there on. */
  readonly before: string
  readonly after: string
  /** The word or sign that is there, or the last one if the line has ended. */
  readonly at: Span
  readonly word: string
}

type Slip = (spot: Spot) => { message: string; at?: Span; fix?: Fix } | undefined

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' }
const TOKEN = new RegExp(`^(?:${WORD.source}|[\\d.]+|\\S)`, 'u')

const PROPERTIES = [...new Set(CLASSES.flatMap(({ defaults }) => [...defaults.keys()]))]

function spanIn({ from }: Span, found: RegExpExecArray): Span {
  return { from: from + found.index, to: from + found.index + found[0].length }
}

export function missingComma(at: Span, phrase: string, end: number): { message: string; at: Span; fix: Fix } {
  return { at, message: `Put a comma before "${phrase}".`, fix: insertAt(end, ',', 'Add the comma') }
}

export function missingNew(at: Span, className: string): { message: string; at: Span; fix: Fix } {
  return { at, message: `To make one, write "new ${className}".`, fix: insertAt(at.from, 'new ', 'Add "new"') }
}

/** The specifier that some words were likely meant to begin with. */
function misspeltSpecifier(words: string, from: number): ReturnType<Slip> {
  const typed = [4, 3, 2, 1].flatMap(
    (count) => new RegExp(`^\\p{L}+(?: +\\p{L}+){${count - 1}}`, 'u').exec(words) ?? [],
  )
  const sameLength = (phrase: string): string[] =>
    SPECIFIER_PHRASES.filter((known) => known.split(' ').length === phrase.split(/ +/).length)
  const [slip] = typed.flatMap((phrase) => {
    const meant = closest(phrase, sameLength(phrase)) ?? (phrase === 'in front of' ? 'ahead of' : undefined)
    return meant ? { phrase, meant } : []
  })
  if (!slip || slip.phrase === slip.meant) return undefined
  const at = { from, to: from + slip.phrase.length }
  return {
    at,
    message: `"${slip.phrase}" is not a specifier. Did you mean ${slip.meant}?`,
    fix: replaceWith(at, slip.meant),
  }
}

const SLIPS: readonly Slip[] = [
  ({ code, line }) => {
    if (!code.startsWith('//')) return undefined
    const at = { from: line.from, to: line.from + 2 }
    return { at, message: 'In a placement, a comment starts with #.', fix: replaceWith(at, '#') }
  },
  ({ word }) =>
    /["'“‘]/.test(word) ? { message: 'This text is never closed. End it with a quotation mark.' } : undefined,
  ({ line: { unclosed, to }, text }) => {
    if (unclosed === undefined) return undefined
    const closer = CLOSERS[text[unclosed]]
    const fix = insertAt(text[to - 1] === ':' ? to - 1 : to, closer, `Add ${closer}`)
    return { at: { from: unclosed, to: unclosed + 1 }, message: `This bracket is never closed. Add a ${closer}.`, fix }
  },
  ({ code }) =>
    code === ''
      ? { message: 'This line has a fault here, or is too long to follow. Split it into several.' }
      : undefined,
  ({ code, after, line }) =>
    /^(for|class|if|elif|else)\b[^:]*$/.test(code) && after === '' && !/^(for \w+|class|if|elif)$|\sin$/.test(code)
      ? { message: 'This line needs a colon at its end.', fix: insertAt(line.to, ':', 'Add the colon') }
      : undefined,
  ({ code, line }) => {
    const [, lead, name, rest] = /^((?:[\w\s]+=|for .*:)?\s*)([A-Z]\w*)\s+(.*)/.exec(code) ?? []
    if (!name || !opensSpecifier(rest)) return undefined
    return missingNew({ from: line.from + lead.length, to: line.from + lead.length + name.length }, name)
  },
  ({ code, line }) => {
    const found =
      /(?<![\w)]\s*)@([\p{L}_][\p{L}\p{N}_-]*)|(?<=\b(?:in|on|of|toward|to)\s+)@([\p{L}_][\p{L}\p{N}_-]*)/u.exec(code)
    if (!found) return undefined
    const at = spanIn(line, found)
    const meant = `location("${found[1] ?? found[2]}")`
    return { at, message: `In a placement, this is written ${meant}.`, fix: replaceWith(at, meant) }
  },
  ({ code, line }) => {
    const found = /(?<=\b(?:at|toward|by)\s+)-?[\d.]+(?:\s*,\s*-?[\d.]+){1,2}(?=\s*(?:,|$))/.exec(code)
    const at = found && spanIn(line, found)
    return at
      ? { at, message: 'A position has round brackets about it.', fix: replaceWith(at, `(${found[0]})`) }
      : undefined
  },
  ({ code, line }) => {
    const found = /(?<=\bwith\s+\w+)\s*[=:]\s*/.exec(code)
    if (!found) return undefined
    const at = spanIn(line, found)
    const fix = { title: 'Remove it', edits: [{ ...at, insert: ' ' }] }
    return { at, message: 'There is no sign between a property and its value.', fix }
  },
  ({ code, line }) => {
    const property = new RegExp(
      `(?<=\\bnew\\s+\\w+(?:\\s+|\\s.*,\\s*))(?:${PROPERTIES.join('|')})(?=\\s+[^\\s,)])`,
      's',
    )
    const found = property.exec(code)
    if (!found) return undefined
    const at = spanIn(line, found)
    return {
      at,
      message: `A property is given by "with ${found[0]} …".`,
      fix: insertAt(at.from, 'with ', 'Add "with"'),
    }
  },
  ({ code, line }) => {
    const found = /(?<=\bfacing\s+(?:directly\s+)?)(?:towards|to)\b/.exec(code)
    const at = found && spanIn(line, found)
    return at ? { at, message: 'This is written "facing toward".', fix: replaceWith(at, 'toward') } : undefined
  },
  ({ code, line, at }) => {
    const starts = [...code.matchAll(/(?:\bnew\s+\w+\s+|,\s*)(?=\p{L})/gu)].map(
      (found) => found.index + found[0].length,
    )
    const start = starts.findLast((offset) => line.from + offset <= at.to + 1)
    return start !== undefined && /\bnew\s/.test(code)
      ? misspeltSpecifier(code.slice(start), line.from + start)
      : undefined
  },
  ({ before, word, at }) =>
    word === ',' && /\bnew\s+\w+$/.test(before)
      ? {
          message: 'There is no comma before the first specifier.',
          fix: removal(at, 'Remove the comma'),
        }
      : undefined,
  ({ before, after, at, word, line }) =>
    /\bnew\s+\w+\s+\S/.test(before) && opensSpecifier(after) && !before.endsWith(',')
      ? missingComma(at, word, line.from + before.length)
      : undefined,
  ({ before, word, at, line }) => {
    if (!/\d$/.test(before)) return undefined
    if (/^degrees?$/.test(word)) return { message: 'Degrees are written "deg".', fix: replaceWith(at, 'deg') }
    const fix = removal({ from: line.from + before.length, to: at.to }, 'Remove the unit')
    return /^(m|met(er|re)s?)$/.test(word)
      ? { message: 'Lengths are in metres, and are written without a unit.', fix }
      : undefined
  },
  ({ code, word, at }) =>
    word === '=' && /^(require|if|elif)\b/.test(code)
      ? { message: 'To compare two things, write ==.', fix: replaceWith(at, '==') }
      : undefined,
  ({ code, before, after }) =>
    /\bnew\s/.test(code) && (after.startsWith(',') || /\bnew\s+\w+$/.test(before)) && after !== ''
      ? { message: 'A specifier should follow here, such as "at", "in", "left of", "facing" or "with".' }
      : undefined,
  ({ before, after }) => {
    const [, phrase] = /\b(beyond|offset\s+along|following)\b(?!.*\b(?:by|for)\b)/s.exec(before) ?? []
    const rest = phrase === 'following' ? 'for' : 'by'
    return phrase && /^(,|$)/.test(after)
      ? { message: `"${phrase}" must go on to say how far, with "${rest}".` }
      : undefined
  },
  ({ after, word }) => ({
    message:
      after === ''
        ? `This line is unfinished: something should follow "${word}".`
        : `"${word}" does not fit here. Look for something missing just before it.`,
  }),
]

export function reportSyntaxError(text: string, line: ParsedLine, report: Report): void {
  const lost = Math.min(Math.max(firstErrorIn(line.node)?.from ?? 0, line.from), line.to)
  const after = text.slice(lost, Math.min(line.to, lost + 200)).trimStart()
  const from = after === '' ? line.to : text.indexOf(after, lost)
  const last = leavesOf(line.node).findLast((leaf) => leaf.to <= line.to) ?? line
  const at = after === '' ? { from: last.from, to: last.to } : { from, to: from + (TOKEN.exec(after)?.[0].length ?? 1) }
  // The patterns are for lines as people write them.
  const isShort = line.to - line.from < 2000
  const before = isShort ? text.slice(line.from, lost).trimEnd() : ''
  const code = isShort ? text.slice(line.from, line.to) : ''
  const word = text.slice(at.from, Math.min(at.to, at.from + 40, lineEnd(text, at.from)))
  const spot = { text, line, code, before, after, at, word }
  for (const slip of SLIPS) {
    const found = slip(spot)
    if (!found) continue
    report.error(found.at ?? at, found.message, found.fix && { fix: found.fix })
    return
  }
}
