import { DEFAULT_SETTINGS, type Settings } from '../../scenario/settings'
import type { Chart } from './chart'

/** One line of the report. */
export interface Row {
  readonly name: string
  readonly target: string
  readonly result: string
  readonly spread: string
  /** Left out where the row is only for comparison. */
  readonly passes?: boolean
}

export type Finding = Row | Chart

export interface Section {
  readonly title: string
  /** Markdown on how the cases are set up. */
  readonly method: string
  /** Runs too many for one thread. They are shared out, and `run` is given their figures in the same arrangement. */
  readonly batches?: readonly (readonly (() => number)[])[]
  /** Runs the other cases, and gives each row and chart as it is ready. */
  run(figures: readonly number[][]): Iterable<Finding>
}

/** A figure for each of the seeds from 1 on. */
export function overSeeds<T>(seeds: number, measure: (settings: Settings) => T, settings = DEFAULT_SETTINGS): T[] {
  return Array.from({ length: seeds }, (_, k) => measure({ ...settings, seed: k + 1 }))
}

/** The same, as runs that are still to be made. */
export function batch(seeds: number, measure: (settings: Settings) => number, settings: Settings): (() => number)[] {
  return overSeeds(seeds, (seeded) => () => measure(seeded), settings)
}

/** "1.08–1.19, 10 seeds". */
export function spreadOf(values: readonly number[], decimals: number): string {
  const ends = [Math.min(...values), Math.max(...values)].map((value) => value.toFixed(decimals))
  return `${[...new Set(ends)].join('–')}, ${values.length} seeds`
}

/** How far a value is from a reference: "+4.2%". */
export function deviation(value: number, reference: number): string {
  return `${value < reference ? '−' : '+'}${(100 * Math.abs(value / reference - 1)).toFixed(1)}%`
}

export function isWithin(share: number, value: number, reference: number): boolean {
  return Math.abs(value / reference - 1) <= share
}
