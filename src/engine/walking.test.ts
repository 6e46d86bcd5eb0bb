import { describe, expect, test } from 'vitest'
import { box } from '../geometry/rectangle'
import { MODEL_NAMES } from '../scenario/settings'
import { aisle, leading, leastSeparation, run } from '../simulation/testing'

const STANDS = leading('set velocity {0}')

describe.each(MODEL_NAMES)('under the %s model', (model) => {
  const meet = (people, plan, script = STANDS) => run({ people, plan, scripts: [script], settings: { model } })

  test.each([0, 0.12])('someone who has stopped at y = %d blocks an aisle of 0.64 m, and is not pushed', (y) => {
    const result = meet(
      [
        [0, 0],
        [-1, 0],
        [3, y],
      ],
      aisle(0.64),
    ).until(30)
    expect([result.x(1) < 3, result.x(2) < 3, result.x(3), result.y(3)]).toEqual([true, true, 3, y])
  })

  test.each([
    ['in the open', {}, 0, 0],
    ['in the middle of a corridor', aisle(1.3), 0, 0],
    ['on the only side that has room', aisle(1), 0.25, 0.2],
  ])('someone who has stopped is passed %s', (_, plan, from, y) => {
    expect(
      meet(
        [
          [0, from],
          [3, y],
        ],
        plan,
      )
        .until(15)
        .x(1),
    ).toBeGreaterThan(9)
  })

  test('a row of people is followed to its one gap, even if the other end is nearer', () => {
    const row = [-1.75, -1.25, -0.75, -0.25, 0.25, 0.75].map((y) => [3, y])
    expect(
      meet([[0, -1], ...row], aisle(4))
        .until(20)
        .x(1),
    ).toBeGreaterThan(6)
  })

  test('someone who stands on a corner of the way is walked round', () => {
    const plan = {
      walls: [
        [
          [3, -9],
          [3, -0.25],
        ],
      ],
      exits: [{ name: 'out', polygon: box(5, -5, 6, -4) }],
    }
    expect(
      meet(
        [
          [1, -3],
          [3, 0],
        ],
        plan,
      ).until(20).crowd.goneCount,
    ).toBe(1)
  })

  test.each([
    ['in the open', {}],
    ['in a corridor of 0.7 m, by turning sideways', aisle(0.7)],
  ])('two who meet head on pass each other %s', (_, plan) => {
    const result = meet(
      [
        [0, 0],
        [3, 0],
      ],
      plan,
      leading('set goal to {-8, 0}'),
    ).until(20)
    expect([result.x(1) > 8, result.x(2) < -5]).toEqual([true, true])
  })

  test('where they cannot pass, the one who has farther to go backs out', () => {
    const plan = {
      walls: [-0.22, 0.22].map((y) => [
        [-1, y],
        [4, y],
      ]),
    }
    const result = meet(
      [
        [0, 0],
        [3, 0],
      ],
      plan,
      leading('set goal to {-8, 0}'),
    ).until(40)
    expect([result.x(1) > 8, result.x(2) < -7]).toEqual([true, true])
  })

  test('two crowds get through one door in opposite directions', () => {
    const plan = {
      walls: [
        [...box(-6, -3, 6, 3), [-6, -3]],
        [
          [0, -3],
          [0, -0.45],
        ],
        [
          [0, 0.45],
          [0, 3],
        ],
      ],
      exits: [
        { name: 'east', polygon: box(5.5, -3, 6, 3) },
        { name: 'west', polygon: box(-6, -3, -5.5, 3) },
      ],
      spawns: [
        { polygon: box(-5, -3, -1, 3), count: 20, exit: 'east' },
        { polygon: box(1, -3, 5, 3), count: 20, exit: 'west' },
      ],
    }
    let least = Infinity
    const result = run({ people: [], plan, settings: { model, dt: 0.02 } }).until(300, ({ crowd }) => {
      least = Math.min(least, leastSeparation(crowd))
    })
    expect([result.simulation.ending, least > 0.5]).toEqual(['all out', true])
  })
})

test('under the speed model, someone slow is overtaken in a corridor', () => {
  const result = run({
    people: [
      [0, 0],
      [3, 0],
    ],
    plan: aisle(2),
    scripts: [leading('scale velocity 0.5')],
  }).until(20)
  expect(result.x(1)).toBeGreaterThan(result.x(2) + 4)
})

// Only the pieces of a wall that are near can hide someone, so a person far ahead may be glimpsed past many short ones.
// One then pulls out until they are no longer in line, which is from 0.38 m aside to 0.4.
test.each([
  [1, 0, 1e-6],
  [1000, 0, 1e-6],
  [1000, 0.001, 0.02],
])('someone beyond a wall of %d pieces, with ridges of %d m, turns one by under %d m', (pieces, ridge, most) => {
  const wall = Array.from({ length: pieces + 1 }, (_, k) => [-5 + (20 * k) / pieces, 0.19 + ridge * (k % 2)])
  const turnedBy = (walls) => {
    const [alone, beside] = [5, 0.38].map((y) =>
      run({
        people: [
          [0, 0],
          [3, y],
        ],
        plan: { walls },
        scripts: [leading('scale velocity 0.2')],
      }).until(6),
    )
    return beside.distanceTo([alone.x(), alone.y()])
  }
  expect(turnedBy([wall])).toBeLessThan(most)
  expect(turnedBy([])).toBeGreaterThan(0.2)
})
