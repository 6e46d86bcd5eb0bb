import { expect, test } from 'vitest'
import { areaOf } from '../../geometry/polygon'
import { box } from '../../geometry/rectangle'
import { BLANK_PLAN } from '../../scenario/scenario'
import { openFiles } from '../open'
import { lineRound } from '../outlines'
import { textFile } from '../testing'
import { Footprints, toWkt, walkableArea } from './walkable-area'

function areaFor(plan, ...places) {
  const footprints = new Footprints()
  for (const place of places) footprints.add(...place)
  return walkableArea({ ...BLANK_PLAN, ...plan }, footprints)
}

const ringAreas = (pieces) => pieces.map((rings) => rings.map(areaOf))

test.each([0, 5_400_000])('a room at %i is its floor and its exit, without its pillar or the ground outside', (far) => {
  const moved = (points) => points.map(([x, y]) => [x + far, y + far])
  const [a, b, c, d] = box(0, 0, 6, 5)
  const plan = {
    walls: [moved([[6, 2], b, a, d, c, [6, 3]])],
    obstacles: [moved(box(3, 2, 4, 3)), moved(box(3.5, 2, 4.5, 3).toReversed())],
    exits: [{ name: 'door', polygon: moved(box(6, 2, 7, 3)) }],
  }
  const area = areaFor(plan, ...moved([[1, 1]]))
  expect(ringAreas(area)).toEqual([[expect.closeTo(5.98 * 4.98 + 1, 1), expect.closeTo(1.502 * 1.002, 6)]])
  const back = openFiles([textFile('floor.wkt', toWkt(area))]).plan
  expect([back.walls.length, back.obstacles.length]).toEqual([1, 1])
})

test('of separate rooms, only those with people are walkable', () => {
  const walls = [0, 5, 10].map((x) => lineRound(box(x, 0, x + 2.02, 2.02)))
  const area = areaFor({ walls }, [1, 1], [11, 1])
  expect(ringAreas(area)).toEqual([[expect.closeTo(4, 6)], [expect.closeTo(4, 6)]])
  expect(toWkt(area)).toMatch(/^MULTIPOLYGON \(\(\([^()]+\)\), \(\([^()]+\)\)\)$/)
})

test('where obstacles touch at a corner, no ring passes through a point twice', () => {
  const obstacles = [box(0, 0, 1, 1), box(1, 1, 2, 2), box(2, 0, 3, 1), box(4, 3, 5, 4)]
  const corners = areaFor({ obstacles }, [3.5, 2]).flat(2).map(String)
  expect([corners.length > 8, new Set(corners).size]).toEqual([true, corners.length])
})

test('with no plan and no people there is still a polygon', () => {
  expect(toWkt(areaFor({}))).toMatch(/^POLYGON \(\(([-\d.]+ [-\d.]+), .*, \1\)\)$/)
})
