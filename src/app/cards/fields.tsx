// The controls that the forms of cards are made of.
import { type ComponentProps, type ReactNode, useId } from 'react'
import { faultIn } from '../../scenario/settings'
import { TextField } from '../panels/inspector/TextField'

/** A value that is its own label, or a value and a label. */
export type Option = string | readonly [value: string, label: string]

type ChoiceProps = Omit<ComponentProps<'select'>, 'onChange'> & {
  readonly value: string
  readonly options: readonly Option[]
  onChange(value: string): void
}

/** A value that is none of the options is shown all the same, since the text has it. */
export function Choice({ value, options, onChange, ...rest }: ChoiceProps): ReactNode {
  const labels = new Map(options.map((option) => (typeof option === 'string' ? [option, option] : option)))
  if (!labels.has(value)) labels.set(value, value)
  return (
    <select value={value} onChange={({ target }) => onChange(target.value)} {...rest}>
      {[...labels].map(([key, label]) => (
        <option key={key} value={key}>
          {label}
        </option>
      ))}
    </select>
  )
}

export function Pick({ label, help, ...rest }: ChoiceProps & { label: string; help?: string }): ReactNode {
  const id = useId()
  return (
    <div className="field" title={help}>
      <label htmlFor={id}>{label}</label>
      <Choice id={id} {...rest} />
    </div>
  )
}

/** With a decimal point or a decimal comma. */
export function parseNumber(typed: string): number | undefined {
  const number = Number(typed.replace(/,(?!\d{3}$)/, '.').replace(/[–−]/, '-'))
  return typed.trim() !== '' && Number.isFinite(number) ? number : undefined
}

interface NumberProps {
  readonly label: string
  readonly value: number | undefined
  readonly placeholder: string
  readonly range?: { readonly min?: number; readonly max?: number }
  onChange(value: number | undefined): void
}

/** A number that is left out of the text while its field is empty. */
export function OptionalNumber({ label, value, placeholder, range, onChange }: NumberProps): ReactNode {
  const take = (typed: string): string | undefined => {
    const number = parseNumber(typed)
    const fault =
      typed !== '' && faultIn({ unit: '', min: range?.min ?? -1e9, max: range?.max ?? 1e9 }, number ?? Number.NaN)
    if (!fault) onChange(number)
    return fault ? `This ${fault}.` : undefined
  }
  return <TextField label={label} value={String(value ?? '')} placeholder={placeholder} onChange={take} />
}
