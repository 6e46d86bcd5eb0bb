import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { damaged, QUICK } from '../../../formats/testing'
import { isError } from '../../diagnostic'
import { applyEdits } from '../../text'
import { placement } from '..'
import { marks, ROOM, refusal } from '../testing'

const check = (text) => placement.check(text, { locations: ['hall', 'east'], hasPlan: true })

test.each([
  ['Pedestrian in floor', 'new Pedestrian in floor'],
  ['a = Obstacle at (1, 2)', 'a = new Obstacle at (1, 2)'],
  ['a = Obstacle facing 1, at (1, 2)', 'a = new Obstacle facing 1, at (1, 2)'],
  ['ego = Object', 'ego = new Object'],
  ['new Pedestrain in floor', 'new Pedestrian in floor'],
  ['new Person in floor', 'new Pedestrian in floor'],
  ['new pedestrian in floor', 'new Pedestrian in floor'],
  ['new Pedestrian, in floor', 'new Pedestrian in floor'],
  ['new Pedestrian in floor facing 1', 'new Pedestrian in floor, facing 1'],
  ['new Pedestrian in floor\n  with speed 1', 'new Pedestrian in floor,\n  with speed 1'],
  ['new Object with width 2 at (1, 2)', 'new Object with width 2, at (1, 2)'],
  ['new Object with width 2 in floor', 'new Object with width 2, in floor'],
  ['new Object lft of (1, 2)', 'new Object left of (1, 2)'],
  ['new Object in front of (1, 2)', 'new Object ahead of (1, 2)'],
  ['new Object at (1, 2), facign 1', 'new Object at (1, 2), facing 1'],
  ['new Object at (1, 2), facing towards (0, 0)', 'new Object at (1, 2), facing toward (0, 0)'],
  ['new Object at (1, 2), facing (0, 0)', 'new Object at (1, 2), facing toward (0, 0)'],
  ['new Object at (1, 2), width 3', 'new Object at (1, 2), with width 3'],
  ['new Object with width = 3', 'new Object with width 3'],
  ['a = new Object\nnew Object facing a', 'a = new Object\nnew Object facing toward a'],
  ['new Object with widht 2', 'new Object with width 2'],
  ['new Object with width 2 m', 'new Object with width 2'],
  ['new Object with heading 1', 'new Object facing 1'],
  ['new Object facing 90', 'new Object facing 90 deg'],
  ['new Object facing 90 degrees', 'new Object facing 90 deg'],
  ['new Object with allowCollisions true', 'new Object with allowCollisions True'],
  ['new Object at (1, 2\nnew Object', 'new Object at (1, 2)\nnew Object'],
  ['new Object at 1, 2', 'new Object at (1, 2)'],
  ['new Pedestrian in "hall"', 'new Pedestrian in location("hall")'],
  ['new Pedestrian in hall', 'new Pedestrian in location("hall")'],
  ['new Pedestrian in @hall', 'new Pedestrian in location("hall")'],
  ['new Pedestrian in location("hal")', 'new Pedestrian in location("hall")'],
  ['new Pedestrian with goal "eats"', 'new Pedestrian with goal "east"'],
  ['new Pedestrian with type steward', 'new Pedestrian with type "steward"'],
  ['new Location with name "the bar"', 'new Location with name "the_bar"'],
  ['for i in range(3)\n  new Point', 'for i in range(3):\n  new Point'],
  ['for i in 3: new Point', 'for i in range(3): new Point'],
  ['for i in range(3):\nnew Point', 'for i in range(3):\n  new Point'],
  ['new Point\n  new Point', 'new Point\nnew Point'],
  ['if True:\n    new Point\n  new Point', 'if True:\n    new Point\n    new Point'],
  ['class Desk:\n  width = 2', 'class Desk:\n  width: 2'],
  ['x = 1\nrequire x = 1', 'x = 1\nrequire x == 1'],
  ['x = 1\nx > 0', 'x = 1\nrequire x > 0'],
  ['param people = 1\nx = globalParameters.peple', 'param people = 1\nx = globalParameters.people'],
  ['// Two people', '# Two people'],
])('%j has one fault, and its fix mends it', (text, mended) => {
  const found = check(text)
  expect(found.map(({ fix }) => fix && applyEdits(text, fix.edits))).toEqual([mended])
  expect(check(mended)).toEqual([])
})

test.each([
  ['import math', 'import', 'Importing (import) is not in'],
  ['model scenic.domains.driving.model', 'model', 'A world model'],
  ['def f(x):\n  return x\ny = f(1)', 'def', 'A Python function'],
  ['behavior Walk():\n  wait', 'behavior', '.bhvr'],
  ['while True:\n  new Object', 'while', 'range(n)'],
  ['require always 1 < 2', 'always', 'over time'],
  ['require[0.5] 1 < 2', 'require[0.5]', 'probability'],
  ['new Object in visible floor', 'visible', 'The visible part of a region'],
  ['mutate', 'mutate', 'Mutation'],
  ['a = new Object\na.width = 2', 'a.width =', 'once it is made'],
  ['x = f"a{1}"', 'f', 'f-string'],
  ['new Object with shape ConeShape()', 'ConeShape', 'is not in'],
  ['new Object with behavior 1', 'behavior', '.bhvr'],
  ['new Object at', 'at', 'unfinished'],
  ['new Object beyond (1, 2)', ')', '"by"'],
  ['new Object with type "a', '"', 'never closed'],
  ['new Object at 5', '5', '"at" needs a position, such as (2, 3), but is given a number'],
  ['new Object in (1, 2)', '(1, 2)', '"in" needs a region'],
  ['new Object left of b\nb = new Object', 'b', 'before it is given a value'],
  ['r = CircularRegion((0, 0))', 'CircularRegion((0, 0))', 'needs its radius'],
  ['r = BoxRegion(size=2)', 'BoxRegion(size=2)', 'nothing called size'],
  ['ego = new Point', 'new Point', 'needs an object'],
  ['else:\n  new Object', 'else', 'after an "if"'],
  ['new Location', 'Location', 'Nothing can refer'],
  ['new Object with width self.length', 'self', 'defaults of a class'],
])('%j is told what is wrong', (text, words, message) => {
  expect(marks(text)).toEqual([[words, expect.stringContaining(message)]])
})

test('without a plan, any location may be one of it', () => {
  expect(placement.check('new Pedestrian in location("hall")', { locations: [], hasPlan: false })).toEqual([])
})

test('a line with a fault causes no errors in those that use it', () => {
  const text = 'ego = new Object at (1, 2) with\nclass Desk(\n  width: 2\nnew Desk left of ego\nnew Object visible'
  expect(check(text).map(({ from }) => text.slice(0, from).split('\n').length)).toEqual([1, 2])
})

test.each([
  ['brackets', `x = ${'('.repeat(5000)}1${')'.repeat(5000)}`, 'more than 100 deep'],
  ['blocks', Array.from({ length: 300 }, (_, k) => `${' '.repeat(k)}if True:`).join('\n'), 'more than 100 deep'],
  ['a sum', `x = ${'1 + '.repeat(20_000)}1`, 'too long'],
  ['signs', `x = ${'-'.repeat(20_000)}1`, ''],
  ['a file', '# and so on\n'.repeat(90_000), 'limit of 1 MB'],
])('too much of %s is refused', (_, text, message) => {
  expect(check(text).find(isError).message).toContain(message)
})

test('whatever is done to a placement, every service answers, and sampling gives a layout or a message', () => {
  const manual = [...readFileSync('docs/placement.md', 'utf8').matchAll(/```scenic\n([^`]*)/g)].map(([, text]) => text)
  const plan = {
    ...ROOM,
    areas: [
      {
        name: 'hall',
        polygons: [
          [
            [1, 1],
            [15, 1],
            [15, 9],
            [1, 9],
          ],
        ],
      },
    ],
  }
  const texts = fc.oneof(...manual.map((text) => damaged(text.replace(/range\(\d\d+\)/g, 'range(3)'))))
  const property = fc.property(texts, fc.nat(), (text, spot) => {
    const offset = spot % (text.length + 1)
    const spans = [
      ...check(text),
      ...placement.highlight(text, { from: 0, to: text.length }),
      ...placement.outline(text),
      ...placement.folds(text),
      ...placement.names.mentions(text),
      placement.hover(text, offset) ?? { from: 0, to: 0 },
      placement.complete(text, offset, { locations: [], hasPlan: true }),
    ]
    expect(spans.filter(({ from, to }) => !(from >= 0 && from <= to && to <= text.length))).toEqual([])
    const tidy = applyEdits(text, placement.format(text))
    expect([tidy.replace(/\s/g, ''), placement.format(tidy)]).toEqual([text.replace(/\s/g, ''), []])
    // `refusal` lets through any error that is not a message about the text.
    if (marks(text, { plan }).length === 0 && !/\d{5}/.test(text))
      expect(refusal(tidy, { plan })?.[1]).toEqual(refusal(text, { plan })?.[1])
  })
  fc.assert(property, QUICK)
})
