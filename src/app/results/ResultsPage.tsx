import { type ReactNode, useState } from 'react'
import { HEAT_KINDS, type HeatKind } from '../../analysis/measures/heat'
import { type Results, written } from '../../analysis/results'
import { CONTACT_DISTANCE } from '../../scenario/measures'
import { pickTool } from '../canvas/tools'
import { clock } from '../panels/clock'
import { NumberField } from '../panels/NumberField'
import { change, currentScenario, useDocument } from '../store/document'
import { useRun } from '../store/run'
import { useAnalysis } from './analysis-state'
import { ChartView } from './ChartView'
import { useResults } from './use-results'

function setContactDistance(contactDistance: number | undefined): void {
  const scenario = currentScenario()
  change({ ...scenario, measures: { lines: scenario.measures?.lines ?? [], contactDistance } })
}

export default function ResultsPage(): ReactNode {
  const [group, setGroup] = useState(0)
  const results = useResults(group)
  const heatKind = useAnalysis((analysis) => analysis.heatKind)
  const contactDistance = useDocument(({ scenario }) => scenario.measures?.contactDistance)
  const recording = useDocument(({ scenario }) => scenario.recording?.name)
  if (results && group >= results.groups.length) setGroup(0)

  const hasRun = useRun(({ standing }) => standing !== 'still')
  const showHeat = (kind: HeatKind | undefined): void => {
    if (kind === 'contact' && !contactDistance) setContactDistance(CONTACT_DISTANCE.initial)
    useAnalysis.setState({ heatKind: kind })
  }

  return (
    <>
      <div className="analysis-side">
        <label className="field">
          {results ? `Up to ${clock(results.time, 0)}, for` : hasRun ? 'Working it out, for' : 'No run to measure, for'}
          <select aria-label="Whom to measure" value={group} onChange={({ target }) => setGroup(Number(target.value))}>
            {(results?.groups ?? ['everyone']).map((name, index) => (
              <option key={`${name} ${index === 0}`} value={index}>
                {name}
              </option>
            ))}
          </select>
        </label>
        {results && <Figures results={results} hasRecording={recording !== undefined} />}
        <p className="note">Every location on the plan is measured for count, density and speed.</p>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
      <section className="charts" aria-label="Charts" tabIndex={0}>
        <div className="chart-controls">
          <label className="field">
            Heat map
            <select
              aria-label="Heat map"
              value={heatKind ?? ''}
              onChange={({ target }) => showHeat((target.value || undefined) as HeatKind | undefined)}
            >
              <option value="">None</option>
              {Object.entries(HEAT_KINDS).map(([kind, { label }]) => (
                <option key={kind} value={kind}>
                  {label}
                </option>
              ))}
            </select>
          </label>
          <label className="check">
            <input
              type="checkbox"
              checked={contactDistance !== undefined}
              onChange={({ target }) => setContactDistance(target.checked ? CONTACT_DISTANCE.initial : undefined)}
            />
            Count contacts
          </label>
          {contactDistance && (
            <NumberField setting={CONTACT_DISTANCE} value={contactDistance} onChange={setContactDistance} />
          )}
          <button type="button" onClick={() => pickTool('line')}>
            Draw a line to count across
          </button>
          {recording !== undefined && (
            <button type="button" onClick={() => change({ ...currentScenario(), recording: undefined })}>
              Remove the measured people
            </button>
          )}
        </div>
        {results?.charts.map((chart) => (
          <ChartView key={chart.title} chart={chart} />
        ))}
      </section>
    </>
  )
}

function Figures({ results, hasRecording }: { results: Results; hasRecording: boolean }): ReactNode {
  const cell = (value: number | undefined, unit: string): ReactNode => (
    <td>{Number.isFinite(value) ? `${written(value)} ${unit}` : written(value)}</td>
  )
  return (
    <table className="figures" aria-label="Figures">
      {hasRecording && (
        <thead>
          <tr>
            <td />
            <th>Run</th>
            <th>Measured</th>
          </tr>
        </thead>
      )}
      <tbody>
        {results.figures.map(({ key, label, unit, value, measured }) => (
          <tr key={key}>
            <th scope="row">{label}</th>
            {cell(value, unit)}
            {hasRecording && cell(measured, unit)}
          </tr>
        ))}
      </tbody>
    </table>
  )
}
