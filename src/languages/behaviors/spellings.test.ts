import { expect, test } from 'vitest'
import { abreast, location, run } from '../../simulation/testing'
import { behaviors } from '.'

const PLAIN = `Types: slow, fast .
Pedestrian States: #tired, #fresh .
Selector: Type: slow From: pedestrian Select: 50% .
Action (slow): Condition: random 1-2 seconds after !Start Response: scale velocity by random 0.1-0.9, set state to #tired Duration: 1 second .
Action (pedestrian): Condition: state is #tired Response: scale velocity by 0.5 .`

const fingerprint = (script) => run({ people: abreast(8), scripts: [script] }).until(4).fingerprint

test.each([
  ['capitals', PLAIN.toUpperCase()],
  ['small letters', PLAIN.toLowerCase()],
  ['a word to a line', PLAIN.replaceAll(' ', '\n\t')],
  ['no-break spaces and en dashes', PLAIN.replaceAll(' ', '\u00a0').replaceAll('-', '–')],
  ['comments between the words', PLAIN.replaceAll(' ', ' /* x: **/ // Action (y): .\n')],
  ['no space before full stops', PLAIN.replaceAll(' .', '.')],
  ['space before colons', PLAIN.replaceAll(':', ' :')],
  ['no commas in lists', PLAIN.replace('slow, fast', 'slow fast').replace('#tired, #fresh', '#tired #fresh')],
  ['states without signs', PLAIN.replace('Pedestrian States: #tired, #fresh', 'States: tired, fresh')],
  [
    'Select and Group',
    PLAIN.replace('Selector: Type: slow From: pedestrian Select:', 'Select: Group: pedestrians Type: slow Select'),
  ],
  [
    'the criterion first',
    PLAIN.replace('Selector: Type: slow From: pedestrian Select: 50%', 'Select: Select: 50% Type: slow'),
  ],
  ['no small words or units', PLAIN.replace(/ (by|to|seconds?)\b/g, '')],
  ['components in another order', PLAIN.replace(' Duration: 1 second', '').replace('(slow):', '(slow): Duration: 1 s')],
  ['"to" in ranges', PLAIN.replaceAll('-', ' to ')],
  ['the selector last', PLAIN.replace(/(Selector.*)\n([\s\S]*)/, '$2\n$1')],
])('a script written with %s gives the same run', (_, script) => {
  expect(script).not.toBe(PLAIN)
  expect(fingerprint(script)).toBe(fingerprint(PLAIN))
})

test('a script that says something else gives another run', () => {
  expect(fingerprint(PLAIN.replace('0.5', '0.51'))).not.toBe(fingerprint(PLAIN))
})

const WORDS =
  'a exit front Fire in within behind target state goal select required end self m s to and event location action everyone random well-to-do élève'

test.each(WORDS.split(' '))('"%s" can name a type, a state, a location and an event', (name) => {
  const script = `Types: other ${name} . States: ${name} . ${location(name, [3, 0], [2, 2])}
    Selector: Type: ${name} Select: Everyone . Selector: Type: other From: ${name} Select: 1 .
    Event: Name: ${name} Start: enter @${name} .
    Action (${name}): Condition: !${name} occurring and Exists: ${name} within 9 Response: set state #${name} .
    Action (${name}): Target: nearest ${name} Condition: target state is #${name} Response: set velocity {0} .`
  expect(
    run({ people: abreast(2), scripts: [script] })
      .until(9)
      .x(2),
  ).toBeCloseTo(2, 1)
})

test('a location may have digits in its name', () => {
  const script = `Types: a . Selector: Type: a Select: 1 . ${location('gate2', [3, 0], [2, 2])} Action (a): Condition: in @Gate2 Response: set velocity {0} .`
  expect(
    run({ scripts: [script] })
      .until(9)
      .x(),
  ).toBeCloseTo(2, 1)
})

test('words are coloured by their place in the tree, not by their spelling', () => {
  const text = 'Types: exit . Event: Name: e Start: exit @exit End: 5 s after !e . // end'
  expect(
    behaviors
      .highlight(text, { from: 0, to: text.length })
      .map(({ from, to, kind }) => `${text.slice(from, to)}/${kind}`)
      .join(' '),
  ).toBe(
    'Types/heading exit/type Event/heading Name/label e/event Start/label exit/keyword @exit/location End/label 5/number s/number after/keyword !e/event // end/comment',
  )
})
