import Papa from 'papaparse'
import { describe, expect, test } from 'vitest'
import { box } from '../../geometry/rectangle'
import { location, scene } from '../../simulation/testing'
import { fingerprintIn, readLink } from '../link'
import { openFiles } from '../open'
import { textFile } from '../testing'
import { exportAll, openSqlite } from './testing'

// At 1 m/s eastward, the first leaves after 1.5 s and the second after 2.5 s. The third comes too late.
const WALK = {
  ...scene({
    people: [
      [0, 0],
      [-1, 4],
      [0, 8, 9],
    ],
    scripts: [`Types: slow . Selector: Type: slow Select: 0% .\n${location('mat', [0.5, 0], [1, 2])}`],
    plan: { exits: [{ name: 'door', polygon: box(1.695, -9, 2, 9) }] },
    settings: { recordEvery: 1, until: 3 },
  }),
  measures: { lines: [{ name: 'gate', from: [0.25, -1], to: [0.25, 5] }], contactDistance: 5 },
  recording: { name: 'drill.txt', fps: 1, tracks: [{ id: 41, start: 0, x: [0.5, 0, 0], y: [0, 0, 0] }] },
}
WALK.pedestrians[1].type = 'slow'

const { files } = await exportAll(WALK)
const rowsOf = (text) => Papa.parse(text, { delimiter: ',', skipEmptyLines: true }).data

test('Jülich text has the header that PedPy reads, and opens again as the same motion', () => {
  expect(files['trajectories.txt']).toBe(
    '# framerate: 1 fps\n# id frame x/m y/m z/m\n1\t0\t0\t0\t0\n2\t0\t-1\t4\t0\n1\t1\t1\t0\t0\n2\t1\t0\t4\t0\n2\t2\t1\t4\t0\n',
  )
  expect(openFiles([textFile('back.txt', files['trajectories.txt'])]).recording.tracks).toEqual([
    { id: 1, start: 0, x: [0, 1], y: [0, 0] },
    { id: 2, start: 0, x: [-1, 0, 1], y: [4, 4, 4] },
  ])
})

test('the frame rate is that of whole steps', async () => {
  const { files } = await exportAll(scene({ settings: { dt: 0.04, recordEvery: 0.09, until: 0.2 } }))
  expect(files['trajectories.txt']).toMatch(
    /^# framerate: 12.5 fps\n.*\n1\t0\t0\t.*\n1\t1\t0.08\t.*\n1\t2\t0.16\t.*\n$/,
  )
})

test("VIPRA's frames list everyone, and show those who are out where they were last", () => {
  const { trajectories } = JSON.parse(files['trajectories.json'])
  expect(trajectories.map((frame) => frame.join(' '))).toEqual([
    '0,0,0 -1,4,0 0,8,0',
    '1,0,0 0,4,0 0,8,0',
    '1.5,0,0 1,4,0 0,8,0',
    '1.5,0,0 1.5,4,0 0,8,0',
  ])
})

test("the SQLite file is sound, and has JuPedSim's tables of version 2", async () => {
  const ask = await openSqlite(files['trajectories.sqlite'])
  expect(ask('PRAGMA integrity_check')).toEqual([['ok']])
  const schema = ask("SELECT name FROM sqlite_master WHERE type = 'table'").map(
    ([name]) => `${name}(${ask(`SELECT name FROM pragma_table_info('${name}')`).join(', ')})`,
  )
  expect(schema).toEqual([
    'trajectory_data(frame, id, pos_x, pos_y, ori_x, ori_y)',
    'metadata(key, value)',
    'geometry(hash, wkt)',
    'frame_data(frame, geometry_hash)',
  ])
  const { xmin, ...metadata } = Object.fromEntries(ask('SELECT * FROM metadata'))
  expect(metadata).toEqual({ version: '2', fps: '1', xmax: '2', ymin: '-9', ymax: '9' })
  expect(Number(xmin)).toBeLessThan(-1)
  expect(ask('SELECT * FROM trajectory_data WHERE id = 2').join(' ')).toBe('0,2,-1,4,1,0 1,2,0,4,1,0 2,2,1,4,1,0')
  expect(ask('SELECT frame FROM frame_data JOIN geometry ON hash = geometry_hash').flat()).toEqual([0, 1, 2, 3])
})

describe('the tables of the measures', () => {
  test('give each journey, crossing and contact', () => {
    expect(files['journeys.csv']).toBe(
      'id,types,time_inside,distance,time_stopped,exit_time\n1,,1.5,1.5,0,1.5\n2,slow,2.5,2.5,0,2.5\n3,,,,,\n',
    )
    expect(files['crossings.csv']).toBe('line,id,time,direction\ngate,1,0.25,-1\ngate,2,1.25,-1\n')
    expect(files['contacts.csv']).toBe('source,target,duration,spells,first_time\n1,2,1.5,1,0\n')
  })

  test('give figures and locations for everyone and for each type', () => {
    expect(files['figures.csv']).toContain('\neveryone,meanDistance,2,m,')
    expect(files['figures.csv']).toContain('\neveryone,evacuationTime,,s,')
    expect(files['figures.csv']).toContain('\nslow,evacuationTime,2.5,s,')
    expect(files['locations.csv']).toContain('\nmat,everyone,0.5,1,0.5,1\nmat,everyone,1.5,0,0,\n')
    expect(files['locations.csv']).toContain('\nmat,slow,0.5,0,0,\n')
  })

  test('are there for a recording too, with its own ids', () => {
    expect(files['measured-journeys.csv']).toContain('\n41,,2,0.5,1,2\n')
    expect(files['measured-crossings.csv']).toContain('\ngate,41,0.5,1\n')
  })

  test('say so if contacts are not counted', async () => {
    const { files, notes } = await exportAll({ ...WALK, measures: undefined })
    expect([files['contacts.csv'], notes]).toEqual([undefined, [expect.stringContaining('Contacts are not counted')]])
  })
})

test('the report holds the scenario and a link to its run, and asks for nothing', () => {
  const html = files['report.html']
  const [link, file, ...others] = [...html.matchAll(/ href="([^"]*)"/g)].map(([, url]) => url.replaceAll('&#38;', '&'))
  expect(others).toEqual([])
  expect(readLink(link)).toEqual({ ...WALK, recording: undefined })
  expect(fingerprintIn(link)).toBe(JSON.parse(files['summary.json']).fingerprint)
  expect(openFiles([{ name: 'saved', bytes: Buffer.from(file.split(',')[1], 'base64') }])).toEqual(WALK)
  for (const text of ['2 of 3 people got out', 'time limit of 3 s', '<pre>Types: slow .', 'aria-label="Evacuation"'])
    expect(html).toContain(text)
  expect(html).not.toMatch(/<script|<link|<img|\ssrc=|url\(|@import|\son\w+=/)
})

test.each(['=1+1', '<b>', '"><b x="', "'); DROP TABLE geometry; --"])(
  'the name %s stays text in every export',
  async (name) => {
    const { files } = await exportAll(
      {
        ...WALK,
        title: name,
        plan: {
          ...WALK.plan,
          exits: [{ ...WALK.plan.exits[0], name }],
          areas: [{ name, polygons: [box(0, 0, 1, 1)] }],
        },
        scripts: [{ name: `${name}.bhvr`, text: `// ${name}\nTypes: slow . Selector: Type: slow Select: 0% .` }],
        measures: { lines: [{ ...WALK.measures.lines[0], name }], contactDistance: 5 },
        recording: { ...WALK.recording, name },
      },
      {
        sentence: name,
        cautions: [name],
        columns: [name],
        rows: [[name]],
        charts: [{ title: name, x: name, y: name, series: [] }],
      },
    )
    const { 'report.html': html, 'trajectories.sqlite': sqlite, 'summary.json': summary, ...rest } = files
    const inert = name.startsWith('=') ? `'${name}` : name
    for (const file of ['pedestrians', 'crossings', 'locations', 'measured-crossings', 'measured-locations'])
      expect(rowsOf(rest[`${file}.csv`]).flat()).toContain(inert)
    for (const [file, text] of Object.entries(rest)) {
      if (file.endsWith('.csv'))
        expect(
          rowsOf(text)
            .flat()
            .filter((cell) => /^([=+@]|-\D)/.test(cell)),
        ).toEqual([])
      else expect(text).not.toContain(name)
    }
    expect(JSON.parse(summary).exited).toBe(2)
    expect((await openSqlite(sqlite))('SELECT count(*) FROM geometry')).toEqual([[1]])
    expect(html).not.toMatch(/<b[ >]/)
    const shown = html.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    for (const tag of ['title', 'h1', 'p', 'th', 'td', 'text']) expect(shown).toContain(`>${name}</${tag}>`)
  },
)
