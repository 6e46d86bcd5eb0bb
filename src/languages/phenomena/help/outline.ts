import type { OutlineEntry } from '../../service'
import type { Span } from '../../text'
import { foldsIn } from '../../tree'
import { readingOf } from '../read'
import type { Compound } from '../syntax'
import { parse } from '../tree'

const HEADINGS = { event: 'Event', state: 'State', dynamic: 'Dynamic' }

export function outline(text: string): OutlineEntry[] {
  const { inputs, definitions, clauses } = readingOf(text)
  const entry = (heading: string, { at, head }: { at: Span; head: Compound }): OutlineEntry => ({
    ...at,
    heading,
    name: text.slice(head.at.from, head.at.to).replace(/\s+/g, ' '),
  })
  return [
    ...inputs.map((input) => entry('Input', input)),
    ...definitions.map((definition) => entry(HEADINGS[definition.kind], definition)),
    ...clauses.map((clause) => entry(clause.body ? 'Clause' : 'Fact', clause)),
  ].sort((a, b) => a.from - b.from)
}

/** Statements and comments of several lines. */
export function folds(text: string): Span[] {
  return foldsIn(parse(text), text, ['Definition', 'Clause', 'BlockComment'])
}
