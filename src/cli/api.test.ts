import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { BIN, workspace } from './testing'

const { check, load, run, sweep } = await import(join(BIN, '../api.js'))
const { folder, footfall, read, summary, remove } = workspace({
  'slip.bhvr': 'Types: a .\nSelector: Type: b Select: Everyone .',
})
const CABIN = ['cabin.footfall.json', 'luggage.bhvr'].map((name) => resolve('public/examples', name))
afterAll(remove)

test('options do what the flags do, and a run writes the same files', async () => {
  footfall('run', ...CABIN, '--seed', '7', '--until', '4', '--set', 'crowd.speed=1.1', '--out', 'out')
  const scenario = await load(CABIN, { seed: 7, until: 4, set: { 'crowd.speed': 1.1 } })
  const result = await run(scenario, { out: join(folder, 'api'), export: ['vipra'] })
  expect(result).toEqual({ ...summary(), stepSeconds: expect.any(Number) })
  expect(read('api/trajectories.csv')).toBe(read('out/trajectories.csv'))
})

test('a sweep gives the rows of runs.csv, in order', async () => {
  footfall(
    'sweep',
    ...CABIN,
    '--until',
    '3',
    '--runs',
    '2',
    '--vary',
    'crowd.speed=1,1.2',
    '--workers',
    '1',
    '--out',
    's',
  )
  const progress = []
  const options = {
    runs: 2,
    vary: { 'crowd.speed': [1, 1.2] },
    workers: 1,
    onProgress: (...told) => progress.push(told),
  }
  const rows = await sweep(await load(CABIN, { until: 3 }), options)
  const written = read('s/runs.csv').trim().split('\n').slice(1)
  expect(rows.map(({ seed, values, fingerprint }) => `${seed},${values['crowd.speed']},${fingerprint}`)).toEqual(
    written.map((line) => line.split(',', 3).join()),
  )
  expect(progress).toEqual([1, 2, 3, 4].map((done) => [done, 4]))
})

test('an error is listed by check with its place, and stops a run before anything is written', async () => {
  const files = [CABIN[0], join(folder, 'slip.bhvr')]
  const scenario = await load(files)
  const problems = check(scenario)
  expect(problems).toEqual(JSON.parse(footfall('check', ...files, '--json').stdout))
  expect(problems).toContainEqual(expect.objectContaining({ file: files[1], line: 2, column: 17, severity: 'error' }))
  await expect(run(scenario, { out: join(folder, 'none') })).rejects.toMatchObject({ name: 'FootfallError', problems })
  await expect(sweep(scenario, { runs: 1 })).rejects.toMatchObject({ name: 'FootfallError', problems })
  expect(existsSync(join(folder, 'none'))).toBe(false)
})

test.each([
  ['nowhere.json does not exist', () => load('nowhere.json')],
  ['inputs should name a file', () => load([])],
  ['options has an unknown entry "sead"', () => load(CABIN, { sead: 1 })],
  ['options.seed must be a whole number', () => load(CABIN, { seed: 1.5 })],
  ['crowd.speed must be a number', () => load(CABIN, { set: { 'crowd.speed': 'fast' } })],
  ['That is not a scenario', () => run(CABIN[0])],
  ['Exports need a folder', async () => run(await load(CABIN), { export: ['report'] })],
  ['Say how many seeds', async () => sweep(await load(CABIN))],
  ['options.workers must be a whole number from 1', async () => sweep(await load(CABIN), { runs: 1, workers: 0 })],
])('wrong use is told in words: %s', async (words, use) => {
  await expect(use()).rejects.toMatchObject({ name: 'FootfallError', message: expect.stringContaining(words) })
})
