// The declarations of slots, logs and outputs.
import type { SyntaxNode } from '@lezer/common'
import { listed } from '../../../scenario/suggestion'
import { replaceWith } from '../../diagnostic'
import { suggestion } from '../../suggestion'
import { childrenOf, spanOf } from '../../tree'
import { WRITER_KINDS, WRITER_OPTIONS } from '../model'
import type { DefinitionBody, DefinitionOf, SlotDeclaration } from '../syntax'
import { itemsIn, type Reader } from './reader'

/** `(name:Type)`. The name of a facet may go on with a bar and a description. */
export function readSlotDeclarations(items: readonly SyntaxNode[], within: string, reader: Reader): SlotDeclaration[] {
  return items.flatMap((form) =>
    reader.attempt(() => {
      const [typed, ...rest] = form.name === 'Form' ? itemsIn(form) : []
      const [first, , second, brackets] = typed?.name === 'Typed' ? childrenOf(typed) : []
      const [whole, type] = [reader.nameOf(first), reader.nameOf(second)]
      if (!whole || !type || rest.length > 0) {
        const lacksColon = typed?.name === 'Word' && rest.length === 1 && rest[0].name === 'Word'
        const fix = lacksColon ? replaceWith(form, `(${reader.source(typed)}:${reader.source(rest[0])})`) : undefined
        reader.fail(form, 'A slot is declared with its type, in brackets, as in (level:Integer) or (exit:String).', fix)
      }
      const [text, ...described] = whole.text.split('|')
      const name = reader.mark({ from: whole.from, to: whole.from + text.length, text }, 'slot', {
        declares: true,
        within,
      })
      const description = described.length > 0 ? described.join('|') : undefined
      return { ...spanOf(form), name, description, type: reader.mark(type, 'datatype'), isList: brackets !== undefined }
    }),
  )
}

function readChoice<Word extends string>(node: SyntaxNode, words: readonly Word[], what: string, reader: Reader): Word {
  const name = reader.nameOf(node) ?? { ...spanOf(node), text: '' }
  const word = words.find((one) => one === name.text)
  if (word) return reader.mark(name, 'keyword') && word
  const { advice, fix } = suggestion(name, words)
  return reader.fail(node, `This is not ${what}.${advice || ` Write ${listed(words, 'or')}.`}`, fix)
}

function readPriority(items: SyntaxNode[], reader: Reader): DefinitionOf<'deflog'>['priority'] {
  const prio = reader.takes(items, 'prio')
  if (!prio) return undefined
  const operator =
    items[0]?.name === 'Operator' ? reader.keyword(items.shift() as SyntaxNode).text.replace(/^=$/, '==') : '>='
  const bounds = [reader.takeNumber(items, prio)]
  const isRange = /<=?>/.test(operator)
  if (isRange !== (items[0]?.name === 'Number')) {
    reader.fail(
      prio,
      `${operator} takes ${isRange ? 'two priorities, as in prio <=> 10 19' : 'one priority, as in prio >= 10'}.`,
    )
  }
  return { operator, bounds: isRange ? [...bounds, reader.takeNumber(items, prio)] : bounds }
}

export function readWriter(
  kind: 'deflog' | 'defoutput',
  items: SyntaxNode[],
  form: SyntaxNode,
  reader: Reader,
): DefinitionBody {
  const example = kind === 'deflog' ? '(deflog console "journal")' : '(defoutput csv "results" (people:Integer))'
  if (items.length < 2) reader.fail(form, `${kind} needs a kind of writer and a name, as in ${example}.`)
  const writer = readChoice(items.shift() as SyntaxNode, WRITER_KINDS, 'a kind of writer', reader)
  const priority = kind === 'deflog' ? readPriority(items, reader) : undefined
  const takeOptions = (): (typeof WRITER_OPTIONS)[number][] =>
    items[0]?.name === 'List'
      ? itemsIn(items.shift() as SyntaxNode).flatMap((item) =>
          reader.attempt(() => readChoice(item, WRITER_OPTIONS, 'an option of a writer', reader)),
        )
      : []
  // The DRAMS manual puts the options before the name in its syntax, and after it in its example.
  const options = takeOptions()
  const name = reader.nameOf(items.shift())
  if (!name) reader.fail(form, `This writer needs a name, as in ${example}.`)
  reader.mark(name, kind === 'deflog' ? 'rule' : 'output', { declares: true })
  options.push(...takeOptions())
  if (kind === 'deflog') reader.finish(items, example)
  return { kind, writer, name, options, priority, facets: readSlotDeclarations(items, name.text, reader) }
}
