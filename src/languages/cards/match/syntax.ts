// A match string as data. Spans are offsets into the file, not into the string.
import type { Span } from '../../text'

export const OPERATORS = ['==', '!=', '<', '<=', '>', '>='] as const
export type Operator = (typeof OPERATORS)[number]

export type Literal = boolean | number | string

/** A name that the file gives or uses. The span leaves out its quotes. */
export interface Name extends Span {
  readonly text: string
}

export type Operand = Span &
  (
    | { readonly kind: 'literal'; readonly value: Literal; readonly inside: Span }
    | { readonly kind: 'prop' | 'trigger'; readonly name: Name }
    | { readonly kind: 'lastseen' | 'lastcalled'; readonly name: Name }
    | { readonly kind: 'random'; readonly low: Operand; readonly high: Operand }
  )

/** A value on its own, such as `prop.is_docked`, is read as a comparison with true. */
export interface Match extends Span {
  readonly left: Operand
  readonly operator: Operator
  readonly right: Operand
}

const MIRRORED: Record<Operator, Operator> = { '==': '==', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' }

/** The same comparison, with a literal on the right if it has one. */
export function literalLast(match: Match): Match {
  const { left, operator, right } = match
  const turns = left.kind === 'literal' && right.kind !== 'literal'
  return turns ? { ...match, left: right, operator: MIRRORED[operator], right: left } : match
}

function partsOf(operand: Operand): Operand[] {
  return operand.kind === 'random' ? [operand, ...partsOf(operand.low), ...partsOf(operand.high)] : [operand]
}

/** Both sides of some matches, and all that they are made of. */
export function operandsIn(matches: readonly Match[]): Operand[] {
  return matches.flatMap(({ left, right }) => [...partsOf(left), ...partsOf(right)])
}

export function writeLiteral(value: Literal): string {
  return typeof value === 'string' ? `'${value.replace(/[\\'‘’]/g, '\\$&')}'` : String(value)
}

/** An operand as text that is the same however it was spelt. */
export function writeOperand(operand: Operand): string {
  switch (operand.kind) {
    case 'literal':
      return writeLiteral(operand.value)
    case 'random':
      return `random(${writeOperand(operand.low)}, ${writeOperand(operand.high)})`
    case 'prop':
    case 'trigger':
      return `${operand.kind}.${operand.name.text}`
    default:
      return `${operand.kind}(${writeLiteral(operand.name.text)})`
  }
}

export function writeMatch({ left, operator, right }: Match): string {
  return `${writeOperand(left)} ${operator} ${writeOperand(right)}`
}
