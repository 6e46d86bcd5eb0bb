// The package's entry: what the commands do, as functions that print nothing.
import { CommanderError } from 'commander'
import * as z from 'zod/mini'
import { runsOf } from '../experiments/design'
import { InputError } from '../scenario/input-error'
import { validate } from '../scenario/validation'
import { Refusal } from '../simulation/simulation'
import { loadOptions, paths, runOptions, sweepOptions } from './api-options'
import type {
  Ending,
  LoadOptions,
  Problem,
  RunOptions,
  Scenario,
  Summary,
  SweepOptions,
  SweepRow,
} from './api-types.js'
import { findProblems, problemLines, problemRows, warningsOf } from './check'
import { explainFault } from './faults'
import { type Inputs, loadInputs } from './inputs'
import { runToEnd } from './run'
import { designFrom, usualWorkers } from './sweep'
import { runOnThreads } from './threads'

export type * from './api-types.js'

/** A fault in what was given. Its message is the one that the command line would print. */
export class FootfallError extends Error {
  override readonly name = 'FootfallError'
  /** What keeps a scenario from running. Empty for a fault of a file or an option. */
  readonly problems: readonly Problem[]

  constructor(message: string, problems: readonly Problem[] = []) {
    super(message)
    this.problems = problems
  }
}

const loaded = new WeakMap<Scenario, Inputs>()

function inputsOf(scenario: Scenario): Inputs {
  const inputs = loaded.get(scenario)
  if (!inputs) throw new FootfallError('That is not a scenario. Pass on what "await load(…)" gives.')
  return inputs
}

function asFault(error: unknown, inputs?: Inputs): unknown {
  if (error instanceof Refusal && inputs)
    return new FootfallError(problemLines(error.problems, inputs).join('\n'), problemRows(error.problems, inputs))
  const isOfInput = error instanceof InputError || error instanceof CommanderError || 'path' in Object(error)
  return isOfInput ? new FootfallError(explainFault(error)) : error
}

/** Reads a scenario file, a link, a zip, a folder or loose files, and combines them as the command line does. */
export async function load(inputs: string | readonly string[], options: LoadOptions = {}): Promise<Scenario> {
  try {
    const given = validate(
      z.object({ inputs: paths, options: loadOptions }),
      { inputs: [inputs].flat(), options },
      'load',
    )
    const { set = {}, layers, ...flags } = given.options
    const read = await loadInputs(given.inputs, {
      ...flags,
      set: Object.entries(set),
      layer: layers && Object.entries(layers),
    })
    const scenario = Object.freeze({ title: read.scenario.title, notes: read.notes })
    loaded.set(scenario, read)
    return scenario
  } catch (error) {
    throw asFault(error)
  }
}

/** The errors and warnings of a scenario, as `footfall check --json` lists them. */
export function check(scenario: Scenario): Problem[] {
  const inputs = inputsOf(scenario)
  return problemRows(findProblems(inputs), inputs)
}

/** Runs to the end, on the calling thread. */
export async function run(scenario: Scenario, options: RunOptions = {}): Promise<Summary> {
  const inputs = inputsOf(scenario)
  try {
    const flags = validate(z.object({ options: runOptions }), { options }, 'run').options
    if (flags.export?.length && !flags.out) throw new InputError('run: Exports need a folder. Name one as options.out.')
    const summary = (await runToEnd(inputs.scenario, flags)).simulation.summary()
    return { ...summary, ending: summary.ending as Ending }
  } catch (error) {
    throw asFault(error, inputs)
  }
}

/** Makes many runs on worker threads, and gives them in the order of `runs.csv`. */
export async function sweep(scenario: Scenario, options: SweepOptions = {}): Promise<SweepRow[]> {
  const inputs = inputsOf(scenario)
  try {
    const given = validate(z.object({ options: sweepOptions }), { options }, 'sweep').options
    const vary =
      given.vary &&
      Object.entries(given.vary).map(([name, over]) => ('min' in over ? { name, ...over } : { name, values: over }))
    const design = designFrom(inputs.scenario, { runs: given.runs, vary })
    if (!design) throw new InputError('sweep: Say how many seeds to run, such as { runs: 20 }.')
    warningsOf(inputs)
    const runs = runsOf(design)
    const rows: SweepRow[] = []
    let done = 0
    await runOnThreads(
      { scenario: inputs.scenario, design },
      runs,
      given.workers ?? usualWorkers(false),
      ({ index, ...result }) => {
        const { seed, values } = runs[index]
        rows[index] = {
          seed,
          values: Object.fromEntries(design.axes.map(({ name }, k) => [name, values[k]])),
          ...result,
        }
        given.onProgress?.(++done, runs.length)
      },
    )
    return rows
  } catch (error) {
    throw asFault(error, inputs)
  }
}
