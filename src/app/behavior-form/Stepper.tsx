import { Minus, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { IconButton } from '../panels/IconButton'
import type { NumberBlank } from './blanks'

interface Props {
  readonly blank: NumberBlank
  readonly value: string
  onChange(value: string): void
}

/** A number that can be typed, or clicked up and down through round values. */
export function Stepper({ blank: { label, unit, initial, steps }, value, onChange }: Props): ReactNode {
  const now = Number.isNaN(Number(value)) ? initial : Number(value)
  const [lower, higher] = [steps.findLast((step) => step < now), steps.find((step) => step > now)]
  const name = label.toLowerCase()
  return (
    <span className="stepper">
      <IconButton icon={Minus} label={`Lower the ${name}`} onClick={() => onChange(String(lower ?? now))} />
      <input
        aria-label={label}
        inputMode="decimal"
        autoComplete="off"
        value={value}
        onChange={({ target }) => onChange(target.value.trim().replace(',', '.'))}
      />
      <span className="note">{unit}</span>
      <IconButton icon={Plus} label={`Raise the ${name}`} onClick={() => onChange(String(higher ?? now))} />
    </span>
  )
}
