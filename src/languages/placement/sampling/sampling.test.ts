import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { openFiles } from '../../../formats/open'
import { dataFile, lacksData, QUICK } from '../../../formats/testing'
import { contains } from '../../../geometry/polygon'
import { box } from '../../../geometry/rectangle'
import { distanceSquaredToSegment } from '../../../geometry/segment'
import { solidSegments } from '../../../scenario/plan'
import { answerTo, layoutOf, layoutsOf, mean, positionsIn, ROOM, refusal, runOf } from '../testing'

const pointsIn = (region, count, options) =>
  answerTo(`[(new Point in ${region}).position for i in range(${count})]`, '', options)
const leastGap = (places) =>
  Math.sqrt(
    places.reduce(
      (least, [x, y], k) => places.slice(0, k).reduce((m, [u, v]) => Math.min(m, (x - u) ** 2 + (y - v) ** 2), least),
      Infinity,
    ),
  )

/** Pearson's statistic for points in cells whose shares of the whole are known. */
function chiSquared(points, cellOf, shares) {
  const counts = shares.map(() => 0)
  for (const point of points) counts[cellOf(point)]++
  expect(counts).toHaveLength(shares.length)
  return counts.reduce(
    (total, count, k) => total + (count - shares[k] * points.length) ** 2 / (shares[k] * points.length),
    0,
  )
}

describe('"in" is uniform', () => {
  test('over a concave region with slanting sides', () => {
    // A 4 m square less the triangle (0, 4), (2, 2), (4, 4). Of its square metres, ten are whole and four are halves.
    const points = pointsIn('PolygonalRegion([(0, 0), (4, 0), (4, 4), (2, 2), (0, 4)])', 12_000)
    expect(points.filter(([x, y]) => y > 2 + Math.abs(x - 2))).toEqual([])
    const cells = [0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 9, 10, 12, 15]
    const shares = cells.map((_, k) => (k < 10 ? 1 / 12 : 1 / 24))
    // With 13 degrees of freedom, 99% of uniform samples stay under 27.7.
    expect(chiSquared(points, ([x, y]) => cells.indexOf(Math.floor(x) + 4 * Math.floor(y)), shares)).toBeLessThan(27.7)
    // Within the half cells too: the middle of the triangle (0, 3), (1, 3), (0, 4) is a third of the way in.
    const tip = points.filter(([x, y]) => x < 1 && y > 3)
    expect([0, 1].map((axis) => mean(tip.map((point) => point[axis])))).toEqual(
      [1 / 3, 10 / 3].map((at) => expect.closeTo(at, 1.2)),
    )
  })

  test('over a circle, and over a location whose pieces overlap', () => {
    const ring = ([x, y]) => Math.floor(x * x + y * y)
    expect(chiSquared(pointsIn('CircularRegion((0, 0), 2)', 4000), ring, Array(4).fill(1 / 4))).toBeLessThan(11.3)
    const plan = { areas: [{ name: 'hall', polygons: [box(0, 0, 3, 1), box(1, 0, 4, 1)] }] }
    expect(
      chiSquared(pointsIn('location("hall")', 4000, { plan }), ([x]) => Math.floor(x), Array(4).fill(1 / 4)),
    ).toBeLessThan(11.3)
  })

  test('and stays inside any polygon', () => {
    const radii = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 4, maxLength: 30 })
    const property = fc.property(radii, (all) => {
      const corners = all.map((radius, k) =>
        [Math.cos, Math.sin].map((f) => Math.round(1e3 * radius * f((2 * Math.PI * k) / all.length))),
      )
      const points = pointsIn(`PolygonalRegion(${JSON.stringify(corners)})`, 30)
      expect(points.filter(([x, y]) => !contains(corners, x, y))).toEqual([])
    })
    fc.assert(property, { ...QUICK, numRuns: 50 })
  })
})

test.each([
  ['Range(2, 8)', 5, Math.sqrt(3)],
  ['DiscreteRange(1, 6)', 3.5, Math.sqrt(35 / 12)],
  ['Normal(5, 2)', 5, 2],
  // Half of a normal distribution has the mean √(2/π) and the variance 1 - 2/π.
  ['TruncatedNormal(0, 1, 0, 99)', 0.798, 0.603],
  // Far out, the tail is nearly exponential, with a mean of 1/20.
  ['TruncatedNormal(0, 1, 20, 30)', 20.05, 0.05],
  ['Uniform(0, 1, 5)', 2, Math.sqrt(14 / 3)],
  ['Uniform(*[0, 1], 5)', 2, Math.sqrt(14 / 3)],
  ['Options([(0, 9), (4, 1)]).x', 2, 2],
  ['Discrete({0: 3, 4: 1})', 1, Math.sqrt(3)],
])('%s has the mean %d', (distribution, middle, spread) => {
  const values = answerTo(`[${distribution} for i in range(4000)]`)
  expect(Math.abs(mean(values) - middle)).toBeLessThan(spread / 16)
  expect(Math.sqrt(mean(values.map((value) => (value - middle) ** 2))) / spread).toBeCloseTo(1, 1)
})

describe('seeds', () => {
  const crowd = 'for i in range(30): new Pedestrian in floor'
  const placesOf = (text, seed) => positionsIn(layoutOf(text, { plan: ROOM, seed }))

  test('each has its own layout, and always the same', () => {
    expect(placesOf(crowd, 7)).toEqual(placesOf(crowd, 7))
    expect(placesOf(crowd, 8)[0]).not.toEqual(placesOf(crowd, 7)[0])
  })

  test('asking for more people, or adding a thing, leaves the others where they were', () => {
    expect(placesOf(crowd.replace('30', '40')).slice(0, 30)).toEqual(placesOf(crowd))
    const clear = placesOf(crowd).filter(([x, y]) => Math.abs(x - 10) > 2.7 || Math.abs(y - 5) > 2.7)
    expect(clear.length).toBeLessThan(30)
    const after = placesOf(`new Obstacle at (10, Range(4.99, 5.01)), with width 5, with length 5\n${crowd}`)
    expect(after).toEqual(expect.arrayContaining(clear))
  })
})

describe('trying again does not bend the distribution', () => {
  const meanOf = (text, pick) => mean(layoutsOf(text, 600).map(pick))
  const line = 'line = PolylineRegion([(0, 0), (1, 0)])\n'
  const within = (value, tolerance) => ({ asymmetricMatch: (actual) => Math.abs(actual - value) < tolerance })

  // The smaller of two even draws has the mean 1/3. Drawing only the second again would leave the first at 1/2.
  test.each([
    ['a = new Object in line, with allowCollisions True\nb = new Pedestrian in line\nrequire a.x < b.x'],
    [
      'a = new Object in line, with allowCollisions True\nfor i in range(1):\n  b = new Pedestrian in line\n  require a.x < b.x',
    ],
    [
      'a = new Object in line, with allowCollisions True\nb = new Pedestrian in line\nrequire a.x < b.x\nfor i in range(14): new Pedestrian in CircularRegion((0, 9), 3)',
    ],
  ])('%s', (text) => {
    expect(meanOf(line + text, ({ objects }) => objects[0].position[0])).toEqual(within(1 / 3, 0.035))
  })

  test('two people on a short line push each other to its ends', () => {
    // With 0.4 m between them, the first has the density max(0, 0.6 - x) + max(0, x - 0.4), and is within 0.1 m of an
    // end with the chance 0.11 / 0.36. If only the second were drawn again it would be 0.2.
    const isAtEnd = ({ objects }) => Number(Math.abs(objects[0].position[0] - 0.5) > 0.4)
    expect(meanOf(`${line}for i in range(2): new Pedestrian in line`, isAtEnd)).toEqual(within(0.306, 0.05))
  })

  test('in a crowd, the number of people keeps its distribution, though more people collide more', () => {
    const text = 'for i in range(Uniform(15, 35)): new Pedestrian in RectangularRegion((0, 0), 0, 5, 5)'
    expect(mean(layoutsOf(text, 100).map(({ objects }) => objects.length))).toEqual(within(25, 3))
  })
})

describe('crowds', () => {
  test('each person meets their own requirement, where starting afresh would never end', () => {
    const text = `
pillar = new Obstacle in floor
for i in range(200):
  x = Range(0, 20)
  p = new Pedestrian at (x, Range(0, 10)), with speed Range(1, 2)
  require p.y > 3
  require distance from p to pillar > 3`
    const [pillar, ...people] = positionsIn(layoutOf(text, { plan: ROOM }))
    expect(people.filter(([x, y]) => y > 3 && Math.hypot(x - pillar[0], y - pillar[1]) > 3)).toHaveLength(200)
    expect(leastGap(people)).toBeGreaterThanOrEqual(0.4 - 1e-7)
  })

  test('they keep clear of what has a fixed place, even if that is written after them', () => {
    const [crowd, stage] = [
      'for i in range(300): new Pedestrian in floor',
      'new Obstacle at (3, 5), with width 4, with length 8',
    ]
    const [before, after] = [`${stage}\n${crowd}`, `${crowd}\n${stage}`].map((text) =>
      positionsIn(layoutOf(text, { plan: ROOM })),
    )
    expect(after.slice(0, 300)).toEqual(before.slice(1))
    expect(after.filter(([x, y]) => Math.abs(x - 3) < 2.1 && Math.abs(y - 5) < 4.1)).toEqual([[3, 5, 0]])
  })

  test.skipIf(lacksData)('1,000 in the museum touch neither a wall nor each other, and all can get out', () => {
    const { plan } = openFiles([dataFile('vipra/museum.dxf')])
    const text = 'for i in range(1000): new Pedestrian in floor'
    const places = positionsIn(layoutOf(text, { plan }))
    const walls = solidSegments(plan)
    const isClear = ([x, y]) =>
      walls.every(([a, b]) => distanceSquaredToSegment(x, y, ...a, ...b) > 0.04) &&
      !plan.obstacles.some((o) => contains(o, x, y))
    expect(places.filter(isClear)).toHaveLength(1000)
    expect(leastGap(places)).toBeGreaterThan(0.4)
    // Nobody is in the closed courtyard, or outside the north wall; and the long west gallery has its share.
    const count = (area) => places.filter(([x, y]) => contains(box(...area), x, y)).length
    expect([count([21, 30, 42, 52]), count([22, 67, 48, 72])]).toEqual([0, 0])
    expect(count([7, 24, 19, 71])).toBeGreaterThan(200)
    expect(runOf(text, { plan: { ...plan, spawns: [] } }).warnings.join()).not.toContain('no way')
  })
})

describe('objects do not overlap', () => {
  test.each([
    ['at (0.9, 0)', false],
    ['at (1, 0)', true],
    ['at (0.9, 0), with allowCollisions True', true],
    ['at (0, 0, 1.01)', true],
    // Turned by 45°, a corner reaches 0.707 m from the middle.
    ['at (1.2, 0), facing 45 deg', false],
    ['at (1.21, 0), facing 45 deg', true],
    ['at (1, 1), facing 45 deg', true],
    ['at (0, 1, 1), facing (0, 45 deg, 0)', true],
    ['at (0, 0.85, 0.85), facing (0, 45 deg, 0)', false],
    ['at (0.86, 0.86), with shape CylinderShape()', true],
    ['at (0.85, 0.85), with shape CylinderShape()', false],
    ['at (0, 0.86, 0.86), with shape CylinderShape(), facing (0, 0, 90 deg)', true],
    ['at (0, 0.85, 0.85), with shape CylinderShape(), facing (0, 0, 90 deg)', false],
  ])('a second box %s', (specifiers, fits) => {
    const expected = [`new Object ${specifiers}`, expect.stringContaining('it overlaps the Object of line 1')]
    expect(refusal(`new Object\nnew Object ${specifiers}`)).toEqual(fits ? undefined : expected)
  })

  test('a workspace holds every object, those made before it too', () => {
    const text =
      'new Object at (Range(-9, 9), 0)\nworkspace = Workspace(RectangularRegion((0, 0), 0, 4, 9))\nnew Object at (Range(-9, 9), 3)'
    const xs = layoutsOf(text, 40)
      .flatMap(positionsIn)
      .map(([x]) => Math.abs(x))
    expect(Math.max(...xs)).toBeCloseTo(1.451, 1)
  })
})

describe('giving up names the requirement', () => {
  test.each([
    ['x = 3\nrequire x > 4', 'require x > 4', 'is never met'],
    [
      'x = Range(0, 1)\ny = Range(0, 1)\nrequire x < y - 0.5\nrequire x + y > 3',
      'require x + y > 3',
      '"require x + y > 3"',
    ],
    ['x = Range(0, 1)\ny = Range(0, 1)\nrequire x > 2\nrequire x < y', 'require x > 2', 'failed most'],
    ['for i in range(50):\n  p = new Pedestrian in floor\nrequire p.x > 99', 'require p.x > 99', 'failed most'],
    [
      'for i in range(500): new Pedestrian in CircularRegion((5, 5), 2)',
      'new Pedestrian in CircularRegion((5, 5), 2)',
      'overlaps another of this line',
    ],
    [
      'new Obstacle contained in floor, with length 11',
      'new Obstacle contained in floor, with length 11',
      'does not fit inside its region',
    ],
    ['new Pedestrian at (0.1, 5)', 'new Pedestrian at (0.1, 5)', 'touches a wall'],
    ['for i in range(999999):\n  for j in range(999999): x = 1', 'for i in range(999999):', 'takes too long'],
    ['f = lambda x: f(x)\ny = f(1)', 'f(x)', 'more than 100 deep'],
  ])('%s', (text, words, message) => {
    expect(refusal(text, { plan: ROOM })).toEqual([words, expect.stringContaining(message)])
  })

  test('a fault that follows a failed requirement is no fault', () => {
    expect(
      layoutsOf('x = Uniform(0, 2)\nrequire x > 0\nrequire 1 / x < 9\nparam y = 1 / x', 9).map(
        ({ params }) => params.y,
      ),
    ).toEqual(Array(9).fill(0.5))
  })
})
