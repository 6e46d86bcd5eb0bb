import { Play } from 'lucide-react'
import { type ReactNode, useEffect, useRef } from 'react'
import { NONE } from '../../engine/crowd'
import { isError } from '../../languages/diagnostic'
import { counted } from '../../scenario/input-error'
import type { ConsoleReply } from '../../worker/rules-protocol'
import { useAttention, watch } from '../store/attention'
import { player } from '../store/player'
import { type ConsoleEditor, openConsoleEditor } from './console-editor'
import { ask, usePanel } from './desk'

const FIRST = `(execrule Pedestrian::where
  (position (x ?x) (y ?y))
  =>
  (print "I am at ?x, ?y"))`

/** The rule is for the watched pedestrian, or for the agent whose facts are shown, or else for its whole class. */
async function execute(): Promise<void> {
  const { typed = FIRST, agent } = usePanel.getState()
  const { pedestrian } = useAttention.getState()
  player.pause()
  usePanel.setState({ reply: await ask('execute', typed, pedestrian === NONE ? agent : pedestrian), traced: undefined })
  // This fetches a frame of the run as it now is.
  player.pause()
}

export default function ConsoleView(): ReactNode {
  const element = useRef<HTMLDivElement>(null)
  const editor = useRef<ConsoleEditor>(null)
  const { reply, agent } = usePanel()
  const watched = useAttention(({ pedestrian }) => pedestrian)
  const only = watched === NONE ? agent : `pedestrian ${watched + 1}`
  useEffect(() => {
    const opened = openConsoleEditor(
      element.current as HTMLElement,
      usePanel.getState().typed ?? FIRST,
      (typed) => usePanel.setState({ typed }),
      execute,
    )
    editor.current = opened
    return opened.dispose
  }, [])
  useEffect(() => editor.current?.mark(reply?.problems.filter(({ to }) => to > 0) ?? []), [reply])
  const forAll = (): void => {
    watch(NONE)
    usePanel.setState({ agent: undefined })
  }
  return (
    <section className="rules-view" aria-label="Console">
      <div className="rules-tools">
        <button type="button" className="primary" title="Ctrl+Enter or ⌘Enter" onClick={execute}>
          <Play aria-hidden /> Run the rule
        </button>
        <span className="note">
          {only ? `Only for ${only}, unless it is a global rule. ` : 'For all agents of its class, at this moment.'}
          {only && (
            <button type="button" className="rules-link" onClick={forAll}>
              Run for all
            </button>
          )}
        </span>
      </div>
      <div className="rules-console">
        <div ref={element} />
        <div className="rules-scroll" role="log" aria-label="Console output">
          {reply ? (
            <Reply reply={reply} />
          ) : (
            <p className="note">
              A rule that only prints leaves the run as it is. One that asserts, retracts or calls changes the run on
              this screen, but not the one that a link replays.
            </p>
          )}
        </div>
      </div>
    </section>
  )
}

function Reply({ reply: { problems, outcome } }: { reply: ConsoleReply }): ReactNode {
  return (
    <>
      {problems.map((problem) => (
        <p key={`${problem.from} ${problem.message}`} className={isError(problem) ? 'fault' : 'caution'}>
          {problem.message}
        </p>
      ))}
      {outcome && (
        <p className="note">
          {outcome.firings > 0 ? `Fired ${counted(outcome.firings, 'time')}` : 'Its conditions did not hold'} in tick{' '}
          {outcome.tick}. {outcome.isChange ? 'The run is changed.' : 'The run is as it was.'}
        </p>
      )}
      <ul>
        {outcome?.lines.map(({ agent, rule, text, trace }, k) => (
          <li key={k}>
            <span className="note">{rule ? `${agent}, ${rule}` : agent}</span> {text}{' '}
            {trace && (
              <button
                type="button"
                className="rules-link"
                onClick={() => usePanel.setState({ traced: { title: `“${text}”`, trace } })}
              >
                Why?
              </button>
            )}
          </li>
        ))}
      </ul>
      {outcome && outcome.total > outcome.lines.length && (
        <p className="note">and {counted(outcome.total - outcome.lines.length, 'more line')}</p>
      )}
    </>
  )
}
