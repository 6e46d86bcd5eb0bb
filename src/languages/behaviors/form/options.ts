// What the form for an action can say. Each option is a piece of ordinary text, in which <name> is a blank.
import type { Rectangle } from '../../../geometry/rectangle'

export interface Option {
  readonly id: string
  readonly label: string
  readonly template: string
  /** What the action needs as its Target. */
  readonly target?: string
  /** The name of a new type of people who do this. */
  readonly doers?: string
}

/** An option with its blanks filled in. */
export interface Choice {
  readonly id: string
  readonly values: Readonly<Record<string, string | undefined>>
  /** The text that it was read from, until it is changed. */
  readonly source?: string
  /** Where its location lies, if that has been drawn for it and is not declared yet. */
  readonly rectangle?: Rectangle
}

export interface Draft {
  readonly who: Choice
  readonly when: Choice
  readonly what: readonly Choice[]
  readonly howLong: Choice
}

/** The id of a choice that no option can say. Its source is kept. */
export const AS_WRITTEN = 'as written'

/** Those who are selected here get a new type, whose name is the value `group`. They are of the type `pool`, if that is given. */
export const SELECTIONS: readonly Option[] = [
  { id: 'share', label: 'A share of the people', template: '<share>%' },
  { id: 'count', label: 'A number of people', template: '<count>' },
  { id: 'starters', label: 'Those who start in', template: 'In @<location>' },
]

export const WHO: readonly Option[] = [
  { id: 'everyone', label: 'Everyone', template: 'pedestrian' },
  ...SELECTIONS,
  { id: 'type', label: 'People of a type', template: '<type>' },
]

export const WHEN: readonly Option[] = [
  { id: 'always', label: 'All the time', template: '' },
  { id: 'time', label: 'Some time after the start', template: '<delay> seconds after !Start' },
  { id: 'first', label: 'On first entering', template: 'enter @<location> for the first time' },
  { id: 'enter', label: 'On entering', template: 'enter @<location>' },
  { id: 'inside', label: 'While inside', template: 'in @<location>' },
  { id: 'leave', label: 'On leaving', template: 'leave @<location>' },
  { id: 'after', label: 'Some time after an event', template: '<delay> seconds after !<event>' },
  { id: 'during', label: 'During an event', template: '!<event> is occurring' },
  { id: 'ahead', label: 'While someone is just ahead', template: 'Exists: pedestrian in front within <distance> m' },
  { id: 'crowded', label: 'While it is crowded', template: 'density above <density>' },
  { id: 'marked', label: 'While marked as', template: 'state is #<state>' },
  { id: 'every', label: 'At regular times', template: 'every <period> seconds' },
  { id: 'chance', label: 'At random moments', template: 'chance <chance>% per second' },
]

export const WHAT: readonly Option[] = [
  { id: 'stop', label: 'Stop', template: 'set velocity to {0}', doers: 'stopper' },
  { id: 'pace', label: 'Change speed', template: 'scale velocity by <factor>', doers: 'pacer' },
  { id: 'go', label: 'Go to', template: 'set goal to @<location>', doers: 'visitor' },
  { id: 'out', label: 'Go to the nearest exit', template: 'set goal to nearest exit', doers: 'leaver' },
  { id: 'avoid', label: 'Keep out of', template: 'avoid @<location>', doers: 'avoider' },
  { id: 'follow', label: 'Follow the nearest', template: 'follow target', target: 'nearest <type>', doers: 'follower' },
  { id: 'mark', label: 'Be marked as', template: 'set state to #<mark>', doers: 'marked' },
]

export const HOW_LONG: readonly Option[] = [
  { id: 'while', label: 'Only while that holds', template: '' },
  { id: 'fixed', label: 'A fixed time', template: '<time> seconds' },
  { id: 'own', label: 'Each their own time', template: 'random <shortest>-<longest> seconds' },
]

export function optionOf(options: readonly Option[], { id }: Choice): Option | undefined {
  return options.find((option) => option.id === id)
}

export function blanksOf({ template, target = '' }: Option): string[] {
  return [...(template + target).matchAll(/<(\w+)>/g)].map(([, blank]) => blank)
}

export function filled(template: string, values: Choice['values']): string {
  return template.replace(/<(\w+)>/g, (_, blank) => values[blank] ?? '')
}

export function textOf(options: readonly Option[], choice: Choice): string {
  return choice.source ?? filled(optionOf(options, choice)?.template ?? '', choice.values)
}
