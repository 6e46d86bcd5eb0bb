import type { ReactNode } from 'react'
import { counted } from '../../scenario/input-error'
import { useRun } from '../store/run'
import { showInText, useDesk } from './desk'

/** A rule that takes longer than this in one task is pointed out, in milliseconds. */
const SLOW = 1000

function inMilliseconds(time: number): string {
  // Browsers give the time only to a tenth of a millisecond.
  return time < 0.05 ? '< 0.1 ms' : `${time.toFixed(1)} ms`
}

/** The rules that were evaluated in the latest tick, task by task. */
export function ScheduleView({ mayHalt }: { mayHalt: boolean }): ReactNode {
  const schedule = useDesk('schedule')
  const heedsBreakpoints = useRun((state) => state.heedsBreakpoints)
  if (!schedule) return null
  const { rows, tasks, milliseconds, totalMilliseconds, agents, facts, due, isCutShort } = schedule
  const longest = Math.max(0.1, ...rows.map((row) => row.milliseconds))
  const figures = [
    `${counted(tasks, 'task')} in ${inMilliseconds(milliseconds)}`,
    `all ticks ${inMilliseconds(totalMilliseconds)}`,
    counted(agents, 'agent'),
    `${counted(facts, 'fact')} kept`,
    `${due.toLocaleString('en-US')} put off`,
  ]
  return (
    <section className="rules-view" aria-label="Schedule">
      <div className="rules-tools">
        <span className="note">{figures.join(' · ')}</span>
        {mayHalt && (
          <label className="check end">
            <input
              type="checkbox"
              checked={heedsBreakpoints}
              onChange={({ target }) => useRun.setState({ heedsBreakpoints: target.checked })}
            />
            Pause at halts
          </label>
        )}
      </div>
      <div className="rules-scroll">
        <table>
          <thead>
            <tr>
              <th>Task</th>
              <th>Rule</th>
              <th className="number">Evaluated for</th>
              <th className="number">Fired</th>
              <th className="number">Time</th>
              <td className="wide" />
            </tr>
          </thead>
          <tbody>
            {rows.map(({ task, rule, at, evaluations, firings, milliseconds: time }, k) => (
              <tr key={`${task} ${rule}`}>
                <td>{rows[k - 1]?.task === task ? '' : task}</td>
                <td>
                  {at ? (
                    <button type="button" className="rules-link" onClick={() => showInText(at)}>
                      {rule}
                    </button>
                  ) : (
                    `${rule}, from the console`
                  )}
                </td>
                <td className="number">{counted(evaluations, 'agent')}</td>
                <td className="number">{firings.toLocaleString('en-US')}</td>
                <td className="number">{inMilliseconds(time)}</td>
                <td className="wide">
                  {time > SLOW ? (
                    <span className="caution">Over a second. Narrow its conditions.</span>
                  ) : (
                    <div className="rules-bar" style={{ width: `${(100 * time) / longest}%` }} />
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        {rows.length === 0 && <p className="note empty">No rule had new facts in this tick.</p>}
        {isCutShort && <p className="note empty">The later tasks of this tick are not listed.</p>}
      </div>
    </section>
  )
}
