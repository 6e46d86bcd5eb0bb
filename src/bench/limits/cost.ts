import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { InputFile } from '../../formats/importer'

/** To open is also to check the scripts. To run is to go on to the tenth step. */
export type Stage = 'open' | 'run'

export interface Cost {
  /** Processor time, that of the garbage collector's and the compiler's threads included. */
  readonly seconds: number
  /** By how much the process grew at most. */
  readonly megabytes: number
  /** The refusal or first error; `opens` or `runs` if there is none. */
  readonly outcome: string
}

const PATIENCE_MS = 600_000

/** What some files cost a new process with a heap of 1 GB. */
export function costOf(files: InputFile | readonly InputFile[], stage: Stage = 'open'): Cost {
  const folder = mkdtempSync(join(tmpdir(), 'footfall-'))
  try {
    const paths = [files].flat().map(({ name, bytes }) => {
      writeFileSync(join(folder, name), bytes)
      return join(folder, name)
    })
    const program = ['--max-old-space-size=1024', 'dist/bench/limit-trial.js', stage, ...paths]
    const { status, stdout, stderr } = spawnSync(process.execPath, program, { encoding: 'utf8', timeout: PATIENCE_MS })
    if (status === 0) return JSON.parse(stdout)
    return { seconds: Number.NaN, megabytes: Number.NaN, outcome: /.*error.*/i.exec(stderr)?.[0] ?? 'No answer.' }
  } finally {
    rmSync(folder, { recursive: true })
  }
}
