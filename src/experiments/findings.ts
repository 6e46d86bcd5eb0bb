import { deviation, group } from 'd3-array'
import type { Chart } from '../analysis/charts/chart'
import { counted } from '../scenario/input-error'
import { chartsOf } from './charts'
import { sizeOf } from './design'
import { countedValues, pairsAlong, type Sample } from './sample'
import { amount, cautionsOf, interval, mishapsIn, sentenceOf } from './sentences'
import { estimateMean } from './statistics'
import { describeValue } from './variables'

/** What the runs of an experiment say about one measure. All of it is plain text or data, never markup. */
export interface Findings {
  /** The answer, in plain words. */
  readonly sentence: string
  /** What qualifies it, such as runs that did not finish. Whoever shows the sentence must show these too. */
  readonly cautions: readonly string[]
  readonly columns: readonly string[]
  /** A cell for each column, ready to be shown. The first names the row. */
  readonly rows: readonly (readonly string[])[]
  /** The target of a point is the index of its run. */
  readonly charts: readonly Chart[]
}

/** With `isOver`, no more results will come, so any that are missing are remarked on. */
export function findingsOf(sample: Sample, isOver = true): Findings {
  const { design, measure, observations } = sample
  const row = (name: string, values: readonly number[], mishaps: string): string[] => {
    const estimate = estimateMean(values)
    const [mean, spread] = [estimate.value, deviation(values)].map((value) => amount(value ?? Number.NaN, measure.unit))
    return [name, String(values.length), mean, interval(estimate, measure.unit), spread, mishaps]
  }
  const rows = [...group(observations, ({ cell }) => cell).values()].map((runs) => {
    const names = design.axes.flatMap((axis, k) => ('values' in axis ? describeValue(axis, runs[0].values[k]) : []))
    return row(names.join(', ') || 'All runs', countedValues(runs), mishapsIn(runs) || 'none')
  })
  if (design.kind === 'compare') {
    const differences = pairsAlong(sample, 0).map(({ before, after }) => after - before)
    rows.push(row('Difference, seed by seed', differences, ''))
  }
  const isCutShort = isOver && observations.length < sizeOf(design)
  return {
    sentence: sentenceOf(sample),
    cautions: [
      ...(isCutShort
        ? [`Stopped after ${observations.length.toLocaleString('en-US')} of ${counted(sizeOf(design), 'run')}.`]
        : []),
      ...cautionsOf(sample),
    ],
    columns: [measure.label, 'Counted', 'Mean', '95% interval', 'Standard deviation', 'Unfinished'],
    rows,
    charts: chartsOf(sample),
  }
}
