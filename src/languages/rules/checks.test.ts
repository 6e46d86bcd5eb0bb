import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ScriptError } from '../../engine/script'
import { damaged, QUICK } from '../../formats/testing'
import { NO_SURROUNDINGS } from '../surroundings'
import { rules } from '.'
import { mended, prints, problemsIn, runAlone } from './testing'

const HEAD = `(deftype Mood [calm, worried])
(deftemplate A::door (name:String) (width:Integer) (mood:Mood))
(insertfact A::door (name x))
(deftemplate global::alarm) (insertfact global::alarm)
(defoutput csv "out" (n:Integer))
`
const rule = (body) => `${HEAD}(defrule A::r ${body})`

test.each([
  ['(dor) =>', 'dor: A has no fact called dor. Did you mean door?', '(door) =>'],
  ['(alarm) =>', 'alarm: A has no fact called alarm. Did you mean global::alarm?', '(global::alarm) =>'],
  ['(door (widht 1)) =>', 'widht: A::door has no slot called widht. Did you mean width?', '(door (width 1)) =>'],
  [
    '?d <- (door) => (print "?d.nam")',
    'nam: A::door has no slot called nam. Did you mean name?',
    '?d <- (door) => (print "?d.name")',
  ],
  [
    '(door (width "2")) =>',
    '"2": The slot width holds a whole number, but this is "2". Did you mean 2?',
    '(door (width 2)) =>',
  ],
  [
    '=> (assert (door (name 5)))',
    '5: The slot name holds text, but this is 5. Did you mean "5"?',
    '=> (assert (door (name "5")))',
  ],
  [
    '(door (mood [calm, woried])) =>',
    'woried: The slot mood holds a Mood (calm, worried), but this is "woried". Did you mean worried?',
    '(door (mood [calm, worried])) =>',
  ],
  [
    '(door (name ?name)) (== ?nme a) =>',
    '?nme: ?nme has no value here. Did you mean ?name?',
    '(door (name ?name)) (== ?name a) =>',
  ],
  ['(door (width > 2)) =>', 'width >: The comparison goes before the name of the slot.', '(door (> width 2)) =>'],
  ['(= 1 1) =>', '=: Two equals signs compare.', '(== 1 1) =>'],
  [
    '?n <- (lenght [1]) =>',
    'lenght: "lenght" is not a word of the language. Did you mean length?',
    '?n <- (length [1]) =>',
  ],
  [
    '(door) (assert (door))',
    'r: This rule needs => between its conditions and its actions.',
    '(door) => (assert (door))',
  ],
  [
    '=> (door (name a))',
    'door: This is not an action. To add a fact, write (assert (fact …)).',
    '=> (assert (door (name a)))',
  ],
  [
    '=> (assert permanant (door))',
    'permanant: permanant does not belong here. Did you mean permanent?',
    '=> (assert permanent (door))',
  ],
  ['=> (write (ot (n 1)))', 'ot: There is no output called ot.', undefined],
  ['=> (write (out (m 1)))', 'm: The output out has no column called m. Add it to the defoutput.', undefined],
  ['(door (name ?n) =>', '(door: This ( is never closed. Add its ).', '(door (name ?n)) =>'],
  ['(door (name [a, b)) =>', '[a: This [ is never closed. Add its ].', '(door (name [a, b])) =>'],
  ['?x <- (is {1 + 2) =>', 'This { is never closed. Add its }.', '?x <- (is {1 + 2}) =>'],
  ['; why\n =>', ';: A comment begins with // here.', '// why\n =>'],
  ['(door (name @hall)) =>', 'A location is written without @.', undefined],
  ['=> (assert (door (width 1.5)))', '1.5: The slot width holds a whole number, but this is 1.5.', undefined],
  [
    '(door (name ?n)) => (assert (door (width ?n)))',
    '?n: The slot width holds a whole number, but ?n is text.',
    undefined,
  ],
  ['(door (name ?n) (width ?w)) (> ?n ?w) =>', 'This compares text with a whole number', undefined],
  ['(door (mood ?m)) (== ?m angry) =>', 'angry: ?m is a Mood (calm, worried), but this is "angry".', undefined],
  ['=> (assert (door (name ?n)))', '?n: ?n has no value here. Give it one in an earlier condition', undefined],
  [
    '(not (door (name ?n))) => (assert (door (name ?n)))',
    'What a variable gets within not or exists stays there.',
    undefined,
  ],
  [
    '(or (door (name ?n)) (global::alarm)) => (assert (door (name ?n)))',
    '?n gets a value in only some branches',
    undefined,
  ],
  ['?all <- (query (door (name ?n))) =>', '?n has no value here.', undefined],
  ['(door (> width ?w)) =>', '?w has no value here.', undefined],
  ['?x <- (is 1) ?x <- (is 2) =>', '?x already has a value', undefined],
  ['?n <- (is 1) (lag ?n (door)) =>', '?n: lag takes a fixed number', undefined],
  ['(lag (door)) =>', 'lag needs a number after it', undefined],
  ['(> (length [1]) 0) =>', 'A clause cannot stand for a value.', undefined],
  ['?n <- (count (query (door))) =>', 'A clause cannot stand for a value.', undefined],
  ['?all <- (query (door)) ?s <- (sum ?all name) =>', 'name: sum takes numbers, but each of these is text.', undefined],
  ['?all <- (query (door)) (== ?all.name a) =>', 'Take one fact at a time', undefined],
  ['?x <- (first 3) =>', '3: First takes a list, but this is 3.', undefined],
  ['?x <- (nth [1]) =>', 'nth takes two values, as in (nth ?list 0).', undefined],
  ['(length [1]) =>', 'nothing takes it, so the rule fails here', undefined],
  ['?x <- (components Moods) =>', 'There is no deftype called Moods. Did you mean Mood?', undefined],
  ['=> ?x <- (is 1)', 'Variables get their values before the =>.', undefined],
  ['=> (assert (door (> width 1)))', 'is given a value, and not compared with one', undefined],
  ['=> (assert (global::$TIME$ (value 1)))', 'Footfall keeps $TIME$ itself', undefined],
  ['=> (assert deferredBy -1 (door))', 'Nothing can be put off into the past.', undefined],
  ['(global@x::alarm) =>', 'There is only one global fact base.', undefined],
  [
    '=> (call doTaxes(1))',
    "doTaxes: There is nothing called doTaxes to call. Footfall runs no Java methods of a model's own",
    undefined,
  ],
  ['=> (call goTo(hall))', 'goTo is for pedestrians, so A is taken for a type of people.', undefined],
  ['(position (x ?x)) =>', 'position is for pedestrians, so A is taken for a type of people.', undefined],
  ['=> (print "?who")', '?who has no value here, so it is printed as it stands.', undefined],
  ['=> (sample (out (n 1)))', 'Values are sampled for out, but never written.', undefined],
])('in a rule, %j is marked once', (body, problem, fixed) => {
  expect(problemsIn(rule(body))).toEqual([expect.stringContaining(problem)])
  if (fixed) expect(mended(rule(body))).toBe(rule(fixed))
})

test.each([
  ['(defrul A::r =>)', 'defrul: This is not a definition. Did you mean defrule?'],
  ['(defrule A:r =>)', 'Two colons go between a class and a name'],
  ['(defrule A@x::r =>)', 'A rule belongs to a whole class.'],
  ['(defrule A::r =>) (defrule a::r =>)', 'There is already a rule called A::r.'],
  ['(defrule A::r (door)) => (halt))', 'This ) ends the rule before its =>'],
  ['(defrule A::r =>))', '): This ) closes nothing.'],
  ['(defrule A::r (late) =>\n(deftemplate A::late)\n(defrule A::s (late) =>)', '(defrule: This ( is never closed.'],
  ['(deftemplate A::door)', 'There is already a fact called A::door.'],
  ['(defclass B extends A) (deftemplate B::door)', 'There is already a fact called A::door.'],
  ['(deftemplate A::f (n:Integr))', 'There is no type called Integr. Did you mean Integer?'],
  ['(deftemplate A::f (n:org.my.Thing))', 'org.my.Thing is a Java class'],
  ['(deftemplate A::f (n Integer)) (defrule A::r (f (n 1)) =>)', 'A slot is declared with its type'],
  ['(deftemplate A::$MINE$)', 'Names between $ signs are kept'],
  ['(deftemplate A::f) (defrule A::r (f) =>)', 'Nothing asserts or inserts A::f'],
  ['(defclass B extends A) (defclass A extends B)', 'A would inherit from itself'],
  ['(+ (defrule A::r =>) (defrule B::s =>))', 'The rules of a group are all of one class'],
  ['(insertfacts A::door (name a))', 'Each fact goes in brackets round all its slots'],
  ['(insertfact A@first::door)', 'No agent will be called first. Agents that no rule creates are called A-1'],
  ['(deflog cvs "log")', 'This is not a kind of writer. Did you mean csv?'],
  ['(deflog csv [no_tic] "log")', 'Did you mean no_tick?'],
  ['(deflog csv prio <=> 1 "log")', '<=> takes two priorities'],
  ['(deflog csv "OUT")', 'There is already a writer of OUT.csv.'],
  ['(deflog text "../log")', 'Files stay within the folder of results.'],
  ['(deflog text "/tmp/log")', 'Files stay within the folder of results.'],
  ['some words of prose', 'some: This stands outside every definition.'],
  ['/* never closed', 'This comment is never closed'],
])('%j is marked once', (text, problem) => {
  expect(problemsIn(HEAD + text)).toEqual([expect.stringContaining(problem)])
})

test('the fix for an unknown fact declares it, with the types of its values', () => {
  expect(mended('(defrule A::r => (assert (smoke (level 2) (room "hall"))))')).toContain(
    '(deftemplate A::smoke (level:Integer) (room:String))\n\n(defrule',
  )
})

test('files make one model, and each is told of its own faults', () => {
  const scripts = [
    { name: 'a.drams', text: '(deftemplate A::f (n:Integer)) (insertfact A::f)' },
    { name: 'b.drams', text: '(defrule A::r (f (m 1)) =>) (deftemplate A::f)' },
  ]
  const messages = ({ name, text }) =>
    rules.check(text, { ...NO_SURROUNDINGS, scripts }, name).map(({ message }) => message)
  expect(scripts.map(messages)).toEqual([
    [],
    [expect.stringContaining('no slot called m'), expect.stringContaining('already a fact called A::f, in a.drams')],
  ])
})

test('in a scenario, the names that other files share are checked', () => {
  const declared = { types: ['steward'], states: ['calm'], events: ['alarm'], attributes: [] }
  const problems = (body, home = 'Pedestrian') =>
    problemsIn(`(defrule ${home}::r ${body})`, { locations: ['Hall'], declared, hasPlan: true })
  expect(
    problems(
      '(inside (location "@hall")) (state (name #Calm)) (global::event (name alarm)) => (call goTo(HALL))',
      'Steward',
    ),
  ).toEqual([])
  expect(problems('=> (call goTo("hal"))')).toEqual(['"hal": There is no location called hal. Did you mean Hall?'])
  expect(problems('(state (name angry)) =>')).toEqual([expect.stringContaining('There is no state called angry.')])
  expect(problems('(global::event (status begun)) =>')).toEqual([
    expect.stringContaining('starting, occurring, ending, occurred'),
  ])
  expect(problems('(position) => (call stop())', 'Office')).toEqual(
    ['Only pedestrians sense it.', 'Office has no body.'].map((part) => expect.stringContaining(part)),
  )
  expect(problems('=>', 'stewart')).toEqual(['stewart: No agent is of the class stewart. Did you mean steward?'])
})

test('a text as a word processor leaves it reads the same', () => {
  const clean =
    '(defrule global::r ?x <- (is -2) ?y <- (is "a b") ?z <- (is {?x - 1 + "c".length()}) => (print "?x ?y ?z"))'
  const typed = clean
    .replace(/"(.*?)"/g, '“$1”')
    .replace(/ (?=[(?=])(?!.*”\)\)$.*^)/g, (space, at) => (at < 80 ? '\u00a0' : space))
    .replace('-2', '\u22122')
  expect(prints(`\ufeff\t${typed}`)).toEqual(['-2 a b -2'])
})

test.each([
  ['too deep', `(defrule A::r ${'(not '.repeat(5000)}`, 'nested more than 100 deep'],
  ['too long', `// ${'x'.repeat(1_000_001)}`, 'limit of 1 MB'],
  ['a very long sum', `(defrule A::r ?x <- (is {${'1+'.repeat(20_000)}1}) =>)`, 'too deep'],
  ['very many conditions', `(defrule A::r ${'(is true) '.repeat(500)} =>)`, 'more than 400 conditions'],
])('a text that is %s is refused', (_, text, message) => {
  expect(problemsIn(text)[0]).toContain(message)
})

test('no damage to a file makes a service or a run fail with anything but a message', () => {
  const texts = ['rumour', 'control-room'].map(
    (name) => `(defclass talker extends Pedestrian) ${readFileSync(`public/examples/${name}.drams`, 'utf8')}`,
  )
  const property = fc.property(fc.oneof(...texts.map(damaged)), fc.nat(1900), (text, offset) => {
    const problems = rules.check(text, NO_SURROUNDINGS)
    for (const { from, to } of [...problems, ...rules.highlight(text, { from: 0, to: text.length })])
      expect(from <= to && to <= text.length).toBe(true)
    for (const service of ['describe', 'hover', 'complete', 'outline', 'folds', 'format', 'vocabulary', 'actions'])
      rules[service](text, Math.min(offset, text.length), NO_SURROUNDINGS)
    if (problems.some(({ severity }) => severity === 'error')) return
    try {
      runAlone(text, { agents: { Pedestrian: 2 }, ticks: 3 })
    } catch (error) {
      expect(error).toBeInstanceOf(ScriptError)
    }
  })
  fc.assert(property, QUICK)
})
