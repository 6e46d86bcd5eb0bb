// `footfall phenomena`: recognition in a stream of inputs, without a crowd.
import type { Command } from 'commander'
import type { Diagnostic } from '../languages/diagnostic'
import { check } from '../languages/phenomena/checks'
import { RecognitionFault } from '../languages/phenomena/logic/fault'
import { type Program, programOf } from '../languages/phenomena/program'
import { type Answers, answersOf, readStream, recogniseStream, type StreamEntry } from '../languages/phenomena/stream'
import { partsOf } from '../languages/phenomena/syntax'
import { lineAndColumn } from '../languages/text'
import { listed } from '../scenario/suggestion'
import { readText } from './read-text'

interface Flags {
  readonly stream: string
  readonly json?: boolean
  readonly allOverlaps?: boolean
}

export function addPhenomenaCommand(program: Command): void {
  program
    .command('phenomena')
    .description('recognise phenomena in a stream of inputs, without a crowd')
    .argument('<DEFS>', 'a .phen file')
    .requiredOption('--stream <FILE>', 'the inputs, one on each line')
    .option('--json', 'print a JSON object')
    .option('--all-overlaps', 'keep the overlaps that the Phenesthe engine loses, as a scenario does')
    .action(phenomena)
}

function phenomena(path: string, { stream, json, allOverlaps }: Flags): void {
  const text = readText(path)
  const fail = (where: string, message: string): void => {
    console.error(`${where}: error: ${message}`)
    process.exitCode = 1
  }
  const placeOf = ({ from }: Pick<Diagnostic, 'from'>): string =>
    [path, ...Object.values(lineAndColumn(text, from))].join(':')
  for (const fault of check(text, { locations: [], hasPlan: false })) fail(placeOf(fault), fault.message)
  if (process.exitCode) return
  const program = programOf(text)
  const { entries, faults, unknown } = readStream(readText(stream), program)
  for (const { line, message } of faults) fail(`${stream}:${line}`, `Line ${line} cannot be read. ${message}`)
  if (process.exitCode) return
  if (program.definitions.length === 0) console.error(`${path}: warning: This file defines no phenomenon.`)
  else if (entries.length === 0) console.error(`${stream}: warning: This stream has none of the inputs.`)
  for (const { line, message } of unknown) console.error(`${stream}:${line}: warning: ${message}`)
  try {
    const answers = answersOf(program, recogniseStream(program, entries, { dropsOverlaps: !allOverlaps }))
    if (!allOverlaps) warnOfLostOverlaps(program, entries, answers)
    process.stdout.write(json ? asJson(answers) : asLines(answers))
  } catch (error) {
    if (!(error instanceof RecognitionFault)) throw error
    fail(placeOf(error.at ?? { from: 0 }), error.message)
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
