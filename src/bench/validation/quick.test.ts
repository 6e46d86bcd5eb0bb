// A seed or two of the quicker cases. `npm run validate` runs them all.
import { describe, expect, test } from 'vitest'
import { lacksData } from '../../formats/testing'
import { withPreset } from '../../scenario/presets'
import { DEFAULT_SETTINGS as DEFAULTS, withModel } from '../../scenario/settings'
import { JULICH_FLOW, julichFlow, passageFlow, roomTime, SEYFRIED } from './bottlenecks'
import { A320, BOEING_727, cabinScenario, courtesy } from './cabins'
import { julichStarts, singleFileBands } from './data'
import * as cases from './guidelines'
import { reportOf } from './report'
import { overSeeds } from './row'
import { isRising, JAM } from './sections/guidelines'
import { VIPRA_TIME } from './sections/robustness'
import { corridorSpeed, JULICH_CORRIDOR, RING, ringSpeed, rootMeanSquare } from './speeds'
import { clearingTime, mean, runOut } from './trial'

const error = (value, reference) => Math.abs(value / reference - 1)

test('corridor speeds are within 0.15 m/s RMS of the measured ones', () => {
  const errors = JULICH_CORRIDOR.map(([density, speed]) => corridorSpeed(DEFAULTS, density, 6) - speed)
  expect(rootMeanSquare(errors)).toBeLessThan(0.15)
})

test.each(SEYFRIED)('a passage of %d m lets through %d persons/(m·s), within 15%', (width, flow) => {
  expect(error(mean(overSeeds(3, (settings) => passageFlow(settings, width))), flow)).toBeLessThan(0.15)
})

test('the IMO preset lets 1.3 persons/s through a door of 1 m, within 15%', () => {
  expect(error(passageFlow(withPreset(DEFAULTS, 'imo'), 1, 0.2), 1.3)).toBeLessThan(0.15)
})

test('halving the time step moves the time to empty a room by under 5%', () => {
  const [whole, half] = [1, 0.5].map((share) => mean(overSeeds(3, roomTime, { ...DEFAULTS, dt: share * DEFAULTS.dt })))
  expect(error(half, whole)).toBeLessThan(0.05)
})

test('RiMEA 1, 5, 6, 7, 10 and 12', () => {
  expect(Math.abs(cases.corridorTime(DEFAULTS) - 30)).toBeLessThan(4)
  expect(cases.startError(DEFAULTS)).toBeLessThan(0.1)
  expect(cases.cornerCrossings(DEFAULTS)).toBe(0)
  expect(cases.speedError(DEFAULTS)).toBeLessThan(0.01)
  expect(cases.assignedExitsTaken(DEFAULTS)).toBe(23)
  expect(cases.peakDensities(DEFAULTS).map((density) => density > JAM)).toEqual([true, false])
})

test('RiMEA 15: a corner takes longer than its inside and less than its outside', () => {
  expect(isRising(cases.cornerTimes(DEFAULTS))).toBe(true)
})

test('counterflow slows a crowd, and all arrive', () => {
  expect(isRising([0, 50, 100].map((against) => cases.counterflowTime(DEFAULTS, against)))).toBe(true)
})

describe.skipIf(lacksData)('with third-party data', () => {
  test('the 0.5 m bottleneck is within 15% of the experiment', () => {
    expect(error(julichFlow(DEFAULTS, julichStarts()), JULICH_FLOW)).toBeLessThan(0.15)
  })

  test('speeds in single file are among those measured', () => {
    for (const { density, low, high } of [5, 9].map((k) => singleFileBands()[k])) {
      const speed = ringSpeed(DEFAULTS, Math.round(density * RING))
      expect([speed > low, speed < high]).toEqual([true, true])
    }
  })

  test("calm empties the A320 within 15% of VIPRA's time", () => {
    expect(error(clearingTime(runOut(cabinScenario(A320, withModel(DEFAULTS, 'calm')))), VIPRA_TIME)).toBeLessThan(0.15)
  })

  test.each([
    ['speed', courtesy],
    ['social-force', undefined],
  ])('%s empties the Boeing 727', (model, behavior) => {
    expect(runOut(cabinScenario(BOEING_727, withModel(DEFAULTS, model), behavior)).ending).toBe('all out')
  })

  // In this seed two stand in facing seat rows, and one sets off before the other has looked.
  test('whoever is stuck beside someone who steps back does so too', () => {
    expect(runOut(cabinScenario(BOEING_727, { ...DEFAULTS, seed: 59 }, courtesy)).ending).toBe('all out')
  })
})

test('the report shows a miss as a miss', () => {
  const row = (name, passes) => ({ name, target: '1', result: '2', spread: '', passes })
  const rows = [row('Door', true), row('Stairs', false), row('Aside')]
  const report = reportOf([{ section: { title: 'Flows', method: '' }, rows, charts: [] }])
  expect(report).toContain('1 of the 2 rows that have a target meet it. These miss: Stairs (Flows).')
  expect(report).toMatch(/\| Stairs .*\*\*Miss\*\*/)
})
