// What the panel says above all its views: that a rule has halted the run, or that the console has changed it.
import { OctagonPause, Play, TriangleAlert } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { entryOf } from '../../languages'
import { counted } from '../../scenario/input-error'
import { withScriptText } from '../../scenario/scenario'
import type { HaltView } from '../../worker/rules-protocol'
import { change, currentScenario } from '../store/document'
import { player } from '../store/player'
import { useRun } from '../store/run'
import { reveal } from '../store/view'
import { showInText, traceBack } from './desk'
import { Holder } from './FactText'

export function HaltBanner({ halts }: { halts: readonly HaltView[] }): ReactNode {
  const isPaused = useRun(({ motion, progress }) => motion === 'paused' && progress?.breakpoint !== undefined)
  const [chosen, choose] = useState(0)
  const number = chosen < halts.length ? chosen : 0
  const halt = isPaused ? halts.at(number) : undefined
  const { file, from = 0, to = 0 } = halt?.at ?? {}
  useEffect(() => {
    if (file !== undefined) reveal(file, { from, to }, false)
  }, [file, from, to])
  if (!halt) return null
  return (
    <section className="rules-banner halt" aria-label="Halt">
      <OctagonPause aria-hidden />
      <div>
        <p>
          Halted in{' '}
          <button type="button" className="rules-link" onClick={() => showInText(halt.at)}>
            {halt.rule}
          </button>{' '}
          of <Holder name={halt.agent} body={halt.body} />
        </p>
        {halt.bindings.length > 0 && (
          <dl aria-label="Variables">
            {halt.bindings.map(([name, value]) => (
              <div key={name}>
                <dt>{name}</dt>
                <dd title={value}>{value}</dd>
              </div>
            ))}
          </dl>
        )}
      </div>
      {halts.length > 1 && (
        <button
          type="button"
          className="quiet"
          title="Show the next halt of this tick"
          onClick={() => choose((number + 1) % halts.length)}
        >
          {number + 1} of {halts.length}
        </button>
      )}
      <button type="button" onClick={() => traceBack(`the halt in ${halt.rule}`, { kind: 'halt', number })}>
        Why?
      </button>
      <button type="button" onClick={() => player.start('playing')}>
        <Play aria-hidden /> Continue
      </button>
    </section>
  )
}

function keepAsRules(changes: readonly string[]): void {
  const scenario = currentScenario()
  const file = scenario.scripts.findLast(({ name }) => entryOf(name)?.id === 'rules')
  if (!file) return
  const before = `${file.text.trimEnd()}\n\n`
  change(withScriptText(scenario, file.name, before + changes.join('\n')))
  reveal(file.name, { from: before.length, to: before.length }, false)
}

export function ChangesBanner({ changes }: { changes: readonly string[] }): ReactNode {
  const alteredAt = useRun(({ progress }) => progress?.alteredAt)
  if (changes.length === 0 || alteredAt === undefined) return null
  return (
    <section className="rules-banner changed" aria-label="Changes from the console">
      <TriangleAlert aria-hidden />
      <p>
        {counted(changes.length, 'console rule has', 'console rules have')} changed this run from {alteredAt} s on.
        Links, exports and experiments leave that out, and any edit undoes it.
      </p>
      <button
        type="button"
        title="Add each to the rule file. It then fires in the tick itself, so the run may differ a little."
        onClick={() => keepAsRules(changes)}
      >
        Keep in the file
      </button>
      <button type="button" onClick={() => player.reload()}>
        Undo changes
      </button>
    </section>
  )
}
