// A file of cards as data. A part is undefined if it is left out or null, or if it is faulty and has been reported.
import type { Json, JsonNumber, JsonObject, JsonString } from './json/value'
import type { Match, Name } from './match/syntax'

/** The keys of each kind of object, in the order in which they are written. */
export const KEYS = {
  deck: ['version', 'description', 'applies_to', 'sight', 'properties', 'triggers', 'tasks', 'rules'],
  task: ['name', 'does', 'description', 'priority', 'default_params'],
  rule: ['trigger', 'priority', 'match', 'task', 'task_params', 'reaction', 'happy_delta', 'excited_delta'],
} as const

export const VERSION = 1

/** The trigger that ends the running task. */
export const TASK_FINISHED = 'task finished'

/** The properties that the interpreter keeps itself, which need no declaration. */
export const OWN_PROPERTIES: readonly string[] = ['task', 'priority', 'happy', 'excited']

export interface Parameter {
  readonly name: Name
  readonly value: Json
}

export interface Task {
  readonly node: JsonObject
  readonly name: Name
  readonly does: Name | undefined
  readonly description: string | undefined
  readonly priority: JsonNumber | undefined
  readonly defaults: readonly Parameter[]
}

export interface Rule {
  readonly node: JsonObject
  readonly trigger: Name | undefined
  readonly priority: JsonNumber | undefined
  /** Each match string, with what it says if that can be read. */
  readonly conditions: readonly { readonly string: JsonString; readonly match: Match | undefined }[]
  /** Those that can be read. */
  readonly matches: readonly Match[]
  readonly task: Name | undefined
  readonly parameters: readonly Parameter[]
  readonly reaction: string | undefined
  readonly happyDelta: JsonNumber | undefined
  readonly excitedDelta: JsonNumber | undefined
}

export interface Deck {
  readonly node: JsonObject
  readonly description: string | undefined
  readonly appliesTo: readonly Name[] | undefined
  readonly sight: JsonNumber | undefined
  readonly properties: readonly Name[]
  readonly triggers: readonly Name[]
  readonly tasks: readonly Task[]
  readonly rules: readonly Rule[]
}

/** No priority is the lowest there is. */
export function priorityOf(card: Task | Rule | undefined): number {
  return card?.priority?.value ?? Infinity
}

export function taskCalled({ tasks }: Deck, name: string | undefined): Task | undefined {
  return tasks.find((task) => task.name.text === name)
}

/** A task's defaults, overlaid with what a rule gives. Null gives nothing. */
export function parametersOf(task: Task, rule?: Rule): Map<string, Parameter> {
  const given = [...task.defaults, ...(rule?.parameters.filter(({ value }) => value.kind !== 'null') ?? [])]
  return new Map(given.map((parameter) => [parameter.name.text, parameter]))
}

/** A rule with the condition "false" is kept, but never matches. */
export function isSwitchedOff({ conditions }: Rule): boolean {
  return conditions.some(({ string }) => /^\s*false\s*$/i.test(string.value))
}
