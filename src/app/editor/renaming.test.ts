import { expect, test } from 'vitest'
import { location, scene } from '../../simulation/testing'
import { definitionOf, withRenamed } from './renaming'

const script = (more) =>
  `Types: a . Selector: Type: a Select: 1 . ${more} Action (a): Target: nearest pedestrian, a Response: avoid @Hall . // @hall`
const OWN = script(location('hall', [0, 0], [1, 1]))
const SCENARIO = scene({ scripts: [OWN, script(''), OWN] })
const named = (kind, name, file = 'Example.bhvr') => ({ file, kind, name })
const texts = ({ scripts }) => scripts.map(({ text }) => text)

test('a location is renamed in the files that mean it, and not in one that has its own, or in comments', () => {
  expect(texts(withRenamed(SCENARIO, named('location', 'hall', 'file1.bhvr'), '@foyer'))).toEqual([
    OWN.replace('Name: hall', 'Name: foyer').replace('@Hall', '@foyer'),
    script('').replace('@Hall', '@foyer'),
    OWN,
  ])
})

test('a definition may be in another file', () => {
  expect(definitionOf(SCENARIO, named('location', 'Hall', 'file1.bhvr'))).toMatchObject({
    file: 'Example.bhvr',
    from: OWN.indexOf('hall'),
  })
})

test('a type is renamed in its own file, unless the crowd comes with it', () => {
  const renamed = OWN.replace(/\ba\b/g, 'crew')
  expect(texts(withRenamed(SCENARIO, named('type', 'a'), 'crew'))).toEqual([renamed, script(''), OWN])
  const given = withRenamed({ ...SCENARIO, pedestrians: [{ x: 0, y: 0, type: 'b A' }] }, named('type', 'a'), 'crew')
  expect([given.pedestrians[0].type, texts(given)[2]]).toEqual(['b crew', renamed])
})

test('an exit is renamed on the plan, and for those who head for it', () => {
  const scenario = {
    ...scene({ scripts: [script('').replace('@Hall', '@east')] }),
    pedestrians: [{ x: 0, y: 0, exit: 'east' }],
  }
  const { plan, pedestrians, scripts } = withRenamed(scenario, named('location', 'east'), 'gate')
  expect([plan.exits[0].name, pedestrians[0].exit, scripts[0].text]).toEqual([
    'gate',
    'gate',
    script('').replace('@Hall', '@gate'),
  ])
})

test.each([
  ['location', 'hall', 'two words', 'one word'],
  ['location', 'hall', 'East', 'Something else'],
  ['location', 'hall', 'exit', 'Something else'],
  ['type', 'a', 'b2', 'no digits'],
  ['type', 'a', 'behind', 'word of the language'],
])('the %s %s cannot be called %s', (kind, name, typed, message) => {
  expect(() => withRenamed(SCENARIO, named(kind, name), typed)).toThrow(message)
})
