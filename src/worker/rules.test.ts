import { describe, expect, test } from 'vitest'
import { sceneWith } from '../languages/rules/testing'
import { abreast, TestRun } from '../simulation/testing'
import { RunHost } from './host'

const RELAY = `(deftemplate Pedestrian::word (n:Integer))
  /* @link first */ (insertfact Pedestrian@"Pedestrian-1"::word (n 1))
  /* @link pass */ (defrule Pedestrian::pass (word (n ?n)) (< ?n 3) => (assert deferredBy 1 (Pedestrian@{"Pedestrian-" + (?n:Integer + 1)}::word (n {?n + 1}))))
  (defrule Pedestrian::say (word (n 3)) (not (last (word))) => (print "heard") (halt))
  (defrule Pedestrian::obey (word (n 9)) => (call stop()) (print "obeying"))`

function hostOf(text, step) {
  const host = new RunHost()
  host.load(sceneWith(text, { people: abreast(3), settings: { until: 8 } }))
  host.goTo(step, Infinity)
  return { host, ask: (question, ...given) => host.askRules(question, given) }
}

const endOf = (host) => host.goTo(Infinity, Infinity).progress.result.fingerprint

test('playing stops at a halt, which tells its rule, agent and values', async () => {
  const { host, ask } = hostOf(
    '(defrule Pedestrian::r (global::$TIME$ (value 2)) (position (y ?y) (> y 5)) => (halt))',
    0,
  )
  expect(host.advance(1000, Infinity, true).progress.step).toBe(201)
  expect((await ask('overview')).halts).toMatchObject([
    { rule: 'Pedestrian::r', agent: 'Pedestrian-3', bindings: [['?y', '6']] },
  ])
  expect(host.advance(1000, Infinity, true).progress.result).toBeDefined()
})

test('a line is traced back through rules and facts, with their tags', async () => {
  const { ask } = hostOf(RELAY, 250)
  const [line] = (await ask('lines', 0, 'heard')).rows
  const { nodes, links } = await ask('trace', { kind: 'line', number: line.number })
  const told = (node) => (node.kind === 'rule' ? `${node.name} ${node.tick}` : `${node.fact.holder} ${node.source}`)
  expect(nodes.map(told)).toEqual([
    'Pedestrian::say 2',
    'Pedestrian-3 rule',
    'Pedestrian::pass 1',
    'Pedestrian-2 rule',
    'Pedestrian::pass 0',
    'Pedestrian-1 inserted',
  ])
  expect([links, nodes[2].links, nodes[5].links]).toEqual([['pass', 'first'], ['pass'], ['first']])
})

test('the trace of a counter stays short however long it runs', async () => {
  const host = new RunHost()
  const counter =
    '(deftemplate global::c (n:Integer)) (insertfact global::c (n 0)) (defrule global::r (last (c (n ?n))) => (assert (c (n {?n + 1}))))'
  host.load(sceneWith(counter, { settings: { 'rules.tick': 0.01 } }))
  host.goTo(700, Infinity)
  const { rows } = await host.askRules('facts', [{ words: 'n 699' }])
  const { nodes } = await host.askRules('trace', [{ kind: 'fact', number: rows[0].id }])
  expect([nodes.length > 60, nodes.length <= 302, nodes.at(-1).more]).toEqual([true, true, 1])
})

test('the inspector filters by class, agent and words', async () => {
  const { ask } = hostOf(RELAY, 150)
  const found = async (filter) =>
    (await ask('facts', { words: '', ...filter })).rows.map(
      ({ holder, name, standing }) => `${holder} ${name} ${standing}`,
    )
  expect(await found({ home: 'Pedestrian' })).toEqual(['Pedestrian-1 word earlier', 'Pedestrian-2 word this tick'])
  expect(await found({ agent: 1 })).toEqual(['Pedestrian-2 word this tick', 'Pedestrian-2 $SELF$ permanent'])
  expect(await found({ words: 'WORD (n 1)' })).toEqual(['Pedestrian-1 word earlier'])
  expect(await found({ words: '$agent' })).toHaveLength(3)
})

test('the graphs have the dependencies, and tell cycles within a tick from those over ticks', async () => {
  const { ask } = hostOf(`${RELAY} (defrule Pedestrian::echo (word (n 4)) => (assert (word (n 5))))`, 0)
  const edgesOf = ({ nodes, edges }) =>
    edges.map(({ from, to, kind, label, cycle }) => `${nodes[from].name} ${kind} ${label} ${nodes[to].name} ${cycle}`)
  expect(edgesOf(await ask('graph', 'data'))).toEqual(
    expect.arrayContaining([
      'pass assert +1 word over ticks',
      'echo assert  word within a tick',
      'word not not last say undefined',
    ]),
  )
  expect(edgesOf(await ask('graph', 'rules'))).toEqual(
    expect.arrayContaining(['pass feeds word obey undefined', 'echo feeds word echo within a tick']),
  )
})

describe('the console', () => {
  const ORDER = '(execrule Pedestrian::order => (assert (word (n 9))))'
  const plain = endOf(hostOf(RELAY, 0).host)

  test('a rule that only looks leaves no trace, even if it reads what no other rule does', async () => {
    const { host, ask } = hostOf(RELAY, 301)
    const before = await ask('lines', 0, '')
    const { outcome } = await ask(
      'execute',
      '(execrule Pedestrian::q (position (y ?y)) ?s <- (gensym s) => (print "?y ?s"))',
      undefined,
    )
    expect([outcome.lines.map(({ text }) => text), outcome.isChange]).toEqual([
      ['0 s-000', '3 s-001', '6 s-002'],
      false,
    ])
    expect([await ask('lines', 0, ''), host.advance(0, 0).progress.alteredAt, endOf(host)]).toEqual([
      before,
      undefined,
      plain,
    ])
  })

  test('an assertion takes effect at once, other rules respond, and none fires twice', async () => {
    const { ask } = hostOf(RELAY, 250)
    const { outcome } = await ask('execute', ORDER, 2)
    expect(outcome.lines.map(({ agent, text }) => `${agent} ${text}`)).toEqual(['Pedestrian-3 obeying'])
    expect((await ask('facts', { agent: 2, words: 'n 9' })).total).toBe(1)
  })

  test('a change makes another run, which stays the same on the timeline, and can be kept as a rule', async () => {
    const { host, ask } = hostOf(RELAY, Infinity)
    host.goTo(301, Infinity)
    await ask('execute', ORDER, 'pedestrian-2')
    const changed = endOf(host)
    expect([changed === plain, host.advance(0, 0).progress.alteredAt]).toEqual([false, 3.01])
    host.goTo(0, Infinity)
    for (let step = 0; step < 800; step += 43) host.goTo(step, Infinity)
    expect(endOf(host)).toBe(changed)
    const { changes } = await ask('overview')
    const kept = new TestRun(sceneWith(RELAY + changes.join(''), { people: abreast(3) })).until(8)
    expect([1, 2, 3].map((id) => Math.round(kept.x(id)))).toEqual([8, 3, 8])
  })

  test.each([
    ['(execrule Pedestrian::q (wrd) =>)', 'Did you mean word?'],
    ['(defrule Pedestrian::q =>)', 'Write execrule in place of defrule.'],
    ['(execrule Nobody::q =>)', 'no class called Nobody'],
    ['(execrule Pedestrian::q => (call stop()) (assert (word (n {1 / 2.0}))))', 'Nothing was changed.'],
  ])('%s is refused, and changes nothing', async (text, message) => {
    const { host, ask } = hostOf(RELAY, 101)
    expect((await ask('execute', text, undefined)).problems.at(-1).message).toContain(message)
    expect(endOf(host)).toBe(plain)
  })
})
