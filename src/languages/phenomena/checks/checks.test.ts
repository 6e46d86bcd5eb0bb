import fc from 'fast-check'
import { expect, test } from 'vitest'
import { damaged, QUICK } from '../../../formats/testing'
import { TestRun } from '../../../simulation/testing'
import { isError } from '../../diagnostic'
import { applyEdits } from '../../text'
import { phenomena } from '..'
import { watchedScene } from '../crowd/testing'

const AROUND = {
  locations: ['Gate', 'cafe', 'Front door'],
  types: ['child'],
  declared: { types: [], states: ['ill'], events: ['bell'] },
  hasPlan: true,
}
const check = (text) => phenomena.check(text, AROUND)
const event = (formula, head = 'x') => `event_phenomenon ${head} := ${formula}.`
const state = (formula, head = 'x') => `state_phenomenon ${head} := ${formula}.`
const dynamic = (formula) => `dynamic_phenomenon x := ${formula}.`
const FIXABLE = true

/** The marks « and » show where the one fault is. A fix must leave none. */
test.each([
  // Kinds
  [state('stopped(P) «and» inside(P, gate)'), 'cannot join two states. Write intersection', FIXABLE],
  [event('enters(P, gate) «union» leaves(P, gate)'), 'Write or', FIXABLE],
  [event('enters(P, gate) «and» stopped(P)'), 'Write in', FIXABLE],
  [state('«stopped(P)» ~> exits(P, _)'), '"~>" needs an event on its left, but stopped is a state', FIXABLE],
  [state('«stopped(P)» <@ 2'), '"<@" needs an event', FIXABLE],
  [state('filter(«enters(P, gate)», less(2))'), '"filter" needs a state, but enters is an event'],
  [event('start(«exits(_, _)»)'), '"start" needs a state'],
  [state('inside(P, gate) and tnot «stopped(P)»'), 'use complement'],
  [dynamic('«exits(P, _)» overlaps stopped(P)'), 'needs a state or a dynamic phenomenon on its left'],
  [state('«(stopped(P) meets stopped(Q))» union stopped(P)'), 'Only a relation'],
  ['«event_phenomenon» x := stopped(_).', 'gives a state, not an event', FIXABLE],
  // Names and arity
  [state('«near(P)»'), 'near takes 2 arguments, not 1. Write it like near(P, Q)'],
  [`${state('stopped(_)', 'y')} ${state('«y(1)»')}`, 'y takes no arguments, not 1'],
  [state('«stoped»(P)'), 'Did you mean stopped?', FIXABLE],
  [state('«__proto__»'), 'A word with a capital is a variable'],
  [state('«constructor»'), 'no phenomenon called constructor'],
  [state('stopped(P) intersection «type»(P, child)'), 'type is a condition'],
  [`${state('stopped(_)')} ${state('stopped(_)', '«x»')}`, 'already a phenomenon called x'],
  [state('stopped(_)', '«filter»'), 'a word of the language'],
  [state('inside(P, «gaet»)'), 'no location called gaet', FIXABLE],
  [`${state('inside(P, L)', 'y(P, L)')} ${state('y(_, «cafee»)')}`, 'Did you mean cafe?', FIXABLE],
  [state('has_state(P, «well»)'), 'no state called well'],
  [state('stopped(P) aand type(P, «chidl»)'), 'no type called chidl', FIXABLE],
  [state('occurring(«fire»)'), 'no event called fire'],
  [state('stopped(«ann»)'), 'Pedestrians go by their numbers'],
  [state('inside(P, «Gate»)'), 'stands for any location', FIXABLE],
  [`input_phenomenon(«cough»(_), event). ${event('cough(_)')}`, 'never occurs in a run'],
  ['input_phenomenon(cough(_), «evnet»).', 'event, state or dynamic', FIXABLE],
  // Circles
  [state('«x» union stopped(_)'), 'x is defined by itself.'],
  [`${state('y')} ${state('z', 'y')} ${state('«x»', 'z')}`, 'x is defined by itself, through y and z'],
  // Variables
  [state('stopped(P)', 'x(P, «Q»)'), 'Nothing in the formula gives Q a value'],
  [event('enters(P, «L») or exits(P, _)', 'x(L)'), 'only one side of "or"'],
  [event('tnot exits(«P», _)', 'x(P)'), 'P gets no value from tnot'],
  [state('enters(P, _) ~> exits(P, «E»)', 'x(E)'), 'only on the right of "~>"'],
  [state('stopped(P) complement near(P, «Q»)', 'x(Q)'), 'only on the right of "complement"'],
  [event('speed(P, S) aand «T» > 1'), 'T has no value here'],
  [`${state('speed(P, _) <@ collector(1, [«S»], t)')} t(_, _).`, 'S is collected'],
  ['fast(S) :- «T» > S.', 'T has no value here'],
  // Conditions
  [event('speed(P, S) aand «writeln»(S)'), 'no fact or clause called writeln'],
  [`${event('speed(P, S) aand «fast»(P, S)')} fast(2).`, 'fast has 1 argument, but is given 2'],
  [state('speed(P, S) <@ collector(1, [S], «steady»)'), 'no fact or clause called steady'],
  [event('speed(P, S) aand «random»(3) > S'), 'cannot calculate "random"'],
  [event('speed(P, S) aand S > «gate»'), 'gate is not a number'],
  [event('speed(P, S) aand S > 1 «in» stopped(P)'), 'put brackets'],
  [event('speed(P, S) aand «S + 1»'), 'This is no test'],
  [event('speed(P, S) aand S «<=» 1'), 'Write =<', FIXABLE],
  ['«:- use_module(library(lists)).»', 'does not run the Prolog directive "use_module"'],
  ['near_distance(«50»).', 'from 0.1 to 20'],
  ['watch_only(«stopped»).', 'a phenomenon of this file that has no arguments'],
  // Amounts
  [state('filter(stopped(P), «longer(5)»)'), 'greater(N), less(N) or equal(N)'],
  [state('filter(stopped(P), greater(«0»))'), 'a number above 0'],
  [state('filter(stopped(P), equal(«0.25»))'), 'can never hold'],
  [state('filter(stopped(P), greater(1 «minute»))'), 'Times are in seconds', FIXABLE],
  // Slips of the pen
  ['state_phenomenon x := stopped(P«)»', 'full stop is missing', FIXABLE],
  [`state_phenomenon y := stopped(P«)»\n${state('y')}`, 'full stop is missing', FIXABLE],
  ['fast(1«)»\nfast(2).', 'full stop is missing', FIXABLE],
  [state('filter«(»stopped(P), greater(5)'), 'never closed', FIXABLE],
  [state('stopped(P)«)»'), 'closes nothing', FIXABLE],
  ['state_phenomenon x(P) «=» stopped(P).', 'Put :=', FIXABLE],
  ['state_phenomenon x(P) «:-» stopped(P).', 'Put :=', FIXABLE],
  ['«state_phenomena» x(P) := stopped(P).', 'A definition starts with', FIXABLE],
  ['«state» x(P) := stopped(P).', 'A definition starts with', FIXABLE],
  ['«x»(P) := stopped(P).', 'A definition starts with'],
  ['state_phenomenon «Jam» := stopped(P).', 'small letter', FIXABLE],
  [state('stopped(P) «intersect» inside(P, gate)'), 'Did you mean intersection?', FIXABLE],
  [event('enters(P, gate) «AND» exits(P, _)'), 'Did you mean and?', FIXABLE],
  [event('enters(P, gate) and «not» exits(P, _)'), 'Write tnot', FIXABLE],
  [event('enters(P, gate)«,» exits(P, _)'), 'For phenomena, write and', FIXABLE],
  [state('stopped(P) «union» '), 'Something is missing after "union"'],
  [state('inside(P, «@gate»)'), 'Names have no sign', FIXABLE],
  [state('inside(P, «front door»)'), 'quotes around a name', FIXABLE],
  [state('stopped(P) «&» stopped(Q)'), 'means nothing'],
  ['«//» A note\n', 'A comment starts with %', FIXABLE],
  ['«/*» A note', 'never closed', FIXABLE],
])('%s', (marked, message, isFixable) => {
  const text = marked.replace(/[«»]/g, '')
  const at = { from: marked.indexOf('«'), to: marked.indexOf('»') - 1 }
  const found = check(text)
  expect(found).toMatchObject([{ message: expect.stringContaining(message), ...at }])
  if (isFixable) expect(check(applyEdits(text, found[0].fix.edits))).toEqual([])
})

test.each([
  ['the starter', phenomena.starter],
  [
    'names that are operators elsewhere',
    `${state('near(P, Q)', 'meets(P, Q)')} ${dynamic('meets(P, Q) meets meets(Q, P)')}`,
  ],
  [
    'curly quotes and hard spaces',
    '\ufeffstate_phenomenon\u00a0x := inside(_,\t‘Front door’) union inside(_, “Gate”).\r\n',
  ],
  ['names with accents', `${state('stopped(Élève) aand \\+ âgé(Élève)', 'été(Élève)')} âgé(1).`],
  [
    'full stops in comments and names',
    `% A. b\n${state("/* c. */ stopped(P) % d.\n aand P \\= 'e. state_phenomenon f'")}`,
  ],
  ['a hundred brackets', state(`${'('.repeat(99)}stopped(_)${')'.repeat(99)}`)],
])('%s will do', (_, text) => {
  expect(check(text)).toEqual([])
})

test.each([
  ['limit of 100 deep', state(`${'('.repeat(101)}stopped(_)${')'.repeat(101)}`)],
  ['limit of 100 deep', state(`${'start('.repeat(50_000)}stopped(_)${')'.repeat(50_000)}`)],
  ['in a row', state(Array(450).fill('stopped(_)').join(' union '))],
  ['in a row', event(`${'tnot '.repeat(20_000)}exits(_, _)`)],
  ['limit of 1 MB', `% ${'a'.repeat(1_000_000)}`],
])('a text past a limit is refused with "%s"', (message, text) => {
  expect(check(text).map((fault) => fault.message)).toEqual([expect.stringContaining(message)])
})

const SAMPLE = `near_distance(2). % Close
state_phenomenon waits(P, L) := filter(stopped(P) intersection inside(P, L), greater(0.2)).
event_phenomenon rush := (speed(P, S) aand (S > 0.5, \\+ slow(P))) and tnot enters(P, 'east').
state_phenomenon even(P) := speed(P, S) <@ collector(1, [S], alike).
dynamic_phenomenon then(P) := start(even(P)) before (near(P, Q) complement waits(Q, _)).
alike([A], [B]) :- D is abs(A - B), D < 0.1.
slow(2).`

test('random edits never make a service throw, and whatever passes runs', () => {
  let runs = 0
  const surroundings = { locations: ['east'], hasPlan: true }
  const property = fc.property(damaged(SAMPLE), fc.nat(SAMPLE.length), (text, place) => {
    const offset = Math.min(place, text.length)
    const found = phenomena.check(text, surroundings)
    for (const { from, to } of found) expect(from >= 0 && from <= to && to <= text.length).toBe(true)
    for (const service of ['describe', 'hover', 'complete']) phenomena[service](text, offset, surroundings)
    for (const service of ['outline', 'folds', 'vocabulary']) phenomena[service](text)
    phenomena.highlight(text, { from: 0, to: text.length })
    const tidy = applyEdits(text, phenomena.format(text))
    expect([tidy.replace(/\s/g, ''), phenomena.format(tidy)]).toEqual([text.replace(/\s/g, ''), []])
    expect(phenomena.check(tidy, surroundings).filter(isError).length).toBe(found.filter(isError).length)
    if (!found.some(isError)) runs += new TestRun(watchedScene(text)).until(0.3).world.step / 30
  })
  fc.assert(property, { ...QUICK, numRuns: 250 })
  expect(runs).toBeGreaterThan(10)
})
