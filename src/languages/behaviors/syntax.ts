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
  /** The parameters that `low` and `high` come from, if either does. */
  readonly parameters: readonly (Name | undefined)[] | undefined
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
  | { readonly kind: 'nearest exit'; readonly at: Span }

export interface Threshold {
  readonly kind: 'speed' | 'density' | 'happy' | 'excited'
  readonly target: TargetWord
  readonly side: 'above' | 'below'
  readonly limit: Amount
}

/** A test of the task that another script has given someone. */
export interface Doing {
  readonly kind: 'doing'
  readonly target: TargetWord
  readonly negated: boolean
  readonly task: Name
}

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
  readonly whose: Comparison | Threshold | Doing | undefined
}

export type Status = 'starting' | 'ending' | 'occurring' | 'occurred'

export type Test = TestForm & { readonly at: Span }

export type TestForm =
  /** `elapsed` holds for one step, and `since` from then on. */
  | { readonly kind: 'elapsed' | 'since'; readonly delay: Amount; readonly event: Name }
  | { readonly kind: 'status'; readonly event: Name; readonly status: Status; readonly negated: boolean }
  | { readonly kind: 'near'; readonly target: TargetWord; readonly distance: Amount }
  | { readonly kind: 'inside'; readonly target: TargetWord; readonly location: Name }
  | { readonly kind: 'enter' | 'leave'; readonly target: TargetWord; readonly location: Name; readonly once: boolean }
  | { readonly kind: 'exists'; readonly search: Search }
  | { readonly kind: 'every'; readonly period: Amount }
  | { readonly kind: 'chance'; readonly percent: Amount; readonly per: Pick<Amount, 'scale' | 'unit'> }
  | { readonly kind: 'at least' | 'at most'; readonly count: Amount; readonly type: Name; readonly location: Name }
  | Threshold
  | Doing
  | Comparison

export type Condition =
  | Test
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Condition[] }
  | { readonly kind: 'not'; readonly at: Span; readonly operand: Condition }
  | { readonly kind: 'held'; readonly at: Span; readonly operand: Condition; readonly duration: Amount }

export type Atom =
  | Assignment
  | { readonly kind: 'follow'; readonly at: Span; readonly target: TargetWord }
  | { readonly kind: 'avoid' | 'close' | 'open'; readonly at: Span; readonly location: Name }

export interface Assignment {
  readonly at: Span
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
  /** Its `Select` component. */
  readonly criterionAt: Span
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

export interface ParameterDeclaration {
  readonly at: Span
  readonly name: Name | undefined
  readonly value: Amount | undefined
  readonly min: Amount | undefined
  readonly max: Amount | undefined
}

export interface EventDeclaration {
  readonly at: Span
  readonly name: Name | undefined
  readonly start: Condition | undefined
  readonly end: Condition | undefined
  /** What it does as it starts. */
  readonly atoms: readonly Atom[]
  /** Its `Response` component. */
  readonly responseAt: Span | undefined
}

export interface Action {
  readonly at: Span
  readonly type: Name | undefined
  readonly condition: Condition | undefined
  readonly atoms: readonly Atom[]
  readonly target: Search | { readonly kind: 'self' | 'faulty' } | undefined
  readonly duration: Amount | undefined
}

export interface BehaviorFile {
  readonly types: Name[]
  readonly states: Name[]
  readonly parameters: ParameterDeclaration[]
  readonly locations: LocationDeclaration[]
  readonly selectors: Selector[]
  readonly events: EventDeclaration[]
  readonly actions: Action[]
}

/** A condition and all that it is made of, outermost first. */
export function partsOf(condition: Condition | undefined): Condition[] {
  if (!condition) return []
  const inner = 'operands' in condition ? condition.operands : 'operand' in condition ? [condition.operand] : []
  return [condition, ...inner.flatMap(partsOf)]
}

/** The tests in a condition, however they are nested. */
export function testsIn(condition: Condition | undefined): Test[] {
  return partsOf(condition).filter((part): part is Test => !('operands' in part || 'operand' in part))
}

/** Whether a condition holds for just one step at a time. */
export function isInstant(condition: Condition): boolean {
  if ('operands' in condition) return condition.operands[condition.kind === 'and' ? 'some' : 'every'](isInstant)
  if (condition.kind === 'status') return !condition.negated && ['starting', 'ending'].includes(condition.status)
  return ['enter', 'leave', 'elapsed', 'every', 'chance'].includes(condition.kind)
}

/** A state, a goal or a position outlasts the action that sets it. */
export function isLasting(atom: Atom): boolean {
  return 'attribute' in atom && atom.attribute.name !== 'velocity'
}

/** A parameter is a whole number, for its slider and in a range, if none of its numbers has decimals. */
export function isWhole({ value, min, max }: ParameterDeclaration): boolean {
  return [value, min, max].every((amount) => !amount || amount.whole)
}

const OUTWARD = new Set(['at', 'digitsAt', 'criterionAt', 'responseAt', 'text', 'unit'])

/** A part of a file as text that is the same however the part is spelt or laid out, and whatever its parameters are set to. */
export function essenceOf(part: unknown): string {
  return JSON.stringify(part, (key, value) => {
    if (OUTWARD.has(key)) return undefined
    const [low, high = value?.isRange ? undefined : low] = value?.parameters ?? []
    return low || high ? { ...value, low: low ? 0 : value.low, high: high ? 0 : value.high, whole: undefined } : value
  })
}
