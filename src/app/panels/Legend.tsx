import { Route } from 'lucide-react'
import type { ReactNode } from 'react'
import { useShallow } from 'zustand/react/shallow'
import { classColour } from '../../analysis/charts/palette'
import type { Colouring } from '../../worker/protocol'
import { useAttention } from '../store/attention'
import { useRun } from '../store/run'
import { COLOURINGS, useView } from '../store/view'
import { IconButton } from './IconButton'

export function Swatch({ index }: { index: number }): ReactNode {
  return <span className="swatch" style={{ background: classColour(index) }} />
}

/** What the colours mean, and how many of those inside have each. */
export function Legend(): ReactNode {
  const colouring = useView((view) => view.colouring)
  const all = useRun(({ run }) => run?.classes)
  const isTaken = useRun(useShallow(({ progress }) => progress?.counts[colouring].map((count) => count > 0)))
  const showsTrails = useAttention((attention) => attention.showsTrails)
  if (!all || !isTaken) return null
  const classes = all[colouring]
  // Most scenarios have no tasks or moods, and should not be asked about them.
  const offered = Object.entries(COLOURINGS).filter(
    ([key]) => key === 'type' || key === 'state' || key === colouring || all[key as Colouring].length > 1,
  )
  const rows = classes
    .map((name, index) => ({ name, index }))
    .filter(({ index }) => (index > 0 && colouring !== 'mood') || isTaken[index] || classes.length === 1)
  return (
    <section className="floating legend" aria-label="Legend">
      <div className="segments">
        {offered.map(([key, label]) => (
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
            <Count colouring={colouring} index={index} />
          </li>
        ))}
      </ul>
    </section>
  )
}

/** It changes with nearly every step, and the rest of the legend does not. */
function Count({ colouring, index }: { colouring: Colouring; index: number }): ReactNode {
  return <span className="count">{useRun(({ progress }) => progress?.counts[colouring][index])}</span>
}
