import { range } from 'd3-array'
import { expect, test } from 'vitest'
import { makeLink, readLink } from '../formats/link'
import { box } from '../geometry/rectangle'
import { PRESETS } from '../scenario/presets'
import { withScriptText } from '../scenario/scenario'
import { fromStored, toStored } from '../scenario/stored'
import { abreast, scene } from '../simulation/testing'
import { designOf, runsOf, scenarioOf } from './design'
import { measuresOf, perform } from './perform'
import { runsTable } from './runs-table'
import { variablesOf } from './variables'

const WAIT = 'Action (late): Condition: !Start is starting Response: set velocity {0} Duration: $wait seconds .'
const DAWDLE = 'Action (slow):\n  /* a\n  while */ Response: scale velocity random 0.5-0.9 // each their own\n.'
const HEAD = `Types: late, slow .
Parameter: Name: wait Value: 2 Min: 1 Max: 10 .
Selector: Type: late Select: 50% .
Selector: Type: slow Select: Everyone .`
const near = { exits: [{ name: 'east', polygon: box(4, -50, 5, 50) }] }
const walk = (scripts, settings) => scene({ people: abreast(6), plan: near, scripts, settings })
const scenario = walk([`${HEAD}\n${WAIT} ${DAWDLE}`])

const sweep = (factors, seeds = 2, base = scenario) => designOf(base, { kind: 'sweep', seeds, factors })
const compare = (base, name, value) => designOf(base, { kind: 'compare', seeds: 1, change: { name, value } })
const results = (base, design) => runsOf(design).map((run) => perform(base, design, run))
const fingerprintOf = (base) => results(base, sweep([], 1, base))[0].fingerprint
const actionOf = (base, type) => variablesOf(base).find(({ label }) => label.startsWith(`${type}:`)).name

test('a grid has every combination, on the same seeds', () => {
  const design = sweep([
    { name: 'WAIT', values: [1, 3] },
    { name: 'crowd.speed', values: [0.5, 2] },
  ])
  expect(runsOf(design).map(({ seed, values }) => [...values, seed].join(' '))).toEqual([
    ...['1 0.5 1', '1 0.5 2', '1 2 1', '1 2 2'],
    ...['3 0.5 1', '3 0.5 2', '3 2 1', '3 2 2'],
  ])
})

test('a Latin hypercube has one value in each part of each range, in an order that the seed decides', () => {
  const factors = [
    { name: 'wait', min: 1, max: 10 },
    { name: 'crowd.speed', min: 1, max: 2 },
  ]
  const parts = (seed) => {
    const runs = runsOf(sweep(factors, 10, { ...scenario, settings: { ...scenario.settings, seed } }))
    return [runs.map(({ values }) => values[0] - 1), runs.map(({ values }) => Math.floor(10 * (values[1] - 1)))]
  }
  const [waits, speeds] = parts(1)
  expect([waits.toSorted(), speeds.toSorted()]).toEqual([range(10), range(10)])
  expect(waits).not.toEqual(speeds)
  expect(parts(1)).toEqual([waits, speeds])
  expect(parts(2)).not.toEqual([waits, speeds])
})

test('the seeds after the last begin again at 0', () => {
  expect(runsOf(sweep([], 2, walk([], { seed: 0xffffffff }))).map(({ seed }) => seed)).toEqual([0xffffffff, 0])
})

test('waiting 3 s longer gets half of the people out 3 s later', () => {
  const base = walk([`${HEAD}\n${WAIT}`])
  const [before, after] = results(base, compare(base, '$wait', 5)).map(({ measures }) => measures)
  expect(after.evacuationTime - before.evacuationTime).toBeCloseTo(3, 1)
  expect(after.meanTime - before.meanTime).toBeCloseTo(1.5, 1)
})

test.each([
  ['late', DAWDLE],
  ['slow', WAIT],
])('switching off the action of the %s gives the run of a text that never had it', (type, other) => {
  const [on, off] = results(scenario, compare(scenario, actionOf(scenario, type), 'off'))
  expect(on.fingerprint).toBe(fingerprintOf(scenario))
  expect(off.fingerprint).toBe(fingerprintOf(walk([`${HEAD}\n${other}`])))
  expect(off.fingerprint).not.toBe(on.fingerprint)
})

test('an action is found again after edits elsewhere, but not once it says something else', () => {
  const name = actionOf(scenario, 'late')
  const edited = (text) => withScriptText(scenario, 'Example.bhvr', text)
  const moved = `${HEAD.replace('Value: 2', 'Value: 4')}\nAction (late): Response: scale velocity 2 .\n\n${WAIT}`
  expect(compare(edited(moved), name, 'off').axes[0].label).toBe('late: set velocity {0} (Example.bhvr, line 7)')
  expect(() => compare(edited(moved.replace('{0}', '{1}')), name, 'off')).toThrow('changed or removed')
})

test('a file that is off moves nobody, yet its types are still measured', () => {
  const [, off] = results(scenario, compare(scenario, 'example.bhvr', 'off'))
  expect(off.fingerprint).toBe(fingerprintOf(walk([])))
  expect(off.measures['exited[late]']).toBe(3)
  expect(Object.keys(off.measures).sort()).toEqual(
    measuresOf(scenario)
      .map(({ key }) => key)
      .sort(),
  )
})

test.each(['Example.bhvr', 'Example.bhvr:lock-response'])('with %s off, an event closes nothing', (name) => {
  const base = walk([`${HEAD}\nEvent: Name: Lock Response: close @east Start: 1 second after !Start .`], { until: 30 })
  const [on, off] = results(base, compare(base, name, 'off'))
  expect([on.measures.exited, off.measures.exited]).toEqual([0, 6])
  expect(off.fingerprint).toBe(fingerprintOf(walk([])))
})

test('a run that times out or is refused has a row that says so', () => {
  const base = walk(['Types: a .\nParameter: Name: n Value: 1 .\nSelector: Required Type: a Select: $n .'], {
    until: 1,
  })
  const design = sweep([{ name: 'n', values: [1, 7] }], 1, base)
  const made = results(base, design)
  expect(made[1].reason).toContain('Starved')
  expect(runsTable(design, made.toReversed()).split('\n')).toEqual([
    expect.stringMatching(/^seed,n,fingerprint,ending,simulatedSeconds,pedestrians,exited,evacuationTime,/),
    expect.stringMatching(/^1,1,[\da-f]{12},time limit,1,6,0,,/),
    expect.stringMatching(/^1,7,,refused,+$/),
    '',
  ])
})

test('a run in which people are held for good has stalled', () => {
  const base = walk([`${HEAD}\nAction (late): Response: set velocity {0} .`])
  expect(results(base, compare(base, 'Example.bhvr', 'off')).map(({ ending }) => ending)).toEqual([
    'stalled',
    'all out',
  ])
})

test('a preset or a model is applied before other settings, in whatever order they are listed', () => {
  const base = walk([])
  const factors = [
    { name: 'crowd.speed', values: [1.34] },
    { name: 'model', values: ['speed', 'calm'] },
    { name: 'preset', values: ['imo'] },
  ]
  const design = sweep(factors, 1, base)
  expect(runsOf(design).map((run) => scenarioOf(base, design, run).settings)).toMatchObject([
    { model: 'speed', 'crowd.speed': 1.34, 'speed.timeGap': PRESETS.imo.values['speed.timeGap'] },
    { model: 'calm', 'crowd.speed': 1.34 },
  ])
})

test('names stay text in the header, and apart from the other columns', () => {
  const base = {
    ...walk([]),
    scripts: [
      {
        name: '=1+1,.bhvr',
        text: 'Types: a .\nSelector: Type: a Select: Everyone .\nParameter: Name: seed Value: 1 .\nParameter: Name: exited Value: 1 .',
      },
    ],
  }
  const factors = ['=1+1,.bhvr', '$seed', 'exited'].map((name, k) => ({ name, values: [k === 0 ? 'on' : -2] }))
  const design = sweep(factors, 1, base)
  expect(runsTable(design, results(base, design))).toMatch(/^seed,"'=1\+1,.bhvr",\$seed,\$exited,fi.*\n1,on,-2,-2,/)
})

test.each([
  [[{ name: 'wiat', values: [1] }], 'Did you mean wait?'],
  [[{ name: 'wait', values: [1, 11] }], 'wait must be a number from 1 to 10, not 11'],
  [[{ name: 'wait', values: [1, 1] }], 'a value twice'],
  [[{ name: 'wait', values: [] }], 'no values'],
  [[{ name: 'wait', min: 3, max: 2 }], 'from a lower number'],
  [[{ name: 'model', min: 1, max: 2 }], 'has no range'],
  [[{ name: 'model', values: ['teleport'] }], 'not teleport'],
  [[{ name: 'seed', values: [1, 2] }], 'varies the seed already'],
  [['wait', '$wait'].map((name) => ({ name, values: [1] })), 'varied twice'],
  [['crowd.speed', 'wait'].map((name) => ({ name, values: range(1, 9, 0.02) })), 'the limit is 100,000'],
])('a faulty sweep is refused (%#)', (factors, message) => {
  expect(() => sweep(factors)).toThrow(message)
})

test('an experiment travels in the link, and a faulty one is named', () => {
  const experiment = { kind: 'sweep', seeds: 5, measure: 'meanTime', factors: [{ name: 'wait', min: 1, max: 4 }] }
  expect(readLink(makeLink({ ...scenario, experiment }, 'http://a/')).experiment).toEqual(experiment)
  const stored = { ...toStored(scenario), experiment: { ...experiment, seeds: 0 } }
  expect(() => fromStored(stored, 'a.json')).toThrow('a.json: experiment.seeds must be from 1 to 100,000.')
})
