import fc from 'fast-check'
import { expect, test } from 'vitest'
import { run } from '../../../simulation/testing'
import { applyEdits } from '../../text'
import { isBroken } from '../../tree'
import { behaviors } from '..'
import { parse } from '../tree'

const check = (text, hasPlan = true) => behaviors.check(text, { locations: ['lobby'], hasPlan })
const errorsIn = (text) => check(text).filter(({ severity }) => severity === 'error')

const OPENING = `Types: walker helper .
States: #calm .
Selector: Type: walker Select: 50% .
Location: Name: aisle Dimensions: Center: {1, 2} Lengths: {3, 4} .
Event: Name: alarm Start: 5 seconds after !Start .
`
const when = (condition) => `${OPENING}Action (walker):\n  Condition: ${condition}\n  Response: set velocity {0}\n.`
const doing = (response) => `${OPENING}Action (walker):\n  Response: ${response}\n.`
const and = (declarations) => OPENING + declarations
const FIXABLE = true

// «» marks where the one error must be.
test.each([
  [and('Location: Name: b Dimensions: Center: {1, 1} «Lenghts»: {1, 1} .'), 'Did you mean Lengths?', FIXABLE],
  [
    doing('set target velocity {0} Target: nearest «pedestrain» in front within 1.0'),
    'Did you mean pedestrian?',
    FIXABLE,
  ],
  [and('Selector: Type: helper Select: «Exaclty» 10 .'), 'Did you mean Exactly?', FIXABLE],
  [when('!alarm occurring«.»'), 'Remove the full stop', FIXABLE],
  [and('Action (walker):\n  Response: set velocity {0«}» // stop'), 'needs a full stop', FIXABLE],
  [
    and('Selector: Type: helper Select: «5»\nAction (walker): Response: set velocity {0} .'),
    'needs a full stop',
    FIXABLE,
  ],
  ['Types: a «b»\nSelect: Type: a Select: 1 .', 'needs a full stop', FIXABLE],
  [and('«Acton» (walker): Response: set velocity {0} .'), 'Did you mean Action?', FIXABLE],
  [and('«Selecter»: Type: helper Select: 1 .'), 'Did you mean Selector?', FIXABLE],
  [doing('set «velocty» to {0}'), 'Did you mean velocity?', FIXABLE],
  [when('!alarm is «occuring»'), 'Did you mean occurring?', FIXABLE],
  [when('5 «secnds» after !alarm'), 'Did you mean seconds?', FIXABLE],
  [doing('set target velocity {0} Target: nearest walker «withn» 2'), 'Did you mean within?', FIXABLE],
  [and('Action (walker): «Response» set velocity {0} .'), 'needs a colon', FIXABLE],
  [and('Action («walkr»): Response: set velocity {0} .'), 'Did you mean walker?', FIXABLE],
  [when('enter «@aisel»'), 'Did you mean @aisle?', FIXABLE],
  [when('enter «@loby»'), 'Did you mean @lobby?', FIXABLE],
  [when('enter «aisle»'), 'write @aisle', FIXABLE],
  [doing('set state to «calm»'), 'write #calm', FIXABLE],
  [when('5 seconds after «Start»'), 'write !Start', FIXABLE],
  [doing('set velocity to «0»'), 'in braces', FIXABLE],
  [doing('scale velocity 0«,»5'), 'decimals with a point', FIXABLE],
  [when('velocity is «@aisle»'), 'towards @aisle', FIXABLE],
  [doing('set velocity {0} Duration: «30-10» seconds'), 'runs backwards', FIXABLE],
  [doing('scale velocity random «2.0 to -1»'), '-1.0 to 2.0', FIXABLE],
  [when('«!fire» occurring'), 'no event called !fire', FIXABLE],
  [when('state is «#panicking»'), 'no state called #panicking', FIXABLE],
  [when('in «@kitchen»'), 'no location called @kitchen'],
  [when('Exists: «steward»'), 'no type called steward', FIXABLE],
  [and('Selector: Type: helper From: «crew» Select: 1 .'), 'no type called crew'],
  ['Types: a b «A» . Selector: Type: a Select: 1 .', 'already a type called a'],
  [and('States: «#Calm» .'), 'already a state called #calm'],
  [and('Event: Name: «ALARM» Start: !Start starting .'), 'already an event called !alarm'],
  [and('Event: Name: «start» Start: !alarm starting .'), 'cannot be declared again'],
  [and('Location: Name: «Aisle» Center: {0, 0} Lengths: {1, 1} .'), 'already a location called @aisle'],
  ['Types: a «pedestrians» . Selector: Type: a Select: 1 .', 'already means everyone'],
  ['Types: a «group2» . Selector: Type: a Select: 1 .', 'no digits'],
  ['«Types»: a .', 'at least one selector', FIXABLE],
  [and('«Types»: c .'), 'only one Types'],
  ['States: #x . «Types»: a . Selector: Type: a Select: 1 .', 'must be the first'],
  ['«»', 'starts by listing its types', FIXABLE],
  [and('«Selector»: Type: helper .'), 'has no Select'],
  [and('«Event»: Name: e .'), 'has no Start'],
  [and('«Location»: Name: b Dimensions: Center: {0, 0} .'), 'has no Lengths'],
  [and('«Action» (walker): Duration: 3 .'), 'has no Response'],
  [and('«Action»: Response: set velocity {0} .'), 'Say who does this'],
  [doing('set velocity {0} «Response»: scale velocity 2'), 'already has a Response'],
  [and('Selector: Type: helper Select: 1 From: walker «Group»: walker .'), 'already has a From'],
  [and('Selector: Type: helper Select: 1 «Duration»: 4 .'), 'belongs under Action'],
  [doing('set velocity {0}\n  «Colour»: bright red, 50%'), 'no part of this Action'],
  [doing('set state to «{1, 2}»'), 'a name with #'],
  [doing('set goal to «#calm»'), 'a place'],
  [when('state is «@aisle»'), 'a name with #'],
  [when('«position» is towards @aisle'), 'Only a velocity or a goal'],
  [doing('scale «position» 2'), 'Only velocity'],
  [doing('scale velocity «{2}»'), 'by one number'],
  [doing('set velocity {0} Duration: «{5}»'), 'one number'],
  [doing('set velocity {0} Duration: 5 «m»'), 'in seconds or minutes'],
  [doing('set velocity {0} Duration: «-5»'), 'cannot be negative'],
  [doing('set velocity {0} Duration: «random 5»'), 'needs a range'],
  [doing('set velocity {1, 2, 3, «4»}'), 'three numbers at most'],
  [doing(`scale velocity «${'9'.repeat(400)}»`), 'so large'],
  [and('Selector: Type: helper Select: «120»% .'), '100 or less'],
  [and('Selector: Type: helper Select: «2.5» .'), 'whole number'],
  [and('Location: Name: b Center: «5» Lengths: {1, 1} .'), 'in braces'],
  [and('Location: Name: b Center: {5} Lengths: {1, «0»} .'), 'above 0'],
  [doing('set «target» velocity {0}'), 'has no target'],
  [and('Event: Name: e Start: «target» within 2 .'), 'An event has no target'],
  [and('Parameter: Name: share Value: 5 . Selector: Type: helper Select: «$shar»% .'), 'Did you mean $share?', FIXABLE],
  [doing('scale velocity «$pace»'), 'no parameter called $pace', FIXABLE],
  [and('Parameter: Name: share Value: 500 . Selector: Type: helper Select: «$share»% .'), '100 or less'],
  [and('Parameter: Name: p Value: «5» Min: 6 .'), '6 or more'],
  [and('Parameter: Name: p Value: «1-5» .'), 'one plain number'],
  [and('Parameter: Name: «my-p» Value: 5 .'), 'no hyphen', FIXABLE],
  [when('chance «20» per second'), 'a percentage', FIXABLE],
  [doing('«close @aisle»'), 'Only an event'],
  [doing('follow «target»'), 'has no target'],
  [and('Event: Name: e Start: !alarm starting Response: «set velocity {0}» .'), 'only close or open'],
  [doing('«run» away'), 'does not fit here'],
  [doing('set velocity {0} «quickly» now'), 'does not fit here'],
  [doing('set velocity «to»'), 'missing after "to"'],
  [when('enter @aisle «and»'), 'missing after "and"'],
  [and('«hello» there'), 'A declaration starts with'],
  [and('«/*» Action (walker): Response: set velocity {0} .'), 'never closed'],
])('mistake %# gets one error, in the right place', (marked, message, fixable = false) => {
  const text = marked.replace(/[«»]/g, '')
  const found = check(text)
  const shown = found.map(({ from, to }) => `${text.slice(0, from)}«${text.slice(from, to)}»${text.slice(to)}`)
  expect(shown, JSON.stringify(found)).toEqual([marked])
  expect(found[0]).toMatchObject({ severity: 'error', message: expect.stringContaining(message) })
  if (fixable) expect(found[0].fix).toBeDefined()
  for (const fix of [found[0].fix, found[0].otherFix].filter(Boolean)) {
    expect(errorsIn(applyEdits(text, fix.edits)), fix.title).toEqual([])
  }
})

test('the 65th type is refused', () => {
  const names = Array.from({ length: 65 }, (_, i) => 'x'.repeat(i + 1))
  const text = `Types: ${names.join(' ')} . Selector: Type: x Select: 1 .`
  expect(check(text).map(({ from, to }) => text.slice(from, to))).toEqual([names[64]])
})

test('errors after an error are found too', () => {
  const text = `${when('% % %')}\nAction (nobody): Response: set velocity {0} .`
  expect(check(text).map(({ from, to }) => text.slice(from, to))).toEqual(['%', 'nobody'])
})

test('without a plan, an unknown location is only a warning', () => {
  expect(check(when('in @kitchen'), false).at(-1)).toMatchObject({ severity: 'warning', missingLocation: 'kitchen' })
})

test('parentheses may be nested 100 deep and no deeper', () => {
  const nested = (depth) => errorsIn(when(`${'('.repeat(depth)}in @aisle${')'.repeat(depth)}`))
  expect(nested(100)).toEqual([])
  expect(nested(101).map(({ message }) => message)).toEqual([expect.stringContaining('100 deep')])
  expect(nested(20_000).map(({ message }) => message)).toEqual([expect.stringContaining('100 deep')])
  expect(check(when(`${'not '.repeat(3000)}in @aisle`))[0].severity).toBe('error')
})

test('a script over 1 MB is refused with the limit', () => {
  expect(check(`${OPENING}//${'é'.repeat(500_000)}`)[0].message).toContain('1 MB')
})

const EVERYTHING = `${OPENING}Select: Required Type: helper, walker From: walker Select 10-20% .
Event: Name: e Start: enter @aisle for the first time or (!alarm has not occurred and random 1 to 2.5 s after !e) End: leave @lobby .
Action (helper): Target: nearest walker helper, in front within 2m in @aisle /* look */
  Condition: target state is not #calm and Exists: pedestrian behind whose goal is towards @aisle and position is end goal
  Response: set target velocity to {0, -1}, scale velocity by 0.5, set goal to random @lobby, set state #calm // act
  Duration: random 1-3 seconds .
Parameter: Name: p Value: 2 Min: 0 Max: 9 .
Event: Name: jam Start: at least $p walker in @aisle for 3 s and not every 1 minute Response: close @lobby, open @aisle .
Action (walker): Target: nearest helper whose speed below 0.2 m/s Condition: chance $p% per second or (density above 1-$p and at least 1 s after !jam)
  Response: follow target, avoid @aisle, set goal to nearest exit .`

test('random edits never make the parser or checker throw, and whatever passes runs', () => {
  const pieces = EVERYTHING.split(/(\s+|[:{},()])/)
  const edit = fc.record({
    at: fc.nat(),
    cut: fc.nat(12),
    insert: fc.oneof(fc.constantFrom('', '.', '/*', ...pieces), fc.string({ maxLength: 3, unit: 'binary' })),
    byWord: fc.boolean(),
  })
  const plan = {
    areas: [
      {
        name: 'lobby',
        polygons: [
          [
            [2, 2],
            [4, 2],
            [4, 4],
          ],
        ],
      },
    ],
  }
  let passed = 0
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
    const text = edits.reduce((before, { at, cut, insert, byWord }) => {
      const parts = byWord ? before.split(/(\s+|[:{},()])/) : Array.from(before)
      return parts.toSpliced(at % (parts.length + 1), byWord ? cut % 3 : cut, insert).join('')
    }, EVERYTHING)
    const found = check(text)
    for (const { from, to } of [...found, ...behaviors.highlight(text, { from: 0, to: text.length })]) {
      expect(from >= 0 && from <= to && to <= text.length).toBe(true)
    }
    behaviors.locations.list(text)
    if (found.some(({ severity }) => severity === 'error')) return
    passed++
    expect(isBroken(parse(text).topNode), 'text was dropped in silence').toBe(false)
    try {
      run({
        people: [
          [0, 0],
          [1, 0],
          [2, 1],
        ],
        plan,
        scripts: [text],
      }).until(0.05)
    } catch (error) {
      expect(error.message).toContain('Required Selector Starved')
    }
  })
  expect(check(EVERYTHING)).toEqual([])
  fc.assert(property, { seed: 1, numRuns: 3000 })
  expect(passed).toBeGreaterThan(30)
})
