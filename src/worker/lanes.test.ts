import { expect, test } from 'vitest'
import { firstOccurrences, laneOf } from './lanes'

/** A phenomenon that has been looked for until 1,000 s. */
const withIntervals = (intervals) => ({
  until: () => 1000,
  forEach(visit) {
    for (const [id, [start, end]] of intervals.entries()) visit({ id, label: `x(${id})` }, start, end)
  },
})

test('intervals that overlap lie in different rows, and an open one counts as far as it has got', () => {
  const { bars, rows, count, total, longest } = laneOf(
    withIntervals([
      [20, 30],
      [0, 10],
      [5, 25],
      [900, Infinity],
    ]),
  )
  expect(bars.map(({ instance, row }) => [instance, row])).toEqual([
    [1, 0],
    [2, 1],
    [0, 0],
    [3, 0],
  ])
  expect({ rows, count, total, longest }).toEqual({ rows: 2, count: 4, total: 140, longest: 100 })
})

test('of very many intervals a lane draws a few, the longest among them, and the list has the first in either order', () => {
  const many = withIntervals(
    Array.from({ length: 5000 }, (_, k) => [(4999 - k) / 8, (4999 - k) / 8 + (k === 77 ? 9 : 1)]),
  )
  const { bars, count } = laneOf(many)
  expect([count, bars.length <= 241, bars.some(({ instance }) => instance === 77)]).toEqual([5000, true, true])
  expect(firstOccurrences(many, 'earliest', 3).map(({ instance }) => instance)).toEqual([4999, 4998, 4997])
  expect(firstOccurrences(many, 'longest', 3)[0].instance).toBe(77)
})
