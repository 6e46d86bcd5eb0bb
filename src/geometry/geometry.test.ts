import fc from 'fast-check'
import { expect, test } from 'vitest'
import { passesThrough } from '../simulation/testing'
import { areaOf, contains } from './polygon'
import { atan2, cosDegrees, exp, log, power, quickExp, sinDegrees } from './portable-math'
import { fromLocal, outlineOf, toLocal } from './rectangle'
import { distanceSquaredToSegment, timeOfImpact } from './segment'
import { WallIndex } from './wall-index'

const SEEDED = { seed: 1, numRuns: 300 }
// Evenly spread and never round, so that no two things touch exactly.
const number = fc.noBias(fc.integer({ min: -1e7, max: 1e7 })).map((n) => n / 1e6 + 1e-7 * Math.PI)
const point = fc.tuple(number, number)
const walls = fc.array(
  fc.tuple(point, point).map(([a, d]) => [a, [a[0] + d[0] / 3, a[1] + d[1] / 3]]),
  { maxLength: 40, size: 'max' },
)
const gap = (p, [a, b]) => Math.sqrt(distanceSquaredToSegment(...p, ...a, ...b))
const along = (p, q, t) => [p[0] + (q[0] - p[0]) * t, p[1] + (q[1] - p[1]) * t]

test('the portable functions agree with the built-in ones', () => {
  const property = fc.property(number, number, (x, y) => {
    expect(atan2(y, x)).toBeCloseTo(Math.atan2(y, x), 14)
    expect(exp(20 * x) / Math.exp(20 * x)).toBeCloseTo(1, 12)
    expect(power(Math.abs(x), y) / Math.abs(x) ** y).toBeCloseTo(1, 12)
    expect(sinDegrees(100 * x)).toBeCloseTo(Math.sin((100 * x * Math.PI) / 180), 12)
    expect(cosDegrees(100 * x)).toBeCloseTo(Math.cos((100 * x * Math.PI) / 180), 12)
    expect(log(Math.exp(3 * x))).toBeCloseTo(3 * x, 12)
    expect(Math.abs(quickExp(0.6 * x) / Math.exp(0.6 * x) - 1)).toBeLessThan(2e-4)
  })
  fc.assert(property, SEEDED)
  expect([sinDegrees(90), cosDegrees(90), sinDegrees(-90), cosDegrees(720)]).toEqual([1, 0, -1, 1])
  expect([atan2(0, 0), atan2(2, 0), atan2(0, -2)]).toEqual([0, Math.PI / 2, Math.PI])
  expect([power(-3, 3), power(2, -2), power(0, 0.5), power(-1, 0.5)]).toEqual([-27, 0.25, 0, Number.NaN])
})

test('distance to a segment is to its side or to its end', () => {
  expect([
    gap(
      [1, 3],
      [
        [0, 0],
        [2, 0],
      ],
    ),
    gap(
      [5, 4],
      [
        [0, 0],
        [2, 0],
      ],
    ),
    gap(
      [3, 4],
      [
        [0, 0],
        [0, 0],
      ],
    ),
  ]).toEqual([3, 5, 5])
})

test('a turned rectangle keeps its area and holds the points within its lengths', () => {
  const property = fc.property(point, number, point, (center, angle, local) => {
    const rectangle = { center, lengths: [12, 7], rotation: 40 * angle }
    const placed = fromLocal(rectangle, local)
    expect(areaOf(outlineOf(rectangle))).toBeCloseTo(84, 9)
    expect(contains(outlineOf(rectangle), ...placed)).toBe(Math.abs(local[0]) < 6 && Math.abs(local[1]) < 3.5)
    expect(toLocal(rectangle, placed)).toEqual(local.map((value) => expect.closeTo(value, 9)))
  })
  fc.assert(property, SEEDED)
})

test('the wall index finds what trying every wall finds', () => {
  const property = fc.property(walls, point, point, (all, p, q) => {
    const index = new WallIndex(all)
    expect(index.near(...p, 2)).toBe(all.filter((wall) => gap(p, wall) < 2).length)
    expect(index.isClear(...p, ...q, 0)).toBe(!all.some((wall) => passesThrough(p, q, wall)))
    if (all.some((wall) => Math.min(gap(p, wall), gap(q, wall)) < 0.5)) return
    const nearest = Math.min(
      ...all.flatMap((wall) => Array.from({ length: 1001 }, (_, k) => gap(along(p, q, k / 1000), wall))),
    )
    if (Math.abs(nearest - 0.5) > 0.02) expect(index.isClear(...p, ...q, 0.5)).toBe(nearest > 0.5)
  })
  fc.assert(property, SEEDED)
})

test('a moving disc stops exactly where it first touches a wall', () => {
  const property = fc.property(point, point, point, point, (p, q, a, b) => {
    fc.pre(gap(p, [a, b]) > 1)
    const time = timeOfImpact(...p, q[0] - p[0], q[1] - p[1], 1, ...a, ...b)
    for (let k = 0; k <= 100; k++)
      expect(gap(along(p, q, (Math.min(1, time) * k) / 100), [a, b])).toBeGreaterThan(1 - 1e-9)
    if (time <= 1) expect(gap(along(p, q, time), [a, b])).toBeCloseTo(1, 8)
  })
  fc.assert(property, SEEDED)
})
