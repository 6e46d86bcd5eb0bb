import { describe, expect, test } from 'vitest'
import { dataFile, lacksData } from '../../formats/testing'
import { readStream } from './stream'
import { recognise, soundProgram } from './testing'

describe.skipIf(lacksData)("the original engine's answers", () => {
  const text = (name) => dataFile(`phenomena/${name}`).bytes.toString()

  test('are ours on the stream from a gate, in any order of its lines', () => {
    const expected = JSON.parse(text('gate.expected.json'))
    const answers = recognise(text('gate.phen'), text('gate.stream'), { dropsOverlaps: true })
    expect(answers).toEqual(expected)
    expect(Object.keys(answers)).toEqual(Object.keys(expected))
    const reversed = text('gate.stream').split('\n').reverse().join('\n')
    expect(recognise(text('gate.phen'), reversed, { dropsOverlaps: true })).toEqual(expected)
  })

  test('lack ten overlaps that the reference calls for, and differ from it in nothing else', () => {
    // Worked out from the stays and the masked intervals of these four.
    expect(recognise(text('gate.phen'), text('gate.stream'))).toEqual({
      ...JSON.parse(text('gate.expected.json')),
      ...JSON.parse(`{
        "masks_up_inside(p1,cafe)": [[49,63],[61,66]],
        "masks_up_inside(p1,gate)": [[6,15],[30,37]],
        "masks_up_inside(p3,cafe)": [[6,18],[17,28],[28,37],[65,77]],
        "masks_up_inside(p4,gate)": [[34,50],[63,71]]
      }`),
    })
  })
})

const DEFINITIONS = `input_phenomenon(ring(_), event). input_phenomenon(lit(_), state).
  event_phenomenon heard(X) := ring(X). state_phenomenon bright(X) := lit(X).`

test('full stops are optional, and comments, blank lines and spaces are passed over', () => {
  const stream = [
    '% A morning.',
    'input_event_instant(ring(a),1)',
    '',
    '\t input_event_instant( ring(a) , 2 ) .  % again',
    'input_event_instant(ring(a),3) % and again.',
    'input_event_instant(ring(‘Big Ben’),4). input_event_instant(ring(at(-1.5,[x])),5)',
    'input_state_interval(lit(a),[3,inf]).',
    'input_state_interval(lit(b),[4,4]).',
  ]
  expect(recognise(DEFINITIONS, stream.join('\n'))).toEqual({
    'heard(a)': [1, 2, 3],
    "heard('Big Ben')": [4],
    'heard(at(-1.5,[x]))': [5],
    'bright(a)': [[3, null]],
  })
})

test.each([
  ['input_event_instant(ring(a),1', 'bracket is never closed'],
  ['input_event_instant(ring(a),1.5)', 'whole number from 0 on, and 1.5 is not'],
  ['input_event_instant(ring(a),-1)', 'whole number'],
  ['input_event_instant(ring(a),inf)', 'whole number'],
  ['input_event_instant(ring(Ann),1)', 'Ann is a variable'],
  ['input_event_instant(ring(a,b),1)', 'ring takes 1 argument, not 2'],
  ['input_event_instant(lit(a),1)', 'declared as a state. Write input_state_interval'],
  ['input_event_instant(heard(a),1)', 'heard is defined'],
  ['input_event_instant(ring(a))', 'Write it like'],
  ['input_state_interval(lit(a),[5,2])', 'ends at 2, before it starts at 5'],
  ['input_state_interval(lit(a),5)', 'Give a start and an end'],
  ['input_event_instnat(ring(a),1)', 'starts with input_event_instant.'],
  ['time,id,x', 'A line starts with'],
  ['.', 'cannot start with'],
  ['('.repeat(500), 'limit of 100 deep'],
])('the bad line %s is reported by its number', (line, message) => {
  const { faults, entries } = readStream(`input_event_instant(ring(a),1).\n\n${line}\n`, soundProgram(DEFINITIONS))
  expect([entries.length, faults]).toEqual([1, [{ line: 3, message: expect.stringContaining(message) }]])
})

test('an input that is not declared is told of once', () => {
  const lines = 'input_event_instant(knock(a),1)\ninput_event_instant(knock(b),2)\ninput_event_instant(stopped(b),2)'
  const { unknown, faults } = readStream(lines, soundProgram(DEFINITIONS))
  expect([faults, unknown.map(({ line }) => line)]).toEqual([[], [1, 3]])
})
