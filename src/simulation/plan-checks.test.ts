import { expect, test } from 'vitest'
import { box } from '../geometry/rectangle'
import { location, run, walkers } from './testing'

const found = (result) => result.simulation.warnings.map(({ message, places }) => [message, places])
const room = (door) => [
  [
    [4, door / 2],
    [4, 4],
    [-4, 4],
    [-4, -4],
    [4, -4],
    [4, -door / 2],
  ],
]

test('a sound plan has no warnings', () => {
  expect(
    found(walkers(location('mat', [3, 3], [4, 4]), { plan: { walls: room(0.8), obstacles: [box(1, 1, 1.2, 3)] } })),
  ).toEqual([])
})

test('no exit and no people are each said', () => {
  expect(found(run({ people: [], plan: { exits: [] } }))).toEqual([
    [expect.stringContaining('no exit'), []],
    [expect.stringContaining('nobody'), []],
  ])
})

test('those who are shut in are marked, and so is the gap that is too narrow', () => {
  expect(
    found(
      run({
        people: [
          [9, 9],
          [1, 2],
          [0, 0],
        ],
        plan: { walls: room(0.3) },
      }),
    ),
  ).toEqual([
    [
      expect.stringContaining('2 people have no way to an exit, starting with pedestrian 2, at (1, 2)'),
      [
        [1, 2],
        [0, 0],
      ],
    ],
    [expect.stringContaining('A gap is too narrow to pass: 0.3 m at (4, 0)'), [[4, expect.closeTo(0, 9)]]],
  ])
})

test('a narrow door in a thick wall is one gap, and a crack is none', () => {
  const walls = (gap) => ({ obstacles: [box(4, gap, 4.3, 9), box(4, -9, 4.3, 0)] })
  expect(found(run({ plan: walls(0.25) }))).toEqual([
    [expect.stringContaining('A gap is too narrow to pass: 0.25 m'), expect.anything()],
  ])
  expect(found(run({ plan: walls(0.02) }))).toEqual([])
})

test('someone who can reach an exit, but not their own, is marked', () => {
  const exits = [
    { name: 'inner', polygon: box(2, 2, 3, 3) },
    { name: 'outer', polygon: box(8, 0, 9, 1) },
  ]
  const plan = { walls: room(0), exits, spawns: [{ polygon: box(-3, -3, -1, -1), count: 2, exit: 'outer' }] }
  expect(found(run({ plan }))[0][0]).toContain('2 people have no way to their exit, outer')
})

test.each([[[-20, 0]], [[2, 2]]])('a location at %j is off the floor', (centre) => {
  const result = walkers(location('mat', centre, [1, 1]), { plan: { walls: room(1), obstacles: [box(1, 1, 3, 3)] } })
  expect(found(result)).toEqual([[expect.stringContaining('@mat is off the floor'), [centre]]])
})
