import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { definitionOf, withRenamed } from '../../../app/editor/renaming'
import { damaged, QUICK } from '../../../formats/testing'
import { parametersOf, withParameter } from '../../../simulation/parameters'
import { mentionAt } from '../../names'
import { applyEdits } from '../../text'
import { leavesOf } from '../../tree'
import { rules } from '..'
import { prints, problemsIn, sceneWith } from '../testing'
import { parse } from '../tree'

const HEAD =
  '(deftype Mood [calm, worried]) (deftemplate Pedestrian::door (name:String) (mood:Mood)) (defoutput csv out (n:Integer))\n'
const AROUND = {
  locations: ['hall'],
  declared: { types: ['steward'], states: ['lost'], events: ['alarm'] },
  hasPlan: true,
}

/** The cursor is at ¦. */
const at = (service, marked) => rules[service](marked.replace('¦', ''), marked.indexOf('¦'), AROUND)
const formatted = (text) => applyEdits(text, rules.format(text))

test('the starter has no problem', () => {
  expect(problemsIn(rules.starter, AROUND)).toEqual([])
})

test('words are coloured by their role, also within a text', () => {
  const text = '(defrule A::r (count (n ?n)) ?c <- (count [1]) => (call goTo("hall")) (print "is ?c")) // why'
  const tokens = rules
    .highlight(text, { from: 0, to: text.length })
    .map(({ from, to, kind }) => `${text.slice(from, to)}=${kind}`)
  expect(tokens.join(' ')).toBe(
    'defrule=heading A=type count=location ?n=variable ?c=variable count=keyword 1=number =>=keyword call=keyword goTo=keyword "=string hall=location "=string print=keyword "is =string ?c=variable "=string // why=comment',
  )
})

test.each([
  ['¦', 'defrule', 'assert'],
  ['(def¦)', 'deftemplate', 'not'],
  ['(defrule ¦)', 'steward::', 'door'],
  ['(deftemplate A::f (n:¦))', 'Mood', 'door'],
  ['(defrule Pedestrian::r (¦) =>)', 'door', 'assert'],
  ['(defrule Pedestrian::r (no¦', 'not', 'retract'],
  ['(defrule global::r (¦) =>)', '$TIME$', 'door'],
  ['(defrule global::r (steward::¦) =>)', 'door', 'not'],
  ['(defrule Pedestrian::r (last (¦)) =>)', 'global::event', 'not'],
  ['(defrule Pedestrian::r (door (¦)) =>)', 'mood', 'door'],
  ['(defrule Pedestrian::r (door (!= ¦)) =>)', 'mood', 'calm'],
  ['(defrule Pedestrian::r (door (mood ¦)) =>)', 'worried', 'hall'],
  ['(defrule Pedestrian::r (inside (location "¦")) =>)', 'hall', 'lost'],
  ['(defrule Pedestrian::r (door (name ?who)) => (¦))', 'assert', 'not'],
  ['(defrule Pedestrian::r (door (name ?who)) => (print "?¦"))', 'who', 'door'],
  ['(defrule Pedestrian::r ?d <- (door) (== ?d.¦) =>)', 'mood', 'door'],
  ['(defrule Pedestrian::r ?x <- (is {sq¦}) =>)', 'sqrt', 'door'],
  ['(defrule Pedestrian::r => (call ¦))', 'goTo', 'hall'],
  ['(defrule Pedestrian::r => (call startEvent(¦)))', 'alarm', 'hall'],
  ['(defrule Pedestrian::r => (write (out (¦))))', 'n', 'owner'],
  ['(insertfact Pedestrian::door (¦))', 'name', 'owner'],
  ['(deflog csv [¦] x)', 'no_tick', 'csv'],
])('at %s, %s is offered and %s is not', (marked, wanted, unwanted) => {
  const labels = at('complete', HEAD + marked).offers.map(({ label }) => label)
  expect([labels.includes(wanted), labels.includes(unwanted)]).toEqual([true, false])
})

test.each([
  ['(defrule Pedestrian::r (do¦or) =>)', 'Pedestrian::door (name:String) (mood:Mood)'],
  ['(defrule Pedestrian::r (door (mo¦od calm)) =>)', 'holds a Mood (calm, worried)'],
  ['(defrule Pedestrian::r (door (¦< name b)) =>)', 'The slot is less than the value'],
  ['(defrule Pedestrian::r (¦< 1 2) =>)', 'Whether the first value is less'],
  ['(defrule Pedestrian::r (la¦st (near)) =>)', 'the tick before'],
  ['(defrule Pedestrian::r (door (name ?n)) => (print "?¦n"))', '?n first appears in (name ?n)'],
  ['(defrule ste¦ward::r =>)', 'inherits from Pedestrian'],
])('the hover at %s', (marked, meaning) => {
  expect(at('hover', HEAD + marked).meaning).toContain(meaning)
})

test.each([
  [
    '(deftemplate A::door (name:String) (tags:Fact[]))',
    'Each A can hold facts called door with name (String) and tags (a list of Fact).',
  ],
  ['(insertfact permanent at 3 global::limit (n 5))', 'From tick 3 on, the world holds the fact limit (n is 5).'],
  [
    '(deflog csv prio <=> 1 9 log)',
    'The csv log "log" collects what rules print with a priority that is within 1 to 9.',
  ],
  [
    '(defrule A::r (last (door (> width 2))) (not (global::alarm)) => (assert permanent deferredBy 2 (B@?b::told)) (call goTo("hall")))',
    'For each A, when there is a fact door (width is more than 2) of the last tick, and there is no global fact alarm: add a permanent fact told for ?b after 2 ticks, then go to "hall".',
  ],
  [
    '(defrule global::r ($TIME$ (value 5)) ?all <- (query (A::door)) ?n <- (sum ?all width) (> ?n 3) => (halt))',
    'For the world, when the tick is 5, and ?all is all facts door of any A, and ?n is the sum of the width values in ?all, and ?n is more than 3: pause the run.',
  ],
  ['(+ (defrule A::a =>) (defrule A::b =>))', 'Of a and b, only the first to hold fires in a tick.'],
])('%s is read back', (text, sentence) => {
  expect(rules.describe(text, 1)).toBe(sentence)
})

test('the outline lists definitions, and forms of several lines fold', () => {
  const text = `${HEAD}(* (defrule A::a\n=>))`
  expect(rules.outline(text).map(({ heading, name }) => `${heading} ${name}`)).toEqual([
    'Type Mood',
    'Template Pedestrian::door',
    'Output out',
    'Rule A::a',
  ])
  expect(rules.folds(text).map(({ from, to }) => text.slice(from, to))).toEqual([
    '(* (defrule A::a\n=>))',
    '(defrule A::a\n=>)',
  ])
})

describe('formatting', () => {
  const examples = ['rumour', 'control-room'].map((name) => readFileSync(`public/examples/${name}.drams`, 'utf8'))

  test('gives each clause a line, and keeps comments', () => {
    expect(
      formatted(
        '( deftype T [ a ,b ] )(defrule A::r ?x<-(f | < a b | ( n {1+ 2} ) ) // why\n\n\n=> (call goTo ( "a" ))\n)',
      ),
    ).toBe('(deftype T [a, b])\n(defrule A::r\n  ?x <- (f |< a b| (n {1+ 2})) // why\n\n  =>\n  (call goTo("a")))\n')
  })

  test('finds nothing to do in the examples or in its own result, and changes no token', () => {
    for (const text of [...examples, rules.starter]) expect(formatted(text)).toBe(text)
    const tokens = (text) => leavesOf(parse(text).topNode).map(({ from, to }) => text.slice(from, to))
    const property = fc.property(fc.oneof(...examples.map(damaged)), (text) => {
      expect(tokens(formatted(text))).toEqual(tokens(text))
      expect(rules.format(formatted(text))).toEqual([])
    })
    fc.assert(property, { ...QUICK, numRuns: 60 })
  })
})

describe('renaming', () => {
  const FIRST = '(deftemplate steward::door (name:String)) (deftemplate steward::gate (name:String))'
  const SECOND =
    '(defrule steward::a ?d <- (door (name ?n)) (gate (name ?n)) (is {?d.name == ?n}) => (print "?n ?d.name") (call setState("#lost")) (call startEvent(bell))) (defrule steward::b (door (name ?n)) =>)'
  const base = sceneWith(FIRST, {
    behavior:
      'Types: steward . States: #lost . Action (steward): Condition: !bell is occurring Response: set state to #lost .',
  })
  const scenario = { ...base, scripts: [...base.scripts, { name: 'more.drams', text: SECOND }] }
  const referenceAt = (word) => ({
    ...mentionAt(rules.names.mentions(SECOND), SECOND.indexOf(word) + 1),
    file: 'more.drams',
  })
  const counts = (word) =>
    withRenamed(scenario, referenceAt(word), 'fresh').scripts.map(({ text }) => text.split('fresh').length - 1)

  test.each([
    ['door', [0, 1, 2]],
    ['name', [0, 1, 4]],
    ['?n', [0, 0, 4]],
    ['steward', [2, 2, 2]],
    ['lost', [2, 0, 1]],
    ['bell', [1, 0, 1]],
  ])('%s changes in each file as often as %j', (word, expected) => {
    expect(counts(word)).toEqual(expected)
  })

  test('a fact is defined in its template, and cannot take the name of another', () => {
    expect(definitionOf(scenario, referenceAt('door'))).toMatchObject({
      file: 'test.drams',
      from: FIRST.indexOf('door'),
    })
    expect(() => withRenamed(scenario, referenceAt('door'), 'gate')).toThrow('Something else is called gate')
  })
})

test('a number in a permanent global fact is a parameter, and a rule can be switched off', () => {
  const text =
    '(deftemplate global::limit (n:Double)) (insertfact permanent global::limit (n 2.5)) (defrule global::"say it" (limit (n ?n)) => (print "?n"))'
  const scenario = sceneWith(text)
  const [parameter] = parametersOf(scenario)
  expect([parameter.name, parameter.value, parameter.whole]).toEqual(['limit_n', 2.5, false])
  expect(prints(withParameter(scenario, parameter, 4).scripts[0].text)).toEqual(['4'])
  expect(prints(applyEdits(text, rules.actions(text)[0].off))).toEqual([])
})
