import type { ReactNode } from 'react'
import { doingOf, PARAMETERS, TASKS, TRIGGERS } from '../../languages/cards/crowd/vocabulary'
import { type Deck, parametersOf, type Rule, taskCalled } from '../../languages/cards/deck'
import { withDoing, withField, withParameter, withTrigger } from '../../languages/cards/editing'
import { namesOf } from '../../languages/cards/mentions'
import { deckOf } from '../../languages/cards/read'
import { listed } from '../../scenario/suggestion'
import { TextField } from '../panels/inspector/TextField'
import { Conditions } from './Conditions'
import { type Desk, edit } from './cards-state'
import { type Option, OptionalNumber, Pick } from './fields'
import { ParameterFields } from './ParameterFields'

const DELTA = { min: -1, max: 1 }

/** A rule's priority, told by the tasks that it can interrupt. */
function priorityOptions({ tasks }: Deck, { priority }: Rule): Option[] {
  const levels = [...new Set([...tasks, { priority }].flatMap((card) => card.priority?.value ?? []))].sort(
    (a, b) => b - a,
  )
  const at = (level: number): string[] =>
    tasks.flatMap(({ name, priority }) => (priority?.value === level ? name.text : []))
  return [
    ['', 'only tasks without a priority'],
    ...levels.map(
      (level): Option => [
        String(level),
        `priority ${level} or more${at(level).length > 0 ? ` (${listed(at(level), 'and')})` : ''}`,
      ],
    ),
  ]
}

export function RuleForm({ desk, index }: { desk: Desk; index: number }): ReactNode {
  const { script, deck, surroundings } = desk
  const rule = deck.rules[index]
  const place = { list: 'rules', index } as const
  const task = taskCalled(deck, rule.task?.text)
  const set = (key: string, value: unknown): undefined =>
    void edit(script, (text) => withField(text, place, key, value))

  /** A task that needs a location or a state starts with one, so that the run goes on. */
  const chooseTask = (name: string): void =>
    edit(script, (text) => {
      const chosen = withDoing(text, place, name || undefined)
      const task = taskCalled(deckOf(chosen), name)
      const needs = task && TASKS.get(doingOf(task))?.needs
      if (!needs || parametersOf(task, deckOf(chosen).rules[index]).has(needs)) return chosen
      return withParameter(
        chosen,
        place,
        needs,
        namesOf(PARAMETERS.get(needs)?.names ?? 'state', deck, surroundings)[0],
      )
    })

  const moods = [
    ['Happiness', 'happy_delta', rule.happyDelta],
    ['Excitement', 'excited_delta', rule.excitedDelta],
  ] as const
  const undeclared = [...TASKS].filter(([name]) => !taskCalled(deck, name))
  return (
    <>
      <Pick
        label="When"
        value={rule.trigger?.text ?? ''}
        options={[...[...TRIGGERS].map(([name, { phrase }]): Option => [name, phrase]), ['', 'any trigger comes']]}
        help={TRIGGERS.get(rule.trigger?.text ?? '')?.help}
        onChange={(trigger) => edit(script, (text) => withTrigger(text, index, trigger || undefined))}
      />
      <Conditions desk={desk} index={index} />
      <Pick
        label="Interrupts"
        value={String(rule.priority?.value ?? '')}
        options={priorityOptions(deck, rule)}
        help="While they are on a more urgent task, the rule does not match."
        onChange={(level) => set('priority', level === '' ? undefined : Number(level))}
      />
      <hr />
      <Pick
        label="Task"
        value={rule.task?.text ?? ''}
        options={[
          ['', 'carry on as before'],
          ...deck.tasks.map(({ name }) => name.text),
          ...undeclared.map(([name, { label }]): Option => [name, `New: ${label.toLowerCase()}`]),
        ]}
        onChange={chooseTask}
      />
      {task && <ParameterFields desk={desk} place={place} task={task} rule={rule} />}
      <TextField
        label="Reaction"
        value={rule.reaction ?? ''}
        placeholder="Words over their head"
        onChange={(words) => set('reaction', words || undefined)}
      />
      {moods.map(([label, key, delta]) => (
        <OptionalNumber
          key={key}
          label={label}
          value={delta?.value}
          placeholder="change, -1 to 1"
          range={DELTA}
          onChange={(given) => set(key, given)}
        />
      ))}
    </>
  )
}
