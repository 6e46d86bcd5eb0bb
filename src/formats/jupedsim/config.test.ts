import { describe, expect, test } from 'vitest'
import { BLANK_SCENARIO } from '../../scenario/scenario'
import { TestRun } from '../../simulation/testing'
import { combine, openFiles, readPart } from '../open'
import { textFile } from '../testing'
import { bandsOf } from './pre-movement'
import { area, HALL, scenarioFiles } from './testing'

const [START, EAST, NORTH] = ['jps-distributions_0', 'jps-exits_0', 'jps-exits_1']
const runOf = (options) => new TestRun(openFiles(scenarioFiles(options)))
const through = (...stages) => [{ id: 'j', stages: [START, ...stages] }]
const ROOMY = area(1, 1, 9, 8)

function timeOut(options) {
  const { exited, pedestrians, lastExitTime, warnings } = runOf(options).until(200).simulation.summary()
  expect([exited, warnings]).toEqual([pedestrians, []])
  return lastExitTime
}

test('the two files give the floor, the crowd, the exits and the settings, and need no script', () => {
  const crowd = { v0: 1.3, v0_distribution: 'gaussian', v0_std: '0.2', radius: 0.18 }
  expect(openFiles(scenarioFiles({ crowd, obstacles: { o: area(3, 0, 4, 1) } }))).toMatchObject({
    settings: { seed: 7, until: 200 },
    scripts: [],
    plan: {
      walls: [{ length: 5 }],
      obstacles: { length: 2 },
      exits: [{ name: 'exit_0' }, { name: 'exit_1' }],
      spawns: [{ count: 1, exit: 'exit_0', speed: 1.3, speedSpread: 0.2, radius: 0.18 }],
    },
  })
})

test('people take the exit of their journey, and without one the nearest', () => {
  // 18 m and 4.5 m, less a body's radius.
  expect(timeOut()).toBeCloseTo(17.8, 0)
  expect(timeOut({ journeys: [] })).toBeCloseTo(4.3, 0)
})

test('a zone slows whoever is in it', () => {
  const zones = { 'jps-zones_0': area(5, 0, 9, 10, { speed_factor: 0.25 }) }
  expect(timeOut({ zones }) - timeOut()).toBeCloseTo(4 / 0.25 - 4, 0)
})

describe('checkpoints', () => {
  const checkpoints = { a: area(8, 4.5, 9, 5.5, { waiting_time: 5 }), b: area(3, 1, 4, 2, { waiting_time: 2.5 }) }

  test('are visited in order, even twice, with a wait at each', () => {
    const run = runOf({ checkpoints, journeys: through('a', 'b', 'a', EAST) })
    expect(run.stops(100).map(([, length]) => Math.round(length * 2) / 2)).toEqual([5, 2.5, 5])
    expect([run.simulation.summary().exited, run.x() > 18, run.warnings]).toEqual([1, true, []])
  })

  test('are not waited at by those who only pass through', () => {
    expect(runOf({ checkpoints }).stops(30)).toEqual([])
  })

  test('hold people from a source too', () => {
    const crowd = { number: 2, use_flow_spawning: true, flow_start_time: 10, flow_end_time: 50 }
    const options = { crowd, checkpoints, journeys: through('a', EAST) }
    expect(openFiles(scenarioFiles(options)).plan).toMatchObject({
      spawns: [],
      sources: [{ rate: 0.05, start: 10, end: 50 }],
    })
    // The second appears at 30 s.
    expect(timeOut(options)).toBeCloseTo(30 + 17.8 + 5, 0)
  })
})

test.each([
  [
    'in the distribution',
    {
      start: {
        ...ROOMY,
        journey_weights: [
          { journey_id: 'e', weight: 75 },
          { journey_id: 'n', weight: 25 },
        ],
      },
    },
  ],
  ['beside it', { start: ROOMY, journey_weights: { [START]: { e: 3, n: 1 } } }],
])('newer journeys share people out by the weights %s', (_, weights) => {
  const journeys_v2 = [
    { id: 'e', sequence: [EAST] },
    { id: 'n', sequence: [NORTH] },
  ]
  const run = runOf({ crowd: { number: 12 }, journeys: [], journeys_v2, ...weights }).until(100)
  expect([run.simulation.summary().exited, run.ids.filter((id) => run.x(id) > 18).length, run.warnings]).toEqual([
    12,
    9,
    [],
  ])
})

describe('pre-movement', () => {
  const delayed = (law, a, b) => ({
    use_premovement: true,
    premovement_distribution: law,
    premovement_param_a: a,
    premovement_param_b: b,
  })

  test('keeps someone still at first', () => {
    const [[start, length]] = runOf({ crowd: delayed('uniform', 6, 7) }).stops(30)
    expect([start, length >= 6 && length <= 7]).toEqual([0, true])
  })

  test('by a skewed law lets half of a crowd set off before its median', () => {
    const run = runOf({ start: ROOMY, crowd: { number: 20, ...delayed('lognormal', Math.log(10), 1) } })
    const starts = run.ids.map((id) => [run.x(id), run.y(id)])
    run.until(10)
    expect([run.ids.filter((id) => run.distanceTo(starts[id - 1], id) > 0).length, run.warnings]).toEqual([10, []])
  })

  // The gamma law of shape 2 and scale 2 is that of chi squared with four degrees of freedom.
  test.each([
    ['gamma', 2, 2, [1.923, 3.357, 5.385, 7.779, 13.277]],
    ['weibull', 10, 1, [0.25, 0.5, 0.75, 0.9, 0.99].map((share) => -10 * Math.log(1 - share))],
  ])('has the percentiles of the %s law', (law, a, b, percentiles) => {
    for (const [k, { high }] of bandsOf({ law, a, b }, 100).entries())
      expect(Math.abs(high / percentiles[k] - 1)).toBeLessThan(0.01)
  })
})

test('ids become names that a script can use, whatever they hold', () => {
  const odd = '1 . Action (pedestrian):\n'
  const checkpoints = { [odd]: area(8, 4.5, 9, 5.5), 'jps-exit_0': area(12, 4.5, 13, 5.5, { waiting_time: 3 }) }
  expect(timeOut({ checkpoints, journeys: through(odd, 'jps-exit_0', EAST) })).toBeCloseTo(17.8 + 3, 0)
})

test('the config may follow its floor, but not go on another plan; its script goes with its plan', () => {
  const [settings, floor] = scenarioFiles({ zones: { z: area(5, 0, 9, 10, { speed_factor: 0.5 }) } }).map(readPart)
  const whole = combine(combine(BLANK_SCENARIO, [floor]), [settings])
  expect(whole).toEqual(combine(BLANK_SCENARIO, [settings, floor]))
  expect(() => combine(whole, [settings])).toThrow('Open it together with its geometry.wkt')
  const mine = combine(whole, [readPart(textFile('mine.bhvr', 'Types: a .'))])
  expect(combine(mine, [readPart(textFile('other.wkt', HALL))]).scripts.map(({ name }) => name)).toEqual(['mine.bhvr'])
})

test('what has no counterpart is reported', () => {
  const exits = { [EAST]: area(19, 0, 20, 10, { enable_throughput_throttling: true }) }
  expect(readPart(scenarioFiles({ exits, crowd: { radius_distribution: 'gaussian' } })[0]).notes).toEqual([
    'Left out the spread of body sizes in 1 spawn area.',
    'Left out the limit on the flow through 1 exit or checkpoint.',
  ])
})

test.each([
  [{ crowd: { number: -1 } }, 'config.json: distributions.jps-distributions_0.parameters.number may not be negative'],
  [{ crowd: { v0: 40 } }, 'parameters.v0 must be a number from 0.01 to 10 m/s'],
  [{ crowd: { number: 300_000 } }, 'the limit is 200,000'],
  [{ crowd: { use_flow_spawning: true, flow_start_time: 5, flow_end_time: 5 } }, 'flow_end_time should be later'],
  [{ crowd: { use_premovement: true, premovement_distribution: 'poisson' } }, 'should be gamma, lognormal'],
  [{ start: { coordinates: [[0, 0]] } }, 'jps-distributions_0.coordinates should be three points or more'],
  [
    { journeys: through('jps-exit_0') },
    'leads through jps-exit_0, which is no distribution, checkpoint or exit. Did you mean jps-exits_0?',
  ],
])('faulty config %# is refused with a message that says where', (options, message) => {
  expect(() => openFiles(scenarioFiles(options))).toThrow(message)
})
