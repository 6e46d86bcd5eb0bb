import { ChartLine, ChevronDown, FlaskConical, type LucideIcon, Network } from 'lucide-react'
import { type ComponentType, type ReactNode, useEffect } from 'react'
import { entryOf } from '../../languages'
import { onDemand } from '../on-demand'
import { Guard } from '../panels/Guard'
import { IconButton } from '../panels/IconButton'
import { useDocument } from '../store/document'
import { useRun } from '../store/run'
import { useAnalysis } from './analysis-state'
import './analysis.css'

interface Page {
  readonly id: string
  readonly icon: LucideIcon
  readonly Content: ComponentType
  /** It is offered only while the scenario has a file in this language. */
  readonly language?: string
}

const PAGES: readonly Page[] = [
  { id: 'Results', icon: ChartLine, Content: onDemand('The results', () => import('./ResultsPage')) },
  {
    id: 'Experiments',
    icon: FlaskConical,
    Content: onDemand('The experiments', () => import('../experiments/ExperimentsPage')),
  },
  {
    id: 'Rules',
    icon: Network,
    Content: onDemand('The rules panel', () => import('../rules/RulesPage')),
    language: 'rules',
  },
]

/** What a run comes to, under the editor and the plan. Closed, it is a strip of tabs. */
export function Analysis(): ReactNode {
  const open = useAnalysis(({ page }) => page)
  const scripts = useDocument(({ scenario }) => scenario.scripts)
  const pages = PAGES.filter(({ language }) => !language || scripts.some(({ name }) => entryOf(name)?.id === language))
  const Content = pages.find(({ id }) => id === open)?.Content
  const haltedIn = useRun(
    ({ motion, heedsBreakpoints, progress }) => motion === 'paused' && heedsBreakpoints && progress?.breakpoint?.file,
  )
  useEffect(() => {
    const page = haltedIn && PAGES.find(({ language }) => language === entryOf(haltedIn)?.id)
    if (page) useAnalysis.setState({ page: page.id })
  }, [haltedIn])
  return (
    <section className="analysis" aria-label="Analysis">
      <nav aria-label="Analysis">
        {pages.map(({ id, icon: Icon }) => (
          <button
            key={id}
            type="button"
            className="quiet"
            aria-pressed={id === open}
            onClick={() => useAnalysis.setState({ page: id === open ? undefined : id })}
          >
            <Icon aria-hidden /> {id}
          </button>
        ))}
        {Content && (
          <IconButton
            icon={ChevronDown}
            label={`Hide ${open?.toLowerCase()}`}
            onClick={() => useAnalysis.setState({ page: undefined })}
          />
        )}
      </nav>
      {Content && (
        <div className="analysis-page">
          <Guard key={open} what={`The ${open} panel`}>
            <Content />
          </Guard>
        </div>
      )}
    </section>
  )
}
