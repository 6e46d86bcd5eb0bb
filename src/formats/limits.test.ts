// Each limit is named when input is past it. How soon is shown by `npm run bench -- limits`.
import { expect, test } from 'vitest'
import { circle, dxfFile, insert, point, rectangle } from './dxf/testing'
import { area, scenarioFiles } from './jupedsim/testing'
import { openFiles } from './open'
import { textFile } from './testing'

const stored = (content) => textFile('a.footfall.json', { format: 'footfall', version: 1, ...content })
const recorded = (fps, x) => stored({ recording: { name: 'drill', fps, tracks: [{ id: 1, start: 0, x, y: x }] } })
const grid = (layer, side, shape) =>
  dxfFile([insert(layer, 'one', [0, 0], 70, side, 71, side, 44, 2, 45, 2)], { blocks: { one: [[0, 0], shape] } })

test.each([
  [
    'points in a drawing',
    () => grid('spawns', 448, point('0', [0, 0])),
    '200,704 pedestrians, and the limit is 200,000',
  ],
  // Each circle is 8 segments at a first look, and 16 within 1 cm.
  ['curves in a drawing', () => grid('walls', 177, circle('0', [0, 0], 0.4)), '501,264 wall segments'],
  ['blocks in a drawing', () => grid('walls', 30_000, rectangle('0', 0, 0, 1, 1)), 'limit of 500,000 wall segments'],
  ['a walkable area', () => textFile('a.wkt', `POLYGON ((${'0 0,'.repeat(500_001)}0 0))`), 'limit of 500,000 wall'],
  [
    'the obstacles of a map',
    () => textFile('a.json', { obstacles: [Array(500_002).fill(0)] }),
    '500,001 wall segments',
  ],
  ['the walls of a scenario', () => stored({ plan: { walls: [Array(500_002).fill(0)] } }), '500,001 wall segments'],
  ['the cells of a table', () => textFile('a.csv', `x,y\n1,1\n${','.repeat(1e7)}`), 'limit of 10,000,000 cells'],
  ['the lists of a JSON file', () => textFile('a.json', `{"a": [${'[],'.repeat(3e6)}1]}`), 'limit of 3,000,000 lists'],
  ['the length of a stored recording', () => recorded(0.01, Array(866).fill(0)), '24 hours'],
  ['the span of a stored recording', () => recorded(1, [0, 2001]), 'limit of 2 km'],
])('past the limit on %s, it is named', (_, file, message) => {
  expect(() => openFiles([file()])).toThrow(message)
})

test('a stored recording of exactly 24 hours and 2 km opens', () => {
  expect(openFiles([recorded(0.01, Array(865).fill(0).with(1, 2000))]).recording.tracks).toHaveLength(1)
})

test.each([
  [{ waiting_time: 1e308 }, 'waiting_time must be a number from 0 to 604800 s'],
  [{ speed_factor: 1e308 }, 'speed_factor may be 100 at most'],
])('a zone with %o is refused, and not written into a script', (effect, message) => {
  expect(() => openFiles(scenarioFiles({ zones: { z: area(5, 0, 9, 10, effect) } }))).toThrow(message)
})

test('a distribution may be called constructor', () => {
  const files = scenarioFiles({
    distributions: { constructor: area(1, 1, 3, 3, { parameters: { number: 2 } }) },
    journeys: [{ stages: ['constructor', 'jps-exits_1'] }],
  })
  expect(openFiles(files).plan.spawns).toMatchObject([{ count: 2, exit: 'exit_1' }])
})
