import { describe, expect, test } from 'vitest'
import { DEFAULT_SETTINGS, MODEL_NAMES, settingsSchema, withModel } from '../../scenario/settings'
import { abreast, aisle, leading, run, walkers } from '../../simulation/testing'

const inFile = (response, settings) =>
  run({
    people: [
      [0, 0],
      [3, 0],
    ],
    plan: aisle(0.4),
    scripts: [leading(response)],
    settings,
  })

test('speed: a follower settles at the distance l + vT', () => {
  const result = inFile('set velocity {0.6}', { 'speed.timeGap': 1 }).until(30)
  expect(result.speed(1)).toBeCloseTo(0.6, 4)
  expect(result.x(2) - result.x(1)).toBeCloseTo(0.4 + 0.6, 2)
})

describe('calm', () => {
  const settings = { model: 'calm', 'calm.reactionTimeSpread': 0 }

  test('a lone walker nears 0.966 of their free speed, with the reaction time', () => {
    const result = run({ settings })
    expect(result.until(0.5).speed()).toBeCloseTo(0.966 * (1 - Math.exp(-1)), 2)
    expect(result.until(10).speed()).toBeCloseTo(0.966, 6)
  })

  test('a follower settles at the distance at which β is the speed of the leader', () => {
    const result = inFile('set velocity {0.5}', settings).until(40)
    expect(result.x(2) - result.x(1)).toBeCloseTo(0.366 - Math.log(0.966 - 0.5) / 2.11, 2)
  })

  test('of two people on crossing paths, the one who would get there second waits', () => {
    const script = `Types: a . Location: Name: l Center: {3, -3} Lengths: {1, 1} . Selector: Type: a Select: in @l .
      Action (a): Response: set goal to {3, 50} .`
    const slowest = [1, 1]
    run({
      people: [
        [0, 0],
        [3, -3.3],
      ],
      scripts: [script],
      settings,
    })
      .until(2)
      .until(6, (now) => {
        for (const id of now.ids) slowest[id - 1] = Math.min(slowest[id - 1], now.speed(id))
      })
    expect([slowest[0] > 0.9, slowest[1] < 0.6]).toEqual([true, true])
  })

  test('it brings its own default speeds, but leaves alone those that were set', () => {
    expect(withModel(DEFAULT_SETTINGS, 'calm')).toMatchObject({ 'crowd.speed': 1, 'crowd.speedSpread': 0.1 })
    expect(withModel(withModel(DEFAULT_SETTINGS, 'calm'), 'speed')).toEqual(DEFAULT_SETTINGS)
    expect(withModel({ ...DEFAULT_SETTINGS, 'crowd.speed': 0.7 }, 'calm')['crowd.speed']).toBe(0.7)
    expect(settingsSchema.parse({ model: 'calm' })).toEqual(withModel(DEFAULT_SETTINGS, 'calm'))
  })
})

describe('social-force', () => {
  const settings = { model: 'social-force' }

  test('a lone walker nears their free speed, with the reaction time', () => {
    expect(run({ settings }).until(0.5).speed()).toBeCloseTo(1 - Math.exp(-1), 2)
  })

  test('a follower settles where repulsion balances the urge to walk faster', () => {
    const result = inFile('set velocity {0.5}', settings).until(40)
    const urge = (80 * (1 - 0.5)) / 0.5
    expect(result.x(2) - result.x(1)).toBeCloseTo(0.4 + 0.08 * Math.log(2000 / urge), 2)
  })
})

test.each(MODEL_NAMES)('%s: scaling velocity does not compound, even with inertia', (model) => {
  const walked = (factor) =>
    walkers(`Action (walker): Response: scale velocity ${factor} .`, { settings: { model } }).until(10).x()
  expect(walked(0.5) / walked(1)).toBeCloseTo(0.5, 6)
})

test('speeds and radii have the means and spreads that are set', () => {
  const settings = { 'crowd.speed': 1.3, 'crowd.speedSpread': 0.2, 'crowd.radius': 0.22, 'crowd.radiusSpread': 0.02 }
  const result = run({ people: abreast(200), settings }).until(0.01)
  const expectSpread = (values, mean, spread) => {
    const found = values.reduce((a, b) => a + b) / 200
    const deviation = Math.sqrt(values.reduce((sum, value) => sum + (value - found) ** 2, 0) / 199)
    // Three standard errors, for 200 draws.
    expect(Math.abs(found - mean) / spread).toBeLessThan(0.22)
    expect(Math.abs(deviation / spread - 1)).toBeLessThan(0.15)
  }
  expectSpread(
    result.ids.map((id) => result.speed(id)),
    1.3,
    0.2,
  )
  expectSpread([...result.crowd.radius], 0.22, 0.02)
})
