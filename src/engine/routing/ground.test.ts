import fc from 'fast-check'
import { expect, test } from 'vitest'
import { distanceSquaredToSegment } from '../../geometry/segment'
import { BLANK_PLAN } from '../../scenario/scenario'
import { wallsOf } from './ground'

const wallsFrom = (line) => wallsOf({ ...BLANK_PLAN, walls: [line] })

test('a straight wall in pieces is one wall, and a bend or a turn back starts another', () => {
  const along = (...xs) => xs.map((x) => [x, 2])
  const lines = [along(0, 1, 2.5, 7), [...along(0, 1, 2), [2, 3]], along(0, 5, 3)]
  expect(lines.map((line) => wallsFrom(line).count)).toEqual([1, 2, 2])
})

test('joining pieces leaves every distance to the walls as it was', () => {
  const point = fc.tuple(fc.integer({ min: 0, max: 3 }), fc.integer({ min: 0, max: 1 }))
  const property = fc.property(
    fc.array(point, { minLength: 2, maxLength: 8 }),
    fc.nat(30),
    fc.nat(10),
    (line, x, y) => {
      const pieces = line.slice(1).flatMap((end, k) => (String(end) === String(line[k]) ? [] : [[...line[k], ...end]]))
      const squares = pieces.map((piece) => distanceSquaredToSegment(x / 10, y / 10, ...piece))
      expect(wallsFrom(line).distanceTo(x / 10, y / 10, 9)).toBeCloseTo(Math.sqrt(Math.min(81, ...squares)), 9)
    },
  )
  fc.assert(property, { seed: 1, numRuns: 500 })
})
