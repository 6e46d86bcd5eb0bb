import { expect, test } from 'vitest'
import { phenomenaOf } from '../../../analysis/measures/phenomena'
import { phenomenaTable } from '../../../formats/exports/phenomena-table'
import { box } from '../../../geometry/rectangle'
import { MeasuredRun } from '../../../simulation/measured-run'
import { findParameter, withParameter } from '../../../simulation/parameters'
import { Simulation } from '../../../simulation/simulation'
import { location, run, TestRun } from '../../../simulation/testing'
import { Timeline } from '../../../simulation/timeline'
import { eventTimes, example, foundIn, MAT, WALKERS, watched, watchedScene } from './testing'

const found = (definitions, seconds, options) => foundIn(watched(definitions, options).until(seconds).world)
const BELL = 'Event: Name: Bell Start: 1 second after !Start End: 3 seconds after !Start .'
const STOP_FOR_BELL = `${WALKERS} ${BELL} Action (walker): Condition: !bell occurring Response: set velocity to {0} .`
/** The second walks 1.2 m beside the first and 2 m behind, at twice the speed. */
const OVERTAKING = {
  people: [
    [0, 0],
    [-2.05, 1.2],
  ],
  scripts: [
    `Types: quick . ${location('back', [-2, 1.2], [1, 1])} Selector: Type: quick Select: in @back .
     Action (quick): Response: scale velocity 2 .`,
  ],
}

test('people enter, are inside and leave a location, whatever the case of its name', () => {
  const definitions = `event_phenomenon on(P, L) := enters(P, L). event_phenomenon off(P) := leaves(P, mat).
    state_phenomenon there(P) := inside(P, mat).`
  const people = [
    [0, 0],
    [3, 3],
  ]
  expect(found(definitions, 6, { people, scripts: [WALKERS + MAT] })).toEqual({
    'on(1, mat)': [2.1],
    'off(1)': [4.1],
    'off(2)': [1.1],
    'there(1)': [[2.1, 4.1]],
    'there(2)': [[0, 1.1]],
  })
})

test('getting out ends the states of a pedestrian, even between two ticks at the very end of a run', () => {
  const definitions = `event_phenomenon out(P, E) := exits(P, E). event_phenomenon any := exits(_, exit).
    state_phenomenon there(P) := enters(P, mat) ~> leaves(P, mat).`
  // A body of radius 0.2 m touches the exit after 3.25 m.
  const plan = { exits: [{ name: 'east', polygon: box(3.45, -5, 4, 5) }] }
  expect(found(definitions, 9, { plan, scripts: [WALKERS + MAT] })).toEqual({
    'out(1, east)': [3.3],
    any: [3.3],
    'there(1)': [[2.1, 3.3]],
  })
})

test('stops, speeds, states and events are seen at the first tick after they change', () => {
  const definitions = `state_phenomenon still(P) := stopped(P). state_phenomenon rings := occurring(bell).
    state_phenomenon brisk(P) := (speed(P, S) aand S > 0.9) <@ 0.2. state_phenomenon mood(P, S) := has_state(P, S).`
  const scripts = [
    `${STOP_FOR_BELL.replace('Selector', 'States: #calm, #alert . Selector')}
     Action (walker): Condition: !bell has occurred Response: set state to #alert .`,
  ]
  expect(found(definitions, 4, { scripts })).toEqual({
    'still(1)': [[1.1, 3.1]],
    rings: [[1.1, 3.1]],
    'brisk(1)': [
      [0.1, 1],
      [3.1, 4],
    ],
    'mood(1, alert)': [[1.1, null]],
  })
})

test('people are near within the distance that is set, and not through a wall', () => {
  const near = 'state_phenomenon close(P, Q) := near(P, Q).'
  // 1.2 m apart across, they are within 1.5 m while less than 0.9 m apart along, and within 2 m while less than 1.6 m.
  expect(found(near, 5, OVERTAKING)).toEqual({ 'close(1, 2)': [[1.2, 3]], 'close(2, 1)': [[1.2, 3]] })
  const scenario = watchedScene(near, OVERTAKING)
  const wider = withParameter(scenario, findParameter(scenario, 'near_distance'), 2)
  expect(foundIn(new TestRun(wider).until(5).world)['close(1, 2)']).toEqual([[0.5, 3.7]])
  const wall = [
    [-9, 0.6],
    [101, 0.6],
  ]
  expect(found(near, 5, { ...OVERTAKING, plan: { walls: [wall] } })).toEqual({})
})

const withScript = (scenario, text) => ({ ...scenario, scripts: [...scenario.scripts, { name: 'more.phen', text }] })

test('looking only around those who matter finds just what looking around everyone does', () => {
  const formulas = (near) => `state_phenomenon all(P, Q) := near(P, Q).
    state_phenomenon a(P, Q) := ${near}(P, Q) intersection has_state(Q, in_smoke).
    state_phenomenon b(P) := inside(P, smoke) intersection ${near}(P, Q) intersection has_state(Q, clear).
    state_phenomenon c(Q) := ${near}(7, Q) aand type(Q, worker).`
  const [narrowed, whole] = ['near', 'all'].map((near) => {
    const { world } = new TestRun(withScript(example('fire.footfall.json', 'fire.bhvr'), formulas(near))).until(8)
    return foundIn(world)
  })
  expect(new Set(Object.keys(whole).map((label) => label.split('(')[0]))).toEqual(new Set(['all', 'a', 'b', 'c']))
  expect(narrowed).toEqual(whole)
})

test('at every tick, near holds for exactly the pairs that are within the distance with nothing between', () => {
  const scenario = withScript(example('fire.footfall.json', 'fire.bhvr'), 'state_phenomenon n(P, Q) := near(P, Q).')
  const testRun = new TestRun(scenario)
  const { x, y, inside } = testRun.crowd
  for (const time of [0.5, 3, 6, 9]) {
    const here = [...inside.slice(0, testRun.until(time).crowd.insideCount)]
    const isNear = (i, j) =>
      i !== j && Math.hypot(x[i] - x[j], y[i] - y[j]) <= 1.5 && testRun.world.walls.isClear(x[i], y[i], x[j], y[j], 0)
    const open = Object.entries(foundIn(testRun.world)).filter(([, times]) => times.at(-1)[1] === null)
    const pairs = here.flatMap((i) => here.filter((j) => isNear(i, j)).map((j) => `n(${i + 1}, ${j + 1})`))
    expect(pairs.length).toBeGreaterThan(50)
    expect(open.map(([label]) => label).sort()).toEqual(pairs.sort())
  }
})

const EVERY_INPUT = `state_phenomenon a(P, Q) := near(P, Q) intersection stopped(P).
  state_phenomenon b(P, L) := inside(P, L) complement has_state(P, _).
  event_phenomenon c := (enters(_, _) or leaves(_, _) or exits(_, _) or (speed(_, S) aand S > 1.7)) in occurring(_).
  state_phenomenon d := filter(stopped(_), greater(300)).`

test('observing never changes a run: not its fingerprint, nor when it is found to have stalled', () => {
  const outcome = (scenario) => {
    const { fingerprint, simulatedSeconds, ending } = new TestRun(scenario).until(200).simulation.summary()
    return { fingerprint, simulatedSeconds, ending }
  }
  const stuck = run({ scripts: [`${WALKERS} Action (walker): Response: set velocity to {0} .`] }).simulation.scenario
  const plain = [example('fire.footfall.json'), example('fire.footfall.json', 'fire.bhvr'), stuck]
  const outcomes = plain.map(outcome)
  expect(outcomes.map(({ ending }) => ending)).toEqual(['all out', 'all out', 'stalled'])
  expect(plain.map((scenario) => outcome(withScript(scenario, EVERY_INPUT)))).toEqual(outcomes)
})

test('the measures go only as far as the others do, though more is known', () => {
  const timeline = new Timeline(
    new Simulation(watchedScene('state_phenomenon used := inside(_, mat).', { scripts: [WALKERS + MAT] })),
  )
  timeline.goTo(600)
  timeline.measure(true)
  const figuresAt = (step) => {
    timeline.goTo(step)
    return timeline.recorder
      .figures()
      .slice(-2)
      .map(({ value }) => value)
  }
  expect([100, 300, 500].map(figuresAt)).toEqual([
    [0, 0],
    [1, 0.9],
    [1, 2],
  ])
})

test('the people behind an interval are known even where its arguments leave them out', () => {
  const people = [
    [0, 0],
    [1, 3],
    [-6, 6],
    [0, 30],
  ]
  const { world } = watched('state_phenomenon used := inside(_, mat).', { people, scripts: [WALKERS + MAT] }).until(12)
  const [used] = phenomenaOf(world)
  expect(foundIn(world).used.flat()).toEqual([1.1, 4.1, 8.1, 10.1])
  expect([used.peopleIn(0, 1.1, 4.1), used.peopleIn(0, 8.1, 10.1)]).toEqual([[0, 1], [2]])
})

test('count and total time are measures, also for a type, and the intervals are a table', () => {
  const definitions = `state_phenomenon there(P, L) := inside(P, L) aand L = mat. event_phenomenon on := enters(_, mat).`
  const { recorder, simulation } = new MeasuredRun(
    watchedScene(definitions, { ...OVERTAKING, scripts: [OVERTAKING.scripts[0] + MAT] }),
  ).advance(350)
  const figures = recorder.allFigures().filter(({ key }) => /^(count|totalTime):/.test(key))
  // The quick one is on the mat from 2.05 s to 3.05 s, and the other from 2.05 s until the end, at 3.5 s.
  expect(Object.fromEntries(figures.map(({ key, value }) => [key, value]))).toEqual({
    'count:there': 2,
    'totalTime:there': 2.4,
    'count:on': 1,
    'count:there[quick]': 1,
    'totalTime:there[quick]': 1,
  })
  expect(phenomenaTable(simulation.world).split('\n')).toEqual([
    'phenomenon,start,end,duration,argument_1,argument_2',
    'there,2.1,,1.4,1,mat',
    'there,2.1,3.1,1,2,mat',
    'on,2.1,2.1,0,,',
    '',
  ])
})

test('a name that a spreadsheet would take for a formula stays text', () => {
  const { world } = watched(`event_phenomenon e(X) := speed(_, _) aand X = '=1+1'.`).until(0.1)
  expect(phenomenaTable(world)).toContain(`e,0.1,0.1,0,'=1+1`)
})

test('a condition that never ends is given up by name, and the run goes on', () => {
  const scenario = watchedScene('event_phenomenon odd := enters(P, mat) aand spins(P). spins(X) :- spins(X).', {
    scripts: [WALKERS + MAT],
  })
  const timeline = new Timeline(new Simulation(scenario))
  const warningsAt = (step) => {
    timeline.goTo(step)
    return timeline.simulation.summary().warnings
  }
  const warning = expect.stringMatching(
    /^watch.phen:1:18: warning: odd has a condition that does not come to an end.* from 2.1 s on/,
  )
  expect([500, 100, 600].map(warningsAt)).toEqual([[warning], [], [warning]])
  expect(timeline.simulation.world.crowd.x[0]).toBeCloseTo(6, 6)
  expect(new MeasuredRun(scenario).advance(300).recorder.figures().at(-1).value).toBeNaN()
})

test('phenomena of one name in two files are told apart', () => {
  const text = 'state_phenomenon still(P) := stopped(P).'
  const { world } = new TestRun(withScript(watchedScene(text), text))
  expect(phenomenaOf(world).map(({ name }) => name)).toEqual(['still', 'still in more.phen'])
})

const exampleWith = (name, parameter, value) => {
  const scenario = example(`${name}.footfall.json`, `${name}.phen`, `${name}.bhvr`)
  return new TestRun(withParameter(scenario, findParameter(scenario, parameter), value))
}

test('in the example, the side door is used only once the jam has been seen', () => {
  const [prompt, slow] = [2, 60].map((seconds) => exampleWith('jam', 'steward_takes', seconds).until(30))
  const { jam, ...others } = foundIn(prompt.world)
  const taken = Object.keys(others).filter((label) => label.startsWith('takes_side_door'))
  // The jam takes 8.1 s to recognise, its event comes a tick later, and the steward takes 2 s.
  expect(eventTimes(prompt, 'unlocked')[0]).toBeCloseTo(jam[0][0] + 10.2, 6)
  expect(taken.length).toBeGreaterThan(10)
  expect(Object.keys(foundIn(slow.world)).join()).not.toContain('takes_side_door')
})

test('in the example, people are exposed only if the queue is slow', () => {
  const exposed = (seconds) =>
    Object.keys(foundIn(exampleWith('exposure', 'check_takes', seconds).until(90).world)).filter((label) =>
      label.startsWith('exposed'),
    )
  expect([exposed(0).length, exposed(4).length > 3]).toEqual([0, true])
})
