import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, statSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { box } from '../geometry/rectangle'
import { BIN, workspace } from './testing'

const room = {
  format: 'footfall',
  version: 1,
  plan: { exits: [{ name: 'east', polygon: box(8, 2, 9, 4) }], spawns: [{ polygon: box(0, 0, 6, 6), count: 12 }] },
  scripts: [
    {
      name: 'late.bhvr',
      text: `Types: late .\nParameter: Name: wait Value: 2 Min: 0 Max: 60 .\nSelector: Type: late Select: 50% .
        Action (late): Condition: !Start is starting Response: set velocity {0} Duration: $wait seconds .`,
    },
  ],
}
const experiment = { kind: 'compare', seeds: 3, change: { name: 'late.bhvr', value: 'off' } }
const { folder, footfall, read, summary, remove } = workspace({
  'room.json': room,
  'own.json': { ...room, experiment },
})
afterAll(remove)

const words = (text) => text.split(' ')
const SWEEP = words('sweep room.json --seed 5 --runs 4 --vary wait=1,6 --vary crowd.speed=1..1.5')
const sweep = (flags) => footfall(...SWEEP, ...words(flags))
const rowsIn = (out) =>
  read(`${out}/runs.csv`)
    .trim()
    .split('\n')
    .map((line) => line.split(','))

let alone = ''
beforeAll(() => {
  expect(sweep('--workers 1 --out one')).toMatchObject({ status: 0, stderr: expect.stringContaining('8 of 8 runs') })
  alone = read('one/runs.csv')
}, 120_000)

test('each row is the run that its seed and values give alone', () => {
  const [header, ...rows] = rowsIn('one')
  expect(header.slice(0, 5)).toEqual(['seed', 'wait', 'crowd.speed', 'fingerprint', 'ending'])
  expect(rows.map(([seed, wait]) => `${seed}:${wait}`)).toEqual(words('5:1 6:1 7:1 8:1 5:6 6:6 7:6 8:6'))
  expect(new Set(rows.map((row) => row[3])).size).toBe(8)
  for (const row of rows) {
    const [seed, wait, speed, fingerprint, ending] = row
    footfall(...words(`run room.json --seed ${seed} --set wait=${wait} --set crowd.speed=${speed} --out out`))
    const lastExitTime = Number(row[header.indexOf('evacuationTime')])
    expect([summary(), ending]).toMatchObject([{ fingerprint, lastExitTime }, 'all out'])
  }
})

test('two workers write the same file as one', () => {
  sweep('--workers 2 --out two')
  expect(read('two/runs.csv')).toBe(alone)
})

test('a sweep that is killed in the middle of a line resumes, and writes the same file', async () => {
  // Long enough to be far from done when its first run is reported.
  const long = (out) => words(`sweep room.json --runs 60 --workers 1 --out ${out}`)
  const victim = spawn(process.execPath, [BIN, ...long('killed')], { cwd: folder })
  await once(victim.stderr, 'data')
  victim.kill('SIGKILL')
  await once(victim, 'exit')
  expect(readdirSync(join(folder, 'killed'))).toEqual(['shard-0-of-1.jsonl'])
  expect(footfall(...long('killed'))).toMatchObject({ status: 0, stderr: expect.stringContaining('Resuming') })
  footfall(...long('whole'))
  expect(read('killed/runs.csv')).toBe(read('whole/runs.csv'))

  const journal = join(folder, 'killed/shard-0-of-1.jsonl')
  truncateSync(journal, statSync(journal).size - 40)
  expect(footfall(...long('killed')).stderr).toContain('Resuming, with 59 of 60 runs done')
  expect(footfall('merge', 'killed').status).toBe(0)
  expect(read('killed/runs.csv')).toBe(read('whole/runs.csv'))
})

test('results of another scenario are not mixed in', () => {
  expect(sweep('--dt 0.05 --out one')).toMatchObject({ status: 1, stderr: expect.stringContaining('another sweep') })
  expect(read('one/runs.csv')).toBe(alone)
})

test('merge names the runs of a missing shard, and any process can make them up', () => {
  for (const shard of ['0/3', '1/3']) sweep(`--workers 1 --shard ${shard} --out parts`)
  const { status, stderr } = footfall('merge', 'parts')
  expect([status, existsSync(join(folder, 'parts/runs.csv'))]).toEqual([1, false])
  expect(stderr).toMatch(/2 of 8 runs are missing:\n {2}run 3: seed 7, wait 1, .*\n {2}run 6: seed 6, wait 6, /)
  expect(sweep('--workers 1 --out parts').stderr).toContain('6 of 8 runs done')
  expect(read('parts/runs.csv')).toBe(alone)
})

const lacksMpi = spawnSync('mpirun', ['--version']).status !== 0 && process.env.CI !== 'true'

test.skipIf(lacksMpi)('three processes under mpirun write the same file', () => {
  const launch = words('--allow-run-as-root --oversubscribe -n 3')
  const { status, stderr, error } = spawnSync('mpirun', [...launch, process.execPath, BIN, ...SWEEP, '--out', 'mpi'], {
    cwd: folder,
    encoding: 'utf8',
  })
  expect(status, error?.message ?? stderr).toBe(0)
  const made = [0, 1, 2].map((rank) => read(`mpi/shard-${rank}-of-3.jsonl`).match(/"fingerprint"/g).length)
  expect(made).toEqual([3, 3, 2])
  expect(footfall('merge', 'mpi').status).toBe(0)
  expect(read('mpi/runs.csv')).toBe(alone)
})

test('without --vary it runs the scenario’s own experiment, and says what came of it', () => {
  const { stdout } = footfall(...words('sweep own.json --contact-distance 1 --out own'))
  const [header, ...rows] = rowsIn('own')
  expect(rows.map(([seed, file]) => `${seed}:${file}`)).toEqual(words('1:on 2:on 3:on 1:off 2:off 3:off'))
  expect(header).toContain('contactTime')
  expect(stdout).toContain('With late.bhvr switched off, “Time until all are out”')
})

test.each([
  ['sweep room.json --out x', 2, '--runs 20'],
  ['sweep room.json --runs 2 --vary wiat=1,2 --out x', 2, 'Did you mean wait?'],
  ['sweep room.json --runs 2 --vary wait=1,soon --out x', 2, 'from 0 to 60, not soon'],
  ['sweep room.json --runs 2 --vary wait --out x', 2, 'Write a list as'],
  ['sweep room.json --runs 2 --shard 4/3 --out x', 2, 'I at most N'],
  ['run room.json --set wiat=1 --out x', 2, 'Did you mean wait?'],
  ['sweep room.json --runs 1 --vary pedestrians=5000 --out full', 1, 'No run could be made'],
  ['merge .', 1, 'holds no shards'],
])('"footfall %s" exits with %i and a message', (line, status, message) => {
  expect(footfall(...words(line))).toMatchObject({ status, stderr: expect.stringContaining(message) })
})
