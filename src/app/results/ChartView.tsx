import type { KeyboardEvent, MouseEvent, ReactNode } from 'react'
import type { Chart } from '../../analysis/charts/chart'
import { drawChart, type Look } from '../../analysis/charts/draw'
import { PictureButtons } from '../exporting/PictureButtons'
import { toReact } from './to-react'

const LOOK: Look = {
  width: 340,
  height: 216,
  paper: 'none',
  ink: 'var(--text)',
  faint: 'var(--muted)',
  rule: 'var(--border)',
}

interface Props {
  readonly chart: Chart
  /** Hears of a click on a point that has a target. */
  onPick?(id: number): void
}

export function ChartView({ chart, onPick }: Props): ReactNode {
  const pick = ({ target }: MouseEvent | KeyboardEvent): void => {
    const id = (target as Element).getAttribute('data-target')
    if (id !== null) onPick?.(Number(id))
  }
  return (
    <figure className="chart" onClick={pick} onKeyDown={(event) => event.key === 'Enter' && pick(event)}>
      {toReact(drawChart(chart, LOOK))}
      <PictureButtons name={chart.title} draw={() => drawChart(chart)} />
    </figure>
  )
}
