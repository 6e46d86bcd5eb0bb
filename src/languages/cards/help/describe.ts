// Cards read back as sentences.
import { roundTo } from '../../../geometry/vector'
import { listed } from '../../../scenario/suggestion'
import { doingOf, fieldOf, isForPeople, TASKS, TRIGGERS } from '../crowd/vocabulary'
import {
  type Deck,
  isSwitchedOff,
  parametersOf,
  priorityOf,
  type Rule,
  TASK_FINISHED,
  type Task,
  taskCalled,
} from '../deck'
import { plain } from '../json/value'
import { literalLast, type Match, type Operand, type Operator, writeOperand } from '../match/syntax'
import { readingOf } from '../read'

export const OPERATOR_WORDS: Record<Operator, string> = {
  '==': 'is',
  '!=': 'is not',
  '<': 'is below',
  '<=': 'is at most',
  '>': 'is above',
  '>=': 'is at least',
}

/** Where a condition says what a trigger is about, the two are read as one. */
const SPECIFIC = new Map<string, readonly [parameter: string, phrase: (name: string) => string]>([
  ['entered', ['location', (name) => `they enter ${name}`]],
  ['left', ['location', (name) => `they leave ${name}`]],
  ['event started', ['name', (name) => `${name} starts`]],
  ['event ended', ['name', (name) => `${name} ends`]],
  ['saw pedestrian', ['type', (name) => `they see someone of type ${name}`]],
  [TASK_FINISHED, ['task', (name) => `they finish ${name}`]],
])

const MOST_NAMED = 4

function quoted(text: string): string {
  return `“${text}”`
}

export function operandInWords(operand: Operand, trigger: string | undefined, forPeople: boolean): string {
  const words = (part: Operand): string => operandInWords(part, trigger, forPeople)
  switch (operand.kind) {
    case 'literal':
      return typeof operand.value !== 'string' ? String(operand.value) : operand.value ? quoted(operand.value) : 'none'
    case 'random':
      return `a random number from ${words(operand.low)} to ${words(operand.high)}`
    case 'lastseen':
      return `the time since the last ${quoted(operand.name.text)}`
    case 'lastcalled':
      return `the time since ${quoted(operand.name.text)} was started`
    default: {
      const label = forPeople ? fieldOf(operand.kind, operand.name.text, trigger)?.label : undefined
      return label ?? `${operand.kind === 'prop' ? 'its' : "the trigger's"} ${operand.name.text}`
    }
  }
}

export function unitOf(operand: Operand, trigger: string | undefined): string | undefined {
  if (operand.kind === 'lastseen' || operand.kind === 'lastcalled') return 's'
  return operand.kind === 'prop' || operand.kind === 'trigger'
    ? fieldOf(operand.kind, operand.name.text, trigger)?.unit
    : undefined
}

function matchInWords(match: Match, trigger: string | undefined, forPeople: boolean): string {
  const { left, operator, right } = literalLast(match)
  if (left.kind === 'random' && operator[0] === '<') {
    const [low, high, bound] = [left.low, left.high, right].map((end) =>
      end.kind === 'literal' ? Number(end.value) : Number.NaN,
    )
    if (low <= bound && bound <= high && low < high)
      return `a chance of ${roundTo((100 * (bound - low)) / (high - low), 4)}% comes up`
  }
  const unit = right.kind === 'literal' && typeof right.value === 'number' && unitOf(left, trigger)
  const [subject, object] = [left, right].map((side) => operandInWords(side, trigger, forPeople))
  return `${subject} ${OPERATOR_WORDS[operator]} ${object}${unit ? ` ${unit}` : ''}`
}

/** "When they enter “shop” and their task is none". */
export function whenOf({ trigger: name, matches }: Rule, forPeople: boolean): string {
  const trigger = name?.text
  const [parameter, phrase] = (forPeople && SPECIFIC.get(trigger ?? '')) || []
  const naming = matches.find(
    ({ left, operator, right }) =>
      left.kind === 'trigger' && left.name.text === parameter && operator === '==' && right.kind === 'literal',
  )
  const general =
    trigger === undefined
      ? 'any trigger comes'
      : (forPeople && TRIGGERS.get(trigger)?.phrase) || `${quoted(trigger)} comes`
  const opening = naming && phrase ? phrase(operandInWords(naming.right, trigger, true)) : general
  const others = matches.filter((match) => match !== naming).map((match) => matchInWords(match, trigger, forPeople))
  if (forPeople && trigger === 'heartbeat')
    return `Each second${others.length > 0 ? `, if ${listed(others, 'and')}` : ''}`
  return `When ${listed([opening, ...others], 'and')}`
}

/** "wander in “shop” for 20 s". */
export function doingInWords(task: Task, rule: Rule | undefined): string {
  const given = parametersOf(task, rule)
  const part = (key: string, before: string, unit?: string): string => {
    const value = plain(given.get(key)?.value)
    return typeof value === 'object' || value === ''
      ? ''
      : ` ${before} ${unit ? `${value} ${unit}` : quoted(String(value))}`.replace('  ', ' ')
  }
  const whom = part('type', 'the nearest') || ' someone'
  const verbs = new Map([
    ['walk_to', `walk${part('location', 'to') || ' to a location'}`],
    ['wander', `wander${part('location', 'in')}${part('pause', 'with pauses of', 's')}`],
    ['follow', `follow${whom}${part('distance', 'at', 'm')}`],
    [
      'avoid',
      `avoid${[part('location', ''), part('type', 'any')].filter(Boolean).join(' and') || ' someone'}${part('distance', 'by', 'm')}`,
    ],
    ['leave', `leave${part('exit', 'by') || ' by the nearest exit'}`],
    ['set_state', part('state', 'become').trim() || (given.has('state') ? 'have no state' : 'take on a state')],
  ])
  return `${verbs.get(doingOf(task)) ?? 'wait'}${part('speed', 'at', 'm/s')}${part('duration', 'for', 's')}`
}

function callInWords(task: Task, rule: Rule | undefined, forPeople: boolean): string {
  if (forPeople && TASKS.has(doingOf(task))) return doingInWords(task, rule)
  const given = [...parametersOf(task, rule)].map(([name, { value }]) => `${name} ${JSON.stringify(plain(value))}`)
  return listed(given, 'and')
}

/** "start “browse” (wander in “shop”) and raise happiness by 0.1". */
export function thenOf(rule: Rule, deck: Deck, forPeople: boolean): string {
  const task = taskCalled(deck, rule.task?.text)
  const details = task && callInWords(task, rule, forPeople)
  const isPlain = forPeople && task && !task.does && TASKS.has(task.name.text)
  const mood = (noun: string, delta = 0): string[] =>
    delta === 0 ? [] : [`${delta > 0 ? 'raise' : 'lower'} ${noun} by ${Math.abs(delta)}`]
  const effects = [
    ...(rule.task ? [isPlain ? `${details}` : `start ${quoted(rule.task.text)}${details ? ` (${details})` : ''}`] : []),
    ...(rule.reaction ? [`show ${quoted(rule.reaction)}`] : []),
    ...mood('happiness', rule.happyDelta?.value),
    ...mood('excitement', rule.excitedDelta?.value),
  ]
  return listed(effects, 'and') || 'do nothing, and try no later rule'
}

/** Which tasks keep a rule from matching. */
export function restraintOf(rule: Rule, { tasks }: Deck): string | undefined {
  const namesTask = rule.matches.some(({ left, operator }) => writeOperand(left) === 'prop.task' && operator === '==')
  const above = tasks.filter((task) => priorityOf(task) < priorityOf(rule)).map(({ name }) => quoted(name.text))
  const isNamedAbove = rule.matches.some(
    ({ right }) => right.kind === 'literal' && above.includes(quoted(String(right.value))),
  )
  // There is no task just after one has finished, and no need to list others where a condition names the task.
  if (rule.trigger?.text === TASK_FINISHED || (namesTask && !isNamedAbove)) return undefined
  if (above.length > 1 && above.length === tasks.length) return 'Only while there is no task.'
  const named =
    above.length > MOST_NAMED ? [...above.slice(0, MOST_NAMED - 1), `${above.length - MOST_NAMED + 1} more`] : above
  return named.length > 0 ? `Not during ${listed(named, 'or')}.` : undefined
}

export function describeRule(rule: Rule, deck: Deck, forPeople: boolean = isForPeople(deck)): string {
  if (isSwitchedOff(rule)) return 'This rule is switched off, by its condition "false".'
  return `${whenOf(rule, forPeople)}: ${thenOf(rule, deck, forPeople)}. ${restraintOf(rule, deck) ?? ''}`.trim()
}

export function describeTask(task: Task, forPeople: boolean): string {
  const details = callInWords(task, undefined, forPeople)
  const rank = task.priority ? `priority ${task.priority.value}` : 'no priority'
  const what = forPeople && TASKS.has(doingOf(task)) ? ` is to ${details}, and` : details && ` takes ${details}, and`
  return `The task ${quoted(task.name.text)}${what} has ${rank}.`
}

export function describe(text: string, offset: number): string | undefined {
  const { deck, isSound } = readingOf(text)
  if (!deck || !isSound) return undefined
  const isHere = ({ node }: Rule | Task): boolean => node.from <= offset && offset <= node.to
  const [rule, task] = [deck.rules.find(isHere), deck.tasks.find(isHere)]
  if (rule) return rule.matches.length === rule.conditions.length ? describeRule(rule, deck) : undefined
  return task && describeTask(task, isForPeople(deck))
}
