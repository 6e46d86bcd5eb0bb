// What the forms of the cards do to a text. Each takes a sound text and gives one, with all else as it was.
import { applyEdits, type TextEdit } from '../text'
import { doingOf, PROPERTIES, parametersOfTrigger, TASKS, TRIGGERS } from './crowd/vocabulary'
import { KEYS, OWN_PROPERTIES, type Rule, type Task, taskCalled } from './deck'
import { addTo, removeFrom } from './declaring'
import { insert, move, remove, setMember, written } from './json/edits'
import { type JsonArray, memberOf, plain } from './json/value'
import { operandsIn } from './match/syntax'
import { usesIn } from './mentions'
import { deckOf } from './read'

/** A rule or a task, by its place in its list. */
export interface CardPlace {
  readonly list: 'rules' | 'tasks'
  readonly index: number
}

const ORDERS = { rules: KEYS.rule, tasks: KEYS.task }
const PARAMETER_KEYS = { rules: 'task_params', tasks: 'default_params' }

function cardAt(text: string, { list, index }: CardPlace): Rule | Task {
  return deckOf(text)[list][index]
}

/** `undefined` removes the key. */
export function withField(text: string, place: CardPlace, key: string, value: unknown): string {
  return withDeclarations(applyEdits(text, setMember(text, cardAt(text, place).node, key, value, ORDERS[place.list])))
}

export function withDeckField(text: string, key: string, value: unknown): string {
  return applyEdits(text, setMember(text, deckOf(text).node, key, value, KEYS.deck))
}

export function withParameter(text: string, place: CardPlace, name: string, value: unknown): string {
  const key = PARAMETER_KEYS[place.list]
  const group = memberOf(cardAt(text, place).node, key)?.value
  const hasOthers = group?.kind === 'object' && group.members.some((member) => member.key.value !== name)
  if (hasOthers) return applyEdits(text, setMember(text, group, name, value))
  return withField(text, place, key, value === undefined ? undefined : { [name]: value })
}

/** Conditions on what the old trigger brought go with it. */
export function withTrigger(text: string, index: number, trigger: string | undefined): string {
  const known = parametersOfTrigger(trigger)
  const stale = deckOf(text).rules[index].conditions.flatMap(({ match }, k) =>
    match && operandsIn([match]).some((part) => part.kind === 'trigger' && !known.has(part.name.text)) ? k : [],
  )
  const cleared = stale.reduceRight((version, k) => withCondition(version, index, k, undefined), text)
  return withField(cleared, { list: 'rules', index }, 'trigger', trigger)
}

/** Gives a rule another task, or a task something else to do. Parameters that no longer fit go. */
export function withDoing(text: string, place: CardPlace, name: string | undefined): string {
  const isOwnName = place.list === 'tasks' && deckOf(text).tasks[place.index].name.text === name
  let changed = withField(text, place, place.list === 'rules' ? 'task' : 'does', isOwnName ? undefined : name)
  const deck = deckOf(changed)
  const task = place.list === 'rules' ? taskCalled(deck, name) : deck.tasks[place.index]
  const fitting = TASKS.get(task ? doingOf(task) : '')?.parameters ?? task?.defaults.map(({ name }) => name.text) ?? []
  const users = deck.rules.flatMap((rule, index): CardPlace[] =>
    rule.task?.text === task?.name.text ? [{ list: 'rules', index }] : [],
  )
  for (const user of [place, ...(place.list === 'tasks' ? users : [])]) {
    const card = cardAt(changed, user)
    for (const { name } of 'defaults' in card ? card.defaults : card.parameters)
      if (!fitting.includes(name.text)) changed = withParameter(changed, user, name.text, undefined)
  }
  return place.list === 'rules' ? withoutIfIdle(changed, deckOf(text).rules[place.index].task?.text) : changed
}

/** Trying one task after another in a rule should not leave a card for each. */
function withoutIfIdle(text: string, name: string | undefined): string {
  const deck = deckOf(text)
  const task = taskCalled(deck, name)
  const isUsed = usesIn(deck, true).some((use) => use.kind === 'task' && use.name === name && !use.declares)
  return task?.node.members.length === 1 && !isUsed
    ? withoutCard(text, { list: 'tasks', index: deck.tasks.indexOf(task) })
    : text
}

export function addingCondition(text: string, { node }: Rule, condition: string): TextEdit[] {
  const list = memberOf(node, 'match')?.value
  return list?.kind === 'array'
    ? insert(text, list, written(condition))
    : setMember(text, node, 'match', [condition], KEYS.rule)
}

/** Past the last it adds one, and `undefined` removes one. */
export function withCondition(text: string, index: number, place: number, condition: string | undefined): string {
  const rule = deckOf(text).rules[index]
  const string = rule.conditions[place]?.string
  if (condition !== undefined) {
    const edits = string
      ? [{ from: string.from, to: string.to, insert: written(condition) }]
      : addingCondition(text, rule, condition)
    return withDeclarations(applyEdits(text, edits))
  }
  const list = memberOf(rule.node, 'match')?.value as JsonArray
  return applyEdits(
    text,
    list.items.length > 1 ? remove(text, list, string) : setMember(text, rule.node, 'match', undefined),
  )
}

/** The new card is the last. */
export function withCard(text: string, list: CardPlace['list'], card: object): string {
  return withDeclarations(applyEdits(text, addTo(text, deckOf(text).node, list, card)))
}

export function withoutCard(text: string, place: CardPlace): string {
  return applyEdits(text, removeFrom(text, deckOf(text), place.list, cardAt(text, place).node.from))
}

export function withRuleMoved(text: string, from: number, to: number): string {
  const { node, rules } = deckOf(text)
  const list = memberOf(node, 'rules')?.value as JsonArray
  return applyEdits(text, move(text, list, list.items.indexOf(rules[from].node), list.items.indexOf(rules[to].node)))
}

/** The copy comes just after the rule. */
export function withRuleCopied(text: string, index: number): string {
  const { rules } = deckOf(text)
  return withRuleMoved(withCard(text, 'rules', plain(rules[index].node) as object), rules.length, index + 1)
}

/** Declares whatever the rules use of a pedestrian's own triggers, properties and tasks. */
function withDeclarations(text: string): string {
  const { rules, triggers, properties, tasks } = deckOf(text)
  const operands = operandsIn(rules.flatMap(({ matches }) => matches))
  const named = (kind: string): string[] =>
    operands.flatMap((part) => (part.kind === kind && 'name' in part ? part.name.text : []))
  const lists = [
    ['properties', PROPERTIES, named('prop').filter((name) => !OWN_PROPERTIES.includes(name)), properties],
    ['triggers', TRIGGERS, [...rules.flatMap(({ trigger }) => trigger?.text ?? []), ...named('lastseen')], triggers],
    ['tasks', TASKS, rules.flatMap(({ task }) => task?.text ?? []), tasks.map(({ name }) => name)],
  ] as const
  let declared = text
  for (const [list, builtIn, used, present] of lists) {
    for (const name of new Set(used)) {
      if (!builtIn.has(name) || present.some((other) => other.text === name)) continue
      declared = applyEdits(declared, addTo(declared, deckOf(declared).node, list, list === 'tasks' ? { name } : name))
    }
  }
  return declared
}
