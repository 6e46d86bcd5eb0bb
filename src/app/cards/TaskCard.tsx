import { Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { doingOf, TASKS } from '../../languages/cards/crowd/vocabulary'
import { withDoing, withField, withoutCard } from '../../languages/cards/editing'
import { doingInWords } from '../../languages/cards/help/describe'
import { InputError } from '../../scenario/input-error'
import { asName } from '../../scenario/names'
import { withRenamed } from '../editor/renaming'
import { IconButton } from '../panels/IconButton'
import { TextField } from '../panels/inspector/TextField'
import { change, currentScenario } from '../store/document'
import { Card } from './Card'
import { type Desk, edit, useCards } from './cards-state'
import { type Option, OptionalNumber, Pick } from './fields'
import { ParameterFields } from './ParameterFields'

export function TaskCard({ desk, index }: { desk: Desk; index: number }): ReactNode {
  const { script, deck } = desk
  const task = deck.tasks[index]
  const place = { list: 'tasks', index } as const
  const name = task.name.text
  const isUsed = deck.rules.some((rule) => rule.task?.text === name)
  const set = (key: string, value: unknown): undefined =>
    void edit(script, (text) => withField(text, place, key, value))

  /** The rules and behaviors that name it follow. It goes on doing what its old name said. */
  const rename = (typed: string): string | undefined => {
    try {
      change(withRenamed(currentScenario(), { file: script.name, kind: 'task', name }, typed && asName(typed)))
      return undefined
    } catch (error) {
      if (error instanceof InputError) return error.message
      throw error
    }
  }
  const remove = (): void => {
    edit(script, (text) => withoutCard(text, place))
    useCards.setState({ open: undefined })
  }

  const controls = (
    <>
      <span className="note">{task.priority ? `priority ${task.priority.value}` : 'no priority'}</span>
      <span className="card-actions">
        <IconButton
          icon={Trash2}
          label={isUsed ? 'A rule starts this task, so it cannot be removed' : 'Remove'}
          disabled={isUsed}
          onClick={remove}
        />
      </span>
    </>
  )
  const form = (
    <>
      <TextField label="Name" value={name} onChange={rename} />
      <Pick
        label="Does"
        value={doingOf(task)}
        options={[...TASKS].map(([does, { label }]): Option => [does, label.toLowerCase()])}
        help={TASKS.get(doingOf(task))?.help}
        onChange={(does) => edit(script, (text) => withDoing(text, place, does))}
      />
      <ParameterFields desk={desk} place={place} task={task} />
      <OptionalNumber
        label="Priority"
        value={task.priority?.value}
        placeholder="none: any rule interrupts"
        onChange={(level) => set('priority', level)}
      />
      <TextField
        label="Description"
        value={task.description ?? ''}
        onChange={(words) => set('description', words || undefined)}
      />
    </>
  )
  const doing = TASKS.has(doingOf(task))
    ? `${doingInWords(task, undefined).replace(/^./, (first) => first.toUpperCase())}.`
    : 'Choose what it does.'
  const sentence = (
    <>
      {doing} <span className="note">{task.description}</span>
    </>
  )
  return <Card desk={desk} place={place} title={name} controls={controls} sentence={sentence} form={form} />
}
