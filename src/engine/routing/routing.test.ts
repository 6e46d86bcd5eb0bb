import fc from 'fast-check'
import TinyQueue from 'tinyqueue'
import { expect, test } from 'vitest'
import { box } from '../../geometry/rectangle'
import { solidSegments } from '../../scenario/plan'
import { run, scene, TestRun, wallCrossings } from '../../simulation/testing'
import { NEAREST_EXIT, NONE } from '../crowd'

const circle = (x, y, radius, sides) =>
  Array.from({ length: sides }, (_, k) => [
    x + radius * Math.cos((2 * Math.PI * k) / sides),
    y + radius * Math.sin((2 * Math.PI * k) / sides),
  ])
const room = (side) => [...box(0, 0, side, side), [0, 0]]

/** The walking distance from (0.5, 0.5) to x = 7.5, over a 5 cm lattice whose points keep 0.27 m from every wall. */
function latticeDistance(walls) {
  const steps = [
    [1, 0],
    [1, 1],
    [2, 1],
    [1, 2],
  ].flatMap(([a, b]) => [
    [a, b],
    [-b, a],
    [-a, -b],
    [b, -a],
  ])
  const done = new Set()
  const queue = new TinyQueue([[0, 10, 10]], (a, b) => a[0] - b[0])
  for (let entry = queue.pop(); entry; entry = queue.pop()) {
    const [total, i, j] = entry
    if (done.has(200 * i + j)) continue
    done.add(200 * i + j)
    if (walls.near(i / 20, j / 20, 0.27) > 0) continue
    if (i >= 150) return total
    for (const [a, b] of steps)
      if (!done.has(200 * (i + a) + j + b)) queue.push([total + Math.hypot(a, b) / 20, i + a, j + b])
  }
  return Infinity
}

test('among loose lines and overlapping shapes, a route is found wherever there is room, and is no longer than need be', () => {
  const within = (min, max) => fc.noBias(fc.integer({ min: 1000 * min, max: 1000 * max })).map((n) => n / 1000)
  const line = fc.tuple(within(1.2, 6.8), within(-1, 9), within(1.2, 6.8), within(-1, 9)).map(([a, b, c, d]) => [
    [a, b],
    [c, d],
  ])
  const shape = fc
    .tuple(within(2.3, 5.8), within(0, 8), within(0.1, 1.2), fc.constantFrom(3, 4, 12, 40, 150))
    .map((values) => circle(...values))
  let detours = 0
  const property = fc.property(
    fc.array(line, { maxLength: 4 }),
    fc.array(shape, { minLength: 5, maxLength: 10 }),
    (lines, obstacles) => {
      const plan = { walls: [room(8), ...lines], obstacles, exits: [{ name: 'east', polygon: box(7.5, 0, 8, 8) }] }
      const { world } = run({ people: [[0.5, 0.5]], plan })
      const reference = latticeDistance(world.walls)
      fc.pre(reference < Infinity)
      if (reference > 7.5) detours++
      expect(world.atlas.toExit(NEAREST_EXIT).distanceFrom(0.5, 0.5)).toBeLessThan(1.03 * reference)
    },
  )
  fc.assert(property, { seed: 1, numRuns: 40 })
  expect(detours).toBeGreaterThan(8)
})

test('a crowd finds its way out between round tables of 3,200 segments', () => {
  const obstacles = Array.from({ length: 25 }, (_, k) =>
    circle(2 + 2.2 * (k % 5), 2 + 2.2 * Math.floor(k / 5), 0.7, 128),
  )
  const plan = {
    walls: [room(13)],
    obstacles,
    exits: [{ name: 'door', polygon: box(12.5, 11, 13, 13) }],
    spawns: [{ polygon: box(0, 0, 6, 6), count: 8 }],
  }
  const result = run({ people: [], plan })
  expect(wallCrossings(result, solidSegments(plan), 60)).toBe(0)
  expect(result.crowd.goneCount).toBe(8)
})

test.each([
  [0.38, 0],
  [0.42, 0.15],
  [0.42, 1],
])('a passage %d m wide, behind a chamfer of %d m, is walked through', (width, chamfer) => {
  const side = (sign) =>
    [
      [0, 5],
      [0, width / 2 + 0.15],
      [chamfer, width / 2],
      [2, width / 2],
      [2, 5],
    ].map(([x, y]) => [x + 3, 5 + sign * y])
  const plan = { walls: [room(10), side(1), side(-1)], exits: [{ name: 'far', polygon: box(9, 8, 10, 9) }] }
  expect(
    run({
      people: [
        [1, 8],
        [2.6, 1],
      ],
      plan,
    }).until(60).crowd.goneCount,
  ).toBe(2)
})

test('someone slight, close beside a wall that is drawn in pieces, still has the straight way along it', () => {
  const plan = {
    walls: [
      [
        [-5, 0],
        [5, -1e-6],
        [30, 0],
      ],
    ],
    exits: [{ name: 'out', polygon: box(10, 0, 11, 3) }],
  }
  const pedestrians = [
    { x: 0, y: 0.1, radius: 0.1 },
    { x: 0, y: 2 },
    { x: 1, y: 2 },
  ]
  expect(new TestRun({ ...scene({ plan }), pedestrians }).crowd.remaining[0]).toBeCloseTo(10, 2)
})

test('someone nudged toward the side of an aisle brushes past the next seat, and is not sent back', () => {
  const seats = [1, 2, 3, 4].flatMap((x) => [box(x, 0.33, x + 0.12, 2), box(x, -2, x + 0.12, -0.33)])
  const plan = { obstacles: seats, exits: [{ name: 'front', polygon: box(9, -0.1, 10, 0.1) }] }
  const result = run({ people: [[1.5, 0]], plan }).until(0.05)
  const { crowd, world } = result
  world.nearWalls.put(0, crowd.x[0], 0.22)
  const waypoints = new Set()
  result.until(1, () => waypoints.add(crowd.waypointX[0]))
  expect([...waypoints]).toEqual([9])
})

test('someone pushed past their corner goes on, though not by the way that the corner itself has', () => {
  const plan = {
    walls: [
      [
        [0, -9],
        [0, 0],
      ],
    ],
    obstacles: [box(-3, 0.55, -2.8, 3)],
    exits: [{ name: 'west', polygon: box(-10.1, 0.2, -10, 0.3) }],
  }
  const result = run({ people: [[0.4, -0.3]], plan }).until(0.01)
  expect(result.crowd.courseY[0]).toBeGreaterThan(0.9)
  result.world.nearWalls.put(0, -0.25, 0.55)
  result.until(0.22)
  expect(result.crowd.courseX[0]).toBeLessThan(-0.9)
})

test('someone who is sent somewhere before they come goes there', () => {
  const result = run({
    people: [
      [0, 0, 1],
      [0, 5],
    ],
  }).until(0.1)
  result.crowd.send(0, NONE, NONE, 0, -3)
  expect(result.until(6).distanceTo([0, -3])).toBeLessThan(0.21)
})
