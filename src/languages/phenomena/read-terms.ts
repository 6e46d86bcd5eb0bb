// From the nodes of a sound statement to terms.
import type { SyntaxNode } from '@lezer/common'
import { LIMITS } from '../../scenario/limits'
import { type Fix, replaceWith } from '../diagnostic'
import type { Span } from '../text'
import { childrenOf, spanOf } from '../tree'
import { quoted } from './logic/values'
import { type Compound, EMPTY_LIST, LIST, type Term } from './syntax'

/** Gives up on one statement. */
export class Misreading extends Error {
  readonly at: Span
  readonly fix: Fix | undefined

  constructor(at: Span, message: string, fix?: Fix) {
    super(message)
    this.at = spanOf(at)
    this.fix = fix
  }
}

export const TOO_DEEP = `This is nested more than the limit of ${LIMITS.nesting} deep. Give a part of it a name of its own.`

/** Operators in a row nest too, each inside the one before, and so do the items of a list. */
export const MOST_IN_A_ROW = 400

const HABITS = new Map([
  ['<=', '=<'],
  ['!=', '\\='],
])

function unquoted(typed: string): string {
  return typed.slice(1, -1).replace(/\\(.)|'(')/g, '$1$2')
}

/** The grammar knows the capitals of English only. */
export function isVariable(token: string, typed: string): boolean {
  return token === 'Variable' || (token === 'Name' && /^\p{Lu}/u.test(typed))
}

export function readTerm(node: SyntaxNode, text: string, brackets = 0, depth = 0): Term {
  const at = spanOf(node)
  const typed = (part: Span): string => text.slice(part.from, part.to)
  if (!node.firstChild) return readToken(node.name, typed(node), at)
  const children = childrenOf(node)
  const opening = children.find(({ name }) => name === '(' || name === '[')
  if (opening && brackets >= LIMITS.nesting) throw new Misreading(opening, TOO_DEEP)
  const parts = children.filter(({ name }) => !'()[],'.includes(name))
  if (depth + (node.name === 'List' ? parts.length : 0) > MOST_IN_A_ROW) {
    const message = `There are more than ${MOST_IN_A_ROW} operators or items in a row here. Split them up.`
    throw new Misreading({ from: at.from, to: at.from + 1 }, message)
  }
  const read = (part: SyntaxNode): Term => readTerm(part, text, brackets + (opening ? 1 : 0), depth + 1)
  const operation = (sign: SyntaxNode, operands: readonly SyntaxNode[]): Compound => {
    const name = sign.name === 'Minus' ? '-' : typed(sign)
    const proper = HABITS.get(name)
    if (proper) throw new Misreading(sign, `Write ${proper} in place of ${name}.`, replaceWith(sign, proper))
    return { is: 'compound', name, args: operands.map(read), isOperator: true, at, nameAt: spanOf(sign) }
  }
  if (node.name === 'Bracketed') return { ...read(parts[0]), at }
  if (node.name === 'Call') return compound(typed(parts[0]).normalize(), parts.slice(1).map(read), at, parts[0])
  if (node.name === 'List') {
    const hasRest = parts.at(-2)?.name === 'Bar'
    const rest = hasRest ? read(parts[parts.length - 1]) : compound(EMPTY_LIST, [], at)
    const items = (hasRest ? parts.slice(0, -2) : parts).map(read)
    return items.reduceRight<Term>((list, item) => compound(LIST, [item, list], at), rest)
  }
  if (node.name !== 'Prefix') return operation(children[1], [children[0], children[2]])
  const prefixed = operation(children[0], [children[1]])
  const [operand] = prefixed.args
  return prefixed.name === '-' && operand.is === 'number' ? { is: 'number', value: 0 - operand.value, at } : prefixed
}

function readToken(token: string, typed: string, at: Span): Term {
  if (isVariable(token, typed)) return { is: 'variable', name: typed === '_' ? `_ ${at.from}` : typed.normalize(), at }
  if (token === 'Number') {
    if (Number.isFinite(Number(typed))) return { is: 'number', value: Number(typed), at }
    throw new Misreading(at, 'This number is too large. Use a smaller one.')
  }
  if (token === 'SignedName') {
    const plain = quoted(typed.slice(1))
    throw new Misreading(at, `Names have no sign in this file. Write ${plain}.`, replaceWith(at, plain))
  }
  return compound((token === 'Quoted' ? unquoted(typed) : typed).normalize(), [], at)
}

function compound(name: string, args: readonly Term[], at: Span, nameAt: Span = at): Compound {
  return { is: 'compound', name, args, isOperator: false, at, nameAt: spanOf(nameAt) }
}
