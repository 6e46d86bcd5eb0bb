import type { SyntaxNode } from '@lezer/common'
import { type Report, replaceWith } from '../../diagnostic'
import type { Span } from '../../text'
import { EXAMPLES } from '../components'
import type { BehaviorFile } from '../syntax'
import { brokenSections, parse } from '../tree'
import { HEADS, LABELS, START } from '../vocabulary'

const HEAD_ADVICE: Record<string, string | undefined> = {
  TypesHead: 'List the types by name, as in "Types: visitor, steward ."',
  StatesHead: 'List the states by name, as in "States: #calm, #scared ."',
  ActionHead: 'An action starts like "Action (visitor):", with one type.',
}

const NEW_DECLARATION =
  'A declaration starts with Types, States, Location, Selector, Event, Action or Parameter, and a colon.'

/** Reports where the parser lost its way: once for each component, since later errors there follow from the first. */
export function checkSyntaxErrors(text: string, file: BehaviorFile, report: Report): void {
  for (const section of brokenSections(text)) checkSection(text, section, file, report)
}

function checkSection(text: string, section: Span, file: BehaviorFile, report: Report): void {
  /** The head, label or full stop that the present stretch of text started with. */
  let opener = ''
  let previous: Span | undefined
  let pending: { opener: string; previous: Span | undefined; stray: Span | undefined } | undefined
  let reported = false
  const flush = (): void => {
    if (pending) reportError(text, file, report, adviceAfter(pending.opener), pending.stray, pending.previous)
    reported ||= pending !== undefined
    pending = undefined
  }
  parse(text).iterate({
    ...section,
    enter({ type, node }) {
      // What only touches the section belongs to its neighbour.
      if (
        node.from < node.to
          ? node.to === section.from || node.from === section.to
          : node.from === section.from && node.from > 0
      )
        return false
      if (type.isSkipped && !type.isError) return false
      if (type.isError) {
        if (!reported) pending ??= { opener, previous, stray: undefined }
        if (pending && node.to > node.from) pending.stray ??= firstWordOf(node)
        return false
      }
      if (node.firstChild || node.from === node.to || type.isTop) return true
      const opens = type.name in HEADS || type.name in LABELS || type.name === 'UnknownLabel' || type.name === 'Stop'
      // Where the parser supplied a missing part to get past a word, that word is what did not fit.
      if (pending && !opens) pending.stray ??= { from: node.from, to: node.to }
      flush()
      if (opens) {
        opener = type.name
        reported = opener === 'UnknownLabel'
      }
      previous = { from: node.from, to: node.to }
      return false
    },
  })
  flush()
}

function firstWordOf(error: SyntaxNode): Span {
  const first = error.firstChild
  return first?.from === error.from
    ? { from: first.from, to: first.to }
    : { from: error.from, to: first?.from ?? error.to }
}

function adviceAfter(opener: string): string {
  const examples = EXAMPLES[LABELS[opener]?.[0]]
  if (examples) return `Write it like ${examples}.`
  if (opener === '' || opener === 'Stop') return NEW_DECLARATION
  return HEAD_ADVICE[opener] ?? 'Each part of a declaration starts with its label and a colon.'
}

function reportError(
  text: string,
  file: BehaviorFile,
  report: Report,
  advice: string,
  stray?: Span,
  previous?: Span,
): void {
  if (!stray) {
    const at = previous ?? { from: 0, to: 0 }
    report.error(at, `Something is missing after "${text.slice(at.from, at.to)}". ${advice}`)
    return
  }
  const word = text.slice(stray.from, stray.to).trim()
  const signed = withSign(word, file)
  // An event that is a whole test needs its status too.
  const isAlone =
    previous && text[previous.from] === ':' && /^\s*(\.|\p{L}+\s*:|$)/u.test(text.slice(stray.to, stray.to + 200))
  const meant = signed?.startsWith('!') && isAlone ? `${signed} is occurring` : signed
  const commaAt = text[stray.from] === ',' ? stray.from : stray.from - 1
  if (meant) report.error(stray, `This name needs its sign: write ${meant}.`, { fix: replaceWith(stray, meant) })
  else if (/^\d,\d/.test(text.slice(Math.max(0, commaAt - 1), commaAt + 2))) {
    const comma = { from: commaAt, to: commaAt + 1 }
    report.error(comma, 'Write decimals with a point, not a comma.', { fix: replaceWith(comma, '.') })
  } else report.error(stray, `"${word.slice(0, 40)}" does not fit here. ${advice}`)
}

/** The word with the sign of the location, event or state that it names, if it names one. */
function withSign(word: string, file: BehaviorFile): string | undefined {
  const bare = word.replace(/^[!@#$]/, '')
  const key = bare.toLowerCase()
  const signs = [
    file.locations.some(({ name }) => name?.key === key) && '@',
    (key === START || file.events.some(({ name }) => name?.key === key)) && '!',
    file.parameters.some(({ name }) => name?.key === key) && '$',
    file.states.some((name) => name.key === key) && '#',
  ].filter((sign) => sign !== false)
  return signs.length > 0 && !signs.includes(word[0]) ? signs[0] + bare : undefined
}
