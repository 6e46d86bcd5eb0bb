// Motion whose measures can be worked out by hand, fed in as a recording or walked by the engine.
import { expect, test } from 'vitest'
import { box } from '../geometry/rectangle'
import { MeasuredRun, measureGhosts } from '../simulation/measured-run'
import { Simulation } from '../simulation/simulation'
import { location, scene, TestRun } from '../simulation/testing'
import { drawChart } from './charts/draw'
import { toMarkup } from './charts/svg'
import { ghostsAt } from './ghosts'

/** Someone who is at these places, one a second. */
const track = (start, ...places) => ({ id: 1, start, x: places.map(([x]) => x), y: places.map(([, y]) => y) })
const east = (y, from, to, start = 0) => track(start, ...Array.from({ length: to - from + 1 }, (_, k) => [from + k, y]))
const standing = (place, seconds) => track(0, ...Array(seconds + 1).fill(place))
const recorded = (tracks, plan = {}, measures = {}) =>
  measureGhosts(
    new Simulation({
      ...scene({ people: [], plan }),
      measures: { lines: [], ...measures },
      recording: { name: 'r', fps: 1, tracks },
    }),
  )
const figures = (recorder) =>
  Object.fromEntries(recorder.allFigures().map(({ key, value }) => [key, +value.toFixed(6)]))

test('time, distance and time stopped, and the evacuation curve', () => {
  const recorder = recorded([track(2, [0, 0], [3, 4], [3, 4], [3, 4], [3, 5]), east(9, 0, 10)])
  expect(figures(recorder)).toEqual({
    pedestrians: 2,
    exited: 2,
    evacuationTime: 10,
    halfOutTime: 6,
    meanTime: 7,
    meanDistance: 8,
    meanStopped: 1,
  })
  expect(recorder.charts()[0].series[0].points).toEqual([
    [0, 0],
    [expect.closeTo(6, 9), 1],
    [10, 2],
    [10, 2],
  ])
})

test('count, density and speed in a location', () => {
  // In 8 m², one stands for all 10 s, and another walks 4 m through in 4 s.
  const recorder = recorded([standing([3, 1], 10), east(0.5, 0, 10)], {
    areas: [{ name: 'mat', polygons: [box(2, 0, 6, 2)] }],
  })
  expect(figures(recorder)).toMatchObject({
    'peakCount:mat': 2,
    'meanDensity:mat': 14 / 10 / 8,
    'meanSpeed:mat': +(4 / 14).toFixed(6),
  })
  const [alone, together] = [0, 3].map(
    (second) => recorder.charts().find(({ title }) => title === 'Speed against density').series[0].points[second],
  )
  expect([...alone, ...together]).toEqual([0.125, 0, 0.25, 0.5].map((value) => expect.closeTo(value, 9)))
})

test('a long run keeps its totals in a bounded series', () => {
  const recorder = recorded([standing([1, 1], 2500)], { areas: [{ name: 'mat', polygons: [box(0, 0, 2, 2)] }] })
  const series = recorder.occupancy.seriesOf(0, 0)
  expect([series.length, series[300].time, series[300].density, figures(recorder)['meanDensity:mat']]).toEqual(
    [625, 1202, 0.25, 0.25].map((value) => expect.closeTo(value, 6)),
  )
})

test('flow counts each person once, between the ends of the line, even if they step exactly on it', () => {
  const swaying = track(0, [4, 1], [5.5, 1], [4, 1], [6, 1])
  const recorder = recorded(
    [east(0, 3, 9), east(2, 0, 9, 1), east(7, 0, 9), track(8, [6, 1], [4, 1]), swaying],
    {},
    { lines: [{ name: 'gate', from: [5, -1], to: [5, 3] }] },
  )
  expect(recorder.flow.crossingsOf(0, 0).map(({ time, direction }) => [+time.toFixed(3), direction])).toEqual([
    [0.667, -1],
    [2, -1],
    [6, -1],
    [8.5, 1],
  ])
  expect(figures(recorder)).toMatchObject({ 'crossings:gate': 4, 'flow:gate': +(3 / (8.5 - 2 / 3)).toFixed(6) })
})

test('contacts have their durations and spells, and none go through a wall', () => {
  // The walker passes 0.6 m from the first, twice, and is within 1 m of them for 1.6 m each time.
  const thereAndBack = track(0, ...[-3, -2, -1, 0, 1, 2, 1, 0, -1, -2].map((x) => [x + 0.05, 0.6]))
  const people = [standing([0, 0], 10), thereAndBack, standing([0, -0.9], 10), standing([0.5, -0.9], 4)]
  const recorder = recorded(
    people,
    {
      walls: [
        [
          [-5, -0.5],
          [5, -0.5],
        ],
      ],
    },
    { contactDistance: 1 },
  )
  expect(recorder.contacts.all).toMatchObject([
    { one: 0, other: 1, seconds: expect.closeTo(3.2, 6), spells: 2 },
    { one: 2, other: 3, seconds: expect.closeTo(4, 6), spells: 1, first: 0 },
  ])
  expect(figures(recorder)).toMatchObject({ contacts: 2, contactsEach: 1, contactTime: 7.2, meanContactTime: 3.6 })
})

test('the contacts of a crowd are those that trying every pair finds', () => {
  const places = Array.from({ length: 150 }, (_, k) => [30 * Math.sin(k * k) ** 3, 30 * Math.cos(7 * k) ** 3])
  const pairs = places.flatMap((a, i) =>
    places.flatMap((b, j) => (i < j && Math.hypot(a[0] - b[0], a[1] - b[1]) <= 1.5 ? [[i, j]] : [])),
  )
  const { contacts } = recorded(
    places.map((place) => standing(place, 1)),
    {},
    { contactDistance: 1.5 },
  )
  expect([pairs.length > 20, contacts.all.map(({ one, other }) => [one, other])]).toEqual([true, pairs])
})

test('heat maps hold density, waiting and contact where they happened', () => {
  const { heat } = recorded(
    [standing([0.1, 0.1], 4), standing([0.6, 0.1], 2), east(5.1, 0, 8)],
    {},
    { contactDistance: 1 },
  )
  const at = (kind, [px, py]) => {
    const { x, y, cellSize, columns, values } = heat.map(kind)
    return +values[Math.floor((py - y) / cellSize) * columns + Math.floor((px - x) / cellSize)].toFixed(4)
  }
  // A square is 1/16 m², and the recording lasts 8 s.
  expect(['density', 'waiting', 'contact'].map((kind) => at(kind, [0.1, 0.1]))).toEqual([8, 64, 16])
  expect([at('density', [3.1, 5.1]) > 0, at('waiting', [3.1, 5.1]), at('density', [3, 3])]).toEqual([true, 0, 0])
})

test('ghosts are between their frames, and only there while their tracks last', () => {
  const recording = { fps: 1, tracks: [east(0, 0, 2), east(5, 0, 2, 2)] }
  expect([0.5, 2, 3.25].map((time) => ghostsAt(recording, time))).toEqual([
    [[0.5, 0]],
    [
      [2, 0],
      [0, 5],
    ],
    [[1.25, 5]],
  ])
})

const SIMULATED = scene({
  people: [
    [0.005, 0],
    [0.005, 9, 1.23],
  ],
  plan: { exits: [{ name: 'east', polygon: box(10.2, -5, 11, 15) }] },
  scripts: [
    `Types: slow . ${location('lane', [5, 0], [20, 2])} Selector: Type: slow Select: in @lane .
    Action (slow): Condition: 2 s after !Start Response: set velocity {0} Duration: 3 .`,
  ],
})

test('a simulated crowd is measured overall and by type, with exact times between samples', () => {
  expect(figures(new MeasuredRun(SIMULATED).advance().recorder)).toMatchObject({
    evacuationTime: 13,
    halfOutTime: 11.23,
    meanTime: 11.5,
    meanDistance: 10,
    meanStopped: 1.5,
    'pedestrians[slow]': 1,
    'meanTime[slow]': 13,
    'meanStopped[slow]': 3,
    'meanSpeed:lane[slow]': +(10 / 13).toFixed(6),
  })
})

test('while someone is still inside there is no evacuation time', () => {
  const cutShort = { ...SIMULATED, settings: { ...SIMULATED.settings, until: 12 } }
  expect(figures(new MeasuredRun(cutShort).advance().recorder)).toMatchObject({
    exited: 1,
    evacuationTime: Number.NaN,
    halfOutTime: 11.23,
  })
})

test('measuring never changes a fingerprint', () => {
  const crowd = {
    ...SIMULATED,
    plan: {
      ...SIMULATED.plan,
      spawns: [{ polygon: box(0, 2, 4, 6), count: 20 }],
      walls: [
        [
          [6, 1],
          [6, 7],
        ],
      ],
    },
  }
  const measures = { lines: [{ name: 'a', from: [8, 0], to: [8, 9] }], contactDistance: 2 }
  expect(new MeasuredRun({ ...crowd, measures }).advance().simulation.summary().fingerprint).toBe(
    new TestRun(crowd).until(999).fingerprint,
  )
})

test('a chart puts its points in proportion, and names stay text', () => {
  const series = ['<b>', 'a & "b"'].map((name) => ({
    name,
    colour: 1,
    shape: 'line',
    points: [
      [0, 0],
      [5, Number.NaN],
      [5, 5],
      [10, 10],
    ],
  }))
  const markup = toMarkup(drawChart({ title: '</svg><script>', x: 'x', y: 'y', series }))
  // The plot of a 520 by 340 chart with one line of legend runs from (52, 302) to (504, 45).
  expect(markup).toContain('d="M52 302M278 173.5L504 45"')
  expect(markup).not.toMatch(/<b>|<script|NaN/)
})
