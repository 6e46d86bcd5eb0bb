import { expect, test } from 'vitest'
import { Pace } from './pace'

test('the pace is that of the latest stretch, and going back does not count as one', () => {
  const pace = new Pace()
  expect(pace.at(0, 0)).toBeUndefined()
  expect(pace.at(10, 0.5)).toBe(20)
  expect(pace.at(10.5, 0.51)).toBe(20)
  expect(pace.at(12, 1.5)).toBe(2)
  expect(pace.at(4, 0.25)).toBe(2)
  expect(pace.at(9, 0.75)).toBe(10)
})
