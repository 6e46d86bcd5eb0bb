// What a rule file says, as data. Names are not yet looked up, since they may be declared in another file.
import type { SyntaxNode } from '@lezer/common'
import type { Diagnostic } from '../diagnostic'
import type { Span } from '../text'
import type { Writer } from './model'
import type { Lag } from './runtime/lags'

/** The span leaves out any quotes. */
export interface Name extends Span {
  readonly text: string
}

export interface Constant extends Span {
  readonly kind: 'constant'
  readonly value: number | string | boolean | null
}

/** `?name`, or `?name.slot`. */
export interface VariableUse extends Span {
  readonly kind: 'variable'
  readonly name: Name
  readonly path: readonly Name[]
}

export type Operand =
  | Constant
  | VariableUse
  | (Span & { readonly kind: 'list'; readonly items: readonly Operand[] })
  | (Span & { readonly kind: 'formula'; readonly term: SyntaxNode })

/** `Class@instance::name`. */
export interface Address extends Span {
  readonly home: Name | undefined
  readonly instance: Operand | undefined
  readonly name: Name
}

export interface SlotPart extends Span {
  readonly operator: Name | undefined
  readonly slot: Name
  readonly value: Operand | (Span & { readonly kind: 'wildcard' }) | (Name & { readonly kind: 'slot' })
}

export interface FactPattern extends Span {
  readonly address: Address
  readonly lag: Lag
  readonly slots: readonly SlotPart[]
}

export type ClauseBody =
  | { readonly kind: 'retrieve' | 'query' | 'sample' | 'write'; readonly pattern: FactPattern }
  | { readonly kind: 'and' | 'or' | 'xor' | 'not' | 'exists'; readonly clauses: readonly Clause[] }
  | { readonly kind: 'operation'; readonly name: Name; readonly operands: readonly Operand[] }
  | { readonly kind: 'call'; readonly name: Name; readonly operands: readonly Operand[] }
  | { readonly kind: 'print'; readonly priority: number; readonly message: Name }
  | {
      readonly kind: 'assert' | 'retract'
      readonly isPermanent: boolean
      readonly deferment: Operand | undefined
      readonly pattern: FactPattern
    }
  | { readonly kind: 'retract held'; readonly deferment: Operand | undefined; readonly fact: VariableUse }

export type Clause = Span & ClauseBody & { readonly result: VariableUse | undefined }

export interface SlotDeclaration extends Span {
  readonly name: Name
  readonly description: string | undefined
  readonly type: Name
  readonly isList: boolean
}

export interface RuleBody {
  readonly kind: 'defrule' | 'execrule'
  readonly home: Name
  readonly name: Name
  readonly conditions: readonly Clause[]
  readonly actions: readonly Clause[]
}

export type DefinitionBody =
  | { readonly kind: 'defclass'; readonly name: Name; readonly parents: readonly Name[] }
  | { readonly kind: 'deftype'; readonly name: Name; readonly values: readonly Constant[] }
  | {
      readonly kind: 'deftemplate'
      readonly home: Name
      readonly name: Name
      readonly slots: readonly SlotDeclaration[]
    }
  | {
      readonly kind: 'insertfact'
      readonly address: Address & { readonly home: Name }
      readonly isPermanent: boolean
      readonly time: number | undefined
      readonly rows: readonly (readonly SlotPart[])[]
    }
  | RuleBody
  | { readonly kind: 'group'; readonly mode: 'xor' | 'and'; readonly rules: readonly RuleDefinition[] }
  | {
      readonly kind: 'deflog' | 'defoutput'
      readonly writer: Writer['kind']
      readonly name: Name
      readonly options: Writer['options']
      readonly priority: { readonly operator: string; readonly bounds: readonly number[] } | undefined
      readonly facets: readonly SlotDeclaration[]
    }

interface Defined extends Span {
  /** Its `@link` tag, if it has one. */
  readonly links: readonly string[]
  /** Some of it could not be read, so what seems to be missing from it may not be. */
  readonly isFaulty: boolean
}

export type Definition = Defined & DefinitionBody
export type RuleDefinition = Defined & RuleBody
export type DefinitionOf<Kind> = Definition & { readonly kind: Kind }

/** What a word is, by where it stands. */
export type Role =
  | 'heading'
  | 'keyword'
  | 'class'
  | 'fact'
  | 'slot'
  | 'rule'
  | 'datatype'
  | 'output'
  | 'method'
  | 'function'
  | 'variable'
  | 'location'
  | 'state'
  | 'event'

export interface Mark extends Name {
  readonly role: Role
  readonly declares?: boolean
  /** The fact or output that a slot is of, or the offset of the rule that a variable is in. */
  readonly within?: string
}

export interface RuleFile {
  readonly definitions: readonly Definition[]
  /** In the order of the text. */
  readonly marks: readonly Mark[]
  readonly faults: readonly Diagnostic[]
}

/** All rules, also those within groups. */
export function rulesIn(definitions: readonly Definition[]): RuleDefinition[] {
  return definitions.flatMap((one) => (one.kind === 'group' ? one.rules : 'conditions' in one ? [one] : []))
}

/** Each clause, and then those within it. */
export function allClauses(clauses: readonly Clause[]): Clause[] {
  return clauses.flatMap((clause) => ('clauses' in clause ? [clause, ...allClauses(clause.clauses)] : [clause]))
}
