import fc from 'fast-check'
import { expect, test } from 'vitest'
import { pairs } from './dxf/testing'
import { openFiles } from './open'
import { QUICK, textFile } from './testing'

const planOf = (text) => openFiles([textFile('floor.wkt', text)]).plan
const square = (from, to) => `(${from} ${from}, ${to} ${from}, ${to} ${to}, ${from} ${to}, ${from} ${from})`

test('an outline becomes a wall and a hole an obstacle, however they are written', () => {
  const side = fc.integer({ min: -90_000, max: 90_000 }).map((millimetres) => millimetres / 1000)
  const forms = [
    'POLYGON (%)',
    'polygon(%)',
    'SRID=25832;MultiPolygon ((%))',
    'GEOMETRYCOLLECTION (POLYGON EMPTY, POLYGON (%))',
  ]
  fc.assert(
    fc.property(side, fc.constantFrom(...forms), fc.constantFrom(' ', '\n', '\t '), (at, form, space) => {
      const rings = `${square(-100, '1e2')},${square(at, 95)}`.replaceAll(' ', space)
      expect(planOf(form.replace('%', rings))).toMatchObject({
        walls: [pairs(-100, -100, 100, -100, 100, 100, -100, 100, -100, -100)],
        obstacles: [pairs(at, at, 95, at, 95, 95, at, 95)],
      })
    }),
    QUICK,
  )
})

test('heights are ignored, and an island in a hole stays walkable', () => {
  expect(planOf('POLYGON Z ((0 0 3, 4 0 3, 0 4 3, 0 0 3))').walls).toEqual([pairs(0, 0, 4, 0, 0, 4, 0, 0)])
  const { walls, obstacles } = planOf(`MULTIPOLYGON ((${square(0, 9)}, ${square(2, 7)}), (${square(3, 6)}))`)
  expect([walls.length, obstacles.length]).toEqual([3, 0])
})

test.each([
  ['POLYGON ((0 0, 4 0,\n 4 four, 0 0))', 'floor.wkt:2:4: a number for y should come here, not "four"'],
  ['POLYGON ((0 0, 4 0 4 4, 0 4, 0 0))', 'floor.wkt:1:22: a comma or a closing bracket should come here'],
  ['POLYGON ((0 0, 4 0, 4 4', 'the file stops in the middle'],
  ['LINESTRING (0 0, 4 4)', 'POLYGON or MULTIPOLYGON should come here, not "LINESTRING"'],
  ['POLYGON EMPTY', 'holds no polygon with an area'],
])('%j is refused with a message that says where', (text, message) => {
  expect(() => planOf(text)).toThrow(message)
})
