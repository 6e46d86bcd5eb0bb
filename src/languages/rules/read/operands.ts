import type { SyntaxNode } from '@lezer/common'
import { childrenOf, spanOf } from '../../tree'
import type { Name, Operand, VariableUse } from '../syntax'
import type { SharedKind } from '../vocabulary'
import { itemsIn, type Reader } from './reader'

const LITERALS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
])

/** A variable with its slots, as it stands in a printed text. */
export const VARIABLE_IN_TEXT = /\?[\p{L}\p{N}_$]+(?:-[\p{L}\p{N}_$]+)*(?:\.[\p{L}_$][\p{L}\p{N}_$]*)*/gu

/** `?name.slot`, which begins at an offset. */
export function variableAt(from: number, typed: string): VariableUse {
  let at = from + 1
  const [name, ...path] = typed
    .slice(1)
    .split('.')
    .map((text): Name => {
      at += text.length + 1
      return { from: at - text.length - 1, to: at - 1, text }
    })
  return { kind: 'variable', from, to: from + typed.length, name, path }
}

export function markVariable(variable: VariableUse, reader: Reader): VariableUse {
  reader.mark(variable.name, 'variable', { within: reader.rule })
  const within = reader.factsHeld.get(variable.name.text)
  for (const [index, slot] of variable.path.entries())
    reader.mark(slot, 'slot', { within: index === 0 ? within : undefined })
  return variable
}

export function readVariable(node: SyntaxNode, reader: Reader): VariableUse {
  return markVariable(variableAt(node.from, reader.source(node)), reader)
}

/** `shared` is the kind of name that a text is here, if it is one that other files know too. */
export function readOperand(node: SyntaxNode, reader: Reader, shared?: SharedKind): Operand {
  const at = spanOf(node)
  if (node.name === 'Variable') return readVariable(node, reader)
  if (node.name === 'Formula') return readFormula(node, reader)
  if (node.name === 'List')
    return { kind: 'list', ...at, items: itemsIn(node).map((item) => readOperand(item, reader, shared)) }
  if (node.name === 'Number') return { kind: 'constant', ...at, value: reader.numberOf(node) ?? 0 }
  const name = node.name === 'Operator' ? undefined : reader.nameOf(node)
  if (!name) {
    const advice =
      node.name === 'Form'
        ? 'A clause cannot stand for a value. Put it before this one, as ?x <- (…), and use ?x here. Arithmetic goes within { }.'
        : 'A value goes here: a number, a "text", a ?variable, a [list] or an {expression}.'
    return reader.fail(node, advice)
  }
  const literal = node.name === 'Word' ? LITERALS.get(name.text) : undefined
  if (literal !== undefined) reader.mark(name, 'keyword')
  else if (shared) {
    const sign = Number(/^[@#!]/.test(name.text))
    reader.mark({ ...name, from: name.from + sign, text: name.text.slice(sign) }, shared)
  }
  return { kind: 'constant', ...at, value: literal === undefined ? name.text : literal }
}

function readFormula(node: SyntaxNode, reader: Reader): Operand {
  const [term] = childrenOf(node).filter(({ name }) => name !== '{' && name !== '}')
  if (!term) reader.fail(node, 'These braces are empty. Write an expression between them, as in {?n + 1}.')
  let holder: string | undefined
  node.cursor().iterate(({ name, from, to, node: { parent, prevSibling } }) => {
    const text = reader.text.slice(from, to)
    if (name === 'Unknown') holder = readVariable({ from, to } as SyntaxNode, reader).name.text
    else if (name === 'TypeTag') {
      const type = text.replace(/^:|\[\]$/g, '')
      reader.mark({ from: from + 1, to: from + 1 + type.length, text: type }, 'datatype')
    } else if (name === 'Identifier') {
      const isSlot = prevSibling?.prevSibling?.name === 'Unknown' && parent?.nextSibling?.name !== '('
      reader.mark(
        { from, to, text },
        isSlot ? 'slot' : 'function',
        isSlot ? { within: reader.factsHeld.get(holder ?? '') } : {},
      )
    }
  })
  return { kind: 'formula', ...spanOf(node), term }
}
