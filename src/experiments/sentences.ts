// What a sample says, in plain words.
import { mean } from 'd3-array'
import { written } from '../analysis/results'
import { counted } from '../scenario/input-error'
import { listed } from '../scenario/suggestion'
import type { Axis } from './design'
import { countedValues, type Observation, pairsAlong, pointsAlong, type Sample } from './sample'
import { type Estimate, estimateMean, estimateSlope } from './statistics'

export function amount(value: number, unit: string): string {
  return `${written(value + 0).replace('-', '−')}${unit && Number.isFinite(value) ? ` ${unit}` : ''}`
}

export function interval({ low, high }: Estimate, unit: string): string {
  return Number.isFinite(low) ? `${amount(low, '')} to ${amount(high, unit)}` : written(undefined)
}

function support(estimate: Estimate, unit: string): string {
  return `95% interval ${interval(estimate, unit)}, ${counted(estimate.count, 'seed')}`
}

/** "rises by 4 s (95% interval 3 to 5 s, 20 seeds)". The interval is of the amount that is named. */
function movement(change: Estimate, unit: string, detail = ''): string {
  const { count, value, low, high } = change
  if (low === 0 && high === 0) return `is exactly the same in all ${count} seeds`
  if (low <= 0 && high >= 0) return `shows no clear change: ${amount(value, unit)} (${support(change, unit)})`
  const size = value > 0 ? change : { count, value: -value, low: -high, high: -low }
  return `${value > 0 ? 'rises' : 'falls'} by ${amount(size.value, unit)} (${support(size, unit)})${detail}`
}

function describeStep({ kind, label, unit }: Axis, from: unknown, to: unknown): string {
  if (kind === 'file') return `With ${label} switched ${to}`
  if (kind === 'action') return `With the action “${label}” switched ${to}`
  return `With ${label} at ${to}${unit && ` ${unit}`} instead of ${from}`
}

function tooFewFor(label: string): string {
  return `Too few runs have finished to say how “${label}” varies.`
}

function effectOf(sample: Sample, index: number): string[] {
  const axis = sample.design.axes[index]
  const { label, unit } = sample.measure
  const tooFew = [tooFewFor(label)]
  if (!('values' in axis)) {
    const { count, value, low, high } = estimateSlope(pointsAlong(sample, index))
    const span = axis.max - axis.min
    const change = { count, value: value * span, low: low * span, high: high * span }
    const step = describeStep(axis, axis.min, axis.max)
    return Number.isFinite(low) ? [`${step}, a straight line through “${label}” ${movement(change, unit)}.`] : tooFew
  }
  if (axis.values.length < 2) return []
  const pairs = pairsAlong(sample, index)
  const change = estimateMean(pairs.map(({ before, after }) => after - before))
  const [from, to] = (['before', 'after'] as const).map((end) => mean(pairs, (pair) => pair[end]) ?? Number.NaN)
  const step = describeStep(axis, axis.values[0], axis.values.at(-1))
  const detail = `, from ${amount(from, unit)} to ${amount(to, unit)} on average`
  return pairs.length < 2 ? tooFew : [`${step}, “${label}” ${movement(change, unit, detail)}.`]
}

export function sentenceOf(sample: Sample): string {
  const effects = sample.design.axes.flatMap((_, axis) => effectOf(sample, axis))
  if (effects.length > 0) return [...new Set(effects)].join(' ')
  const { label, unit } = sample.measure
  const level = estimateMean(countedValues(sample.observations))
  return level.count < 2
    ? tooFewFor(label)
    : `“${label}” is ${amount(level.value, unit)} on average (${support(level, unit)}).`
}

const MISHAPS = { 'time limit': 'hit the time limit', stalled: 'stalled', refused: 'could not be run' } as const

/** "2 hit the time limit and 1 stalled", or nothing if everyone got out in all of them. */
export function mishapsIn(observations: readonly Observation[]): string {
  const parts = Object.entries(MISHAPS).flatMap(([ending, words]) => {
    const { length } = observations.filter(({ result }) => result.ending === ending)
    return length > 0 ? `${length} ${words}` : []
  })
  return listed(parts, 'and')
}

/** Accounts for every run that is not a plain part of the means. */
export function cautionsOf({ observations, measure, design }: Sample): string[] {
  const all = counted(observations.length, 'run')
  const unfinished = observations.filter(({ result }) => result.ending !== 'all out')
  const [kept, dropped] = [true, false].map((isKept) => mishapsIn(unfinished.filter(({ counts }) => counts === isKept)))
  const blank = observations.filter(({ result, counts }) => result.ending === 'all out' && !counts).length
  const reason = unfinished.find(({ result }) => result.reason)?.result.reason
  const partners = design.axes.length > 0 ? ', and their seeds out of the differences' : ''
  return [
    dropped && `Of ${all}, ${dropped}. They are left out of the means${partners}, which may bias the result.`,
    kept && `Of ${all}, ${kept}. They count with what was measured until they stopped.`,
    blank > 0 && `Of ${all}, ${blank} ended with no value for “${measure.label}”, and cannot count.`,
    reason && `The first that could not be run: ${reason}`,
  ].filter((caution): caution is string => Boolean(caution))
}
