// A model, compiled: what all the rule files of a scenario come to. It holds nothing of any one run.
import type { Passage } from '../../engine/script'
import type { Action, Evaluation, Step } from './runtime/evaluation'
import type { Fact } from './runtime/fact'
import type { Lag, Reach } from './runtime/lags'
import type { Value } from './runtime/value'
import type { ValueType } from './types'

export interface AgentClass {
  readonly name: string
  /** Itself first, and then all that it inherits from. */
  readonly lineage: AgentClass[]
}

export interface Slot {
  readonly name: string
  readonly type: ValueType
  readonly at?: Passage
}

export interface Template {
  readonly index: number
  readonly name: string
  /** None for `$SELF$`, which every agent has. */
  readonly home: AgentClass | undefined
  readonly slots: readonly Slot[]
  /** Who asserts its facts, if the model does not. */
  readonly source?: 'engine' | 'crowd'
  readonly at?: Passage
  readonly links: readonly string[]
  readonly readings: Reading[]
  readonly reach: Reach
  /** Some rule reads it from all agents of a class at once. */
  isSurveyed: boolean
}

/** A clause that looks facts up. */
export interface Reading {
  readonly rule: Rule
  readonly template: Template
  readonly lag: Lag
  readonly manner: 'retrieve' | 'query' | 'exists' | 'not'
  /** More facts can only give it more matches, so it need not wait for the rules that feed it. */
  readonly isPlain: boolean
  /** It looks only into the fact base of the agent whose rule it is. */
  readonly isLocal: boolean
  /** It looks into those of all agents of a class. */
  readonly isSurvey: boolean
  /** For a reading of `$TIME$`, the last tick that its tests can let through. */
  readonly lastTick: number
  /** The slots that it tests. */
  readonly tested: readonly number[]
  /** Whether a fact passes those of its tests that need no variable. */
  concerns(fact: Fact): boolean
}

/** A clause that changes a fact base. */
export interface Writing {
  readonly template: Template
  readonly manner: 'assert' | 'retract'
  /** In ticks. None if it is worked out as the rule fires. */
  readonly deferment: number | undefined
}

export interface Variable {
  readonly name: string
  readonly register: number
}

/** What a rule does or depends on, beyond facts. */
export type Trait = 'calls' | 'creates' | 'kills' | 'halts' | 'prints' | 'writes' | 'draws'

export interface Rule {
  readonly name: string
  readonly home: AgentClass
  /** `Class::name`. */
  readonly label: string
  readonly at: Passage
  readonly links: readonly string[]
  readonly readings: Reading[]
  readonly writings: Writing[]
  /** The classes that it creates agents of. None stands for one that is worked out as it fires. */
  readonly births: (AgentClass | undefined)[]
  readonly traits: Set<Trait>
  /** The outputs that it samples for, and those whose samples it writes. */
  readonly samples: Set<string>
  readonly writes: Set<string>
  readonly actions: Action[]
  registers: number
  /** Finds every way in which the conditions hold. */
  search: Step
  /** A match is new exactly if one of its facts is. */
  isPlain: boolean
  /** None for an `execrule`, which is never scheduled. */
  unit: Unit | undefined
}

/** What is scheduled as one: a rule, or the rules of an AND group. */
export interface Unit {
  readonly rules: readonly Rule[]
  /** Shared by the units of one XOR group. */
  readonly rivalry: object | undefined
  /** Its place in an order that does not depend on the order of the text. */
  order: number
  /** Units of a lower rank are evaluated first, and those of one rank make a task. */
  rank: number
  /** Shared by units that feed each other within a tick. None if it is in no such circle. */
  circle: number | undefined
}

export interface InitialFact {
  readonly template: Template
  readonly home: AgentClass
  readonly instance: string | undefined
  /** For each slot that is given a value. An expression is worked out anew for each agent. */
  readonly getters: readonly (((evaluation: Evaluation) => Value) | undefined)[]
  /** What the expressions are evaluated as part of. */
  readonly rule: Rule
  readonly isPermanent: boolean
  readonly time: number | undefined
  readonly at: Passage
  readonly links: readonly string[]
}

export const WRITER_KINDS = [
  'console',
  'tab-console',
  'styled-console',
  'default',
  'explorer',
  'text',
  'csv',
  'graph-xml',
] as const

export const WRITER_OPTIONS = [
  'cumulated',
  'no_tick',
  'no_task',
  'no_type',
  'no_inst',
  'no_rule',
  'no_trace',
  'no_value',
  'no_sys',
  'no_err',
] as const

export interface Facet extends Slot {
  readonly description: string | undefined
}

/** A `deflog` or a `defoutput`. */
export interface Writer {
  readonly name: string
  readonly kind: (typeof WRITER_KINDS)[number]
  readonly options: readonly (typeof WRITER_OPTIONS)[number][]
  /** None for a log. */
  readonly facets: readonly Facet[] | undefined
  readonly at: Passage | undefined
  takesPriority(priority: number): boolean
}

/** A shared name that the model spells out. */
export interface Spelt {
  readonly kind: 'location' | 'state' | 'event'
  readonly name: string
  /** It sets the state, starts or ends the event, or closes or opens the location. */
  readonly isChanged: boolean
}

export interface Model {
  readonly global: AgentClass
  readonly pedestrian: AgentClass
  /** By `nameKey`. */
  readonly classes: ReadonlyMap<string, AgentClass>
  readonly templates: readonly Template[]
  readonly builtIn: Readonly<Record<BuiltInName, Template>>
  /** By time, with those that name none at 0. */
  readonly facts: readonly InitialFact[]
  /** By `order`. */
  readonly units: readonly Unit[]
  /** Those of the units, and then the openers. */
  readonly rules: readonly Rule[]
  /** The `execrule`s of the files, which are carried out once. */
  readonly openers: readonly Rule[]
  readonly writers: readonly Writer[]
  readonly spelt: readonly Spelt[]
}

export type BuiltInName = '$TIME$' | '$AGENT$' | '$SELF$' | 'position' | 'inside' | 'near' | 'state' | 'event'

/** `Class::name`. */
export function labelOf({ home, name }: Template): string {
  return home ? `${home.name}::${name}` : name
}
