import { expect, test } from 'vitest'
import { checkScripts } from '../../../simulation/problems'
import { abreast, run, scene } from '../../../simulation/testing'
import { applyEdits } from '../../text'

const problemsOf = (text, options) => checkScripts(scene({ scripts: [text], ...options }), true)
const and = (declarations) => `Types: a . Selector: Type: a Select: 50% .\n${declarations}`
const fixed = (text) => applyEdits(text, problemsOf(text)[0].fix.edits)

test.each([
  ['Types: a, «b» . Selector: Type: a Select: 1 .', 'Nobody has the type b'],
  ['Types: a, b . Selector: Type: b From: «a» Select: 1 . Selector: Type: a Select: 1 .', 'Move this Selector below'],
  [and('States: «#calm» . Action (a): Condition: state is #calm Response: avoid @east .'), 'no action sets it'],
  [and('Event: Name: «e» Start: 5 seconds after !e .'), 'waits for itself'],
  [and('Event: Name: «e» Start: in @east and !Start is ending .'), 'never ends'],
  [and('Event: Name: «e» Start: !f starting . Event: Name: «f» Start: !e occurring for 2 s .'), 'never starts'],
  [and('Action (a): Condition: enter @east Response: «set velocity {0}» .'), 'Add a Duration'],
  [and('Action (a): Condition: in @east and every 5 s Response: set goal @east, «scale velocity 2» .'), 'Duration'],
])('%s gets a warning', (marked, message) => {
  const text = marked.replace(/[«»]/g, '')
  const found = problemsOf(text)
  const marks = found.flatMap(({ from, to }) => [
    { from, to: from, insert: '«' },
    { from: to, to, insert: '»' },
  ])
  expect(applyEdits(text, marks)).toBe(marked)
  expect(found[0]).toMatchObject({ severity: 'warning', message: expect.stringContaining(message) })
})

test.each([
  and('Event: Name: e Start: !f ending . Event: Name: f Start: in @east End: 1 s after !f .'),
  and('Event: Name: e Start: 1 s after !e or in @east .'),
  and('Event: Name: e Start: !e has not occurred .'),
  and('Action (a): Condition: enter @east Response: set goal to {0, 0} .'),
  and('Action (a): Condition: enter @east or speed above 1 Response: set velocity {0} .'),
  and('Action (a): Condition: not enter @east Response: set velocity {0} .'),
])('%s gets none', (text) => {
  expect(problemsOf(text)).toEqual([])
})

test('a type that the scenario gives is had by someone', () => {
  const text = 'Types: a, crew . Selector: Type: a From: crew Select: 1 .'
  const crowd = { ...scene({ scripts: [text] }), pedestrians: [{ x: 0, y: 0, type: 'pilot Crew' }] }
  expect(checkScripts(crowd, true)).toEqual([])
  expect(problemsOf(text, { plan: { sources: [{ type: 'crew' }] } })).toEqual([])
})

test('the fix for an instant condition makes the stop last', () => {
  const text = fixed(
    'Types: a . Selector: Type: a Select: 1 .\nAction (a):\n  Condition: 1 s after !Start\n  Response: set velocity {0} // halt\n.',
  )
  expect(text).toContain('{0} // halt\n  Duration: 5 seconds\n.')
  expect(run({ scripts: [text] }).stops(8)).toEqual([[1, 5]])
})

test.each([
  'Selector: Type: a Select: Everyone .',
  'Selector: Type: a Select: 50% . Selector: Type: a Select: Everyone .',
])('a type declared by its fix goes to a tenth of the people, even after %s', (selectors) => {
  const result = run({
    people: abreast(20),
    scripts: [fixed(`Types: a . ${selectors} Action (guide): Response: scale velocity 2 .`)],
  })
  expect([result.ids.filter((id) => result.types(id).includes('guide')).length, result.warnings]).toEqual([2, []])
})
