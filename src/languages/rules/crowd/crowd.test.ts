import { describe, expect, test } from 'vitest'
import { Presence } from '../../../engine/crowd'
import { box } from '../../../geometry/rectangle'
import { Simulation } from '../../../simulation/simulation'
import { abreast, area, location } from '../../../simulation/testing'
import { Timeline } from '../../../simulation/timeline'
import { crowdWith, sceneWith } from '../testing'
import { rulesOf } from '.'

const at = (tick, actions, home = 'Pedestrian') =>
  `(defrule ${home}::at${tick} (global::$TIME$ (value ${tick})) => ${actions})`
const spawns = [{ polygon: box(-8, -8, -4, -4), count: 0 }]

describe('what pedestrians sense', () => {
  test('their position, once a tick, whose length is a setting', () => {
    const rule = '(defrule Pedestrian::r (position (x ?x) (y ?y)) ?r <- (is {round(?x, 1)}) => (print "?r ?y"))'
    expect(crowdWith(rule).until(2.5).lines).toEqual([
      '0 Pedestrian-1: 0 0',
      '1 Pedestrian-1: 1 0',
      '2 Pedestrian-1: 2 0',
    ])
    expect(
      crowdWith(rule, { settings: { 'rules.tick': 0.5 } })
        .until(0.9)
        .lines.at(-1),
    ).toBe('1 Pedestrian-1: 0.5 0')
  })

  test('the locations that they are in', () => {
    const run = crowdWith('(defrule Pedestrian::r (inside (location ?l)) => (print "?l"))', {
      plan: { areas: [area('Mat', 1.5, -1, 3.5, 1)] },
      behavior: location('rug', [3, 0], [1, 1]),
    })
    expect(run.until(5).lines).toEqual(['2 Pedestrian-1: Mat', '3 Pedestrian-1: Mat', '3 Pedestrian-1: rug'])
  })

  test('who is near, nearest first, and not through a wall', () => {
    const people = [
      [0, 0],
      [0, 1.5],
      [1, 0],
      [0, -1],
      [0, 2.5],
    ]
    const rule =
      '(defrule Pedestrian::r ($SELF$ (name "Pedestrian-1")) (near (other ?o) (distance ?d)) => (print "?o ?d"))'
    const near = (settings) =>
      crowdWith(rule, {
        people,
        settings,
        plan: {
          walls: [
            [
              [-3, -0.5],
              [3, -0.5],
            ],
          ],
        },
      })
        .until(0.01)
        .lines.map((line) => line.slice(16))
    expect(near({})).toEqual(['Pedestrian-3 1', 'Pedestrian-2 1.5'])
    expect(near({ 'rules.near': 3 }).at(-1)).toBe('Pedestrian-5 2.5')
  })

  test('their state, and events, also one that comes and goes between two ticks', () => {
    const behavior = `States: #late . Event: Name: beep Start: 1.2 seconds after !Start End: 0.2 seconds after !beep .
      Action (pedestrian): Condition: !beep is starting Response: set state to #late .`
    const rules = `(defrule global::e (event (name BEEP) (status ?s) (!= status occurred)) => (print "?s"))
      (defrule Pedestrian::s (state (name ?n)) => (print "?n"))`
    expect(crowdWith(rules, { behavior }).until(2.5).lines).toEqual([
      '2 GLOBAL: starting',
      '2 GLOBAL: ending',
      '2 Pedestrian-1: late',
    ])
  })

  test('only what some rule of their classes reads', () => {
    const behavior = `Types: guide . ${location('l', [0, 0], [1, 1])} Selector: Type: guide Select: in @l .`
    const { run } = rulesOf(
      crowdWith('(defrule guide::r (position) =>)', { people: abreast(2), behavior }).until(0.01).world,
    )
    const held = ({ shelves }) => shelves.flatMap((shelf) => shelf?.template.name ?? [])
    expect([...run.population.of(run.model.pedestrian)].map(held)).toEqual([['$SELF$', 'position'], ['$SELF$']])
  })
})

test('someone is of the class Pedestrian and of a class for each type, from arrival until they are out', () => {
  const behavior = `Types: guide, tall . ${location('l', [0, 0], [1, 1])} Selector: Type: guide, tall Select: in @l .`
  const rules = `${['Pedestrian', 'guide', 'Tall'].map((name) => `(defrule ${name}::r => (print "${name}"))`).join(' ')}
    (defrule global::count ?all <- (query ($AGENT$ (agent_type Pedestrian))) ?n <- (count ?all) => (print "?n"))`
  const { lines } = crowdWith(rules, {
    behavior,
    people: [
      [0, 0],
      [97.5, 3, 1.5],
    ],
  }).until(6)
  expect(lines).toEqual([
    '0 GLOBAL: 1',
    '0 Pedestrian-1: guide',
    '0 Pedestrian-1: Pedestrian',
    '0 Pedestrian-1: Tall',
    '2 GLOBAL: 2',
    '2 Pedestrian-2: Pedestrian',
    '4 GLOBAL: 1',
  ])
})

describe('call', () => {
  test('goTo sends someone to a location or a point', () => {
    const run = crowdWith(`${at(0, '(call goTo(corner))')} ${at(9, '(call goTo(3, 5))')}`, {
      plan: { areas: [area('corner', -5, 4, -3, 6)] },
    })
    expect(run.until(9).distanceTo([-4, 5])).toBeLessThan(1.5)
    expect(run.until(19).distanceTo([3, 5])).toBeLessThan(0.5)
  })

  test('stop holds someone until setSpeed, or for some seconds', () => {
    const run = crowdWith(`${at(1, '(call stop())')} ${at(3, '(call setSpeed(0.5))')} ${at(5, '(call stop(2))')}`)
    expect([3, 5, 7, 9].map((time) => run.until(time).x())).toEqual([1, 2, 2, 3].map((x) => expect.closeTo(x, 1)))
  })

  test("setState sets a behavior's state, or one of the rules' own", () => {
    const behavior = 'States: #slow . Action (pedestrian): Condition: state is #slow Response: scale velocity by 0.5 .'
    const run = crowdWith(`${at(0, '(call setState(proud))')} ${at(1, '(call setState(Slow))')}`, { behavior })
    expect([run.until(1).state(), run.until(2).state(), run.speed()]).toEqual(['proud', 'slow', expect.closeTo(0.5, 6)])
  })

  test('startEvent and endEvent make an event that a behavior reads', () => {
    const behavior = 'Action (pedestrian): Condition: !pause is occurring Response: set velocity to {0} .'
    const run = crowdWith(
      `${at(1, '(call startEvent(pause))', 'global')} ${at(3, '(call endEvent(pause))', 'global')}`,
      { behavior },
    )
    expect(run.stops(5)).toEqual([[1, 2]])
  })

  test('closeLocation makes people go round, until openLocation', () => {
    const plan = { areas: [area('mat', 3, -2, 5, 2)] }
    const closing = at(0, '(call closeLocation(mat))', 'global')
    const widest = (rules) => {
      let y = 0
      crowdWith(rules, { plan, people: [[-8, 0]] }).until(14, (run) => (y = Math.max(y, Math.abs(run.y()))))
      return y
    }
    expect(widest(closing)).toBeGreaterThan(2)
    expect(widest(closing + at(1, '(call openLocation(mat))', 'global'))).toBeLessThan(0.5)
  })

  test('a name that is worked out and is not there is warned about once, and the clause fails', () => {
    const run = crowdWith(
      '(defrule Pedestrian::r (global::$TIME$) (call goTo({"no" + "where"})) => (print "sent"))',
    ).until(3)
    expect([run.lines, run.warnings]).toEqual([
      [],
      [expect.stringContaining('goTo did nothing: there is no location called nowhere.')],
    ])
  })
})

test('create adds a pedestrian in a spawn area, or an agent with no body, and kill removes one', () => {
  const rules = `${at(1, '(create guard Ann) (create Office desk)', 'global')} ${at(3, '(kill Pedestrian "Pedestrian-1")', 'Office')}
    (defrule guard::r (position (< x -2)) (global::$TIME$ (value 2)) => (print "here"))`
  const run = crowdWith(rules, {
    behavior: 'Types: guard . Selector: Type: guard Select: 0 .',
    plan: { spawns },
  }).until(4)
  expect([run.lines, run.types(2), run.crowd.headcount]).toEqual([['2 Ann: here'], 'guard', 2])
  expect([...run.crowd.presence.slice(0, 2)]).toEqual([Presence.removed, Presence.inside])
})

test('more people than the setting allows are not created, and that is told', () => {
  const rules = '(defrule global::r ($TIME$) ?name <- (gensym p) => (create Pedestrian ?name))'
  const run = crowdWith(rules, { plan: { spawns }, settings: { 'rules.spares': 2 } }).until(4)
  expect([run.crowd.headcount, run.warnings]).toEqual([3, [expect.stringContaining('Raise the setting rules.spares')]])
})

test('a crowd that waits for a later tick has not stalled, but one that nothing will release has, at its rule', () => {
  const settings = { dt: 0.1 }
  const waiting = crowdWith(`${at(0, '(call stop())')} ${at(200, '(call setSpeed(1))')}`, {
    people: [[98, 0]],
    settings,
  }).until(400)
  const stuck = crowdWith(at(0, '(call stop())'), { settings }).until(400)
  expect([waiting.simulation.ending, stuck.simulation.ending]).toEqual(['all out', 'stalled'])
  expect(stuck.warnings[0]).toMatch(/^test.drams:1:/)
})

test('an empty floor waits for people whom a rule will create, and then the run ends', () => {
  const plan = { spawns: [{ polygon: box(96, 0, 98, 2), count: 0 }] }
  const run = crowdWith(at(10, '(create Pedestrian late)', 'global'), { people: [[99, 5]], plan }).until(60)
  expect([run.crowd.goneCount, run.simulation.ending]).toEqual([2, 'all out'])
})

test('a halt changes nothing, and the timeline stops after its step only if asked to', () => {
  const timeline = new Timeline(new Simulation(sceneWith(at(2, '(halt)'))))
  timeline.goTo(500, Infinity, true)
  expect([timeline.step, timeline.breakpoint.file]).toEqual([201, 'test.drams'])
  timeline.goTo(0)
  timeline.goTo(500)
  expect([timeline.step, String(timeline.simulation.world.fingerprint)]).toEqual([
    500,
    crowdWith('').until(5).fingerprint,
  ])
})

test('a rule that stops the run leaves it at its last whole step, with an error at the rule', () => {
  const text =
    '(deftemplate global::n (v:Double)) (insertfact at 3 global::n (v 0)) (defrule global::up (n (v ?v)) => (assert (n (v {?v + 1}))))'
  const timeline = new Timeline(new Simulation(sceneWith(text)))
  timeline.goTo(1000)
  expect([timeline.step, timeline.isStuck, timeline.fault.from]).toEqual([300, true, text.indexOf('(defrule')])
  timeline.goTo(100)
  expect([timeline.step, timeline.isStuck]).toEqual([100, false])
})
