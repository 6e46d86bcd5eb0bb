import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { definitionOf, withRenamed } from '../../../app/editor/renaming'
import { checkScripts } from '../../../simulation/problems'
import { location } from '../../../simulation/testing'
import { mentionAt } from '../../names'
import { applyEdits } from '../../text'
import { phenomena } from '..'
import { watchedScene } from '../crowd/testing'
import { phenomenaEntry } from '../entry'

const AROUND = {
  locations: ['Gate', 'front-door'],
  types: ['child'],
  declared: { types: [], states: ['ill'], events: ['bell'] },
  hasPlan: true,
}

/** The mark ¦ is the cursor. */
const at = (marked) => [marked.replace('¦', ''), marked.indexOf('¦')]
const offered = (marked) => phenomena.complete(...at(marked), AROUND).offers.map(({ label }) => label)
const X = 'state_phenomenon x(P) := '

test.each([
  ['sta¦', ['state_phenomenon', 'event_phenomenon']],
  [`${X}stopped(P).\n¦`, ['state_phenomenon']],
  ['state_phenomenon x(P) ¦', [':=']],
  [`${X}¦`, ['enters(P, L)', 'leaves(P, L)']],
  [`${X}inside(P, ¦).`, ['gate', "'front-door'", 'P']],
  [`${X}has_state(¦`, ['P']],
  [`${X}has_state(P, i¦`, ['ill']],
  [`${X}occurring(¦`, ['bell']],
  [`${X}stopped(P) ¦`, ['union', 'intersection', 'complement']],
  [`${X}enters(P, gate) ¦`, ['and', 'or', 'in', '~>']],
  [`${X}filter(stopped(P), ¦`, ['less(…)', 'greater(…)', 'equal(…)']],
  [`${X}stopped(P) aand ¦. old(3).`, ['P', 'old(X)', 'type(P, T)']],
  [`${X}stopped(P) aand type(P, ¦`, ['child']],
  [`${X}stopped(P) aand P > 1 union ¦`, ['enters(P, L)']],
  [`${X}speed(P, S) <@ collector(1, [S], ¦). steady(_, _).`, ['steady']],
  [`state_phenomenon y(P, L) := inside(P, L).\n${X}y(P, ¦`, ['gate']],
])('at %s, the first offers are %j', (marked, first) => {
  expect(offered(marked).slice(0, first.length)).toEqual(first)
})

test('other definitions are offered but not the one in hand, and nothing is in a comment', () => {
  const labels = offered(`state_phenomenon y(Who) := stopped(Who).\n${X}¦.`)
  expect([labels.includes('y(Who)'), labels.includes('x(P)'), offered('% sta¦')]).toEqual([true, false, []])
})

test.each([
  [
    `${X}filter(stopped(P) intersection inside(P, gate), greater(5)).`,
    'x(P) holds when P stands still while P is inside gate, for more than 5 s at a stretch.',
  ],
  [`${X}enters(P, gate) ~> exits(P, _).`, 'x(P) holds from when P enters gate until P gets out by some location.'],
  [
    'event_phenomenon y := speed(_, S) aand (S > 2, \\+ S = 3).',
    'y occurs when someone walks at the speed S, where S is more than 2 and it is not so that S is 3.',
  ],
  [
    'state_phenomenon y := ping <@ 4. input_phenomenon(ping, event).',
    'y holds when ping occurs again and again, less than 4 ticks apart.',
  ],
  ['near_distance(2).', 'People are near each other within 2 m.'],
  ['fast(S) :- S >= 2.', 'fast(S) is true if S is at least 2.'],
])('%s reads as a sentence', (text, sentence) => {
  expect(phenomena.describe(text, 3)).toBe(sentence)
})

test.each([
  [`${X}stop¦ped(P).`, 'stopped(P) is a state. P is slower than 0.1 m/s.'],
  [`${X}stopped(P) uni¦on y.`, 'Either state holds.'],
  [`${X}exits(P, _) ¦@< 2.`, 'Holds while the event comes again after less than this time.'],
  [`${X}¦y(P). state_phenomenon y(Q) := stopped(Q).`, 'y(Q) holds when Q stands still.'],
])('hovering at %s tells what the word means', (marked, meaning) => {
  expect(phenomena.hover(...at(marked)).meaning).toBe(meaning)
})

test('words are coloured by what they are', () => {
  const text = `${X}filter(inside(P, gate) union jam, less(2)). % Why\nstate_phenomenon jam := stopped(_).`
  const tokens = phenomena.highlight(text, { from: 0, to: text.indexOf('\n') })
  expect(tokens.map(({ from, to, kind }) => `${text.slice(from, to)}:${kind}`).join(' ')).toBe(
    'state_phenomenon:heading x:label P:variable filter:keyword inside:label P:variable gate:location union:keyword jam:event less:keyword 2:number % Why:comment',
  )
})

test('the outline lists statements, and those of several lines fold', () => {
  const text = `input_phenomenon(e(_), event).\n${X}\n  stopped(P).\nold(3).`
  expect(phenomena.outline(text).map(({ heading, name }) => `${heading} ${name}`)).toEqual([
    'Input e(_)',
    'State x(P)',
    'Fact old(3)',
  ])
  expect(phenomena.folds(text).map(({ from, to }) => text.slice(from, to))).toEqual([`${X}\n  stopped(P).`])
})

test('formatting evens out spaces and indentation, keeps comments, and leaves a faulty statement alone', () => {
  const text =
    '\n  % Why\nstate_phenomenon  x( P ):=\nfilter (stopped(P) ,% Who\ngreater(2) ) . t([A|B],- C):-A>1.\n\n\n\nbad( (  .\nok( 1).'
  expect(applyEdits(text, phenomena.format(text))).toBe(
    '% Why\nstate_phenomenon x(P) :=\n  filter(stopped(P), % Who\n    greater(2)).\nt([A | B], -C) :- A > 1.\n\n\n\nbad( (  .\nok(1).\n',
  )
})

test.each(['exposure', 'jam'])('the example %s is tidy, and known for this language by its text', (name) => {
  const text = readFileSync(`public/examples/${name}.phen`, 'utf8')
  expect([phenomena.format(text), phenomenaEntry.recognises(text)]).toEqual([[], true])
  expect(phenomenaEntry.recognises(readFileSync(`public/examples/${name}.bhvr`, 'utf8'))).toBe(false)
})

const DEFINITIONS = `state_phenomenon at(P, L) := inside(P, L) aand old(P).
state_phenomenon jam := at(P, door) intersection stopped(P). old(1).`
const BEHAVIOR = `Types: a . ${location('door', [2, 0], [1, 1])} Selector: Type: a Select: Everyone .
Action (a): Condition: !jam occurring Response: scale velocity 0.5 .`
const SCENARIO = watchedScene(DEFINITIONS, { scripts: [BEHAVIOR] })

test.each([
  ['jam :=', 'crush', DEFINITIONS.replace('jam', 'crush'), BEHAVIOR.replace('!jam', '!crush')],
  ['door)', 'Side-door', DEFINITIONS.replace('door', "'Side-door'"), BEHAVIOR.replace('door', 'Side-door')],
  ['at(P, door', 'in_place', DEFINITIONS.replaceAll('at(', 'in_place('), BEHAVIOR],
  ['old(1', 'aged', DEFINITIONS.replaceAll('old', 'aged'), BEHAVIOR],
  ['P, door', 'Who', DEFINITIONS.replace('P, door', 'Who, door').replace('stopped(P', 'stopped(Who'), BEHAVIOR],
])('renaming at "%s" to %s follows the name as far as it means the same', (place, name, ...texts) => {
  const mention = mentionAt(phenomena.names.mentions(DEFINITIONS), DEFINITIONS.indexOf(place) + 1)
  const renamed = withRenamed(SCENARIO, { ...mention, file: 'watch.phen' }, name)
  expect([renamed.scripts.map(({ text }) => text), checkScripts(renamed, true)]).toEqual([texts, []])
})

test("a behavior's event leads to the phenomenon, which cannot be given a name that it could not have", () => {
  const reference = { file: 'Example.bhvr', kind: 'event', name: 'jam' }
  expect(definitionOf(SCENARIO, reference)).toMatchObject({ file: 'watch.phen', from: DEFINITIONS.indexOf('jam') })
  expect(() => withRenamed(SCENARIO, reference, 'Big-jam')).toThrow('Choose another name')
})
