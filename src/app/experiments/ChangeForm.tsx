import type { ReactNode } from 'react'
import type { Variable } from '../../experiments/variables'
import type { Change } from '../../scenario/experiment'
import { VariableSelect, VariableStepper } from './fields'
import { suggestedChange } from './suggestions'

interface Props {
  readonly variables: readonly Variable[]
  readonly change: Change
  onChange(change: Change): void
}

/** What the second arm of a comparison does differently. */
export function ChangeForm({ variables, change, onChange }: Props): ReactNode {
  const { name, value } = change
  const variable = variables.find((candidate) => candidate.name === name)
  const isSwitch = variable?.kind === 'file' || variable?.kind === 'action'
  const instead = `From ${variable?.current} to`
  return (
    <>
      <div className="choice">
        <span>{isSwitch ? 'Switch off' : 'Change'}</span>
        <VariableSelect
          label="What to change"
          variables={variables}
          name={name}
          onChange={(chosen) => onChange(suggestedChange(chosen))}
        />
      </div>
      {variable?.choices && !isSwitch && (
        <label className="field">
          {instead}
          <select value={value} onChange={({ target }) => onChange({ name, value: target.value })}>
            {variable.choices.map((choice) => (
              <option key={choice}>{choice}</option>
            ))}
          </select>
        </label>
      )}
      {variable && !variable.choices && (
        <VariableStepper
          label={instead}
          variable={variable}
          value={Number(value)}
          onChange={(number) => onChange({ name, value: number })}
        />
      )}
    </>
  )
}
