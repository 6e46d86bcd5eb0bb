import { range } from 'd3-array'
import { expect, test } from 'vitest'
import { RandomStream } from '../engine/random'
import { pairsAlong, sampleOf } from './sample'
import { criticalT, estimateMean, estimateSlope } from './statistics'

// As printed in tables of Student's t: degrees of freedom, then the two-sided 95% and 99% points.
test.each([
  [1, 12.706, 63.657],
  [2, 4.303, 9.925],
  [3, 3.182, 5.841],
  [4, 2.776, 4.604],
  [9, 2.262, 3.25],
  [19, 2.093, 2.861],
  [30, 2.042, 2.75],
  [120, 1.98, 2.617],
  [99_999, 1.96, 2.576],
])('with %i degrees of freedom, t is %f and %f', (freedom, usual, strict) => {
  expect(criticalT(freedom)).toBeCloseTo(usual, 3)
  expect(criticalT(freedom, 0.99)).toBeCloseTo(strict, 3)
})

test('the mean of 1 to 5 is 3, give or take 2.776 √(2.5 / 5)', () => {
  expect(estimateMean([1, 2, 3, 4, 5])).toEqual({
    count: 5,
    value: 3,
    low: expect.closeTo(1.037, 3),
    high: expect.closeTo(4.963, 3),
  })
})

test('one value has no interval', () => {
  expect(estimateMean([4])).toEqual({ count: 1, value: 4, low: Number.NaN, high: Number.NaN })
})

test('a slope of 6 / 10 with squared residuals of 2.4 is good to 3.182 √(2.4 / 3 / 10)', () => {
  const { value, low, high } = estimateSlope([2, 4, 5, 4, 5].map((y, k) => [k + 1, y]))
  expect([value, low, high]).toEqual([0.6, -0.3, 1.5].map((expected) => expect.closeTo(expected, 3)))
})

test.each([3, 20])('with %i seeds, the paired interval covers a known effect 95% of the time', (seeds) => {
  const [TRIALS, EFFECT] = [4000, 5]
  const design = { kind: 'compare', firstSeed: 1, seeds, axes: [{ name: 'x', values: ['on', 'off'] }] }
  const covering = range(TRIALS).filter((trial) => {
    // Seeds differ far more than arms do, so an interval that did not pair them would cover every time.
    const [ofSeed, ofRun] = ['seed', 'run'].map((purpose) => new RandomStream(trial, purpose))
    const results = range(2 * seeds).map((index) => {
      const time = 100 + 30 * ofSeed.normal(index % seeds) + 2 * ofRun.normal(index) + (index < seeds ? 0 : EFFECT)
      return { index, ending: 'all out', measures: { time } }
    })
    const pairs = pairsAlong(sampleOf(design, results, { key: 'time' }), 0)
    const { low, high } = estimateMean(pairs.map(({ before, after }) => after - before))
    return low <= EFFECT && EFFECT <= high
  })
  // Three standard errors of a share of 95% in 4,000 trials.
  expect(Math.abs(covering.length / TRIALS - 0.95)).toBeLessThan(0.0104)
})
