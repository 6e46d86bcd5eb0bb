import { expect, test } from 'vitest'
import { box } from '../../geometry/rectangle'
import { checkScripts, surroundingsOf } from '../../simulation/problems'
import { run, scene, TestRun } from '../../simulation/testing'
import { loadLanguages } from '..'
import { behaviors } from '.'

await loadLanguages([{ name: 'bell.phen' }])

const RINGING = 'Types: a . Selector: Type: a Select: Everyone . Event: Name: Bell Start: 1 second after !Start .'
/** The walker is in the porch from 1 s to 2 s. */
const PORCH = { areas: [{ name: 'porch', polygons: [box(1, -1, 2, 1)] }] }
const BELL = { name: 'bell.phen', text: 'state_phenomenon bell := inside(_, porch).' }

function beside(text, isBellFirst = true) {
  const scenario = scene({ scripts: [text], plan: PORCH })
  return { ...scenario, scripts: isBellFirst ? [BELL, ...scenario.scripts] : [...scenario.scripts, BELL] }
}

const messagesOf = (scenario) => checkScripts(scenario, true).map(({ message }) => message)
const stopping = (condition, more = '') =>
  `Types: b . Selector: Type: b Select: Everyone . ${more} Action (b): Condition: ${condition} Response: set velocity to {0} .`

test.each([true, false])('a behavior reads an event of another language, whichever file comes first', (isBellFirst) => {
  // It is heard within two ticks of 0.1 s, and then never ends.
  const stopsAt = new TestRun(beside(stopping('!bell occurring'), isBellFirst)).until(3).x()
  expect(stopsAt).toBeGreaterThan(1)
  expect(stopsAt).toBeLessThan(1.25)
})

test('the events of one behavior file are unknown to another', () => {
  expect(messagesOf(scene({ scripts: [RINGING, stopping('!bell occurring')] }))).toEqual([
    expect.stringContaining('There is no event called !bell'),
  ])
})

test('an event that waits for the end of one in another language gets no warning', () => {
  expect(messagesOf(beside(stopping('!echo occurring', 'Event: Name: echo Start: !bell ending .')))).toEqual([])
})

test("a file's own event hides another's of that name", () => {
  const own = stopping('!ring occurring', 'Event: Name: ring Start: 2 seconds after !Start .')
  expect(run({ scripts: [RINGING.replace('Bell', 'ring'), own] }).stops(3)).toEqual([[2, 1]])
})

test('events of other languages are offered, and suggested for a misspelling', () => {
  const scenario = beside(stopping('!bel occurring'))
  expect(messagesOf(scenario)).toEqual(['There is no event called !bel. Did you mean !bell?'])
  const text = 'Types: b . Action (b): Condition: !'
  const { offers } = behaviors.complete(text, text.length, surroundingsOf(scenario))
  expect(offers.map(({ label }) => label).join(' ')).toContain('!bell')
})
