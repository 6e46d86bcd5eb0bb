import { afterAll, expect, test } from 'vitest'
import { dataFile, lacksData } from '../formats/testing'
import { workspace } from './testing'

const DEFINITIONS = `input_phenomenon(on(_), event).
input_phenomenon(off(_), event).
state_phenomenon lit(L) := on(L) ~> off(L).
event_phenomenon used := on(_).
`
const STREAM = 'input_event_instant(on(hall),2)\r\ninput_event_instant(off(hall),5).\r\ninput_event_instant(on(hall),9)'
const GATE = ['gate.phen', 'gate.stream', 'gate.expected.json']
const WALK = {
  format: 'footfall',
  version: 1,
  settings: { 'crowd.speed': 1, 'crowd.speedSpread': 0 },
  plan: {
    exits: [
      {
        name: 'east',
        polygon: [
          [3.25, -5],
          [4, -5],
          [4, 5],
          [3.25, 5],
        ],
      },
    ],
  },
  pedestrians: [
    { x: 0, y: 0 },
    { x: 0, y: 1.8 },
  ],
}

const { footfall, read, list, remove } = workspace({
  'lamp.prolog': DEFINITIONS,
  'lamp.stream': Buffer.from(`\ufeff${STREAM}`, 'utf16le'),
  'bad.stream': `${STREAM}\ninput_event_instant(on(hall),soon)`,
  'bad.phen': DEFINITIONS.replace('~>', 'union'),
  'walk.json': WALK,
  'pair.phen': 'state_phenomenon pair(P, Q) := near(P, Q) aand P < Q.\nevent_phenomenon out(P) := exits(P, east).',
  ...Object.fromEntries(lacksData ? [] : GATE.map((name) => [name, dataFile(`phenomena/${name}`).bytes])),
})
afterAll(remove)

test('phenomena prints what holds when, with null for an open end', () => {
  const { status, stdout, stderr } = footfall('phenomena', 'lamp.prolog', '--stream', 'lamp.stream', '--json')
  expect([status, stderr, stdout]).toEqual([0, '', '{\n  "lit(hall)": [[2,5],[9,null]],\n  "used": [2,9]\n}\n'])
})

test.skipIf(lacksData)(
  "phenomena prints the original engine's answers to the letter, and says what that one loses",
  () => {
    const { stdout, stderr } = footfall('phenomena', 'gate.phen', '--stream', 'gate.stream', '--json')
    expect(stdout).toBe(read('gate.expected.json'))
    expect(stderr).toMatch(/^note: .*masks_up_inside\(p1,cafe\).*--all-overlaps/)
  },
)

test.each([
  ['bad.phen', 'lamp.stream', /^bad.phen:3:34: error: "union" cannot join two events/],
  ['lamp.prolog', 'bad.stream', /^bad.stream:4: error: Line 4 cannot be read. A time is a whole number/],
])('a fault in %s or %s is told by its line', (definitions, stream, message) => {
  const { status, stdout, stderr } = footfall('phenomena', definitions, '--stream', stream)
  expect([status, stdout, stderr]).toEqual([1, '', expect.stringMatching(message)])
})

test('a run with phenomena writes their intervals', () => {
  footfall('run', 'walk.json', 'pair.phen', '--set', 'near_distance=2', '--out', 'out')
  expect(list('out')).toHaveLength(5)
  // Bodies of radius 0.2 m touch the exit after 3.05 m.
  expect(read('out/phenomena.csv').split('\n').slice(1, 4)).toEqual([
    'pair,0,3.1,3.1,1,2',
    'out,3.1,3.1,0,1,',
    'out,3.1,3.1,0,2,',
  ])
})

test('a sweep has their count and total time', () => {
  footfall(
    'sweep',
    'walk.json',
    'pair.phen',
    '--runs',
    '1',
    '--vary',
    'near_distance=1,2',
    '--workers',
    '1',
    '--out',
    'sweep',
  )
  const [header, ...rows] = read('sweep/runs.csv')
    .trim()
    .split('\n')
    .map((row) => row.split(','))
  const cells = (row) => ['count:pair', 'totalTime:pair', 'count:out'].map((key) => Number(row[header.indexOf(key)]))
  expect(rows.map(cells)).toEqual([
    [0, 0, 2],
    [1, 3.1, 2],
  ])
})
