import { mkdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { type Command, InvalidArgumentError } from 'commander'
import { type Design, designOf, runsOf, sizeOf } from '../experiments/design'
import { findingsOf } from '../experiments/findings'
import { measuresOf } from '../experiments/perform'
import { describeProgress } from '../experiments/pool'
import { chosenMeasure, sampleOf } from '../experiments/sample'
import { type Factor, MOST_RUNS } from '../scenario/experiment'
import { counted, InputError } from '../scenario/input-error'
import type { Scenario } from '../scenario/scenario'
import { requireNoErrors } from './check'
import type { Inputs } from './inputs'
import { headingOf, openJournal, readJournals } from './journal'
import { writeRuns } from './merge'
import { asUsage, numberWithin, toValue } from './setting-flags'
import { launchedShard, readShard, type Shard } from './shard'
import { runOnThreads } from './threads'

export interface SweepFlags {
  readonly out: string
  readonly runs?: number
  readonly vary?: readonly Factor[]
  readonly workers?: number
  readonly shard?: Shard
}

export const RUN_COUNT = { unit: '', min: 1, max: MOST_RUNS, whole: true }
export const THREAD_COUNT = { ...RUN_COUNT, max: 1024 }

/** Milliseconds between reports of progress: on a terminal, which overwrites them, and in a log. */
const REPORT_PERIOD = { terminal: 200, log: 10_000 }

function addFactor(text: string, earlier: readonly Factor[] = []): Factor[] {
  const [, name, given] = /^\s*(.+?)\s*=([^=]*)$/.exec(text) ?? []
  const ends = given?.split('..').map(toValue) ?? []
  const [min, max] = ends
  if (ends.length === 1) return [...earlier, { name, values: given.split(',').map(toValue) }]
  if (ends.length === 2 && typeof min === 'number' && typeof max === 'number') return [...earlier, { name, min, max }]
  throw new InvalidArgumentError('Write a list as crowd.speed=1,1.2,1.4 or a range as crowd.speed=1..1.4.')
}

export function addSweepFlags(command: Command): Command {
  return command
    .option('--runs <N>', 'how many seeds to run for each combination of listed values', numberWithin(RUN_COUNT))
    .option('--vary <NAME=a,b>', 'a list of values, or a range a..b for a Latin hypercube; may be repeated', addFactor)
    .option('--workers <N>', 'how many threads; by default, one for each core', numberWithin(THREAD_COUNT))
    .option('--shard <I/N>', 'make only this share of the runs; by default, by the MPI or Slurm rank', readShard)
    .requiredOption('--out <DIR>', 'the folder to write into, or to resume in')
}

/** None if neither the flags nor the scenario say how many runs to make. */
export function designFrom(scenario: Scenario, { runs, vary }: Pick<SweepFlags, 'runs' | 'vary'>): Design | undefined {
  const { experiment } = scenario
  if (experiment && !vary) return designOf(scenario, { ...experiment, seeds: runs ?? experiment.seeds })
  if (!runs) return undefined
  return asUsage(() => designOf(scenario, { kind: 'sweep', seeds: runs, factors: vary ?? [] }))
}

/** A launcher starts a process for each core, unless it was told to give each several. */
export function usualWorkers(isLaunched: boolean): number {
  const granted = Math.floor(Number(process.env.SLURM_CPUS_PER_TASK))
  return granted >= 1 ? granted : isLaunched ? 1 : availableParallelism()
}

/** Gives a function to call after each run. */
function progressReporter(prefix: string, before: number, total: number): () => void {
  const { stderr } = process
  const began = performance.now()
  let [made, reported] = [0, -Infinity]
  return () => {
    const [now, done] = [performance.now(), before + ++made]
    if (done < total && now - reported < REPORT_PERIOD[stderr.isTTY ? 'terminal' : 'log']) return
    reported = now
    const text = prefix + describeProgress(done, total, (now - began) / 1000, made)
    stderr.write(stderr.isTTY ? `\r${text}\x1b[K${done < total ? '' : '\n'}` : `${text}\n`)
  }
}

/** Makes this process's share of the runs that the folder lacks. Whoever finds them all there writes `runs.csv`. */
export async function sweep(inputs: Inputs, flags: SweepFlags): Promise<void> {
  const { scenario } = inputs
  const { out } = flags
  const design = designFrom(scenario, flags)
  if (!design) throw new InvalidArgumentError('Say how many seeds to run, such as --runs 20.')
  const shard = flags.shard ?? launchedShard(process.env)
  requireNoErrors(inputs)
  const heading = headingOf(scenario, design)
  mkdirSync(out, { recursive: true })
  const earlier = readJournals(out, heading).results

  const share = runsOf(design).filter(({ index }) => index % shard.size === shard.rank)
  const wanted = share.filter(({ index }) => !earlier.has(index))
  const before = share.length - wanted.length
  const prefix = shard.size > 1 ? `Shard ${shard.rank}/${shard.size}: ` : ''
  if (before > 0) console.error(`${prefix}Resuming, with ${before} of ${counted(share.length, 'run')} done.`)
  const write = openJournal(out, heading, shard)
  const report = progressReporter(prefix, before, share.length)
  const workers = flags.workers ?? usualWorkers(!flags.shard && shard.size > 1)
  await runOnThreads({ scenario, design }, wanted, workers, (result) => {
    write(result)
    report()
  })

  const { results } = readJournals(out, heading)
  if (results.size < sizeOf(design)) {
    console.log(`${prefix}Done. Once the other shards are, "footfall merge ${out}" joins them.`)
    return
  }
  writeRuns(out, design, results)
  const reading = scenario.experiment ?? { countsUnfinished: false }
  const measure = chosenMeasure(measuresOf(scenario), reading)
  const { sentence, cautions } = findingsOf(sampleOf(design, results.values(), measure, reading.countsUnfinished))
  console.log([sentence, ...cautions].join('\n'))
  if ([...results.values()].every(({ ending }) => ending === 'refused')) throw new InputError('No run could be made.')
}
