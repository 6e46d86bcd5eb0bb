import { expect, test } from 'vitest'
import { abreast, location, scene, TestRun } from '../simulation/testing'
import { RunHost } from './host'
import { FIELD, FIELD_COUNT } from './protocol'

const SCRIPT =
  'Types: a b . States: #x . Selector: Type: b Select: 1 . Action (b): Response: set state #x, scale velocity 0.5 .'
const SCENARIO = scene({ people: abreast(3), scripts: [SCRIPT], settings: { until: 2 } })

test('a frame holds each position, heading and class', () => {
  const host = new RunHost()
  const { run } = host.load({ ...SCENARIO, pedestrians: [{ x: 1, y: 2 }] })
  const { crowd, progress } = host.advance(100, Infinity)
  expect(run.classes).toEqual({
    type: ['no type', 'b'],
    state: ['no state', 'x'],
    task: ['no task'],
    mood: ['neutral'],
  })
  expect([...crowd]).toEqual([1.5, 2, 1, 0, 0.2, 1, 1, 0, 0, 0, 0].map((value) => expect.closeTo(value, 9)))
  expect(progress).toMatchObject({ time: 1, counts: { type: [0, 1], state: [0, 1] }, result: undefined })
})

test('playback speed, time slices and resets do not change a run', () => {
  const host = new RunHost()
  host.load(SCENARIO)
  host.advance(37, Infinity)
  expect(host.goTo(0, Infinity).progress.time).toBe(0)
  host.advance(7, Infinity)
  host.advance(Infinity, 0)
  expect(host.advance(Infinity, Infinity).progress.result.fingerprint).toBe(new TestRun(SCENARIO).until(2).fingerprint)
})

test('a refused scenario leaves the last good run in place', () => {
  const host = new RunHost()
  host.load(SCENARIO)
  host.advance(50, Infinity)
  expect(host.load(scene({ scripts: ['Types: a .'] })).problems).toHaveLength(1)
  expect(host.advance(1, Infinity).progress.time).toBe(0.51)
})

const WHY = `Types: a b . States: #x . ${location('mat', [3, 0], [2, 2])} ${location('start', [0, 0], [1, 1])}
Selector: Type: a Select: in @start .
Action (a): Condition: in @mat and state is not #x and not !Start starting Target: nearest pedestrian
  Response: set velocity {0}, set state #x, scale target velocity 0.5 Duration: random 4-4 seconds .`

function asked(step, attention) {
  const host = new RunHost()
  host.load(
    scene({
      people: [
        [0.005, 0],
        [0, 3],
        [0, 30],
      ],
      scripts: [WHY],
    }),
  )
  host.advance(900, Infinity)
  host.goTo(step, Infinity)
  return host.attend(attention)
}

const clausesOf = ({ clauses }) => clauses.map(({ passage: { from, to }, holds }) => `${WHY.slice(from, to)}: ${holds}`)

test('a pedestrian is explained at any past moment, as the action saw them before it acted', () => {
  const [before, triggered, later] = [200, 201, 301].map((step) => asked(step, { pedestrian: 0 }).progress.portrait)
  expect([before.isHeld, before.reasons[1].holds, clausesOf(before.reasons[1])[0]]).toEqual([
    false,
    false,
    'in @mat: false',
  ])
  expect(clausesOf(triggered.reasons[1])).toEqual([
    'in @mat: true',
    'state is not #x: true',
    'not !Start starting: true',
  ])
  expect(clausesOf(later.reasons[1])[1]).toBe('state is not #x: false')
  expect(later).toMatchObject({
    types: ['a'],
    states: ['x'],
    speed: 0,
    isHeld: true,
    destination: 'east',
    way: [
      [expect.closeTo(2.005, 6), 0],
      [100, expect.closeTo(0, 6)],
    ],
    reasons: [{ kind: 'selector' }, { holds: true, secondsLeft: 2.99, target: 1, draws: [{ value: 4 }] }],
  })
})

test('someone who is only a target is told whose', () => {
  expect(asked(301, { pedestrian: 1 }).progress.portrait).toMatchObject({ isHeld: true, reasons: [{ by: 0 }] })
})

test('each selector and action has its count, and the one with the cursor lights its people', () => {
  const frame = (step, word) =>
    asked(step, { pedestrian: -1, cursor: { file: 'Example.bhvr', offset: WHY.indexOf(word) } })
  const dimmed = ({ crowd }) => [...crowd.filter((_, at) => at % FIELD_COUNT === FIELD.dimmed)]
  expect([100, 301].map((step) => frame(step, 'Types').progress.activities.map(({ count }) => count))).toEqual([
    [1, 0],
    [1, 1],
  ])
  expect([frame(301, 'Types'), frame(301, 'Duration'), frame(100, 'Duration')].map(dimmed)).toEqual([
    [0, 0, 0],
    [0, 1, 1],
    [1, 1, 1],
  ])
})

test('a revision builds on the scenario that was last given, even if that was refused', () => {
  const host = new RunHost()
  const people = [{ x: 1, y: 2 }]
  expect(
    host.load({ ...SCENARIO, pedestrians: people, scripts: [{ name: 'a.bhvr', text: 'Types: a .' }] }).problems,
  ).toHaveLength(1)
  expect(host.revise({ scripts: SCENARIO.scripts }).run.pedestrians).toBe(1)
  expect(host.advance(100, Infinity).crowd[FIELD.x]).toBeCloseTo(1.5, 9)
})
