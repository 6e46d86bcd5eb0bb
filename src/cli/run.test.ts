import { afterAll, expect, test } from 'vitest'
import { openSqlite } from '../formats/exports/testing'
import { makeLink } from '../formats/link'
import { writeScenario } from '../formats/scenario-file'
import { abreast, scene } from '../simulation/testing'
import { workspace } from './testing'

const scenario = scene({ people: abreast(2), settings: { until: 2 } })
const { footfall, read, bytes, list, summary, remove } = workspace({ 'walk.json': writeScenario(scenario) })
afterAll(remove)

const FOUR = ['events.csv', 'pedestrians.csv', 'summary.json', 'trajectories.csv']

test('--export adds files, and changes neither the run nor its four files', async () => {
  footfall('run', 'walk.json', '--out', 'plain')
  footfall('run', 'walk.json', '--out', 'some', '--export', 'vipra, Jülich')
  expect(footfall('run', 'walk.json', '--out', 'all', '--export', 'all', '--contact-distance', '4').status).toBe(0)
  expect(list('plain')).toEqual(FOUR)
  expect(list('some')).toEqual([...FOUR, 'trajectories.json', 'trajectories.txt'])
  expect(summary('all').fingerprint).toBe(summary('plain').fingerprint)
  expect(read('all/trajectories.csv')).toBe(read('plain/trajectories.csv'))
  expect(read('all/contacts.csv')).toContain('\n1,2,2,1,0\n')
  expect(read('all/report.html')).toContain(summary('plain').fingerprint)
  const ask = await openSqlite(bytes('all/trajectories.sqlite'))
  expect([ask('PRAGMA integrity_check'), ask('SELECT count(*) FROM trajectory_data')]).toEqual([[['ok']], [[10]]])
})

test('an unknown export is wrong usage, and the known ones are named', () => {
  const { status, stderr } = footfall('run', 'walk.json', '--out', 'out', '--export', 'report,webm')
  expect([status, stderr]).toEqual([2, expect.stringMatching(/no export called "webm".*juelich/)])
})

test('a link with a fingerprint is told whether its run matched, unless its scenario was changed', () => {
  footfall('run', 'walk.json', '--out', 'out')
  const run = (fingerprint, ...flags) =>
    footfall('run', makeLink(scenario, '', fingerprint), '--out', 'again', ...flags)
  expect(run(summary().fingerprint).stdout).toContain('This run matches')
  expect(run('0123456789ab').stdout).toMatch(/does not match.*0123456789ab/)
  const { stdout, stderr } = run(summary().fingerprint, '--seed', '2')
  expect([stdout.includes('match'), stderr]).toEqual([false, expect.stringContaining('was not compared')])
})
