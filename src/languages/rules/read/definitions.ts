import type { SyntaxNode } from '@lezer/common'
import { insertAt } from '../../diagnostic'
import { suggestion } from '../../suggestion'
import { spanOf } from '../../tree'
import type { Address, Constant, Definition, DefinitionBody, Name, Role, RuleBody, RuleDefinition } from '../syntax'
import { DEFINITIONS, exampleOf, GROUPS, type Word } from '../vocabulary'
import { readClauses } from './clauses'
import { readOperand } from './operands'
import { readAddress, readSlots } from './patterns'
import { itemsIn, type Reader } from './reader'
import { readSlotDeclarations, readWriter } from './writers'

/** The tag that is nearest to a definition, in the comments that stand directly before it. */
function linksOf(form: SyntaxNode, reader: Reader): string[] {
  for (let before = form.prevSibling; before?.name.endsWith('Comment'); before = before.prevSibling) {
    const tag = [
      ...reader
        .source(before)
        .replace(/\*\/$/, '')
        .matchAll(/@link[ \t]*([\p{L}\p{N}_+/=-]+)/gu),
    ].at(-1)
    if (tag) return [tag[1]]
  }
  return []
}

export function readDefinition(form: SyntaxNode, items: readonly SyntaxNode[], reader: Reader): Definition[] {
  const before = reader.faults
  return reader.attempt(() => {
    const body = readBody(form, [...items], reader)
    const to = items.at(-1)?.nextSibling?.name === 'Form' ? (items.at(-1)?.to ?? form.to) : form.to
    return {
      from: form.from,
      to,
      ...body,
      links: linksOf(form, reader),
      isFaulty: reader.isQuiet || reader.faults > before,
    }
  })
}

function readBody(form: SyntaxNode, items: SyntaxNode[], reader: Reader): DefinitionBody {
  const head = items.shift() ?? form
  const word = reader.word(head) ?? ''
  if (!DEFINITIONS.has(word) && !GROUPS.has(word)) {
    const { advice, fix } = suggestion({ ...spanOf(head), text: word }, DEFINITIONS.keys())
    const otherwise =
      ' A file holds deftemplate, insertfact, defrule and the like. If this is part of a rule, that rule has a ) too many.'
    reader.fail(head, `This is not a definition.${advice || otherwise}`, fix)
  }
  reader.keyword(head, 'heading')
  switch (word) {
    case 'defclass':
      return readClass(items, head, reader)
    case 'deftype':
      return readType(items, head, reader)
    case 'deftemplate': {
      const { home, name } = readOwned(items, head, 'fact', true, reader)
      return { kind: word, home, name, slots: readSlotDeclarations(items, name.text, reader) }
    }
    case 'insertfact':
    case 'insertfacts':
      return readFacts(items, head, reader)
    case 'defrule':
    case 'execrule':
      return readRule(word, items, head, reader)
    case 'deflog':
    case 'defoutput':
      return readWriter(word, items, form, reader)
    default:
      return { kind: 'group', mode: word === '+' ? 'xor' : 'and', rules: readGroup(items, head, reader) }
  }
}

function misformed(at: SyntaxNode, head: SyntaxNode, reader: Reader): never {
  const word = reader.source(head)
  return reader.fail(at, `${word} is written as in ${exampleOf(DEFINITIONS.get(word) as Word)}.`)
}

/** `Class::name`, whose class may not be left out. */
function readOwned(
  items: SyntaxNode[],
  head: SyntaxNode,
  role: Role,
  declares: boolean,
  reader: Reader,
): Address & { home: Name } {
  const node = items.shift()
  if (!node || node.name === 'Form') misformed(head, head, reader)
  const address = readAddress(node, reader, role, declares)
  const { home, instance } = address
  if (!home) {
    const message = `Say whose ${role} this is: Pedestrian::${reader.source(node)} for each person, or global::${reader.source(node)} for the world.`
    reader.fail(node, message, insertAt(node.from, 'Pedestrian::', 'Give it to each pedestrian'))
  }
  if (instance && declares)
    reader.fail(
      instance,
      `A ${role === 'fact' ? 'template' : role} belongs to a whole class. Remove the @ and this name.`,
    )
  return { ...address, home }
}

function readClass(items: SyntaxNode[], head: SyntaxNode, reader: Reader): DefinitionBody {
  const name = reader.nameOf(items.shift()) ?? misformed(head, head, reader)
  reader.mark(name, 'class')
  if (items.length > 0 && (!reader.takes(items, 'extends') || items.length === 0))
    misformed(items[0] ?? head, head, reader)
  return {
    kind: 'defclass',
    name,
    parents: items.map((item) => reader.mark(reader.nameOf(item) ?? misformed(item, head, reader), 'class')),
  }
}

function readType([first, list, ...rest]: SyntaxNode[], head: SyntaxNode, reader: Reader): DefinitionBody {
  const name = reader.mark(reader.nameOf(first) ?? misformed(head, head, reader), 'datatype', { declares: true })
  if (list?.name !== 'List' || rest.length > 0 || itemsIn(list).length === 0)
    misformed(rest[0] ?? list ?? head, head, reader)
  const values = itemsIn(list).map((item): Constant => {
    const value = readOperand(item, reader)
    return value.kind === 'constant' && value.value !== null
      ? value
      : reader.fail(item, 'The values of a type are words, texts or numbers.')
  })
  return { kind: 'deftype', name, values }
}

function readFacts(items: SyntaxNode[], head: SyntaxNode, reader: Reader): DefinitionBody {
  let isPermanent = false
  let time: number | undefined
  while (items[0]?.name === 'Word' && items[1] && items[1].name !== 'Form') {
    const [next] = items
    if (reader.takes(items, 'permanent')) isPermanent = true
    else if (reader.takes(items, 'at')) time = reader.takeNumber(items, next)
    else {
      const { advice, fix } = suggestion(reader.nameOf(next) as Name, ['permanent', 'at'])
      reader.fail(next, `Only permanent, and at with a tick, may stand before the name of the fact.${advice}`, fix)
    }
  }
  const address = readOwned(items, head, 'fact', false, reader)
  const within = address.name.text
  if (reader.source(head) === 'insertfact')
    return { kind: 'insertfact', address, isPermanent, time, rows: [readSlots(items, within, reader)] }
  const rows = items.flatMap((row) =>
    reader.attempt(() => {
      const slots = row.name === 'Form' ? itemsIn(row) : [row]
      if (slots.some(({ name }) => name !== 'Form'))
        reader.fail(row, 'Each fact goes in brackets round all its slots, as in ((exit "east") (width 2)).')
      return readSlots(slots, within, reader)
    }),
  )
  return { kind: 'insertfact', address, isPermanent, time, rows }
}

function readRule(kind: RuleBody['kind'], items: SyntaxNode[], head: SyntaxNode, reader: Reader): RuleBody {
  const { home, name } = readOwned(items, head, 'rule', true, reader)
  reader.rule = String(head.from)
  reader.factsHeld = new Map()
  const [arrow, second] = items.filter((item) => item.name === 'Arrow')
  if (second) reader.fail(second, 'A rule has only one =>. Remove this one.')
  if (!arrow) {
    const action = items.find((item) =>
      /^(assert|retract|sample|write|call|print)$/.test(reader.word(itemsIn(item)[0]) ?? ''),
    )
    reader.fail(
      name,
      'This rule needs => between its conditions and its actions.',
      action && insertAt(action.from, '=> ', 'Add the =>'),
    )
  }
  reader.keyword(arrow)
  const place = items.indexOf(arrow)
  return {
    kind,
    home,
    name,
    conditions: readClauses(items.slice(0, place), 'condition', reader),
    actions: readClauses(items.slice(place + 1), 'action', reader),
  }
}

function readGroup(items: readonly SyntaxNode[], head: SyntaxNode, reader: Reader): RuleDefinition[] {
  if (items.length === 0) reader.fail(head, 'This group is empty. Put rules in it, or remove it.')
  return items.flatMap((item) => {
    if (reader.word(itemsIn(item)[0]) === 'defrule')
      return readDefinition(item, itemsIn(item), reader) as RuleDefinition[]
    reader.error(item, 'A group holds only rules, each a (defrule …). Move this out of it.')
    return []
  })
}
