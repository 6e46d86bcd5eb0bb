// The results of an experiment so far, seen through one measure.
import { group, mean } from 'd3-array'
import type { Point } from '../geometry/vector'
import type { Experiment } from '../scenario/experiment'
import { cellsIn, type Design, type Run, runsOf } from './design'
import type { MeasureName, RunResult } from './perform'

export interface Observation extends Run {
  readonly result: RunResult
  /** NaN if the run has none. */
  readonly value: number
  /** Whether it enters the means. */
  readonly counts: boolean
}

export interface Sample {
  readonly design: Design
  readonly measure: MeasureName
  /** In the order of the design. */
  readonly observations: readonly Observation[]
}

export type Reading = Pick<Experiment, 'measure' | 'countsUnfinished'>

const USUAL_MEASURE = 'evacuationTime'

/** The measure that is asked for, or the usual one if these runs have no such measure. */
export function chosenMeasure(measures: readonly MeasureName[], { measure }: Reading): MeasureName {
  return measures.find(({ key }) => key === measure) ?? measures.find(({ key }) => key === USUAL_MEASURE) ?? measures[0]
}

export function sampleOf(
  design: Design,
  results: Iterable<RunResult>,
  measure: MeasureName,
  countsUnfinished = false,
): Sample {
  const runs = runsOf(design)
  const observations = [...results].map((result) => {
    const value = result.measures[measure.key] ?? Number.NaN
    const counts = Number.isFinite(value) && (countsUnfinished || result.ending === 'all out')
    return { ...runs[result.index], result, value, counts }
  })
  return { design, measure, observations: observations.sort((a, b) => a.index - b.index) }
}

export function countedValues(observations: readonly Observation[]): number[] {
  return observations.filter(({ counts }) => counts).map(({ value }) => value)
}

/** The rounds in which this many of the runs count. A round with a gap would tilt the mean over its cells. */
function wholeRounds(observations: readonly Observation[], size: number): Observation[][] {
  const counted = observations.filter(({ counts }) => counts)
  return [...group(counted, ({ round }) => round).values()].filter((round) => round.length === size)
}

function meanOf(observations: readonly Observation[]): number {
  return mean(observations, ({ value }) => value) ?? Number.NaN
}

/** What one seed gave at the first and the last value of a list, each as a mean over the values of other lists. */
export interface Pair {
  readonly before: number
  readonly after: number
  /** A run at the last value. */
  readonly run: Observation
}

export function pairsAlong({ design, observations }: Sample, axis: number): Pair[] {
  const factor = design.axes[axis]
  if (!('values' in factor)) return []
  const { values } = factor
  const isFirst = (run: Run): boolean => placeOf(run, design, axis) === 0
  const isLast = (run: Run): boolean => placeOf(run, design, axis) === values.length - 1
  const ends = observations.filter((run) => isFirst(run) || isLast(run))
  return wholeRounds(ends, (2 * cellsIn(design)) / values.length).map((round) => ({
    before: meanOf(round.filter(isFirst)),
    after: meanOf(round.filter(isLast)),
    run: round[round.length - 1],
  }))
}

/** Which of an axis's listed values a run has. */
export function placeOf({ values }: Run, { axes }: Design, axis: number): number {
  const factor = axes[axis]
  return 'values' in factor ? factor.values.indexOf(values[axis]) : 0
}

/** For each seed, its value of a range and its mean over the cells. Runs of one seed are not independent. */
export function pointsAlong({ design, observations }: Sample, axis: number): Point[] {
  return wholeRounds(observations, cellsIn(design)).map((round) => [Number(round[0].values[axis]), meanOf(round)])
}
