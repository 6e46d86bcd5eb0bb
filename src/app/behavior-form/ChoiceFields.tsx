import { SquareDashed } from 'lucide-react'
import { Fragment, type ReactNode } from 'react'
import { AS_WRITTEN, blanksOf, type Choice, type Option, optionOf } from '../../languages/behaviors/form/options'
import { choiceOf, isAvailable, type Names, NUMBERS } from './blanks'
import { NumberBlankField } from './NumberBlankField'

interface Props {
  readonly label: string
  readonly options: readonly Option[]
  readonly choice: Choice
  /** What it was when the form opened, which can be chosen again if no option says it. */
  readonly opened?: Choice
  readonly names: Names
  readonly children?: ReactNode
  onChange(choice: Choice): void
  onDraw(take: (drawn: Pick<Choice, 'values' | 'rectangle'>) => void): void
}

const LABELS: Record<string, string> = { type: 'Type', state: 'State', event: 'Event', location: 'Location' }

/** One answer of the form: a list of options, and the blanks of the chosen one. */
export function ChoiceFields({ label, options, choice, opened, names, children, onChange, onDraw }: Props): ReactNode {
  const option = optionOf(options, choice)
  const asWritten = [choice, opened].find((one) => one?.id === AS_WRITTEN)
  const fill = (values: Choice['values'], rectangle = choice.rectangle): void =>
    onChange({ id: choice.id, values: { ...choice.values, ...values }, rectangle })

  const pick = (id: string): void => {
    const picked = options.find((other) => other.id === id)
    onChange(picked ? choiceOf(picked, names, choice) : (asWritten ?? choice))
  }

  const fieldFor = (blank: string): ReactNode => {
    const value = choice.values[blank] ?? ''
    const number = NUMBERS[blank]
    const set = (typed: string): void => fill({ [blank]: typed })
    if (number)
      return (
        <NumberBlankField
          blank={number}
          value={value}
          onChange={(typed) => fill(withRangeKept(choice, blank, typed))}
        />
      )
    if (blank === 'mark') return <WordField label="State" value={value} known={names.state} onChange={set} />
    if (blank === 'location' && choice.rectangle)
      return <WordField label="Name of the location" value={value} onChange={set} />
    const all = [...new Set([...(value ? [value] : []), ...(names[blank] ?? [])])].sort()
    return (
      all.length > 0 && (
        <select aria-label={LABELS[blank]} value={value} onChange={({ target }) => set(target.value)}>
          {all.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      )
    )
  }

  const blanks = option ? blanksOf(option) : []
  return (
    <div className="choice">
      <select className="option" aria-label={label} value={choice.id} onChange={({ target }) => pick(target.value)}>
        {asWritten && <option value={AS_WRITTEN}>As it is written</option>}
        {options
          .filter((other) => other === option || isAvailable(other, names))
          .map((other) => (
            <option key={other.id} value={other.id}>
              {other.label}
            </option>
          ))}
      </select>
      <div className="blanks">
        {!option && <code>{choice.source}</code>}
        {blanks.map((blank) => (
          <Fragment key={blank}>
            {blank === 'longest' && <span className="note">to</span>}
            {fieldFor(blank)}
          </Fragment>
        ))}
        {blanks.includes('location') && (
          <button type="button" onClick={() => onDraw(({ values, rectangle }) => fill(values, rectangle))}>
            <SquareDashed aria-hidden /> {choice.rectangle ? 'Draw it again' : 'Draw a new one'}
          </button>
        )}
        {blanks.includes('location') && choice.rectangle && names.location?.[0] && (
          <button
            type="button"
            className="quiet"
            onClick={() => onChange({ id: choice.id, values: { ...choice.values, location: names.location?.[0] } })}
          >
            Pick one instead
          </button>
        )}
        {children}
      </div>
    </div>
  )
}

/** The shortest time pushes the longest up with it. The longest does not push back, as it passes low values while typed. */
function withRangeKept({ values }: Choice, blank: string, typed: string): Choice['values'] {
  const overtakes = blank === 'shortest' && Number(typed) > Number(values.longest)
  return { [blank]: typed, ...(overtakes && { longest: typed }) }
}

interface WordProps {
  readonly label: string
  readonly value: string
  /** Words to choose from with the mouse. */
  readonly known?: readonly string[]
  onChange(value: string): void
}

/** A name being made up. A space becomes _, since a name is one word. */
export function WordField({ label, value, known, onChange }: WordProps): ReactNode {
  return (
    <>
      <input
        className="word"
        aria-label={label}
        autoComplete="off"
        spellCheck={false}
        value={value}
        onChange={({ target }) => onChange(target.value.replaceAll(' ', '_'))}
      />
      {known
        ?.filter((word) => word !== value)
        .slice(0, 6)
        .map((word) => (
          <button key={word} type="button" className="quiet known" onClick={() => onChange(word)}>
            {word}
          </button>
        ))}
    </>
  )
}
