// A sweep's results are written as they come, so that a kill loses only the runs under way. Each process appends to a
// file of its own: a line that says which sweep it is, and then a line of JSON for each run.
import { createHash } from 'node:crypto'
import { appendFileSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as z from 'zod/mini'
import { version } from '../../package.json'
import { type Design, sizeOf } from '../experiments/design'
import { ENDINGS, type RunResult } from '../experiments/perform'
import { MOST_RUNS } from '../scenario/experiment'
import { InputError } from '../scenario/input-error'
import type { Scenario } from '../scenario/scenario'
import { toStored } from '../scenario/stored'
import type { Shard } from './shard'

export interface Heading {
  /** A hash of all that the results depend on. */
  readonly sweep: string
  readonly design: Design
}

export interface Journals {
  /** None if nothing has been written yet. */
  readonly heading: Heading | undefined
  /** By index. */
  readonly results: Map<number, RunResult>
}

const JOURNAL_NAME = /^shard-\d+-of-\d+\.jsonl$/

const named = {
  name: z.string(),
  label: z.string(),
  unit: z.string(),
  kind: z.enum(['file', 'action', 'parameter', 'setting']),
}
const headingSchema: z.ZodMiniType<Heading> = z.object({
  sweep: z.string(),
  design: z
    .object({
      kind: z.enum(['compare', 'sweep']),
      firstSeed: z.int(),
      seeds: z.int().check(z.gte(1)),
      axes: z.array(
        z.union([
          z.object({ ...named, values: z.array(z.union([z.number(), z.string()])) }),
          z.object({ ...named, min: z.number(), max: z.number(), whole: z.boolean() }),
        ]),
      ),
    })
    .check(z.refine((design) => sizeOf(design) <= MOST_RUNS)),
})
const resultSchema: z.ZodMiniType<RunResult> = z.object({
  index: z.int().check(z.gte(0)),
  ending: z.enum(ENDINGS),
  fingerprint: z.string(),
  measures: z.record(z.string(), z.nullable(z.number())),
  reason: z.optional(z.string()),
})

export function headingOf({ settings, plan, pedestrians, scripts, measures }: Scenario, design: Design): Heading {
  const stored = toStored({ title: '', settings, plan, pedestrians, scripts, measures })
  const hash = createHash('sha256').update(JSON.stringify([version, stored, design]))
  return { sweep: hash.digest('hex'), design }
}

/** A line that was cut short is no JSON, and so counts as not written. */
function entriesIn(path: string): unknown[] {
  return readFileSync(path, 'utf8')
    .split('\n')
    .flatMap((line) => {
      try {
        return [JSON.parse(line)]
      } catch {
        return []
      }
    })
}

/** All results in a folder. Refuses those of any sweep but the expected one, or but the first that it finds. */
export function readJournals(folder: string, expected?: Heading): Journals {
  let heading = expected
  const results = new Map<number, RunResult>()
  const names = readdirSync(folder).filter((name) => JOURNAL_NAME.test(name))
  for (const path of names.sort().map((name) => join(folder, name))) {
    let size = 0
    for (const entry of entriesIn(path)) {
      const result = resultSchema.safeParse(entry).data
      if (result && result.index < size) results.set(result.index, result)
      const own = result ? undefined : headingSchema.safeParse(entry).data
      if (!own) continue
      heading ??= own
      if (own.sweep !== heading.sweep) {
        throw new InputError(
          `${path} holds results of another sweep: its scenario, flags or version of Footfall differ. Give each sweep a folder of its own, or delete the old shard files.`,
        )
      }
      size = sizeOf(own.design)
    }
  }
  return { heading, results }
}

/** Gives a function that writes a result down. */
export function openJournal(folder: string, heading: Heading, { rank, size }: Shard): (result: RunResult) => void {
  const path = join(folder, `shard-${rank}-of-${size}.jsonl`)
  // The line break first ends any line that a kill has cut short.
  appendFileSync(path, `\n${JSON.stringify(heading)}\n`)
  return (result) => appendFileSync(path, `${JSON.stringify(result)}\n`)
}
