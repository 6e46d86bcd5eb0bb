import { type CSSProperties, type ReactNode, useState } from 'react'
import type { EventTimes } from '../../simulation/timeline'
import type { Progress } from '../../worker/protocol'
import { player } from '../store/player'
import { useRun } from '../store/run'
import { clock } from './clock'
import './timeline.css'

/** Until the end of a run is known, the timeline is the first of these, in seconds, that leaves some room ahead. */
const LENGTHS = [60, 120, 300, 600, 1200, 1800, 3600]
const LANES = 2
const MOST_BARS = 200
/** How far the arrow keys and the page keys go, in seconds. */
const KEY_STEPS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowRight: 1, PageDown: -10, PageUp: 10 }

/** The time at the timeline's right end, in seconds. */
export function lengthOf(progress: Progress | undefined): number {
  const { reached = 0, isComplete = false } = progress ?? {}
  if (isComplete && reached > 0) return reached
  return LENGTHS.find((seconds) => seconds > 1.1 * reached) ?? 1800 * Math.ceil(reached / 1600)
}

/** The time, a slider to go back and forth in it, and the events so far. */
export function Timeline(): ReactNode {
  const { run, progress, wanted } = useRun()
  /** The scale must not change under the pointer. */
  const [held, setHeld] = useState<number>()
  const { time = 0, reached = 0, events = [] } = progress ?? {}
  const length = held ?? lengthOf(progress)
  const shown = wanted === undefined || wanted === Infinity ? time : wanted
  const span = (from: number, to: number): CSSProperties => ({
    left: `${(100 * from) / length}%`,
    width: `${(100 * (Math.min(to, length) - from)) / length}%`,
  })
  const seek = (seconds: number): void => {
    useRun.setState({ motion: 'paused' })
    player.seek(Math.max(0, seconds))
  }

  return (
    <div className="timeline">
      <span className="clock" role="timer" aria-label="Time">
        {clock(time, 2)}
      </span>
      <div className="track">
        <div className="rail">
          <span className="reached" style={span(0, reached)} />
          <span className="passed" style={span(0, shown)} />
          <ul aria-label="Events">
            {events
              .filter(({ starts }) => starts.length > 0)
              .map((event, index) => (
                <EventBars
                  key={`${event.name} ${event.starts[0]}`}
                  event={event}
                  lane={index % LANES}
                  place={(from, to = reached) => span(from, to)}
                />
              ))}
          </ul>
        </div>
        <input
          type="range"
          aria-label="Timeline"
          aria-valuetext={`${shown.toFixed(1)} seconds`}
          disabled={!run}
          min={0}
          max={length}
          step="any"
          value={shown}
          onChange={({ target }) => seek(Number(target.value))}
          onPointerDown={() => setHeld(length)}
          onPointerUp={() => setHeld(undefined)}
          onBlur={() => setHeld(undefined)}
          onKeyDown={(event) => {
            const step = KEY_STEPS[event.key]
            if (step === undefined) return
            event.preventDefault()
            seek(shown + step)
          }}
        />
      </div>
      <span className="length">{clock(length, 0)}</span>
    </div>
  )
}

interface BarsProps {
  readonly event: EventTimes
  readonly lane: number
  place(from: number, to?: number): CSSProperties
}

function EventBars({ event: { name, starts, ends }, lane, place }: BarsProps): ReactNode {
  return (
    <li className={`lane-${lane}`}>
      {starts.slice(0, MOST_BARS).map((start, index) => (
        <span
          key={start}
          className="bar"
          style={place(start, ends[index])}
          title={`!${name}, from ${start} s${index < ends.length ? ` to ${ends[index]} s` : ''}`}
        >
          {index === 0 && <span className="name">!{name}</span>}
        </span>
      ))}
    </li>
  )
}
