import type { SyntaxNode } from '@lezer/common'
import { closest } from '../../../scenario/suggestion'
import { replaceWith } from '../../diagnostic'
import { suggestion } from '../../suggestion'
import { spanOf } from '../../tree'
import { NOW } from '../runtime/lags'
import type { Clause, ClauseBody, Name, Operand } from '../syntax'
import { ACTIONS, COMPOSITES, EFFECTS, exampleOf, kindTakenBy, LAGS, OPERATIONS, type Word } from '../vocabulary'
import { markVariable, readOperand, readVariable, VARIABLE_IN_TEXT, variableAt } from './operands'
import { readLagged, readPattern, startsWithLag } from './patterns'
import { itemsIn, type Reader } from './reader'

export type Side = 'condition' | 'action'

export const ACCUMULATORS = ['avg', 'count', 'list', 'max', 'min', 'set', 'sum']

/** How many values each operation takes, at least and at most. The others take one. */
const ARITIES: readonly (readonly [least: number, most: number, names: string])[] = [
  [0, 0, 'genuuid halt'],
  [0, Infinity, 'listCreate setCreate'],
  [1, 2, 'avg count max min sum'],
  [2, 2, '== != < <= > >= list set nth member listRemove contains setRemove union intersect create kill'],
]

function arityOf(word: string): readonly [number, number, string?] {
  return ARITIES.find(([, , names]) => names.split(' ').includes(word)) ?? [1, 1]
}

/** A clause that cannot be read is reported and left out. */
export function readClauses(items: readonly SyntaxNode[], side: Side, reader: Reader): Clause[] {
  return items.flatMap((item) => reader.attempt(() => readClause(item, side, reader)))
}

function readClause(node: SyntaxNode, side: Side, reader: Reader): Clause {
  const form = node.name === 'Binding' ? node.getChild('Form') : node
  const result = node.name === 'Binding' && node.firstChild ? readVariable(node.firstChild, reader) : undefined
  if (!form) reader.fail(node, 'A clause in brackets goes after <-, as in ?n <- (is 5).')
  if (form.name !== 'Form') {
    const advice = node.name === 'Variable' ? ` To give it a value, write ${reader.source(node)} <- (…).` : ''
    reader.fail(
      node,
      `Every ${side} goes in brackets, as in ${side === 'action' ? '(print "hello")' : '(alarm (level ?n))'}.${advice}`,
    )
  }
  if (result && side === 'action')
    reader.fail(result, 'Variables get their values before the =>. Move this clause there.')
  if (result?.path.length)
    reader.fail(result, 'A slot of a fact cannot be changed. Retract the fact, and assert a new one.')
  const body = side === 'action' ? readAction(form, reader) : readCondition(form, reader)
  if (result) noteFactHeld(result.name.text, body, reader)
  return { ...spanOf(node), ...body, result }
}

function noteFactHeld(variable: string, body: ClauseBody, reader: Reader): void {
  const [from] = body.kind === 'operation' ? body.operands : []
  const fact =
    'pattern' in body
      ? body.pattern.address.name.text
      : from?.kind === 'variable' && reader.factsHeld.get(from.name.text)
  if (fact) reader.factsHeld.set(variable, fact)
}

function readCondition(form: SyntaxNode, reader: Reader): ClauseBody {
  const all = itemsIn(form)
  const [head, ...items] = all
  const word = reader.word(head) ?? ''
  if (startsWithLag(all, reader)) return { kind: 'retrieve', pattern: readLagged(all, form, reader) }
  if (COMPOSITES.has(word)) return readComposite(reader.keyword(head), items, form, reader)
  // A fact may have the name of an operation. Its slots tell it apart: each is in brackets, and begins with a name.
  const isSlot = (item: SyntaxNode): boolean =>
    item.name === 'Form' && !/Variable|List/.test(itemsIn(item)[0]?.name ?? '')
  const isFact =
    head?.name !== 'Operator' && (items.length === 0 ? arityOf(word)[0] > 0 : isSlot(items[0]) || items[0].name === '|')
  if (!isFact && EFFECTS.has(word)) return readEffect(reader.keyword(head), items, form, reader)
  if (!isFact && OPERATIONS.has(word)) return readOperation(reader.keyword(head), items, form, reader)
  if (word === 'assert' || word === 'retract')
    reader.fail(head, `${word} is an action. Put => before it, or move it after the =>.`)
  if (head?.name === 'Operator') {
    if (word === '=') reader.fail(head, 'Two equals signs compare.', replaceWith(head, '=='))
    reader.fail(
      head,
      `${word} tests a slot of a fact, as in (fact (${word} slot [0, 10])). For a variable, use < and >.`,
    )
  }
  if (head?.name === 'Variable' || head?.name === 'Formula') {
    reader.fail(form, 'A clause begins with what it does, as in (> ?n 3) or (is {?n > 3}).')
  }
  const meant =
    word && !isFact && closest(word, [...OPERATIONS.keys(), ...EFFECTS.keys(), ...COMPOSITES.keys(), ...LAGS.keys()])
  if (meant)
    reader.fail(head, `"${word}" is not a word of the language. Did you mean ${meant}?`, replaceWith(head, meant))
  return { kind: 'retrieve', pattern: readPattern(form, reader) }
}

function readComposite(head: Name, items: SyntaxNode[], form: SyntaxNode, reader: Reader): ClauseBody {
  const kind = head.text as 'query' | 'and' | 'or' | 'xor' | 'not' | 'exists'
  if (kind === 'query') return { kind, pattern: readLagged(items, form, reader) }
  if (kind === 'and' || kind === 'or' || kind === 'xor')
    return { kind, clauses: readClauses(items, 'condition', reader) }
  if (startsWithLag(items, reader)) {
    const pattern = readLagged(items, form, reader)
    return { kind, clauses: [{ ...spanOf(pattern), kind: 'retrieve', pattern, result: undefined }] }
  }
  if (items.length !== 1)
    reader.fail(head, `${kind} takes one clause. Join several with (and …), as in (${kind} (and (a) (b))).`)
  return { kind, clauses: readClauses(items, 'condition', reader) }
}

function readOperation(name: Name, given: SyntaxNode[], form: SyntaxNode, reader: Reader): ClauseBody {
  const { text } = name
  const isAccumulator = ACCUMULATORS.includes(text)
  const items = isAccumulator && given.length === 1 && given[0].name === 'Form' ? itemsIn(given[0]) : given
  const operands = items.map((item) => readOperand(item, reader))
  const [least, most] = arityOf(text)
  if (operands.length < least || operands.length > most) {
    const wanted =
      most === 0 ? 'no value' : `${least === most ? '' : 'one or '}${most === 1 ? 'one value' : 'two values'}`
    const example = exampleOf((OPERATIONS.get(text) ?? EFFECTS.get(text)) as Word)
    reader.fail(
      form,
      `${text} takes ${wanted}, as in ${example}.${text === 'is' ? ' Arithmetic goes within { }.' : ''}`,
    )
  }
  const [first, second] = items.map((item) => reader.nameOf(item))
  const [facts] = operands
  if (isAccumulator && second) {
    reader.mark(second, 'slot', {
      within: facts.kind === 'variable' ? reader.factsHeld.get(facts.name.text) : undefined,
    })
  }
  if (first && text === 'components') reader.mark(first, 'datatype')
  if (first && (text === 'create' || text === 'kill')) reader.mark(first, 'class')
  return { kind: 'operation', name, operands }
}

function readEffect(head: Name, items: SyntaxNode[], form: SyntaxNode, reader: Reader): ClauseBody {
  if (head.text === 'print') {
    const prio = items.length > 1 ? reader.takes(items, 'prio') : undefined
    const priority = prio ? reader.takeNumber(items, prio) : 0
    const message = items[0]?.name === 'Variable' ? items[0] : reader.nameOf(items[0])
    if (!message || items.length > 1)
      reader.fail(form, 'print takes one text, with any variables within it, as in (print "?who has left").')
    const text = reader.source(message)
    for (const { 0: typed, index } of text.matchAll(VARIABLE_IN_TEXT))
      markVariable(variableAt(message.from + index, typed), reader)
    return { kind: 'print', priority, message: { ...spanOf(message), text } }
  }
  if (head.text !== 'call') return readOperation(head, items, form, reader)
  const name = reader.nameOf(items.shift())
  if (!name) reader.fail(form, 'call needs the name of what to do, as in (call goTo("hall")).')
  const values = items.length === 1 && items[0].name === 'Form' ? itemsIn(items[0]) : items
  const operands = values.map((item) => readOperand(item, reader, kindTakenBy(name.text)))
  return { kind: 'call', name: reader.mark(name, 'method'), operands }
}

function readAction(form: SyntaxNode, reader: Reader): ClauseBody {
  const [head, ...items] = itemsIn(form)
  const word = reader.word(head) ?? ''
  if (EFFECTS.has(word)) return readEffect(reader.keyword(head), items, form, reader)
  if (!ACTIONS.has(word)) {
    const isTest = OPERATIONS.has(word) || COMPOSITES.has(word) || LAGS.has(word)
    if (isTest) reader.fail(head, `${word} is a condition. Move this clause before the =>.`)
    const { advice, fix } = suggestion({ ...spanOf(head ?? form), text: word }, [...ACTIONS.keys(), ...EFFECTS.keys()])
    const assertion = { title: 'Assert it', edits: [{ ...spanOf(form), insert: `(assert ${reader.source(form)})` }] }
    reader.fail(
      head ?? form,
      `This is not an action.${advice || ' To add a fact, write (assert (fact …)).'}`,
      fix ?? assertion,
    )
  }
  const kind = reader.keyword(head).text as 'assert' | 'retract' | 'sample' | 'write'
  const example = exampleOf(ACTIONS.get(kind) as Word)
  let isPermanent = false
  let deferment: Operand | undefined
  while ((kind === 'assert' || kind === 'retract') && items[0]?.name === 'Word') {
    const [next] = items
    if (kind === 'assert' && reader.takes(items, 'permanent')) isPermanent = true
    else if (reader.takes(items, 'deferredBy')) {
      if (items.length < 2) reader.fail(next, 'deferredBy needs a number of ticks after it, and then the fact.')
      deferment = readOperand(items.shift() as SyntaxNode, reader)
    } else {
      const { advice, fix } = suggestion(
        reader.nameOf(next) as Name,
        kind === 'assert' ? ['permanent', 'deferredBy'] : ['deferredBy'],
      )
      reader.fail(
        next,
        `${reader.source(next)} does not belong here.${advice || ` The fact goes in brackets of its own, as in ${example}.`}`,
        fix,
      )
    }
  }
  const target = items.shift()
  if (target?.name !== 'Form' && !(kind === 'retract' && target?.name === 'Variable')) {
    reader.fail(target ?? form, `${kind} is written as in ${example}.`)
  }
  reader.finish(items, example)
  if (target.name === 'Variable') return { kind: 'retract held', deferment, fact: readVariable(target, reader) }
  if (kind === 'sample' || kind === 'write') return { kind, pattern: readPattern(target, reader, NOW, 'output') }
  return { kind, isPermanent, deferment, pattern: readPattern(target, reader) }
}
