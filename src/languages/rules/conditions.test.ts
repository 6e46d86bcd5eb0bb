import { describe, expect, test } from 'vitest'
import { prints, problemsIn, runAlone, timed, valuesOf } from './testing'

const DOORS = `
  (deftype Side [north, south, 3])
  (deftemplate global::door (name:String) (width:Double) (used:Integer) (tags:List))
  (insertfacts global::door
    ((name a) (width 1) (used 4) (tags [wide, lit]))
    ((name b) (width 2.5) (used 2))
    ((name c) (width 2.5)))`

test.each([
  ['a retrieval goes on once with each fact', '(door (name ?x))', ['a', 'b', 'c']],
  ['a retrieval can hold the whole fact', '?x <- (door (name b))', ['(door (name "b") (width 2.5) (used 2))']],
  ['a variable with a value is compared', '(door (name b) (width ?w)) (door (width ?w) (name ?x))', ['b', 'c']],
  ['an expression is compared', '(door (width {5 / 2.0}) (name ?x))', ['b', 'c']],
  ['a slot is read through its fact', '?d <- (door (name a)) ?x <- (is {?d.width + ?d.used})', ['5']],
  ['* wants a value', '(door (used *) (name ?x))', ['a', 'b']],
  ['!= * wants none', '(door (!= used *) (name ?x))', ['c']],
  ['two slots of a fact are compared', '(door |< width used| (name ?x))', ['a']],
  ['two slots are equal without an operator', '(door |width width| (used 2) (name ?x))', ['b']],
  ['a variable that is named twice must agree', '(door (width ?x) (> used ?x))', ['1']],
  ['a slot that holds a list is compared whole', '(door (tags [wide, lit]) (name ?x))', ['a']],
  ['a slot that holds a list is not searched', '(door (tags [wide]) (name ?x))', []],
  [
    'every fact has three more slots',
    '(door (name a) (owner ?o) (timeStamp ?t) (permanent ?p)) ?x <- (is [?o, ?t, ?p])',
    ['[GLOBAL, 0, false]'],
  ],
  ['query gives one list', '?all <- (query (door (width 2.5))) ?x <- (list ?all name)', ['[b, c]']],
  ['query fails without facts', '?x <- (query (door (width 9)))', []],
  ['exists holds once', '(exists (door (name ?any))) ?x <- (is 1)', ['1']],
  ['exists fails as a test', '(exists (door (name z))) ?x <- (is 1)', []],
  ['exists gives false to a variable', '?x <- (exists (door (name z)))', ['false']],
  ['exists keeps the variables of a composite', '(exists (and (door (used ?x)) (> ?x 3))) ?x <- (is free)', ['free']],
  ['and binds for the whole rule', '(and (door (name ?x) (used ?u)) (< ?u 3))', ['b']],
  [
    'or takes the first branch that holds, in all its ways',
    '(or (door (width 9) (name ?x)) (door (width 2.5) (name ?x)) ?x <- (is none))',
    ['b', 'c'],
  ],
  ['or does not try the next branch when a later clause fails', '(or ?x <- (is 1) ?x <- (is 2)) (== ?x 2)', []],
  ['xor holds with one branch', '(xor (door (width 9) (name ?x)) (door (width 2.5) (name ?x)))', ['b', 'c']],
  ['xor fails with two', '(xor (door (name a)) (door (name b))) ?x <- (is 1)', []],
  ['xor fails with none', '(xor (door (name y)) (door (name z))) ?x <- (is 1)', []],
  ['a composite gives its answer to a variable', '?x <- (and (door (name a)) (door (name z)))', ['false']],
  ['not inverts a retrieval', '(door (name ?x) (width ?w)) (not (door (> width ?w)))', ['b', 'c']],
  ['not inverts any clause', '(not (> 1 2)) (not (not (door))) ?x <- (is 1)', ['1']],
  ['each branches', '?x <- (each [3, 3, 5])', ['3', '3', '5']],
  ['each fails on an empty list', '?x <- (each [])', []],
  ['is gives a constant', '?x <- (is "two words")', ['two words']],
  ['is tests a truth', '(door (name ?x) (width ?w)) (is {?w > 2})', ['b', 'c']],
  ['first', '?x <- (first [7, 8])', ['7']],
  ['first fails on an empty list', '?x <- (first [])', []],
  ['length', '?x <- (length [7, 7, 8])', ['3']],
  ['nth counts from 0', '?x <- (nth [7, 8, 9] 2)', ['9']],
  ['nth fails past the end', '?x <- (nth [7] 1)', []],
  ['member gives a truth', '?x <- (member [7, 8] 9)', ['false']],
  ['member tests', '?x <- (each [7, 9]) (member [7, 8] ?x)', ['7']],
  ['listCreate wraps a value', '?x <- (listCreate 7)', ['[7]']],
  ['listCreate appends', '?l <- (listCreate [1] 2) ?x <- (listCreate ?l [2, 3])', ['[1, 2, 2, 3]']],
  ['listRemove takes a value out', '?x <- (listRemove [1, 2, 1] 1)', ['[2]']],
  ['listRemove takes a list out', '?x <- (listRemove [1, 2, 3] [1, 3])', ['[2]']],
  ['setCreate drops repeats', '?s <- (setCreate [1, 1, 2]) ?x <- (setCreate ?s [2, 3])', ['[1, 2, 3]']],
  ['setRemove', '?s <- (setCreate [1, 2, 3]) ?t <- (setRemove ?s 1) ?x <- (setRemove ?t [3, 4])', ['[2]']],
  ['size counts different values', '?x <- (size [1, 1, 2])', ['2']],
  ['contains', '?x <- (contains [a, b] b)', ['true']],
  ['union', '?x <- (union [1, 2] [2, 3])', ['[1, 2, 3]']],
  ['intersect', '?x <- (intersect [1, 2] [2, 3])', ['[2]']],
  ['sets are equal in any order', '?a <- (setCreate [1, 2]) ?b <- (setCreate [2, 1]) ?x <- (== ?a ?b)', ['true']],
  ['components', '?x <- (components "Side")', ['[north, south, 3]']],
  ['gensym counts from 000', '(door) ?x <- (gensym home)', ['home-000', 'home-001', 'home-002']],
])('%s', (_, conditions, expected) => {
  expect(valuesOf(conditions, DOORS)).toEqual(expected)
})

test.each([
  ['==', [false, true, false]],
  ['!=', [true, false, true]],
  ['<', [true, false, false]],
  ['<=', [true, true, false]],
  ['>', [false, false, true]],
  ['>=', [false, true, true]],
])('%s compares numbers and texts, for a variable or as a test', (operator, answers) => {
  expect(valuesOf(`?n <- (each [9, 10, 11]) ?x <- (${operator} ?n 10)`)).toEqual(answers.map(String))
  expect(valuesOf(`?x <- (each [a, b, c]) (${operator} ?x b)`)).toEqual(['a', 'b', 'c'].filter((_, k) => answers[k]))
})

test.each([
  ['avg', '2', '4'],
  ['count', '3', '3'],
  ['max', '2.5', '9'],
  ['min', '1', '1'],
  ['sum', '6', '12'],
])('%s works on a slot of facts and on a list', (word, ofWidths, ofList) => {
  expect(valuesOf(`?all <- (query (door)) ?x <- (${word} ?all width)`, DOORS)).toEqual([ofWidths])
  expect(valuesOf(`?x <- (${word} [2, 9, 1])`)).toEqual([ofList])
})

test('list and set gather a slot, and accumulators pass over empty slots', () => {
  const of = (clause) => valuesOf(`?all <- (query (door)) ?x <- ${clause}`, DOORS)
  expect(
    [of('(list ?all width)'), of('(set ?all width)'), of('(count ?all used)'), of('(avg (?all used))')].flat(),
  ).toEqual(['[1, 2.5, 2.5]', '[1, 2.5]', '2', '3'])
})

test('genuuid gives different UUIDs, and the same ones for the same seed', () => {
  const model = '(defrule global::r (each [1, 2]) ?x <- (genuuid) => (print "?x"))'
  const [first, second] = prints(model)
  expect(first).toMatch(/^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/)
  expect([second === first, prints(model)[0] === first, prints(model, { seed: 2 })[0] === first]).toEqual([
    false,
    true,
    false,
  ])
})

test('a fact may have the name of an operation, or of something that every JavaScript object has', () => {
  const declared = ['count', 'constructor', '__proto__'].map(
    (name) => `(deftemplate global::${name} (toString:Integer)) (insertfact global::${name} (toString 2))`,
  )
  expect(
    valuesOf(
      '(count (toString ?valueOf)) (constructor) (__proto__ (toString ?valueOf)) ?x <- (count [?valueOf])',
      declared.join(' '),
    ),
  ).toEqual(['1'])
})

describe('print', () => {
  test('among the conditions prints as the search passes, even if the rule then fails', () => {
    expect(
      prints(`${DOORS} (defrule global::r (door (name ?n)) (print prio 3 "try ?n") (== ?n b) => (print "got ?n"))`),
    ).toEqual(['try a', 'try b', 'try c', 'got b'])
  })

  test('fills in variables and slots, and leaves other tokens as they are', () => {
    const model = `${DOORS} (defrule global::r ?d <- (door (name ?n) (used 4)) => (print "?n, ?n. ?n-?d.width \\"?other\\" why?"))`
    expect(prints(model)).toEqual(['a, a. a-1 "?other" why?'])
  })

  test('leaves a variable that the branch taken gave no value', () => {
    expect(
      prints('(defrule global::r ?n <- (each [1, 2]) (or (and (== ?n 1) ?x <- (is one)) (is true)) => (print "?x"))'),
    ).toEqual(['one', '?x'])
  })
})

test('halt among the conditions notes the values so far, and ends a run that has no page', () => {
  const { run } = runAlone(`${DOORS} (defrule global::r (door (name ?n) (used 4)) (halt) ?late <- (is 1) =>)`, {
    ticks: 5,
  })
  expect([run.clock.now, run.halts.map(({ bindings }) => bindings)]).toEqual([0, [[['?n', '"a"']]]])
})

test('create and kill among the conditions hold only if they could be done', () => {
  const model = `
    (defrule global::a (create Dog rex) => (print "made"))
    (defrule global::b ($TIME$ (value 1)) (create Dog rex) => (print "made twice"))
    (defrule global::c ($TIME$ (>= value 2)) (kill Dog rex) => (print "gone"))`
  expect(timed(model, { ticks: 4 })).toEqual(['0: made', '2: gone'])
})

test('with no crowd, call fails and says why, once', () => {
  const { entries, warnings } = runAlone('(defrule global::r ($TIME$) (call startEvent(alarm)) => (print "started"))', {
    ticks: 3,
  })
  expect([entries.map(({ kind }) => kind), warnings]).toEqual([
    ['error'],
    [expect.stringContaining('there is no crowd')],
  ])
})

describe('the slot operators', () => {
  const NUMBERS = `(deftemplate global::n (v:Integer)) (insertfacts global::n ${[1, 2, 3, 4, 5].map((v) => `((v ${v}))`).join(' ')})`
  const LETTERS = `(deftemplate global::n (v:String)) (insertfacts global::n ${[...'abcde'].map((v) => `((v ${v}))`).join(' ')})`
  const asLetters = (digits) => digits.replace(/\d/g, (digit) => 'abcde'[digit - 1])

  // Each of 1 to 5 is compared with 3, and with the list [4, 2].
  test.each([
    ['', '3', '24'],
    ['==', '3', '24'],
    ['!=', '1245', '135'],
    ['<', '12', '1'],
    ['>', '45', '5'],
    ['<=', '123', '12'],
    ['>=', '345', '45'],
    ['<>', '', '3'],
    ['<=>', '3', '234'],
    ['!<>', '12345', '1245'],
    ['!<=>', '1245', '15'],
  ])('(%s slot value) lets through %s, and with a list %s', (operator, single, ofList) => {
    const passing = (value, facts) => valuesOf(`(n (${operator} v ${value}) (v ?x))`, facts).join('')
    expect([passing('3', NUMBERS), passing('[4, 2]', NUMBERS)]).toEqual([single, ofList])
    expect([passing('c', LETTERS), passing('[d, b]', LETTERS)]).toEqual([single, ofList].map(asLetters))
    expect(valuesOf(`?l <- (is [4, 2]) (n (${operator} v ?l) (v ?x))`, NUMBERS).join('')).toBe(ofList)
  })

  test('an open interval of one value is warned about', () => {
    expect(problemsIn(`${NUMBERS} (defrule global::r (n (<> v 3)) =>)`)).toEqual([
      expect.stringContaining('never true'),
    ])
  })
})
