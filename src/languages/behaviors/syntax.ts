// A behavior file as data. Spellings, order and layout are gone; `at` says where each part stood.
// A part is undefined if it is optional and left out, or if it is faulty, in which case an error has been reported.
import type { Span } from '../text'
import type { Quantity } from './vocabulary'

export interface Name {
  readonly at: Span
  /** As typed, without its sign. */
  readonly text: string
  /** What names are compared by. */
  readonly key: string
}

/** A number, or a range to draw one from. For a plain number, `low` and `high` are the same. */
export interface Amount {
  readonly kind: 'amount'
  readonly at: Span
  readonly low: number
  readonly high: number
  readonly isRange: boolean
  /** No end has decimals, so a draw is a whole number. */
  readonly whole: boolean
  /** Drawn for each pedestrian, not once for all. */
  readonly random: boolean
  /** How many seconds, metres or degrees one unit is. */
  readonly scale: number
  readonly unit: { readonly at: Span; readonly measures: Quantity } | undefined
  /** The number or range without `random` and the unit. */
  readonly digitsAt: Span
}

export interface Coordinate {
  readonly kind: 'coordinate'
  readonly at: Span
  readonly parts: readonly Amount[]
}

export type AttributeName = 'position' | 'velocity' | 'goal' | 'end goal' | 'state'

/** Where the word `target` stands, in a part that is about the target. */
export type TargetWord = { readonly at: Span } | undefined

export interface Attribute {
  readonly kind: 'attribute'
  readonly at: Span
  readonly name: AttributeName
  readonly target: TargetWord
}

export type Value =
  | Amount
  | Coordinate
  | Attribute
  | { readonly kind: 'state'; readonly at: Span; readonly state: Name }
  | { readonly kind: 'location'; readonly at: Span; readonly location: Name }

export interface Comparison {
  readonly kind: 'comparison'
  readonly attribute: Attribute
  readonly negated: boolean
  readonly towards: boolean
  readonly value: Value
}

export type Modifier =
  | { readonly kind: 'within'; readonly distance: Amount }
  | { readonly kind: 'in front' | 'behind' }
  | { readonly kind: 'in'; readonly location: Name }

/** Whom `nearest` and `Exists` look for. */
export interface Search {
  readonly kind: 'search'
  readonly types: readonly Name[]
  readonly modifiers: readonly Modifier[]
  readonly whose: Comparison | undefined
}

export type Status = 'starting' | 'ending' | 'occurring' | 'occurred'

export type Test =
  | { readonly kind: 'elapsed'; readonly delay: Amount; readonly event: Name }
  | { readonly kind: 'status'; readonly event: Name; readonly status: Status; readonly negated: boolean }
  | { readonly kind: 'near'; readonly target: TargetWord; readonly distance: Amount }
  | { readonly kind: 'inside'; readonly target: TargetWord; readonly location: Name }
  | { readonly kind: 'enter' | 'leave'; readonly target: TargetWord; readonly location: Name; readonly once: boolean }
  | { readonly kind: 'exists'; readonly search: Search }
  | Comparison

export type Condition = Test | { readonly kind: 'and' | 'or'; readonly operands: readonly Condition[] }

export interface Atom {
  readonly kind: 'set' | 'scale'
  readonly attribute: Attribute
  readonly value: Value
  /** `random @x`: one of the location's shapes is drawn first. */
  readonly randomShape: boolean
}

export type Criterion =
  | { readonly kind: 'everyone' }
  | { readonly kind: 'percent' | 'exactly'; readonly amount: Amount }
  | { readonly kind: 'in'; readonly location: Name }

export interface Selector {
  readonly at: Span
  readonly types: readonly Name[]
  readonly group: Name | undefined
  readonly criterion: Criterion | undefined
  readonly required: boolean
}

export interface LocationDeclaration {
  readonly at: Span
  readonly name: Name | undefined
  readonly center: Coordinate | undefined
  readonly lengths: Coordinate | undefined
  readonly rotation: Amount | undefined
  /** Whether every part of it could be read. */
  readonly intact: boolean
}

export interface EventDeclaration {
  readonly name: Name | undefined
  readonly start: Condition | undefined
  readonly end: Condition | undefined
}

export interface Action {
  readonly type: Name | undefined
  readonly condition: Condition | undefined
  readonly atoms: readonly Atom[]
  readonly target: Search | { readonly kind: 'self' | 'faulty' } | undefined
  readonly duration: Amount | undefined
}

export interface BehaviorFile {
  readonly types: Name[]
  readonly states: Name[]
  readonly locations: LocationDeclaration[]
  readonly selectors: Selector[]
  readonly events: EventDeclaration[]
  readonly actions: Action[]
}

/** The tests in a condition, however they are nested. */
export function testsIn(condition: Condition | undefined): Test[] {
  if (!condition) return []
  return 'operands' in condition ? condition.operands.flatMap(testsIn) : [condition]
}

/** A part of a file as text that is the same however the part is spelt or laid out. */
export function essenceOf(part: unknown): string {
  return JSON.stringify(part, (key, value) => (['at', 'digitsAt', 'text', 'unit'].includes(key) ? undefined : value))
}
