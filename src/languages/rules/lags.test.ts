// The lag modes: which facts each sees, when it wakes a rule, and what is forgotten.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { QUICK } from '../../formats/testing'
import { runAlone, timed } from './testing'

const lagged = (mode, fact) => (mode ? `(${mode} ${fact})` : fact)

// Facts are asserted at ticks 1, 2, 3 and 5, and looked at in tick 5.
test.each([
  ['', '5', '1235'],
  ['all', '1235', '1235'],
  ['at 2', '2', '12'],
  ['before 3', '12', '12'],
  ['after 2', '35', '1235'],
  ['relAt 3', '2', '12'],
  ['lag 3', '2', '12'],
  ['relBefore 2', '12', '12'],
  ['lagBefore 2', '12', '12'],
  ['relAfter 3', '35', '1235'],
  ['lagAfter 3', '35', '1235'],
  ['last', '', '123'],
  ['latest', '5', '1235'],
])('the mode "%s" sees the passing facts %j and the permanent ones %j', (mode, passing, permanent) => {
  const seen = (kind, conditions) =>
    timed(
      `(deftemplate global::f (t:Integer))
       (defrule global::make ($TIME$ (value ?t) (value [1, 2, 3, 5])) => (assert ${kind} (f (t ?t))))
       (defrule global::look ($TIME$ (value 5)) ${conditions} => (print "?x"))`,
      { ticks: 7 },
    )
      .map((line) => line.slice(3))
      .join('')
  const retrieval = lagged(mode, '(f (t ?x))')
  const query = `?all <- (query ${mode} (f)) ?f <- (each ?all) ?x <- (is ?f.t)`
  expect([seen('', retrieval), seen('permanent', retrieval)]).toEqual([passing, permanent])
  expect([seen('', query), seen('permanent', query)]).toEqual([passing, permanent])
  expect(seen('', `?x <- (exists ${lagged(mode, '(f)')})`)).toBe(String(passing !== ''))
})

// One fact is asserted at tick 3, and nothing else wakes the rule.
test.each([
  ['', 3],
  ['all', 3],
  ['at 3', 3],
  ['at 4', undefined],
  ['before 4', 3],
  ['before 3', undefined],
  ['after 2', 3],
  ['after 3', undefined],
  ['relAt 2', 5],
  ['lag 2', 5],
  ['relBefore 2', 6],
  ['lagBefore 2', 6],
  ['relAfter 2', 3],
  ['lagAfter 2', 3],
  ['last', 4],
  ['latest', 3],
])('in the mode "%s" a fact of tick 3 wakes its rule at %s', (mode, tick) => {
  for (const kind of ['', 'permanent']) {
    const model = `(deftemplate global::f) (insertfact ${kind} at 3 global::f) (defrule global::r ${lagged(mode, '(f)')} => (print "!"))`
    for (const isEventDriven of [false, true]) {
      expect(timed(model, { ticks: 9, isEventDriven })).toEqual(tick === undefined ? [] : [`${tick}: !`])
    }
  }
})

test('a not is evaluated at the first tick, and again when its fact is retracted', () => {
  const model = (mode) => `
    (deftemplate global::f) (deftemplate global::g)
    (insertfact permanent at -1 global::f)
    (defrule global::drop ($TIME$ (value 3)) => (retract (f)))
    (defrule global::noF (not ${lagged(mode, '(f)')}) => (print "no f"))
    (defrule global::noG (not ${lagged(mode, '(g)')}) => (print "no g"))`
  expect(timed(model(''), { ticks: 6 })).toEqual(['0: no g', '3: no f'])
  expect(timed(model('last'), { ticks: 6 })).toEqual(['0: no g', '4: no f'])
})

test('latest is the latest that matches, however long ago, and a retraction uncovers the one before', () => {
  const model = (more) => `
    (deftemplate global::price (item:String) (p:Integer))
    (insertfact at 1 global::price (item tea) (p 1)) (insertfact at 2 global::price (item tea) (p 2))
    (defrule global::other ($TIME$ (value ?t)) => (assert (price (item jam) (p ?t))))
    (defrule global::look ($TIME$ (value 40)) (latest (price (item tea) (p ?p))) => (print "?p")) ${more}`
  expect(timed(model(''), { ticks: 41 })).toEqual(['40: 2'])
  expect(timed(model('(defrule global::drop ($TIME$ (value 30)) => (retract (price (p 2))))'), { ticks: 41 })).toEqual([
    '40: 1',
  ])
})

test.each([
  ['', 1],
  ['last', 2],
  ['lag 5', 6],
  ['latest', 1],
  ['at 7', 2],
  ['before 10', 11],
  ['all', 300],
])('with the mode "%s", %i of 300 facts are within reach, and about as many are kept', (mode, reachable) => {
  const { run } = runAlone(
    `(deftemplate global::f (t:Double))
     (defrule global::make ($TIME$ (value ?t)) => (assert (f (t ?t))))
     (defrule global::look (exists ${lagged(mode, '(f)')}) =>)`,
    { ticks: 300 },
  )
  const kept = () => run.global.shelf(run.model.templates.at(-1), false).facts.length
  expect(kept()).toBeLessThanOrEqual(2 * reachable + 4)
  run.sweep()
  expect(kept()).toBe(reachable)
})

test('forgetting never changes what a rule sees', () => {
  const tick = fc.nat(11)
  const mode = fc.oneof(
    fc.constantFrom('', 'last', 'latest'),
    fc
      .tuple(fc.constantFrom('at', 'before', 'after', 'lag', 'lagBefore', 'lagAfter'), fc.nat(6))
      .map((parts) => parts.join(' ')),
  )
  const change = fc.tuple(
    fc.constantFrom('assert', 'assert', 'assert permanent', 'retract'),
    fc.uniqueArray(tick, { minLength: 1 }),
    fc.nat(2),
  )
  const property = fc.property(
    fc.array(change, { minLength: 1, maxLength: 6 }),
    mode,
    fc.nat(2),
    (changes, mode, wanted) => {
      const model = `(deftemplate global::f (k:Integer))
      ${changes.map(([verb, ticks, k], n) => `(defrule global::c${n} ($TIME$ (value [${ticks}])) => (${verb} (f (k ${k}))))`).join('\n')}
      (defrule global::look ($TIME$) ${lagged(mode, `(f (<= k ${wanted}) (k ?k) (timeStamp ?t))`)} => (print "?k ?t"))`
      // A rule that looks at all ticks has everything kept.
      expect(timed(model, { ticks: 14 })).toEqual(
        timed(`${model} (defrule global::hoard (all (f)) (lag 99 (f)) =>)`, { ticks: 14 }),
      )
    },
  )
  fc.assert(property, QUICK)
})
