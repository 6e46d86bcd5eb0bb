import { expect, test } from 'vitest'
import { checkScripts, surroundingsOf } from '../../simulation/problems'
import { run, scene } from '../../simulation/testing'
import { behaviors } from '.'

const BELL =
  'Types: a . Selector: Type: a Select: Everyone . Event: Name: Bell Start: 1 second after !Start End: 2 seconds after !Start .'
const stopping = (condition, more = '') =>
  `Types: b . Selector: Type: b Select: Everyone . ${more} Action (b): Condition: ${condition} Response: set velocity to {0} .`

test('a behavior reads an event of another file, whichever comes first', () => {
  const scripts = [stopping('!bell occurring'), BELL]
  expect(run({ scripts }).stops(3)).toEqual([[1, 1]])
  expect(run({ scripts: scripts.toReversed() }).stops(3)).toEqual([[1, 1]])
})

test('an event that waits for the end of one in another file gets no warning', () => {
  const scripts = [BELL, stopping('!echo occurring', 'Event: Name: echo Start: !bell ending .')]
  expect(checkScripts(scene({ scripts }), true)).toEqual([])
  expect(run({ scripts }).stops(3)).toEqual([[2, 1]])
})

test("a file's own event hides another's of that name", () => {
  const own = stopping('!bell occurring', 'Event: Name: bell Start: 2 seconds after !Start .')
  expect(run({ scripts: [BELL, own] }).stops(3)).toEqual([[2, 1]])
})

test('events of other files are offered, and suggested for a misspelling', () => {
  const scenario = scene({ scripts: [stopping('!bel occurring'), BELL] })
  expect(checkScripts(scenario, true).map(({ message }) => message)).toEqual([
    'There is no event called !bel. Did you mean !Bell?',
  ])
  const text = 'Types: b . Action (b): Condition: !'
  const { offers } = behaviors.complete(text, text.length, surroundingsOf(scenario))
  expect(offers.map(({ label }) => label).join(' ')).toContain('!Bell')
})
