import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { box } from '../geometry/rectangle'
import { run, walkers, wallCrossings } from '../simulation/testing'
import { RandomStream } from './random'
import { Search } from './search'

const exitTime = (result) => result.until(300).simulation.summary().lastExitTime
const exitAt = (polygon, name = 'door') => ({ name, polygon })

describe('exits', () => {
  test('someone leaves when their body touches the exit', () => {
    expect(exitTime(run({ plan: { exits: [exitAt(box(10.005, -1, 11, 1))] } }))).toBe(9.81)
  })

  test('the nearest is the nearest to walk to', () => {
    const plan = {
      walls: [
        [
          [1, -20],
          [1, 20],
        ],
      ],
      exits: [exitAt(box(2, -1, 3, 1)), exitAt(box(-9, -1, -8, 1))],
    }
    expect(run({ plan }).until(60).x()).toBeCloseTo(-7.8, 1)
  })

  test('only the exit that they are heading for lets them out', () => {
    const plan = { exits: [exitAt(box(2, -1, 3, 1), 'near'), exitAt(box(8, -1, 9, 1), 'far')] }
    expect(exitTime(walkers('Action (walker): Response: set goal to @far .', { plan }))).toBeCloseTo(7.8, 1)
  })

  test('a thin exit drawn on a wall works, and one just behind a wall does not', () => {
    const room = [
      [
        [-5, -5],
        [5, -5],
        [5, 5],
        [-5, 5],
        [-5, -5],
      ],
    ]
    expect(exitTime(run({ plan: { walls: room, exits: [exitAt(box(4.99, -1, 5.01, 1))] } }))).toBeCloseTo(4.8, 1)
    const behind = walkers('Action (walker): Response: set velocity {1} .', {
      plan: { walls: room, exits: [exitAt(box(5.005, -1, 6, 1))] },
    })
    expect(behind.until(10).crowd.goneCount).toBe(0)
    expect(behind.warnings).toEqual([expect.stringContaining('1 person has no way to an exit')])
  })

  test('nobody runs through a thin exit, however fast', () => {
    const result = walkers('Action (walker): Response: set velocity {300} .', {
      plan: { exits: [exitAt(box(10, -1, 10.02, 1))] },
    })
    expect(exitTime(result)).toBe(0.04)
  })
})

describe('routes', () => {
  test('go round a wall by the shortest way, at any angle', () => {
    // Two sides of 5 m, by a corner 3 m to the side; the clearance adds a little, and the body's radius takes 0.2 off.
    const time = exitTime(
      run({
        plan: {
          walls: [
            [
              [4, -9],
              [4, 3],
            ],
          ],
          exits: [exitAt(box(8, -0.01, 8.02, 0.01))],
        },
      }),
    )
    expect(time).toBeGreaterThan(9.8)
    expect(time).toBeLessThan(10.4)
  })

  test.each([
    [0.3, false],
    [0.42, true],
  ])('a gap of %d m is taken: %s', (width, isTaken) => {
    const walls = [
      [
        [4, -9],
        [4, -width / 2],
      ],
      [
        [4, width / 2],
        [4, 9],
      ],
    ]
    const time = exitTime(run({ people: [[0, 1]], plan: { walls, exits: [exitAt(box(8, -1, 9, 1))] } }))
    expect([time < 10, time < 25]).toEqual([isTaken, true])
  })

  test('lead through a maze of loose lines far from the origin', () => {
    const [x, y] = [450_000, 5_400_000]
    const lines = [
      [0, 0, 10, 0],
      [0, 0, 0, 6],
      [0, 6, 10, 6],
      [2, -1, 2, 5],
      [4, 7, 4, 1],
      [6, 0, 6, 5],
      [5, 3, 7, 3],
      [8, 6, 8, 1],
    ]
    const plan = {
      walls: lines.map(([a, b, c, d]) => [
        [x + a, y + b],
        [x + c, y + d],
      ]),
      exits: [exitAt(box(x + 9.5, y + 1, x + 10, y + 5))],
    }
    const result = run({
      people: [
        [x + 1, y + 1],
        [x + 1, y + 2],
      ],
      plan,
    })
    expect(wallCrossings(result, plan.walls, 60)).toBe(0)
    expect(result.crowd.goneCount).toBe(2)
  })
})

const coordinate = fc.noBias(fc.integer({ min: 1, max: 9999 })).map((n) => n / 1000)
const point = fc.tuple(coordinate, coordinate)

test('the grid finds the same nearest person as trying everyone', () => {
  const property = fc.property(
    fc.array(point, { minLength: 40, maxLength: 90 }),
    fc.constantFrom(0.5, 3, 60),
    (points, spread) => {
      const { world, crowd } = run({ people: points.map(([x, y]) => [-x * spread, y * spread]) }).until(0.13)
      const search = new Search(world, world.everyone, (_, j) => j % 3 === 0)
      for (const i of world.everyone.members) {
        const away = (j) => Math.hypot(crowd.x[i] - crowd.x[j], crowd.y[i] - crowd.y[j])
        const least = Math.min(...world.everyone.members.filter((j) => j !== i && j % 3 === 0).map(away))
        expect(away(search.nearest(i, Infinity))).toBeCloseTo(least, 9)
        expect(search.exists(i, 2)).toBe(least <= 2)
      }
    },
  )
  fc.assert(property, { seed: 1, numRuns: 30 })
})

describe('randomness and the fingerprint', () => {
  test('draws are even, and unrelated between purposes, seeds and neighbours', () => {
    const draws = (seed, purpose, shift = 0) =>
      Array.from({ length: 10_000 }, (_, i) => new RandomStream(seed, purpose).uniform(i + shift))
    const base = draws(1, 'a')
    for (const other of [draws(2, 'a'), draws(1, 'b'), draws(1, 'a', 1)]) {
      const cells = Array(25).fill(0)
      for (const [i, value] of base.entries()) cells[5 * Math.floor(5 * value) + Math.floor(5 * other[i])]++
      // Chi-squared with 24 degrees of freedom stays under 51.2 in 999 cases of 1,000.
      expect(cells.reduce((sum, count) => sum + (count - 400) ** 2 / 400, 0)).toBeLessThan(51.2)
    }
  })

  test('the fingerprint depends on the motion, not on how the run is cut into pieces', () => {
    const start = (seed, x = 0) =>
      run({
        people: [
          [x, 0],
          [0.5, 0.2],
          [1, 0],
        ],
        settings: { seed, 'crowd.speedSpread': 0.2 },
      })
    const whole = start(1)
    whole.simulation.advance(500)
    expect(start(1).until(5, (now) => now.simulation.summary()).fingerprint).toBe(whole.fingerprint)
    expect(start(2).until(5).fingerprint).not.toBe(whole.fingerprint)
    expect(start(1, 1e-12).until(5).fingerprint).not.toBe(whole.fingerprint)
  })
})
