import type { Chart } from './charts/chart'
import type { Recorder } from './recorder'
import type { Figure } from './strides'

/** What the measures of a run say about one group, beside those of a recording if there is one. */
export interface Results {
  /** How far they go, in seconds. */
  readonly time: number
  readonly groups: readonly string[]
  readonly figures: readonly (Figure & { readonly measured?: number })[]
  readonly charts: readonly Chart[]
}

export function resultsOf(run: Recorder, recording: Recorder | undefined, group = 0): Results {
  const measured = new Map(recording?.figures().map(({ key, value }) => [key, value]))
  const others = recording?.charts() ?? []
  return {
    time: run.time,
    groups: run.survey.groups,
    figures: run.figures(group).map((figure) => ({ ...figure, measured: measured.get(figure.key) })),
    charts: run
      .charts(group)
      .map((chart, index) => (others[index] && !chart.isMap ? withMeasured(chart, others[index]) : chart)),
  }
}

/** Measured lines are dashed, measured bars are outlines, and measured dots are grey. */
function withMeasured(chart: Chart, { series }: Chart): Chart {
  const measured = series.map((one): Chart['series'][number] => ({
    ...one,
    name: series.length > 1 ? `${one.name}, measured` : 'measured',
    shape: one.shape === 'bars' ? 'steps' : one.shape,
    colour: one.shape === 'dots' ? 0 : one.shape === 'bars' || one.colour === 0 ? 2 : one.colour,
    isDashed: true,
  }))
  return { ...chart, series: [...chart.series, ...measured] }
}

/** A figure to three significant digits, or more if it has more before the point; a dash if there is none. */
export function written(value: number | undefined): string {
  if (value === undefined || !Number.isFinite(value)) return '–'
  return value.toLocaleString(
    'en-US',
    Math.abs(value) >= 100 ? { maximumFractionDigits: 1 } : { maximumSignificantDigits: 3 },
  )
}
