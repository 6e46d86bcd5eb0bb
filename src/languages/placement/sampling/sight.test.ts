import { describe, expect, test } from 'vitest'
import { passesThrough } from '../../../simulation/testing'
import { answerTo, layoutOf, layoutsOf, positionsIn, ROOM, refusal } from '../testing'

describe('sight', () => {
  // A wall across the room at x = 10, but for 2 m at its north end.
  const screen = [
    [10, 0],
    [10, 8],
  ]
  const plan = { ...ROOM, walls: [...ROOM.walls, screen] }
  const crowd = (specifier) =>
    positionsIn(
      layoutOf(`ego = new Pedestrian at (5, 5)\nfor i in range(150): new Pedestrian ${specifier}`, { plan }),
    ).slice(1)
  const isHidden = ([x, y]) => passesThrough([5, 5], [x, y], screen)

  test('"visible" respects walls, and reaches through the gap', () => {
    const places = crowd('visible')
    expect(places.filter(isHidden)).toEqual([])
    expect(places.filter(([x, y, z]) => x < 0 || x > 20 || y < 0 || y > 10 || z !== 0)).toEqual([])
    expect(places.some(([x]) => x > 10.3)).toBe(true)
  })

  test('"not visible" hides all of a body behind them', () => {
    const rims = crowd('not visible').flatMap(([x, y]) => [
      [x, y + 0.2],
      [x - 0.2, y],
      [x - 0.14, y + 0.14],
    ])
    expect(rims.filter(isHidden)).toHaveLength(450)
    expect(refusal('ego = new Pedestrian at (5, 5)\nnew Pedestrian at (15, 5), visible', { plan })[1]).toContain(
      'not visible',
    )
  })

  test('in space, "visible" fills the view evenly', () => {
    const before =
      'eye = new OrientedPoint at (0, 0, 9), facing (90 deg, 90 deg, 0), with visibleDistance 2, with viewAngles (60 deg, 60 deg)'
    const ways = answerTo('[(new Point visible from eye).position - eye.position for i in range(2000)]', before)
    // It looks straight up, with +y to its right and +x above.
    const widest = (angleOf) => Math.max(...ways.map((way) => Math.abs(angleOf(way))))
    expect([widest(([, y, z]) => Math.atan2(y, z)), widest(([x, y, z]) => Math.atan2(x, Math.hypot(y, z)))]).toEqual(
      Array(2).fill(expect.closeTo(Math.PI / 6, 2)),
    )
    expect(ways.filter((way) => Math.hypot(...way) < 1).length / 2000).toBeCloseTo(1 / 8, 1.4)
  })

  test('"not visible" draws from the container, and needs one', () => {
    const text = 'ego = new Object with visibleDistance 3\nnew Object not visible'
    const places = layoutsOf(`${text}, with regionContainedIn CircularRegion((0, 0), 6)`, 40).map(
      ({ objects }) => objects[1].position,
    )
    expect(places.filter(([x, y]) => Math.hypot(x, y) > 3.5 && Math.hypot(x, y) < 5.5)).toHaveLength(40)
    expect(refusal(text)).toEqual(['not visible', expect.stringContaining('has no end')])
  })

  test.each([
    ['(0, 49)', '', true],
    ['(0, 51)', '', false],
    ['(-5, 5.1)', '', true],
    ['(-5, 4.9)', '', false],
    ['(new Object at (0, 50.4))', '', true],
    ['(new Object at (-5.5, 5))', '', true],
    ['(new Object at (0, -5))', '', false],
    ['(0, 9)', 'new Object at (0, 5)', false],
    ['(0, 9, 2)', 'new Object at (0, 5)', true],
    ['(0, 9)', 'new Object at (0, 5), with occluding False', true],
    ['(0, 9)', 'new Pedestrian at (0, 5)', true],
    ['(new Pedestrian at (0, 9))', 'new Obstacle at (0, 5), on floor', false],
    ['(0, 9)', 'new Obstacle at (0, 5, 3)', true],
    ['(new Object at (0, 9), with width 4)', 'new Object at (0, 5)', true],
  ])('can see %s, past "%s"', (target, between, expected) => {
    expect(answerTo(`ego can see ${target}`, `ego = new Object with viewAngle 90 deg\n${between}`)).toBe(expected)
  })

  test('what is made later hides things too', () => {
    const start = 'ego = new Object\n'
    const end = '\nnew Object at (Range(-9, 9), 5), with width 4, with height 4'
    const offsets = (line) => layoutsOf(start + line + end, 20).map(({ objects }) => Math.abs(objects[2].position[0]))
    expect(Math.max(...offsets('new Object at (0, 9), not visible'))).toBeLessThan(2)
    expect(Math.max(...offsets('a = new Object at (0, 9)\nrequire not ego can see a\na = ego'))).toBeLessThan(2)
    expect(Math.min(...offsets('new Object at (0, 9), visible'))).toBeGreaterThan(1.6)
    expect(Math.min(...offsets('new Object at (0, 9), with requireVisible True'))).toBeGreaterThan(1.6)
  })
})
