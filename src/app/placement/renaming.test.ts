import { expect, test } from 'vitest'
import { mentionAt } from '../../languages/names'
import { placement } from '../../languages/placement'
import { scenarioWith } from '../../languages/placement/testing'
import { definitionOf, withRenamed } from '../editor/renaming'

const TEXT = `param n = 2
stage = new Location at (1, 1)
desk = new Object at (5, 5)
f = lambda desk: desk + n
for i in range(globalParameters.n):
  new Pedestrian left of desk by i, with type "tall guest", with goal "stage", facing toward stage`
const BEHAVIOR = 'Types: guest . Action (guest): Condition: in @stage Response: scale velocity 0.5 .'
const scenario = scenarioWith(TEXT, { scripts: [BEHAVIOR] })

const referenceTo = (words) => ({
  file: 'layout.scenic',
  ...mentionAt(placement.names.mentions(TEXT), TEXT.indexOf(words) + 1),
})
const renamed = (reference, name) => withRenamed(scenario, reference, name).scripts.map(({ text }) => text)

test('a location or a type is renamed in every file', () => {
  const everywhere = (old, name) => [TEXT, BEHAVIOR].map((text) => text.replaceAll(old, name))
  expect(renamed({ file: 'Example.bhvr', kind: 'location', name: 'stage' }, 'podium')).toEqual(
    everywhere('stage', 'podium'),
  )
  expect(renamed(referenceTo('guest'), 'visitor')).toEqual(everywhere('guest', 'visitor'))
})

test("a parameter or a variable is renamed wherever it is meant, and a lambda's own name is not", () => {
  expect(renamed(referenceTo('n = 2'), 'many')[0]).toBe(TEXT.replace(/\bn\b/g, 'many'))
  expect(renamed(referenceTo('desk by'), 'table')[0]).toBe(TEXT.replace(/desk(?= =| by)/g, 'table'))
  expect(() => renamed(referenceTo('desk by'), 'floor')).toThrow('already means something')
})

test('the definition of a location in a behavior is where it is placed', () => {
  const found = definitionOf(scenario, { file: 'Example.bhvr', kind: 'location', name: 'stage' })
  expect(found).toMatchObject({ file: 'layout.scenic', from: TEXT.indexOf('stage') })
})
