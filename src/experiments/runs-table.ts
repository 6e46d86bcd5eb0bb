import { line } from '../formats/tables'
import { type Design, runsOf } from './design'
import type { RunResult } from './perform'

/** `runs.csv`: a row for each result, in the order of the design, whatever the order in which they were made. */
export function runsTable(design: Design, results: Iterable<RunResult>): string {
  const runs = runsOf(design)
  const sorted = [...results].sort((a, b) => a.index - b.index)
  const keys = new Set<string>()
  for (const { measures } of sorted) for (const key of Object.keys(measures)) keys.add(key)
  // A varied number of people is that measure already.
  if (design.axes.some(({ name }) => name === 'pedestrians')) keys.delete('pedestrians')
  const own = ['fingerprint', 'ending', ...keys]
  const varied = design.axes.map(({ name }) => (own.includes(name) ? `$${name}` : name))
  const rows = sorted.map(({ index, fingerprint, ending, measures }) =>
    line([
      runs[index].seed,
      ...runs[index].values,
      fingerprint,
      ending,
      ...[...keys].map((key) => measures[key] ?? ''),
    ]),
  )
  return line(['seed', ...varied, ...own]) + rows.join('')
}
