// Cards among the other parts of a scenario.
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { openFiles } from '../../../formats/open'
import { box } from '../../../geometry/rectangle'
import { withScriptText } from '../../../scenario/scenario'
import { findParameter, withParameter } from '../../../simulation/parameters'
import { surroundingsOf } from '../../../simulation/problems'
import { Simulation } from '../../../simulation/simulation'
import { abreast, TestRun } from '../../../simulation/testing'
import { Timeline } from '../../../simulation/timeline'
import { Frames } from '../../../worker/frames'
import { languageOf } from '../..'
import { applyEdits } from '../../text'
import { cards } from '..'
import { atOnce, attribute, forPeople, play } from '../testing'

const everyone = (declarations) => `Types: a . Selector: Type: a Select: Everyone . ${declarations}`
const halving = (condition) => everyone(`Action (a): Condition: ${condition} Response: scale velocity by 0.5 .`)
const DEPARTURES = openFiles(
  ['footfall.json', 'bhvr', 'cards.json'].map((ending) => ({
    name: `departures.${ending}`,
    bytes: readFileSync(`public/examples/departures.${ending}`),
  })),
)

describe('Behaviors', () => {
  const tasks = [{ name: 'go on', does: 'leave' }]
  const text = forPeople(
    [{ trigger: 'heartbeat', match: ['prop.time == 2'], task: 'go on', happy_delta: 0.6, excited_delta: -0.6 }],
    { tasks },
  )

  test.each([
    ['task is go_on', 4],
    ['task is not go_on', 5],
    ['task is none', 5],
    ['task is not none', 4],
    ['happy above 0.5', 4],
    ['happy is above 0.7', 6],
    ['excited below -0.5', 4],
  ])('"%s" halves the speed, so that they are at %s m after 6 s', (condition, x) => {
    expect(
      play(text, { behavior: halving(condition) })
        .until(6)
        .x(),
    ).toBeCloseTo(x, 5)
  })

  test('they can ask about others, and the words stay free as names', () => {
    const behavior = halving('Exists: a within 4 m whose task is go_on')
    expect(
      play(text, { behavior, people: abreast(2) })
        .until(6)
        .x(2),
    ).toBeCloseTo(4, 5)
    const named =
      'Types: happy, task . Selector: Type: happy, task Select: Everyone . Action (task): Condition: at least 1 happy in @east Response: set velocity to {0} .'
    expect(play(undefined, { behavior: named }).until(1).x()).toBeCloseTo(1, 5)
  })

  test.each([
    ['task is go_no', text, 'There is no task called go_no. Did you mean go_on?'],
    ['task is browse', undefined, 'Tasks come from a Cards file'],
    ['happy above 0.5', undefined, 'Moods come from a Cards file'],
    ['happy above 50', text, 'Use 1 or less'],
  ])('"%s" is refused', (condition, file, message) => {
    expect(() => play(file, { behavior: halving(condition) })).toThrow(message)
  })

  test('the tests are offered only beside cards, and are read back in English', () => {
    const { complete, describe } = languageOf('a.bhvr')
    const offered = (file, typed) => {
      const start = everyone(`Action (a): Condition: ${typed}`)
      return complete(start, start.length, surroundingsOf(play(file).simulation.scenario)).offers.map(
        ({ label }) => label,
      )
    }
    expect(offered(text, '')).toEqual(expect.arrayContaining(['task is …', 'happy above 0.5']))
    expect(offered(undefined, '')).not.toContain('happy above 0.5')
    expect(offered(text, 'task is ').slice(0, 2)).toEqual(['go_on', 'none'])
    const behavior = halving('task is browse and happy above 0.5')
    expect(describe(behavior, behavior.length - 5)).toContain(
      'they are on the task "browse" and they have a happiness above 0.5',
    )
  })
})

describe('the order within a step', () => {
  const BELL = everyone('Event: Name: bell Start: 3 s after !Start .')
  const dash = forPeople([atOnce('leave', { speed: 2 })])

  test.each(['behavior', 'behaviorAfter'])("an action sees that step's task, as %s", (place) => {
    expect(
      play(dash, { [place]: halving('task is leave') })
        .until(0.01)
        .x(),
    ).toBeCloseTo(0.01, 9)
  })

  test('cards hear of an event in its own step from an earlier file, and a step later from a later one', () => {
    const text = forPeople([{ trigger: 'event started', task: 'wait', task_params: { duration: 1 } }])
    expect(['behavior', 'behaviorAfter'].map((place) => play(text, { [place]: BELL }).stops(5))).toEqual([
      [[3, 1]],
      [[3.01, 1]],
    ])
  })

  test('the later file has the last word on velocity', () => {
    const pushing = everyone('Action (a): Response: set velocity to {0, 1} .')
    const waiting = forPeople([atOnce('wait')])
    expect(play(waiting, { behavior: pushing }).until(2).y()).toBe(0)
    expect(play(waiting, { behaviorAfter: pushing }).until(2).y()).toBeCloseTo(2, 5)
  })

  test.each(['behavior', 'behaviorAfter'])(
    "a goal that an action sets replaces the task's and outlasts it, as %s",
    (place) => {
      const sending = everyone('Action (a): Condition: 0 s after !Start Response: set goal to {0, -6} .')
      const run = play(forPeople([atOnce('walk_to', { location: 'room', duration: 3 })]), {
        [place]: sending,
        plan: { areas: [{ name: 'room', polygons: [box(2, 6, 6, 10)] }] },
      })
      expect(run.until(10).distanceTo([0, -6])).toBeLessThan(0.21)
    },
  )

  test("one person's triggers come as finished, left, entered, event, sighting, heartbeat", () => {
    const areas = [
      { name: 'next', polygons: [box(2.995, -1, 9, 1)] },
      { name: 'first', polygons: [box(-1, -1, 2.995, 1)] },
    ]
    const pedestrians = [
      { x: 0, y: 0 },
      { x: 5, y: 2, speed: 0.001 },
    ]
    const run = play(forPeople([atOnce('avoid', { distance: 0, duration: 3 })]), {
      behavior: BELL,
      pedestrians,
      plan: { areas },
    })
    run.world.scripts[1].watch(0)
    const names = run
      .until(3.01)
      .world.scripts[1].agenda()
      .triggers.flatMap(({ time, name }) => (time === 3 ? name : []))
    expect(names.reverse()).toEqual([
      'task finished',
      'left',
      'entered',
      'event started',
      'saw pedestrian',
      'heartbeat',
    ])
  })
})

describe('stalls', () => {
  test('a wait that nothing will end stalls the run, and is named', () => {
    const run = play(forPeople([atOnce('wait')])).until(60)
    expect([run.simulation.ending, run.warnings]).toEqual([
      'stalled',
      [expect.stringMatching(/^test.cards.json:\d+:\d+: .*is held still/)],
    ])
  })

  test.each([
    ['a duration', [atOnce('wait', { duration: 40 })]],
    ['a time', [atOnce('wait'), { trigger: 'heartbeat', match: ['prop.time >= 40'], task: 'leave' }]],
    [
      'a mood',
      [atOnce('wait'), { match: ['prop.happy <= -0.39'], task: 'leave' }, { trigger: 'heartbeat', happy_delta: -0.01 }],
    ],
  ])('a wait that %s will end is no stall', (_, rules) => {
    expect(play(forPeople(rules)).until(45).x()).toBeCloseTo(5, 5)
  })
})

describe('explaining', () => {
  const tasks = [{ name: 'wait', priority: 2 }]
  const text = forPeople(
    [
      {
        trigger: 'heartbeat',
        priority: 2,
        match: ['prop.time >= 3', "prop.task == ''"],
        task: 'wait',
        task_params: { duration: 20 },
        reaction: 'Hm',
        happy_delta: -0.5,
      },
      { trigger: 'heartbeat', priority: 5, excited_delta: 0.1 },
    ],
    { tasks },
  )

  test('someone who is picked later has their last ten seconds explained, rule by rule', () => {
    const timeline = new Timeline(play(text).simulation)
    timeline.goTo(1150)
    timeline.watch(0)
    const { task, triggers, happy, excited } = timeline.simulation.world.scripts[0].agenda()
    expect([task, happy, excited]).toMatchObject([
      { name: 'wait', priority: 2, since: 3, secondsLeft: 11.5, rule: 0 },
      -0.5,
      0.3,
    ])
    expect(triggers.map(({ time }) => time)).toEqual([11, 10, 9, 8, 7, 6, 5, 4, 3, 2])
    const whys = (time) =>
      triggers
        .find((trigger) => trigger.time === time)
        .verdicts.map(({ why, clauses }) => [why, ...clauses.map(({ holds, found }) => `${holds} ${found}`)])
    expect(whys(2)).toEqual([['a condition did not hold', 'false 2', 'true none'], ['matched']])
    expect(whys(3)).toEqual([['matched', 'true 3', 'true none'], ['not tried, as rule 1 took the trigger']])
    expect(whys(4)).toEqual([
      ['a condition did not hold', 'true 4', 'false wait'],
      ['it has priority 5, and cannot interrupt "wait" at priority 2'],
    ])
    timeline.goTo(250)
    expect(timeline.simulation.world.scripts[0].agenda().triggers.map(({ time }) => time)).toEqual([2, 1, 0])
  })

  test("a frame has everyone's task, mood and reaction, and each rule's people", () => {
    const frames = new Frames(new Timeline(play(text, { people: abreast(2) }).simulation))
    frames.timeline.goTo(301)
    const { progress, reactions } = frames.take({ pedestrian: -1 })
    const counted = (colouring) =>
      frames.outline.classes[colouring].filter((_, k) => progress.counts[colouring][k] === 1)
    expect([counted('task'), counted('mood')]).toEqual([
      ['no task', 'wait'],
      ['excited', 'unhappy, excited'],
    ])
    expect([...reactions].map((k) => frames.outline.reactions[k])).toEqual(['Hm', ''])
    expect(progress.activities.map(({ count }) => count)).toEqual([1, 1])
  })
})

describe('the departures example', () => {
  const doing = (run, task) => run.ids.filter((id) => attribute(run, 'task', id) === task)

  test('travellers browse, some give up on the queue, and all drop everything at the call', () => {
    const run = new TestRun(DEPARTURES).until(2)
    expect(doing(run, 'browse').length).toBeGreaterThan(50)
    const quitters = run
      .until(69.9)
      .ids.filter((id) => attribute(run, 'task', id) === 'rest' && attribute(run, 'happy', id) < -0.7)
    expect([quitters.length > 3, doing(run, 'queue').length > 3]).toEqual([true, true])
    expect(doing(run.until(70.1), 'board')).toHaveLength(60)
  })

  test('going back, watching someone and running on give the fingerprint of a straight run', () => {
    const early = withParameter(DEPARTURES, findParameter(DEPARTURES, 'boarding_call'), 40)
    const summary = ({ world }) => [String(world.fingerprint), ...world.attributes.map(({ values }) => values.join())]
    const timeline = new Timeline(new Simulation(early))
    timeline.goTo(2200)
    timeline.goTo(1050)
    timeline.watch(7)
    timeline.goTo(2250)
    expect(summary(timeline.simulation)).toEqual(summary(new TestRun(early).until(45).simulation))
  })

  test('an experiment can switch a rule off', () => {
    const { name, text } = DEPARTURES.scripts[1]
    const { off } = cards.actions(text).find(({ label }) => label === 'heartbeat: queue')
    const [on, without] = [text, applyEdits(text, off)].map((version) =>
      new TestRun(withScriptText(DEPARTURES, name, version)).until(15),
    )
    expect([doing(on, 'queue').length > 0, doing(without, 'queue'), without.warnings]).toEqual([true, [], []])
  })
})

test('a state that only a card sets gets no warning in the behavior that declares it', () => {
  const behavior = everyone('States: #calm, #lost .')
  const { simulation } = play(forPeople([atOnce('set_state', { state: 'calm' })]), { behavior })
  expect(simulation.warnings.map(({ message }) => message.split(':')[0])).toEqual(['Nobody is ever #lost'])
})
