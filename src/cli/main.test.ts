import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { BIN, workspace } from './testing'

const corners = (x1, y1, x2, y2) => [
  { x: x1, y: y1 },
  { x: x2, y: y1 },
  { x: x2, y: y2 },
  { x: x1, y: y2 },
]
const { footfall, read, summary, remove } = workspace({
  'map.json': {
    obstacles: [],
    spawns: [corners(-9, 0, -3, 6), corners(-9, 7, -3, 10)],
    objectives: [{ type: 'exit', polygons: [corners(2.201, -20, 3, 20)] }],
  },
  'people.json': {
    pedestrians: [
      { x: 0, y: 0 },
      { x: 1, y: 5 },
    ],
  },
  'slow.bhvr':
    'Types: a .\nSelector: Type: a Select: Everyone .\nEvent: Name: go Start: 1 s after !Start .\nAction (a): Response: scale velocity 0.5 .',
  'wrong.bhvr': 'Types: a .\nSelector: Type: a\n  Select: Exaclty 3 .',
  'gate.bhvr': 'Types: a .\nSelector: Type: a Select: in @gate .',
  'starved.bhvr': 'Types: a .\nSelector: Required Type: a Select: 9 .',
})
afterAll(remove)

const FILES = ['map.json', 'people.json', 'slow.bhvr']
const STEADY = ['--set', 'crowd.speed=1', '--set', 'crowd.speedSpread=0']

test('run writes the four files', () => {
  expect(
    footfall(
      'run',
      ...FILES,
      ...STEADY,
      '--seed',
      '5',
      '--dt',
      '0.02',
      '--record-every',
      '2',
      '--model',
      'speed',
      '--out',
      'out',
    ).status,
  ).toBe(0)
  expect(Object.entries(summary())).toEqual(
    Object.entries({
      seed: 5,
      model: 'speed',
      dt: 0.02,
      simulatedSeconds: 4.02,
      pedestrians: 2,
      exited: 2,
      lastExitTime: 4.02,
      agentSteps: 201 + 101,
      stepSeconds: expect.any(Number),
      fingerprint: expect.stringMatching(/^[\da-f]{12}$/),
      warnings: [],
      ending: 'all out',
    }),
  )
  expect(read('out/pedestrians.csv')).toBe(
    'id,types,start_time,start_x,start_y,exit_time,exit\n1,a,0,0,0,4.02,exit\n2,a,0,1,5,2.02,exit\n',
  )
  expect(read('out/trajectories.csv')).toBe(
    'time,id,x,y,vx,vy,state\n0,1,0,0,0,0,\n0,2,1,5,0,0,\n2,1,1,0,0.5,0,\n2,2,2,5,0.5,0,\n4,1,2,0,0.5,0,\n',
  )
  expect(read('out/events.csv')).toBe('event,start,end\ngo,1,\n')
})

test('loose files, their link and their scenario file give one fingerprint, however often it is recorded', () => {
  const link = footfall('link', ...FILES, '--seed', '9', '--base', 'https://example.org/lab/').stdout.trim()
  expect(link).toMatch(/^https:\/\/example\.org\/lab\/#scenario=/)
  footfall('convert', ...FILES, '--seed', '9', '-o', 'all.footfall.json')
  const inputs = [
    [...FILES, '--seed', '9'],
    [link],
    ['all.footfall.json', '--record-every', '0.01'],
    [link, '--seed', '10'],
  ]
  const [loose, linked, converted, reseeded] = inputs.map((words, index) => {
    footfall('run', ...words, '--out', `same${index}`)
    return summary(`same${index}`).fingerprint
  })
  expect([linked, converted]).toEqual([loose, loose])
  expect(reseeded).not.toBe(loose)
})

test('--pedestrians spreads people over the spawn areas by size, and --until stops early with a warning', () => {
  const { stderr } = footfall('run', 'map.json', '--pedestrians', '30', '--until', '1', '--out', 'few')
  const ys = read('few/pedestrians.csv')
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => Number(row.split(',')[4]))
  expect([ys.filter((y) => y < 6).length, ys.filter((y) => y > 7).length]).toEqual([20, 10])
  expect(summary('few')).toMatchObject({ simulatedSeconds: 1, exited: 0, lastExitTime: null })
  expect(stderr).toContain('time limit of 1 s was reached, with 30 people not yet out')
})

test('check prints file, line, column, severity and message', () => {
  expect(footfall('check', './wrong.bhvr')).toMatchObject({
    status: 1,
    stdout: './wrong.bhvr:3:11: error: "Exaclty" is not a word of the language. Did you mean Exactly?\n',
  })
  expect(JSON.parse(footfall('check', 'wrong.bhvr', '--json').stdout)).toMatchObject([
    { file: 'wrong.bhvr', line: 3, column: 11, endColumn: 18, severity: 'error' },
  ])
  expect(footfall('check', 'slow.bhvr')).toMatchObject({ status: 0, stdout: '' })
})

test('a location that a script does not declare is a warning alone, and an error with a plan that lacks it', () => {
  expect(footfall('check', 'gate.bhvr')).toMatchObject({ status: 0, stdout: expect.stringContaining('2:30: warning') })
  expect(footfall('check', 'gate.bhvr', 'map.json')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('2:30: error'),
  })
})

test.each([
  ['run missing.json --out x', 1, 'missing.json does not exist'],
  ['convert map.json -o .', 1, 'is a folder'],
  ['run map.json --out map.json', 1, 'map.json is a file'],
  ['run map.json wrong.bhvr --out x', 1, 'wrong.bhvr:3:11: error'],
  ['run gate.bhvr --out x', 1, 'no location called @gate'],
  [
    'run map.json people.json starved.bhvr --out x',
    1,
    'Behavior: starved, Required Selector Starved For Type: 1 From Group: 0',
  ],
  ['run people.json --pedestrians 5 --out x', 1, 'no spawn area'],
  ['run map.json --pedestrians 200001 --out x', 1, 'the limit is 200,000'],
  ['run https://example.org/#scenario=1.00000000.abc --out x', 1, 'cut short or damaged'],
  ['link map.json wrong.bhvr', 1, 'wrong.bhvr:3:11: error'],
  ['run map.json', 2, '--out'],
  ['run map.json --out x --dt fast', 2, 'must be a number from'],
  ['run map.json --out x --seed 1.5', 2, 'whole number'],
  ['run map.json --out x --model teleport', 2, 'speed'],
  ['run map.json --out x --set crowd.sped=1', 2, 'Did you mean crowd.speed?'],
  ['rnu map.json', 2, 'Did you mean run?'],
])('"footfall %s" exits with %i and a message', (words, status, message) => {
  const result = footfall(...words.split(' '))
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) })
  expect(result.stderr).not.toMatch(/^\s+at /m)
})

test('with no command it serves the page, and says so if the port is taken', async () => {
  const server = spawn(process.execPath, [BIN, '--port', '0'])
  onTestFinished(() => void server.kill())
  const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')))
  expect(await (await fetch(address)).text()).toContain('<title>Footfall</title>')
  expect((await fetch(`${address}nothing-here`)).status).toBe(404)
  expect(footfall('serve', '--port', port)).toMatchObject({ status: 1, stderr: expect.stringContaining('is in use') })
})
