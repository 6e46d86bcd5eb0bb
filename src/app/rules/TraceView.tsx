import { ChevronRight, X } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import type { Trace, TraceNode } from '../../languages/rules/inspect/traces'
import { IconButton } from '../panels/IconButton'
import { showInText, usePanel } from './desk'
import { FactText, Tags } from './FactText'

/** So many steps are open at first. */
const OPEN_DEPTH = 4

const SOURCES = { rule: '', inserted: 'inserted', crowd: 'sensed', engine: 'built in' }

/** What led to a fact, a line or a halt: each rule with the facts that it matched, and each fact with its rule. */
export function TraceView(): ReactNode {
  const traced = usePanel((panel) => panel.traced)
  if (!traced) return null
  const { title, trace } = traced
  return (
    <aside className="rules-trace" aria-label="Trace">
      <header>
        <h2 title={title}>What led to {title}</h2>
        <IconButton icon={X} label="Close the trace" onClick={() => usePanel.setState({ traced: undefined })} />
      </header>
      <div className="rules-scroll">
        {trace ? (
          <Steps key={title} trace={trace} places={[...Array(trace.roots).keys()]} more={0} depth={0} />
        ) : (
          <p className="note">This is no longer kept. Pause the run, and ask again.</p>
        )}
        {trace && trace.links.length > 0 && (
          <p className="rules-all-tags">
            <span className="note">All tags</span> <Tags links={trace.links} />
          </p>
        )}
      </div>
    </aside>
  )
}

interface StepsProps {
  readonly trace: Trace
  readonly places: readonly number[]
  readonly more: number
  readonly depth: number
}

function Steps({ trace, places, more, depth }: StepsProps): ReactNode {
  return (
    <ul>
      {places.map((place) => (
        <Step key={place} trace={trace} node={trace.nodes[place]} depth={depth} />
      ))}
      {more > 0 && (
        <li className="note">
          {places.length > 0 ? `and ${more.toLocaleString('en-US')} more` : 'What came before is no longer kept.'}
        </li>
      )}
    </ul>
  )
}

function Step({ trace, node, depth }: { trace: Trace; node: TraceNode; depth: number }): ReactNode {
  const [isOpen, setOpen] = useState(depth < OPEN_DEPTH)
  const { causes, more, links, at } = node
  const hasCauses = causes.length + more > 0
  const name = node.kind === 'rule' ? <b>{node.name}</b> : <FactText fact={node.fact} />
  const about =
    node.kind === 'rule'
      ? [`fired for ${node.agent}`, `tick ${node.tick}`]
      : [node.fact.holder, node.fact.stamp < 0 ? '' : `tick ${node.fact.stamp}`, SOURCES[node.source]]
  return (
    <li>
      <div className="rules-step">
        {hasCauses ? (
          <IconButton
            icon={ChevronRight}
            label="What led to this"
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          />
        ) : (
          <i />
        )}
        <p>
          {at ? (
            <button
              type="button"
              className="rules-link plain"
              title="Show it in the text"
              onClick={() => showInText(at)}
            >
              {name}
            </button>
          ) : (
            name
          )}{' '}
          <span className="note">{about.filter(Boolean).join(', ')}</span> <Tags links={links} />
        </p>
      </div>
      {/* A fact has one rule, so the two open together. */}
      {hasCauses && isOpen && (
        <Steps
          trace={trace}
          places={causes}
          more={more}
          depth={node.kind === 'fact' && depth >= OPEN_DEPTH ? OPEN_DEPTH - 1 : depth + 1}
        />
      )}
    </li>
  )
}
