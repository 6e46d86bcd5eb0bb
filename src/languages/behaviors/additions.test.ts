import { describe, expect, test } from 'vitest'
import { box } from '../../geometry/rectangle'
import { findParameter, withParameter } from '../../simulation/parameters'
import { abreast, location, run, scene, TestRun, walkers } from '../../simulation/testing'

const stopWhen = (condition, more = '') =>
  `Action (walker): Condition: ${condition} Response: set velocity {0} ${more} .`
const BELL = 'Event: Name: bell Start: 2 seconds after !Start End: 3 seconds after !bell .\n'

describe('parameters', () => {
  const SCRIPT = `Types: a . Selector: Type: a Select $share% .
    Action (a): Condition: 0 s after !Start Response: set velocity {-$pace, 0} Duration: random $low-$high seconds .
    Parameter: Name: share Value: 75 Min: 0 Max: 100 . Parameter: Name: pace Value: 2.0 .
    Parameter: Name: low Value: 1 . Parameter: Name: $high Value: 3 .`
  const SCENARIO = scene({ people: abreast(40), scripts: [SCRIPT] })
  const set = (name, value) => withParameter(SCENARIO, findParameter(SCENARIO, name), value)
  const places = (scenario) => [...new TestRun(scenario).until(4).crowd.x].map((x) => Math.round(x))

  test('stand wherever a number does', () => {
    // Going back at 2 m/s for 1, 2 or 3 of the 4 seconds.
    expect(new Set(places(SCENARIO))).toEqual(new Set([4, 1, -2, -5]))
    expect([SCENARIO, set('SHARE', 50)].map((scenario) => places(scenario).filter((x) => x < 4).length)).toEqual([
      30, 20,
    ])
  })

  test('setting one rewrites only its value, and leaves the draws alone', () => {
    expect(set('pace', 5).scripts[0].text).toBe(SCRIPT.replace('2.0', '5.0'))
    expect(places(set('pace', 5))).toEqual(places(SCENARIO).map((x) => 2 * x - 4))
    expect(() => set('share', 101)).toThrow('share must be a number from 0 to 100')
  })
})

test.each([
  [
    'not !bell occurring',
    [
      [0, 2],
      [5, 5],
    ],
  ],
  ['not (!bell occurred and not !bell occurring)', [[0, 5]]],
  ['at least 5 seconds after !bell', [[7, 3]]],
  [
    'every 4 seconds',
    [
      [4, 0.01],
      [8, 0.01],
    ],
  ],
  ['!bell occurring for 1 second', [[3, 2]]],
  ['!bell occurring for 4 seconds', []],
  ['not !bell occurring for 3 s', [[8, 2]]],
  ['!bell ending and !bell occurred for 3 s', [[5, 0.01]]],
  [
    'speed above 0.5 for 4 s',
    [
      [4.01, 0.01],
      [8.03, 0.01],
    ],
  ],
  ['speed is below 0.5 m/s', [[0, 10]]],
  ['chance 0% per second', []],
  ['chance 100% per second', [[0, 10]]],
])('"%s" stops someone for %j', (condition, stops) => {
  expect(walkers(BELL + stopWhen(condition)).stops(10)).toEqual(stops)
})

test('"at least" counts from the latest start, and "for" works in an event', () => {
  const tick = 'Event: Name: tick Start: every 3 s End: !tick occurring for 1 s .'
  expect(walkers(tick + stopWhen('at least 2 s after !tick')).stops(9)).toEqual([
    [5, 1],
    [8, 1],
  ])
  expect(walkers(tick + stopWhen('!tick occurring')).stops(8)).toEqual([
    [3, 1],
    [6, 1],
  ])
})

test.each([
  ['20% per second', 0.01, 0.64],
  ['20% per second', 0.1, 0.64],
  ['99% per minute', 0.05, 0.858],
])('with a chance of %s and steps of %d s, a share of %d is untouched after two seconds', (chance, dt, share) => {
  const people = Array.from({ length: 1000 }, (_, k) => [-5 * (k % 30), 5 * Math.floor(k / 30)])
  const result = walkers(stopWhen(`chance ${chance}`, 'Duration: 9'), { people, settings: { dt } }).until(2)
  // Three standard deviations of a share of 1,000 are at most 0.046.
  expect(Math.abs(result.ids.filter((id) => result.speed(id) > 0).length / 1000 - share)).toBeLessThan(0.046)
})

test('density counts those within a metre, oneself included, and none behind a wall', () => {
  const options = {
    people: [
      [0, 0],
      [0, 0.9],
      [-0.9, 0],
      [0, -0.9],
      [0, 9],
    ],
    plan: {
      walls: [
        [
          [-0.5, -0.45],
          [0.5, -0.45],
        ],
      ],
    },
  }
  const still = (condition) => walkers(stopWhen(condition), options).until(0.01).speed(1) === 0
  // Three people in π m² are 0.955 to the square metre.
  expect(['density above 0.95', 'density above 0.96', 'density below 0.96'].map(still)).toEqual([true, false, true])
})

test('people in a location are counted, all or by type', () => {
  const script = (condition) => `Types: a b . ${location('pen', [5, 3], [2, 4])} ${location('lane', [0, 4], [9, 1])}
    Selector: Type: a Select: in @lane . Event: Name: full Start: ${condition} .
    Action (pedestrian): Condition: !full occurring Response: set velocity {0} .`
  const people = [
    [0.005, 9],
    [2.005, 2],
    [0.005, 4],
  ]
  const stopsAt = (condition) => run({ people, scripts: [script(condition)] }).stops(9)[0]?.[0]
  const conditions = [
    'at least 1 pedestrian in @pen',
    'at least 1 a in @pen',
    'at least 3 pedestrians in @pen',
    'at most 0 a in @lane',
  ]
  expect(conditions.map(stopsAt)).toEqual([2, 4, undefined, 4.5])
})

test('a follower goes after the target, and then on their own way', () => {
  const script = `Types: guide guest . ${location('l', [0, 9], [1, 1])} Selector: Type: guide Select: in @l . Selector: Type: guest Select: Everyone .
    Action (guide): Response: set velocity {-0.5} .
    Action (guest): Condition: 0 s after !Start Target: nearest guide Response: follow target Duration: 30 .`
  const result = run({
    people: [
      [0, 0],
      [0, 9],
    ],
    scripts: [script],
  }).until(30)
  expect(result.distanceTo([-15, 9])).toBeLessThan(1.5)
  const x = result.x()
  expect(result.until(40).x() - x).toBeGreaterThan(9)
})

test('a follower who comes from in front does not block a slow target', () => {
  const script = `Types: slow guest . ${location('l', [0, 0], [1, 1])} Selector: Type: slow Select: in @l . Selector: Type: guest Select: Everyone .
    Action (slow): Response: scale velocity 0.3 . Action (guest): Target: nearest slow Response: follow target .`
  // Unhindered, they would get 9 m.
  expect(
    run({
      people: [
        [0, 0],
        [4, 0],
      ],
      scripts: [script],
    })
      .until(30)
      .x(),
  ).toBeGreaterThan(6)
})

const EXITS = [
  { name: 'near', polygon: box(6, -1, 7, 1) },
  { name: 'far', polygon: box(-13, -1, -12, 1) },
]
const exitOf = (result) => result.until(90).crowd.exit[0]

test('"nearest exit" sends someone out again', () => {
  const script = (time) => `Action (walker): Condition: 0 s after !Start Response: set goal to {-9, 0} .
    Action (walker): Condition: ${time} s after !Start Response: set goal to nearest exit .`
  expect([1, 20].map((time) => exitOf(walkers(script(time), { plan: { exits: EXITS } })))).toEqual([0, 1])
})

describe('barriers', () => {
  const PUDDLE = location('puddle', [3, 0], [2, 4])
  const CORRIDOR = { exits: EXITS, walls: [[...box(-13, -1, 7, 1), [-13, -1]]] }
  const timeInside = (result) => {
    let steps = 0
    result.until(60, () => Math.abs(result.x() - 3) < 1 && Math.abs(result.y()) < 2 && steps++)
    return [result.world.timeOf(steps), result.crowd.goneCount]
  }

  test('someone goes round what they avoid, unless there is no way round', () => {
    const script = `${PUDDLE} Action (walker): Response: avoid @puddle .`
    expect(timeInside(walkers(script, { plan: { exits: [EXITS[0]] } }))).toEqual([0, 1])
    expect(timeInside(walkers(script, { plan: { ...CORRIDOR, exits: [EXITS[0]] } }))).toEqual([expect.closeTo(2, 1), 1])
  })

  const closing = (name, time) => `${PUDDLE} Event: Name: shut Start: ${time} s after !Start Response: close @${name} .`

  test('closing a passage or an exit sends people to another exit, even those assigned to it', () => {
    expect(['puddle', 'near'].map((name) => exitOf(walkers(closing(name, 1), { plan: CORRIDOR })))).toEqual([1, 1])
    expect(
      exitOf(walkers(`${closing('near', 1)} Action (walker): Response: set goal to @near .`, { plan: CORRIDOR })),
    ).toBe(1)
  })

  test('someone who is inside when it closes walks out', () => {
    expect(exitOf(walkers(closing('puddle', 3), { plan: CORRIDOR }))).toBe(0)
  })

  test('with no other way people wait, and go on when it opens', () => {
    const script = `${closing('puddle', 1)} Event: Name: free Start: 20 s after !Start Response: open @puddle .`
    expect(walkers(script, { plan: { ...CORRIDOR, exits: [EXITS[0]] } }).stops(60)).toEqual([[1, 19]])
  })

  test.each(['set velocity {1}', 'set velocity {500}', 'set position {5, 0}'])(
    'what is closed is solid, even against "%s"',
    (response) => {
      expect(
        walkers(`${closing('puddle', 0)} Action (walker): Response: ${response} .`, { plan: CORRIDOR })
          .until(5)
          .x(),
      ).toBeLessThan(2)
    },
  )
})
