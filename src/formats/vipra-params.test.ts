import { expect, test } from 'vitest'
import { combine, openFiles, readPart } from './open'
import { textFile } from './testing'

const params = (main, Calm = {}, rest = {}) =>
  textFile('module_params.json', {
    simulation: { main },
    model: { Calm },
    pedestrians: { Base: { use_file: true } },
    ...rest,
  })

test('the time step, the limit in steps, the seed and the speeds become settings', () => {
  const main = { timestep_size: 0.005, max_timestep: 10_000, output_frequency: 40, random_seed: 99 }
  expect(openFiles([params(main, { meanMaxSpeed: 1.1, maxSpeedStdDev: 0.2 })]).settings).toMatchObject({
    dt: 0.005,
    until: 50,
    recordEvery: 0.2,
    seed: 99,
    'crowd.speed': 1.1,
    'crowd.speedSpread': 0.2,
  })
})

test('Calm values choose that model and set its parameters', () => {
  const calm = {
    meanMass: 2,
    massStdDev: 0.3,
    meanReactionTime: 0.6,
    reactionTimeStdDev: 0.04,
    meanShoulderLen: 0.25,
    shoulderLenStdDev: 0.01,
    collisionRange: 1.5,
    friction: 80,
  }
  expect(openFiles([params({}, calm)]).settings).toMatchObject({
    model: 'calm',
    'crowd.speed': 1,
    'calm.mass': 2,
    'calm.massSpread': 0.3,
    'calm.reactionTime': 0.6,
    'calm.reactionTimeSpread': 0.04,
    'calm.shoulder': 0.25,
    'calm.shoulderSpread': 0.01,
    'calm.range': 1.5,
    'calm.friction': 80,
  })
  expect(openFiles([params({ random_seed: 3 })]).settings.model).toBe('speed')
})

test('ranges and lists are drawn, until a later file fixes them', () => {
  const drawing = openFiles([params({}, { meanMaxSpeed: { min: 1, max: 1.4 }, maxSpeedStdDev: [0.1, 0.2] })])
  expect(drawing.settings.drawn).toEqual({ 'crowd.speed': { min: 1, max: 1.4 }, 'crowd.speedSpread': [0.1, 0.2] })
  const fixed = combine(drawing, [readPart(params({}, { meanMaxSpeed: 0.9 }))]).settings
  expect([fixed['crowd.speed'], fixed.drawn]).toEqual([0.9, { 'crowd.speedSpread': [0.1, 0.2] }])
})

test('what is not read is named, and so are the behaviors to bring', () => {
  const rest = { behavior_model: { main: { behaviors: ['luggage'] } } }
  expect(readPart(params({ random_seed: 1, output_params: true }, {}, rest)).notes).toEqual([
    'Left out output_params and pedestrians.',
    'It names the behaviors luggage: open their files too.',
  ])
})

test.each([
  [{ timestep_size: 2 }, 'module_params.json: simulation.main.timestep_size must be a number from 0.0005 to 0.1 s'],
  [{ timestep_size: 'fast' }, 'simulation.main.timestep_size should be a number, {"min"'],
  [{ timestep_size: { min: 0.02, max: 0.01 } }, 'has its min above its max'],
  [{ max_timestep: -5 }, 'max_timestep, times the time step, must be'],
])('%j is refused with a message that says where', (main, message) => {
  expect(() => openFiles([params(main)])).toThrow(message)
})
