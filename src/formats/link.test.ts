import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { InputError } from '../scenario/input-error'
import { BLANK_SCENARIO } from '../scenario/scenario'
import { DEFAULT_SETTINGS } from '../scenario/settings'
import { scene } from '../simulation/testing'
import { fingerprintIn, makeLink, readLink } from './link'
import { openFiles } from './open'
import { writeScenario } from './scenario-file'
import { A320_LUGGAGE, dataFile, lacksData, textFile } from './testing'

const number = fc.double({ min: -900, max: 900, noNaN: true }).map((value) => value + 0)
const point = fc.tuple(number, number)
const polygon = fc.array(point, { minLength: 3, maxLength: 6 })
const name = fc.string({ minLength: 1, unit: 'binary' })
const few = (item) => fc.array(item, { maxLength: 3 })
const speed = fc.integer({ min: 1, max: 20 }).map((tenths) => tenths / 10)
const withTraits = (fields) =>
  fc.record(
    { ...fields, exit: name, type: name, speed, speedSpread: speed, radius: fc.constant(0.25) },
    { requiredKeys: Object.keys(fields) },
  )
const scenario = fc.record({
  title: fc.string({ unit: 'binary' }),
  settings: fc.nat(0xffffffff).map((seed) => ({
    ...DEFAULT_SETTINGS,
    seed,
    ...(seed % 2 && { drawn: { until: [5, 9], dt: { min: 0.01, max: 0.02 } } }),
  })),
  plan: fc.record({
    walls: few(polygon),
    obstacles: few(polygon),
    exits: few(fc.record({ name, polygon })),
    areas: few(fc.record({ name, polygons: fc.array(polygon, { minLength: 1, maxLength: 2 }) })),
    spawns: few(withTraits({ polygon, count: fc.nat(99) })),
    sources: few(withTraits({ polygon, rate: speed, start: fc.nat(99), end: fc.nat(99) })),
  }),
  pedestrians: few(fc.oneof(withTraits({ x: number, y: number }), withTraits({ x: number, y: number, start: speed }))),
  scripts: fc.uniqueArray(fc.record({ name, text: fc.string({ unit: 'grapheme' }) }), {
    selector: (script) => script.name,
    maxLength: 3,
  }),
})

test('a scenario comes back the same from a link and from a file', () => {
  const property = fc.property(scenario, (original) => {
    expect(readLink(makeLink(original, 'https://example.org/a/#old'))).toEqual(original)
    expect(openFiles([textFile('x', writeScenario(original))])).toEqual(original)
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})

const LINK = makeLink(scene({ scripts: ['Types: a .'] }), 'https://example.org/')

test('a link that is cut anywhere, or has a letter changed, is refused', () => {
  for (let at = LINK.indexOf('=') + 1; at < LINK.length; at++) {
    expect(() => readLink(LINK.slice(0, at))).toThrow('cut short or damaged')
    expect(() => readLink(LINK.slice(0, at) + (LINK[at] === 'a' ? 'b' : 'a') + LINK.slice(at + 1))).toThrow(InputError)
  }
})

test('a link survives being wrapped and punctuated in a mail', () => {
  expect(readLink(`<${LINK.replace(/#.{60}/, '$&\r\n')}>.`)).toEqual(readLink(LINK))
})

test('a link made after a run carries its fingerprint, and opens even if that is cut off', () => {
  const link = makeLink(readLink(LINK), '', '0123456789ab')
  expect([fingerprintIn(link), fingerprintIn(link.slice(0, -1)), fingerprintIn(LINK)]).toEqual([
    '0123456789ab',
    undefined,
    undefined,
  ])
  expect(readLink(link.slice(0, -3))).toEqual(readLink(LINK))
})

test('an underlay stays in a file and out of a link', () => {
  const traced = {
    ...readLink(LINK),
    underlay: { image: 'data:image/png;base64,AAAA', x: 1, y: 2, width: 3, height: 4 },
  }
  expect(openFiles([textFile('x', writeScenario(traced))])).toEqual(traced)
  expect(makeLink(traced, 'https://example.org/')).toBe(LINK)
})

test.skipIf(lacksData)('the link of the A320 is under 4,000 characters', () => {
  const files = [
    dataFile('vipra/a320_polygons.json'),
    dataFile('vipra/a320_pedestrians.json'),
    textFile('bags.bhvr', A320_LUGGAGE),
  ]
  expect(makeLink(openFiles(files), 'https://example.org/footfall/').length).toBeLessThan(4000)
})

test('a link from a newer version says so', () => {
  expect(() => readLink(LINK.replace('=1.', '=2.'))).toThrow('newer Footfall')
})

test('a small link that unpacks to over 100 MB is refused', () => {
  expect(() => readLink(makeLink({ ...BLANK_SCENARIO, title: 'a'.repeat(101e6) }, ''))).toThrow('limit of 100 MB')
})

const FIXTURES = new URL('./fixtures/stored/', import.meta.url)

const PLAIN = readdirSync(FIXTURES).filter((name) => name.startsWith('version-'))

test.each(PLAIN)('%s, as an earlier version stored it, opens whole', (file) => {
  expect(openFiles([{ name: file, bytes: readFileSync(new URL(file, FIXTURES)) }])).toMatchObject({
    title: 'Café hall',
    settings: {
      model: 'speed',
      seed: 7,
      dt: 0.02,
      until: 60,
      recordEvery: 1,
      'crowd.speed': 1.1,
      'crowd.speedSpread': 0.1,
      'crowd.radius': 0.22,
    },
    plan: {
      walls: [
        [
          [0, 0],
          [8, 0],
        ],
      ],
      obstacles: [
        [
          [3, 1],
          [4, 1],
          [4, 2],
        ],
      ],
      exits: [
        {
          name: 'door',
          polygon: [
            [8, 1],
            [9, 1],
            [9, 3],
          ],
        },
      ],
      areas: [
        {
          name: 'bar',
          polygons: [
            [
              [5, 3],
              [6, 3],
              [6, 4],
            ],
          ],
        },
      ],
      spawns: [
        {
          polygon: [
            [0, 3],
            [3, 3],
            [3, 6],
          ],
          count: 2,
        },
      ],
    },
    pedestrians: [
      { x: 1, y: 1 },
      { x: 1, y: 2, start: 3 },
    ],
    scripts: [{ name: 'slow.bhvr', text: 'Types: a .\nSelector: Type: a Select: 1 .\n' }],
  })
})
