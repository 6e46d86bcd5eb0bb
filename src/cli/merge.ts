import { randomUUID } from 'node:crypto'
import { renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Design, describeRun, runsOf, sizeOf } from '../experiments/design'
import { DURATION, type RunResult } from '../experiments/perform'
import { runsTable } from '../experiments/runs-table'
import { sampleOf } from '../experiments/sample'
import { mishapsIn } from '../experiments/sentences'
import { counted, InputError } from '../scenario/input-error'
import { readJournals } from './journal'

const MOST_NAMED = 50

/** Several processes may finish at once, so the file appears whole or not at all. */
export function writeRuns(folder: string, design: Design, results: ReadonlyMap<number, RunResult>): void {
  const [path, draft] = ['runs.csv', `.${randomUUID()}`].map((name) => join(folder, name))
  writeFileSync(draft, runsTable(design, results.values()))
  renameSync(draft, path)
  const mishaps = mishapsIn(sampleOf(design, results.values(), DURATION).observations)
  console.log(`Wrote ${counted(results.size, 'run')} to ${path}${mishaps && `, of which ${mishaps}`}.`)
}

/** Gathers what each shard wrote in one `runs.csv`, unless a run is missing. */
export function merge(folder: string): void {
  const { heading, results } = readJournals(folder)
  if (!heading) throw new InputError(`${folder} holds no shards of a sweep. Name the folder that was given to --out.`)
  const { design } = heading
  const missing = runsOf(design).filter(({ index }) => !results.has(index))
  if (missing.length > 0) {
    const lines = [
      `${missing.length} of ${counted(sizeOf(design), 'run')} ${missing.length === 1 ? 'is' : 'are'} missing:`,
      ...missing.slice(0, MOST_NAMED).map((run) => `  run ${run.index + 1}: ${describeRun(design, run)}`),
      ...(missing.length > MOST_NAMED ? [`  and ${missing.length - MOST_NAMED} more`] : []),
      'Give the same sweep command again, on any number of processes: it makes only these.',
    ]
    throw new InputError(lines.join('\n'))
  }
  writeRuns(folder, design, results)
}
