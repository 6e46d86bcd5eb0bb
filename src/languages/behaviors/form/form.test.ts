import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { abreast, run } from '../../../simulation/testing'
import { behaviors } from '..'
import { AS_WRITTEN, HOW_LONG, WHAT, WHEN, WHO } from './options'
import { readDraft } from './read-draft'
import { writeDraft } from './write-draft'

const VALUES = {
  share: '75',
  count: '3',
  location: 'hall',
  type: 'a',
  delay: '2',
  event: 'e',
  distance: '0.5',
  density: '2',
  state: 'x',
  period: '9',
  chance: '5',
  factor: '0.5',
  mark: 'new',
  time: '4',
  shortest: '10',
  longest: '30',
}
const choice = (id, more = {}) => ({ id, values: VALUES, ...more })
const LUGGAGE = { who: choice('share'), when: choice('enter'), what: [choice('stop')], howLong: choice('own') }
const errorsIn = (text) =>
  behaviors.check(text, { locations: ['hall'], hasPlan: true }).filter(({ severity }) => severity === 'error')

test('from an empty text, the form writes a whole tidy script', () => {
  const rectangle = { center: [6, 0], lengths: [12, 0.4], rotation: 0 }
  const { text, at } = writeDraft('', { ...LUGGAGE, when: { id: 'enter', values: { location: 'aisle' }, rectangle } })
  expect(text).toBe(`Types: stopper .

Location:
  Name: aisle
  Dimensions:
    Center: {6, 0}
    Lengths: {12, 0.4}
.

Selector:
  Type: stopper
  Select: 75%
.

Action (stopper):
  Condition: enter @aisle
  Response: set velocity to {0}
  Duration: random 10-30 seconds
.
`)
  expect(behaviors.describe(text, at.from)).toBe(
    '75% of people, on entering the aisle, stop for 10 to 30 seconds, each for their own time.',
  )
})

test.each([
  ...WHO.map(({ id }) => ({ who: choice(id) })),
  ...WHEN.map(({ id }) => ({ when: choice(id) })),
  ...WHAT.map(({ id }) => ({ what: [choice(id), choice('pace')] })),
  ...HOW_LONG.map(({ id }) => ({ howLong: choice(id) })),
])('option %# is written validly and tidily, read back as itself, and can replace any other', (part) => {
  const opening =
    'Types: a . States: #x . Selector: Type: a Select: 1 . Selector: Type: a Select: 2 . Event: Name: e Start: in @hall .'
  const draft = { ...LUGGAGE, ...part }
  const ids = ({ who, when, what, howLong }) => [who, when, ...what, howLong].map(({ id }) => id)
  const { text } = writeDraft(opening, draft)
  expect(errorsIn(text)).toEqual([])
  expect(ids(readDraft(text, 0))).toEqual(ids(draft))
  expect(writeDraft(text, readDraft(text, 0), 0).text).toBe(text)
  for (const [from, to] of [
    [LUGGAGE, draft],
    [draft, LUGGAGE],
  ]) {
    const changed = writeDraft(writeDraft(opening, from).text, to, 0).text
    expect([errorsIn(changed), ids(readDraft(changed, 0))]).toEqual([[], ids(to)])
  }
})

test.each(['', '// To do\n', behaviors.starter])(
  '75%% of people do it, and everyone can too, starting from %j',
  (start) => {
    const draft = { ...LUGGAGE, when: choice('always') }
    const standing = (who) => {
      const result = run({ people: abreast(8), scripts: [writeDraft(start, { ...draft, who }).text] }).until(1)
      return [result.ids.filter((id) => result.speed(id) === 0).length, result.warnings]
    }
    expect([standing(choice('share')), standing(choice('everyone'))]).toEqual([
      [6, []],
      [8, []],
    ])
  },
)

test('changing one choice of an action keeps what the form cannot say, and the comments', () => {
  const text = `Types: a . Selector: Type: a Select: 10-20% .
Action (a): // careful
  target: nearest a in front
  Condition: in @hall and /* near */ target within 2
  Response: set target velocity {0}, // them
    scale velocity 2, // me
    avoid @hall
  Duration: 1 minute // long
.`
  const draft = readDraft(text, 0)
  expect([draft.when, ...draft.what, draft.howLong].map(({ id }) => id)).toEqual([
    AS_WRITTEN,
    AS_WRITTEN,
    'pace',
    'avoid',
    AS_WRITTEN,
  ])
  expect(writeDraft(text, { ...draft, what: [draft.what[0], choice('stop')] }, 0).text).toBe(
    text.replace('scale velocity 2, // me\n    avoid @hall', 'set velocity to {0} // me'),
  )
})

test('changing the share of an existing action changes its selector', () => {
  const text = readFileSync('public/examples/luggage.bhvr', 'utf8').replace(/Select: \S+%/, 'Select: 60%')
  const draft = readDraft(text, 1)
  const who = { id: 'share', values: { ...draft.who.values, share: '25' } }
  expect(writeDraft(text, { ...draft, who }, 1).text).toBe(text.replace('Select: 60%', 'Select: 25%'))
})

test('a share can be one of a type', () => {
  const opening = 'Types: a, b . Selector: Type: a Select: 50% . Selector: Type: b Select: Everyone .'
  const who = { id: 'share', values: { share: '75', pool: 'b' } }
  const { text } = writeDraft(opening, { ...LUGGAGE, who, when: choice('always') })
  const result = run({ people: abreast(8), scripts: [text] })
  expect(result.ids.map((id) => result.types(id)).sort()).toEqual([
    'a',
    'a',
    'a',
    'a',
    'b',
    'b stopper',
    'b stopper',
    'b stopper',
  ])
  expect(readDraft(text, 0).who.values).toMatchObject(who.values)
})
