import { expect, test } from 'vitest'
import { about, answerTo, layoutOf, positionsIn, refusal } from './testing'

// The ego looks along -x, with +y to its right.
const SETTING = `ego = new Object at (10, 20), facing 90 deg, with length 4
desk = new Object at (7, 24), facing 180 deg
hall = RectangularRegion((0, 0), 0, 10, 10)
pool = CircularRegion((5, 0), 2)`

const radians = (degrees) => (degrees * Math.PI) / 180

test.each([
  ['1 + 2 * 3 - 8 / 4', 5],
  ['-2 ** 2 + 2 ** 3 ** 2', 508],
  ['[7 // 2, -7 // 2, -7 % 3, 9 ** 0.5]', [3, -4, 2, 3]],
  ['1_000 + 1e2 + .5 + 2.', 1102.5],
  ['[90 deg / 2, 2 * 30 deg, 1 + 180°]', [radians(45), radians(60), 1 + Math.PI]],
  ['[min(3, 1, 2), max([4, 9]), sum(range(1, 10, 3)), len(range(5, 0, -2))]', [1, 9, 12, 3]],
  ['[round(2.5), round(3.5), round(1.26, 1), int(-1.7), abs(-2), hypot(3, 4)]', [2, 4, 1.3, -1, 2, 5]],
  ['[sin(30 deg), cos(60 deg), tan(45 deg), atan2(1, 1)]', [0.5, 0.5, 1, Math.PI / 4]],
  ['[x * y for x, y in [(1, 2), (3, 4), (5, 6)] if x > 1]', [12, 30]],
  ['[5, 6, 7][-1] + (lambda a, b: a - b)(b=1, a=3)', 9],
  ['-1 @ 2 + (1, 1, 1) * 2', [1, 4, 2]],
  ['(1, 2) relative to (10, 10)', [11, 12, 0]],
  ['((1, 2) relative to ego).position', [8, 21, 0]],
  ['(ego offset by (1, 2)).heading', radians(90)],
  ['(0, 0) offset along 90 deg by (1, 2)', [-2, 1, 0]],
  ['30 deg relative to 40 deg', radians(70)],
  ['(0, 30 deg, 0) relative to ego.orientation', [radians(90), radians(30), 0]],
  ['(front of ego).position', [8, 20, 0]],
  ['(top back left of ego).position', [12, 19.5, 0.5]],
  [
    '[distance to desk, distance from desk to (7, 0), distance from desk, distance to (7, 23) from desk]',
    [5, 24, 5, 1],
  ],
  ['[distance from (8, 9) to hall, distance from pool to (5, 7), distance from (1, 1) to hall]', [5, 5, 0]],
  ['[angle to (9, 21), angle from (0, 0) to (1, 0), altitude to (10, 21, 1)]', [45, -90, 45].map(radians)],
  ['[relative heading of desk, relative heading of -170 deg from 170 deg]', [90, 20].map(radians)],
  ['apparent heading of desk from (8, 24)', radians(90)],
  ['[desk.x, desk.position.y, desk.orientation.yaw, desk.distanceTo(ego)]', [7, 24, Math.PI, 5]],
])('%s', (expression, expected) => {
  expect(answerTo(expression, SETTING)).toEqual(about(expected))
})

test.each([
  ['1 < 2 < 3', true],
  ['1 < 3 < 2', false],
  ['distance to desk < 6 and not ego can see (99, 99)', true],
  ['False and 1 / 0 or "no"', 'no'],
  ['"stall" + str(3) if 1 @ 2 == (1, 2) else None', 'stall3'],
  ['[(4.9, 0) in hall, (new Object at (4.9, 0)) in hall, 3 not in [1, 2]]', [true, false, true]],
  ['[point in hall.intersect(pool) for point in [(4, 0), (6, 0), (0, 0)]]', [true, false, false]],
  ['[point in hall.difference(pool) for point in [(4, 0), (6, 0), (0, 0)]]', [false, false, true]],
  ['(new Object at (5, 0), with width 3) in hall.union(pool)', true],
])('%s', (expression, expected) => {
  expect(answerTo(expression, SETTING)).toEqual(expected)
})

test('loops, branches and parameters', () => {
  const text = `
param rows = 2, gap = 3
x = 0
for row in range(globalParameters.rows):
    for seat in range(3):
        x += 2
        if seat == 0: pass
        elif row == 0:
            new Object at (x, 0)
        else:
            new Object at (x, gap)`
  const layout = layoutOf(text)
  expect(positionsIn(layout)).toEqual([
    [4, 0, 0],
    [6, 0, 0],
    [10, 3, 0],
    [12, 3, 0],
  ])
  expect([layout.params, layout.ego]).toEqual([{ rows: 2, gap: 3 }, null])
})

test("the language's words, and JavaScript's, are names where nothing else fits", () => {
  const text = `left = 1
distance = 2
behind = 3
constructor = 4
__proto__ = 5
größe = 6
ego = new Object at (left + distance, behind * constructor), with __proto__ __proto__, with toString größe
param answer = [ego.__proto__, ego.toString]`
  expect(layoutOf(text)).toMatchObject({ ego: 0, objects: [{ position: [3, 12, 0] }], params: { answer: [5, 6] } })
  expect(refusal('x = (1, 2).constructor')[1]).toContain('constructor is missing')
})

test('a line may go on, and be typed as a word processor has it', () => {
  const clean = layoutOf('for i in range(2):\n  new Pedestrian at (-1, i), facing toward (0, 0), with type "a"\n')
  for (const text of [
    '"""Two people.\n\nfor: ("""\nfor i in range(2):\n  new Pedestrian at (-1,\ni),  # (first\n\n      facing toward (0, 0), \\\n  with type "a"',
    'for i in range(2):\n\tnew\u00a0Pedestrian at (\u22121, i), facing\u00a0 toward (0, 0), with type “a”',
    "for i in range(2):\n\u00a0\u00a0new Pedestrian at (\u20131, i),\n\u00a0\u00a0facing toward (0, 0), with type 'a'",
  ])
    expect(layoutOf(text)).toEqual(clean)
})

test.each([
  ['x = 1 / (2 - 2)', '1 / (2 - 2)', 'division by zero'],
  ['x = Range(5, 1)', 'Range(5, 1)', 'lower end comes first'],
  ['for i in range(2.5): pass', 'range(2.5)', 'whole number'],
  ['x = [1, 2][2]', '[1, 2][2]', 'There is no item 2'],
  ['new Object with width -1', 'with width -1', 'must be a number from 0'],
  ['new Pedestrian with speed 99', 'with speed 99', 'A speed must be a number from 0 to 10 m/s, not 99'],
  [
    'r = PolygonalRegion([(0, 0), (1, 1), (1, 0), (0, 1)])',
    'PolygonalRegion([(0, 0), (1, 1), (1, 0), (0, 1)])',
    'cross',
  ],
  ['new Pedestrian in floor', 'in floor', 'The floor has no end'],
  ['new Exit with width 0', 'new Exit with width 0', 'covers no floor'],
  ['x = [1]\nfor i in range(99): x = [x, x]', '[x, x]', 'million'],
  ['x = "ab"\nfor i in range(99): x += x', 'x += x', 'limit'],
])('%s is refused', (text, words, message) => {
  expect(refusal(text)).toEqual([words, expect.stringContaining(message)])
})
