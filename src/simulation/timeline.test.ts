import fc from 'fast-check'
import { expect, test } from 'vitest'
import { box } from '../geometry/rectangle'
import { MODEL_NAMES } from '../scenario/settings'
import { MeasuredRun } from './measured-run'
import { Simulation } from './simulation'
import { location, scene, TestRun } from './testing'
import { Timeline } from './timeline'

// Everything that keeps state between steps: durations, targets, crossings, clocks, places, errands, barriers, a source.
const SCRIPT = `Types: a b . States: #x #y . ${location('mat', [4, 3], [2, 3])} ${location('nook', [1, 5], [1.5, 1.5])}
  Selector: Type: a Select: 40% . Selector: Type: b Select: Everyone .
  Event: Name: tick Start: every 3 s End: 1 s after !tick Response: close @north .
  Event: Name: tock Start: !tick ending End: at most 1 a in @mat for 0.5 s Response: open @north .
  Action (a): Condition: enter @mat for the first time Response: set velocity {0}, set state #x Duration: random 0.5-2.0 .
  Action (b): Condition: chance 30% per second Target: nearest a Response: follow target Duration: 1.5 .
  Action (b): Condition: state is not #y and speed above 0.3 for 1 s Response: set goal to @nook, set state #y .
  Action (b): Condition: in @nook Response: set goal to nearest exit .
  Action (b): Condition: !tock occurring Response: avoid @mat .`

const scenario = (model = 'speed') =>
  scene({
    people: [[1, 1, 2]],
    scripts: [SCRIPT],
    settings: { until: 14, dt: 0.02, model, 'crowd.speedSpread': 0.2 },
    plan: {
      walls: [
        [...box(0, 0, 9, 6), [0, 0]],
        [
          [6, 1.5],
          [6, 4.5],
        ],
      ],
      exits: [
        { name: 'north', polygon: box(8, 5, 9, 6) },
        { name: 'south', polygon: box(8.5, 0, 9, 0.5) },
      ],
      spawns: [{ polygon: box(0, 0, 3, 6), count: 9 }],
      sources: [{ polygon: box(0, 2, 0.8, 3), rate: 3, start: 1, end: 4 }],
    },
  })

test.each(MODEL_NAMES)(
  'with the %s model, any scrubbing and watching gives the fingerprints of a straight run',
  (model) => {
    const straight = new TestRun(scenario(model))
    const fingerprints = [straight.fingerprint]
    straight.until(14, (now) => fingerprints.push(now.fingerprint))
    const last = fingerprints.length - 1
    const property = fc.property(
      fc.array(fc.tuple(fc.nat(last), fc.integer({ min: -1, max: 18 })), { minLength: 4, maxLength: 6 }),
      (moves) => {
        const timeline = new Timeline(new Simulation(scenario(model)))
        for (const [step, watched] of [...moves, [last, -1]]) {
          timeline.goTo(step)
          timeline.watch(watched)
          expect(timeline.simulation.summary().fingerprint).toBe(fingerprints[step])
        }
        expect({ ...timeline.simulation.summary(), stepSeconds: 0 }).toEqual({
          ...straight.simulation.summary(),
          stepSeconds: 0,
        })
      },
    )
    fc.assert(property, { seed: 1, numRuns: 4 })
  },
)

test('events that lie ahead stay known after going back', () => {
  const timeline = new Timeline(new Simulation(scenario()))
  timeline.goTo(400)
  timeline.goTo(10)
  timeline.goTo(5)
  expect([timeline.reached, timeline.events[0]]).toEqual([400, { name: 'tick', starts: [3, 6], ends: [4, 7] }])
})

test('memory stays within its bound however long the run, and every moment can still be reached', () => {
  const long = () => new Simulation(scene({ settings: { dt: 0.1, 'crowd.speed': 0.2 } }))
  const bound = 5 * new Timeline(long()).bytes
  const timeline = new Timeline(long(), bound)
  for (let step = 100; step <= 4000; step += 100) {
    timeline.goTo(step)
    expect(timeline.bytes).toBeLessThanOrEqual(bound)
  }
  timeline.goTo(1234)
  expect(timeline.simulation.world.crowd.x[0]).toBeCloseTo(123.4 * 0.2, 6)
})

test('measures turned on late, and scrubbed through, are those of a straight run', () => {
  const measured = { ...scenario(), measures: { lines: [{ name: 'l', from: [5, 0], to: [5, 6] }], contactDistance: 1 } }
  const timeline = new Timeline(new Simulation(measured))
  timeline.goTo(500)
  timeline.measure(true)
  for (const step of [333, 20, 450, 101, Infinity, 7]) timeline.goTo(step)
  expect(timeline.recorder.allFigures()).toEqual(new MeasuredRun(measured).advance().recorder.allFigures())
})

test('time goes on for a recording that outlasts the run', () => {
  const recording = { name: 'r', fps: 1, tracks: [{ id: 1, start: 2, x: [0, 1], y: [0, 0] }] }
  const timeline = new Timeline(new Simulation({ ...scene({ settings: { until: 1 } }), recording }))
  const at = (step) => {
    timeline.goTo(step)
    return [timeline.step, timeline.simulation.world.step, timeline.isAtEnd]
  }
  expect([200, Infinity, 50].map(at)).toEqual([
    [200, 100, false],
    [300, 100, true],
    [50, 50, false],
  ])
})
