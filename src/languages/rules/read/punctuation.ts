// Brackets, quotes and stray signs. Where one of these is wrong, nothing else in its definition is reported.
import type { SyntaxNode } from '@lezer/common'
import { insertAt, removal, replaceWith } from '../../diagnostic'
import { lineStart } from '../../text'
import { childrenOf, enclosing, isUnclosedComment, leavesOf } from '../../tree'
import { isClosed, itemsIn, type Reader } from './reader'

const CLOSERS: Readonly<Record<string, string | undefined>> = { Form: ')', List: ']', Formula: '}' }

/** The parser gives up on an expression of more characters than this if it goes on and on. */
const LONG = 2000

export function isOpen(node: SyntaxNode): boolean {
  const closer = CLOSERS[node.name]
  return closer !== undefined && !node.lastChild?.name.endsWith(closer)
}

/** Reports the likeliest first fault of punctuation in a definition, and says whether there is one. */
export function checkPunctuation(definition: SyntaxNode, reader: Reader): boolean {
  const before = reader.faults
  let broken: SyntaxNode | undefined
  definition.cursor().iterate((part) => {
    if (part.name === 'Text') checkQuotes(part.node, reader)
    else if (part.name === 'BlockComment') checkComment(part.node, reader)
    else if (part.name === 'Stray' || part.name === 'Loose') reportStray(part.node, reader)
    else if (part.type.isError) broken ??= part.node
  })
  if (broken && reader.faults === before) reportBroken(broken, definition, reader)
  return reader.faults > before
}

export function checkComment(comment: SyntaxNode, reader: Reader): void {
  if (!isUnclosedComment(comment, reader.text)) return
  const at = { from: comment.from, to: comment.from + 2 }
  reader.error(at, 'This comment is never closed, so all that follows is ignored. End it with */.')
}

function checkQuotes(node: SyntaxNode, reader: Reader): void {
  const typed = reader.source(node)
  if (isClosed(typed)) return
  let end = typed.length
  while (end > 1 && ')]} \t'.includes(typed[end - 1])) end--
  reader.error(
    node,
    'This text has no closing quote on its line. Add one.',
    insertAt(node.from + end, '"', 'Add the quote'),
  )
}

export function reportStray(node: SyntaxNode, reader: Reader): void {
  const typed = reader.source(node)
  const remove = removal(node, `Remove ${typed}`)
  if (typed.startsWith(';')) {
    const signs = { from: node.from, to: node.from + (/^;+/.exec(typed)?.[0].length ?? 1) }
    reader.error(signs, 'A comment begins with // here.', replaceWith(signs, '//'))
  } else if (typed === '…' || typed.startsWith('..')) {
    reader.error(node, 'These dots stand for something that is left out. Write it, or remove them.', remove)
  } else if (/^['‘’]/.test(typed)) reader.error(node, 'Text goes between double quotes, as in "north door".')
  else if (typed === '<-') reader.error(node, 'A variable goes before <-, as in ?n <- (count ?list).')
  else if (typed === '::') reader.error(node, 'A class or global goes before ::, as in global::alarm.')
  else if (typed === '?') reader.error(node, 'A variable needs a name straight after its ?, as in ?who.')
  else if (typed === '@' || typed === '!') {
    reader.error(node, `Locations and events are written without their signs here. Remove the ${typed}.`, remove)
  } else reader.error(node, `${typed.slice(0, 20)} has no meaning here. Remove it, or put it within a "text".`, remove)
}

function reportBroken(error: SyntaxNode, definition: SyntaxNode, reader: Reader): void {
  const formula = enclosing(error, 'Formula')
  const holder = error.parent ?? definition
  const skipped = reader.source(error).trim()
  const goesOn = /^[^{\n]*\}/.test(reader.text.slice(error.from, error.from + 1000))
  if (formula && (goesOn || holder.name !== 'Formula')) {
    reportInFormula(error, formula, reader)
  } else if (holder.name === 'Address') {
    reader.error(
      holder,
      'Two colons and the name of a fact go after the agent, as in Pedestrian@?who::told. A location is written without @.',
    )
  } else if (skipped !== '' && holder.name === 'Form') {
    reader.error(error, `This ${skipped[0]} closes nothing. Remove it, or add its opening bracket.`)
  } else reportOpen(holder.name === 'Form' ? whereOpen(definition, reader) : [holder, lastOf(holder, error)], reader)
}

function lastOf(holder: SyntaxNode, error: SyntaxNode): SyntaxNode {
  return childrenOf(holder).findLast(({ to }) => to <= error.from) ?? holder
}

function reportOpen([node, last]: readonly [SyntaxNode, SyntaxNode], reader: Reader): void {
  const closer = CLOSERS[node.name] ?? ')'
  const opening = { from: node.from, to: Math.min(itemsIn(node)[0]?.to ?? node.to, node.from + 30) }
  const end = leavesOf(last).findLast(({ type }) => !type.isSkipped)?.to ?? last.to
  const message = `This ${reader.text[node.from]} is never closed. Add its ${closer}.`
  reader.error(opening, message, insertAt(end, closer, `Add the ${closer}`))
}

/**
 * The parser misses a bracket only at the end of the file. The layout tells better: a form should have ended before a
 * line that is indented no more than it is, and before an arrow or a binding that cannot be its own.
 */
function whereOpen(definition: SyntaxNode, reader: Reader): [SyntaxNode, SyntaxNode] {
  const { text } = reader
  const indentation = (offset: number): number =>
    /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0].length ?? 0
  let found: [SyntaxNode, SyntaxNode] | undefined
  let foundAt = Infinity
  const search = (form: SyntaxNode): void => {
    const head = reader.word(itemsIn(form)[0]) ?? ''
    const isRule = head === 'defrule' || head === 'execrule'
    let last = form.firstChild as SyntaxNode
    for (const item of itemsIn(form)) {
      if (item.from > foundAt) return
      const startsLine = text.slice(last.to, item.from).includes('\n')
      const isOutdented = startsLine && indentation(item.from) <= indentation(form.from)
      const isDefinition =
        item.name === 'Form' && /^(def|insertfact|execrule)/.test(reader.word(itemsIn(item)[0]) ?? '')
      const isOut =
        form === definition || isRule ? isDefinition && !'+*'.includes(head) : isOutdented || item.name === 'Arrow'
      if (isOut) {
        found = [form, last]
        foundAt = item.from
        return
      }
      const inner = item.name === 'Binding' ? item.lastChild : item
      if (inner?.name === 'Form') search(inner)
      last = item
    }
  }
  search(definition)
  return found ?? [definition, itemsIn(definition).at(-1) ?? definition]
}

function reportInFormula(error: SyntaxNode, formula: SyntaxNode, reader: Reader): void {
  const rest = reader.text.slice(error.from, error.from + 1000).trimStart()
  const at = error.to > error.from ? error : { from: Math.max(formula.from, error.from - 1), to: error.from + 1 }
  if (/\bnew\s|->|;/.test(reader.source(formula).replace(/"[^"]*"/g, ''))) {
    reader.error(
      formula,
      'This is Java code, which Footfall does not run. An expression has arithmetic, comparisons and the listed functions.',
    )
  } else if (error.from - formula.from > LONG) {
    reader.error(at, 'This expression is too long or nested too deep. Split it, with ?x <- (is {…}).')
  } else if (rest.startsWith('^') || rest.startsWith('**')) reader.error(at, 'Write a power as pow(?x, 2).')
  else if (/^=[^=]/.test(rest)) reader.error(at, 'Two equals signs compare values: ?a == ?b.')
  else if (/^(and|or)\b/.test(rest)) reader.error(at, 'Within { }, write && for and, and || for or.')
  else reader.error(at, 'This expression cannot be read here. Check for a missing value, operator or bracket.')
}
