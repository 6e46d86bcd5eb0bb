import { Dices, FastForward, Pause, Play, RotateCcw, StepForward } from 'lucide-react'
import type { ReactNode } from 'react'
import { player } from '../store/player'
import { useRun } from '../store/run'
import { IconButton } from './IconButton'
import { changeSetting, SettingField } from './SettingField'
import { Timeline } from './Timeline'

const SPEEDS = [0.25, 0.5, 1, 2, 5, 10, 25, 100]
const NUMBER = new Intl.NumberFormat('en-US', { maximumFractionDigits: 6 })

/** The controls of the run, and how far it has got. */
export function Transport(): ReactNode {
  // Nothing here follows the progress itself, so that the buttons are not drawn again with every step.
  const run = useRun((state) => state.run)
  const motion = useRun((state) => state.motion)
  const speed = useRun((state) => state.speed)
  const isMoving = useRun(({ wanted }) => run !== undefined && (motion !== 'paused' || wanted === Infinity))
  const isOver = useRun(({ progress, wanted }) => progress?.result !== undefined && wanted === undefined)
  const dt = run?.dt ?? 1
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
      <Tally />
    </footer>
  )
}

function Tally(): ReactNode {
  const pedestrians = useRun(({ run }) => run?.pedestrians ?? 0)
  const exited = useRun(({ progress }) => progress?.exited ?? 0)
  const factor = useRun(({ progress }) => progress?.realTimeFactor && Number(progress.realTimeFactor.toPrecision(2)))
  return (
    <div className="tally">
      <span className="exited">
        {NUMBER.format(exited)} of {NUMBER.format(pedestrians)} out
      </span>
      {factor !== undefined && (
        <small title="How fast this computer works out the run. It cannot be played any faster.">
          {NUMBER.format(factor)}× real time
        </small>
      )}
    </div>
  )
}
