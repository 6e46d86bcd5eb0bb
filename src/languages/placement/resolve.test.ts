import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { QUICK } from '../../formats/testing'
import { applyEdits } from '../text'
import { placement } from '.'
import { about, layoutOf, marks, refusal } from './testing'

const marked = (text) => marks(text).map(([words]) => words)
const ROAD = 'road = PolylineRegion([(0, -50), (0, 50)])\n'
const SQUARE = 'square = RectangularRegion((0, 0), 0, 90, 90)\n'

describe('step 1: ambiguity is marked on the specifiers concerned', () => {
  test.each([
    ['new Object at (1, 2), with width 3, left of (3, 4)', ['at (1, 2)', 'left of (3, 4)'], 'position'],
    ['new Object with width 1, with width 2', ['with width 1', 'with width 2'], 'width'],
    ['new Object facing 0, facing toward (1, 1)', ['facing 0', 'facing toward (1, 1)'], 'yaw'],
    [
      'new Object facing directly toward (1, 1), with pitch 1',
      ['facing directly toward (1, 1)', 'with pitch 1'],
      'pitch',
    ],
    [
      'new Object contained in floor, with regionContainedIn floor',
      ['contained in floor', 'with regionContainedIn floor'],
      'regionContainedIn',
    ],
    ['new Object on floor, on floor', ['on floor', 'on floor'], 'position'],
    [
      'ego = new Object\nnew Object at (3, 3), visible, not visible from ego',
      ['visible', 'not visible from ego'],
      'position',
    ],
  ])('%s', (text, places, property) => {
    expect(marks(text)).toEqual(places.map((words) => [words, expect.stringContaining(`The ${property} is ambiguous`)]))
  })

  test('no property is modified twice', () => {
    expect(marks(`${SQUARE}new Object at (0, 0), on floor, on square`)).toEqual(
      ['on floor', 'on square'].map((words) => [words, expect.stringContaining('cannot be modified twice')]),
    )
  })

  test('either specifier can be removed by its fix', () => {
    const text = 'new Object at (1, 2), left of (3, 4), with width 3'
    const mended = placement.check(text, { locations: [], hasPlan: true }).map(({ fix }) => applyEdits(text, fix.edits))
    expect(mended).toEqual(['new Object left of (3, 4), with width 3', 'new Object at (1, 2), with width 3'])
  })

  test('a single point cannot be projected onto', () => {
    expect(marks('new Object at (0, 0), on (1, 1)')).toEqual([['on (1, 1)', expect.stringContaining('single point')]])
  })
})

describe('steps 2 and 3: priorities and defaults', () => {
  test('a specifier beats the class, and a class beats its base', () => {
    const text = `
class Desk:
  width: 2
  length: self.width / 4
  height: 0.7
class Counter(Desk):
  width: 6
new Desk
new Counter at (0, 9)
new Counter at (0, 19), with width 8, with height 1`
    const sizes = layoutOf(text).objects.map(({ properties: { width, length, height } }) => [width, length, height])
    expect(sizes).toEqual([
      [2, 0.5, 0.7],
      [6, 1.5, 0.7],
      [8, 2, 1],
    ])
  })

  test('a default is drawn anew for each thing, and is there before the specifier that needs it', () => {
    const { objects } = layoutOf('class Box:\n  width: Range(1, 3)\nfor y in [0, 5]: new Box left of (0, y)')
    expect(objects[0].properties.width).not.toBe(objects[1].properties.width)
    expect(objects.map(({ position }) => position[0])).toEqual(objects.map(({ properties }) => -properties.width / 2))
  })

  test('what needs the position sees it after it is modified', () => {
    const text =
      'class Lamp:\n  level: self.position.z\nnew Lamp at (0, 0, 9), on floor, facing directly toward (0, 1, 1.50005)'
    const [{ properties, orientation }] = layoutOf(text).objects
    expect([properties.level, orientation[1]]).toEqual(about([0.50005, Math.PI / 4]))
  })

  test('"visible" gives way to any other position, and is then only a requirement', () => {
    expect(layoutOf('ego = new Object\nnew Object visible, at (0, 9)').objects[1].position).toEqual([0, 9, 0])
    expect(refusal('ego = new Object\nnew Object visible, at (0, 99)')[1]).toContain('it is not visible')
  })

  test.each([
    ['class Box:\n  width: self.size\nnew Box', 'width: self.size', 'The property size is missing'],
    ['class Box:\n  width: self.lenght\nnew Box', 'width: self.lenght', 'Did you mean length?'],
    ['new Point left of (0, 0)', 'left of (0, 0)', 'The property orientation is missing'],
    ['new Point facing 1', 'facing 1', 'The property parentOrientation is missing'],
    ['a = new Object\nnew Object at (a.wdth, 5)', 'wdth', 'Did you mean width?'],
    ['new Object with heading 1', 'heading', 'cannot be set'],
    ['class Box:\n  orientation: 1', 'orientation', 'cannot be set'],
  ])('%s', (text, words, message) => {
    expect(marks(text)).toEqual([[words, expect.stringContaining(message)]])
  })

  test('a property that a default needs may come from a specifier', () => {
    expect(layoutOf('class Box:\n  width: self.size\nnew Box with size 3').objects[0].properties.width).toBe(3)
  })
})

describe('step 4: a cycle is marked on what makes it', () => {
  test.each([
    ['new Object left of (0, 0), with width 2, facing toward (5, 5)', ['left of (0, 0)', 'facing toward (5, 5)']],
    ['f = VectorField("f", lambda p: 0)\nnew Object above (0, 0), facing f', ['above (0, 0)', 'facing f']],
    [`${ROAD}new Object ahead of (0, 0), on road`, ['ahead of (0, 0)', 'on road']],
    ['class Box:\n  width: self.length\n  length: self.width\nnew Box', ['width: self.length', 'length: self.width']],
    ['class Box:\n  width: self.width\nnew Box', ['width: self.width']],
    [
      'a = new Object\nclass Box:\n  width: self.position.x\nnew Box left of a',
      ['width: self.position.x', 'left of a'],
    ],
  ])('%s', (text, places) => {
    expect(marks(text)).toEqual(places.map((words) => [words, expect.stringContaining('in a cycle')]))
  })

  test('the message follows it round', () => {
    expect(marks('new Object left of (0, 0), facing toward (5, 5)')[0][1]).toContain(
      '"facing toward" needs the position, from "left of", which needs the orientation, from the default orientation of OrientedPoint, which needs the yaw, from "facing toward"',
    )
  })

  test('the same words are no cycle beside an object, or once a specifier breaks it', () => {
    expect(marked('a = new Object\nnew Object left of a, facing toward (5, 5)')).toEqual([])
    expect(marked('class Box:\n  width: self.length\n  length: self.width\nnew Box with width 2')).toEqual([])
  })

  test('one that depends on what is drawn is found in sampling', () => {
    const text = 'a = new Object at (9, 9)\nfor x in [a, (0, 0)]: new Object left of x by 1, facing toward (5, 5)'
    expect([marked(text), refusal(text)[1]]).toEqual([[], expect.stringContaining('in a cycle')])
  })
})

describe('a missing ego', () => {
  test.each([
    'offset by (1, 2)',
    'offset along 0 by (1, 2)',
    'beyond (1, 2) by 3',
    'visible',
    'not visible',
    'following VectorField("f", lambda p: 0) for 2',
    'apparently facing 1',
  ])('is marked on %s', (specifier) => {
    const expected = [[specifier, expect.stringContaining('there is no ego yet')]]
    expect(marks(`new Object with width 2, ${specifier}\nego = new Object at (9, 9)`)).toEqual(expected)
    expect(marks(`ego = new Object ${specifier}`)).toEqual(expected)
  })

  test('is marked where it is read, and is not needed with "from"', () => {
    expect(marked('a = new Object left of ego\nrequire distance to a < 3')).toEqual(['ego', 'distance to'])
    expect(marked('a = new Object beyond (1, 2) by 3 from (0, 0), apparently facing 0 from (0, 0)')).toEqual([])
    expect(refusal('if False: ego = new Object\nnew Object offset by (0, 3)')[0]).toBe('offset by (0, 3)')
  })
})

test('the order of specifiers never matters, to a layout or to its errors', () => {
  const setting = `${ROAD}${SQUARE}f = VectorField("f", lambda p: p.x / 50)
ego = new Object at (0, -20), facing Range(0, 1)
p = new OrientedPoint at (Range(1, 2), 5, 1), facing (1, 0.2, 0.1)
class Box:
  length: self.width + Range(0, 1)
`
  const choices = [
    [
      'at (Range(0, 9), Range(0, 9))',
      'in square',
      'in road',
      'contained in square',
      'left of p by Range(1, 2)',
      'above (1, 2)',
    ],
    ['offset by (0, Range(3, 4))', 'beyond p by 2', 'following f for 9', 'behind ego', 'offset along f by (0, 5)'],
    [
      'on square',
      'visible',
      'visible from p',
      'with parentOrientation Range(0, 1)',
      'with width Range(1, 2)',
      'with height Range(1, 2)',
    ],
    [
      'facing Range(0, 1)',
      'facing f',
      'facing toward p',
      'facing directly away from p',
      'apparently facing 1',
      'with roll Range(0, 1)',
    ],
  ].flat()
  const outcomeOf = (specifiers, seed) => {
    const text = `${setting}new Box ${specifiers.join(', ')}`
    return marks(text).length > 0 ? marks(text).sort() : layoutOf(text, { seed })
  }
  const orders = fc
    .subarray(choices, { minLength: 2, maxLength: 5 })
    .chain((some) => fc.tuple(fc.constant(some), fc.shuffledSubarray(some, { minLength: some.length })))
  const seen = { layouts: 0, errors: 0 }
  const property = fc.property(orders, fc.nat(999), ([one, other], seed) => {
    const outcome = outcomeOf(one, seed)
    seen[outcome.objects ? 'layouts' : 'errors']++
    expect(outcomeOf(other, seed)).toEqual(outcome)
  })
  fc.assert(property, { ...QUICK, numRuns: 200 })
  expect(Math.min(seen.layouts, seen.errors)).toBeGreaterThan(30)
})
