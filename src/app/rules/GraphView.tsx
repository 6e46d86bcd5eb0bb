import { X } from 'lucide-react'
import { type KeyboardEvent, type MouseEvent, type ReactNode, useCallback, useMemo, useState } from 'react'
import type { DependencyGraph } from '../../languages/rules/inspect/graphs'
import { PictureButtons } from '../exporting/PictureButtons'
import { toReact } from '../results/to-react'
import { useAnswer } from '../store/use-answer'
import { ask, showInText } from './desk'
import { drawGraph, drawKey, layOut, ON_SCREEN, pictureOf } from './draw-graph'

/** Laying out more would hold up the page, and nobody could read it. */
const MOST_NODES = 150
const MOST_EDGES = 400

const ONCE_A_RUN = (): never[] => []

/** Some nodes, and all that are directly related to them. */
function around({ nodes, edges }: DependencyGraph, isChosen: (index: number) => boolean): number[] {
  const related = edges.flatMap(({ from, to }) => (isChosen(from) || isChosen(to) ? [from, to] : []))
  return [...new Set([...[...nodes.keys()].filter(isChosen), ...related])].sort((a, b) => a - b)
}

export default function GraphView({ kind }: { kind: 'data' | 'rules' }): ReactNode {
  const graph = useAnswer(
    useCallback(() => ask('graph', kind), [kind]),
    ONCE_A_RUN,
  )
  return graph ? <Drawing graph={graph} title={kind === 'data' ? 'Data graph' : 'Rule graph'} /> : null
}

function Drawing({ graph, title }: { graph: DependencyGraph; title: string }): ReactNode {
  // By name, so that the choice outlasts an edit.
  const [chosen, choose] = useState('')
  const [showsCycles, setShowsCycles] = useState(false)
  const { nodes, edges } = graph
  const labels = useMemo(() => nodes.map(({ kind, home, name }) => `${kind} ${home}::${name}`), [nodes])
  const homes = [...new Set(nodes.flatMap(({ kind, home }) => (kind === 'rule' ? home : [])))]
  const picked = labels.indexOf(chosen)
  const home = homes.includes(chosen) ? chosen : undefined
  const laid = useMemo(() => {
    const shown = around(graph, (k) =>
      picked >= 0
        ? k === picked
        : home === undefined || (graph.nodes[k].kind === 'rule' && graph.nodes[k].home === home),
    )
    const isShown = new Set(shown)
    const lines = graph.edges.filter(({ from, to }) =>
      picked >= 0 ? from === picked || to === picked : isShown.has(from) && isShown.has(to),
    )
    return shown.length > MOST_NODES || lines.length > MOST_EDGES
      ? undefined
      : layOut({ ...graph, edges: lines }, shown)
  }, [graph, picked, home])
  const pick = ({ target }: MouseEvent | KeyboardEvent): void => {
    const index = (target as Element).closest('[data-target]')?.getAttribute('data-target')
    choose(index ? labels[Number(index)] : (home ?? ''))
  }
  const at = nodes[picked]?.at
  return (
    <section className="rules-view" aria-label={title}>
      <div className="rules-tools">
        <select
          aria-label="Part of the graph"
          value={picked >= 0 || home ? chosen : ''}
          onChange={({ target }) => choose(target.value)}
        >
          <option value="">The whole model</option>
          <optgroup label="The rules of one class">
            {homes.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </optgroup>
          <optgroup label="What is next to">
            {labels.map((label) => (
              <option key={label}>{label}</option>
            ))}
          </optgroup>
        </select>
        {picked >= 0 && (
          <button type="button" className="quiet" onClick={() => choose('')}>
            <X aria-hidden /> Show all
          </button>
        )}
        {at && (
          <button type="button" className="quiet" onClick={() => showInText(at)}>
            Show in the text
          </button>
        )}
        <label className="check">
          <input type="checkbox" checked={showsCycles} onChange={({ target }) => setShowsCycles(target.checked)} />
          Show cycles
        </label>
        {showsCycles && !edges.some(({ cycle }) => cycle) && <span className="note">There are none.</span>}
        {laid && nodes.length > 0 && <PictureButtons name={title} draw={() => pictureOf(laid, showsCycles)} />}
      </div>
      {laid && nodes.length > 0 ? (
        <>
          <figure
            className="rules-scroll rules-graph"
            onClick={pick}
            onKeyDown={(event) => event.key === 'Enter' && pick(event)}
          >
            {toReact(drawGraph(laid, ON_SCREEN, showsCycles))}
          </figure>
          <div className="rules-key">{toReact(drawKey(laid, ON_SCREEN, showsCycles))}</div>
        </>
      ) : (
        <p className="note empty">
          {laid
            ? 'There are no rules yet.'
            : 'This is too much to draw at once. Choose a class, a rule or a fact above.'}
        </p>
      )}
    </section>
  )
}
