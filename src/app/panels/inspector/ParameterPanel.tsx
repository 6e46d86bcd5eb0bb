import { type ReactNode, useMemo, useState } from 'react'
import type { DeclaredParameter } from '../../../languages/service'
import { parametersOf, withParameter } from '../../../simulation/parameters'
import { roundLength } from '../../canvas/camera'
import { change, currentScenario, useDocument } from '../../store/document'
import { NumberField } from '../NumberField'
import './why.css'

/** A slider of a number with decimals has about this many positions. */
const POSITIONS = 100

/** A slider for each parameter of the scripts. */
export function ParameterPanel(): ReactNode {
  const scripts = useDocument(({ scenario }) => scenario.scripts)
  const parameters = useMemo(() => parametersOf({ scripts }), [scripts])
  if (parameters.length === 0) return null
  return (
    <section aria-label="Parameters">
      <h2>Parameters</h2>
      {parameters.map((parameter) => (
        <Slider key={parameter.name} parameter={parameter} />
      ))}
    </section>
  )
}

function Slider({ parameter }: { parameter: DeclaredParameter }): ReactNode {
  const { name, value, min = -1e9, max = 1e9, whole } = parameter
  // Without Min and Max it runs from 0 to twice the value that it was found with, so that its ends stay put in a drag.
  const [far, setFar] = useState(2 * value || 10)
  if (value / far > 1 || value / far < 0) setFar(2 * value)
  const low = parameter.min ?? Math.min(0, far, max - 1)
  const high = parameter.max ?? Math.max(0, far, low + 1)
  const set = (number: number, burst?: string): void =>
    change(withParameter(currentScenario(), parameter, number), burst)
  return (
    <div className="parameter">
      <NumberField setting={{ label: name, unit: '', min, max }} value={value} onChange={set} />
      <input
        type="range"
        aria-label={`${name} slider`}
        disabled={!(low < high)}
        min={low}
        max={high}
        step={whole || !(low < high) ? 1 : roundLength(POSITIONS / (high - low), 0.6)}
        value={value}
        onChange={({ target }) => set(Number(target.value), `sliding ${name}`)}
      />
    </div>
  )
}
