import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { QUICK } from '../../formats/testing'
import { printed } from './runtime/value'
import { prints, runAlone, timed } from './testing'

const templates = (...names) => names.map((name) => `(deftemplate global::${name} (n:Integer))`).join(' ')
const scheduleOf = (run) =>
  run.scheduler.schedule.map(({ task, rule, evaluations, firings }) => `${task} ${rule.name} ${evaluations}/${firings}`)

test('rules that do not feed each other share a task, and a rule waits for all that feed it', () => {
  const { run } = runAlone(`${templates('a', 'b', 'c')}
    (defrule global::join (a) (c) =>) (defrule global::deep (b) => (assert (c)))
    (defrule global::makeA => (assert (a))) (defrule global::makeB => (assert (b)))`)
  expect(scheduleOf(run)).toEqual(['1 makeA 1/1', '1 makeB 1/1', '2 deep 1/1', '3 join 1/1'])
})

test('a query and a not are evaluated only after the rules that feed them', () => {
  const model = `${templates('a', 'b', 'c')} (insertfact global::c (n 1)) (insertfact global::a (n 2))
    (defrule global::aNone (not (c (n 2))) => (print "too early"))
    (defrule global::aSum ?all <- (query (c)) ?sum <- (sum ?all n) => (print "?sum"))
    (defrule global::y (b (n ?n)) => (assert (c (n ?n)))) (defrule global::z (a (n ?n)) => (assert (b (n ?n))))`
  expect(prints(model)).toEqual(['3'])
})

test('a circle runs until it has nothing new, fires each match once, and is counted only then', () => {
  const model = `(deftemplate global::way (from:Integer) (to:Integer))
    (insertfacts global::way ((from 1) (to 2)) ((from 2) (to 3)) ((from 3) (to 4)) ((from 4) (to 1)))
    (defrule global::chain (way (from ?a) (to ?b)) (way (from ?b) (to ?c)) => (assert (way (from ?a) (to ?c))) (print "step"))
    (defrule global::all ?all <- (query (way)) ?n <- (count ?all) => (print "?n"))`
  // Each of 4 places leads to each, and each of the 4 × 4 × 4 pairs of ways matches once.
  expect(prints(model)).toEqual([...Array(64).fill('step'), '16'])
})

test('within a circle, a not waits until the rules that only retrieve are done', () => {
  const model = `${templates('a', 'b', 'c')} (insertfact global::a (n 1))
    (defrule global::aGuess (a) (not (c)) => (assert (a (n 2))) (print "guessed"))
    (defrule global::x (a (n 1)) => (assert (b))) (defrule global::y (b) => (assert (c)))`
  expect(prints(model)).toEqual([])
})

test('only rules with new facts are evaluated, and only for the agents that have them', () => {
  const model = `(deftemplate A::f (n:Integer)) (insertfact permanent A::f (n 1)) (insertfact at 3 A@"A-7"::f (n 1))
    (defrule A::one (f (n 1)) =>) (defrule A::two (f (n 2)) =>)`
  const after = (ticks) => scheduleOf(runAlone(model, { agents: { A: 50 }, ticks }).run)
  expect([after(1), after(3), after(4)]).toEqual([['1 one 50/50'], [], ['1 one 1/2']])
})

test('an index finds a fact without trying the others', () => {
  const model = `(deftemplate global::mail (to:String))
    (defrule A::post ($SELF$ (name ?me)) => (assert (global::mail (to ?me))))
    (defrule A::fetch ($SELF$ (name ?me)) (global::mail (to ?me)) => (print "got"))`
  const [few, many] = [100, 1000].map((count) => runAlone(model, { agents: { A: count } }))
  // Trying every letter for every agent would make the work grow by the square.
  expect([many.entries.length, many.run.budget.spent / few.run.budget.spent]).toEqual([1000, expect.closeTo(10, 0)])
})

describe('the two modes of time', () => {
  const BELL = `(deftemplate global::bell) (insertfact at 0.1 global::bell)
    (defrule global::ring (bell) ($TIME$ (value ?t) (< value 5)) => (print "?t") (assert deferredBy 2.2 (bell)))`

  test('driven by time, what is due waits for the next tick', () => {
    expect(prints(BELL, { ticks: 100 })).toEqual(['1', '4'])
  })

  test('driven by events, time jumps to what is due, and the run ends when nothing is', () => {
    const { entries, run } = runAlone(BELL, { ticks: 100, isEventDriven: true })
    expect([entries.map(({ text }) => text), run.clock.now, run.clock.ticks]).toEqual([['0.1', '2.3', '4.5'], 6.7, 5])
  })
})

test('events that crowd ever closer together are stopped', () => {
  const model =
    '(deftemplate global::f) (insertfact global::f) (defrule global::hurry (f) => (assert deferredBy 0.000001 (f)))'
  expect(() => prints(model, { ticks: 5, isEventDriven: true })).toThrow(
    'global::hurry took more work than one tick may',
  )
})

describe('groups', () => {
  test('of an XOR group the first rule to hold fires, for each agent and in each tick', () => {
    const model = `(deftemplate A::rich) (insertfact at 1 A@"A-2"::rich)
      (+ (defrule A::z (rich) => (print "spend")) (defrule A::a ($TIME$) => (print "save")))`
    expect(timed(model, { agents: { A: 2 }, ticks: 2 })).toEqual(['0: save', '0: save', '1: spend', '1: save'])
  })

  test('a rule of an XOR group that holds in a later task comes too late', () => {
    const model = `${templates('a')} (defrule global::feed => (assert (a)))
      (+ (defrule global::late (a) => (print "late")) (defrule global::early ($TIME$) => (print "early")))`
    expect(prints(model)).toEqual(['early'])
  })

  test('an AND group fires together, once all its rules hold', () => {
    const model = `${templates('a', 'b', 'c')} (insertfact permanent global::a) (insertfact at 2 global::b)
      (defrule global::feed (b) => (assert (c)))
      (* (defrule global::one (a) => (print "one")) (defrule global::two (c) => (print "two")))`
    expect(timed(model, { ticks: 4 })).toEqual(['2: one', '2: two'])
  })
})

describe('rules that never end', () => {
  test.each([
    [
      'count up',
      '(defrule global::ping (a (n ?n)) => (assert (b (n {?n + 1})))) (defrule global::pong (b (n ?n)) => (assert (a (n ?n))))',
      'the rules global::ping and global::pong kept feeding each other',
    ],
    [
      'flip a fact',
      '(defrule global::on (not (b)) => (assert (b))) (defrule global::off ?b <- (b) => (retract ?b) (assert (a (n {?b.timeStamp})))) (defrule global::again ?a <- (a) => (retract ?a) (assert (a (n 1))))',
      'the rule global::again kept feeding itself',
    ],
    [
      'double',
      '(defrule global::split (a (n ?n)) => (assert (a (n {2 * ?n}))) (assert (a (n {2 * ?n + 1}))))',
      'the rule global::split kept feeding itself',
    ],
    [
      'try everything',
      `(defrule global::wide ?l <- (is [${[...Array(99).keys()]}]) ${'(each ?l) '.repeat(6)} (a (n 0)) =>) (insertfact global::a (n 0))`,
      'the rule global::wide took more work than one tick may',
    ],
    [
      'grow a text',
      '(deftemplate global::t (s:String)) (insertfact global::t (s x)) (defrule global::grow (t (s ?s)) => (assert (t (s {?s + ?s}))))',
      'global::grow of GLOBAL, this text or list has grown too large',
    ],
  ])('rules that %s are stopped and named', (_, rules, message) => {
    expect(() =>
      prints(`${templates('a', 'b')} (insertfact global::a (n 1)) (defrule global::bystander (a (n 1)) =>) ${rules}`),
    ).toThrow(message)
  })
})

test('a random value does not change when another rule draws too', () => {
  const dice = (name) => `(defrule A::${name} ($TIME$) ?x <- (is {random()}) => (print "${name} ?x"))`
  const options = { agents: { A: 40 }, ticks: 25 }
  const alone = prints(dice('b'), options)
  expect(prints(dice('a') + dice('b'), options).filter((line) => line.startsWith('b'))).toEqual(alone)
  const draws = alone.map((line) => Number(line.slice(2)))
  expect(new Set(draws).size).toBe(1000)
  // The mean of 1,000 even draws has a standard deviation of 0.009.
  expect(draws.reduce((a, b) => a + b) / 1000).toBeCloseTo(0.5, 1)
})

describe('the order of rules', () => {
  const fact = fc.constantFrom('f', 'g', 'global::h', 'global::k')
  const read = fc.oneof(fact, fc.constantFrom('A::f', 'A@"A-1"::g'))
  const lag = fc.constantFrom('', '', '', 'last', 'all', 'lag 2')
  const lagged = (mode, text) => (mode ? `(${mode} ${text})` : text)
  const source = fc.oneof(
    fc.constant('($TIME$ (value ?n))'),
    fc.tuple(lag, read).map(([mode, name]) => lagged(mode, `(${name} (n ?n))`)),
    fc.tuple(lag, read).map(([mode, name]) => `?all <- (query ${mode} (${name})) ?n <- (sum ?all n)`),
  )
  const guard = fc.oneof(
    fc.constant(''),
    fc.tuple(lag, read).map(([mode, name]) => `(not ${lagged(mode, `(${name} (> n ?n))`)})`),
    fc.tuple(lag, read).map(([mode, name]) => lagged(mode, `(${name} (<= n ?n))`)),
  )
  const action = fc.tuple(fc.constantFrom('', '', 'permanent', 'deferredBy 1'), fact, fc.nat(3))
  const rule = fc
    .tuple(source, guard, action)
    .map(
      ([source, guard, [kind, name, add]]) =>
        `${source} ${guard} => (assert ${kind} (${name} (n {(?n + ${add}) % 4})))`,
    )
  const shuffled = (rules) =>
    fc.tuple(fc.constant(rules), fc.shuffledSubarray([...rules.keys()], { minLength: rules.length }))
  const orders = fc.array(rule, { minLength: 2, maxLength: 7 }).chain(shuffled)
  const HEAD = `(deftemplate A::f (n:Integer)) (deftemplate A::g (n:Integer)) ${templates('h', 'k')} (insertfact A::f (n 1)) (insertfact global::h (n 2))`

  /** All that was printed, in order, and all facts that are left. */
  function resultOf(rules, order, nameOf) {
    const text = order.map((k, place) => `(defrule A::r${nameOf(k, place)} ${rules[k]} (print "${k} ?n"))`)
    const { run, entries } = runAlone([HEAD, ...text], { agents: { A: 2 }, ticks: 4 })
    run.sweep()
    const facts = [...run.population.all].flatMap(({ name, shelves }) =>
      shelves.flatMap(
        (shelf) => shelf?.facts.map((one) => `${name} ${one.stamp} ${one.isPermanent} ${printed(one)}`) ?? [],
      ),
    )
    return {
      lines: entries.map(({ tick, task, agent, text }) => `${tick} ${task} ${agent.name} ${text}`),
      facts: facts.sort(),
    }
  }

  test('in the files changes nothing at all', () => {
    let printed = 0
    const property = fc.property(orders, ([rules, order]) => {
      const result = resultOf(rules, [...rules.keys()], (k) => k)
      printed += result.lines.length
      expect(resultOf(rules, order, (k) => k)).toEqual(result)
    })
    fc.assert(property, QUICK)
    expect(printed).toBeGreaterThan(2000)
  })

  // Within a task, rules fire in the order of their names. New names put that order to the test as well.
  test('within a task changes only the order of lines', () => {
    const sorted = ({ lines, facts }) => ({ lines: lines.sort(), facts })
    const property = fc.property(orders, ([rules, order]) => {
      expect(sorted(resultOf(rules, order, (_, place) => place))).toEqual(
        sorted(resultOf(rules, [...rules.keys()], (k) => k)),
      )
    })
    fc.assert(property, QUICK)
  })
})
