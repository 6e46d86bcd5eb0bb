import type { ReactNode } from 'react'
import { Stepper } from '../panels/Stepper'
import type { NumberBlank } from './blanks'

interface Props {
  readonly blank: NumberBlank
  readonly value: string
  onChange(value: string): void
}

/** It takes effect with each key, and steps through round values. */
export function NumberBlankField({ blank: { label, unit, initial, steps }, value, onChange }: Props): ReactNode {
  const now = Number.isNaN(Number(value)) ? initial : Number(value)
  return (
    <Stepper
      label={label}
      value={now}
      less={steps.findLast((step) => step < now) ?? now}
      more={steps.find((step) => step > now) ?? now}
      onChange={(next) => onChange(String(next))}
    >
      <input
        aria-label={label}
        inputMode="decimal"
        autoComplete="off"
        value={value}
        onChange={({ target }) => onChange(target.value.trim().replace(',', '.'))}
      />
      <span className="note">{unit}</span>
    </Stepper>
  )
}
