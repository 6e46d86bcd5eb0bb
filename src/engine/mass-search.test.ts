import fc from 'fast-check'
import { expect, test } from 'vitest'
import { crosses } from '../geometry/segment'
import { scene } from '../simulation/testing'
import { NONE } from './crowd'
import { MassSearch } from './mass-search'
import { Search } from './search'
import { sieveOf } from './sieve'
import { World } from './world'

const WALL = [
  [-3.3, 2.2],
  [-1.1, 7.7],
]

/** Places on a coarse lattice make ties and exact distances common. */
const place = fc.tuple(fc.integer({ min: 0, max: 24 }), fc.integer({ min: 0, max: 24 }))

const cases = fc.record({
  places: fc.uniqueArray(place, { minLength: 30, maxLength: 150, selector: String }),
  pitch: fc.constantFrom(0.5, 1, 40),
  steps: fc.constantFrom(0, 7, 40),
  within: fc.constantFrom(0.6, 0.95, 1, 3, Infinity),
  side: fc.constantFrom(-1, 0, 1),
  oneIn: fc.constantFrom(1, 3, 6, 20),
  isStirred: fc.boolean(),
})

function expectSameAsTryingEveryone({ places, pitch, steps, within, side, oneIn, isStirred }) {
  const people = places.map(([x, y]) => [-x * pitch, y * pitch])
  const results = []
  const start = (world) => {
    const { x, y, headingX, headingY, size } = world.crowd
    const isSought = (j) => j % oneIn === 0
    const square = (i, j) => (x[j] - x[i]) ** 2 + (y[j] - y[i]) ** 2
    const accepts = (i, j) =>
      isSought(j) && (side === 0 || side * ((x[j] - x[i]) * headingX[i] + (y[j] - y[i]) * headingY[i]) > 0)
    const tryEveryone = (i) =>
      world.everyone.members
        .filter((j) => j !== i && accepts(i, j) && square(i, j) <= within * within)
        .filter((j) => !crosses(x[i], y[i], x[j], y[j], ...WALL.flat()))
        .sort((a, b) => square(i, a) - square(i, b))[0] ?? NONE
    const search = new MassSearch(world, new Search(world, world.everyone, accepts), {
      within,
      side,
      sieve: sieveOf(isSought),
    })
    const behave = () => {
      // Everyone darts about, and changes direction at moments of their own.
      for (let i = 0; i < size && isStirred; i++) {
        const angle = 2.4 * Math.floor((world.step + 3 * i) / 11)
        world.crowd.wantedVx[i] = (i % 4) * Math.cos(angle)
        world.crowd.wantedVy[i] = (i % 4) * Math.sin(angle)
      }
      if (world.step < steps) return
      const expected = world.everyone.members.map(tryEveryone)
      const nearest = (i) => expected[i]
      const asking = world.everyone.members.filter((i) => i % 5 > 0)
      const [answers, list] = [new Int32Array(size), Int32Array.from(asking)]
      search.nearest(list, list.length, answers)
      const finding = [...list.subarray(0, search.exists(list, list.length))]
      const [closeAnswers, close] = [new Int32Array(size), Int32Array.from(asking)]
      const closeCount = search.nearestWithin(close, close.length, closeAnswers, 1.5)
      const pairs = [...close.subarray(0, closeCount)].map((i) => [i, closeAnswers[i]])
      results.push([asking.map((i) => answers[i]), finding, pairs])
      const closePairs = asking.map((i) => [i, nearest(i)]).filter(([i, j]) => j !== NONE && square(i, j) <= 2.25)
      results.push([asking.map(nearest), asking.filter((i) => nearest(i) !== NONE), closePairs])
    }
    return { sense() {}, behave }
  }
  const world = new World(scene({ people, plan: { walls: [WALL] } }), [{ declare() {}, start }])
  while (world.step <= steps) world.advance()
  expect(results).toHaveLength(2)
  expect(results[0]).toEqual(results[1])
}

test('a search for many at once finds whom trying everyone does', () => {
  fc.assert(fc.property(fc.noBias(cases), expectSameAsTryingEveryone), { seed: 1, numRuns: 200 })
})

test.each([1, 20])('so it does among more people than a list holds, with one in %d sought', (oneIn) => {
  const places = Array.from({ length: 625 }, (_, k) => [k % 25, Math.floor(k / 25)])
  expectSameAsTryingEveryone({ places, pitch: 0.02, steps: 0, within: 0.6, side: 1, oneIn, isStirred: false })
})
