import { describe, expect, test } from 'vitest'
import { applyEdits } from '../../text'
import { placement } from '..'
import { layoutOf, ROOM } from '../testing'

const SURROUNDINGS = { locations: ['hall', 'east'], types: ['guest'], hasPlan: true }

/** The cursor is at the ¦. */
const at = (marked) => [marked.replace('¦', ''), marked.indexOf('¦')]
const hover = (marked) => placement.hover(...at(marked))
const offers = (marked) => placement.complete(...at(marked), SURROUNDINGS).offers.map(({ label }) => label)

describe('hovering over a thing shows which specifier gave each property, in order', () => {
  const text = `class Desk:
  width: self.length * 2
road = PolylineRegion([(0, -9), (0, 9)])
a = new Object
desk = new Desk facing toward a, on road, left of a, with length 3
require desk.x < 9`
  const steps = [
    'length: "with length"',
    'width: the default of Desk, using length',
    'position: "left of", using width and contactTolerance; its parentOrientation gives way to "on"',
    'position (modified) and parentOrientation: "on", using baseOffset, contactTolerance and onDirection',
    'yaw: "facing toward", using position and parentOrientation',
  ]

  test.each(['new Desk', 'Desk facing', 'desk =', 'desk.x', 'left of'])('at "%s"', (words) => {
    const shown = placement.hover(text, text.indexOf(words) + 1).steps
    expect(shown.filter((step) => !/default of (Object|Point)/.test(step))).toEqual([
      ...steps,
      'all else: the defaults of Desk',
    ])
    expect(shown.indexOf('contactTolerance: the default of Object')).toBeLessThan(shown.indexOf(steps[2]))
    expect(shown).toContain('baseOffset: the default of Object, using height')
  })

  test('and what the word means', () => {
    expect(hover('new Pedestrian with sp¦eed 1').meaning).toContain('m/s')
    expect(hover('new Object contai¦ned in floor').meaning).toContain('all of it is inside')
    expect(hover('x = Ran¦ge(1, 2)').meaning).toMatch(/^Range\(low, high\): /)
    expect(hover('# a no¦te')).toBeUndefined()
  })
})

test.each([
  [
    '¦for i in range(40): new Pedestrian in location("hall"), facing toward stage',
    '40 times, put a pedestrian somewhere in @hall, facing toward stage.',
  ],
  [
    'for door in doors:\n  new Pedes¦trian left of door by 0.5, with type "steward", with speed 0',
    'Put a pedestrian 0.5 m left of door, with type "steward" and speed 0 m/s.',
  ],
  [
    '¦pillar = new Obstacle ahead of exit("east") by Range(1, 3)',
    'Put an obstacle called pillar 1 to 3 m ahead of the exit east.',
  ],
  [
    '¦new OrientedPoint beyond a by 2, facing 90 deg',
    'Mark an oriented point 2 m beyond a as seen from the ego, facing 90°.',
  ],
  [
    '¦require distance to a < 3 and not b can see a',
    'Keep only layouts in which the distance from the ego to a is less than 3 and it is not so that b can see a.',
  ],
  [
    'class Child(Pedestrian):\n  ra¦dius: 0.15',
    'A child is a pedestrian with radius 0.15 m, unless something else is said.',
  ],
  ['¦if pillar: new Obstacle\nelse: new Exit', 'If pillar is on, put an obstacle; otherwise, put an exit.'],
  ['¦new Object at (1,', undefined],
])('%j reads as English', (marked, sentence) => {
  expect(placement.describe(...at(marked))).toBe(sentence)
})

test.each([
  ['¦', ['new', 'for', 'require'], ['Pedestrian']],
  ['class Desk:\n  width: 2\nnew ¦', ['Desk', 'Pedestrian', 'Point'], ['floor']],
  ['new Pedestrian ¦', ['in', 'left of', 'facing toward', 'with'], ['floor']],
  ['new Pedestrian at (1, 2),\n    fa¦', ['facing', 'with'], ['for']],
  ['new Pedestrian at (1, ¦)', ['Range'], ['facing']],
  ['new Pedestrian facing dir¦', ['facing directly toward'], ['left of']],
  ['n = 3\nr = CircularRegion((0, 0), 1)\nnew Pedestrian in ¦', ['r', 'floor', 'location("hall")'], ['n', 'Range']],
  ['param pillar = Tru¦', ['True', 'TruncatedNormal'], ['for']],
  ['new Pedestrian with ¦', ['type', 'speed', 'goal'], ['heading', 'name']],
  ['new Pedestrian with type ¦', ['"guest"'], ['floor']],
  ['new Pedestrian in location("h¦")', ['hall', 'east'], ['guest']],
  ['a = new Exit\nx = a.¦', ['name', 'width', 'x'], ['goal']],
  ['param people = 3\nx = globalParameters.¦', ['people'], ['floor']],
  ['class Child(Pedestrian):\n  speed: 1\n  ¦', ['radius'], ['new']],
  ['a = new Object\nnew Object left of a ¦', ['by'], ['a']],
  ['new Object  # in ¦', [], ['floor']],
])('completion at %j', (marked, wanted, unwanted) => {
  const labels = offers(marked)
  expect([wanted, unwanted].map((some) => some.filter((label) => labels.includes(label)))).toEqual([wanted, []])
})

test('tidying keeps the comments and the layout that is drawn', () => {
  const messy = `\n# Top\nparam  n=3 # 1 to 9\n\n\n\nfor i in range( n ) :\n        # Each\n        new Pedestrian at( - 1+i*2+3,Range(1 ,2) ) ,\n           facing  90 deg\nr = BoxRegion( position = (1,2) )  `
  const tidy = `# Top\nparam n = 3  # 1 to 9\n\nfor i in range(n):\n  # Each\n  new Pedestrian at (-1 + i * 2 + 3, Range(1, 2)),\n      facing 90 deg\nr = BoxRegion(position=(1, 2))\n`
  expect(applyEdits(messy, placement.format(messy))).toBe(tidy)
  expect(layoutOf(tidy, { plan: ROOM })).toEqual(layoutOf(messy, { plan: ROOM }))
})

test('the outline, folds and colours follow the text', () => {
  const text =
    'param n = 2\nclass Desk:\n  width: 2\nfor i in range(n):\n  d = new Desk in floor  # Here\nrequire d.x > 1'
  const words = ({ from, to }) => text.slice(from, to)
  expect(placement.outline(text).map(({ heading, name }) => `${heading} ${name}`)).toEqual([
    'Parameter n',
    'Class Desk',
    'Desk d',
    'Requirement ',
  ])
  expect(placement.folds(text).map(words)).toEqual([
    'class Desk:\n  width: 2',
    'for i in range(n):\n  d = new Desk in floor',
  ])
  const line = { from: text.indexOf('d = ') + 1, to: text.indexOf('Here') }
  expect(placement.highlight(text, line).map((token) => `${words(token)}:${token.kind}`)).toEqual([
    'new:heading',
    'Desk:type',
    'in:location',
    '# Here:comment',
  ])
})

test('a parameter is set in place, and a comment gives its slider ends', () => {
  const text =
    'param on = True\nparam turn = -30 deg  # -90 to 90\nparam gap = 1.0, n = 4  # 1 to 9 people\nparam x = Range(0, 1)'
  expect(placement.parameters.list(text)).toEqual([
    { name: 'on', value: 1, min: 0, max: 1, whole: true },
    { name: 'turn', value: -30, min: -90, max: 90, whole: true },
    { name: 'gap', value: 1, whole: false },
    { name: 'n', value: 4, min: 1, max: 9, whole: true },
  ])
  const set = (before, [name, value]) => applyEdits(before, placement.parameters.set(before, name, value))
  expect(Object.entries({ on: 0, turn: 45, GAP: 2, n: 7 }).reduce(set, text)).toBe(
    'param on = False\nparam turn = 45 deg  # -90 to 90\nparam gap = 2.0, n = 7  # 1 to 9 people\nparam x = Range(0, 1)',
  )
})
