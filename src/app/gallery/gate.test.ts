// Each file of the airport gate earns its place: without it, the run loses just what that language is for.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { phenomenaOf } from '../../analysis/measures/phenomena'
import { variableCalled, variablesOf } from '../../experiments/variables'
import { openFiles } from '../../formats/open'
import { loadLanguages } from '../../languages'
import { checkScripts } from '../../simulation/problems'
import { TestRun } from '../../simulation/testing'
import { EXAMPLES } from './examples'

const { files } = EXAMPLES.find(({ name }) => name === 'An airport gate')
await loadLanguages(files.map((name) => ({ name })))

const open = (names) => openFiles(names.map((name) => ({ name, bytes: readFileSync(`public/examples/${name}`) })))
const gate = open(files)
const without = (file) => open(files.filter((name) => name !== file))
const set = (name, value) => variableCalled(variablesOf(gate), name).apply(gate, value)

/** What has happened by a second after the final call, which comes at 58 s. */
function story(scenario) {
  const run = new TestRun(scenario)
  const states = new Map()
  const inLaneTwo = new Set()
  run.until(59, ({ world }) => {
    if (world.step % 10 !== 0) return
    for (const id of run.ids) {
      if (run.state(id)) states.set(id, run.state(id))
      if (Math.abs(run.x(id) - 29) < 0.5 && run.y(id) < 7.5) inLaneTwo.add(id)
    }
  })
  const count = (state) => [...states.values()].filter((own) => own === state).length
  return {
    run,
    people: run.ids.length,
    heard: count('heard_it'),
    told: count('was_told'),
    late: count('late'),
    inLaneTwo: inLaneTwo.size,
    gone: run.crowd.goneCount,
  }
}

const whole = story(gate)

test('with all five, most are told or hear it, a crush opens the second lane, and few are late', () => {
  expect([whole.heard > 15, whole.told > 15, whole.inLaneTwo > 5, whole.late < 10]).toEqual([true, true, true, true])
  expect(whole.heard + whole.told + whole.late).toBe(whole.people)
  expect(phenomenaOf(whole.run.world).map(({ name }) => name)).toEqual(['queueing', 'crush', 'running_late'])
})

test('the ready comparison: if nobody passes the news on, all who did not hear it are late', () => {
  const { name, value } = gate.experiment.change
  expect(story(set(name, value))).toMatchObject({ heard: whole.heard, told: 0, late: whole.people - whole.heard })
})

test('without the rules nobody learns anything before the final call', () => {
  expect(story(without('gate.drams'))).toMatchObject({ gone: 0, late: whole.people })
})

test('without the cards nobody waits for the news', () => {
  const [waiting, rushing] = [gate, without('gate.cards.json')].map((scenario) => new TestRun(scenario).until(7))
  const nearDesk = (run) => run.ids.filter((id) => run.x(id) > 22).length
  expect([nearDesk(waiting), nearDesk(rushing) > 15]).toEqual([0, true])
})

test('without the placement there is nobody, and no furniture', () => {
  const bare = new TestRun(without('gate.scenic'))
  // Six benches, six tables and three shelves.
  const furniture = ({ simulation }) => simulation.scenario.plan.obstacles.length - gate.plan.obstacles.length
  expect([bare.ids.length, furniture(bare), furniture(whole.run)]).toEqual([0, 0, 15])
})

// Other files read the events of these two, so they can be switched off but not taken away.
test.each([
  ['gate.phen', 'crush'],
  ['gate.bhvr', 'gate_change'],
])('without %s the event %s is missed', (file, event) => {
  expect(checkScripts(without(file), true)).toContainEqual(
    expect.objectContaining({ severity: 'error', message: expect.stringContaining(event) }),
  )
})

test('with the phenomena off the second lane stays shut, and boarding is slower', () => {
  const { inLaneTwo, run } = story(set('gate.phen', 'off'))
  expect(inLaneTwo).toBe(0)
  expect(run.until(200).world.time).toBeGreaterThan(new TestRun(gate).until(200).world.time + 3)
})

test('with the behaviors off nobody is called late, and nobody stops to show a pass', () => {
  const stopsAtDesk = (scenario) => {
    const stopped = new Set()
    new TestRun(scenario).until(30, (now) => {
      for (const id of now.ids) if (Math.abs(now.x(id) - 29) < 0.5 && now.speed(id) === 0) stopped.add(id)
    })
    return stopped.size
  }
  const off = set('gate.bhvr', 'off')
  expect([story(off).late, stopsAtDesk(off), whole.late > 0, stopsAtDesk(gate) > 2]).toEqual([0, 0, true, true])
})
