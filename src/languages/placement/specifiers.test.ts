// Every expected position and orientation here is worked out by hand, from the frames that the comments give.
import { describe, expect, test } from 'vitest'
import { about, layoutOf, layoutsOf, positionsIn, refusal } from './testing'

const H = Math.SQRT1_2
const R3 = Math.sqrt(3)
/** Half of the usual contactTolerance. */
const GAP = 5e-5

// west:   right (0, 1, 0),  ahead (-1, 0, 0),   up (0, 0, 1)
// steep:  right (0, 1, 0),  ahead (-H, 0, H),   up (H, 0, H)
// rolled: right (0, 0, -1), ahead (0, 1, 0),    up (1, 0, 0)
const SETTING = `
class Object(Object):
  allowCollisions: True
class Crate(Object):
  width: 2
  length: 4
  height: 6
west = new OrientedPoint at (10, 20, 0), facing 90 deg
steep = new OrientedPoint at (10, 20, 30), facing (90 deg, 45 deg, 0)
rolled = new OrientedPoint at (10, 20, 30), facing (0, 0, 90 deg)
spot = new Point at (1, 2, 3)
table = new Object at (10, 20, 0), facing 90 deg, with width 3, with length 5, with height 7
ramp = new Object at (10, 20, 30), facing (90 deg, 45 deg, 0), with width 3, with length 5, with height 7
ego = new Object at (10, 20, 0), facing 90 deg
swirl = VectorField("swirl", lambda pos: 90 deg if pos.y > 3.5 else 0)
climb = VectorField("climb", lambda pos: (90 deg, 30 deg, 0))
`

const degrees = (angles) => angles.map((radians) => (radians * 180) / Math.PI)

function placed(lines) {
  const { position, orientation, parentOrientation, properties } = layoutOf(SETTING + lines).objects.at(-1)
  return { position, orientation: degrees(orientation), parent: degrees(parentOrientation), properties }
}

function each(rows) {
  test.each(rows)('%s', (line, position, orientation = [0, 0, 0], parent = undefined) => {
    const expected = {
      position: about(position),
      orientation: about(orientation),
      ...(parent && { parent: about(parent) }),
    }
    expect(placed(line.includes('new') ? line : `new Crate ${line}`)).toMatchObject(expected)
  })
}

describe('with and at', () => {
  each([
    ['at (1, 2, 3)', [1, 2, 3]],
    ['at 1 @ 2', [1, 2, 0]],
    ['at steep', [10, 20, 30]],
    ['with position (4, 5), with yaw 30 deg, with pitch 20 deg, with roll 10 deg', [4, 5, 0], [30, 20, 10]],
    ['with parentOrientation 90 deg, with yaw 30 deg', [0, 0, 0], [120, 0, 0], [90, 0, 0]],
    // Pitched straight up and then turned left about its own up, which points to -y: it looks along -x, right side up.
    ['with parentOrientation (0, 90 deg, 0), with yaw 90 deg', [0, 0, 0], [90, 0, -90]],
  ])

  test('a bare object is a metre each way, stands at (0, 0, 0), and has any property that it is given', () => {
    expect(layoutOf('new Object with colour "red"').objects[0].properties).toMatchObject({
      colour: 'red',
      position: [0, 0, 0],
      width: 1,
      length: 1,
      height: 1,
      contactTolerance: 1e-4,
      baseOffset: [0, 0, -0.5],
      visibleDistance: 50,
      viewAngle: 2 * Math.PI,
      allowCollisions: false,
    })
  })
})

describe('beside a position, as the thing itself faces', () => {
  each([
    ['left of (1, 2, 3)', [0, 2, 3]],
    ['right of (1, 2, 3) by 5', [7, 2, 3]],
    ['ahead of (1, 2, 3)', [1, 4, 3]],
    ['behind spot by 5', [1, -5, 3]],
    ['above (1, 2, 3)', [1, 2, 6]],
    ['below spot by 5', [1, 2, -5]],
    ['left of (1, 2, 3) by 5, facing 90 deg', [1, -4, 3], [90, 0, 0], [0, 0, 0]],
    ['right of spot, facing (0, 0, 90 deg)', [1, 2, 2], [0, 0, 90]],
    ['ahead of spot by 1, facing (90 deg, 45 deg, 0)', [1 - 3 * H, 2, 3 + 3 * H], [90, 45, 0]],
    ['behind (1, 2, 3), facing 30 deg', [2, 2 - R3, 3], [30, 0, 0]],
    ['above spot by 1, facing (90 deg, 45 deg, 0)', [1 + 4 * H, 2, 3 + 4 * H], [90, 45, 0]],
    ['below (1, 2, 3), facing (0, 0, 90 deg)', [-2, 2, 3], [0, 0, 90]],
  ])
})

describe('beside an oriented point, as that faces', () => {
  each([
    ['left of west', [10, 19, 0], [90, 0, 0], [90, 0, 0]],
    ['right of west by 2', [10, 23, 0], [90, 0, 0]],
    ['ahead of west by 2', [6, 20, 0], [90, 0, 0]],
    ['behind west', [12, 20, 0], [90, 0, 0]],
    ['above west by 2', [10, 20, 5], [90, 0, 0]],
    ['below west', [10, 20, -3], [90, 0, 0]],
    ['left of rolled by 2', [10, 20, 33], [0, 0, 90]],
    ['right of rolled', [10, 20, 29], [0, 0, 90]],
    ['ahead of steep', [10 - 2 * H, 20, 30 + 2 * H], [90, 45, 0], [90, 45, 0]],
    ['behind steep by 2', [10 + 4 * H, 20, 30 - 4 * H], [90, 45, 0]],
    ['above steep', [10 + 3 * H, 20, 30 + 3 * H], [90, 45, 0]],
    ['below rolled by 2', [5, 20, 30], [0, 0, 90]],
    ['left of west, facing 10 deg', [10, 19, 0], [10, 0, 0], [90, 0, 0]],
    ['left of west, with parentOrientation 20 deg', [10, 19, 0], [20, 0, 0], [20, 0, 0]],
    ['left of west by (2, 3, 4)', [7, 17, 4], [90, 0, 0]],
  ])
})

describe('beside an object, side to side', () => {
  each([
    ['left of table', [10, 17.5 - GAP, 0], [90, 0, 0], [90, 0, 0]],
    ['left of table by 0', [10, 17.5, 0], [90, 0, 0]],
    ['right of table by 2', [10, 24.5, 0], [90, 0, 0]],
    ['right of table, with contactTolerance 1', [10, 23, 0], [90, 0, 0]],
    ['ahead of table', [5.5 - GAP, 20, 0], [90, 0, 0]],
    ['behind table by 2', [16.5, 20, 0], [90, 0, 0]],
    ['above table', [10, 20, 6.5 + GAP], [90, 0, 0]],
    ['below table by 2', [10, 20, -8.5], [90, 0, 0]],
    ['left of ramp by 1', [10, 16.5, 30], [90, 45, 0]],
    ['right of ramp', [10, 22.5 + GAP, 30], [90, 45, 0]],
    ['ahead of ramp by 1.5', [10 - 6 * H, 20, 30 + 6 * H], [90, 45, 0], [90, 45, 0]],
    ['behind ramp by 0.5', [10 + 5 * H, 20, 30 - 5 * H], [90, 45, 0]],
    ['above ramp by 0.5', [10 + 7 * H, 20, 30 + 7 * H], [90, 45, 0]],
    ['below ramp by 1.5', [10 - 8 * H, 20, 30 - 8 * H], [90, 45, 0]],
  ])

  test('objects that are side by side do not count as overlapping, however they are turned', () => {
    const sides = ['left of', 'right of', 'ahead of', 'behind', 'above', 'below'].map((side) => `new Object ${side} a`)
    expect(layoutOf(['a = new Object facing (1, 0.5, 2)', ...sides].join('\n')).objects).toHaveLength(7)
  })
})

describe('from the ego', () => {
  each([
    ['offset by (1, 2, 3)', [8, 21, 3], [90, 0, 0], [90, 0, 0]],
    ['ego = ramp\nnew Crate offset by (1, 2, 4)', [10 + 2 * H, 21, 30 + 6 * H], [90, 45, 0]],
    ['offset along 180 deg by (1, 2)', [9, 18, 0], [90, 0, 0], [90, 0, 0]],
    ['offset along (0, 90 deg, 0) by (1, 2, 3)', [11, 17, 2], [90, 0, 0]],
    ['offset along climb by (0, 2, 0)', [10 - R3, 20, 1], [90, 0, 0]],
    // The line of sight from the ego to (13, 24) is (0.6, 0.8), and its right is (0.8, -0.6).
    ['beyond (13, 24) by 10', [19, 32, 0], [90, 0, 0], [90, 0, 0]],
    ['beyond (13, 24) by (5, 10, 1)', [23, 29, 1], [90, 0, 0]],
    ['beyond (3, 0) by (1, 2) from (0, 0)', [5, -1, 0], [0, 0, 0], [0, 0, 0]],
    // From spot the line of sight is (0, 0.6, 0.8), and up from that is (0, -0.8, 0.6).
    ['beyond (1, 5, 7) by (1, 10, 5) from spot', [2, 7, 18], [0, 0, 0]],
    ['beyond (10, 25, 30) by 2 from steep', [10, 27, 30], [90, 45, 0], [90, 45, 0]],
    // Four steps of 2 m: two north, to y = 4, and two west.
    ['following swirl from (0, 0) for 8', [-4, 4, 0], [90, 0, 0], [90, 0, 0]],
    // No step is longer than 5 m, so there are six.
    ['following swirl from (0, 0) for 30', [-25, 5, 0], [90, 0, 0]],
    ['following climb for 4', [10 - 2 * R3, 20, 2], [90, 30, 0], [90, 30, 0]],
    [
      'following VectorField("fine", lambda pos: swirl at pos, defaultStepSize=0.4) from (0, 0) for 8',
      [-4.4, 3.6, 0],
      [90, 0, 0],
    ],
  ])
})

describe('on', () => {
  const slab = 'RectangularRegion((0, 0, 2), 0, 50, 50)'
  each([
    ['on (1, 2, 3)', [1, 2, 6]],
    ['on spot, with baseOffset (1, 0, -1)', [0, 2, 4]],
    [`at (1, 2, 30), on ${slab}`, [1, 2, 5 + GAP]],
    [`at (1, 2, -30), on ${slab}, with contactTolerance 1`, [1, 2, 5.5]],
    [`at (1, 2, 12), on ${slab}, with onDirection (1, 0, 1)`, [-9, 2, 5 + GAP]],
    ['at (1, 2, 30), on floor', [1, 2, 3 + GAP]],
    ['at (11, 21, 99), on table', [11, 21, 6.5 + GAP], [0, 0, 0]],
    ['at (1, 2, 30), on BoxRegion((9, 9, 4))', [1, 2, 5 + GAP]],
    ['at (1, 2, -30), on BoxRegion((9, 9, 4))', [1, 2, 1 + GAP]],
    ['at (1, 2, 1), on BoxRegion((9, 9, 4))', [1, 2, 4 + GAP]],
    // The top of this wedge has the normal (0, -1/2, √3/2), and is 1 m out along it. The crate's middle is 3 m more.
    [
      'wedge = new Object facing (0, 30 deg, 0), with width 9, with length 9, with height 2\n' +
        'new Crate at (1, -5, 5 * sqrt(3)), on wedge, with contactTolerance 0',
      [1, -2, 2 * R3],
      [0, 30, 0],
      [0, 30, 0],
    ],
    // The road turns it, though "ahead of" would too.
    ['ahead of west by 2, on PolylineRegion([(0, 26, 1), (12, 14, 1)])', [6, 20, 4 + GAP], [-135, 0, 0], [-135, 0, 0]],
    [
      'at (1, 5, 9), on CircularRegion((0, 0), 9, orientation=swirl), with parentOrientation 10 deg',
      [1, 5, 3 + GAP],
      [10, 0, 0],
    ],
  ])

  test('without a position, the base is anywhere on the region or on the top of the object', () => {
    const places = positionsIn(layoutOf(`${SETTING}for i in range(200): new Crate on table`)).slice(3)
    const spanOf = (axis) => [Math.min, Math.max].map((end) => end(...places.map((place) => place[axis])))
    expect([0, 1].flatMap(spanOf).map((end) => Math.round(2 * end) / 2)).toEqual([7.5, 12.5, 18.5, 21.5])
    expect(spanOf(2)).toEqual(about([6.5 + GAP, 6.5 + GAP]))
    const { position, orientation } = placed('new Crate on RectangularRegion((5, 5, 1), 0, 1, 1, orientation=swirl)')
    expect([position.map(Math.round), orientation]).toEqual([[5, 5, 4], about([90, 0, 0])])
  })

  test('a position that is not over the region cannot be moved onto it', () => {
    expect(refusal(`new Object at (99, 0), on ${slab}`)[1]).toContain('neither over nor under')
  })
})

describe('facing', () => {
  each([
    ['facing 45 deg', [0, 0, 0], [45, 0, 0]],
    ['facing (45 deg, 90 deg, 0)', [0, 0, 0], [45, 90, 0]],
    [
      'facing (10 deg, 20 deg, 30 deg), with parentOrientation (70 deg, -40 deg, 5 deg)',
      [0, 0, 0],
      [10, 20, 30],
      [70, -40, 5],
    ],
    ['facing steep.orientation', [0, 0, 0], [90, 45, 0]],
    ['facing 30 deg relative to west', [0, 0, 0], [120, 0, 0]],
    ['at (0, 3), facing swirl', [0, 3, 0], [0, 0, 0]],
    ['at (0, 4), facing swirl', [0, 4, 0], [90, 0, 0]],
    ['at (0, 4), facing -30 deg relative to swirl', [0, 4, 0], [60, 0, 0]],
    ['ahead of rolled, facing climb', [10, 22, 30], [90, 30, 0], [0, 0, 90]],
    ['at (1, 1), facing toward (0, 2, 9)', [1, 1, 0], [45, 0, 0]],
    ['at (1, 1), facing away from (0, 2, 9)', [1, 1, 0], [-135, 0, 0]],
    ['behind west, facing toward (12, 30)', [12, 20, 0], [0, 0, 0], [90, 0, 0]],
    // Under a parent that lies on its right side, turning left is looking up.
    ['with parentOrientation rolled, facing toward (7, 1, 1)', [0, 0, 0], [0, 45, 90]],
    ['with parentOrientation rolled, facing away from (7, -1, 1)', [0, 0, 0], [0, -45, 90]],
    ['facing directly toward (-1, 1, sqrt(2))', [0, 0, 0], [45, 45, 0]],
    ['facing directly away from (sqrt(3), 0, 1)', [0, 0, 0], [90, -30, 0]],
    ['with parentOrientation 70 deg, facing directly toward (0, 1, 1), with roll 5 deg', [0, 0, 0], [0, 45, 5]],
    ['at (10, 30), apparently facing 90 deg', [10, 30, 0], [90, 0, 0]],
    ['at (15, 25, 8), apparently facing 90 deg', [15, 25, 8], [45, 0, 0]],
    ['at (-4, 0), apparently facing 30 deg from (0, 0)', [-4, 0, 0], [120, 0, 0]],
    ['behind west, apparently facing 30 deg', [12, 20, 0], [-60, 0, 0], [90, 0, 0]],
  ])

  test("yaw, pitch and roll are counted from the parent, and the heading is the plan's", () => {
    const { yaw, pitch, roll, heading } = placed('new Crate ahead of west, facing (120 deg, 10 deg, 0)').properties
    expect(degrees([yaw, pitch, roll, heading])).toEqual(about([30, 10, 0, 120]))
  })
})

describe('in and contained in', () => {
  const many = (line, count = 300) => layoutOf(`${SETTING}for i in range(${count}): ${line}`).objects.slice(3)
  const reach = (objects, measure) => Math.max(...objects.map(({ position }) => Math.abs(measure(position))))

  test('a turned rectangle is filled to its edges, at its height', () => {
    const objects = many('new Object in RectangularRegion((5, 5, 2), 45 deg, 2, 8)')
    expect(reach(objects, ([x, y]) => (x - 5 + y - 5) * H)).toBeCloseTo(0.975, 1)
    expect(reach(objects, ([x, y]) => (y - x) * H)).toBeCloseTo(3.955, 1)
    expect(reach(objects, ([, , z]) => z - 2)).toBe(0)
  })

  test('a tilted box is filled in all three directions', () => {
    const objects = many('new Object in BoxRegion(dimensions=(2, 4, 1), position=(0, 0, 9), rotation=(0, 90 deg, 0))')
    const reaches = [([x]) => x, ([, y]) => y, ([, , z]) => z - 9].map((measure) => reach(objects, measure))
    expect(reaches).toEqual([0.96, 0.46, 1.96].map((half) => expect.closeTo(half, 1)))
  })

  test.each(['in', 'contained in'])('%s turns a thing as the region does at that place', (phrase) => {
    const objects = many(`new Object ${phrase} CircularRegion((0, 3.5), 5, orientation=swirl)`, 30)
    expect(objects.map(({ orientation }) => orientation[0])).toEqual(
      objects.map(({ position }) => about(position[1] > 3.5 ? Math.PI / 2 : 0)),
    )
  })

  test('things on a line are shared among its legs by length, and face along it', () => {
    const objects = many('new Object in PolylineRegion([(0, 0), (3, 0), (3, 1)])', 1000)
    const first = objects.filter(({ position, orientation }) => position[1] === 0 && orientation[0] === -Math.PI / 2)
    const second = objects.filter(({ position, orientation }) => position[0] === 3 && orientation[0] === 0)
    expect([first.length + second.length, first.length / 1000]).toEqual([1000, expect.closeTo(0.75, 1)])
  })

  test('all of a thing is inside what it is contained in', () => {
    // Turned by 90°, the crate is 4 m along x and 2 m along y.
    const flat = many('new Crate contained in RectangularRegion((0, 0), 0, 6, 6), facing 90 deg')
    expect([reach(flat, ([x]) => x), reach(flat, ([, y]) => y)]).toEqual([
      expect.closeTo(0.951, 1),
      expect.closeTo(1.951, 1),
    ])
    const solid = many('new Crate contained in BoxRegion((4, 4.5, 10))')
    expect(reach(solid, ([, , z]) => z)).toBeCloseTo(1.951, 1)
    expect(solid[0].properties.regionContainedIn).toBe('<region>')
  })

  test('a thing does not reach across the notch of a concave region, though all its corners are inside', () => {
    const region = 'PolygonalRegion([(0, 0), (5, 0), (5, 9), (2.6, 9), (2.6, 3), (2.4, 3), (2.4, 9), (0, 9)])'
    const ys = layoutsOf(`new Object contained in ${region}, with width 4`, 100).map(
      ({ objects }) => objects[0].position[1],
    )
    expect(Math.max(...ys)).toBeCloseTo(2.451, 1)
  })
})
