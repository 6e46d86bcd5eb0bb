import fc from 'fast-check'
import { expect, test } from 'vitest'
import { areaOf } from '../../geometry/polygon'
import { boundsOf } from '../../geometry/vector'
import { openFiles, readPart, reportOn } from '../open'
import { QUICK } from '../testing'
import { circle, dxfFile, entity, insert, label, line, pairs, polyline, rectangle } from './testing'

const FLIPPED = [210, 0, 220, 0, 230, -1]

/** The points of all that some entities draw. */
function drawn(entities, options = {}) {
  const { walls, obstacles } = openFiles([dxfFile(entities, { ...options, choices: { unit: 'm' } })]).plan
  return [...walls, ...obstacles].flat()
}
const extent = (...given) => Object.values(boundsOf(drawn(...given)))
const middles = (points) => points.slice(1).map(([x, y], k) => [(x + points[k][0]) / 2, (y + points[k][1]) / 2])

function expectOnCircle(points, [cx, cy], radius) {
  const misses = (some) => some.map(([x, y]) => Math.abs(Math.hypot(x - cx, y - cy) - radius))
  expect(points.length).toBeGreaterThan(2)
  expect(Math.max(...misses(points))).toBeLessThan(0.001)
  expect(Math.max(...misses(middles(points)))).toBeLessThan(0.011)
}

test('an arc runs anticlockwise, also through zero, within a centimetre at any size', () => {
  for (const radius of [0.5, 80]) {
    const points = drawn([entity('ARC', 'wall', 10, 1, 20, 2, 40, radius, 50, 270, 51, 90)])
    expectOnCircle(points, [1, 2], radius)
    expect(boundsOf(points)).toEqual({ minX: 1, minY: 2 - radius, maxX: 1 + radius, maxY: 2 + radius })
  }
})

test('a bulge of 1 is half a circle to the right of the way, in both kinds of polyline', () => {
  const light = drawn([
    polyline('wall', [
      [0, 0, 1],
      [4, 0],
    ]),
  ])
  expectOnCircle(light, [2, 0], 2)
  expect(boundsOf(light)).toMatchObject({ minY: -2, maxY: 0 })
  const vertices = [entity('VERTEX', 'wall', 10, 0, 20, 0, 42, 1), entity('VERTEX', 'wall', 10, 4, 20, 0)]
  expect(drawn([entity('POLYLINE', 'wall', 66, 1), ...vertices, entity('SEQEND', 'wall')])).toEqual(light)
})

test('any bulge gives the arc of four times its arctangent', () => {
  fc.assert(
    fc.property(fc.integer({ min: 20, max: 330 }), fc.constantFrom(1, -1), (degrees, side) => {
      const angle = (side * degrees * Math.PI) / 180
      const corners = [
        [5, 0, Math.tan(angle / 4)],
        [5 * Math.cos(angle), 5 * Math.sin(angle)],
      ]
      expectOnCircle(drawn([polyline('wall', corners)]), [0, 0], 5)
    }),
    QUICK,
  )
})

test('a circle and an ellipse have their areas', () => {
  const ellipse = entity('ELLIPSE', 'desks', 10, 30, 20, 30, 11, 0, 21, 4, 40, 0.5, 41, 0, 42, 6.283185307179586)
  const [round, oval] = openFiles([dxfFile([circle('desks', [0, 0], 3), ellipse])]).plan.obstacles
  expect(areaOf(round) / (9 * Math.PI)).toBeCloseTo(1, 2)
  expect(areaOf(oval) / (8 * Math.PI)).toBeCloseTo(1, 2)
  expect(boundsOf(oval)).toEqual({ minX: 28, minY: 26, maxX: 32, maxY: 34 })
})

test('a spline follows its weights, or passes through its fit points', () => {
  const knots = [0, 0, 0, 1, 1, 1].map((knot) => [40, knot])
  const weights = [1, Math.SQRT1_2, 1].map((weight) => [41, weight])
  const quarter = entity('SPLINE', 'wall', 71, 2, ...knots, ...weights, 10, 5, 20, 0, 10, 5, 20, 5, 10, 0, 20, 5)
  expectOnCircle(drawn([quarter]), [0, 0], 5)
  const fits = pairs(0, 0, 3, 2, 6, 0, 9, 2)
  const fitted = drawn([entity('SPLINE', 'wall', ...fits.map(([x, y]) => [11, x, 21, y]))])
  expect(fitted).toEqual(expect.arrayContaining(fits))
  expect(fitted.length).toBeGreaterThan(8)
})

test('a normal that points down mirrors arcs, circles and polylines, turns an ellipse back, and leaves lines', () => {
  expect(extent([circle('wall', [5, 1], 1, FLIPPED)])).toEqual([-6, 0, -4, 2])
  expect(extent([entity('ARC', 'wall', 10, 5, 20, 0, 40, 1, 50, 0, 51, 90, FLIPPED)])).toEqual([-6, 0, -5, 1])
  expect(extent([[...rectangle('wall', 1, 1, 2, 3), ...FLIPPED]])).toEqual([-2, 1, -1, 3])
  expect(extent([[...line('wall', [1, 1], [2, 3]), ...FLIPPED]])).toEqual([1, 1, 2, 3])
  const quarter = entity('ELLIPSE', 'wall', 10, 5, 20, 0, 11, 2, 21, 0, 40, 0.5, 41, 0, 42, Math.PI / 2, FLIPPED)
  expect(extent([quarter])).toEqual([5, -1, 7, 0])
})

const blocks = {
  Seat: [[1, 1], line('0', [1, 1], [3, 2])],
  Row: [[0, 0], insert('0', 'SEAT', [10, 0], 50, 90)],
}

test('an insert moves, scales, mirrors and turns its block, also within another', () => {
  const placed = (...given) => drawn([insert('wall', ...given)], { blocks })
  expect(placed('Seat', [5, 5])).toEqual(pairs(5, 5, 7, 6))
  expect(placed('Seat', [5, 5], 41, -2, 42, 3)).toEqual(pairs(5, 5, 1, 8))
  expect(placed('Seat', [5, 5], FLIPPED)).toEqual(pairs(-5, 5, -7, 6))
  expect(placed('Row', [0, 0])).toEqual(pairs(10, 0, 9, 2))
  expect(placed('Row', [0, 100], 41, -1)).toEqual(pairs(-10, 100, -9, 102))
  expect(placed('Seat', [0, 0], 70, 2, 44, 5, 50, 90)).toEqual(pairs(0, 0, -1, 2, 0, 5, -1, 7))
})

test('what is on layer 0 in a block takes the layer of its insert, and the rest keeps its own', () => {
  const door = [[0, 0], rectangle('0', 0, 0, 1, 1), line('walls', [0, 0], [0, 9])]
  const { exits, walls } = openFiles([dxfFile([insert('exits', 'door', [0, 0])], { blocks: { door } })]).plan
  expect([exits.length, walls.length]).toEqual([1, 1])
})

test('loose lines are joined, and one that is drawn twice counts once', () => {
  const sides = [line('wall', [4, 0], [4, 3]), line('wall', [0, 0], [4, 0]), line('wall', [0, 3], [4, 3])]
  expect(drawn([...sides, line('wall', [0, 0], [4, 0])])).toEqual(pairs(0, 0, 4, 0, 4, 3, 0, 3))
})

test('text, dimensions, images and paper space are left out, and counted', () => {
  const file = dxfFile([
    line('wall', [0, 0], [9, 0]),
    label('wall', [50, 50], 'Hall'),
    entity('TEXT', 'wall', 10, 60, 20, 60, 1, 'N'),
    entity('DIMENSION', 'wall', 10, 70, 20, 70),
    entity('IMAGE', 'wall', 10, 80, 20, 80),
    [...rectangle('wall', 0, 0, 420, 297), 67, 1],
    insert('wall', 'elsewhere', [0, 0]),
  ])
  expect(openFiles([file]).plan.walls).toEqual([pairs(0, 0, 9, 0)])
  expect(reportOn([readPart(file)])[0]).toContain(
    'Left out 2 texts, 1 dimension, 1 image, 1 paper-space object and 1 empty or external block.',
  )
})

test('blocks that hold themselves, or multiply past the limit, are refused', () => {
  const loop = { a: [[0, 0], insert('0', 'b', [0, 0])], b: [[0, 0], insert('0', 'a', [0, 0])] }
  expect(() => drawn([insert('wall', 'a', [0, 0])], { blocks: loop })).toThrow('the block "a" holds itself')
  expect(() => drawn([insert('wall', 'Seat', [0, 0], 70, 30000, 71, 30000)], { blocks })).toThrow('limit of 500,000')
})
