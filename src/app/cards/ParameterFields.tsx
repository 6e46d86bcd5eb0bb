import type { ReactNode } from 'react'
import { doingOf, PARAMETERS, TASKS } from '../../languages/cards/crowd/vocabulary'
import type { Parameter, Rule, Task } from '../../languages/cards/deck'
import { type CardPlace, withParameter } from '../../languages/cards/editing'
import { plain } from '../../languages/cards/json/value'
import { namesOf } from '../../languages/cards/mentions'
import { TextField } from '../panels/inspector/TextField'
import { currentScenario } from '../store/document'
import { type Desk, edit } from './cards-state'
import { OptionalNumber, Pick } from './fields'

/** What it means to leave each out. */
const UNGIVEN = new Map(
  Object.entries({
    location: 'none',
    exit: 'the nearest',
    type: 'whoever was seen',
    state: 'a name',
    duration: 'no limit',
    pause: 'none',
    distance: 'usual',
    speed: 'their own',
  }),
)

function valueIn(parameters: readonly Parameter[], name: string): unknown {
  return plain(parameters.find((parameter) => parameter.name.text === name)?.value) ?? undefined
}

/** The parameters of a task: its defaults, or with `rule` those that take their place. */
export function ParameterFields({
  desk,
  place,
  task,
  rule,
}: {
  desk: Desk
  place: CardPlace
  task: Task
  rule?: Rule
}): ReactNode {
  const { script, deck, surroundings } = desk
  const names = TASKS.get(doingOf(task))?.parameters ?? []
  return names.map((name) => {
    const { label = name, names: kind, unit, help, min, max } = PARAMETERS.get(name) ?? {}
    const value = valueIn(rule?.parameters ?? task.defaults, name)
    const inherited = rule && valueIn(task.defaults, name)
    const ungiven = inherited === undefined ? (UNGIVEN.get(name) ?? '') : `as the task: ${inherited}`
    const set = (given: unknown): undefined =>
      void edit(script, (text) => withParameter(text, place, name, given === '' ? undefined : given))
    if (kind === 'state')
      return <TextField key={name} label={label} value={String(value ?? '')} placeholder={ungiven} onChange={set} />
    if (!kind) {
      const number = typeof value === 'number' ? value : undefined
      return (
        <OptionalNumber
          key={name}
          label={`${label}, ${unit}`}
          value={number}
          placeholder={ungiven}
          range={{ min, max }}
          onChange={set}
        />
      )
    }
    const known =
      name === 'exit' ? currentScenario().plan.exits.map((exit) => exit.name) : namesOf(kind, deck, surroundings)
    return (
      <Pick
        key={name}
        label={label}
        value={String(value ?? '')}
        options={[['', ungiven], ...new Set(known)]}
        help={help}
        onChange={set}
      />
    )
  })
}
