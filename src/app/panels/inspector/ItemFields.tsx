// What an item has besides its shape: a name, a number of people, where they go.
import type { ReactNode } from 'react'
import { InputError } from '../../../scenario/input-error'
import { LIMITS } from '../../../scenario/limits'
import { asName } from '../../../scenario/names'
import { outputOf, type Plan, type Scenario, type Traits } from '../../../scenario/scenario'
import { SETTINGS } from '../../../scenario/settings'
import type { Item } from '../../drafting/items'
import { withRenamed } from '../../editor/renaming'
import { commit } from '../../store/selection'
import { NumberField } from '../NumberField'
import { TextField } from './TextField'

const TIME = { unit: 's', min: 0, max: SETTINGS.until.max }
const NAME_ADVICE = 'Use one word of letters, digits, _ and -, so that a behavior can name it.'

interface Props {
  readonly item: Item
  readonly scenario: Scenario
}

export function ItemFields({ item: { kind, index }, scenario }: Props): ReactNode {
  const { plan, pedestrians } = scenario
  const withEntry = <List extends 'spawns' | 'sources'>(list: List, part: Partial<Plan[List][number]>): Scenario => ({
    ...scenario,
    plan: { ...plan, [list]: plan[list].map((entry, at) => (at === index ? { ...entry, ...part } : entry)) },
  })

  if (kind === 'exit' || kind === 'area') {
    const list = kind === 'exit' ? 'exits' : 'areas'
    const old = plan[list][index].name
    const rename = (name: string): string | undefined => {
      if (name === '' || asName(name) !== name) return NAME_ADVICE
      try {
        commit(withRenamed(scenario, { file: '', kind: 'location', name: old }, name))
        return undefined
      } catch (error) {
        if (error instanceof InputError) return error.message
        throw error
      }
    }
    return <TextField label="Name" value={old} onChange={rename} />
  }
  if (kind === 'line' && scenario.measures) {
    const { measures } = scenario
    const rename = (name: string): string | undefined => {
      if (name === '' || measures.lines.some((line) => line.name === name))
        return 'Give it a name that no other line has.'
      commit({
        ...scenario,
        measures: { ...measures, lines: measures.lines.with(index, { ...measures.lines[index], name }) },
      })
      return undefined
    }
    return <TextField label="Name" value={measures.lines[index].name} onChange={rename} />
  }
  if (kind === 'spawn') {
    const setting = { label: 'Count', unit: '', min: 0, max: LIMITS.pedestrians, whole: true }
    return (
      <>
        <NumberField
          setting={setting}
          value={plan.spawns[index].count}
          onChange={(count) => commit(withEntry('spawns', { count }))}
        />
        <TraitFields
          traits={plan.spawns[index]}
          scenario={scenario}
          onChange={(traits) => commit(withEntry('spawns', traits))}
        />
      </>
    )
  }
  if (kind === 'source') {
    const source = plan.sources[index]
    const set = (part: Partial<typeof source>): unknown => commit(withEntry('sources', part))
    return (
      <>
        <NumberField
          setting={{ label: 'Rate', help: 'People a second.', unit: '/s', min: 0.001, max: 1000 }}
          value={source.rate}
          onChange={(rate) => set({ rate })}
        />
        <NumberField
          setting={{ label: 'From', ...TIME }}
          value={source.start}
          onChange={(start) => set({ start, end: start < source.end ? source.end : start + source.end - source.start })}
        />
        <NumberField
          setting={{ label: 'Until', ...TIME, min: source.start }}
          value={source.end}
          onChange={(end) => set({ end })}
        />
        <p className="note">{outputOf(source).toLocaleString('en-US')} people in all</p>
        <TraitFields traits={source} scenario={scenario} onChange={set} />
      </>
    )
  }
  if (kind !== 'pedestrian') return null
  const person = pedestrians[index]
  const set = (part: Partial<typeof person>): unknown =>
    commit({ ...scenario, pedestrians: pedestrians.with(index, { ...person, ...part }) })
  return (
    <>
      <NumberField
        setting={{ label: 'Arrives at', ...TIME }}
        value={person.start ?? 0}
        onChange={(start) => set({ start: start || undefined })}
      />
      <TraitFields traits={person} scenario={scenario} onChange={set} />
    </>
  )
}

function TraitFields({
  traits,
  scenario,
  onChange,
}: {
  traits: Traits
  scenario: Scenario
  onChange(traits: Traits): void
}): ReactNode {
  const names = [...new Set([...scenario.plan.exits.map(({ name }) => name), ...(traits.exit ? [traits.exit] : [])])]
  const setType = (type: string): string | undefined => {
    if (/[^\p{L}\p{M} _-]/u.test(type)) return 'A type is a word of letters, _ and -.'
    onChange({ type: type || undefined })
    return undefined
  }
  const { speed, radius } = traits
  return (
    <>
      <label className="field">
        Heads for
        <select
          aria-label="Heads for"
          value={traits.exit ?? ''}
          onChange={({ target }) => onChange({ exit: target.value || undefined })}
        >
          <option value="">nearest exit</option>
          {names.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <TextField label="Type" value={traits.type ?? ''} placeholder="by selectors" onChange={setType} />
      {speed !== undefined && (
        <NumberField
          setting={{ ...SETTINGS['crowd.speed'], label: 'Own speed' }}
          value={speed}
          onChange={(typed) => onChange({ speed: typed })}
        />
      )}
      {radius !== undefined && (
        <NumberField
          setting={{ ...SETTINGS['crowd.radius'], label: 'Own radius' }}
          value={radius}
          onChange={(typed) => onChange({ radius: typed })}
        />
      )}
    </>
  )
}
