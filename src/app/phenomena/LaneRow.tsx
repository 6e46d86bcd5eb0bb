import { type CSSProperties, memo, type ReactNode } from 'react'
import { written } from '../../analysis/results'
import type { Lane } from '../../worker/lanes'
import { useRun } from '../store/run'
import { choose, isChosen, useChoice } from './choice'
import { seconds, timesOf } from './wording'

/** In pixels. */
const ROW_HEIGHT = 7

interface Props {
  readonly lane: Lane
  readonly index: number
  /** The time at the right edge, in seconds. */
  readonly length: number
  readonly isListed: boolean
  onList(name: string | undefined): void
}

/** The keyboard reaches a lane's intervals through its list, since there may be hundreds. */
export const LaneRow = memo(({ lane, index, length, isListed, onList }: Props): ReactNode => {
  const { name, isInstant, count, total, until, bars, rows } = lane
  const choice = useChoice((state) => (state.choice?.lane === index ? state.choice : undefined))
  const place = (start: number, end: number, row: number, of: number): CSSProperties => ({
    left: `${(100 * start) / length}%`,
    width: `${(100 * (Math.min(end, until, length) - start)) / length}%`,
    top: `${(100 * row) / of}%`,
    height: `${100 / of}%`,
  })
  const isHidden = choice && !bars.some((bar) => isChosen(choice, index, bar))
  return (
    <li className="lanes-row" aria-label={name}>
      <button
        type="button"
        className="quiet lanes-name"
        title={`List the times of ${name}`}
        aria-pressed={isListed}
        onClick={() => onList(isListed ? undefined : name)}
      >
        <span>{name}</span>
      </button>
      <span className="lanes-figure" title="Count">
        {written(count)}
      </span>
      <span className="lanes-figure" title="Total time">
        {isInstant ? '' : seconds(total)}
      </span>
      <div className="lanes-track lanes-rail" data-rows={rows} style={{ height: Math.max(22, ROW_HEIGHT * rows) }}>
        {bars.map((bar) => (
          <button
            key={`${bar.instance} ${bar.start} ${bar.end === Infinity ? '' : bar.end}`}
            type="button"
            className="lanes-bar"
            tabIndex={-1}
            title={`${bar.label} ${timesOf(bar)}`}
            aria-label={`${bar.label} ${timesOf(bar)}`}
            aria-current={isChosen(choice, index, bar)}
            style={place(bar.start, bar.end, bar.row, rows)}
            onClick={() => choose(index, bar)}
          />
        ))}
        {isHidden && (
          <span
            className="lanes-bar"
            aria-current
            style={place(choice.occurrence.start, choice.occurrence.end, 0, rows)}
          />
        )}
        {!(count > 0) && (
          <span className="lanes-none">{Number.isNaN(count) ? 'Given up: see the problems' : 'None so far'}</span>
        )}
        <Playhead length={length} />
      </div>
    </li>
  )
})

function Playhead({ length }: { length: number }): ReactNode {
  const time = useRun(({ progress }) => progress?.time ?? 0)
  return <span className="lanes-now" style={{ left: `${(100 * Math.min(time, length)) / length}%` }} />
}
