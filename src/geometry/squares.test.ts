import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Squares } from './squares'

const coordinate = fc.integer({ min: -300, max: 300 }).map((tenths) => tenths / 10)

test('every point within the width of a square is found, and none twice', () => {
  const points = fc.array(fc.tuple(coordinate, coordinate), { minLength: 1, maxLength: 60 })
  const finds = fc.property(points, fc.constantFrom(0.25, 2, 16), (all, width) => {
    const squares = new Squares(all.length, width)
    for (const [k, [x, y]] of all.entries()) squares.add(k, x, y)
    for (const [x, y] of all) {
      const isNear = (k) => (all[k][0] - x) * (all[k][0] - x) + (all[k][1] - y) * (all[k][1] - y) < width * width
      const found = [...squares.found.subarray(0, squares.around(x, y))]
      expect(found.filter(isNear).sort((a, b) => a - b)).toEqual([...all.keys()].filter(isNear))
    }
  })
  fc.assert(finds, { seed: 1, numRuns: 60 })
})
