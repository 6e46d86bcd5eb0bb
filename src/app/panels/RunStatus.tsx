import { CircleCheck, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { useDocument } from '../store/document'
import { saveScenario } from '../store/files'
import { player } from '../store/player'
import { useRun } from '../store/run'
import { isSameRun } from '../store/same-run'
import { useSharedRun } from '../store/shared-run'
import { canSimulate } from '../workers'
import { clock } from './clock'
import { Swatch } from './Legend'
import { Mishap } from './Mishap'

const OUT_OF_DATE = {
  stale: 'Out of date: this is the last run without errors.',
  still: 'Nothing runs until the errors are mended.',
}

const ENDINGS = {
  'all out': 'Everyone is out',
  'time limit': 'Stopped at the time limit',
  stalled: 'Nobody is getting any further',
}

/** Says when the run on screen is out of date, and what came of it once it has finished. */
export function RunStatus(): ReactNode {
  const standing = useRun((state) => state.standing)
  const isStuck = useRun(({ progress }) => progress?.isStuck)
  const isOnItsWay = useRun(({ standing, wanted }) => standing === 'loading' || wanted !== undefined)
  const breakdown = useRun((state) => state.breakdown)
  if (breakdown) return <Breakdown text={breakdown} />
  return (
    <>
      {(standing === 'stale' || standing === 'still') && (
        <p className="out-of-date" role="status">
          <TriangleAlert aria-hidden /> {OUT_OF_DATE[standing]}
        </p>
      )}
      {isStuck && standing === 'current' && (
        <p className="out-of-date" role="status">
          <TriangleAlert aria-hidden /> An error has stopped the run here. See the list of problems.
        </p>
      )}
      {isOnItsWay ? <p className="hint working">Working it out…</p> : <Result />}
    </>
  )
}

function Breakdown({ text }: { text: string }): ReactNode {
  return (
    <Mishap title={canSimulate ? 'The run has stopped' : 'Nothing can run here'} text={text}>
      {canSimulate && (
        <button type="button" className="primary" onClick={() => player.restart()}>
          Start it again
        </button>
      )}
      <button type="button" onClick={saveScenario}>
        Save my work
      </button>
    </Mishap>
  )
}

function Result(): ReactNode {
  const total = useRun(({ run }) => run?.pedestrians)
  const progress = useRun((state) => (state.progress?.result ? state.progress : undefined))
  if (!progress?.result || !total) return null
  const { exited, result } = progress
  const { time } = result
  const types = result.byType.map((type, index) => ({ ...type, index })).filter((type) => type.total > 0)
  return (
    <section className="floating result" aria-label="Result">
      <h2>{ENDINGS[result.ending]}</h2>
      <dl>
        <div>
          <dt>Time</dt>
          <dd>
            {time} s {time >= 60 && <small>{clock(time, 0)} min</small>}
          </dd>
        </div>
        <div>
          <dt>Got out</dt>
          <dd>
            {exited} of {total}
          </dd>
        </div>
        <div title="A hash of everyone's motion. Runs with the same fingerprint are the same run.">
          <dt>Fingerprint</dt>
          <dd className="fingerprint">{result.fingerprint}</dd>
        </div>
      </dl>
      <Comparison fingerprint={result.fingerprint} />
      {types.some(({ index }) => index > 0) && (
        <ul>
          {types.map((type) => (
            <li key={type.index}>
              <Swatch index={type.index} /> {type.name}: {type.exited} of {type.total}
            </li>
          ))}
        </ul>
      )}
    </section>
  )
}

/** Whether the run of a link came out as it did for its sender. Once the scenario is changed, there is nothing to compare. */
function Comparison({ fingerprint }: { fingerprint: string }): ReactNode {
  const shared = useSharedRun()
  const isUnchanged = useDocument(
    ({ scenario }) => shared.scenario !== undefined && isSameRun(scenario, shared.scenario),
  )
  const isAltered = useRun(({ progress }) => progress?.alteredAt !== undefined)
  if (!isUnchanged || isAltered || !shared.fingerprint) return null
  return shared.fingerprint === fingerprint ? (
    <p className="verdict matches">
      <CircleCheck aria-hidden /> Your run matches the one that was shared.
    </p>
  ) : (
    <p className="verdict caution">
      <TriangleAlert aria-hidden /> The shared run was {shared.fingerprint}. It was probably made with another version
      of Footfall.
    </p>
  )
}
