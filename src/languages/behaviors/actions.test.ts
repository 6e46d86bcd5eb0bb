import { describe, expect, test } from 'vitest'
import { box } from '../../geometry/rectangle'
import { abreast, location, run, walkers } from '../../simulation/testing'

const action = (body, options) => walkers(`Action (walker): ${body} .`, options)

describe('velocity', () => {
  test.each([
    ['set velocity {0}', 0, 0],
    ['set velocity to {0, 0, 0}', 0, 0],
    ['set velocity to {0.5}', 1, 0],
    ['set velocity {-1, 0.25, 9}', -2, 0.5],
    ['scale velocity 0.75', 1.5, 0],
    ['scale velocity by 2', 4, 0],
    ['scale velocity -1', -2, 0],
    ['set velocity {0, 1}, scale velocity 2', 0, 4],
    ['scale velocity 2, set velocity {0, 1}', 0, 2],
  ])('"%s" leads to (%d, %d) in two seconds', (response, x, y) => {
    expect(action(`Response: ${response}`).until(2).distanceTo([x, y])).toBeLessThan(1e-9)
  })

  test('scaling does not compound over steps, and two actions multiply', () => {
    expect(action('Response: scale velocity 0.5').until(10).x()).toBeCloseTo(5, 9)
    const twice = 'Action (walker): Response: scale velocity 0.5 . Action (pedestrian): Response: scale velocity 0.4 .'
    expect(walkers(twice).until(10).x()).toBeCloseTo(2, 9)
  })
})

describe('position', () => {
  test('setting it puts someone there, and they walk on', () => {
    const result = action('Condition: 1 second after !Start Response: set position to {20, 7}').until(2.01)
    expect(result.distanceTo([21, 7])).toBeLessThan(1e-9)
  })

  test('it stops at a wall in between', () => {
    const result = action('Response: set position {0, 10}', {
      plan: {
        walls: [
          [
            [-5, 3],
            [5, 3],
          ],
        ],
      },
    }).until(1)
    expect(result.y()).toBeGreaterThan(2.7)
    expect(result.y()).toBeLessThan(3)
  })

  test('a location stands for a point in it', () => {
    const result = walkers(
      `${location('far', [50, 50], [2, 2])} Action (walker): Response: set position to @far .`,
    ).until(0.01)
    expect(Math.max(Math.abs(result.x() - 50), Math.abs(result.y() - 50))).toBeLessThanOrEqual(1)
  })
})

describe('goal', () => {
  test.each(['goal', 'end goal'])('someone whose %s is set to a point goes there and stays', (attribute) => {
    const result = action(`Condition: 0 seconds after !Start Response: set ${attribute} to {0, 5}`)
    const [[start, length]] = result.stops(20)
    expect(start).toBeCloseTo(4.8, 1)
    expect(start + length).toBeCloseTo(20, 9)
    expect(result.distanceTo([0, 5])).toBeLessThanOrEqual(0.2)
  })

  test('they stay until sent on, and can be sent to the exit by name', () => {
    const plan = { exits: [{ name: 'door', polygon: box(3, -1, 4, 1) }] }
    const script = `Action (walker): Condition: 0 seconds after !Start Response: set goal to {-1.19, 0} .
      Action (walker): Condition: 10 seconds after !Start Response: set goal to @exit .`
    // From x = -1 to a body's radius short of x = 3.
    expect(walkers(script, { plan }).until(60).simulation.summary().lastExitTime).toBeCloseTo(13.8, 1)
  })

  test('a point inside an exit lets them out there', () => {
    const plan = {
      exits: [
        { name: 'near', polygon: box(2, -1, 3, 1) },
        { name: 'far', polygon: box(-9, -1, -8, 1) },
      ],
    }
    expect(action('Response: set goal to {-8.5, 0}', { plan }).until(60).x()).toBeCloseTo(-7.8, 1)
  })

  test('each is sent to a point of their own in a location, and keeps it while the action goes on', () => {
    const script = `${location('hall', [-10, 10], [6, 20])} Action (walker): Response: set goal to @hall .`
    const result = walkers(script, { people: abreast(6) }).until(40)
    for (const id of result.ids) {
      expect([result.speed(id), Math.abs(result.x(id) + 10) <= 3.2, Math.abs(result.y(id) - 10) <= 10.2]).toEqual([
        0,
        true,
        true,
      ])
    }
    expect(new Set(result.ids.map((id) => result.x(id).toFixed(2))).size).toBe(6)
  })

  test('whoever is sent to a location ends up in it', () => {
    const script = `${location('spot', [-4, 0], [0.8, 0.8])} Action (walker): Response: set goal to @spot .`
    for (let seed = 0; seed < 25; seed++) {
      const result = walkers(script, { settings: { seed } }).until(6)
      expect(Math.max(Math.abs(result.x() + 4), Math.abs(result.y()))).toBeLessThan(0.4)
    }
  })

  test('the point is one that can be reached', () => {
    const plan = { obstacles: [box(-13, -9, -7, 9)] }
    const script = `${location('rim', [-10, 0], [9, 4])} Action (walker): Response: set goal to @rim .`
    for (let seed = 0; seed < 8; seed++) {
      const result = walkers(script, { plan, settings: { seed } }).until(45)
      expect(result.speed()).toBe(0)
      expect(Math.abs(result.x() + 10)).toBeGreaterThan(3)
      expect(Math.abs(result.x() + 10)).toBeLessThan(4.71)
    }
  })

  test('a location out of reach gives a warning, and they carry on', () => {
    const script = `${location('vault', [0, 10], [1, 1])} Action (walker): Response: set goal to @vault .`
    const result = walkers(script, { plan: { walls: [[...box(-2, 8, 2, 12), [-2, 8]]] } }).until(3)
    expect(result.x()).toBeCloseTo(3, 6)
    expect(result.warnings).toEqual([expect.stringContaining('pedestrian 1 found no way into @vault')])
  })

  test('"random" picks among the shapes evenly; without it, a larger shape gets more', () => {
    const plan = { areas: [{ name: 'spots', polygons: [box(-500, 0, -499, 1), box(500, 0, 530, 30)] }] }
    const westward = (place) => {
      const result = action(`Response: set goal to ${place}`, { plan, people: abreast(100) }).until(1)
      return result.ids.filter((id) => result.x(id) < 0).length
    }
    expect(westward('@spots')).toBeLessThan(3)
    expect(Math.abs(westward('random @spots') - 50)).toBeLessThan(15)
  })

  test('"position is end goal" holds on arrival, which makes a tour', () => {
    const plan = { areas: [{ name: 'stands', polygons: [box(-4, 0, -3, 1), box(3, 0, 4, 1)] }] }
    const sides = []
    action('Condition: 0 seconds after !Start or position is end goal Response: set goal to random @stands', {
      plan,
    }).until(200, (now) => {
      if (Math.abs(now.x()) > 2.7 && sides.at(-1) !== Math.sign(now.x())) sides.push(Math.sign(now.x()))
    })
    expect(sides.length).toBeGreaterThan(10)
  })
})

describe('duration', () => {
  test.each([
    ['15 seconds', 15],
    ['1 second', 1],
    ['2s', 2],
    ['2.5', 2.5],
    ['0.25 minutes', 15],
  ])('"%s" runs from the step that triggers it', (duration, length) => {
    const result = action(`Condition: 10 seconds after !Start Response: set velocity {0} Duration: ${duration}`)
    expect(result.stops(30)).toEqual([[10, length]])
  })

  test('it is not extended while the condition goes on', () => {
    const script = `Event: Name: bell Start: 1 second after !Start End: 2 seconds after !bell .
      Action (walker): Condition: !bell occurring Response: set velocity {0} Duration: 3 .`
    expect(walkers(script).stops(10)).toEqual([[1, 3]])
  })
})

describe('values', () => {
  const speeds = (value, seed) => {
    const result = action(`Response: scale velocity ${value}`, { people: abreast(60), settings: { seed } }).until(0.01)
    const first = result.ids.map((id) => +result.crowd.vx[id - 1].toFixed(6))
    expect(result.until(0.05).ids.map((id) => +result.crowd.vx[id - 1].toFixed(6))).toEqual(first)
    return new Set(first)
  }

  test.each(['1-3', '1 to 3', '1–3', '1 - 3'])(
    'the range %s is one whole number for everyone, ends included',
    (range) => {
      const draws = Array.from({ length: 15 }, (_, seed) => speeds(range, seed))
      expect(draws.map((values) => values.size)).toEqual(Array(15).fill(1))
      expect(new Set(draws.flatMap((values) => [...values]))).toEqual(new Set([1, 2, 3]))
    },
  )

  test.each([
    ['random 1-3', [1, 2, 3]],
    ['random -2 to -1', [-2, -1]],
    ['random -1-1', [-1, 0, 1]],
  ])('"%s" is drawn for each pedestrian', (range, values) => {
    expect(speeds(range, 1)).toEqual(new Set(values))
  })

  test.each(['random 1 to 2.5', 'random 1.0-2.5'])('"%s" has decimals', (range) => {
    const values = [...speeds(range, 1)]
    expect(values).toHaveLength(60)
    expect([Math.min(...values) >= 1, Math.max(...values) > 2.2, Math.max(...values) <= 2.5]).toEqual([
      true,
      true,
      true,
    ])
  })

  test('two values that read the same are independent', () => {
    const result = action('Response: set velocity {random 1-2, random 1-2}', { people: abreast(60) }).until(0.01)
    expect(
      new Set(result.ids.map((id) => `${Math.round(result.crowd.vx[id - 1])} ${Math.round(result.crowd.vy[id - 1])}`))
        .size,
    ).toBe(4)
  })

  test('an action draws the same whatever is added beside it', () => {
    const trip = (time) =>
      `Action (walker): Condition: ${time} seconds after !Start Response: set velocity {0} Duration: random 1.0-4.0 .`
    const before = walkers(trip(1)).stops(20)
    const after = walkers(`${trip(10)} ${trip(1)}`).stops(20)
    expect([after.length, after[0]]).toEqual([2, before[0]])
  })
})

describe('several files', () => {
  const file = (body) => `Types: a . States: #s . Selector: Type: a Select: Everyone . ${body}`

  test('apply in order', () => {
    const [set, scale] = [
      file('Action (a): Response: set velocity {2} .'),
      file('Action (a): Response: scale velocity 0.5 .'),
    ]
    expect(
      run({ scripts: [set, scale] })
        .until(1)
        .x(),
    ).toBeCloseTo(1, 9)
    expect(
      run({ scripts: [scale, set] })
        .until(1)
        .x(),
    ).toBeCloseTo(2, 9)
  })

  test('each have their own types, states and events', () => {
    const first = file('Event: Name: e Start: !Start occurring . Action (a): Response: set state #s .')
    const second = `Types: a b . States: #s . Selector: Type: b Select: Everyone . Event: Name: e Start: 9 s after !Start .
      Action (a): Response: set velocity {0} . Action (b): Condition: state is #s or !e occurring Response: set velocity {0} .`
    expect(run({ scripts: [first, second] }).stops(10)).toEqual([[9, 1]])
  })

  test('see each other’s locations', () => {
    const scripts = [
      file('Action (a): Condition: in @mat Response: set velocity {0} .'),
      file(location('mat', [4, 0], [2, 2])),
    ]
    expect(run({ scripts }).until(9).x()).toBeCloseTo(3, 1)
  })
})
