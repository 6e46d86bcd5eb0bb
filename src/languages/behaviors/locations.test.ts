import fc from 'fast-check'
import { expect, test } from 'vitest'
import { applyEdits } from '../text'
import { behaviors } from '.'
import { locations } from './locations'

const TEXT = `Types: a .

Location: // the aisle
  Name: Aisle
  Dimensions:
    Center: { 15.0,1.70, 2 } // middle
    Lengths: {30 /* long */, 0.3 m} // thin
.

Selector: Type: a Select: 1 .
`
const AISLE = { center: [15, 1.7], lengths: [30, 0.3], rotation: 0 }
const reshaped = (text, change) => applyEdits(text, locations.reshape(text, 'aisle', { ...AISLE, ...change }))

test('moving rewrites only the number that changed', () => {
  expect(reshaped(TEXT, { center: [15, -2.25] })).toBe(TEXT.replace('1.70', '-2.25'))
  expect(reshaped(TEXT, {})).toBe(TEXT)
})

test('resizing keeps comments and units', () => {
  expect(reshaped(TEXT, { lengths: [12, 0.1 + 0.7] })).toBe(TEXT.replace('30 ', '12 ').replace('0.3 m', '0.8 m'))
})

test('turning adds a Rotation in the layout of its neighbours', () => {
  expect(reshaped(TEXT, { rotation: 30 })).toBe(TEXT.replace('// thin', '// thin\n    Rotation: 30'))
  const line = 'Location: Name: aisle Center: {15} Lengths: {30, 0.3}.'
  expect(reshaped(line, { rotation: 30 })).toBe(
    'Location: Name: aisle Center: {15, 1.7} Lengths: {30, 0.3} Rotation: 30.',
  )
})

test('removing leaves the rest as it was', () => {
  expect(applyEdits(TEXT, locations.remove(TEXT, 'aisle'))).toBe('Types: a .\n\nSelector: Type: a Select: 1 .\n')
})

test('a rectangle can be moved while another declaration has an error', () => {
  expect(locations.list(`${TEXT}Action (a): Response: % .`)[0].rectangle).toEqual(AISLE)
})

test('a location with a range or a faulty number has no rectangle to drag', () => {
  expect(locations.list(TEXT.replace('15.0', '10-20'))[0].rectangle).toBeUndefined()
  expect(locations.list(TEXT.replace('30 ', ''))[0].rectangle).toBeUndefined()
})

test('any rectangle that is drawn or reshaped reads back the same, and removing it restores the text', () => {
  const number = (min) => fc.integer({ min, max: 1e7 }).map((n) => n / 1000)
  const rectangle = fc.record({
    center: fc.tuple(number(-1e7), number(-1e7)),
    lengths: fc.tuple(number(1), number(1)),
    rotation: fc.integer({ min: 0, max: 359 }),
  })
  const property = fc.property(
    fc.constantFrom(TEXT, behaviors.starter),
    rectangle,
    rectangle,
    (text, first, second) => {
      const drawn = applyEdits(text, locations.add(text, 'new', first))
      const moved = applyEdits(drawn, locations.reshape(drawn, 'new', second))
      expect([drawn, moved].map((version) => locations.list(version).at(-1).rectangle)).toEqual([first, second])
      expect(behaviors.check(moved, { locations: [], hasPlan: true })).toEqual([])
      expect(applyEdits(moved, locations.remove(moved, 'new'))).toBe(text)
    },
  )
  fc.assert(property, { seed: 1 })
})
