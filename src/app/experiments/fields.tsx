// The controls that comparisons and sweeps share.
import { group, tickStep } from 'd3-array'
import { Minus, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Variable } from '../../experiments/variables'
import { IconButton } from '../panels/IconButton'
import { NumberField } from '../panels/NumberField'
import { suggestedRange, tidy } from './suggestions'

const HEADINGS: Record<Variable['kind'], string> = {
  file: 'Behavior files',
  action: 'Single actions',
  parameter: 'Parameters',
  setting: 'Settings',
}
/** About this many clicks cross the range that is suggested. */
const CLICKS = 10

interface SelectProps {
  readonly label: string
  readonly variables: readonly Variable[]
  readonly name: string
  onChange(variable: Variable): void
}

export function VariableSelect({ label, variables, name, onChange }: SelectProps): ReactNode {
  const index = variables.findIndex((variable) => variable.name === name)
  return (
    <select
      aria-label={label}
      title={variables[index]?.label}
      value={index}
      onChange={({ target }) => onChange(variables[Number(target.value)])}
    >
      {index < 0 && (
        <option value={index} disabled>
          Choose again…
        </option>
      )}
      {[...group(variables, ({ kind }) => kind)].map(([kind, members]) => (
        <optgroup key={kind} label={HEADINGS[kind]}>
          {members.map((variable) => (
            <option key={variable.name} value={variables.indexOf(variable)}>
              {variable.label}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  )
}

interface StepperProps {
  readonly label: string
  readonly variable: Variable
  readonly value: number
  onChange(value: number): void
}

/** A number that can be typed, or clicked up and down. */
export function Stepper({ label, variable, value, onChange }: StepperProps): ReactNode {
  const { min, max } = suggestedRange(variable)
  const step = Math.max(variable.whole ? 1 : 0, tickStep(min, max, CLICKS) || 0)
  const button = (icon: typeof Plus, words: string, next: number): ReactNode => (
    <IconButton icon={icon} label={`${label}: ${words}`} disabled={next === value} onClick={() => onChange(next)} />
  )
  const whole = variable.whole && variable.kind !== 'parameter'
  return (
    <div className="stepper">
      <NumberField setting={{ ...variable, label, whole }} value={value} onChange={onChange} />
      {button(Minus, 'less', tidy(value - step, variable))}
      {button(Plus, 'more', tidy(value + step, variable))}
    </div>
  )
}
