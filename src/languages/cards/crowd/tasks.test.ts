// Everyone walks east at 1 m/s in steps of 0.01 s. Pedestrian 1 has their turn at whole seconds, 2 a step later.

import { describe, expect, test } from 'vitest'
import { box } from '../../../geometry/rectangle'
import { area } from '../../../simulation/testing'
import { atOnce, attribute, BELL, forPeople, MAT, play } from '../testing'

describe('tasks', () => {
  const ROOM = { areas: [area('room', 2, 6, 6, 10)] }

  test('walk_to leads into the location, and then they go on their own way', () => {
    const run = play(forPeople([atOnce('walk_to', { location: 'room' })]), { plan: ROOM })
    while (attribute(run.until(run.world.time + 0.01), 'task') && run.world.time < 20);
    const [x, y] = [run.x(), run.y()]
    expect(run.world.locations[0].contains(x, y)).toBe(true)
    expect(Math.abs(run.world.time - Math.hypot(x, y))).toBeLessThan(0.25)
    expect(run.until(run.world.time + 5).distanceTo([x + 5, y])).toBeLessThan(0.05)
  })

  test('walk_to keeps its spot when it is called again, and gives up after its duration', () => {
    const again = play(forPeople([{ trigger: 'heartbeat', task: 'walk_to', task_params: { location: 'room' } }]), {
      plan: ROOM,
    })
    expect(again.until(5).distanceTo([0, 0])).toBeCloseTo(5, 6)
    const brief = play(forPeople([atOnce('walk_to', { location: 'room', duration: 2, speed: 0.5 })]), { plan: ROOM })
    expect(brief.until(2).distanceTo([0, 0])).toBeCloseTo(1, 6)
    expect(brief.y()).toBeCloseTo(brief.until(4).y(), 6)
  })

  test('walk_to finishes at once, with one warning, where there is no way', () => {
    const run = play(forPeople([{ trigger: 'heartbeat', task: 'walk_to', task_params: { location: 'room' } }]), {
      plan: { ...ROOM, obstacles: [box(1, 5, 7, 11)] },
    })
    expect(run.until(3).x()).toBeCloseTo(3, 6)
    expect(run.warnings.filter((warning) => warning.includes('found no way into "room"'))).toHaveLength(1)
  })

  test('wait holds them for its duration, or until another task', () => {
    expect(play(forPeople([atOnce('wait', { duration: 2.5 })])).stops(5)).toEqual([[0, 2.5]])
    expect(
      play(forPeople([atOnce('wait'), { trigger: 'event ended', task: 'leave' }]), { behavior: BELL }).stops(10),
    ).toEqual([[0, 7]])
  })

  test('follow keeps them behind the nearest of a type until that one has left', () => {
    const exits = [
      { name: 'east', polygon: box(100, -9, 101, 9) },
      { name: 'north', polygon: box(-9, 20, 9, 21) },
    ]
    const pedestrians = [
      { x: 0, y: 0, type: 'me', exit: 'east' },
      { x: 0, y: 6, type: 'guide', exit: 'north', speed: 0.5 },
      { x: 2, y: 0, exit: 'east' },
    ]
    const run = play(forPeople([atOnce('follow', { type: 'guide', distance: 2 })], { applies_to: 'me' }), {
      pedestrians,
      plan: { exits },
    })
    expect(Math.abs(run.until(20).distanceTo([0, 16]) - 2)).toBeLessThan(0.05)
    expect(run.speed()).toBeCloseTo(0.5, 2)
    // The guide is out after 27.6 s.
    expect([attribute(run.until(32), 'task'), Math.round(run.x())]).toEqual([null, 4])
  })

  test('follow and avoid are about the person just seen', () => {
    const pedestrians = [
      { x: 0, y: 0, type: 'me' },
      { x: 1, y: 2, type: 'odd', speed: 0.001 },
      { x: 0.5, y: -0.8, speed: 0.001 },
    ]
    const seeing = (task, task_params) =>
      play(
        forPeople(
          [{ trigger: 'saw pedestrian', match: ["trigger.type == 'odd'", 'prop.time < 1'], task, task_params }],
          { applies_to: 'me' },
        ),
        { pedestrians },
      )
    expect(Math.abs(seeing('follow').until(5).distanceTo([1, 2]) - 1)).toBeLessThan(0.06)
    const fleeing = seeing('avoid', { distance: 4 })
    expect([attribute(fleeing.until(1.5), 'task'), fleeing.x() < -0.5]).toEqual(['avoid', true])
    expect([attribute(fleeing.until(2.4), 'task'), fleeing.distanceTo([1, 2]) > 3.7]).toEqual([null, true])
  })

  test('avoid keeps them out of a location, or away from a type', () => {
    const run = play(forPeople([atOnce('avoid', { location: 'mat' })]), { plan: MAT })
    run.until(12, () => expect(run.world.locations[0].contains(run.x(), run.y())).toBe(false))
    expect(run.x()).toBeGreaterThan(10)
    const pedestrians = [
      { x: 0, y: 0, type: 'me' },
      { x: 6, y: 1, type: 'ill', speed: 0.001 },
    ]
    const wary = play(forPeople([atOnce('avoid', { type: 'ill', distance: 2 })], { applies_to: 'me' }), { pedestrians })
    let least = Infinity
    wary.until(15, () => (least = Math.min(least, wary.distanceTo([6, 1]))))
    expect(Math.abs(least - 1.9)).toBeLessThan(0.15)
  })

  test('wander goes from spot to spot in a location, with pauses, for its duration', () => {
    const run = play(forPeople([atOnce('wander', { location: 'room', pause: 2, duration: 30 })]), {
      plan: ROOM,
      people: [[4, 8]],
    })
    const pauses = run.stops(29).slice(0, -1)
    expect(pauses.length).toBeGreaterThan(3)
    for (const [, length] of pauses) expect(Math.abs(length - 2.1)).toBeLessThan(0.12)
    expect(run.world.locations[0].contains(run.x(), run.y())).toBe(true)
    expect(run.until(40).x()).toBeGreaterThan(11)
  })

  test('wander with no location strolls about nearby', () => {
    const run = play(forPeople([atOnce('wander')]))
    let walked = 0
    run.until(60, () => (walked += run.speed() / 100))
    expect([walked > 50, run.distanceTo([0, 0]) < 30]).toEqual([true, true])
  })

  test('leave sends them to the nearest exit or a named one, for good', () => {
    const exits = [
      { name: 'east', polygon: box(100, -9, 101, 9) },
      { name: 'west', polygon: box(-21, -9, -20, 9) },
      { name: 'north', polygon: box(-9, 50, 9, 51) },
    ]
    const options = { pedestrians: [{ x: 0, y: 0, exit: 'east' }], plan: { exits, ...ROOM } }
    expect(
      play(forPeople([atOnce('leave')]), options)
        .until(5)
        .x(),
    ).toBeCloseTo(-5, 5)
    const interruption = { trigger: 'heartbeat', match: ['prop.time == 2'], task: 'wait', task_params: { duration: 1 } }
    expect(
      play(forPeople([atOnce('leave', { exit: 'north' }), interruption]), options)
        .until(6)
        .y(),
    ).toBeCloseTo(5, 5)
    expect(() => play(forPeople([atOnce('leave', { exit: 'room' })]), options)).toThrow('"room" is not an exit')
  })

  test("set_state gives a behavior's state, or one of the cards' own in its place", () => {
    const behavior =
      'Types: a . States: #slow . Selector: Type: a Select: Everyone . Action (a): Condition: state is #slow Response: scale velocity by 0.5 .'
    const later = {
      trigger: 'heartbeat',
      match: ["prop.state == 'slow'", 'prop.time >= 4'],
      task: 'set_state',
      task_params: { state: 'brisk' },
    }
    const run = play(forPeople([atOnce('set_state', { state: 'slow' }), later]), { behavior })
    expect(run.until(6).x()).toBeCloseTo(4, 5)
    expect([run.state(), attribute(run, 'task')]).toEqual(['brisk', null])
  })

  test('an urgent task is not interrupted by a lesser rule, but by a more urgent one', () => {
    const tasks = [
      { name: 'wait', priority: 3 },
      { name: 'leave', priority: 1 },
    ]
    const rules = (priority) => [atOnce('wait', { duration: 6 }), { trigger: 'event started', priority, task: 'leave' }]
    expect([4, 3].map((priority) => play(forPeople(rules(priority), { tasks }), { behavior: BELL }).stops(9))).toEqual([
      [[0, 6]],
      [[0, 3]],
    ])
  })
})
