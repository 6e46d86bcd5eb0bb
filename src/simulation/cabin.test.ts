import { expect, test } from 'vitest'
import { openFiles } from '../formats/open'
import { A320_LUGGAGE, dataFile, lacksData, textFile } from '../formats/testing'
import { solidSegments } from '../scenario/plan'
import { TestRun, wallCrossings } from './testing'

const a320 = (script) =>
  openFiles([
    dataFile('vipra/a320_polygons.json'),
    dataFile('vipra/a320_pedestrians.json'),
    textFile('cabin.bhvr', script),
  ])

test.skipIf(lacksData)('all 144 leave the A320 after stopping for their luggage, and no step crosses a wall', () => {
  const scenario = a320(A320_LUGGAGE)
  const result = new TestRun(scenario)
  expect(wallCrossings(result, solidSegments(scenario.plan), 3600)).toBe(0)
  expect(result.simulation.summary()).toMatchObject({ exited: 144, warnings: [] })
})

test.skipIf(lacksData)(
  'seated passengers head for the aisle, and those in the aisle for the front of the cabin',
  () => {
    const scenario = a320(`Types: a . States: #aisle #front . Selector: Type: a Select: Everyone .
    Location: Name: aisle Center: {11, 1.7} Lengths: {22, 0.3} . Location: Name: front Center: {23.5, 2} Lengths: {2, 3} .
    Action (a): Condition: goal is @aisle Response: set state #aisle . Action (a): Condition: goal is @front Response: set state #front .`)
    const result = new TestRun({
      ...scenario,
      pedestrians: [
        { x: 5.62, y: 0.36 },
        { x: 5.62, y: 3.1 },
        { x: 9, y: 1.62 },
        { x: 12, y: 1.84 },
      ],
    }).until(0.01)
    expect(result.ids.map((id) => result.state(id))).toEqual(['aisle', 'aisle', 'front', 'front'])
  },
)
