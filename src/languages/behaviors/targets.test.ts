import { expect, test } from 'vitest'
import { box } from '../../geometry/rectangle'
import { location, run } from '../../simulation/testing'

// Pedestrian 1 is the actor, and faces east. 2 is a cat behind, 3 a dog in front, and 4 a cat farther in front.
const PEOPLE = [
  [0, 0],
  [-2, 2],
  [3, -3],
  [6, 6],
]
const CAST = `Types: actor cat dog bird . States: #a #b .
  ${location('here', [0, 0], [1, 1])} ${location('kennel', [3, -3], [2, 2])} ${location('loft', [6, 6], [2, 2])}
  Selector: Type: actor Select: in @here . Selector: Type: dog Select: in @kennel . Selector: Type: cat Select: Everyone .`

const play = (declarations, options = {}) => run({ people: PEOPLE, scripts: [CAST + declarations], ...options })
const still = (result) => result.ids.filter((id) => result.speed(id) === 0)
const stopped = (body, options) => still(play(`Action (actor): ${body} .`, options).until(0.02))

test.each([
  ['nearest pedestrian', [2]],
  ['nearest pedestrians in front', [3]],
  ['nearest pedestrian behind', [2]],
  ['nearest dog', [3]],
  ['nearest cat in front', [4]],
  ['nearest dog behind', []],
  ['nearest bird dog', [3]],
  ['nearest dog, cat', [2]],
  ['nearest actor', []],
  ['nearest pedestrian within 2.8', []],
  ['nearest pedestrian within 2.9 meters', [2]],
  ['nearest pedestrian, within 5m, in front', [3]],
  ['nearest cat in front within 5 metres', []],
  ['nearest pedestrian in @loft', [4]],
  ['self', [1]],
])('"Target: %s" stops %j', (target, ids) => {
  expect(stopped(`Target: ${target} Response: set target velocity {0}`)).toEqual(ids)
})

test.each([
  ['target within 4.3 m', [1]],
  ['target within 4.2', []],
  ['target in @kennel', [1]],
  ['target in @loft', []],
  ['target position is {3, -3}', [1]],
  ['target velocity is {1}', [1]],
  ['target state is #a', []],
  ['target state is not #a', [1]],
  ['Exists: cat', [1]],
  ['Exists: bird', []],
  ['Exists: actor', []],
  ['Exists: cat in front, within 5m', []],
  ['Exists: cat in front, within 9m', [1]],
  ['Exists: cat, dog in front within 5', [1]],
  ['Exists: cat behind whose goal is not @loft', [1]],
  ['Exists: cat behind whose position is @loft', []],
  ['Exists: cat whose position is @loft and in @here', [1]],
])('with the dog as target, "%s" stops %j: atoms act on the pedestrian', (condition, ids) => {
  expect(stopped(`Target: nearest dog Condition: ${condition} Response: set velocity {0}`)).toEqual(ids)
})

test('with no target, a test of it is false even when negated, and only atoms on it are skipped', () => {
  expect(stopped('Target: nearest bird Condition: target state is not #a Response: set velocity {0}')).toEqual([])
  expect(stopped('Target: nearest bird Response: set target velocity {0}, set velocity {0}')).toEqual([1])
})

test('nobody behind a wall is a target', () => {
  const plan = {
    walls: [
      [
        [-3, 1],
        [0, 1],
      ],
    ],
  }
  expect(stopped('Target: nearest pedestrian Response: set target velocity {0}', { plan })).toEqual([3])
})

test('nobody who has left is a target', () => {
  const plan = { exits: [{ name: 'hatch', polygon: box(3, -3.1, 3.1, -2.9) }] }
  const result = play('Action (actor): Condition: Exists: dog Response: set velocity {0} .', { plan })
  expect(result.stops(1)).toEqual([[0, 0.01]])
})

test('"in front" holds while someone stands still', () => {
  const result = play(
    'Action (pedestrian): Response: set velocity {0} . Action (actor): Target: nearest cat in front Response: set target velocity {0, 1} .',
  )
  expect(result.until(2).y(4)).toBeCloseTo(8, 9)
})

test('a duration keeps its target when another comes nearer', () => {
  const result = play(
    `Action (actor): Condition: 0 s after !Start Target: nearest pedestrian Response: set target velocity {0} Duration: 8 .`,
  )
  expect(still(result.until(7.9))).toEqual([2])
  expect(still(result.until(8.1))).toEqual([])
})

test('a target’s velocity can be scaled, and their goal and state set', () => {
  expect(play('Action (actor): Target: nearest dog Response: scale target velocity 0.25 .').until(1).x(3)).toBeCloseTo(
    3.25,
    9,
  )
  expect(
    play('Action (actor): Target: nearest dog Response: set target goal to {3, -9} .').until(9).distanceTo([3, -9], 3),
  ).toBeLessThan(0.21)
  const script =
    'Action (actor): Target: nearest dog Response: set target state #a . Action (pedestrian): Condition: state is #a Response: set velocity {0} .'
  expect(still(play(script).until(0.01))).toEqual([3])
})

test('an attribute of the target can be copied', () => {
  const script =
    'Action (dog): Response: set velocity {0} . Action (actor): Target: nearest dog Response: set goal to target position .'
  expect(play(script).until(9).distanceTo([3, -3])).toBeLessThan(0.7)
})

test.each([1, -1])('a state spreads by one person a step, whatever their numbers (%i)', (direction) => {
  const people = [0, 1, 2, 3, 4].map((k) => [0, 2 * k]).toSorted((a, b) => direction * (a[1] - b[1]))
  const script = `Types: source . States: #scared . ${location('here', [0, 0], [1, 1])} Selector: Type: source Select: in @here .
    Action (source): Response: set state #scared .
    Action (pedestrian): Condition: Exists: pedestrian within 2.1 whose state is #scared Response: set state #scared .
    Action (pedestrian): Condition: state is #scared Response: set velocity {0} .`
  expect(still(run({ people, scripts: [script] }).until(0.02))).toHaveLength(3)
})
