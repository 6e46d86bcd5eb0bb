import { ChevronsDownUp, ChevronsUpDown } from 'lucide-react'
import { type ReactNode, Suspense, useEffect } from 'react'
import type { Overview } from '../../worker/rules-protocol'
import { onDemand } from '../on-demand'
import { IconButton } from '../panels/IconButton'
import { useRun } from '../store/run'
import { ChangesBanner, HaltBanner } from './Banners'
import { useDesk, usePanel, type View } from './desk'
import { FactsView } from './FactsView'
import { LogView } from './LogView'
import { ScheduleView } from './ScheduleView'
import { TraceView } from './TraceView'
import './rules.css'

const GraphView = onDemand('The graph', () => import('./GraphView'))
const ConsoleView = onDemand('The console', () => import('./ConsoleView'))

const VIEWS: readonly View[] = ['Facts', 'Schedule', 'Data graph', 'Rule graph', 'Console']

/** Who knows what, and why: the inside of the rules at the moment that is shown. */
export default function RulesPage(): ReactNode {
  const overview = useDesk('overview')
  const { tab: chosen, isTall } = usePanel()
  const run = useRun((state) => state.run)
  const standing = useRun((state) => state.standing)
  // A trace is of one run.
  useEffect(() => run && usePanel.setState({ traced: undefined }), [run])
  if (!overview) {
    return (
      <p className="rules-page note empty">
        {standing === 'stale' || standing === 'still'
          ? 'The rules run once their errors are mended.'
          : 'Working it out…'}
      </p>
    )
  }
  const tab = typeof chosen === 'number' && chosen >= overview.writers.length ? 'Facts' : chosen
  const button = (id: View | number, label: string): ReactNode => (
    <button
      key={id}
      type="button"
      className="quiet"
      aria-pressed={id === tab}
      title={label}
      onClick={() => usePanel.setState({ tab: id, traced: undefined })}
    >
      <span>{label}</span>
    </button>
  )
  return (
    <div className="rules-page" data-tall={isTall}>
      <nav aria-label="Rules">
        <header>
          <strong>{overview.tick === undefined ? 'Before tick 0' : `Tick ${overview.tick}`}</strong>
          <IconButton
            icon={isTall ? ChevronsDownUp : ChevronsUpDown}
            label={isTall ? 'Make the panel lower' : 'Make the panel taller'}
            onClick={() => usePanel.setState({ isTall: !isTall })}
          />
        </header>
        {VIEWS.map((view) => button(view, view))}
        <h2>Logs and outputs</h2>
        {overview.writers.map(({ name }, k) => button(k, name))}
      </nav>
      <div className="rules-main">
        <HaltBanner halts={overview.halts} />
        <ChangesBanner changes={overview.changes} />
        <div className="rules-columns">
          <Suspense>
            <Content tab={tab} overview={overview} />
          </Suspense>
          <TraceView />
        </div>
      </div>
    </div>
  )
}

function Content({ tab, overview }: { tab: View | number; overview: Overview }): ReactNode {
  if (typeof tab === 'number') return <LogView key={tab} index={tab} writer={overview.writers[tab]} />
  if (tab === 'Facts') return <FactsView classes={overview.classes} />
  if (tab === 'Schedule') return <ScheduleView mayHalt={overview.mayHalt} />
  return tab === 'Console' ? <ConsoleView /> : <GraphView key={tab} kind={tab === 'Data graph' ? 'data' : 'rules'} />
}
