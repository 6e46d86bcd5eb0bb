import { expect, test } from 'vitest'
import { aisle, leading, run, walkers } from './testing'

const IN_FILE = {
  people: [
    [0, 0],
    [3, 0],
  ],
  plan: aisle(0.6),
}
const endOf = (result) => {
  const { ending, simulatedSeconds } = result.until(3600).simulation.summary()
  return [ending, simulatedSeconds]
}

test('two who wait for each other are named, with the place and the action', () => {
  const result = walkers('\nAction (walker): Condition: Exists: walker within 1.5 m Response: set velocity {0} .', {
    people: [
      [0, 0],
      [0, 1],
    ],
  })
  expect(endOf(result)).toEqual(['stalled', expect.closeTo(20, -0.5)])
  const [{ message, places, file }] = result.simulation.runWarnings
  expect(message).toContain('At (0, 0), pedestrian 1 waits for 2, who waits for 1, by the action at line 4.')
  expect([places, file]).toEqual([
    [
      [0, 0],
      [0, 1],
    ],
    'Example.bhvr',
  ])
})

test('someone held for good is a stall', () => {
  const result = run({ ...IN_FILE, scripts: [leading('set velocity {0}')] })
  expect(endOf(result)[0]).toBe('stalled')
  expect(result.warnings).toEqual([
    expect.stringContaining('2 people not yet out. At (3, 0), pedestrian 2 is held still, by the action at line 1.'),
  ])
})

test('a queue is traced to someone who has arrived in its way', () => {
  const result = run({ ...IN_FILE, scripts: [leading('set goal to {3, 0}')] })
  expect(endOf(result)[0]).toBe('stalled')
  expect(result.warnings[0]).toContain('pedestrian 1 cannot get past 2, who has arrived at their destination')
})

test('a wide corridor that is closed by a row of people is a stall, however people pace before it', () => {
  const row = [-1.75, -1.25, -0.75, -0.25, 0.25, 0.75, 1.25, 1.75].map((y) => [3, y])
  const [ending, time] = endOf(
    run({ people: [[0, 0], ...row], plan: aisle(4), scripts: [leading('set velocity {0}')] }),
  )
  expect([ending, time < 60]).toEqual(['stalled', true])
})

test('people who have all arrived are said to have, and no fault is found', () => {
  const result = walkers('Action (walker): Response: set goal to {5.2, 0} .')
  expect(endOf(result)[0]).toBe('stalled')
  expect(result.warnings[0]).toMatch(/The run is over: since [56] s, 1 person has been at their destination/)
})

test('someone who is walled in ends the run once the others are out', () => {
  const cell = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
    [-1, -1],
  ]
  const result = run({
    people: [
      [0, 0],
      [90, 0],
    ],
    plan: { walls: [cell] },
  })
  expect(endOf(result)).toEqual(['stalled', 30])
  expect(result.warnings.at(-1)).toContain('At (0, 0), pedestrian 1 has no way to go.')
})

test.each([
  ['a long stop', 'Condition: 0 seconds after !Start Response: set velocity {0} Duration: 200 seconds', [[95, 0]]],
  ['a late arrival', 'Response: scale velocity 1', [[95, 0, 200]]],
  ['a crawl', 'Response: scale velocity 0.002', [[99.4, 0]]],
  [
    'a long walk the wrong way',
    'Condition: 0 seconds after !Start Response: set velocity {-1} Duration: 99 seconds',
    [[98, 0]],
  ],
])('%s is no stall', (_, action, people) => {
  expect(endOf(walkers(`Action (walker): ${action} .`, { people }))).toEqual(['all out', expect.closeTo(202, -1)])
})

test('the time limit is an ending of its own, and a run that goes on has none', () => {
  const result = run({ settings: { until: 5 } })
  expect(result.until(1).simulation.ending).toBeUndefined()
  expect(endOf(result)).toEqual(['time limit', 5])
})
