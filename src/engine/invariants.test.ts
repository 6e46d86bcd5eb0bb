// What holds on any plan, under any model.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { box } from '../geometry/rectangle'
import { solidSegments } from '../scenario/plan'
import { MODEL_NAMES } from '../scenario/settings'
import { leastSeparation, run, walkers, wallCrossings } from '../simulation/testing'
import { Presence } from './crowd'

const coordinate = fc.noBias(fc.integer({ min: 1, max: 9999 })).map((n) => n / 1000)
const point = fc.tuple(coordinate, coordinate)
const ROOM = [...box(0, 0, 10, 10), [0, 0]]

/** A closed room with loose walls in it, and two crowds and a source that make for opposite corners. */
const randomScene = (model, count) =>
  fc
    .record({
      lines: fc.array(fc.tuple(point, point), { maxLength: 10 }),
      seed: fc.nat(999),
      dt: fc.constantFrom(0.01, 0.02, 0.05, 0.1),
      speed: fc.constantFrom(0.8, 1.34, 3),
    })
    .map(({ lines, seed, dt, speed }) => ({
      people: [],
      plan: {
        walls: [ROOM, ...lines],
        exits: [
          { name: 'north', polygon: box(9, 9, 10, 10) },
          { name: 'south', polygon: box(0, 0, 1, 1) },
        ],
        spawns: ['north', 'south'].map((exit) => ({ polygon: box(1, 1, 9, 9), count, exit })),
        sources: [{ polygon: box(3, 3, 7, 7), rate: 2, start: 0.5, end: 3 }],
      },
      settings: { model, seed, dt, 'crowd.speed': speed, 'crowd.speedSpread': 0.25, 'crowd.radiusSpread': 0.03 },
    }))

function expectSound(result, plan, seconds, watch) {
  const { crowd } = result
  const walls = solidSegments({ ...plan, obstacles: [] })
  for (let time = 0.2; time < seconds; time += 0.2) {
    expect(wallCrossings(result, walls, time, watch)).toBe(0)
    expect([...crowd.x, ...crowd.y].every((value) => value > 0 && value < 10)).toBe(true)
    expect([...crowd.vx, ...crowd.vy, ...crowd.headingX, ...crowd.remaining].some(Number.isNaN)).toBe(false)
    const entered = crowd.presence.filter((presence) => presence !== Presence.expected).length
    expect(new Set(crowd.inside.subarray(0, crowd.insideCount)).size).toBe(crowd.insideCount)
    expect(crowd.insideCount + crowd.exitStep.filter((step) => step >= 0).length).toBe(entered)
  }
}

const ABSURD = [
  'set velocity {random -900.0 to 900.0, random -900.0 to 900.0}',
  'set velocity {random -15.0 to 15.0, random -15.0 to 15.0}',
  'scale velocity 1000000000, '.repeat(40).slice(0, -2),
  'set position {random -20.0 to 30.0, random -20.0 to 30.0}',
  'set position {5.0005, 5.0005}',
  'set goal to {random -5.0 to 15.0, random -5.0 to 15.0}, scale velocity 30',
]

describe.each(MODEL_NAMES)('under the %s model', (model) => {
  test('nobody crosses a wall, becomes NaN or is lost, whatever a script asks', () => {
    const when = fc.constantFrom('', 'Condition: 0 seconds after !Start Duration: 0.5 seconds')
    const property = fc.property(randomScene(model, 8), fc.constantFrom(...ABSURD), when, (scene, response, spell) => {
      expectSound(walkers(`Action (walker): ${spell} Response: ${response} .`, scene), scene.plan, 1.5)
    })
    fc.assert(property, { seed: 1, numRuns: 40 })
  })

  test('without behaviors, no two centres come within half the sum of their radii either', () => {
    const property = fc.property(randomScene(model, 25), (scene) => {
      let least = Infinity
      expectSound(run(scene), scene.plan, 12, ({ crowd }) => {
        least = Math.min(least, leastSeparation(crowd))
      })
      expect(least).toBeGreaterThan(0.5)
    })
    fc.assert(property, { seed: 1, numRuns: 12, endOnFailure: true })
  })
})
