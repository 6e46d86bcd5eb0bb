// The controls that comparisons and sweeps share.
import { group, tickStep } from 'd3-array'
import type { ReactNode } from 'react'
import type { Variable } from '../../experiments/variables'
import { NumberField } from '../panels/NumberField'
import { Stepper } from '../panels/Stepper'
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

export function VariableStepper({ label, variable, value, onChange }: StepperProps): ReactNode {
  const { min, max } = suggestedRange(variable)
  const step = Math.max(variable.whole ? 1 : 0, tickStep(min, max, CLICKS) || 0)
  const whole = variable.whole && variable.kind !== 'parameter'
  const [less, more] = [-step, step].map((change) => tidy(value + change, variable))
  return (
    <Stepper label={label} value={value} less={less} more={more} onChange={onChange}>
      <NumberField setting={{ ...variable, label, whole }} value={value} onChange={onChange} />
    </Stepper>
  )
}
