// Which runs an experiment makes.
import { range } from 'd3-array'
import { RandomStream } from '../engine/random'
import { roundTo } from '../geometry/vector'
import { type Experiment, type Factor, MOST_RUNS, type Value } from '../scenario/experiment'
import { counted, InputError } from '../scenario/input-error'
import type { Scenario } from '../scenario/scenario'
import { SETTINGS } from '../scenario/settings'
import { checkValue, describeValue, type Variable, variableCalled, variablesOf } from './variables'

export type Axis = Factor & Pick<Variable, 'label' | 'unit' | 'kind' | 'whole'>

/** An experiment that has been checked against its scenario. It is plain data, and decides every run. */
export interface Design {
  /** A comparison has one axis, whose first value stands for the scenario as it is. */
  readonly kind: Experiment['kind']
  readonly firstSeed: number
  readonly seeds: number
  readonly axes: readonly Axis[]
}

export interface Run {
  /** Its row in `runs.csv`, from 0. */
  readonly index: number
  /** Which combination of the listed values it has. */
  readonly cell: number
  /** Runs of one round have the same seed and the same point of the hypercube, so they can be paired. */
  readonly round: number
  readonly seed: number
  /** One for each axis. */
  readonly values: readonly Value[]
}

/** Throws an `InputError` if the experiment does not fit the scenario. */
export function designOf(scenario: Scenario, experiment: Experiment): Design {
  const variables = variablesOf(scenario)
  const axes =
    experiment.kind === 'compare'
      ? [armsOf(variableCalled(variables, experiment.change.name), experiment.change.value)]
      : experiment.factors.map((factor) => axisOf(variableCalled(variables, factor.name), factor))
  const twice = axes.find(({ name }, k) => axes.findIndex((other) => other.name === name) < k)
  if (twice) throw new InputError(`${twice.name} is varied twice. Give all of its values at once.`)
  if (axes.some(({ name }) => name === 'seed')) {
    throw new InputError(
      'Every experiment varies the seed already. Give the first seed and the number of runs instead.',
    )
  }
  const design = { kind: experiment.kind, firstSeed: scenario.settings.seed, seeds: experiment.seeds, axes }
  if (sizeOf(design) > MOST_RUNS) {
    throw new InputError(
      `That makes ${counted(sizeOf(design), 'run')}, and the limit is 100,000. Use fewer values or seeds.`,
    )
  }
  return design
}

function armsOf(variable: Variable, value: Value): Axis {
  const { name, label, unit, kind, current } = variable
  checkValue(variable, value)
  if (value === current) throw new InputError(`${label} is ${value} already. Choose another value to compare it with.`)
  return { name, label, unit, kind, values: [current, value] }
}

function axisOf(variable: Variable, factor: Factor): Axis {
  const { name, label, unit, kind, choices } = variable
  if ('values' in factor) {
    const { values } = factor
    for (const value of values) checkValue(variable, value)
    if (values.length === 0) throw new InputError(`${name} has no values. Give it at least one.`)
    if (new Set(values).size < values.length) throw new InputError(`${name} has a value twice. Remove one.`)
    return { name, label, unit, kind, values }
  }
  const { min, max } = factor
  if (choices) throw new InputError(`${name} is not a number, so it has no range. List its values: ${choices}.`)
  for (const end of [min, max]) checkValue(variable, end)
  if (min >= max) throw new InputError(`The range of ${name} must go from a lower number to a higher one.`)
  return { name, label, unit, kind, min, max, whole: Boolean(variable.whole) && [min, max].every(Number.isInteger) }
}

export function cellsIn({ axes }: Design): number {
  return axes.reduce((cells, axis) => cells * ('values' in axis ? axis.values.length : 1), 1)
}

export function sizeOf(design: Design): number {
  return cellsIn(design) * design.seeds
}

/** In the order of `runs.csv`: the first axis changes slowest, and the seed fastest. */
export function runsOf(design: Design): Run[] {
  const { axes, seeds, firstSeed } = design
  let stride = cellsIn(design)
  const pickers = axes.map((axis): ((cell: number, round: number) => Value) => {
    if (!('values' in axis)) {
      const samples = strata(axis, design)
      return (_, round) => samples[round]
    }
    stride /= axis.values.length
    const own = stride
    return (cell) => axis.values[Math.floor(cell / own) % axis.values.length]
  })
  return range(sizeOf(design)).map((index) => {
    const [cell, round] = [Math.floor(index / seeds), index % seeds]
    const seed = (firstSeed + round) % (SETTINGS.seed.max + 1)
    return { index, cell, round, seed, values: pickers.map((pick) => pick(cell, round)) }
  })
}

/** One side of a Latin hypercube: a value from each of as many equal parts of the range as there are seeds, shuffled. */
function strata({ name, min, max, whole }: Extract<Axis, { min: number }>, { firstSeed, seeds }: Design): number[] {
  const lots = new RandomStream(firstSeed, `hypercube ${name}`)
  const magnitude = Number((max - min).toExponential().split('e')[1])
  // Far finer than a part, yet short enough to be typed again.
  const decimals = Math.min(12, Math.max(0, 2 + String(seeds).length - magnitude))
  return range(seeds)
    .sort((a, b) => lots.uniform(a) - lots.uniform(b))
    .map((part) => {
      const share = (part + lots.uniform(part, 1)) / seeds
      if (whole) return min + Math.floor(share * (max - min + 1))
      return Math.min(max, Math.max(min, roundTo(min + share * (max - min), decimals)))
    })
}

/** The scenario of one run, which gives that very run wherever it is opened. */
export function scenarioOf(base: Scenario, { kind, axes }: Design, { cell, seed, values }: Run): Scenario {
  const seeded = { ...base, settings: { ...base.settings, seed } }
  if (kind === 'compare' && cell === 0) return seeded
  return variablesOf(base).reduce((scenario, variable) => {
    const axis = axes.findIndex(({ name }) => name === variable.name)
    return axis < 0 ? scenario : variable.apply(scenario, values[axis])
  }, seeded)
}

/** "seed 7, luggage.bhvr off". */
export function describeRun({ axes }: Design, { seed, values }: Run): string {
  return [`seed ${seed}`, ...axes.map((axis, k) => describeValue(axis, values[k]))].join(', ')
}
