import { LocateFixed, X } from 'lucide-react'
import { type ReactNode, Suspense } from 'react'
import { NONE } from '../../../engine/crowd'
import { roundTo } from '../../../geometry/vector'
import type { Portrait } from '../../../worker/protocol'
import { onDemand } from '../../on-demand'
import { useAttention, watch } from '../../store/attention'
import { useRun } from '../../store/run'
import { IconButton } from '../IconButton'
import { NumberField } from '../NumberField'
import { ReasonCard } from './ReasonCard'
import './why.css'

const AgendaView = onDemand('The tasks', () => import('../../cards/AgendaView'))

/** Slower than this, in m/s, someone is standing. */
const STANDING = 0.05

/** Everything about the watched pedestrian, and why they do what they do. */
export function WhyPanel(): ReactNode {
  const { pedestrian, follows } = useAttention()
  const portrait = useRun(({ progress }) => progress?.portrait)
  const scenario = useRun(({ ran }) => ran)
  if (pedestrian === NONE || portrait?.pedestrian !== pedestrian) return null
  const { types, states, speed, freeSpeed, destination, remaining, reasons, presence } = portrait
  const inOrder = reasons.toSorted((a, b) => Number(a.kind === 'selector') - Number(b.kind === 'selector'))
  return (
    <section className="why" aria-label="Why">
      <header>
        <h2>Pedestrian {pedestrian + 1}</h2>
        <IconButton
          icon={LocateFixed}
          label="Follow"
          aria-pressed={follows}
          onClick={() => useAttention.setState({ follows: !follows })}
        />
        <IconButton icon={X} label="Stop watching" onClick={() => watch(NONE)} />
      </header>
      <p className="summary">{summaryOf(portrait)}</p>
      <dl>
        <dt>Type</dt>
        <dd>{types.join(', ') || 'none'}</dd>
        <dt>State</dt>
        <dd>{states.map((state) => `#${state}`).join(', ') || 'none'}</dd>
        <dt>Speed</dt>
        <dd>
          {presence === 'inside' && `${speed.toFixed(2)} of `}
          {freeSpeed.toFixed(2)} m/s
        </dd>
        <dt>Bound for</dt>
        <dd>
          {destination}
          {presence === 'inside' && remaining > 0 && remaining < Infinity && `, ${roundTo(remaining, 1)} m away`}
        </dd>
      </dl>
      <Suspense>
        {scenario &&
          portrait.agendas.map((agenda) => <AgendaView key={agenda.file} agenda={agenda} scenario={scenario} />)}
      </Suspense>
      {scenario &&
        inOrder.map((reason) => (
          <ReasonCard
            key={`${reason.passage.file} ${reason.passage.from} ${reason.by}`}
            reason={reason}
            scenario={scenario}
          />
        ))}
    </section>
  )
}

function summaryOf({ presence, time, speed, freeSpeed, remaining, destination, isHeld, agendas }: Portrait): string {
  if (presence === 'gone') return `Left by ${destination} at ${time} s.`
  if (presence === 'expected') return `Not here yet: due at ${time} s.`
  const task = agendas.findLast((agenda) => agenda.task)?.task
  if (task && (isHeld || remaining === 0))
    return `${speed < STANDING ? 'Standing' : 'Walking'}, on the task “${task.name}”.`
  if (isHeld) return speed < STANDING ? 'Stopped by an action.' : 'An action changes how they walk.'
  if (remaining === 0) return 'Has arrived, and stays until sent on.'
  if (remaining === Infinity) return `Has no way to ${destination}.`
  if (useRun.getState().progress?.time === 0) return 'About to set off.'
  if (speed < STANDING) return 'Waiting for others to make room.'
  return speed < freeSpeed / 2 ? 'Moving slowly in the crowd.' : 'Walking.'
}

/** The way in for those who have not found that people can be clicked, or have no pointer. */
export function WatchField(): ReactNode {
  const pedestrian = useAttention((attention) => attention.pedestrian)
  const people = useRun(({ run }) => run?.pedestrians ?? 0)
  if (people === 0) return null
  return (
    <section>
      <h2>Why do they do that?</h2>
      <p className="note">Click anyone on the plan, at any moment, or type their number.</p>
      <NumberField
        setting={{ label: 'Pedestrian', unit: '', min: 1, max: people, whole: true }}
        value={pedestrian === NONE ? undefined : pedestrian + 1}
        onChange={(number) => watch(number - 1)}
      />
    </section>
  )
}
