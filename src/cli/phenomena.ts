// `footfall phenomena`: recognition in a stream of inputs, without a crowd.
import type { Diagnostic } from '../languages/diagnostic'
import { check } from '../languages/phenomena/checks'
import { RecognitionFault } from '../languages/phenomena/logic/fault'
import { type Program, programOf } from '../languages/phenomena/program'
import { type Answers, answersOf, readStream, recogniseStream, type StreamEntry } from '../languages/phenomena/stream'
import { partsOf } from '../languages/phenomena/syntax'
import { NO_SURROUNDINGS } from '../languages/surroundings'
import { listed } from '../scenario/suggestion'
import type { PhenomenaFlags } from './phenomena-flags'
import { readText } from './read-text'
import { tellProblems } from './script-problems'

export function runPhenomena(path: string, { stream, json, allOverlaps }: PhenomenaFlags): void {
  const text = readText(path)
  const tell = (diagnostics: readonly Diagnostic[]): boolean =>
    tellProblems(
      diagnostics.map((diagnostic) => ({ ...diagnostic, file: path })),
      [{ name: path, text }],
    )
  if (!tell(check(text, NO_SURROUNDINGS))) return
  const program = programOf(text)
  const { entries, faults, unknown } = readStream(readText(stream), program)
  for (const { line, message } of faults)
    console.error(`${stream}:${line}: error: Line ${line} cannot be read. ${message}`)
  if (faults.length > 0) {
    process.exitCode = 1
    return
  }
  if (program.definitions.length === 0) console.error(`${path}: warning: This file defines no phenomenon.`)
  else if (entries.length === 0) console.error(`${stream}: warning: This stream has none of the inputs.`)
  for (const { line, message } of unknown) console.error(`${stream}:${line}: warning: ${message}`)
  try {
    const answers = answersOf(program, recogniseStream(program, entries, { dropsOverlaps: !allOverlaps }))
    if (!allOverlaps) warnOfLostOverlaps(program, entries, answers)
    process.stdout.write(json ? asJson(answers) : asLines(answers))
  } catch (error) {
    if (!(error instanceof RecognitionFault)) throw error
    tell([{ from: 0, to: 0, ...error.at, severity: 'error', message: error.message }])
  }
}

function warnOfLostOverlaps(program: Program, entries: readonly StreamEntry[], answers: Answers): void {
  const parts = program.definitions.flatMap(({ body }) => partsOf(body))
  if (!parts.some((part) => part.is === 'pair' && part.operator === 'overlaps')) return
  const whole = answersOf(program, recogniseStream(program, entries))
  const differing = [...new Set([...whole.keys(), ...answers.keys()])].filter(
    (key) => String(whole.get(key)) !== String(answers.get(key)),
  )
  if (differing.length === 0) return
  const named = listed(
    differing.length > 6 ? [...differing.slice(0, 5), `${differing.length - 5} more`] : differing,
    'and',
  )
  console.error(
    `note: Like the Phenesthe engine, this finds no overlaps of two states once an interval of the first starts one of the second. That changes ${named}. Add --all-overlaps to keep them.`,
  )
}

function asJson(answers: Answers): string {
  const lines = [...answers].map(([key, times]) => `  ${JSON.stringify(key)}: ${JSON.stringify(times)}`)
  return lines.length > 0 ? `{\n${lines.join(',\n')}\n}\n` : '{}\n'
}

function asLines(answers: Answers): string {
  const written = (time: number | [number, number | null]): string =>
    typeof time === 'number' ? String(time) : `[${time[0]},${time[1] ?? 'inf'}]`
  return [...answers].map(([key, times]) => `${key}: ${times.map(written).join(' ')}\n`).join('')
}
