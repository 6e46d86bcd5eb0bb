import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { variableCalled, variablesOf } from '../../experiments/variables'
import { openFiles } from '../../formats/open'
import { textFile } from '../../formats/testing'
import { box } from '../../geometry/rectangle'
import { Simulation } from '../../simulation/simulation'
import { location, TestRun } from '../../simulation/testing'
import { Timeline } from '../../simulation/timeline'
import { hasPeople } from '..'
import { about, answerTo, layoutOf, positionsIn, ROOM, runOf, scenarioWith } from './testing'

describe('pedestrians', () => {
  test("follow the scenario's own, with their type, speed, size and goal", () => {
    const text = `
west = new Exit at (0.6, 5)
new Pedestrian at (15, 5), with type "guest slow", with speed 0.5, with radius 0.3, with goal "west"
new Pedestrian at (15, 8), with goal (10, 8)
new Pedestrian at (5, 2), with goal west`
    const run = runOf(text, { people: [[17, 5]] }).until(4)
    expect([run.types(2), run.crowd.radius[1], run.x(2)]).toEqual(['guest slow', 0.3, expect.closeTo(13, 1)])
    run.until(40)
    expect([...run.crowd.exit].map((exit) => run.simulation.scenario.plan.exits[exit]?.name)).toEqual([
      'east',
      'west',
      undefined,
      'west',
    ])
    expect(run.distanceTo([10, 8], 3)).toBeLessThan(0.21)
  })

  test('walk to a location, and a type counts as selected in a behavior', () => {
    const text = `new Location at (3, 8), with name "bar"
new Pedestrian at (9, 8), with goal "bar"
new Pedestrian at (3, 2), with type "slow"`
    const behavior = 'Types: slow . Action (slow): Condition: not in @bar Response: scale velocity 0.25 .'
    const run = runOf(text, { scripts: [behavior] }).until(12)
    expect([run.distanceTo([3, 8], 1) < 0.71, run.speed(2), run.warnings]).toEqual([true, expect.closeTo(0.25, 2), []])
  })

  test('start facing as they are told; one with no speed stays so until a behavior sends them on', () => {
    const behavior =
      'Types: steward . Action (steward): Condition: 5 seconds after !Start Response: set goal to nearest exit .'
    const run = runOf('new Pedestrian at (15, 5), facing 90 deg, with speed 0, with type "steward"', {
      scripts: [behavior],
    })
    expect([run.until(4).x(), run.crowd.headingX[0], run.crowd.headingY[0]]).toEqual(about([15, -1, 0]))
    expect(run.until(15).crowd.goneCount).toBe(1)
  })

  test('are warned of once if they have no way to their goal', () => {
    const text =
      'new Obstacle at (10, 5), with length 10\nnew Location at (5, 5), with name "bar"\nfor y in [2, 8]:\n  new Pedestrian at (15, y), with goal "bar"\n  new Pedestrian at (16, y), with goal (5, 5)'
    expect(runOf(text).warnings).toEqual([
      expect.stringMatching(/^layout.scenic:4:\d+: warning: Pedestrian 1 has no way to @bar/),
      expect.stringMatching(/^layout.scenic:5:\d+: warning: Pedestrian 2 has no way to their goal/),
    ])
  })

  test("keep clear of the scenario's own, and of the widest body that can be drawn", () => {
    const options = { plan: ROOM, people: [[5, 5]], settings: { 'crowd.radiusSpread': 0.05 } }
    const places = positionsIn(layoutOf('for i in range(6): new Pedestrian in CircularRegion((5, 5), 1.2)', options))
    expect(Math.min(...places.map(([x, y]) => Math.hypot(x - 5, y - 5)))).toBeGreaterThan(0.6)
  })

  test('count as people before anything is drawn', () => {
    const texts = ['new Pedestrian', 'new Obstacle  # Pedestrian']
    expect(texts.map((text) => hasPeople(scenarioWith(text)))).toEqual([true, false])
    expect(runOf('new Pedestrian in floor').warnings).toEqual([])
  })
})

describe('furniture', () => {
  const exitTime = (line) => runOf(`new Pedestrian at (10, 5)\n${line}`).until(60).simulation.summary().lastExitTime

  test('an obstacle is walked round, unless it is wholly above 2 m; a plain object is not', () => {
    const barrier = 'at (15, 5, Z), with length 8'
    const straight = exitTime('')
    // Round its end is twice √(4.5² + 4.2²) m and a metre more, less the last steps before the exit, against 9.6 m.
    expect(exitTime(`new Obstacle ${barrier.replace('Z', 2.4)}`)).toBeGreaterThan(straight + 2.5)
    expect([
      exitTime(`new Obstacle ${barrier.replace('Z', 2.6)}`),
      exitTime(`new Object ${barrier.replace('Z', 0)}`),
    ]).toEqual([straight, straight])
  })

  test('goes into the plan by its footprint', () => {
    const [outline] = runOf('new Obstacle at (5, 5), with height 3, facing (90 deg, 90 deg, 0)').simulation.scenario
      .plan.obstacles
    expect(outline).toEqual(about(box(3.5, 4.5, 6.5, 5.5)))
  })

  test('the plan stays the same object while nothing is added to it, or the same things are', () => {
    const planOf = (scenario, seed) =>
      new Simulation({ ...scenario, settings: { ...scenario.settings, seed } }).scenario.plan
    const bare = scenarioWith('new Pedestrian in floor\nbar = new Location in floor', { plan: ROOM })
    const furnished = scenarioWith('new Obstacle at (5, 5)\nnew Pedestrian in floor', { plan: ROOM })
    expect(planOf(bare, 1)).toBe(bare.plan)
    expect(planOf(furnished, 1)).toBe(planOf(furnished, 2))
  })

  test('a second file finds what the first has placed', () => {
    const first = scenarioWith('pen = new Location at (5, 5), with width 3\nnew Obstacle at (4.5, 5), with width 2', {
      plan: ROOM,
    })
    const run = new TestRun({
      ...first,
      scripts: [...first.scripts, { name: 'b.scenic', text: 'new Pedestrian in location("pen")' }],
    })
    expect(run.x()).toBeCloseTo(6.1, 0)
    expect(run.x()).toBeGreaterThan(5.7)
  })
})

describe('the plan', () => {
  const onFloor = (plan, points) => answerTo(`[point in floor for point in ${JSON.stringify(points)}]`, '', { plan })
  const ell = [
    [
      [20, 1],
      [20, 0],
      [0, 0],
      [0, 20],
      [8, 20],
      [8, 8],
      [20, 8],
      [20, 3],
    ],
  ]
  const inside = [
    [4, 18],
    [18, 4],
    [0.01, 0.01],
  ]
  const outside = [
    [15, 15],
    [8.1, 8.1],
    [-1, 5],
  ]
  const expected = [true, true, true, false, false, false]

  test.each([
    ['closes the doorway', [{ name: 'e', polygon: box(19.9, 1, 20.1, 3) }]],
    ['lies beyond the doorway', [{ name: 'e', polygon: box(23, 1, 24, 3) }]],
    ['is missing', []],
  ])('the floor is the inside of a building whose exit %s', (_, exits) => {
    expect(onFloor({ walls: ell, exits }, [...inside, ...outside])).toEqual(expected)
  })

  test('the floor leaves out obstacles, closed rooms and exits, and is all of an open square', () => {
    const plan = {
      ...ROOM,
      obstacles: [box(2, 2, 4, 4)],
      walls: [
        ...ROOM.walls,
        [
          [0, 7],
          [5, 7],
          [5, 10],
        ],
      ],
    }
    expect(
      onFloor(plan, [
        [3, 3],
        [2, 9],
        [19.9, 5],
        [6, 9],
      ]),
    ).toEqual([false, false, false, true])
    const square = {
      obstacles: [box(0, 0, 1, 1), box(29, 29, 30, 30)],
      exits: [{ name: 'e', polygon: box(29, 0, 30, 2) }],
    }
    expect(
      onFloor(square, [
        [15, 15],
        [1, 29],
        [31, 15],
      ]),
    ).toEqual([true, true, false])
  })

  test('an exit faces into the building, and its door is the metre before it', () => {
    const text = 'new Obstacle ahead of exit("east") by 2\nfor door in doors: new Pedestrian left of door by 0.3'
    const { objects } = layoutOf(text, { plan: ROOM })
    expect(objects.map(({ position, orientation }) => [position, orientation[0]])).toEqual(
      about([
        [[17.3, 5, 0], Math.PI / 2],
        [[19.3, 3.5, 0], Math.PI / 2],
      ]),
    )
  })

  test("a behavior's location is where this run draws it", () => {
    const scripts = [`Types: a . ${location('pen', ['2-18', 5], [1, 1])} Selector: Type: a Select: in @pen .`]
    const runs = [1, 2, 3].map((seed) => runOf('new Pedestrian in location("pen")', { scripts, seed }))
    expect(runs.map((run) => run.types(1))).toEqual(['a', 'a', 'a'])
    expect(Math.abs(runs[0].x() - runs[1].x()) + Math.abs(runs[1].x() - runs[2].x())).toBeGreaterThan(2)
  })
})

test('going back and running on gives the same run', () => {
  const scenario = scenarioWith(
    'bar = new Location at (3, 8)\nfor i in range(9): new Pedestrian in floor, with goal Uniform("bar", "east")',
    { plan: ROOM },
  )
  const timeline = new Timeline(new Simulation(scenario))
  for (const step of [600, 0, 250, 100, 600]) timeline.goTo(step)
  expect(timeline.simulation.summary().fingerprint).toBe(new TestRun(scenario).until(6).fingerprint)
})

test('an experiment can vary a parameter or leave out a line, and everyone else starts where they did', () => {
  const text =
    'param n = 5\nbar = new Location\ndesk = new Obstacle at (9, 9)\npillar = new Obstacle left of desk\nfor i in range(n):\n  new Pedestrian in floor'
  const scenario = scenarioWith(text, { plan: ROOM })
  const variables = variablesOf(scenario)
  const arranged = (name, value) => new Simulation(variableCalled(variables, name).apply(scenario, value)).scenario
  expect(variables.filter(({ kind }) => kind === 'action').map(({ name }) => name)).toEqual([
    'layout.scenic:pillar',
    'layout.scenic:Pedestrian1',
  ])
  const without = arranged('layout.scenic:pillar', 'off')
  expect([without.plan.obstacles.length, without.pedestrians]).toEqual([1, arranged('n', 8).pedestrians.slice(0, 5)])
  expect(arranged('layout.scenic:Pedestrian1', 'off').pedestrians).toEqual([])
})

test('a placement is known by its content', () => {
  expect(openFiles([textFile('hall.txt', '# Ours\nego = new Pedestrian at (1, 2)')]).scripts[0].name).toBe(
    'hall.scenic',
  )
})

test.each([...readFileSync('docs/placement.md', 'utf8').matchAll(/```scenic\n([^`]*)/g)].map(([, text]) => text))(
  'the manual is right that this runs: %s',
  (text) => {
    const plan = { ...ROOM, areas: [{ name: 'hall', polygons: [box(1, 1, 15, 9)] }] }
    const run = runOf(text, { plan }).until(0.1)
    expect([run.ids.length > 0, run.warnings]).toEqual([true, []])
  },
)
