import { expect, test } from 'vitest'
import { box } from '../../geometry/rectangle'
import { run } from '../../simulation/testing'

/** A room with two doors of 0.6 m in its north wall, and a crowd beside the western one. */
function leave(count, settings, traits) {
  const plan = {
    walls: [
      [
        [2, 6],
        [0, 6],
        [0, 0],
        [14, 0],
        [14, 6],
        [12.6, 6],
      ],
      [
        [2.6, 6],
        [12, 6],
      ],
    ],
    exits: [2, 12].map((x) => ({ name: `door${x}`, polygon: box(x, 7, x + 0.6, 7.5) })),
    spawns: [{ polygon: box(0, 0, 6, 6), count, ...traits }],
  }
  const { crowd, simulation } = run({ people: [], plan, settings: { dt: 0.02, ...settings } }).until(300)
  expect(simulation.ending).toBe('all out')
  return { diverted: crowd.x.filter((x) => x > 10).length, time: simulation.summary().lastExitTime }
}

test('some leave a long queue for a farther exit, and all are out sooner', () => {
  const [nearest, quickest] = [0, 1].map((aversion) => leave(80, { 'crowd.queueAversion': aversion }))
  expect(nearest.diverted).toBe(0)
  expect([quickest.diverted > 10, quickest.diverted < 40]).toEqual([true, true])
  expect(quickest.time).toBeLessThan(0.8 * nearest.time)
})

test('a short queue is not worth the walk', () => {
  expect(leave(10).diverted).toBe(0)
})

test('people keep to an exit that is assigned to them', () => {
  expect(leave(80, {}, { exit: 'door2' }).diverted).toBe(0)
})
