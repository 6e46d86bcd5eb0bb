import { Download, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { sizeOf } from '../../experiments/design'
import type { Findings } from '../../experiments/findings'
import { describeProgress } from '../../experiments/pool'
import { runsTable } from '../../experiments/runs-table'
import { chosenMeasure, type Reading } from '../../experiments/sample'
import { download } from '../exporting/download'
import { ChartView } from '../results/ChartView'
import { type Batch, readingOf, replayRun, setExperiment, useBatch } from './batch'
import { useOutcome } from './outcome'
import { useHomeScenario } from './replay'

/** The progress of the experiment and what it has found. */
export function OutcomeView(): ReactNode {
  const batch = useBatch((state) => state.batch)
  const { outcome, isOutOfDate } = useOutcome()
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <section className="outcome" aria-label="Outcome" tabIndex={0}>
      {batch && (batch.isRunning || outcome) ? (
        <Toolbar batch={batch} />
      ) : (
        <p className="invitation">
          One run may be luck. Choose what to change and press Start, to see how large its effect is and how sure you
          can be.
        </p>
      )}
      {outcome && isOutOfDate && (
        <p className="out-of-date" role="status">
          <TriangleAlert aria-hidden /> Out of date: the scenario or the experiment has changed since these runs.
        </p>
      )}
      {outcome && (
        <>
          <p className="sentence">{outcome.sentence}</p>
          {outcome.cautions.map((caution) => (
            <p key={caution} className="caution">
              {caution}
            </p>
          ))}
          <div className="charts">
            {outcome.charts.map((chart) => (
              <ChartView key={`${chart.title} ${chart.x}`} chart={chart} onPick={replayRun} />
            ))}
          </div>
          <Table {...outcome} />
        </>
      )}
    </section>
  )
}

function Toolbar({ batch }: { batch: Batch }): ReactNode {
  const { design, results, measures, seconds, isRunning } = batch
  const home = useHomeScenario()
  const reading = readingOf(batch, home)
  const read = (changed: Reading): void => setExperiment({ ...(home.experiment ?? batch.experiment), ...changed })
  return (
    <div className="outcome-tools">
      {results.length > 0 && (
        <select
          aria-label="Measure"
          value={chosenMeasure(measures, reading).key}
          onChange={({ target }) => read({ measure: target.value })}
        >
          {measures.map(({ key, label }) => (
            <option key={key} value={key}>
              {label}
            </option>
          ))}
        </select>
      )}
      {results.some(({ ending }) => ending === 'time limit' || ending === 'stalled') && (
        <label>
          <input
            type="checkbox"
            checked={reading.countsUnfinished ?? false}
            onChange={({ target }) => read({ countsUnfinished: target.checked || undefined })}
          />
          Count unfinished runs
        </label>
      )}
      {isRunning ? (
        <>
          <progress aria-label="Progress" max={sizeOf(design)} value={results.length} />
          <span className="note">{describeProgress(results.length, sizeOf(design), seconds)}</span>
        </>
      ) : (
        <>
          <span className="note">Click a point to replay its run.</span>
          <button type="button" onClick={() => download('runs.csv', runsTable(design, results), 'text/csv')}>
            <Download aria-hidden /> runs.csv
          </button>
        </>
      )}
    </div>
  )
}

function Table({ columns, rows }: Findings): ReactNode {
  return (
    <table className="figures" aria-label="Means">
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column}>{column}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {columns.slice(1).map((column, k) => (
              <td key={column}>{cells[k]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  )
}
