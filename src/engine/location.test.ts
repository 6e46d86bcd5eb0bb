import fc from 'fast-check'
import { expect, test } from 'vitest'
import { contains } from '../geometry/polygon'
import { box } from '../geometry/rectangle'
import { scene } from '../simulation/testing'
import { NONE } from './crowd'
import { Location, shapeOf } from './location'
import { World } from './world'

const point = fc.tuple(fc.integer({ min: 0, max: 4 }), fc.integer({ min: 0, max: 4 }))

test('the quick test of a location agrees with its outline, on the border too, whatever the shape', () => {
  const polygons = fc.array(fc.array(point, { minLength: 3, maxLength: 5 }), { minLength: 1, maxLength: 2 })
  const property = fc.property(polygons, fc.constantFrom(0, 5.7e6), (given, origin) => {
    const shapes = given.map((polygon) =>
      shapeOf(
        polygon.map(([x, y]) => [origin + x, y]),
        NONE,
      ),
    )
    const xs = Float64Array.from({ length: 121 }, (_, k) => origin + (k % 11) / 2 - 0.5)
    const ys = xs.map((_, k) => Math.floor(k / 11) / 2 - 0.5)
    const location = new Location(0, 'a', shapes)
    const expected = [...xs].map((x, k) => shapes.some(({ polygon }) => contains(polygon, x, ys[k])))
    expect([...xs.keys()].map((k) => location.has(xs, ys, k))).toEqual(expected)
    const world = new World(scene({ people: [...xs].map((x, k) => [x, ys[k]]), plan: { exits: [] } }), [])
    const list = Int32Array.from(xs.keys())
    const kept = list.subarray(0, world.sieves.within(location)(list, 121))
    expect([...kept]).toEqual([...xs.keys()].filter((k) => expected[k]))
  })
  fc.assert(property, { seed: 1, numRuns: 150, examples: [[[box(1, 1, 3, 2)], 0]] })
})
