// What must hold besides when the black box is a pedestrian.
import { nameKey } from '../../../scenario/names'
import { closest, listed } from '../../../scenario/suggestion'
import { type Report, replaceWith } from '../../diagnostic'
import type { NameKind } from '../../names'
import type { Surroundings } from '../../service'
import { doingOf, PARAMETERS, PROPERTIES, parametersOfTrigger, SIGHT, TASKS, TRIGGERS } from '../crowd/vocabulary'
import { type Deck, KEYS, type Parameter, parametersOf, type Rule, type Task, taskCalled } from '../deck'
import { setMember } from '../json/edits'
import { type Name, operandsIn } from '../match/syntax'
import { namesOf, usesIn } from '../mentions'
import { suggestion } from './suggesting'

const MOST_FAULTS = 200

const ADVICE: Partial<Record<NameKind, string>> = {
  type: 'Select it in a behavior file, or give it to people on the plan.',
  state: 'Declare it in a behavior file, or have a task set it.',
  location: 'Draw it on the plan.',
  event: 'Declare it in a behavior file.',
}

/** What people write for the parameters. */
const OTHER_WORDS = new Map(
  Object.entries({
    seconds: 'duration',
    time: 'duration',
    to: 'location',
    place: 'location',
    location: 'exit',
    name: 'state',
  }),
)

export function checkForPeople(text: string, deck: Deck, surroundings: Surroundings, report: Report): void {
  const { appliesTo, sight, node } = deck
  if (appliesTo?.length === 0) {
    const fix = { title: 'Apply them to everyone', edits: setMember(text, node, 'applies_to', undefined) }
    const at = node.members.find(({ key }) => key.value === 'applies_to') ?? node
    report.warning(at, 'These cards apply to nobody. Name a type, or leave "applies_to" out for everyone.', { fix })
  }
  if (sight && !(sight.value > 0 && sight.value <= SIGHT.most))
    report.error(sight, `How far people see must be above 0 and at most ${SIGHT.most} m.`)
  const operands = deck.rules.flatMap(({ matches }) => operandsIn(matches))
  const used = (kind: string): (Name | undefined)[] =>
    operands.map((part) => (part.kind === kind && 'name' in part ? part.name : undefined))
  checkKnown(
    'trigger',
    deck.triggers,
    TRIGGERS,
    [...deck.rules.map(({ trigger }) => trigger), ...used('lastseen')],
    report,
  )
  checkKnown('property', deck.properties, PROPERTIES, used('prop'), report)
  for (const task of deck.tasks) checkTask(text, task, report)
  for (const rule of deck.rules) checkRule(rule, taskCalled(deck, rule.task?.text), report)
  checkSharedNames(deck, surroundings, report)
}

/** A trigger or property that pedestrians lack does no harm until a rule uses it. */
function checkKnown(
  noun: string,
  declared: readonly Name[],
  known: ReadonlyMap<string, unknown>,
  uses: readonly (Name | undefined)[],
  report: Report,
): void {
  const used = new Set(uses.map((name) => name?.text))
  const words = [...known.keys()]
  for (const name of declared.filter(({ text }) => !known.has(text)).slice(0, MOST_FAULTS)) {
    const [advice, extras] = suggestion(name, words, `They have ${listed(words, 'and')}.`)
    report[used.has(name.text) ? 'error' : 'warning'](
      name,
      `Pedestrians have no ${noun} "${name.text}". ${advice}`,
      extras,
    )
  }
}

function checkTask(text: string, task: Task, report: Report): void {
  const words = [...TASKS.keys()]
  if (TASKS.has(doingOf(task))) checkParameters(task, task.defaults, report)
  else if (task.does) {
    const [advice, extras] = suggestion(task.does, words, `They can ${listed(words, 'or')}.`)
    report.error(task.does, `Pedestrians cannot "${task.does.text}". ${advice}`, extras)
  } else {
    const fits = (word: string): boolean =>
      task.defaults.every(({ name }) => TASKS.get(word)?.parameters.includes(name.text))
    const meant = closest(task.name.text, words) ?? ['wait', ...words].find(fits) ?? 'wait'
    const fix = { title: `Add "does": "${meant}"`, edits: setMember(text, task.node, 'does', meant, KEYS.task) }
    report.error(task.name, `Say what a pedestrian does for "${task.name.text}", by "does": ${listed(words, 'or')}.`, {
      fix,
    })
  }
}

function checkParameters(task: Task, parameters: readonly Parameter[], report: Report): void {
  const known = TASKS.get(doingOf(task))?.parameters ?? []
  for (const { name, value } of parameters.slice(0, MOST_FAULTS)) {
    const field = known.includes(name.text) ? PARAMETERS.get(name.text) : undefined
    if (!field) {
      const meant = closest(name.text, known) ?? known.find((word) => word === OTHER_WORDS.get(name.text))
      const message = `The task "${task.name.text}" has no parameter "${name.text}". It takes ${listed(known, 'and')}.`
      report.error(name, message, { fix: meant ? replaceWith(name, meant) : undefined })
    } else if (field.names) {
      const isName = value.kind === 'string' && (field.names === 'state' || /[^\s@#!]/.test(value.value))
      if (!isName && value.kind !== 'null')
        report.error(value, `"${name.text}" must be the name of a ${field.names}, in double quotes.`)
    } else if (value.kind !== 'null') {
      const { min = 0, max = Infinity, unit } = field
      if (value.kind !== 'number' || value.value < min || value.value > max)
        report.error(
          value,
          `"${name.text}" must be a number from ${min} to ${max.toLocaleString('en-US')}, in ${unit}.`,
        )
    }
  }
}

function checkRule(rule: Rule, task: Task | undefined, report: Report): void {
  const { trigger, matches } = rule
  const known = [...parametersOfTrigger(trigger?.text).keys()]
  for (const operand of trigger && !TRIGGERS.has(trigger.text) ? [] : operandsIn(matches).slice(0, MOST_FAULTS)) {
    if (operand.kind !== 'trigger' || known.includes(operand.name.text)) continue
    const [advice, extras] = suggestion(operand.name, known, `It has ${listed(known, 'and') || 'none'}.`)
    const subject = trigger ? `The trigger "${trigger.text}"` : 'A trigger'
    report.error(operand.name, `${subject} has no parameter "${operand.name.text}". ${advice}`, extras)
  }
  const meaning = task && TASKS.get(doingOf(task))
  if (!meaning || !rule.task) return
  checkParameters(task, rule.parameters, report)
  const given = parametersOf(task, rule)
  const has = (name: string): boolean => (given.get(name)?.value.kind ?? 'null') !== 'null'
  const where = 'among the parameters of this rule or the defaults of the task'
  if (meaning.needs && !has(meaning.needs) && [...given.keys()].every((name) => meaning.parameters.includes(name)))
    report.error(rule.task, `The task "${task.name.text}" needs a ${meaning.needs}. Give it one, ${where}.`)
}

function checkSharedNames(deck: Deck, surroundings: Surroundings, report: Report): void {
  const known = new Map(Object.keys(ADVICE).map((kind) => [kind, namesOf(kind as NameKind, deck, surroundings)]))
  const keys = new Set([...known].flatMap(([kind, names]) => names.map((name) => `${kind} ${nameKey(name)}`)))
  const unknown = usesIn(deck, true).filter(
    ({ kind, name }) => kind !== 'task' && !keys.has(`${kind} ${nameKey(name)}`),
  )
  for (const { kind, name, from, to } of unknown.slice(0, MOST_FAULTS)) {
    const [advice, extras] = suggestion({ from, to, text: name }, known.get(kind) ?? [], ADVICE[kind] ?? '')
    // A file that is checked on its own may be meant for a scenario that has what it lacks.
    if (!surroundings.hasPlan) report.warning({ from, to }, `The scenario must have the ${kind} "${name}".`, extras)
    else {
      const drawing = kind === 'location' ? { missingLocation: name } : {}
      report.error({ from, to }, `There is no ${kind} called "${name}". ${advice}`, { ...extras, ...drawing })
    }
  }
}
