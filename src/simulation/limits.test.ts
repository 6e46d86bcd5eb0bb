import { expect, test } from 'vitest'
import { box } from '../geometry/rectangle'
import { LANGUAGES, languageOf, loadLanguage } from '../languages'
import { Budget } from '../languages/phenomena/recognition/budget'
import { BLANK_PLAN, BLANK_SCENARIO } from '../scenario/scenario'
import { Simulation } from './simulation'

await Promise.all(LANGUAGES.map(loadLanguage))

function start(name, text, count = 0) {
  const plan = { ...BLANK_PLAN, spawns: [{ polygon: box(0, 0, 9, 9), count }] }
  return new Simulation({ ...BLANK_SCENARIO, plan, scripts: [{ name, text }] })
}

test('those whom the rules may create count toward the limit on pedestrians', () => {
  expect(() => start('a.drams', '(defrule global::r ($TIME$) => (create Pedestrian "a"))', 199_501)).toThrow(
    '199,501 pedestrians and the rules may create 500 more, and the limit is 200,000',
  )
})

// The second person would already find the place taken, so this message can only have been foreseen.
test.each([
  'for i in range(200001): new Pedestrian at (1, 1)',
  'for i in range(448):\n  for j in range(448):\n    p = new Pedestrian at (1, 1)',
  'all = [new Pedestrian at (1, 1) for i in range(200001)]',
])('a loop that is sure to place too many is refused before it starts: %s', (text) => {
  expect(() => start('a.scenic', text)).toThrow('more than 200,000 things, which is the limit')
})

test('a long loop that places few is not refused', () => {
  const text = 'for i in range(200001):\n  if i == 7: new Pedestrian at (1, 1)'
  expect(start('a.scenic', text).summary().pedestrians).toBe(1)
})

test('phenomena are stopped by the memory that their rows and indexes take together', () => {
  const budget = new Budget()
  for (let k = 0; k < 1e6; k++) budget.addRow(2)
  expect(() => budget.addBuckets(2.1e6)).toThrow('limit of 600 MB')
})

test('a text of little but faults is given up, with errors and never as sound', () => {
  const text = 'Action (a): so, the people left (slowly) and nobody said: wait.\n'.repeat(700)
  for (const { extensions } of LANGUAGES) {
    const found = languageOf(`a${extensions[0]}`).check(text, { locations: [], hasPlan: false }, `a${extensions[0]}`)
    expect(found[0].severity).toBe('error')
  }
})
