// The third-party files that some cases need. They are kept beside the checkout, not in it.
import { existsSync, readFileSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { openFiles } from '../../formats/open'
import type { Pedestrian, Scenario } from '../../scenario/scenario'

export const DATA_FOLDER = resolve('../shared/data')

export function hasData(): boolean {
  return existsSync(DATA_FOLDER)
}

function linesOf(path: string): string[] {
  return readFileSync(resolve(DATA_FOLDER, path), 'utf8').split('\n')
}

export function openData(paths: readonly string[]): Scenario {
  return openFiles(paths.map((path) => ({ name: basename(path), bytes: readFileSync(resolve(DATA_FOLDER, path)) })))
}

/** Where the 75 people of the Jülich bottleneck experiment stood in its first frame. */
export function julichStarts(): Pedestrian[] {
  const rows = linesOf('experiments/040_c_56_h-.txt').map((text) => text.split('\t').map(Number))
  return rows.filter(([, frame]) => frame === 0).map(([, , x, y]) => ({ x, y }))
}

/** The 10th and 90th percentiles of measured speeds in single file, at a density in persons/m. */
export interface Band {
  readonly density: number
  readonly low: number
  readonly high: number
}

export function singleFileBands(): Band[] {
  return linesOf('jupedsim/rimea16_percentile_reference.csv')
    .filter((text) => /^\d+,\d/.test(text))
    .map((text) => text.replaceAll(',', '.').split(';').map(Number))
    .map(([density, low, , high]) => ({ density, low, high }))
}
