import fc from 'fast-check'
import { expect, test } from 'vitest'
import { box } from '../geometry/rectangle'
import { run, scene, TestRun, walkers } from '../simulation/testing'

test('someone who comes later starts on time, or as soon as their place is free', () => {
  const result = run({
    people: [
      [0, 0],
      [0, 0, 0.1],
      [0, 5, 2],
    ],
  }).until(3)
  expect(result.x(3)).toBeCloseTo(1, 9)
  expect(result.crowd.startStep[1]).toBeGreaterThanOrEqual(40)
  expect(result.crowd.startStep[1]).toBeLessThanOrEqual(41)
})

test('a spawn area that is too full says how many fit, and that many do', async () => {
  const spawning = (count) => run({ people: [], plan: { spawns: [{ polygon: box(0, 0, 2, 0.4), count }] } })
  expect(() => spawning(30)).toThrow(/Spawn area 1 has room for \d+ people, not 30/)
  const room = await Promise.resolve(30)
    .then(spawning)
    .catch(({ message }) => Number(/room for (\d+)/.exec(message)[1]))
  // One row of five always fits, and two rows of six are the most.
  expect([room >= 5, room <= 12, spawning(room).crowd.insideCount]).toEqual([true, true, room])
  expect(() => spawning(room + 1)).toThrow(`room for ${room} people`)
})

test('someone who starts on a wall is named', () => {
  expect(() =>
    run({
      people: [
        [0, 0],
        [2, 1],
      ],
      plan: {
        walls: [
          [
            [2, 0],
            [2, 5],
          ],
        ],
      },
    }),
  ).toThrow('Pedestrian 2 starts on a wall')
})

test('spawned people overlap neither each other, nor single pedestrians, nor walls', () => {
  const property = fc.property(fc.nat(999), fc.integer({ min: 0, max: 45 }), (seed, count) => {
    const spawns = [
      { polygon: box(0, 0, 4, 4), count: 5, radius: 0.3 },
      { polygon: box(0, 0, 4, 4), count },
    ]
    const { crowd } = run({ people: [[3, 3]], plan: { spawns, obstacles: [box(-1, -1, 1, 5)] }, settings: { seed } })
    const bodies = [...crowd.x].map((x, i) => ({ x, y: crowd.y[i], r: crowd.radius[i] }))
    expect(
      bodies.filter(
        (a) => a.x - a.r < 1 || bodies.some((b) => a !== b && Math.hypot(a.x - b.x, a.y - b.y) < a.r + b.r),
      ),
    ).toEqual([])
    expect(bodies).toHaveLength(6 + count)
  })
  fc.assert(property, { seed: 1, numRuns: 40 })
})

test('a source gives people at its rate, within its window', () => {
  const result = run({
    people: [],
    plan: { sources: [{ polygon: box(0, 0, 1, 9), rate: 2, start: 3, end: 5 }] },
  }).until(9)
  expect([...result.crowd.startStep]).toEqual([300, 350, 400, 450])
  expect(result.crowd.insideCount).toBe(4)
})

test('a source that fills up holds people back', () => {
  const sources = [{ polygon: box(0, 0, 1, 1), rate: 100, start: 0, end: 1 }]
  const { crowd } = walkers('Action (walker): Response: set velocity {0} .', { people: [], plan: { sources } }).until(3)
  // At most ten points 0.4 apart fit in a unit square, and three discs of that radius cannot cover it.
  expect([crowd.insideCount >= 4, crowd.insideCount <= 10]).toEqual([true, true])
})

const EXITS = [
  { name: 'near', polygon: box(2, -9, 3, 9) },
  { name: 'Far', polygon: box(-9, -9, -8, 9) },
]

test('people take the exit of their spawn area, unless a behavior says otherwise', () => {
  const spawns = [
    { polygon: box(0, 0, 1, 1), count: 1, exit: 'far' },
    { polygon: box(0, 5, 1, 6), count: 1 },
  ]
  const options = { people: [], plan: { exits: EXITS, spawns } }
  expect([...run(options).until(30).crowd.exit]).toEqual([1, 0])
  expect([...walkers('Action (walker): Response: set goal to @near .', options).until(30).crowd.exit]).toEqual([0, 0])
})

test('an exit that does not exist is named, with those that do', () => {
  const plan = { exits: EXITS, spawns: [{ polygon: box(0, 0, 1, 1), count: 1, exit: 'roof' }] }
  expect(() => run({ plan })).toThrow(
    'Spawn area 1 heads for roof, but the plan has no such exit. Choose the nearest, near or Far.',
  )
})

test('a pedestrian’s own speed is exact, and their own type counts as selected', () => {
  const script =
    'Types: Child adult . Selector: Type: adult Select: Everyone . Action (child): Response: scale velocity 0.5 .'
  const pedestrians = [
    { x: 0, y: 0, type: 'child', speed: 0.8 },
    { x: 0, y: 5, type: 'guest', speed: 2 },
  ]
  const result = new TestRun({
    ...scene({ scripts: [script], settings: { 'crowd.speedSpread': 0.3 } }),
    pedestrians,
  }).until(1)
  expect([result.x(1), result.x(2)]).toEqual([expect.closeTo(0.4, 7), expect.closeTo(2, 7)])
  expect([result.types(1), result.types(2)]).toEqual(['child', 'guest adult'])
})

test('a setting that is a list or a range is drawn once a run', () => {
  const speeds = (draw) =>
    Array.from(
      { length: 20 },
      (_, seed) =>
        +run({ settings: { seed, drawn: { 'crowd.speed': draw } } })
          .until(0.01)
          .speed()
          .toFixed(6),
    )
  expect(new Set(speeds([0.5, 2]))).toEqual(new Set([0.5, 2]))
  expect(new Set(speeds({ min: 2, max: 3 }).filter((speed) => speed >= 2 && speed <= 3)).size).toBe(20)
})
