import { Dices, FastForward, Pause, Play, RotateCcw, StepForward } from 'lucide-react'
import type { ReactNode } from 'react'
import { player } from '../store/player'
import { useRun } from '../store/run'
import { IconButton } from './IconButton'
import { changeSetting, SettingField } from './SettingField'
import { Timeline } from './Timeline'

const SPEEDS = [0.25, 0.5, 1, 2, 5, 10, 25, 100]

/** The controls of the run, and how far it has got. */
export function Transport(): ReactNode {
  const { run, progress, motion, speed, wanted } = useRun()
  const isMoving = run !== undefined && (motion !== 'paused' || wanted === Infinity)
  const isOver = progress?.result !== undefined && wanted === undefined
  const { pedestrians = 0, dt = 1 } = run ?? {}
  const { exited = 0, realTimeFactor } = progress ?? {}
  return (
    <footer className="transport">
      <button
        type="button"
        className="primary run"
        disabled={!run}
        onClick={() => (isMoving ? player.pause() : player.start('playing'))}
      >
        {isMoving ? <Pause aria-hidden /> : <Play aria-hidden />} {isMoving ? 'Pause' : 'Run'}
      </button>
      <button
        type="button"
        disabled={!run || isOver}
        title="One time step; with Shift, one second"
        onClick={({ shiftKey }) => player.step(shiftKey ? Math.round(1 / dt) : 1)}
      >
        <StepForward aria-hidden /> Step
      </button>
      <button type="button" disabled={!run} onClick={() => player.reset()}>
        <RotateCcw aria-hidden /> Reset
      </button>
      <button type="button" disabled={!run} aria-busy={motion === 'rushing'} onClick={() => player.start('rushing')}>
        <FastForward aria-hidden /> Run to end
      </button>
      <label className="field">
        Speed
        <select
          aria-label="Speed"
          value={speed}
          onChange={({ target }) => useRun.setState({ speed: Number(target.value) })}
        >
          {SPEEDS.map((factor) => (
            <option key={factor} value={factor}>
              {factor}×
            </option>
          ))}
        </select>
      </label>
      <SettingField name="seed" />
      <IconButton
        icon={Dices}
        label="Roll the dice"
        title="Try another seed"
        onClick={() => changeSetting('seed', 1 + Math.floor(Math.random() * 99_999))}
      />
      <Timeline />
      <div className="tally">
        <span className="exited">
          {exited.toLocaleString('en-US')} of {pedestrians.toLocaleString('en-US')} out
        </span>
        {realTimeFactor !== undefined && (
          <small title="How fast this computer works out the run. It cannot be played any faster.">
            {realTimeFactor.toLocaleString('en-US', { maximumSignificantDigits: 2 })}× real time
          </small>
        )}
      </div>
    </footer>
  )
}
