import { expect, test } from 'vitest'
import { variablesOf } from '../../../experiments/variables'
import { Simulation } from '../../../simulation/simulation'
import { location, TestRun } from '../../../simulation/testing'
import { Timeline } from '../../../simulation/timeline'
import { eventTimes, example, foundIn, MAT, WALKERS, watched, watchedScene } from './testing'

const haltingFor = (condition) =>
  `${WALKERS + MAT} Action (walker): Condition: ${condition} Response: set velocity to {0} .`

test('a behavior reads a phenomenon without arguments as an event, one tick later', () => {
  const busy = 'state_phenomenon busy := inside(1, mat).'
  const people = [
    [0, 0],
    [-20, 5],
  ]
  const second = `Types: late . ${MAT} ${location('far', [-20, 5], [1, 1])} Selector: Type: late Select: in @far .
    Action (late): Condition: !busy occurring Response: set velocity to {0} .`
  expect(watched(busy, { people, scripts: [second] }).stops(6, 2)).toEqual([[2.2, 2]])
  const stepsOn = watched('event_phenomenon on := enters(_, mat).', { scripts: [haltingFor('!on occurring')] })
  expect(stepsOn.stops(6)).toEqual([[2.2, 0.1]])
})

test.each([
  ['filter(inside(_, mat), greater(1))', [3.3, 4.2]],
  ['filter(inside(_, mat), less(3))', [4.2, 4.3]],
  ['(speed(_, _) in inside(_, mat)) <@ 0.5', [2.3, 4.6]],
])('the event of %s lasts from when that is recognised until it is known to be over', (formula, times) => {
  expect(
    eventTimes(watched(`state_phenomenon it := ${formula}.`, { scripts: [WALKERS + MAT] }).until(6), 'it'),
  ).toEqual(times)
})

test('an experiment that switches the file off still measures its phenomena, but their events never occur', () => {
  const scenario = watchedScene('event_phenomenon on := enters(_, mat). % Here', {
    scripts: [haltingFor('!on has occurred')],
  })
  const off = new TestRun(
    variablesOf(scenario)
      .find(({ name }) => name === 'watch.phen')
      .apply(scenario, 'off'),
  )
  expect([new TestRun(scenario).stops(3), off.stops(3), foundIn(off.world)]).toEqual([[[2.2, 0.8]], [], { on: [2.1] }])
})

test('a crowd that waits for something to have lasted long enough has not stalled', () => {
  const scripts = [haltingFor('not !patience has occurred')]
  const waiting = watched('state_phenomenon patience := filter(stopped(_), greater(100)).', { scripts })
  expect(waiting.stops(102)).toEqual([[0, 100.3]])
})

test('going back and running on gives the same run, the same events and the same intervals', () => {
  const scenario = example('jam.footfall.json', 'jam.phen', 'jam.bhvr')
  const stateOf = ({ world }) => [
    String(world.fingerprint),
    world.events.map(({ starts, ends }) => [...starts, ...ends]),
  ]
  const straight = new Simulation(scenario)
  const timeline = new Timeline(new Simulation(scenario))
  straight.advance(703)
  const midway = stateOf(straight)
  straight.advance(297)
  for (const step of [431, 7, 800, 703]) timeline.goTo(step)
  expect(stateOf(timeline.simulation)).toEqual(midway)
  timeline.goTo(1000)
  expect(straight.world.findEvent('unlocked').occurred).toBe(true)
  expect([stateOf(timeline.simulation), foundIn(timeline.simulation.world)]).toEqual([
    stateOf(straight),
    foundIn(straight.world),
  ])
})

test('when a run is changed by hand, what lay ahead is forgotten', () => {
  const timeline = new Timeline(
    new Simulation(watchedScene('state_phenomenon used := inside(_, mat).', { scripts: [WALKERS + MAT] })),
  )
  const { world } = timeline.simulation
  for (const step of [600, 300]) timeline.goTo(step)
  expect(foundIn(world)).toEqual({ used: [[2.1, 4.1]] })
  timeline.branch()
  expect([world.step, foundIn(world)]).toEqual([300, { used: [[2.1, null]] }])
  world.nearWalls.put(0, 50, world.crowd.y[0])
  timeline.goTo(600)
  expect([foundIn(world), eventTimes({ world }, 'used')]).toEqual([{ used: [[2.1, 3.1]] }, [2.2, 3.2]])
})
