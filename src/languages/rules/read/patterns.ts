// A fact as a clause names it: where it is, when, and what is in its slots.
import type { SyntaxNode } from '@lezer/common'
import { replaceWith } from '../../diagnostic'
import { childrenOf, spanOf } from '../../tree'
import { type Lag, NOW } from '../runtime/lags'
import type { Address, FactPattern, Name, Role, SlotPart } from '../syntax'
import { kindHeldBy, LAGS, LAGS_WITHOUT_TICKS, lagCalled, SLOT_OPERATORS } from '../vocabulary'
import { readOperand } from './operands'
import { itemsIn, type Reader } from './reader'

export function readAddress(node: SyntaxNode, reader: Reader, role: Role, declares = false): Address {
  if (node.name !== 'Address') {
    const name = node.name === 'Operator' ? undefined : reader.nameOf(node)
    if (node.name === 'Typed') {
      const colon = node.getChild(':') ?? node
      reader.fail(node, 'Two colons go between a class and a name, as in global::alarm.', replaceWith(colon, '::'))
    }
    if (!name) reader.fail(node, `The name of ${role === 'output' ? 'an' : 'a'} ${role} goes here.`)
    return { ...spanOf(node), home: undefined, instance: undefined, name: reader.mark(name, role, { declares }) }
  }
  const parts = childrenOf(node)
  const colons = parts.findIndex(({ name }) => name === '::')
  const home = reader.mark(reader.nameOf(parts[0]) as Name, 'class')
  if (colons === 2) reader.fail(parts[1], 'The name of an agent, or a variable, goes after @.')
  const name = colons < 0 ? undefined : reader.nameOf(parts[colons + 1])
  if (!name) reader.fail(node, `The name of the ${role} goes after ::.`)
  const instance = colons === 3 ? readOperand(parts[2], reader) : undefined
  return { ...spanOf(node), home, instance, name: reader.mark(name, role, { declares }) }
}

/** Whether some items begin with a lag mode, and not with a fact of the same name. */
export function startsWithLag([first, second]: readonly SyntaxNode[], reader: Reader): boolean {
  const word = reader.word(first) ?? ''
  if (second === undefined) return false
  if (LAGS_WITHOUT_TICKS.includes(word)) return true
  const holdsFact =
    second.name === 'Form' &&
    itemsIn(second)
      .slice(1)
      .every(({ name }) => name === 'Form')
  if (word === 'recent' && holdsFact) {
    reader.fail(
      first,
      'The DRAMS manual reserves recent, and gives it no meaning. Use latest or lagAfter.',
      replaceWith(first, 'latest'),
    )
  }
  return LAGS.has(word) && (second.name !== 'Form' || holdsFact)
}

/** The fact that some items name, with or without a lag mode: `last (fact …)`, or else `(fact …)`. */
export function readLagged(items: SyntaxNode[], around: SyntaxNode, reader: Reader): FactPattern {
  let lag: Lag = NOW
  if (startsWithLag(items, reader)) {
    const word = items.shift() as SyntaxNode
    const { text } = reader.keyword(word)
    lag = lagCalled(text, LAGS_WITHOUT_TICKS.includes(text) ? 0 : reader.takeNumber(items, word))
    if (lag.mode.startsWith('lag') && lag.ticks < 0)
      reader.fail(word, `${text} looks back, so its number cannot be negative.`)
  }
  const form = items.shift()
  if (form?.name !== 'Form')
    reader.fail(form ?? around, 'A fact goes here, in brackets of its own, as in (alarm (level ?n)).')
  reader.finish(items, '(last (fact (slot value)))')
  const inner = itemsIn(form)
  return lag === NOW && startsWithLag(inner, reader) ? readLagged(inner, form, reader) : readPattern(form, reader, lag)
}

export function readPattern(form: SyntaxNode, reader: Reader, lag: Lag = NOW, role: Role = 'fact'): FactPattern {
  const [head, ...rest] = itemsIn(form)
  if (!head)
    reader.fail(
      form,
      `These brackets are empty. Write the name of ${role === 'fact' ? 'a fact' : 'an output'} in them, or remove them.`,
    )
  if (head.name === 'Form') reader.fail(form, 'There is one pair of brackets too many here. Remove the outer one.')
  const address = readAddress(head, reader, role)
  return { ...spanOf(form), address, lag, slots: readSlots(rest, address.name.text, reader) }
}

export function readSlots(given: readonly SyntaxNode[], within: string, reader: Reader): SlotPart[] {
  const items = [...given]
  const slots: SlotPart[] = []
  for (let item = items.shift(); item; item = items.shift()) {
    if (item.name === '|') slots.push(readPair(item, items, within, reader))
    else if (item.name === 'Form') slots.push(readSlot(item, within, reader))
    else reader.fail(item, `Each slot of ${within} goes in brackets with its value, as in (${within} (slot value)).`)
  }
  return slots
}

function takeOperator(items: SyntaxNode[], reader: Reader): Name | undefined {
  if (items[0]?.name !== 'Operator') return undefined
  const operator = reader.keyword(items.shift() as SyntaxNode)
  if (!SLOT_OPERATORS.has(operator.text))
    reader.fail(operator, 'Two equals signs compare.', replaceWith(operator, '=='))
  return operator
}

function readSlot(form: SyntaxNode, within: string, reader: Reader): SlotPart {
  const items = itemsIn(form)
  const operator = takeOperator(items, reader)
  const [first, second, ...rest] = items
  const slot = reader.nameOf(first)
  if (!slot) reader.fail(first ?? form, 'The name of a slot goes here, as in (level 2) or (> level 2).')
  reader.mark(slot, 'slot', { within })
  if (!second) reader.fail(form, `The slot ${slot.text} needs a value or a ?variable after it.`)
  if (second.name === 'Operator') {
    const at = { from: first.from, to: second.to }
    reader.fail(
      at,
      'The comparison goes before the name of the slot.',
      replaceWith(at, `${reader.source(second)} ${reader.source(first)}`),
    )
  }
  const value: SlotPart['value'] =
    reader.word(second) === '*'
      ? { kind: 'wildcard', ...spanOf(second) }
      : readOperand(second, reader, kindHeldBy(within, slot.text))
  reader.finish(rest, `(${slot.text} value), with quotes round several words and [ ] round several values`)
  return { ...spanOf(form), operator, slot, value }
}

/** `|< one other|`, which compares two slots of one fact. */
function readPair(bar: SyntaxNode, items: SyntaxNode[], within: string, reader: Reader): SlotPart {
  const operator = takeOperator(items, reader)
  const [first, second, end] = items.splice(0, 3)
  const [slot, other] = [reader.nameOf(first), reader.nameOf(second)]
  if (!slot || !other || end?.name !== '|')
    reader.fail(bar, 'Two slots are compared between bars, as in |< paid owed|.')
  for (const name of [slot, other]) reader.mark(name, 'slot', { within })
  return { from: bar.from, to: end.to, operator, slot, value: { kind: 'slot', ...other } }
}
