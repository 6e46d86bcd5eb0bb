// One message for a statement that the parser could not take as it is.
import type { SyntaxNode } from '@lezer/common'
import { LIMITS } from '../../../scenario/limits'
import { closest } from '../../../scenario/suggestion'
import { type Fix, insertAt, removal, replaceWith } from '../../diagnostic'
import { lineEnd, type Span } from '../../text'
import { firstErrorIn, leavesOf, spanOf } from '../../tree'
import { quoted } from '../logic/values'
import { MOST_IN_A_ROW, TOO_DEEP } from '../read-terms'
import { KINDS } from '../syntax'
import { isComment, LONGEST_STATEMENT, type Statement } from '../tree'
import { OPERATOR_WORDS } from '../vocabulary'

export interface Slip {
  readonly at: Span
  readonly message: string
  readonly fix?: Fix
}

/** A statement's tokens, and those on either side of the place where the parser first stumbled. */
interface Stumble {
  readonly text: string
  readonly tokens: readonly SyntaxNode[]
  readonly before: SyntaxNode | undefined
  readonly after: SyntaxNode | undefined
  typed(span: Span | undefined): string
}

/** Beyond this the parser gives up on operators in a row, which is no fault of any one of them. */
const MOST_TOKENS = 2000

const HEADINGS = KINDS.map((kind) => `${kind}_phenomenon`)

const OTHER_WORDS = new Map([
  ['intersect', 'intersection'],
  ['while', 'intersection'],
  ['during', 'in'],
  ['until', '~>'],
  ['then', 'before'],
  ['except', 'complement'],
  ['without', 'complement'],
  ['minus', 'complement'],
  ['where', 'aand'],
  ['if', 'aand'],
])

export function syntaxErrorIn({ nodes, from, to }: Statement, text: string): Slip {
  const tokens = nodes.flatMap(leavesOf).filter((token) => !isComment(token))
  const errorAt = (firstErrorIn(nodes[0]) ?? nodes[1] ?? nodes[0]).from
  const stumble: Stumble = {
    text,
    tokens,
    before: tokens.findLast(({ to }) => to <= errorAt),
    after: tokens.find(({ to }) => to > errorAt),
    typed: (span) => (span ? text.slice(span.from, span.to) : ''),
  }
  const isTooLong = tokens.length > MOST_TOKENS || to - from > 0.9 * LONGEST_STATEMENT
  const message = `This statement is too long to be read: the limit is ${MOST_IN_A_ROW} operators in a row, and 20,000 characters. Split it up.`
  const slip =
    tooDeep(stumble) ??
    (isTooLong ? { at: tokens[0] ?? nodes[0], message } : undefined) ??
    opening(stumble) ??
    stray(stumble) ??
    brackets(stumble) ??
    unexpected(stumble)
  return slip ? { ...slip, at: spanOf(slip.at) } : { at: { from, to: from + 1 }, message: TOO_DEEP }
}

function tooDeep({ tokens, typed }: Stumble): Slip | undefined {
  let depth = 0
  const at = tokens.find((token) => {
    const mark = typed(token)
    depth += mark === '(' || mark === '[' ? 1 : mark === ')' || mark === ']' ? -1 : 0
    return depth > LIMITS.nesting
  })
  return at && { at, message: TOO_DEEP }
}

/** Faults in `state_phenomenon name(P) :=`. */
function opening({ tokens, typed, before, after, text }: Stumble): Slip | undefined {
  const [first, second] = tokens
  const becomes = tokens.find((token) => typed(token) === ':=')
  if (typed(first) === '//') {
    return { at: first, message: 'A comment starts with % in this file.', fix: replaceWith(first, '%') }
  }
  if (first && first.name !== 'Heading') {
    const meant = closest(typed(first), HEADINGS) ?? HEADINGS.find((known) => known.startsWith(`${typed(first)}_`))
    const message = 'A definition starts with event_phenomenon, state_phenomenon or dynamic_phenomenon.'
    if (meant && second?.name !== '(') return { at: first, message, fix: replaceWith(first, meant) }
    return becomes && becomes === after ? { at: first, message } : undefined
  }
  if (first && second?.name !== 'Name') {
    const name = typed(second).replace(/^./, (initial) => initial.toLowerCase())
    const fix = second?.name === 'Variable' ? replaceWith(second, name) : undefined
    return { at: second ?? first, message: `Put a name after ${typed(first)}, starting with a small letter.`, fix }
  }
  if (!before || becomes || (before !== second && typed(before) !== ')')) return undefined
  const message = 'Put := between the name and the formula.'
  const sign = after && /^(:-|==?|:)/.exec(text.slice(after.from, after.from + 2))
  if (!sign) return { at: before, message, fix: insertAt(before.to, ' :=', 'Add :=') }
  const at = { from: after.from, to: after.from + sign[0].length }
  return { at, message, fix: replaceWith(at, ':=') }
}

/** Characters and words that have no place where they are. */
function stray({ before, after, typed, text, tokens }: Stumble): Slip | undefined {
  if (!after) return undefined
  const word = typed(after)
  if (after.type.isError) {
    const at = { from: after.from, to: Math.min(after.to, after.from + 20) }
    if (/^['"‘’“”]/.test(word)) return { at, message: 'This quotation mark is never closed. Add one after the name.' }
    return { at, message: `"${typed(at)}" means nothing in this file. Remove it.` }
  }
  if (before?.name === 'Number' && /^(s|secs?|seconds?|min|minutes?|m)$/.test(word)) {
    const factor = word.startsWith('mi') ? 60 : 1
    const fix = replaceWith({ from: before.from, to: after.to }, String(factor * Number(typed(before))))
    return { at: after, message: 'Numbers have no unit here. Times are in seconds.', fix }
  }
  if (typed(before) === 'not') {
    return { at: before as Span, message: 'Write tnot for "does not occur".', fix: replaceWith(before as Span, 'tnot') }
  }
  const next = tokens[tokens.indexOf(after) + 1]
  if (before?.name === 'Name' && /^(Name|Variable|Number)$/.test(after.name) && /^[,)]$/.test(typed(next))) {
    const at = { from: before.from, to: after.to }
    const message = 'Put a comma between arguments, or quotes around a name of several words.'
    return { at, message, fix: lineEnd(text, at.from) < at.to ? undefined : replaceWith(at, quoted(typed(at))) }
  }
  if (!before || !endsTerm(before) || !/^(Name|Variable)$/.test(after.name)) return undefined
  const meant = OTHER_WORDS.get(word.toLowerCase()) ?? (next?.from !== after.to && closest(word, OPERATOR_WORDS))
  return meant && meant !== word
    ? { at: after, message: `"${word}" is no operator. Did you mean ${meant}?`, fix: replaceWith(after, meant) }
    : undefined
}

function brackets({ tokens, typed, after }: Stumble): Slip | undefined {
  const open: SyntaxNode[] = []
  for (const token of tokens) {
    const mark = typed(token)
    if (mark === '(' || mark === '[') open.push(token)
    else if ((mark === ')' || mark === ']') && !open.pop()) {
      const fix = removal(token, 'Remove the bracket')
      return { at: token, message: 'This bracket closes nothing. Remove it, or open it.', fix }
    }
  }
  const at = open.at(-1)
  if (!at) return undefined
  const closing = typed(at) === '(' ? ')' : ']'
  const last = tokens[tokens.length - 1]
  const place = typed(after) === ':=' ? tokens[tokens.indexOf(after as SyntaxNode) - 1].to : undefined
  const fix = insertAt(place ?? (last.name === 'Stop' ? last.from : last.to), closing, `Add ${closing}`)
  return { at, message: `This bracket is never closed. Add a ${closing}.`, fix }
}

function unexpected({ before, after, typed, text }: Stumble): Slip | undefined {
  if (!before) return after && { at: after, message: `A statement cannot start with "${typed(after)}". Remove it.` }
  if (!endsTerm(before)) {
    return { at: before, message: `Something is missing after "${typed(before)}". Add a phenomenon or a value.` }
  }
  if (!after || (after.name === 'Name' && lineEnd(text, before.to) < after.from)) {
    return {
      at: before,
      message: 'A full stop is missing after this.',
      fix: insertAt(before.to, '.', 'Add a full stop'),
    }
  }
  if (/^(Name|Variable|Number|Quoted|Tnot|\()$/.test(after.name)) {
    const message = `Something is missing before "${typed(after)}". Add an operator, such as and or intersection, or a comma.`
    return { at: after, message }
  }
  return { at: after, message: `"${typed(after)}" cannot stand here. Remove it.` }
}

export function endsTerm({ name }: { readonly name: string }): boolean {
  return /^(Name|Variable|Number|Quoted|SignedName|Cut|\)|\])$/.test(name)
}
