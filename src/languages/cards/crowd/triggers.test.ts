// Everyone walks east at 1 m/s in steps of 0.01 s. Pedestrian 1 has their turn at whole seconds, 2 a step later.
import { describe, expect, test } from 'vitest'
import { Crossings } from '../../../engine/crossings'
import { abreast, aisle, area, location } from '../../../simulation/testing'
import { atOnce, attribute, BELL, forPeople, MAT, play } from '../testing'
import { Borders } from './borders'

const pause = (trigger, match = [], duration = 2) =>
  forPeople([{ trigger, match, task: 'wait', task_params: { duration } }])

describe('triggers', () => {
  test('a heartbeat comes once a second', () => {
    expect(play(pause('heartbeat', [], 0.25)).stops(2.9)).toEqual([
      [0, 0.25],
      [1, 0.25],
      [2, 0.25],
    ])
  })

  test('heartbeats are spread over the second, and come only to those whom the cards apply to', () => {
    const pedestrians = abreast(3).map(([x, y], k) => ({ x, y, type: k === 1 ? 'staff' : 'guest' }))
    const text = forPeople([atOnce('wait', { duration: 0.5 })], { applies_to: ['Guest'] })
    expect([1, 2, 3].map((id) => play(text, { pedestrians }).stops(2, id))).toEqual([[[0, 0.5]], [], [[0.02, 0.5]]])
  })

  test('everyone in a large crowd has one heartbeat a second', () => {
    const run = play(forPeople([{ trigger: 'heartbeat', happy_delta: 0.25 }]), {
      people: abreast(190),
      settings: { dt: 0.05 },
    })
    expect(new Set(run.until(3).world.findAttribute('happy').values)).toEqual(new Set([0.75]))
  })

  test('entered and left come at the border, and name the location', () => {
    expect(play(pause('entered', ["trigger.location == 'mat'"]), { plan: MAT }).stops(15)).toEqual([[5, 2]])
    expect(play(pause('left', ["trigger.location == '@Mat'"]), { plan: MAT }).stops(15)).toEqual([[8, 2]])
    expect(play(pause('entered', ["trigger.location == 'east'"]), { plan: MAT }).stops(15)).toEqual([])
  })

  test('in a jostling crowd, borders are crossed at the very steps that a look in every step finds', () => {
    const areas = [area('square', 0, 0, 2, 2), area('strip', 1, -1, 1.3, 4), area('all', -1, -1, 4, 4)]
    const people = Array.from({ length: 25 }, (_, k) => [(k % 5) - 0.4, Math.floor(k / 5) - 0.4])
    const run = play(forPeople([atOnce('wander', { location: 'all', speed: 1.6 })]), { plan: { areas }, people })
    const { world } = run
    const [borders, watched] = [
      new Borders(world, world.everyone),
      world.locations.map((place) => new Crossings(world, place)),
    ]
    const lazy = world.locations.map((place) => new Crossings(world, place))
    const [told, noticed, due] = [[], [], []]
    run.until(20, () => {
      borders.update((i, place, isInward) => told.push(`${world.step} ${i} ${place} ${isInward}`))
      watched.forEach((each, place) => {
        lazy[place].update()
        for (let i = 0; i < people.length; i++) {
          each.follow(i)
          if (each.enters(i) || each.leaves(i)) due.push(`${world.step} ${i} ${place} ${each.enters(i)}`)
          if (lazy[place].enters(i) || lazy[place].leaves(i))
            noticed.push(`${world.step} ${i} ${place} ${lazy[place].enters(i)}`)
        }
      })
    })
    expect(due.length).toBeGreaterThan(200)
    expect(noticed).toEqual(due)
    expect(told.sort()).toEqual(due.sort())
  })

  test('in a large crowd everyone notices a border within a tenth of a second', () => {
    const people = Array.from({ length: 1600 }, (_, k) => [0, 0.7 * k - 560])
    const plan = { areas: [area('line', 0.2, -600, 2, 600)] }
    const run = play(forPeople([{ trigger: 'entered', happy_delta: 1 }]), { people, plan, settings: { dt: 0.05 } })
    expect([0.15, 0.4].map((time) => new Set(run.until(time).world.findAttribute('happy').values))).toEqual([
      new Set([0]),
      new Set([1]),
    ])
  })

  test('a jump into a location is noticed in the next step', () => {
    const behavior =
      'Types: a . Selector: Type: a Select: Everyone . Action (a): Condition: 1 s after !Start Response: set position to {6, 0} .'
    // The step of the jump is one without walking too.
    expect(play(pause('entered'), { plan: MAT, behavior }).stops(4)).toEqual([[1, 2.01]])
  })

  test('an event starts and ends for everyone at once, and the start of the run counts only where it is named', () => {
    expect(play(pause('event started', [], 1), { behavior: BELL, people: abreast(2) }).stops(10, 2)).toEqual([[3, 1]])
    expect(play(pause('event ended', ["trigger.name == 'bell'"]), { behavior: BELL }).stops(10)).toEqual([[7, 2]])
    expect(play(pause('event started', ["trigger.name == 'Start'"]), { behavior: BELL }).stops(10)).toEqual([[0, 2]])
  })

  describe('saw pedestrian', () => {
    const standing = (x, y, type) => ({ x, y, type, speed: 0.001 })
    const firstStop = (match, others, { plan, behavior, ...more } = {}) => {
      const rules = [{ trigger: 'saw pedestrian', match, task: 'wait' }]
      const pedestrians = [{ x: 0, y: 0, type: 'me' }, ...others]
      return play(forPeople(rules, { applies_to: 'me', ...more }), { pedestrians, plan, behavior }).stops(9)[0]?.[0]
    }

    // Someone at (8, 2) is within 3 m from x = 5.77, and within 5 m from x = 3.42.
    test('comes within 3 m, or the sight that the file gives, with the distance', () => {
      expect(firstStop([], [standing(8, 2)])).toBe(6)
      expect(firstStop([], [standing(8, 2)], { sight: 5 })).toBe(4)
      expect(firstStop(['trigger.distance < 2.5'], [standing(8, 2)])).toBe(7)
    })

    test('does not come for someone behind them or behind a wall', () => {
      expect(firstStop([], [standing(-1, 1)])).toBeUndefined()
      expect(firstStop([], [standing(8, 2)], { plan: aisle(2) })).toBeUndefined()
    })

    test('someone nearer behind a wall hides nobody', () => {
      const plan = {
        walls: [
          [
            [-9, 1],
            [20, 1],
          ],
        ],
      }
      expect(firstStop(['trigger.distance > 2'], [standing(7, 1.3), standing(8, -2)], { plan })).toBe(6)
    })

    test('comes for each type and state, also past someone nearer', () => {
      const others = [standing(7.5, -1.5, 'tourist'), standing(8, 2, 'staff guide')]
      expect(firstStop(["trigger.type == 'guide'"], others)).toBe(6)
      const behavior =
        'Types: a . States: #busy . Selector: Type: a Select: Everyone . Action (a): Condition: 6.5 s after !Start Response: set state to #busy .'
      expect(firstStop(["trigger.state == 'busy'", "trigger.type == 'guide'"], others, { behavior })).toBe(7)
    })
  })

  describe('blocked', () => {
    const counting = forPeople([
      atOnce('wait', {}, { match: ['prop.time == 0.01'] }),
      { trigger: 'blocked', match: ['trigger.duration == 3'], task: 'walk_to', task_params: { location: 'back' } },
    ])
    const plan = { ...aisle(0.5), areas: [area('back', -6, -0.25, -5, 0.25)] }

    test('comes to someone who cannot get past, with the seconds so far', () => {
      const run = play(counting, {
        people: [
          [0, 0],
          [0.45, 0],
        ],
        plan,
      })
      // The first look is at 0 s, so the third second of being held up ends at 3 s.
      expect(attribute(run.until(3), 'task')).toBe(null)
      expect(attribute(run.until(3.01), 'task')).toBe('walk_to')
      expect(run.until(6).x()).toBeLessThan(-2)
      expect(attribute(run, 'task', 2)).toBe('wait')
    })

    test('does not come to someone who waits, or whom a behavior slows down', () => {
      const cross = { trigger: 'blocked', happy_delta: -1 }
      const behavior = 'Types: a . Selector: Type: a Select: Everyone . Action (a): Response: scale velocity by 0.1 .'
      expect(attribute(play(forPeople([cross]), { behavior }).until(5), 'happy')).toBe(0)
      expect(attribute(play(forPeople([cross, atOnce('wait', { duration: 2.95 })])).until(5), 'happy')).toBe(0)
    })
  })

  test('task finished comes as a task ends, but not when another takes its place', () => {
    const tasks = [
      { name: 'first', does: 'wait' },
      { name: 'dash', does: 'leave', default_params: { speed: 2 } },
    ]
    const rules = [
      atOnce('first', { duration: 2 }),
      { trigger: 'task finished', match: ["trigger.task == 'first'"], task: 'dash' },
    ]
    expect(play(forPeople(rules, { tasks })).until(5).x()).toBeCloseTo(6, 5)
    const cutShort = [
      ...rules,
      { trigger: 'heartbeat', match: ['prop.time == 1'], task: 'wait', task_params: { duration: 1 } },
    ]
    expect(play(forPeople(cutShort, { tasks })).until(5).x()).toBeCloseTo(3, 5)
  })
})

describe('properties', () => {
  test('speed is the one walked, and density counts the people within a metre', () => {
    const behavior = `Types: a . ${location('mud', [4, 0], [3, 3])} Selector: Type: a Select: Everyone . Action (a): Condition: in @mud Response: scale velocity by 0.5 .`
    expect(play(pause('heartbeat', ['prop.speed > 0', 'prop.speed < 0.6']), { behavior }).stops(5.5)).toEqual([[3, 2]])
    // Two people in a circle of 1 m are 0.64 to the square metre.
    const pedestrians = [
      { x: 0, y: 0 },
      { x: 4, y: 0.95, speed: 0.001 },
    ]
    expect(play(pause('heartbeat', ['prop.density > 0.6'], 0.5), { pedestrians }).stops(4.9)).toEqual([[4, 0.5]])
  })

  test('a reaction shows for a second and a half', () => {
    const run = play(forPeople([atOnce(undefined, undefined, { reaction: 'Oh' })]))
    expect([0.01, 1.5, 1.51].map((time) => attribute(run.until(time), 'reaction'))).toEqual(['Oh', 'Oh', null])
  })
})
