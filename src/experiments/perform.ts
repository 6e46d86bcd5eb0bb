// Making one run of an experiment. The page's workers and the command line's threads both do just this.
import type { Figure } from '../analysis/strides'
import { ScriptError } from '../engine/script'
import { roundTo } from '../geometry/vector'
import { InputError } from '../scenario/input-error'
import type { Scenario } from '../scenario/scenario'
import { MeasuredRun } from '../simulation/measured-run'
import { type Design, type Run, scenarioOf } from './design'

export const ENDINGS = ['all out', 'time limit', 'stalled', 'refused'] as const

export interface RunResult {
  readonly index: number
  readonly ending: (typeof ENDINGS)[number]
  /** Empty if the run was refused. */
  readonly fingerprint: string
  /** By key. Null where there was nothing to take it from. */
  readonly measures: Readonly<Record<string, number | null>>
  /** Why it was refused. */
  readonly reason?: string
}

export type MeasureName = Omit<Figure, 'value'>

export const DURATION: MeasureName = { key: 'simulatedSeconds', label: 'Length of the run', unit: 's' }

/** Beyond these lies only the noise of adding up. */
const DECIMALS = 6

export function perform(base: Scenario, design: Design, run: Run): RunResult {
  const { index } = run
  try {
    const { simulation, recorder } = new MeasuredRun(scenarioOf(base, design, run)).advance()
    const { fingerprint, simulatedSeconds } = simulation.summary()
    const measures = [{ ...DURATION, value: simulatedSeconds }, ...recorder.allFigures()].map(({ key, value }) => [
      key,
      Number.isFinite(value) ? roundTo(value, DECIMALS) : null,
    ])
    const ending = simulation.ending ?? 'time limit'
    return { index, ending, fingerprint, measures: Object.fromEntries(measures) }
  } catch (error) {
    if (!(error instanceof InputError || error instanceof ScriptError)) throw error
    return { index, ending: 'refused', fingerprint: '', measures: {}, reason: error.message }
  }
}

/** What the runs of a scenario measure. Throws a `Refusal` if it has an error. */
export function measuresOf(scenario: Scenario): MeasureName[] {
  return [...new MeasuredRun(scenario).recorder.allFigures().map(({ value: _, ...name }) => name), DURATION]
}
