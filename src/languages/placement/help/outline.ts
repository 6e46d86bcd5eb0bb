import type { OutlineEntry } from '../../service'
import { lineEnd, type Span } from '../../text'
import { expressionsOf } from '../checks/analysis'
import { type Block, blocksOf, fileOf } from '../read'
import { allIn, type Statement } from '../syntax'
import { parse } from '../tree'

const HEADINGS = {
  assignment: 'Name',
  expression: 'Text',
  param: 'Parameter',
  require: 'Requirement',
  for: 'Loop',
  if: 'Choice',
  class: 'Class',
}

export function outline(text: string): OutlineEntry[] {
  return fileOf(text).statements.flatMap((statement) => {
    const [heading, name] = titleOf(statement)
    return heading === HEADINGS.expression ? [] : { from: statement.from, to: statement.to, heading, name }
  })
}

/** A line that makes something goes by the class of that. */
function titleOf(statement: Statement): [heading: string, name: string] {
  if (statement.is === 'param') return [HEADINGS.param, statement.bindings.map(({ name }) => name.text).join(', ')]
  if (statement.is === 'class') return [HEADINGS.class, statement.name.text]
  const creation = expressionsOf(statement)
    .flatMap((whole) => [...allIn(whole)])
    .find((part) => part.is === 'new')
  const name = statement.is === 'assignment' ? statement.name : creation?.variable
  return [creation?.className.text ?? HEADINGS[statement.is], name?.text ?? '']
}

/** Loops, classes and lines that go on over several. */
export function folds(text: string): Span[] {
  const within = (blocks: readonly Block[]): Span[] =>
    blocks.flatMap(({ from, to, inner }) => (lineEnd(text, from) < to ? [{ from, to }, ...within(inner)] : []))
  return within(blocksOf(parse(text).lines))
}
