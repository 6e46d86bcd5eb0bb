// The charts of a sample. Every run is a point that can be clicked.
import { group, mean } from 'd3-array'
import type { Chart, Series } from '../analysis/charts/chart'
import type { Point } from '../geometry/vector'
import { type Axis, cellsIn, type Design, describeRun } from './design'
import { DURATION, ENDINGS } from './perform'
import { countedValues, type Observation, pairsAlong, placeOf, pointsAlong, type Sample } from './sample'
import { amount } from './sentences'
import { type Estimate, estimateMean, estimateSlope } from './statistics'

/** More dots than this would only hide each other, and slow the page. The means still rest on every run. */
const MOST_DOTS = 2000
const RUN_COLOUR = 2
const MEAN_COLOUR = 5
const GOLDEN = 0.618034

function titled({ label, unit }: { label: string; unit: string }): string {
  return unit ? `${label} (${unit})` : label
}

/** From -0.5 to 0.5, and evenly spread, so that runs with like values do not cover each other. */
function scatter({ round }: Observation): number {
  return ((0.5 + round * GOLDEN) % 1) - 0.5
}

function isDrawn({ round }: Observation, design: Design): boolean {
  return round * cellsIn(design) < MOST_DOTS
}

/** Runs that finished are dots, and the others crosses. */
function marks(
  { design, measure }: Sample,
  runs: readonly Observation[],
  place: (run: Observation) => Point,
  look: Pick<Series, 'name' | 'colour'> = { name: '', colour: RUN_COLOUR },
): Series[] {
  return (['dots', 'crosses'] as const).map((shape) => {
    const own = runs.filter((run) => (run.result.ending === 'all out') === (shape === 'dots') && isDrawn(run, design))
    const targets = own.map((run) => {
      const outcome = shape === 'dots' ? amount(run.value, measure.unit) : run.result.ending
      return { id: run.index, label: `Replay ${describeRun(design, run)}: ${outcome}` }
    })
    return { ...look, shape, points: own.map(place), targets }
  })
}

/** A mean as a short level line, with its interval upright through it. */
function errorBar(x: number, { value, low, high }: Estimate, half: number): Point[] {
  return [
    [x - half, value],
    [x + half, value],
    [x, low],
    [x, high],
  ]
}

/** The runs in colours by the first list that is not on the x axis, if there is one. */
function strandsOf(
  { design, observations }: Sample,
  axis: number,
): { name: string; colour: number; runs: Observation[] }[] {
  const other = design.axes.findIndex((factor, k) => k !== axis && 'values' in factor)
  if (other < 0) return [{ name: '', colour: RUN_COLOUR, runs: [...observations] }]
  return [...group(observations, (run) => placeOf(run, design, other))].map(([place, runs]) => ({
    name: `${runs[0].values[other]} (${design.axes[other].label})`,
    colour: place + 1,
    runs,
  }))
}

function listChart(sample: Sample, axis: number, factor: Extract<Axis, { values: unknown }>): Chart {
  const { design, measure } = sample
  const strands = strandsOf(sample, axis)
  const width = 0.7 / strands.length
  const series = strands.flatMap(({ name, colour, runs }, strand): Series[] => {
    const middle = (place: number): number => place - 0.35 + width * (strand + 0.5)
    const bars = [...group(runs, (run) => placeOf(run, design, axis))].flatMap(([place, those]) =>
      errorBar(middle(place), estimateByRound(those), 0.4 * width),
    )
    const at = (run: Observation): Point => [middle(placeOf(run, design, axis)) + 0.6 * width * scatter(run), run.value]
    return [
      { name: '', colour: name ? colour : MEAN_COLOUR, shape: 'links', points: bars },
      ...marks(sample, runs, at, { name, colour }),
    ]
  })
  return {
    title: 'Each run, and means with 95% intervals',
    x: titled(factor),
    y: titled(measure),
    categories: factor.values.map(String),
    isZoomed: true,
    series,
  }
}

/** Runs of one seed are not independent, so each seed gives one value. */
function estimateByRound(runs: readonly Observation[]): Estimate {
  return estimateMean([...group(runs, ({ round }) => round).values()].flatMap((own) => mean(countedValues(own)) ?? []))
}

function rangeChart(sample: Sample, axis: number, factor: Extract<Axis, { min: number }>): Chart {
  const points = pointsAlong(sample, axis)
  const slope = estimateSlope(points).value
  const [x0, y0] = [0, 1].map((k) => mean(points, (point) => point[k]) ?? Number.NaN)
  const fit = [factor.min, factor.max].map((x): Point => [x, y0 + slope * (x - x0)])
  const dots = strandsOf(sample, axis).flatMap(({ runs, ...look }) =>
    marks(sample, runs, (run) => [Number(run.values[axis]), run.value], look),
  )
  return {
    title: 'Each run, and the best straight line',
    x: titled(factor),
    y: titled(sample.measure),
    isZoomed: true,
    series: [{ name: '', colour: MEAN_COLOUR, shape: 'line', points: fit, isDashed: true }, ...dots],
  }
}

/** One column of runs, with their mean. */
function stripChart(sample: Sample, runs: readonly Observation[], words: Pick<Chart, 'title' | 'x' | 'y'>): Chart {
  const bar = errorBar(0, estimateMean(countedValues(runs)), 0.2)
  const dots = marks(sample, runs, (run) => [0.3 * scatter(run), run.value])
  return {
    ...words,
    categories: [''],
    series: [{ name: '', colour: MEAN_COLOUR, shape: 'links', points: bar }, ...dots],
  }
}

function differenceChart(sample: Sample): Chart {
  const runs = pairsAlong(sample, 0).map(({ before, after, run }) => ({ ...run, value: after - before }))
  const [axis] = sample.design.axes
  const arms = 'values' in axis ? axis.values : []
  const y = titled({ ...sample.measure, label: `“${arms[1]}” minus “${arms[0]}”` })
  return stripChart(sample, runs, { title: 'The difference for each seed', x: 'Mean and 95% interval', y })
}

/** These often have no value to be drawn at, yet they are the ones most worth replaying. */
function unfinishedChart(sample: Sample): Chart[] {
  const runs = sample.observations.filter(({ result }) => result.ending !== 'all out')
  if (runs.length === 0) return []
  const categories = ENDINGS.filter((ending) => runs.some(({ result }) => result.ending === ending))
  const cells = cellsIn(sample.design)
  const series = marks(sample, runs, (run) => [
    categories.indexOf(run.result.ending) + (0.8 * (run.cell + 0.5 + 0.8 * scatter(run))) / cells - 0.4,
    run.result.measures[DURATION.key] ?? 0,
  ])
  return [{ title: 'Runs that did not finish', x: '', y: titled(DURATION), categories, series }]
}

export function chartsOf(sample: Sample): Chart[] {
  const { design, measure, observations } = sample
  const words = { title: 'Each seed', x: 'Mean and 95% interval', y: titled(measure) }
  const charts = [
    ...design.axes.map((axis, k) => ('values' in axis ? listChart(sample, k, axis) : rangeChart(sample, k, axis))),
    ...(design.kind === 'compare' ? [differenceChart(sample)] : []),
    ...(design.axes.length === 0 ? [{ ...stripChart(sample, observations, words), isZoomed: true }] : []),
  ]
  const hasValues = observations.some(({ value }) => Number.isFinite(value))
  return [...(hasValues ? charts : []), ...unfinishedChart(sample)]
}
