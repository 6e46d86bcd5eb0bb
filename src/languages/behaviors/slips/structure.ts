// Slips that take more than a pattern to tell. Each function gets a section, and the whole text, without comments.
import type { Span } from '../../text'
import { PARTS } from '../components'
import { HEADS, LABELS } from '../vocabulary'
import { NAME, pattern, type Slip } from './slip'

const LABEL = pattern`BARE(?!exists)(?<word>NAME)\s*(?:\([^()\n]*\)\s*)?:`
const SPELT = new Map(
  Object.values(LABELS).flatMap((spellings) => spellings.map((spelling) => [spelling.toLowerCase(), spellings[0]])),
)

export interface Label extends Span {
  readonly word: string
}

/** The words before colons, in lower case. */
export function labelsIn(text: string, { from, to }: Span): Label[] {
  return [...text.slice(from, to).matchAll(LABEL)].map(({ index, groups }) => {
    const word = groups?.word ?? ''
    return { from: from + index, to: from + index + word.length, word: word.toLowerCase() }
  })
}

/** The head of the declaration that has just these components. */
function headFor(labels: readonly Label[]): string | undefined {
  const words = labels.map(({ word }) => SPELT.get(word) ?? word)
  return Object.keys(PARTS).find((head) => {
    const { needs, may } = PARTS[head]
    const fits = words.every((word) => needs.includes(word) || may.includes(word))
    return needs.length > 0 && fits && needs.every((need) => words.includes(need))
  })
}

/** All the parts of a declaration stand between two full stops, without its head. */
export function missingHeads(text: string, section: Span): Slip[] {
  const stops = [...text.slice(section.from, section.to).matchAll(/\.(?!\d)/g)].map(({ index }) => section.from + index)
  const stretches = [section.from, ...stops].map((from, k) => labelsIn(text, { from, to: stops[k] ?? section.to }))
  return stretches.flatMap((labels, k): Slip[] => {
    const [first, second] = labels
    if (first?.word === 'type' && !second && text.slice(0, first.from).trim() === '') {
      const message = 'The list of types is headed "Types", with an s.'
      return [{ at: first, message, title: 'Change to Types', edits: [{ ...first, insert: 'Types' }] }]
    }
    const opensStretch = first && text.slice(k > 0 ? stops[k - 1] + 1 : section.from, first.from).trim() === ''
    const head = opensStretch && headFor(labels)
    const before = stretches[k - 1] ?? []
    const followsWhole = before.length === 0 || /^(types?|states)$/.test(before[0].word) || headFor(before.slice(1))
    if (
      !head ||
      !followsWhole ||
      (first.word === 'select' && /^\w+\s*:\s*\w+\s*:/.test(text.slice(first.from, second.to + 9)))
    )
      return []
    const title = head === 'ActionHead' ? 'Action (pedestrian):' : `${HEADS[head][0]}:`
    const message = `These parts need a heading that says what they declare. Put "${title}" before them.`
    return [
      {
        at: first,
        message,
        title: `Add ${title}`,
        edits: [{ from: first.from, to: first.from, insert: `${title}\n  ` }],
      },
    ]
  })
}

/** Bare names stand where the list of types should. */
export function headlessTypes(text: string, { from, to }: Span): Slip[] {
  const list = from === 0 && pattern`^\s*(?!types?\b)(?<word>NAME)(?:\s*,\s*NAME)*\s*\.(?!\d)`.exec(text.slice(0, to))
  if (!list || /\btypes\s*:/i.test(text)) return []
  const start = list[0].search(/\S/)
  const at = { from: start, to: start + (list.groups?.word.length ?? 0) }
  const edits = [{ from: start, to: start, insert: 'Types: ' }]
  return [{ at, message: 'The list of types needs its heading. Put "Types:" before it.', title: 'Add Types:', edits }]
}

const SPACED = pattern`(?<=BAREname\s*:\s{0,9}[@!]?|BAREaction\s*\(\s{0,9})NAME(?: (?!NAME\s*:)[\p{L}\p{N}_-]+(?![\p{L}\p{N}_-])){1,3}(?=\)|LAST)`

/** A name of several words is joined wherever it stands. */
export function spacedNames(text: string, { from, to }: Span): Slip[] {
  return [...text.slice(from, to).matchAll(SPACED)].map(({ 0: name, index }) => {
    const joined = name.replaceAll(' ', '_')
    const uses = text.matchAll(new RegExp(String.raw`(?<![\p{L}\p{N}_-])(?=${NAME})${name}(?![\p{L}\p{N}_-])`, 'giu'))
    return {
      at: { from: from + index, to: from + index + name.length },
      message: `A name is one word. Write ${joined}.`,
      title: `Change to ${joined}`,
      edits: [...uses].map((use) => ({ from: use.index, to: use.index + name.length, insert: joined })),
    }
  })
}

/** A condition has one parenthesis too many or too few. */
export function unpairedParentheses(text: string, section: Span): Slip[] {
  const labels = labelsIn(text, section)
  return labels.flatMap(({ word, to: from }, k): Slip[] => {
    if (!/^(condition|start|end)$/.test(word)) return []
    const [condition] = text.slice(from, labels[k + 1]?.from ?? section.to).split(/\.(?!\d)/)
    const open: number[] = []
    for (const { 0: sign, index } of condition.matchAll(/[()]/g)) {
      const at = { from: from + index, to: from + index + 1 }
      if (sign === '(') open.push(at.from)
      else if (open.pop() === undefined)
        return [
          { at, message: 'This parenthesis was never opened.', title: 'Remove it', edits: [{ ...at, insert: '' }] },
        ]
    }
    if (open.length !== 1) return []
    const end = from + condition.trimEnd().length
    const edits = [{ from: end, to: end, insert: ')' }]
    const at = { from: open[0], to: open[0] + 1 }
    return [{ at, message: 'This parenthesis is never closed.', title: 'Close it at the end', edits }]
  })
}
