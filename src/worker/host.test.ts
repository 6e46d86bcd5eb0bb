import { expect, test } from 'vitest'
import { abreast, scene, TestRun } from '../simulation/testing'
import { RunHost } from './host'

const SCRIPT =
  'Types: a b . States: #x . Selector: Type: b Select: 1 . Action (b): Response: set state #x, scale velocity 0.5 .'
const SCENARIO = scene({ people: abreast(3), scripts: [SCRIPT], settings: { until: 2 } })

test('a frame holds each position, heading and class', () => {
  const host = new RunHost()
  const { run } = host.load({ ...SCENARIO, pedestrians: [{ x: 1, y: 2 }] })
  const { crowd, progress } = host.advance(100, Infinity)
  expect(run.classes).toEqual({ type: ['no type', 'b'], state: ['no state', 'x'] })
  expect([...crowd]).toEqual([1.5, 2, 1, 0, 0.2, 1, 1].map((value) => expect.closeTo(value, 9)))
  expect(progress).toMatchObject({ time: 1, counts: { type: [0, 1], state: [0, 1] }, result: undefined })
})

test('playback speed, time slices and resets do not change a run', () => {
  const host = new RunHost()
  host.load(SCENARIO)
  host.advance(37, Infinity)
  expect(host.reset().progress.time).toBe(0)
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
