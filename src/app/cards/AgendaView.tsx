import './agenda.css'
import { Check, ChevronRight, X } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Agenda, PastTrigger } from '../../engine/explanation'
import type { Passage } from '../../engine/script'
import { roundTo } from '../../geometry/vector'
import type { Scenario } from '../../scenario/scenario'
import { reveal } from '../store/view'

function Link({ to, children }: { to: Passage; children: ReactNode }): ReactNode {
  return (
    <button type="button" className="quote" onClick={() => reveal(to.file, to, true)}>
      {children}
    </button>
  )
}

function Mood({ name, level }: { name: string; level: number }): ReactNode {
  return (
    <>
      <dt>{name}</dt>
      <dd className="mood">
        <span>{level.toFixed(2)}</span>
        <span className="gauge" aria-hidden>
          <span style={{ left: `${50 + 50 * Math.min(0, level)}%`, width: `${50 * Math.abs(level)}%` }} />
        </span>
      </dd>
    </>
  )
}

/** The watched pedestrian's task and mood, and what each rule made of their recent triggers. */
export default function AgendaView({ agenda, scenario }: { agenda: Agenda; scenario: Scenario }): ReactNode {
  const { file, task, happy, excited, triggers } = agenda
  const text = scenario.scripts.find(({ name }) => name === file)?.text ?? ''
  const telling = triggers.find(({ verdicts }) => verdicts.length > 0)
  return (
    <section className="agenda" aria-label="Task and triggers">
      <dl>
        <dt>Task</dt>
        <dd>
          {task ? <strong>{task.name}</strong> : 'none'}
          {task?.secondsLeft !== undefined && `, ${task.secondsLeft.toFixed(1)} s left`}
          {task && (
            <div className="note">
              <Link to={task.passage}>
                By rule {task.rule + 1} at {roundTo(task.since, 1)} s
                {task.priority < Infinity && `, priority ${task.priority}`}
              </Link>
            </div>
          )}
        </dd>
        <Mood name="Happy" level={happy} />
        <Mood name="Excited" level={excited} />
      </dl>
      <h3>Triggers of the last 10 s</h3>
      {triggers.length === 0 && <p className="note">None.</p>}
      <div className="triggers">
        {triggers.map((trigger) => (
          <TriggerView key={trigger.id} trigger={trigger} text={text} isOpen={trigger === telling} />
        ))}
      </div>
    </section>
  )
}

function TriggerView({ trigger, text, isOpen }: { trigger: PastTrigger; text: string; isOpen: boolean }): ReactNode {
  const { time, name, subject, verdicts } = trigger
  const consumer = verdicts.find(({ matched }) => matched)
  return (
    <details className="reason" data-holds={consumer !== undefined} open={isOpen}>
      <summary>
        <ChevronRight aria-hidden />
        <time>{time.toFixed(1)} s</time>
        <span className="what">
          {name} {subject}
        </span>
        <span className="verdict-word">{consumer ? `rule ${consumer.rule + 1}` : 'no rule'}</span>
      </summary>
      {verdicts.length === 0 && <p className="note">No rule waits for this trigger.</p>}
      {verdicts.map(({ rule, passage, why, clauses }) => (
        <div key={rule} className="verdict-of-rule">
          <Link to={passage}>
            <strong>Rule {rule + 1}</strong>: {why}
          </Link>
          <ul>
            {clauses.map(({ passage, holds, found }) => (
              <li key={passage.from}>
                {holds ? <Check role="img" aria-label="true" className="yes" /> : <X role="img" aria-label="false" />}
                <Link to={passage}>
                  <code>{text.slice(passage.from, passage.to)}</code>{' '}
                  {found && <span className="found">(was {found})</span>}
                </Link>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </details>
  )
}
