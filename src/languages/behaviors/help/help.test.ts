import { expect, test } from 'vitest'
import { behaviors } from '..'

const SURROUNDINGS = { locations: ['lobby', 'no good'], hasPlan: true }
const OPENING = `Types: walker, guide .
States: #calm .
Parameter: Name: share Value: 50 .
Location: Name: aisle Center: {1, 2} Lengths: {3, 4} .
Selector: Type: walker Select: $share% .
Event: Name: alarm Start: 5 seconds after !Start .
`

/** ‸ marks the cursor. */
const at = (marked) => [marked.replace('‸', ''), marked.indexOf('‸')]
const offers = (marked) => behaviors.complete(...at(marked), SURROUNDINGS).offers
const labels = (marked) => offers(OPENING + marked).map(({ label }) => label)
const filled = ({ snippet }) =>
  snippet.replace(/\$\{\d+(?::((?:\\.|[^}])*)|\|([^,]*).*?\|)\}/g, '$1$2').replaceAll('\\', '')

test.each([
  ['‸', ['Action', 'Selector', 'Event', 'Location', 'Parameter', 'States']],
  ['Action (‸', ['walker', 'guide', 'pedestrian']],
  ['Action (walker):\n  ‸\n  Response: avoid @aisle .', ['Condition:', 'Target:', 'Duration:']],
  ['Selector: Type: ‸', ['walker', 'guide']],
  ['Selector: Type: guide\n  Se‸', ['Select:', 'From:', 'Required']],
  ['Selector: Type: guide Select: ‸', ['50%', 'Exactly 10', 'Everyone', 'In …', '$share']],
  ['Action (walker): Condition: enter ‸', ['@aisle', '@lobby']],
  ['Action (walker): Condition: enter @a‸ Response: avoid @aisle .', ['@aisle', '@lobby']],
  ['Action (walker): Condition: !‸', ['!alarm', '!Start']],
  ['Action (walker): Condition: !alarm is ‸', ['occurring', 'starting', 'ending', 'occurred', 'not …']],
  ['Action (walker): Condition: 5 ‸', ['seconds', 'minutes', 'after …']],
  ['Action (walker): Condition: state is ‸', ['#calm', 'not …']],
  ['Action (walker): Condition: chance 5% per ‸', ['second', 'minute']],
  ['Action (walker): Response: set state to ‸', ['#calm']],
  ['Action (walker): Response: set velocity to ‸', ['{0}', '{1, 0}']],
  ['Action (walker): Response: set goal to ‸', ['@aisle', '@lobby', 'nearest exit', '{0, 0}']],
  ['Action (walker): Response: scale ‸', ['velocity by 0.5']],
  ['Action (walker): Response: scale velocity by ‸', ['0.5', '$share']],
  ['Event: Name: e Response: ‸', ['close …', 'open …']],
  ['Event: Name: ‸', []],
  ['States: ‸', []],
  ['// Action (‸', []],
  ['/* ‸ */', []],
  ['Action (walker): Duration: 1‸', []],
])('completion at %j offers just what fits', (marked, expected) => {
  expect(labels(marked)).toEqual(expected)
})

test('a target is offered only in an action that has one', () => {
  expect(labels('Action (walker): Response: ‸ Target: nearest guide .')).toContain('follow target')
  expect(labels('Action (walker): Response: ‸ .').join()).not.toContain('target')
})

test('an empty file is offered its Types', () => {
  expect(offers('‸').map(filled)).toEqual(['Types: visitor .'])
})

test.each([
  '‸',
  'Selector: Type: guide Select: ‸ .',
  'Action (walker): Target: nearest guide Response: avoid @aisle Condition: ‸ .',
  'Action (walker): Response: avoid @aisle Condition: enter @aisle ‸ .',
  'Action (walker): Target: nearest guide Response: ‸ .',
  'Action (walker): Response: follow target Target: ‸ .',
  'Action (walker): Response: follow target Target: nearest guide ‸ .',
  'Event: Name: e Start: ‸ .',
])('every offer at %j, followed to its end, passes the checks', (marked) => {
  const follow = (text, offer, depth) => {
    const next = text.replace('‸', () => `${filled(offer)}‸`)
    if (!offer.goesOn) return [next.replace('‸', '')]
    const sequels = offers(next).filter(({ kind }) => kind !== 'parameter')
    expect(sequels, next).not.toEqual([])
    return sequels.slice(0, depth > 0 ? undefined : 1).flatMap((sequel) => follow(next, sequel, depth - 1))
  }
  const first = offers(OPENING + marked).filter(({ kind }) => kind !== 'parameter')
  const texts = first.flatMap((offer) => follow(OPENING + marked, offer, 1))
  expect(texts.length).toBeGreaterThan(3)
  for (const text of texts) {
    const errors = behaviors
      .check(text, SURROUNDINGS)
      .filter(({ severity, message }) => severity === 'error' && !/There is already/.test(message))
    expect(errors, text.slice(OPENING.length)).toEqual([])
  }
})

test('hover gives the sentence of the declaration, and the meaning of the word or name', () => {
  const hover = (marked) => behaviors.hover(...at(OPENING + marked))
  expect(hover('Action (walker): Condition: ‸enter @aisle Response: avoid @lobby .')).toMatchObject({
    sentence: '50% of people, on entering the aisle, keep out of the lobby.',
    meaning: expect.stringContaining('crossing into'),
  })
  expect(hover('Action (walker): Condition: enter @ai‸sle').meaning).toBe(
    'The aisle is a rectangle of 3 m by 4 m, centred on (1, 2).',
  )
  expect(hover('Action (‸walker): Response: avoid @lobby .').meaning).toBe('50% of people are given the type walker.')
  expect(hover('// ‸enter')).toBeUndefined()
})

test('the outline names each declaration, and those of several lines fold', () => {
  const text = `${OPENING}/* a\nb */\nAction (guide):\n  Response: avoid @aisle\n.`
  expect(behaviors.outline(text).map(({ heading, name }) => `${heading} ${name}`)).toEqual([
    'Types walker, guide',
    'States #calm',
    'Parameter $share',
    'Location @aisle',
    'Selector walker',
    'Event !alarm',
    'Action guide',
  ])
  expect(behaviors.folds(text).map(({ from, to }) => text.slice(from, to))).toEqual([
    '/* a\nb */',
    'Action (guide):\n  Response: avoid @aisle\n.',
  ])
})
