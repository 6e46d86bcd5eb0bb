import { ChartLine, ChevronDown, FlaskConical, type LucideIcon } from 'lucide-react'
import { type ComponentType, type ReactNode, Suspense } from 'react'
import { onDemand } from '../on-demand'
import { IconButton } from '../panels/IconButton'
import { useAnalysis } from './analysis-state'
import './analysis.css'

interface Page {
  readonly id: string
  readonly icon: LucideIcon
  readonly Content: ComponentType
}

const PAGES: readonly Page[] = [
  { id: 'Results', icon: ChartLine, Content: onDemand('The results', () => import('./ResultsPage')) },
  {
    id: 'Experiments',
    icon: FlaskConical,
    Content: onDemand('The experiments', () => import('../experiments/ExperimentsPage')),
  },
]

/** What a run comes to, under the editor and the plan. Closed, it is a strip of tabs. */
export function Analysis(): ReactNode {
  const open = useAnalysis(({ page }) => page)
  const Content = PAGES.find(({ id }) => id === open)?.Content
  return (
    <section className="analysis" aria-label="Analysis">
      <nav aria-label="Analysis">
        {PAGES.map(({ id, icon: Icon }) => (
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
          <Suspense>
            <Content />
          </Suspense>
        </div>
      )}
    </section>
  )
}
