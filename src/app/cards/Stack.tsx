// biome-ignore-all lint/suspicious/noArrayIndexKey: a card has no identity but its place
import { Plus } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { SIGHT } from '../../languages/cards/crowd/vocabulary'
import { withCard, withDeckField } from '../../languages/cards/editing'
import { namesOf } from '../../languages/cards/mentions'
import { unusedName } from '../../scenario/names'
import { type Desk, edit, useCards } from './cards-state'
import { OptionalNumber, Pick } from './fields'
import { type Drag, RuleCard } from './RuleCard'
import { TaskCard } from './TaskCard'

/** All the cards of a file: the rules in the order in which they are tried, and then the tasks. */
export function Stack(desk: Desk): ReactNode {
  const { script, deck } = desk
  const [drag, setDrag] = useState<Drag>()
  const addTask = (): void => {
    const taken = deck.tasks.map(({ name }) => name.text)
    edit(script, (text) => withCard(text, 'tasks', { name: unusedName('task', taken), does: 'wait' }))
    useCards.setState({ open: { list: 'tasks', index: deck.tasks.length } })
  }
  return (
    <div className="cards">
      {deck.description && <p className="note">{deck.description}</p>}
      <section aria-label="Rules">
        <header>
          <h2>Rules</h2>
          <span className="note">The first that matches wins.</span>
        </header>
        {deck.rules.map((_, index) => (
          <RuleCard key={index} desk={desk} index={index} drag={drag} onDrag={setDrag} />
        ))}
        {deck.rules.length === 0 && <p className="note">Add a rule to say what people do when something happens.</p>}
      </section>
      <section aria-label="Tasks">
        <header>
          <h2>Tasks</h2>
          <span className="note">A smaller priority is more urgent.</span>
        </header>
        {deck.tasks.map((_, index) => (
          <TaskCard key={index} desk={desk} index={index} />
        ))}
        <button type="button" className="quiet more" onClick={addTask}>
          <Plus aria-hidden /> Add task
        </button>
      </section>
      <Audience {...desk} />
    </div>
  )
}

function Audience({ script, deck, surroundings }: Desk): ReactNode {
  const chosen = deck.appliesTo?.map(({ text }) => text)
  const types = [
    ...new Set([...namesOf('type', deck, surroundings).filter((type) => type !== 'pedestrian'), ...(chosen ?? [])]),
  ]
  const apply = (names: readonly string[]): void =>
    edit(script, (text) => withDeckField(text, 'applies_to', names.length > 0 ? names : undefined))
  const slots = [...(chosen ?? []), ...(chosen?.length === types.length && types.length > 0 ? [] : [''])]
  return (
    <section aria-label="People">
      <h2>People</h2>
      {slots.map((type, k) => (
        <Pick
          key={k}
          label={k === 0 ? 'Applies to' : 'And to'}
          value={type}
          options={[
            ['', k === 0 && slots.length <= 2 ? 'everyone' : 'nobody else'],
            ...types.filter((other) => other === type || !chosen?.includes(other)),
          ]}
          onChange={(name) => apply(slots.with(k, name).filter(Boolean))}
        />
      ))}
      <OptionalNumber
        label="Sight, m"
        value={deck.sight?.value}
        placeholder={String(SIGHT.usual)}
        range={{ min: 0.1, max: SIGHT.most }}
        onChange={(metres) => edit(script, (text) => withDeckField(text, 'sight', metres))}
      />
    </section>
  )
}
