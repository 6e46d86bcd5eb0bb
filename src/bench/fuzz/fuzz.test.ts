import { expect, test } from 'vitest'
import { LANGUAGES, loadLanguage } from '../../languages'
import { requireClear } from './services'
import { inputOf, TARGETS, tryCase } from './targets'

await Promise.all(LANGUAGES.map(loadLanguage))

test.each(Object.keys(TARGETS))(
  'the fuzzer gets past the checks of %s with some input, and finds no fault',
  (target) => {
    const numbers = Array.from({ length: 60 }, (_, number) => number)
    expect(numbers.some((number) => tryCase({ seed: 1, target, number }))).toBe(true)
  },
)

test('a case follows from its seed and number', () => {
  const [first, again, other] = [1, 1, 2].map((seed) => inputOf({ seed, target: 'dxf', number: 5 }))
  expect(again).toEqual(first)
  expect(other).not.toEqual(first)
})

test('a message that shows a missing value is a fault', () => {
  expect(() => requireClear('There is no type called undefined.', 'Types: .')).toThrow('unclear')
})
