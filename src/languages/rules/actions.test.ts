// What rules do, and to whose facts.
import { describe, expect, test } from 'vitest'
import { prints, runAlone, timed } from './testing'

const LAMP = '(deftemplate global::lamp (id:Integer)) (defrule global::look ($TIME$) (lamp (id ?id)) => (print "?id"))'
const at = (tick, actions) => `(defrule global::at${tick} ($TIME$ (value ${tick})) => ${actions})`

test.each([
  ['a fact passes with its tick', at(1, '(assert (lamp (id 1)))'), ['1: 1']],
  ['a permanent fact stays', at(3, '(assert permanent (lamp (id 1)))'), ['3: 1', '4: 1']],
  ['an assertion can be put off', at(1, '(assert deferredBy 2 (lamp (id 1)))'), ['3: 1']],
  [
    'a deferment can be worked out, and is rounded up to a tick',
    at(1, '(assert permanent deferredBy {0.5 * 5} (lamp (id 1)))'),
    ['4: 1'],
  ],
  [
    'the same fact is not asserted twice',
    at(1, '(assert (lamp (id 1))) (assert (lamp (id 1))) (assert (lamp (id 2)))'),
    ['1: 1', '1: 2'],
  ],
  [
    'a retraction takes what matches',
    `(insertfacts permanent at 3 global::lamp ((id 1)) ((id 2))) ${at(4, '(retract (lamp (< id 2)))')}`,
    ['3: 1', '3: 2', '4: 2'],
  ],
  [
    'a retraction can be put off',
    at(1, '(assert permanent (lamp (id 1))) (retract deferredBy 2 (lamp))'),
    ['1: 1', '2: 1'],
  ],
  [
    'a fact in a variable can be retracted later',
    '(insertfact permanent global::lamp (id 1)) (defrule global::r ?l <- (lamp) => (retract deferredBy 2 ?l))',
    ['0: 1', '1: 1'],
  ],
  [
    'a retracted fact can be asserted anew',
    `(insertfact permanent global::lamp (id 1)) ${at(1, '(retract (lamp))')} ${at(4, '(assert permanent (lamp (id 1)))')}`,
    ['0: 1', '4: 1'],
  ],
  ['an initial fact can have a time', '(insertfact at 2 global::lamp (id {1 + 1}))', ['2: 2']],
  [
    'an execrule in a file runs once, and other rules respond',
    '(execrule global::once => (assert (lamp (id 9))))',
    ['0: 9'],
  ],
])('%s', (_, rules, expected) => {
  expect(timed(`${LAMP} ${rules}`, { ticks: 5 })).toEqual(expected)
})

test('many equal facts are one, also when they are too many to compare one by one', () => {
  const numbers = Array.from({ length: 60 }, (_, k) => k % 20)
  for (const kind of ['', 'permanent'])
    expect(
      prints(`${LAMP} (defrule global::r ?n <- (each [${numbers}]) => (assert ${kind} (lamp (id ?n))))`),
    ).toHaveLength(20)
})

test('a slot can hold a fact, a list of facts or a set', () => {
  const model = `(deftemplate global::a (n:Integer)) (insertfact global::a (n 7))
    (deftemplate global::box (one:Fact) (many:IFact[]) (kinds:Set))
    (defrule global::pack ?a <- (a) ?all <- (query (a)) => (assert (box (one ?a) (many ?all) (kinds [x, x]))))
    (defrule global::open ?b <- (box) ?sum <- (sum ?b.many n) => (print "?b.one.n ?sum ?b.kinds"))`
  expect(prints(model)).toEqual(['7 7 [x]'])
})

describe('fact bases', () => {
  const NOTE = `(deftemplate Shop::note (text:String))
    (defrule Shop::read ($SELF$ (name ?me)) (note (text ?text) (owner ?from)) => (print "?me: ?text from ?from"))`
  const agents = { Shop: 2, Bank: 1 }

  test('each agent has its own, filled for the class or for one instance', () => {
    const model = `${NOTE} (insertfact Shop::note (text all)) (insertfact Shop@"Shop-2"::note (text own))`
    expect(prints(model, { agents: { Shop: 2 } })).toEqual([
      'Shop-1: all from Shop-1',
      'Shop-2: all from Shop-2',
      'Shop-2: own from Shop-2',
    ])
  })

  test.each(['name', 'ruleengine_instance', 'agent'])('a remote one is written through the slot %s', (slot) => {
    const model = `${NOTE} (defrule Bank::tell (global::$AGENT$ (name "Shop-2") (${slot} ?to)) => (assert (Shop@?to::note (text hi))))`
    expect(prints(model, { agents })).toEqual(['Shop-2: hi from Bank-1'])
  })

  test('without an instance, all of the class are written and read', () => {
    const model = `${NOTE} (defrule Bank::tell => (assert (Shop::note (text hi))))
      (defrule Bank::count ?all <- (query (Shop::note)) ?n <- (count ?all) (Shop@?who::note) => (print "?who of ?n"))`
    expect(prints(model, { agents })).toEqual([
      'Shop-1 of 2',
      'Shop-2 of 2',
      'Shop-1: hi from Bank-1',
      'Shop-2: hi from Bank-1',
    ])
  })

  test('a name that nobody has is warned about', () => {
    const { warnings } = runAlone(`${NOTE} (defrule Bank::tell => (assert (Shop@"Shop-9"::note)))`, { agents })
    expect(warnings).toEqual([expect.stringContaining('there is no Shop called Shop-9, so nothing was asserted')])
  })

  test('a remote one is read and retracted from', () => {
    const model = `(deftemplate Shop::debt (sum:Integer)) (insertfact permanent Shop::debt (sum 5))
      (defrule Bank::forgive ($TIME$ (value 1)) ?d <- (Shop@"Shop-1"::debt (sum ?n)) => (retract ?d) (print "forgave ?n"))
      (defrule Shop::free ($SELF$ (name ?me)) (not (debt)) => (print "?me is free"))`
    expect(timed(model, { agents, ticks: 3 })).toEqual(['1: forgave 5', '1: Shop-1 is free'])
  })

  test('the global one is a blackboard, on which agents can pass over their own facts', () => {
    const model = `(deftemplate global::offer) (defrule Shop::post => (assert (global::offer)))
      (defrule Shop::read ($SELF$ (name ?me) (agent ?a)) (global::offer (!= owner ?a) (owner ?from)) => (print "?me sees ?from"))`
    expect(prints(model, { agents: { Shop: 2 } })).toEqual(['Shop-1 sees Shop-2', 'Shop-2 sees Shop-1'])
  })

  test('$TIME$, $AGENT$ and $SELF$ have the slots of the manual', () => {
    const model = `(defrule Shop::r (global::$TIME$ (value 1) (owner ?o) (timeStamp ?s))
      ($SELF$ (name ?n) (agent_type ?t) (agent ?a) (owner ?a) (ruleengine_instance ?id) (timeStamp ?born) (permanent ?p))
      (global::$AGENT$ (name ?n) (type ?t) (agent ?a) (ruleengine_instance ?id) (timeStamp ?born))
      (== ?a {?t + "@" + ?id}) => (print "?o ?s ?n ?t ?born ?p"))`
    expect(prints(model, { agents: { Shop: 1 }, ticks: 2 })).toEqual(['GLOBAL 0 Shop-1 Shop -1 true'])
  })

  test('a class inherits templates, facts and rules, across files', () => {
    const files = [
      '(defclass Bakery extends Shop) (defclass Stall extends Bakery) (insertfact Bakery::note (text bread))',
      `${NOTE} (defrule global::count ?all <- (query ($AGENT$ (agent_type Bakery))) ?n <- (count ?all) => (print "?n bake"))`,
    ]
    expect(prints(files, { agents: { Shop: 1, Bakery: 1, Stall: 1 } }).sort()).toEqual([
      '2 bake',
      'Bakery-1: bread from Bakery-1',
      'Stall-1: bread from Stall-1',
    ])
  })
})

describe('birth and death', () => {
  const TICKING = '(defrule Cell::live ($TIME$) ($SELF$ (name ?me)) => (print "?me"))'

  test('an agent begins in the tick after its birth, with the facts of its class and those sent to it', () => {
    const model = `(deftemplate Cell::food (n:Integer)) (insertfact Cell::food (n 1)) (insertfact Cell@kid::food (n 2))
      ${at(1, '(create Cell kid) (assert (Cell@kid::food (n 3)))')}
      (defrule Cell::eat (food (n ?n)) => (print "?n"))
      (defrule global::greet ($AGENT$ (name ?n)) => (print "hello ?n"))`
    expect(timed(model, { ticks: 4 })).toEqual(['1: hello kid', '2: 1', '2: 2', '2: 3'])
  })

  test('agents that each create one in every tick double', () => {
    const { run } = runAlone(
      '(defrule Cell::divide ($TIME$) ($SELF$ (agent_type ?type)) ?name <- (gensym c) => (create ?type ?name))',
      { agents: { Cell: 1 }, ticks: 5 },
    )
    expect(run.population.of(run.model.classes.get('cell')).size).toBe(32)
  })

  test.each(['(kill Cell "Cell-1")', '(retract (global::$AGENT$ (name "Cell-1")))'])('%s ends its rules', (action) => {
    expect(timed(`${TICKING} ${at(0, action)}`, { agents: { Cell: 2 }, ticks: 2 })).toEqual([
      '0: Cell-1',
      '0: Cell-2',
      '1: Cell-2',
    ])
  })

  test('the facts of the dead are no longer counted', () => {
    const model = `(deftemplate Cell::alive) (insertfact permanent Cell::alive) ${at(2, '(kill Cell "Cell-1")')}
      (defrule global::count ?all <- (query (Cell::alive)) ?n <- (count ?all) => (print "?n"))`
    expect(timed(model, { agents: { Cell: 3 }, ticks: 4 })).toEqual(['0: 3', '2: 2'])
  })
})

test('a value that turns out not to fit stops the run, with the rule, the agent and the tick', () => {
  expect(() =>
    timed(`${LAMP} (defrule global::half ($TIME$ (value ?t)) => (assert (lamp (id {?t / 2}))))`, { ticks: 3 }),
  ).toThrow('At tick 1, in the rule global::half of GLOBAL, {?t / 2} is 0.5. The slot id holds a whole number.')
})
