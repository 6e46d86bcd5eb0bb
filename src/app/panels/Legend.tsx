import { Route } from 'lucide-react'
import type { ReactNode } from 'react'
import { classColour } from '../../analysis/charts/palette'
import type { Colouring } from '../../worker/protocol'
import { useAttention } from '../store/attention'
import { useRun } from '../store/run'
import { useView } from '../store/view'
import { IconButton } from './IconButton'

const COLOURINGS: Record<Colouring, string> = { type: 'Type', state: 'State' }

export function Swatch({ index }: { index: number }): ReactNode {
  return <span className="swatch" style={{ background: classColour(index) }} />
}

/** What the colours mean, and how many of those inside have each. */
export function Legend(): ReactNode {
  const colouring = useView((view) => view.colouring)
  const classes = useRun(({ run }) => run?.classes[colouring])
  const counts = useRun(({ progress }) => progress?.counts[colouring])
  const showsTrails = useAttention((attention) => attention.showsTrails)
  if (!classes || !counts) return null
  const rows = classes
    .map((name, index) => ({ name, index }))
    .filter(({ index }) => index > 0 || counts[0] > 0 || classes.length === 1)
  return (
    <section className="floating legend" aria-label="Legend">
      <div className="segments">
        {Object.entries(COLOURINGS).map(([key, label]) => (
          <button
            key={key}
            type="button"
            aria-pressed={key === colouring}
            title={`Colour by ${key}`}
            onClick={() => useView.setState({ colouring: key as Colouring })}
          >
            {label}
          </button>
        ))}
        <IconButton
          icon={Route}
          label="Show trails"
          className="trails icon"
          aria-pressed={showsTrails}
          onClick={() => useAttention.setState({ showsTrails: !showsTrails })}
        />
      </div>
      <ul>
        {rows.map(({ name, index }) => (
          <li key={index}>
            <Swatch index={index} />
            <span className="name">{colouring === 'state' && index > 0 ? `#${name}` : name}</span>
            <span className="count">{counts[index]}</span>
          </li>
        ))}
      </ul>
    </section>
  )
}
