// Definitions and streams as short texts, for tests.
import { programOf } from './program'
import { answersOf, readStream, recogniseStream } from './stream'

export function soundProgram(text) {
  const program = programOf(text)
  if (program.diagnostics.length > 0) throw new Error(`${program.diagnostics[0].message}\n${text}`)
  return program
}

export function recognise(text, streamText, reading) {
  const program = soundProgram(text)
  const { entries, faults } = readStream(streamText, program)
  if (faults.length > 0) throw new Error(JSON.stringify(faults))
  return Object.fromEntries(answersOf(program, recogniseStream(program, entries, reading)))
}

/** From `{ 'cough(a)': [1, 5], 'masked(a)': [[2, 4]] }` to its lines. */
export function streamOf(inputs, dynamic = []) {
  const lineOf = (term, when) => {
    if (typeof when === 'number') return `input_event_instant(${term},${when}).`
    const form = dynamic.includes(term.split('(')[0]) ? 'dynamic_phenomenon' : 'state'
    return `input_${form}_interval(${term},[${when[0]},${when[1] ?? 'inf'}]).`
  }
  return Object.entries(inputs)
    .flatMap(([term, times]) => times.map((when) => lineOf(term, when)))
    .join('\n')
}
