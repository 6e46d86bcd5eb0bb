import { expect, test } from 'vitest'
import { scene } from '../simulation/testing'
import { NONE, Presence } from './crowd'
import { World } from './world'

const AREA = [
  [1, 1],
  [3, 1],
  [3, 3],
  [1, 3],
]
const request = { types: ['guard'], count: 2 }
const source = { spares: [request], declare() {}, start: () => ({ sense() {}, behave() {} }) }

function worldWith(spawns) {
  const scenario = scene({ people: [[5, 2]] })
  return new World({ ...scenario, plan: { ...scenario.plan, spawns } }, [source])
}

test('spares count only once they are called, and then appear in a spawn area with their type', () => {
  const world = worldWith([{ polygon: AREA, count: 0 }])
  const { crowd } = world
  expect([crowd.headcount, crowd.insideCount]).toEqual([1, 1])
  expect([0, 1, 2].map(() => world.spares.call(request, world.step))).toEqual([1, 2, NONE])
  world.advance()
  expect([crowd.headcount, crowd.insideCount]).toEqual([3, 3])
  expect(world.findType('Guard').members).toEqual([1, 2])
  expect(Math.max(crowd.x[1], crowd.x[2])).toBeLessThan(3)
})

test('someone removed is neither inside nor out, even if they had yet to come', () => {
  const world = worldWith([{ polygon: AREA, count: 0 }])
  const { crowd } = world
  crowd.remove(world.spares.call(request, 0))
  crowd.remove(0)
  world.advance()
  expect([crowd.insideCount, crowd.goneCount, crowd.notOutCount]).toEqual([0, 0, 0])
  expect([...crowd.presence]).toEqual([Presence.removed, Presence.removed, Presence.spare])
})

test('spares need somewhere to appear', () => {
  expect(() => worldWith([])).toThrow('Draw a spawn area')
})
