import { createElement, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react'
import type { Chart } from '../../analysis/charts/chart'
import { drawChart, type Look } from '../../analysis/charts/draw'
import type { SvgNode } from '../../analysis/charts/svg'
import { PictureButtons } from '../exporting/PictureButtons'

const LOOK: Look = {
  width: 340,
  height: 216,
  paper: 'none',
  ink: 'var(--text)',
  faint: 'var(--muted)',
  rule: 'var(--border)',
}

export function toReact({ tag, attributes, children }: SvgNode): ReactNode {
  const props = Object.entries(attributes).map(([name, value]) => [
    /^(aria|data)-/.test(name) ? name : name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
    value,
  ])
  const asButton = attributes['data-target'] === undefined ? {} : { role: 'button', tabIndex: 0 }
  return createElement(
    tag,
    { ...Object.fromEntries(props), ...asButton },
    ...children.map((child) => (typeof child === 'string' ? child : toReact(child))),
  )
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
