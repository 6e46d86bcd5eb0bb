// A file of phenomena as data. Every part knows where it stands in the text.
import type { Span } from '../text'

export interface Variable {
  readonly is: 'variable'
  /** Each `_` is given a name of its own, which starts with `_` and a space. */
  readonly name: string
  readonly at: Span
}

export interface Numeral {
  readonly is: 'number'
  readonly value: number
  readonly at: Span
}

/** A name with any number of arguments, or an operator with its operands. A list is a chain of `LIST` pairs. */
export interface Compound {
  readonly is: 'compound'
  readonly name: string
  readonly args: readonly Term[]
  readonly isOperator: boolean
  readonly at: Span
  readonly nameAt: Span
}

export type Term = Variable | Numeral | Compound

export const LIST = '[|]'
export const EMPTY_LIST = '[]'

export const KINDS = ['event', 'state', 'dynamic'] as const
export type Kind = (typeof KINDS)[number]

const RELATIONS = ['before', 'overlaps', 'meets', 'contains', 'starts', 'finishes', 'equals'] as const
export type Relation = (typeof RELATIONS)[number]

export const CONNECTIVES = ['and', 'or', 'in', '~>', 'union', 'intersection', 'complement', ...RELATIONS] as const
export type Connective = (typeof CONNECTIVES)[number]

export type Gap = '<' | '>=' | '='

export const LENGTH_TESTS = ['less', 'greater', 'equal'] as const
export type LengthTest = (typeof LENGTH_TESTS)[number]

export interface Collector {
  readonly values: readonly Term[]
  readonly predicate: Compound
}

/** `word` is where the operator or the name stands. */
export type Formula = { readonly at: Span; readonly word: Span } & (
  | { readonly is: 'use'; readonly term: Compound }
  | { readonly is: 'pair'; readonly operator: Connective; readonly left: Formula; readonly right: Formula }
  | { readonly is: 'tnot' | 'start' | 'end'; readonly operand: Formula }
  | { readonly is: 'aand'; readonly operand: Formula; readonly goal: Term }
  | { readonly is: 'filter'; readonly operand: Formula; readonly test: LengthTest; readonly amount: Numeral }
  | {
      readonly is: 'iteration'
      readonly operand: Formula
      readonly gap: Gap
      readonly amount: Numeral
      readonly collector: Collector | undefined
    }
)

export type FormulaOf<Is extends Formula['is']> = Formula & { readonly is: Is }

export interface Definition {
  readonly kind: Kind
  readonly heading: Span
  readonly head: Compound
  /** None if it could not be read. */
  readonly body: Formula | undefined
  readonly at: Span
}

export interface Input {
  readonly kind: Kind
  readonly head: Compound
  readonly at: Span
}

/** A fact, if it has no body. */
export interface Clause {
  readonly head: Compound
  readonly body: Term | undefined
  readonly at: Span
}

export interface PhenomenaFile {
  readonly inputs: readonly Input[]
  readonly definitions: readonly Definition[]
  readonly clauses: readonly Clause[]
}

export function operandsOf(formula: Formula): Formula[] {
  if (formula.is === 'use') return []
  return formula.is === 'pair' ? [formula.left, formula.right] : [formula.operand]
}

/** A formula and all that are inside it, from left to right. */
export function partsOf(formula: Formula | undefined, found: Formula[] = []): Formula[] {
  if (!formula) return found
  found.push(formula)
  for (const operand of operandsOf(formula)) partsOf(operand, found)
  return found
}

/** The phenomena that a formula names. */
export function usesIn(formula: Formula | undefined): Compound[] {
  return partsOf(formula).flatMap((part) => (part.is === 'use' ? part.term : []))
}

/** Every occurrence, from left to right. */
export function variablesIn(terms: readonly Term[], found: Variable[] = []): Variable[] {
  for (const term of terms) {
    if (term.is === 'variable') found.push(term)
    else if (term.is === 'compound') variablesIn(term.args, found)
  }
  return found
}

/** The name, if a term is nothing but one. */
export function atomOf(term: Term | undefined): string | undefined {
  return term?.is === 'compound' && term.args.length === 0 ? term.name : undefined
}

export function isAnonymous({ name }: Variable): boolean {
  return name.startsWith('_ ')
}

/** What tells one predicate from another. */
export function signatureOf({ name, args }: Pick<Compound, 'name'> & { readonly args: readonly unknown[] }): string {
  return `${name}/${args.length}`
}
