// What holds for any black box: all that the rules use is declared, and numbers are in range.
import { listed } from '../../../scenario/suggestion'
import { type Report, replaceWith } from '../../diagnostic'
import { doingOf, PROPERTIES, TASKS, TRIGGERS } from '../crowd/vocabulary'
import { type Deck, OWN_PROPERTIES, type Rule, TASK_FINISHED, type Task } from '../deck'
import { addTo, type List, removeFrom } from '../declaring'
import { type Name, operandsIn } from '../match/syntax'
import { usesIn } from '../mentions'
import { suggestion } from './suggesting'

const NOUNS = { properties: 'property', triggers: 'trigger', tasks: 'task' }
/** Each fix costs a look through the file. */
const MOST_FAULTS = 200

type Declared = Exclude<List, 'rules'>

export function checkDeclarations(text: string, deck: Deck, forPeople: boolean, report: Report): void {
  const tasks = new Map(deck.tasks.map((task) => [task.name.text, task]))
  const declared: Record<Declared, Set<string>> = {
    properties: new Set([...OWN_PROPERTIES, ...deck.properties.map(({ text }) => text)]),
    triggers: new Set([TASK_FINISHED, ...deck.triggers.map(({ text }) => text)]),
    tasks: new Set(tasks.keys()),
  }
  let faults = 0
  const use = (list: Declared, name: Name | undefined, severity: 'error' | 'warning' = 'error'): void => {
    if (!name || declared[list].has(name.text) || ++faults > MOST_FAULTS) return
    const builtIn = forPeople ? [...{ properties: PROPERTIES, triggers: TRIGGERS, tasks: TASKS }[list].keys()] : []
    const isBuiltIn = builtIn.includes(name.text)
    const entry = list === 'tasks' ? { name: name.text } : name.text
    const canDeclare = !forPeople || isBuiltIn || list === 'tasks'
    const declaring = { title: `Declare the ${NOUNS[list]} "${name.text}"`, edits: addTo(text, deck.node, list, entry) }
    const [advice, extras] = canDeclare
      ? suggestion(name, isBuiltIn ? [] : [...declared[list], ...builtIn], `Add it to "${list}".`, declaring)
      : suggestion(name, builtIn, `Pedestrians have ${listed(builtIn, 'and')}.`)
    report[severity](name, `The ${NOUNS[list]} "${name.text}" is not declared. ${advice}`, extras)
  }

  for (const rule of deck.rules) {
    use('triggers', rule.trigger)
    use('tasks', rule.task)
    for (const operand of operandsIn(rule.matches)) {
      if (operand.kind === 'prop') use('properties', operand.name)
      else if (operand.kind === 'lastseen') use('triggers', operand.name)
      else if (operand.kind === 'lastcalled') use('tasks', operand.name)
    }
    checkParameters(rule, tasks.get(rule.task?.text ?? ''), forPeople, report)
    checkDeltas(rule, report)
  }
  // Another black box may run tasks of its own, which the rules never call.
  for (const { kind, isCompared, name, from, to } of usesIn(deck, forPeople))
    if (kind === 'task' && isCompared) use('tasks', { from, to, text: name }, forPeople ? 'error' : 'warning')
  checkUnique(text, deck, report)
}

/** A rule gives only parameters that its task has. */
function checkParameters(rule: Rule, task: Task | undefined, forPeople: boolean, report: Report): void {
  const [first] = rule.parameters
  if (first && !rule.task)
    report.error(first.name, 'This rule has parameters but no task. Give it a "task", or remove them.')
  // The parameters of a pedestrian's tasks are known, and are checked with them.
  if (!task || (forPeople && TASKS.has(doingOf(task)))) return
  const known = task.defaults.map(({ name }) => name.text)
  const keys = new Set(known)
  for (const { name } of rule.parameters.filter(({ name }) => !keys.has(name.text)).slice(0, MOST_FAULTS)) {
    const [advice, extras] = suggestion(name, known, 'Give it a default among the task\'s "default_params".')
    report.error(name, `The task "${task.name.text}" has no parameter "${name.text}". ${advice}`, extras)
  }
}

/** A change of mood lies between -1 and 1. */
function checkDeltas({ happyDelta, excitedDelta }: Rule, report: Report): void {
  for (const delta of [happyDelta, excitedDelta]) {
    if (!delta || Math.abs(delta.value) <= 1) continue
    const fix = replaceWith(delta, String(Math.sign(delta.value)))
    report.error(delta, `A change of mood must be between -1 and 1, and ${delta.value} is out of that range.`, { fix })
  }
}

/** Nothing is declared twice. */
function checkUnique(text: string, deck: Deck, report: Report): void {
  const lists = { properties: deck.properties, triggers: deck.triggers, tasks: deck.tasks.map(({ name }) => name) }
  for (const [list, names] of Object.entries(lists) as [Declared, readonly Name[]][]) {
    const seen = new Map<string, Name>()
    let repeats = 0
    for (const name of names) {
      const related = seen.get(name.text)
      seen.set(name.text, related ?? name)
      if (!related || ++repeats > MOST_FAULTS) continue
      const fix = { title: 'Remove it', edits: removeFrom(text, deck, list, name.from) }
      if (list === 'tasks')
        report.error(name, `There is already a task called "${name.text}". Give this one another name.`, { related })
      else report.warning(name, `The ${NOUNS[list]} "${name.text}" is declared twice.`, { related, fix })
    }
  }
}
