import { expect, test } from 'vitest'
import { box } from '../../geometry/rectangle'
import { abreast, location, run } from '../../simulation/testing'

const stop = (type) => `Action (${type}): Response: set velocity {0} .`
const crowd = (size, script, settings = {}) => run({ people: abreast(size), scripts: [script], settings }).until(0.1)
const standing = (result) => result.ids.filter((id) => result.x(id) === 0)

test('selecting from groups gives 39, 8 and 3 of 100, who each walk at their own speed', () => {
  const result = crowd(
    100,
    `Types: typeA typeB typeC .
     Select: Type: typeA Select: 50% .
     Select: Type: typeB From: typeA Select: 15% .
     Select: Type: typeC From: typeA Select: 5% .
     Action (typeA): Response: scale velocity 0.5 .
     Action (typeB): Response: scale velocity 0.5 .
     Action (typeC): Response: scale velocity 0.2 .`,
  )
  const at = (speed) => result.ids.filter((id) => Math.abs(result.speed(id) - speed) < 1e-9).length
  expect([at(1), at(0.5), at(0.25), at(0.1)]).toEqual([50, 39, 8, 3])
})

test.each([
  ['Select: 25%', 3],
  ['Select 24%', 2],
  ['Select: 12.5%', 1],
  ['Select: 4', 4],
  ['Select: Exactly 7', 7],
  ['Select Everyone', 10],
  ['Select: 0%', 0],
  ['Select: In @pen', 2],
])('"%s" stops %i of ten people', (criterion, count) => {
  const script = `Types: a . ${location('pen', [0, 4.5], [2, 4])} Selector: Type: a ${criterion} . ${stop('a')}`
  expect(standing(crowd(10, script))).toHaveLength(count)
})

test('a percentage is of the whole group, and Everyone takes those who are left', () => {
  const script = (type) => `Types: a b c .
    Selector: Type: a Select: 50% . Selector: Type: b Select: 30% . Selector: Type: c Select: Everyone . ${stop(type)}`
  const [a, b, c] = ['a', 'b', 'c'].map((type) => standing(crowd(20, script(type))))
  expect([a.length, b.length, c.length]).toEqual([10, 6, 4])
  expect(new Set([...a, ...b, ...c]).size).toBe(20)
})

test('people used up in one group can still be selected from the group that they joined', () => {
  const result = crowd(
    20,
    `Types: a b c . Select: Type: a Select: 10 .
    Select: Type: b Group: a Select: 4 . Select: Type: c Group: b Select: 50% . ${stop('c')}`,
  )
  expect(standing(result).map((id) => result.types(id))).toEqual(['a b c', 'a b c'])
})

test.each(['a b', 'a, b'])('"Type: %s" gives both types, and both act', (types) => {
  const result = crowd(
    1,
    `Types: a, b . Selector: Type: ${types} From: pedestrians Select: 1 .
    Action (a): Response: scale velocity 0.5 . Action (b): Response: scale velocity 0.5 .`,
  )
  expect(result.speed()).toBeCloseTo(0.25, 9)
})

test('a range of percentages is drawn anew for each seed, ends included', () => {
  const script = `Types: a . Selector: Type: a Select: 10-12% . ${stop('a')}`
  const counts = Array.from({ length: 25 }, (_, seed) => standing(crowd(100, script, { seed })).length)
  expect(new Set(counts)).toEqual(new Set([10, 11, 12]))
})

test('the seed decides who is selected, and a larger share keeps them', () => {
  const chosen = (share, seed) =>
    standing(crowd(40, `Types: a . Selector: Type: a Select: ${share}% . ${stop('a')}`, { seed }))
  expect(chosen(25, 1)).not.toEqual(chosen(25, 2))
  expect(chosen(50, 1)).toEqual(expect.arrayContaining(chosen(25, 1)))
})

test('a starved selector warns and takes whom it can', () => {
  const result = crowd(10, `Types: a b .\nSelector: Type: a Select: 8 .\nSelector: Type: b Select: 50% . ${stop('b')}`)
  expect(standing(result)).toHaveLength(2)
  expect(result.warnings).toEqual([
    expect.stringMatching(/^Example.bhvr:3:19: warning: .* wants 5 people, but the crowd has only 2/),
  ])
})

test('a starved Required selector stops the run, in VIPRA’s words and then in plain ones', () => {
  const script = (first) => `Types: typeA typeB . Selector: Type: typeA Select: ${first} .
    Selector: Required Type: typeB Select: 50% . ${stop('typeB')}`
  expect(() => crowd(10, script('Everyone'))).toThrow(
    /Behavior: Example, Required Selector Starved For Type: 2 From Group: 0\. The selector for typeB wants 5 people/,
  )
  expect(standing(crowd(10, script('50%')))).toHaveLength(5)
})

test('the shares of types hold for later arrivals too', () => {
  const people = abreast(30).map(([x, y], i) => [x, y, i < 10 ? 0 : 1])
  for (const seed of [1, 2, 3]) {
    const result = run({
      people,
      settings: { seed },
      scripts: [`Types: a . Selector: Type: a Select: 30% . ${stop('a')}`],
    }).until(2)
    expect([standing(result).filter((id) => id <= 10).length, standing(result).length]).toEqual([3, 9])
  }
})

test('a selector can use an area of the plan', () => {
  const plan = { areas: [{ name: 'Bays', polygons: [box(-1, -1, 1, 1), box(-1, 5, 1, 7)] }] }
  const result = run({
    people: abreast(4),
    plan,
    scripts: [`Types: a . Selector: Type: a Select: in @bays . ${stop('a')}`],
  })
  expect(standing(result.until(1))).toEqual([1, 3])
})

test.each([1, 32, 33, 64])('type number %i of 64 acts on its own people only', (number) => {
  const names = Array.from({ length: 64 }, (_, i) => `t${'abcdefgh'[i >> 3]}${'abcdefgh'[i & 7]}`)
  const selectors = names.map((name) => `Selector: Type: ${name} Select: 1 .`).join('\n')
  const result = crowd(64, `Types: ${names.join(' ')} . ${selectors} ${stop(names[number - 1])}`)
  expect(standing(result).map((id) => result.types(id))).toEqual([names[number - 1]])
})
