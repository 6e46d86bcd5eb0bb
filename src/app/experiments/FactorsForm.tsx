import { Plus, X } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Variable } from '../../experiments/variables'
import type { Factor } from '../../scenario/experiment'
import { IconButton } from '../panels/IconButton'
import { VariableSelect, VariableStepper } from './fields'
import { evenSteps, nextVariable, suggestedFactor, USUAL_STEPS } from './suggestions'

const STEP_COUNTS = [2, 3, 4, 5, 7, 10]
/** In place of a number of steps. */
const HYPERCUBE = 0

interface Props {
  readonly variables: readonly Variable[]
  readonly factors: readonly Factor[]
  onChange(factors: readonly Factor[]): void
}

/** What a sweep varies besides the seed. */
export function FactorsForm({ variables, factors, onChange }: Props): ReactNode {
  const next = nextVariable(variables, factors)
  return (
    <>
      {factors.map((factor, index) => {
        const variable = variables.find(({ name }) => name === factor.name)
        const free = variables.filter((one) => one === variable || !factors.some(({ name }) => name === one.name))
        const replace = (changed: Factor): void => onChange(factors.with(index, changed))
        return (
          <fieldset key={index} className="factor" aria-label={variable?.label ?? factor.name}>
            <div className="choice">
              <span>Vary</span>
              <VariableSelect
                label="What to vary"
                variables={free}
                name={factor.name}
                onChange={(chosen) => replace(suggestedFactor(chosen))}
              />
              <IconButton icon={X} label="Do not vary this" onClick={() => onChange(factors.toSpliced(index, 1))} />
            </div>
            {variable?.choices && <Words variable={variable} factor={factor} onChange={replace} />}
            {variable && !variable.choices && <Numbers variable={variable} factor={factor} onChange={replace} />}
          </fieldset>
        )
      })}
      {next && (
        <button type="button" className="quiet" onClick={() => onChange([...factors, suggestedFactor(next)])}>
          <Plus aria-hidden /> Vary something {factors.length > 0 ? 'else too' : 'besides the seed'}
        </button>
      )}
    </>
  )
}

interface ValuesProps {
  readonly variable: Variable
  readonly factor: Factor
  onChange(factor: Factor): void
}

function Words({ variable: { name, choices = [] }, factor, onChange }: ValuesProps): ReactNode {
  const chosen = 'values' in factor ? factor.values : []
  const toggle = (word: string): void =>
    onChange({ name, values: choices.filter((choice) => chosen.includes(choice) !== (choice === word)) })
  return (
    <div className="words">
      {choices.map((word) => (
        <label key={word} className="check">
          <input type="checkbox" checked={chosen.includes(word)} onChange={() => toggle(word)} /> {word}
        </label>
      ))}
    </div>
  )
}

function Numbers({ variable, factor, onChange }: ValuesProps): ReactNode {
  const { name } = variable
  const values = 'values' in factor ? factor.values.map(Number) : undefined
  const ends = 'values' in factor ? { min: values?.at(0) ?? 0, max: values?.at(-1) ?? 0 } : factor
  const count = values ? (values.length < 2 ? USUAL_STEPS : values.length) : HYPERCUBE
  const set = (min: number, max: number, steps: number): void => {
    const whole = variable.whole && [min, max].every(Number.isInteger)
    onChange(
      steps === HYPERCUBE
        ? { name, min, max }
        : { name, values: evenSteps({ ...variable, whole }, { min, max }, steps) },
    )
  }
  return (
    <>
      <VariableStepper
        label="From"
        variable={variable}
        value={ends.min}
        onChange={(min) => set(min, ends.max, count)}
      />
      <VariableStepper label="To" variable={variable} value={ends.max} onChange={(max) => set(ends.min, max, count)} />
      <select
        aria-label="Which values"
        value={count}
        onChange={({ target }) => set(ends.min, ends.max, Number(target.value))}
      >
        {[...new Set([...STEP_COUNTS, count || USUAL_STEPS])]
          .sort((a, b) => a - b)
          .map((steps) => (
            <option key={steps} value={steps}>
              {steps === count ? `At ${values?.join(', ')}` : `At ${steps} even steps`}
            </option>
          ))}
        <option value={HYPERCUBE}>Anywhere between (Latin hypercube)</option>
      </select>
    </>
  )
}
