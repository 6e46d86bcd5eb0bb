// The types, states, locations, events and tasks that a file of cards names.

import { asName, nameKey } from '../../scenario/names'
import type { Mention, MentionKind, NameKind } from '../names'
import type { Surroundings, Vocabulary } from '../service'
import { namesAround } from '../surroundings'
import type { TextEdit } from '../text'
import { doingOf, fieldOf, isForPeople, PARAMETERS, TASKS } from './crowd/vocabulary'
import { type Deck, KEYS, type Parameter, parametersOf, type Rule, type Task, taskCalled } from './deck'
import { setMember } from './json/edits'
import { literalLast, type Name, operandsIn } from './match/syntax'
import { nameIn, readingOf } from './read'

/** The families of the names that only cards have. */
export const TRIGGER = 'cards trigger'
const PROPERTY = 'cards property'

export interface Use extends Mention {
  readonly kind: NameKind
  /** It stands in a match string. */
  readonly isCompared?: boolean
}

/** A name may be written with the sign that it has in Behaviors. */
export function unsigned(name: Name): Name {
  return /^[@#!]/.test(name.text) ? { ...name, from: name.from + 1, text: name.text.slice(1) } : name
}

function use(kind: NameKind, name: Name | undefined, more: Partial<Use> = {}): Use[] {
  const { from = 0, to = 0, text = '' } = (name && kind !== 'task' ? unsigned(name) : name) ?? {}
  return text === '' ? [] : [{ from, to, kind, name: text, declares: false, ...more }]
}

function usesInParameters(parameters: readonly Parameter[], task: Task | undefined): Use[] {
  const known = TASKS.get(task ? doingOf(task) : '')?.parameters ?? []
  return parameters.flatMap(({ name, value }) => {
    const kind = known.includes(name.text) && PARAMETERS.get(name.text)?.names
    return kind && value.kind === 'string' ? use(kind, nameIn(value)) : []
  })
}

function usesInMatches({ matches, trigger }: Rule, forPeople: boolean): Use[] {
  const called = operandsIn(matches).flatMap((part) => (part.kind === 'lastcalled' ? use('task', part.name) : []))
  const compared = matches.map(literalLast).flatMap(({ left, operator, right }) => {
    const isField = (left.kind === 'prop' || left.kind === 'trigger') && !/[<>]/.test(operator)
    const kind = isField && fieldOf(left.kind, left.name.text, trigger?.text, forPeople)?.names
    if (!kind || right.kind !== 'literal' || typeof right.value !== 'string') return []
    return use(kind, { ...right.inside, text: right.value }, { isCompared: true })
  })
  return [...called, ...compared]
}

export function usesIn(deck: Deck, forPeople: boolean): Use[] {
  const parameters = (given: readonly Parameter[], task: Task | undefined): Use[] =>
    forPeople ? usesInParameters(given, task) : []
  return [
    ...(deck.appliesTo ?? []).flatMap((type) => use('type', type)),
    ...deck.tasks.flatMap((task) => [
      ...use('task', task.name, { declares: true }),
      ...parameters(task.defaults, task),
    ]),
    ...deck.rules.flatMap((rule) => [
      ...usesInMatches(rule, forPeople),
      ...use('task', rule.task),
      ...parameters(rule.parameters, taskCalled(deck, rule.task?.text)),
    ]),
  ]
}

export function mentions(text: string): Mention[] {
  const { deck } = readingOf(text)
  if (!deck) return []
  const own = (family: string, declares: boolean, { from, to, text: name }: Name): Mention => ({
    from,
    to,
    kind: 'own',
    name,
    family,
    declares,
  })
  const inRules = deck.rules.flatMap(({ trigger, matches }) => [
    ...(trigger ? [own(TRIGGER, false, trigger)] : []),
    ...operandsIn(matches).flatMap((part) =>
      part.kind === 'lastseen' || part.kind === 'prop'
        ? own(part.kind === 'prop' ? PROPERTY : TRIGGER, false, part.name)
        : [],
    ),
  ])
  return [
    ...usesIn(deck, isForPeople(deck)),
    ...deck.triggers.map((name) => own(TRIGGER, true, name)),
    ...deck.properties.map((name) => own(PROPERTY, true, name)),
    ...inRules,
  ]
}

export function faultInName(_: MentionKind, name: string, family?: string): string | undefined {
  if (family === TRIGGER) return /^[^"'\\]+$/.test(name) ? undefined : 'Use a few words, without quotes.'
  if (family === PROPERTY && name.includes('-')) return 'The name of a property has no hyphen.'
  return name === '' || asName(name) !== name ? 'Use one word that starts with a letter, such as browse.' : undefined
}

/** A task without `does` does what it is called, and must go on doing so under another name. */
export function beforeRenaming(text: string, kind: MentionKind, name: string): TextEdit[] {
  const tasks = kind === 'task' ? (readingOf(text).deck?.tasks ?? []) : []
  return tasks
    .filter((task) => !task.does && TASKS.has(task.name.text) && nameKey(task.name.text) === nameKey(name))
    .flatMap((task) => setMember(text, task.node, 'does', task.name.text, KEYS.task))
}

/** The states that the rules can put people in. */
export function statesSetBy(deck: Deck): string[] {
  const states = deck.rules.flatMap((rule) => {
    const task = taskCalled(deck, rule.task?.text)
    const state = task && doingOf(task) === 'set_state' ? parametersOf(task, rule).get('state')?.value : undefined
    return state?.kind === 'string' ? unsigned(nameIn(state)).text || [] : []
  })
  return [...new Set(states)]
}

export function vocabulary(text: string): Partial<Vocabulary> {
  const { deck } = readingOf(text)
  const words = deck?.tasks.map(({ name }) => name.text) ?? []
  const states = deck ? statesSetBy(deck) : []
  return {
    states,
    statesSet: states,
    attributes: [{ name: 'task', words }, { name: 'happy' }, { name: 'excited' }],
  }
}

/** The names of a kind that a file can use in its scenario. */
export function namesOf(kind: NameKind, deck: Deck | undefined, surroundings: Surroundings): string[] {
  const around = namesAround(surroundings)
  const names: Partial<Record<NameKind, readonly string[]>> = {
    ...around,
    type: [...around.type, 'pedestrian'],
    state: [...around.state, ...(deck && kind === 'state' ? statesSetBy(deck) : [])],
    task: deck?.tasks.map(({ name }) => name.text),
  }
  return [...new Set(names[kind])]
}
