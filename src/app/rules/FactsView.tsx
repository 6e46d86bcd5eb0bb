import { X } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { NONE } from '../../engine/crowd'
import type { FactRow } from '../../languages/rules/inspect/facts'
import { counted } from '../../scenario/input-error'
import type { Overview } from '../../worker/rules-protocol'
import { useAttention, watch } from '../store/attention'
import { useDesk, usePanel } from './desk'
import { FactText, Holder, WhyCell } from './FactText'

function lifeOf({ standing, stamp }: FactRow): string {
  if (standing === 'permanent') return stamp < 0 ? 'from the start' : `since tick ${stamp}`
  return standing === 'this tick' ? 'in this tick' : standing === 'earlier' ? `in tick ${stamp}` : 'retracted'
}

function showAll(home?: string): void {
  watch(NONE)
  usePanel.setState({ home, agent: undefined })
}

/** The fact bases. Watching someone on the plan shows theirs. */
export function FactsView({ classes }: { classes: Overview['classes'] }): ReactNode {
  const [words, setWords] = useState('')
  const watched = useAttention(({ pedestrian }) => pedestrian)
  const panel = usePanel()
  const agent = watched === NONE ? panel.agent : watched
  const home = agent === undefined ? classes.find(({ name }) => name === panel.home)?.name : undefined
  const list = useDesk('facts', { home, agent, words })
  return (
    <section className="rules-view" aria-label="Facts">
      <div className="rules-tools">
        {agent === undefined ? (
          <select
            aria-label="Whose facts"
            value={home ?? ''}
            onChange={({ target }) => showAll(target.value || undefined)}
          >
            <option value="">All fact bases</option>
            {classes.map(({ name, count }) => (
              <option key={name} value={name}>
                {name === 'global' ? name : `${name} (${count})`}
              </option>
            ))}
          </select>
        ) : (
          <button type="button" className="rules-chip" title="Show all fact bases" onClick={() => showAll()}>
            Only {typeof agent === 'number' ? `pedestrian ${agent + 1}` : agent} <X aria-hidden />
          </button>
        )}
        <input
          type="search"
          aria-label="Filter the facts"
          placeholder="Filter by any words"
          value={words}
          onChange={({ target }) => setWords(target.value)}
        />
        {list && (
          <span className="note">
            {list.total > list.rows.length
              ? `The first ${list.rows.length} of ${counted(list.total, 'fact')}`
              : counted(list.total, 'fact')}
          </span>
        )}
      </div>
      <div className="rules-scroll">
        <table>
          <thead>
            <tr>
              <th>Held by</th>
              <th className="wide">Fact</th>
              <th className="extra">Holds</th>
              <th className="extra">From</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {list?.rows.map((fact) => (
              <tr key={fact.id} data-past={fact.standing === 'earlier' || fact.standing === 'retracted'}>
                <td>
                  <Holder name={fact.holder} body={fact.body} />
                </td>
                <td className="wide">
                  <FactText fact={fact} />
                </td>
                <td className="extra">{lifeOf(fact)}</td>
                <td className="extra">{fact.owner === fact.holder ? '' : fact.owner}</td>
                <WhyCell title={`the fact ${fact.name}`} traced={{ kind: 'fact', number: fact.id }} />
              </tr>
            ))}
          </tbody>
        </table>
        {list?.total === 0 && (
          <p className="note empty">{words ? 'No fact has all these words.' : 'No facts here at this moment.'}</p>
        )}
      </div>
    </section>
  )
}
