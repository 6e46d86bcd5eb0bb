import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { openSqlite } from '../formats/exports/testing'
import { openFiles } from '../formats/open'
import { abreast, scene } from '../simulation/testing'
import { exportFiles } from './export-files'

const scenario = scene({ people: abreast(5), settings: { dt: 0.05, recordEvery: 0.05, until: 20 } })

async function made(id, mostBytes = undefined) {
  const { content, ...rest } = await exportFiles({ id, scenario, address: '' }, () => {}, mostBytes)
  return { ...rest, bytes: new Uint8Array(await content.arrayBuffer()) }
}

test('several files come as one zip', async () => {
  const { name, bytes, notes } = await made('tables')
  const files = unzipSync(bytes)
  expect([name, notes]).toEqual(['tables.zip', []])
  expect(Object.keys(files)).toEqual(['trajectories.csv', 'pedestrians.csv', 'events.csv', 'summary.json'])
  expect(strFromU8(files['trajectories.csv']).trim().split('\n')).toHaveLength(1 + 5 * 401)
})

test('a recording past the limit is thinned to fit, keeps its pace to the end, and says so', async () => {
  const { name, bytes, notes } = await made('juelich', 8000)
  expect([bytes.length > 4000, bytes.length <= 8000]).toEqual([true, true])
  const { fps, tracks } = openFiles([{ name, bytes }]).recording
  expect(notes).toEqual([expect.stringContaining(`every ${Number((1 / fps).toFixed(4))} s in place of every 0.05 s`)])
  expect(tracks[0].x).toEqual(tracks[0].x.map((_, frame) => expect.closeTo(frame / fps, 3)))
  expect(tracks[0].x.at(-1)).toBeGreaterThan(19.5)
})

test('a database counts toward the limit while it is being built', async () => {
  const { bytes, notes } = await made('sqlite', 60_000)
  expect([bytes.length <= 60_000, notes.length]).toEqual([true, 1])
  expect((await openSqlite(bytes))('PRAGMA integrity_check')).toEqual([['ok']])
})

test('in a report, a type has no figure for a phenomenon that is about nobody, and its own for the next', async () => {
  const scripts = [
    { name: 'a.bhvr', text: 'Types: slow . Selector: Type: slow Select: 2 .' },
    {
      name: 'a.phen',
      text: 'state_phenomenon begun := occurring(start).\nevent_phenomenon out(P) := exits(P, east).',
    },
  ]
  const order = {
    id: 'report',
    scenario: { ...scenario, settings: { ...scenario.settings, until: 120 }, scripts },
    address: '',
  }
  const report = await (await exportFiles(order, () => {})).content.text()
  const words = report.replace(/(<[^>]*>|\s)+/g, ' ')
  expect(words).toContain('Count of begun 1 – ')
  expect(words).toContain('Count of out 5 2 ')
})
