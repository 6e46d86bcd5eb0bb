// Every formula of the Phenesthe reference, in streams whose answers were worked out by hand.
import { describe, expect, test } from 'vitest'
import { lacksData, referenceText } from '../../formats/testing'
import { programOf } from './program'
import { recognise, streamOf } from './testing'

/** Declares the inputs by what they hold: numbers are instants, and pairs are intervals. */
function answers(definition, inputs, dynamic = []) {
  const declarations = Object.entries(inputs).map(([term, [first]]) => {
    const kind = typeof first === 'number' ? 'event' : dynamic.includes(term) ? 'dynamic' : 'state'
    return `input_phenomenon(${term.replace(/(?<=[(,])[^,)]+/g, '_')}, ${kind}).`
  })
  return recognise([...new Set(declarations), definition].join('\n'), streamOf(inputs, dynamic))
}

const pairs = (text) =>
  text.split(' ').flatMap((pair) => (pair ? [pair.split('-').map((time) => (time ? Number(time) : null))] : []))

const INPUTS = { a: [1, 3, 6, 10], b: [3, 4, 8], s: pairs('2-6 9-12'), t: pairs('4-8 12-15') }

test.each([
  ['a and b', [3]],
  ['a or b', [1, 3, 4, 6, 8, 10]],
  ['a and tnot b', [1, 6, 10]],
  ['tnot b and a', [1, 6, 10]],
  ['tnot (a or b)', [0, 2, 5, 7, 9, 11, 12, 13, 14, 15]],
  ['start(s)', [2, 9]],
  ['end(s)', [6, 12]],
  ['a in s', [3, 6, 10]],
  ['tnot a in s', [2, 4, 5, 9, 11, 12]],
  ['a or b and start(t)', [1, 3, 4, 6, 10]],
  ['a aand 1 > 2', undefined],
])('the event %s occurs at %j', (formula, instants) => {
  expect(answers(`event_phenomenon x := ${formula}.`, INPUTS).x).toEqual(instants)
})

test.each([
  ['a ~> b', '1-4 6-8 10-'],
  ['s union t', '2-8 9-15'],
  ['s intersection t', '4-6'],
  ['s complement t', '2-3 9-12'],
  ['t complement s', '7-8 13-15'],
  ['a <@ 4', '1-6'],
  ['a @< 3', '1-3'],
  ['a >=@ 3', '3-10'],
  ['a @>= 4', '6-10'],
  ['a =@ 3', '3-6'],
  ['a @= 2', '1-3'],
  ['filter(s, greater(3))', '2-6'],
  ['filter(s, less(4))', '9-12'],
  ['filter(s, equal(4))', '2-6'],
  ['filter(a ~> b, greater(4))', '10-'],
  ['s complement t intersection t union s', '2-3 9-12'],
  ['s complement t complement s', '2-6 9-12'],
  ['t intersection a ~> b', '6-8 12-15'],
])('the state %s holds for %s', (formula, intervals) => {
  expect(answers(`state_phenomenon x := ${formula}.`, INPUTS).x).toEqual(pairs(intervals))
})

test('what complement shrinks to one instant is dropped', () => {
  const inputs = { s: pairs('6-10 20-24'), t: pairs('2-8 18-23') }
  expect(answers('state_phenomenon x := s complement t.', inputs).x).toEqual(pairs('9-10'))
})

test.each([
  ['s before t', '1-2 3-4', '6-8 9-10', '3-8'],
  ['s before t', '1-3', '3-4 6-', '1-'],
  ['s overlaps t', '1-4 6-7 10-12', '3-8 12-14', '1-8'],
  ['s meets t', '1-3 5-6', '3-4 7-9', '1-4'],
  ['s finishes t', '3-5 7-9', '1-5 7-9', '1-5'],
  ['s starts t', '1-3 7-9', '1-5 7-9', '1-5'],
  ['s contains t', '1-6 8-12', '2-3 4-5 8-9', '1-6'],
  ['s contains t', '1-', '2-3', '1-'],
  ['s equals t', '1-3 5-8 10-', '1-3 5-7 10-', '1-3'],
  ['start(s) starts t', '1-2 7-8', '1-5 6-9', '1-5'],
  ['end(s) finishes t', '1-5 7-8', '2-5 6-9', '2-5'],
  ['t contains end(s)', '1-5 7-8', '2-5 6-9', '6-9'],
  ['end(s) before start(t)', '1-2', '5-6', '2-5'],
])('%s, of %s and %s, spans %s', (formula, s, t, spans) => {
  expect(answers(`dynamic_phenomenon x := ${formula}.`, { s: pairs(s), t: pairs(t) }).x).toEqual(pairs(spans))
})

test('the intervals of a dynamic phenomenon may overlap', () => {
  const inputs = { d: pairs('1-8 2-9 5-6'), a: [4] }
  expect(answers('dynamic_phenomenon x := d contains a.', inputs, ['d']).x).toEqual(pairs('1-8 2-9'))
})

test('a variable that stands in only one operand means any there, and one in the name keeps to one value', () => {
  const inputs = { 'holds(ann,cup)': pairs('1-4'), 'holds(ann,pen)': pairs('3-7') }
  const long = (head) => answers(`state_phenomenon ${head} := filter(holds(P, Thing), greater(3)).`, inputs)
  expect([long('x(P)'), long('x(P, Thing)')]).toEqual([{ 'x(ann)': [[1, 7]] }, { 'x(ann,pen)': [[3, 7]] }])
})

test('a condition may read the variables of the other operand', () => {
  const inputs = { 'takes(ann)': [1, 3], 'takes(bob)': [5] }
  expect(answers('state_phenomenon has(P) := takes(P) ~> (takes(Q) aand Q \\= P).', inputs)).toEqual({
    'has(ann)': [[1, 5]],
    'has(bob)': [[5, null]],
  })
})

test.each([
  ['(X > 1, X =< 3)', [2, 3]],
  ['X > 1 and X < 3', [2]],
  ['(X =:= 1 ; X >= 4)', [1, 4]],
  ['\\+ small(X)', [3, 4]],
  ['(small(X) -> X == 2 ; X \\== 3)', [2, 4]],
  ['(Y is X * X - 7 mod 4, Y =\\= 1, abs(-Y) < 2 ** 3)', [1, 3]],
  ['member(X, [4, 2])', [2, 4]],
  ['between(2, 3, X)', [2, 3]],
  ['even(X)', [2, 4]],
  ['(first(Y), X = Y)', [1]],
  ['(sum([X, X, 1], S), S > 6)', [3, 4]],
  ['constructor(X)', [3]],
])('the condition %s passes %j', (goal, values) => {
  const clauses = `small(1). small(2). even(0). even(N) :- N > 1, M is N - 2, even(M). first(X) :- small(X), !.
    sum([], 0). sum([H | T], S) :- sum(T, R), S is H + R. constructor(3).`
  const inputs = Object.fromEntries([1, 2, 3, 4].map((n) => [`n(${n})`, [n]]))
  expect(answers(`event_phenomenon x := n(X) aand ${goal}. ${clauses}`, inputs).x).toEqual(values)
})

test('a condition can give a variable its values', () => {
  const text =
    'event_phenomenon warns(Z, D) := smoke(R, N) aand (zone(R, Z), D is N / 2). zone(hall, a). zone(hall, b).'
  expect(answers(text, { 'smoke(hall,3)': [7], 'smoke(shed,1)': [8] })).toEqual({
    'warns(a,1.5)': [7],
    'warns(b,1.5)': [7],
  })
})

test.each([
  ['n(X) aand 1 / X > 0', 'x calculates 1 / 0, which has no answer'],
  ['w(X) aand X > 0', 'x calculates with gate, which is not a number'],
  ['n(X) aand (between(0, 1e12, Y), Y < X)', 'x has a condition that does not come to an end'],
  ['n(X) aand grows(X)', 'x has a condition that does not come to an end'],
  ['tnot n(0)', 'x occurs more than 10,000,000 times'],
])('%s is stopped with a message that names it', (formula, message) => {
  const text = `event_phenomenon x := ${formula}. grows(X) :- grows(f(X, X)).`
  expect(() => answers(text, { 'n(0)': [1_600_000_000], 'w(gate)': [2] })).toThrow(message)
})

describe.skipIf(lacksData)("the reference's own examples", () => {
  const example = (index) =>
    [...referenceText('phenesthe-language.md').matchAll(/```\n([^`]*)```/g)][index][1].trim().replace(/\.$/, '')

  test.each([
    [0, 'event_phenomenon x(Person)', { 'drop(al,cup)': [1], 'pickup(al,pen)': [4] }, { 'x(al)': [1, 4] }],
    [
      1,
      'event_phenomenon x(P)',
      { 'shoot(g,al)': [1, 4], 'shoot(h,bo)': [4], 'loaded(g)': [[2, 5]] },
      { 'x(al)': [4] },
    ],
    [2, 'state_phenomenon x(Person)', { 'gain(al)': [1, 2, 8], 'loss(al)': [5, 6] }, { 'x(al)': pairs('1-5 8-') }],
    [3, 'state_phenomenon x(V, P)', { 'stopped(v)': [[1, 6]], 'in_port(v,kiel)': [[4, 9]] }, { 'x(v,kiel)': [[4, 6]] }],
    [
      4,
      'state_phenomenon x',
      { 'stir(vegetables)': [0, 20, 49, 79, 90], 'stir(soup)': [60] },
      { x: pairs('0-49 79-90') },
    ],
    [
      7,
      'dynamic_phenomenon x(V, PA, PB)',
      { 'moored(v,kiel)': [[0, 10]], 'underway(v)': [[12, 50]], 'moored(v,oslo)': [[53, 60]] },
      { 'x(v,kiel,oslo)': [[10, 53]] },
    ],
    [
      8,
      'dynamic_phenomenon x(P)',
      {
        'cooking(al,stove,steaks)': [[0, 150]],
        'cooking(al,oven,steaks)': [[160, 700]],
        'cooking(bo,stove,steaks)': [[0, 180]],
        'cooking(bo,oven,steaks)': [[190, 700]],
      },
      { 'x(al)': [[0, 700]] },
    ],
  ])('example %i is recognised', (index, heading, inputs, expected) => {
    expect(answers(`${heading} := ${example(index)}.`, inputs)).toEqual(expected)
  })

  test('the collector asks its clause about each report and the next', () => {
    const inputs = {
      'ais(v,10,1,2)': [0],
      'ais(v,12,3,4)': [100],
      'ais(v,16,1,2)': [200],
      'ais(v,15,5,6)': [700, 1300],
    }
    expect(answers(`state_phenomenon x(V) := ${example(5)}. ${example(6)}.`, inputs)).toEqual({
      'x(v)': pairs('0-100 200-700'),
    })
  })

  test('a formula that is pasted without a name is told to get one', () => {
    expect(programOf(`${example(0)}.`).diagnostics[0].message).toContain('This formula has no name')
  })
})
