import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { openFiles } from '../../formats/open'
import { loadLanguages } from '../../languages'
import { findParameter, parametersOf, withParameter } from '../../simulation/parameters'
import { TestRun } from '../../simulation/testing'
import { EXAMPLES } from './examples'

await loadLanguages(EXAMPLES.flatMap(({ files }) => files.map((name) => ({ name }))))

const scenarioOf = ({ files }) =>
  openFiles(files.map((name) => ({ name, bytes: readFileSync(`public/examples/${name}`) })))

/** A run of an example as it comes, or with some parameters changed. */
function start(name, values = {}) {
  const scenario = scenarioOf(EXAMPLES.find((example) => example.name === name))
  const set = (changed, [key, value]) => withParameter(changed, findParameter(changed, key), value)
  return new TestRun(Object.entries(values).reduce(set, scenario))
}

const inside = ({ crowd }) => [...crowd.inside.slice(0, crowd.insideCount)].map((i) => i + 1)
const inState = (run, state) => inside(run).filter((id) => run.state(id) === state)
const ofType = (run, type) => inside(run).filter((id) => run.types(id).includes(type))
const leftBy = (run, exit) =>
  run.ids.filter((id) => run.simulation.scenario.plan.exits[run.crowd.exit[id - 1]]?.name === exit).length

test('the gallery has every file of the folder', () => {
  expect(EXAMPLES.flatMap(({ files }) => files).sort()).toEqual(readdirSync('public/examples').sort())
})

test.each(EXAMPLES)('$name asks its question, has a slider, and ends with everyone out and no warning', (example) => {
  const scenario = scenarioOf(example)
  const opening = scenario.scripts[0].text.replace(/^[#%] /gm, '// ').replaceAll('\n// ', ' ')
  expect(opening).toContain(`// ${example.question}`)
  expect(parametersOf(scenario)).not.toEqual([])
  const run = new TestRun(scenario).until(example.picturedAt)
  expect(inside(run).length).toBeGreaterThan(10)
  expect(run.until(360).simulation.summary()).toMatchObject({ exited: run.ids.length, warnings: [] })
})

test('the longer people take over their luggage, the fewer are out of the cabin after 40 s', () => {
  const [brisk, slow] = [3, 30].map((longest_stop) => start('Aircraft cabin', { longest_stop }))
  expect(inState(brisk.until(3), 'fetching')).not.toEqual([])
  expect(brisk.until(40).crowd.goneCount).toBeGreaterThan(1.3 * slow.until(40).crowd.goneCount)
})

test('those who listen to the announcement stop, take the side gate, and shorten the queue', () => {
  const [heard, ignored] = [start('Announcement'), start('Announcement', { share_who_listen: 0 })]
  // Half of 90 people listen.
  expect(inState(heard.until(4), 'listening').map((id) => heard.speed(id))).toEqual(Array(45).fill(0))
  expect([heard, ignored].map((run) => leftBy(run.until(30), 'side_gate') > 30)).toEqual([true, false])
  expect(inside(ignored).length).toBeGreaterThan(2 * inside(heard).length)
})

test('the fire turns people back from the east stairs, and they are out later', () => {
  const [early, late] = [start('Fire and a closed exit'), start('Fire and a closed exit', { fire_starts: 40 })]
  expect(inState(early.until(5), 'in_smoke').length).toBeGreaterThan(10)
  const beforeFire = leftBy(early.until(8), 'east_stairs')
  expect(leftBy(early.until(19), 'east_stairs')).toBe(beforeFire)
  expect(leftBy(late.until(19), 'east_stairs')).toBeGreaterThan(20)
  expect(inside(early).length).toBeGreaterThan(2 * inside(late).length)
})

test('the museum is fuller when visitors linger', () => {
  const [lingering, hasty] = [start('Museum'), start('Museum', { look: 1 })]
  expect(inState(lingering.until(8), 'looking').length).toBeGreaterThan(3)
  // Visitors come at 0.7 a second, so two looks that are each 9 s longer keep about 12 more inside.
  expect(inside(lingering.until(50)).length - inside(hasty.until(50)).length).toBeGreaterThan(6)
})

test('with helpers the injured are all out while without them none is', () => {
  const [helped, alone] = [start('Helping the injured'), start('Helping the injured', { helpers: 0 })]
  expect([helped, alone].map((run) => ofType(run.until(55), 'injured').length)).toEqual([0, 5])
})

test('people who keep their distance stand further apart, and their queue reaches further back', () => {
  const [apart, close] = [start('Keeping distance'), start('Keeping distance', { gap: 0.3 })]
  const gapAhead = (run, id) => run.distanceTo([run.x(id - 1), run.y(id - 1)], id)
  // Pedestrians 1 to 4 start in the last lane, in the order of the queue.
  expect(Math.min(...[3, 4].map((id) => gapAhead(apart.until(6), id)))).toBeGreaterThan(1.8)
  // The lanes are 8 m long and lie a metre apart, with the desk at the end of the lowest.
  const tail = (run) => Math.max(...inside(run.until(35)).map((id) => (run.speed(id) < 0.1 ? run.y(id) : 0)))
  expect(tail(apart)).toBeGreaterThan(tail(close) + 1.5)
})

test('crowds form two lanes by themselves, which those who keep left break up and slow', () => {
  const [orderly, mixed] = [start('Counterflow', { keep_left: 0 }), start('Counterflow')]
  // The underpass runs from x = 7 to 21, and its middle line is y = 1.
  const shareOnTheRight = (run) => {
    const within = inside(run.until(12)).filter((id) => Math.abs(run.x(id) - 14) < 6)
    return within.filter((id) => run.types(id).includes('eastbound') === run.y(id) < 1).length / within.length
  }
  expect(shareOnTheRight(orderly)).toBeGreaterThan(0.85)
  expect(shareOnTheRight(mixed)).toBeLessThan(0.7)
  expect(orderly.until(35).crowd.goneCount).toBeGreaterThan(mixed.until(35).crowd.goneCount)
})

test('a panic reaches many more than were near the bang, unless it is not catching', () => {
  const [catching, contained] = [start('Panic that spreads'), start('Panic that spreads', { contagion: 0 })]
  const first = inState(contained.until(2.5), 'panicking')
  expect(first).not.toEqual([])
  expect(inState(contained.until(8), 'panicking')).toEqual(first)
  expect(inState(catching.until(8), 'panicking').length).toBeGreaterThan(4 * first.length)
})

test('people walk round the pillar, and start in the same places without it', () => {
  const [round, straight] = [1, 0].map((pillar) => start('A pillar before the exit', { pillar }))
  expect([...round.crowd.x]).toEqual([...straight.crowd.x])
  // The pillar is 0.8 m across, and stands 1.2 m before the doorway at (16, 5).
  const nearest = (run) => {
    let least = Infinity
    run.until(10, () => {
      least = Math.min(least, ...inside(run).map((id) => run.distanceTo([14.4, 5], id)))
    })
    return least
  }
  expect([nearest(round) > 0.55, nearest(straight) < 0.1]).toEqual([true, true])
})

test('word of the locked door turns most people back before they have seen it, unless nobody talks', () => {
  const [talking, silent] = [70, 0].map((share_who_talk) =>
    start('The rumour of a blocked exit', { share_who_talk }).until(20),
  )
  expect([inState(talking, 'was_told').length > 90, inState(silent, 'was_told').length]).toEqual([true, 0])
  expect(talking.until(45).crowd.goneCount).toBeGreaterThan(2 * silent.until(45).crowd.goneCount)
})

test('the control room diverts people, and the queue is less than half as long', () => {
  const [controlled, left] = [15, 999].map((limit_high) => start('A control room', { limit_high }).until(70))
  // The queue forms in the 5 m before the main gate.
  const queue = (run) => inside(run).filter((id) => run.x(id) > 19).length
  expect([leftBy(controlled, 'side_gate') > 20, leftBy(left, 'side_gate')]).toEqual([true, 0])
  expect(queue(left)).toBeGreaterThan(2 * queue(controlled))
})
