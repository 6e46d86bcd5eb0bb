// What the form starts from, so that every choice gives an experiment that can be run at once.
import { range } from 'd3-array'
import type { Variable } from '../../experiments/variables'
import { entryOf } from '../../languages'
import type { Change, Experiment, Factor } from '../../scenario/experiment'

const USUAL_SEEDS = 20
export const USUAL_STEPS = 3

/** Without the noise of binary fractions, and within the variable's bounds. */
export function tidy(value: number, { min, max, whole }: Variable): number {
  return Math.min(max, Math.max(min, whole ? Math.round(value) : Number(value.toPrecision(6))))
}

/** A parameter's own range if it has one, and otherwise a quarter of the present value to each side. */
export function suggestedRange(variable: Variable): { min: number; max: number } {
  const { kind, min, max, current, whole } = variable
  if (kind === 'parameter' && max - min < 1e8) return { min, max }
  const middle = typeof current === 'number' ? current : min
  const reach = Math.max(whole ? 1 : 0, Math.abs(middle) / 4 || Math.min(1, (max - min) / 4))
  return { min: tidy(middle - reach, variable), max: tidy(middle + reach, variable) }
}

export function evenSteps(variable: Variable, { min, max }: { min: number; max: number }, count: number): number[] {
  return [...new Set(range(count).map((step) => tidy(min + ((max - min) * step) / (count - 1), variable)))]
}

export function suggestedChange(variable: Variable): Change {
  const { name, choices, current } = variable
  if (choices) return { name, value: choices.find((choice) => choice !== current) ?? current }
  const { min, max } = suggestedRange(variable)
  return { name, value: max === current ? min : max }
}

export function suggestedFactor(variable: Variable): Factor {
  return { name: variable.name, values: variable.choices ?? evenSteps(variable, suggestedRange(variable), USUAL_STEPS) }
}

/** The variable that a sweep is most likely to want next: a parameter, or else the walking speed. */
export function nextVariable(variables: readonly Variable[], factors: readonly Factor[]): Variable | undefined {
  const free = variables.filter(({ name }) => !factors.some((factor) => factor.name === name))
  return free.find(({ kind, name }) => kind === 'parameter' || name === 'crowd.speed') ?? free[0]
}

/** What `before` says of seeds and measures carries over. */
export function suggestedExperiment(
  kind: Experiment['kind'],
  variables: readonly Variable[],
  before?: Experiment,
): Experiment {
  const { seeds = USUAL_SEEDS, measure, countsUnfinished } = before ?? {}
  const first = nextVariable(variables, []) ?? variables[0]
  return kind === 'compare'
    ? {
        kind,
        seeds,
        measure,
        countsUnfinished,
        change: suggestedChange(
          variables.find(({ kind, name }) => kind === 'file' && !entryOf(name)?.placesPeople) ?? first,
        ),
      }
    : { kind, seeds, measure, countsUnfinished, factors: [suggestedFactor(first)] }
}
