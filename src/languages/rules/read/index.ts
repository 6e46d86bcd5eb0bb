// From a syntax tree to the data of syntax.ts.
import type { SyntaxNode } from '@lezer/common'
import { isScriptTooLong } from '../../../scenario/limits'
import { removal, TOO_LONG } from '../../diagnostic'
import { keptForRecent } from '../../recent'
import type { Definition, Mark, RuleFile } from '../syntax'
import { parse, tooDeepAt } from '../tree'
import { DEFINITIONS, GROUPS } from '../vocabulary'
import { readDefinition } from './definitions'
import { checkComment, checkPunctuation, isOpen, reportStray } from './punctuation'
import { itemsIn, Reader } from './reader'

export const fileOf: (text: string) => RuleFile = keptForRecent((text) => {
  const reader = new Reader(text)
  const definitions = readAll(reader)
  const marks = reader.marks.sort((a, b) => a.from - b.from)
  return { definitions, marks: withFirstUsesDeclaring(marks), faults: reader.report.diagnostics }
})

function readAll(reader: Reader): Definition[] {
  const { text } = reader
  if (isScriptTooLong(text)) {
    reader.error(TOO_LONG, TOO_LONG.message)
    return []
  }
  const deep = tooDeepAt(text)
  if (deep !== undefined) {
    reader.error(
      { from: deep, to: deep + 1 },
      'Brackets are nested more than 100 deep here, which is the limit. Check that those before are closed.',
    )
    return []
  }
  const definitions: Definition[] = []
  /** After something that is no definition, what follows is likely more of the same. */
  let isAstray = false
  for (let node = parse(text).topNode.firstChild; node; node = node.nextSibling) {
    if (node.name === 'BlockComment') checkComment(node, reader)
    if (node.name.endsWith('Comment')) continue
    const isDefinition = node.name === 'Form' && beginsDefinition(node, reader)
    reader.isQuiet = isAstray && !isDefinition
    if (node.name === 'Form') {
      reader.isQuiet ||= checkPunctuation(node, reader) || checkEndsEarly(node, reader)
      for (const definition of readWithFollowers(node, reader)) definitions.push(definition)
    } else reportOutside(node, reader)
    isAstray = reader.isQuiet || (!isDefinition && node.name !== 'Stray')
  }
  return definitions
}

function beginsDefinition(form: SyntaxNode, reader: Reader): boolean {
  const word = reader.word(form.firstChild?.nextSibling ?? undefined) ?? ''
  return DEFINITIONS.has(word) || GROUPS.has(word)
}

/** Reports a rule whose arrow has ended up after it, and says whether it is one. */
function checkEndsEarly(form: SyntaxNode, reader: Reader): boolean {
  if (!/^(def|exec)rule$/.test(reader.word(itemsIn(form)[0]) ?? '') || form.getChild('Arrow')) return false
  let next = form.nextSibling
  while (next && next.name !== 'Arrow' && !(next.name === 'Form' && beginsDefinition(next, reader)))
    next = next.nextSibling
  if (next?.name !== 'Arrow') return false
  const at = { from: form.to - 1, to: form.to }
  reader.error(at, 'This ) ends the rule before its =>. Remove it.', removal(at))
  return true
}

/** A definition that is never closed has swallowed those after it. They are read all the same, for what they declare. */
function readWithFollowers(form: SyntaxNode, reader: Reader): Definition[] {
  const items = itemsIn(form)
  const isGroup = GROUPS.has(reader.word(items[0]) ?? '')
  const isFollower = (item: SyntaxNode): boolean =>
    item.name === 'Form' && beginsDefinition(item, reader) && !(isGroup && reader.word(itemsIn(item)[0]) === 'defrule')
  const first = isOpen(form) ? items.findIndex(isFollower) : -1
  if (first < 0) return readDefinition(form, items, reader)
  const followers = items.slice(first).filter(({ name }) => name === 'Form')
  return [
    ...readDefinition(form, items.slice(0, first), reader),
    ...followers.flatMap((one) => readWithFollowers(one, reader)),
  ]
}

function reportOutside(node: SyntaxNode, reader: Reader): void {
  if (node.name === 'Stray') reportStray(node, reader)
  else if (node.name === 'Closer') {
    reader.error(node, `This ${reader.source(node)} closes nothing. Remove it.`, removal(node))
  } else if (node.type.isError && node.to - node.from > 1000) {
    reader.error(
      { from: node.from, to: node.from + 1 },
      'An expression in this file is nested too deep to be read. Split it into several.',
    )
  } else {
    const advice =
      node.name === 'Arrow'
        ? 'The rule before it has a ) too many.'
        : 'Put it within one, or make it a comment with //.'
    reader.error(node, `This stands outside every definition. ${advice}`)
  }
}

/** A variable is declared where its rule first names it. */
function withFirstUsesDeclaring(marks: readonly Mark[]): Mark[] {
  const seen = new Set<string>()
  return marks.map((mark) =>
    mark.role === 'variable' && seen.size < seen.add(`${mark.within} ${mark.text}`).size
      ? { ...mark, declares: true }
      : mark,
  )
}
