import fc from 'fast-check'
import { expect, test } from 'vitest'
import { programOf } from '../program'
import { Recogniser } from '../recognition/recogniser'
import { answersOf } from '../stream'
import { Oracle, textOf, VALUES, variablesOf } from './testing'

const CASES = Number(process.env.ORACLE_CASES ?? 300)
const LAST_TICK = 24
const INPUTS = {
  e: ['event', 1],
  f: ['event', 2],
  g: ['event', 0],
  s: ['state', 1],
  t: ['state', 2],
  u: ['state', 0],
  d: ['dynamic', 1],
  w: ['event', 3],
  x: ['state', 3],
}
const VARIABLES = ['X', 'X', 'X', 'Y', 'Y', 'Z']
const RELATIONS = ['before', 'overlaps', 'meets', 'contains', 'starts', 'finishes', 'equals']

/** Whole numbers below a limit, from one seed. */
function dice(seed) {
  let state = seed
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
}

function randomFormula(roll, names, kind, depth) {
  const pick = (items) => items[roll(items.length)]
  const of = (...kinds) => randomFormula(roll, names, pick(kinds), depth - 1 - roll(2))
  const arg = () => (roll(8) === 0 ? pick(VALUES) : pick(VARIABLES))
  if (depth <= 0) {
    const name = pick(Object.keys(names).filter((one) => names[one][0] === kind))
    return ['use', name, Array.from({ length: names[name][1] }, arg)]
  }
  if (roll(8) === 0) return ['aand', of(kind), pick(VARIABLES), pick(['<', '>=', '\\=']), arg()]
  const gap = () => [pick(['<', '>=', '=']), 1 + roll(4)]
  const relation = pick(RELATIONS)
  const side = (takesEvents) => of('state', 'state', 'dynamic', ...(takesEvents ? ['event'] : []))
  const makers = {
    event: [
      () => [pick(['and', 'or']), of('event'), of('event')],
      () => ['and', of('event'), ['tnot', of('event')]],
      () => ['tnot', of('event')],
      () => ['in', of('event'), of('state')],
      () => [pick(['start', 'end']), of('state')],
    ],
    state: [
      () => ['~>', of('event'), of('event')],
      () => [pick(['union', 'intersection']), of('state'), of('state')],
      () => ['complement', of('state'), of('state')],
      () => ['filter', of('state'), pick(['less', 'greater', 'greater', 'equal']), 1 + roll(5)],
      () => (roll(3) > 0 ? ['iterate', of('event'), ...gap()] : ['collect', of('event'), ...gap(), pick(VARIABLES)]),
    ],
    dynamic: [() => [relation, side(/before|starts|finishes/.test(relation)), side(/before|contains/.test(relation))]],
  }
  return pick(makers[kind])()
}

/** Up to three definitions, of which the later may use the earlier. Those with an unbound variable are drawn again. */
function randomProgram(roll) {
  const names = { ...INPUTS }
  const definitions = {}
  const declared = Object.entries(INPUTS).map(
    ([name, [kind, arity]]) => `input_phenomenon(${textOf(['use', name, Array(arity).fill('_')])}, ${kind}).`,
  )
  let text = `${declared.join('\n')}\nrises([A], [B]) :- A =< B.\n`
  while (Object.keys(definitions).length < 3) {
    const name = `p${Object.keys(definitions).length}`
    const kind = ['event', 'state', 'dynamic'][roll(3)]
    const formula = randomFormula(roll, names, kind, 1 + roll(3))
    const head = [...new Set(variablesOf(formula))].filter(() => roll(3) > 0)
    const longer = `${text}${kind}_phenomenon ${textOf(['use', name, head])} := ${textOf(formula)}.\n`
    const [fault] = programOf(longer).diagnostics
    if (fault) expect(fault.message).toMatch(/value|is collected/)
    else {
      text = longer
      names[name] = [kind, head.length]
      definitions[name] = { head, formula }
    }
  }
  return { text, definitions, kinds: Object.fromEntries(Object.entries(names).map(([name, [kind]]) => [name, kind])) }
}

/** The intervals of one input state never touch, so that each can be opened and closed as a crowd would. */
function randomStream(roll) {
  const inputs = []
  for (const [name, [kind, arity]] of Object.entries(INPUTS)) {
    let combinations = [[]]
    for (let k = 0; k < arity; k++)
      combinations = combinations.flatMap((args) => VALUES.map((value) => [...args, value]))
    for (const args of combinations) {
      const pause = 2 + roll(6 + 12 * arity * arity)
      for (let start = roll(pause); start <= LAST_TICK; ) {
        const end = kind === 'event' ? start : start + 1 + roll(6)
        if (kind !== 'dynamic' || end <= LAST_TICK) inputs.push({ name, kind, args, start, end })
        start = (kind === 'dynamic' ? start : end) + 1 + roll(pause)
      }
    }
  }
  return inputs
}

const knownAt = (inputs, now) =>
  inputs
    .filter(({ kind, start, end }) => (kind === 'dynamic' ? end : start) <= now)
    .map((input) => (input.end > now ? { ...input, end: Infinity } : input))

function agree(feed) {
  let answered = 0
  const property = fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => {
    const roll = dice(seed)
    const { text, definitions, kinds } = randomProgram(roll)
    const program = programOf(text)
    const inputs = randomStream(roll)
    const dropsOverlaps = roll(3) === 0
    const recogniser = new Recogniser(program, { dropsOverlaps })
    feed(recogniser, inputs, roll, (now) => {
      const expected = new Oracle(knownAt(inputs, now), kinds, definitions, now, dropsOverlaps).answers()
      expect(Object.fromEntries(answersOf(program, recogniser)), `${text}at ${now}`).toEqual(expected)
      if (now === LAST_TICK) answered += new Set(Object.keys(expected).map((key) => key.slice(0, 2))).size
    })
  })
  fc.assert(property, { seed: 1, numRuns: CASES })
  // Agreeing that nothing happened would show little, so most definitions must have found something.
  expect(answered).toBeGreaterThan((3 * CASES) / 2)
}

test('fed as time goes by, in pieces of any length, the recogniser agrees with the oracle along the way', () => {
  agree((recogniser, inputs, roll, compare) => {
    const longest = [1, 1, 3, LAST_TICK][roll(4)]
    for (let tick = 0, due = 0; tick <= LAST_TICK; tick++) {
      for (const { name, kind, args, start, end } of inputs) {
        if (kind === 'state' && start === tick) recogniser.add(name, args, [start, Infinity])
        if (kind === 'state' && end === tick) recogniser.close(name, args, tick)
        if (kind !== 'state' && end === tick) recogniser.add(name, args, [start, end])
      }
      if (tick < Math.min(due, LAST_TICK)) continue
      recogniser.advance(tick)
      if (tick === LAST_TICK || roll(12) === 0) compare(tick)
      due = tick + 1 + roll(longest)
    }
  })
})

test('fed whole intervals in any order, in pieces of any size, it comes to the same', () => {
  agree((recogniser, inputs, roll, compare) => {
    const waiting = knownAt(inputs, LAST_TICK)
    const largest = [1, 5, 50, waiting.length][roll(4)]
    while (waiting.length > 0) {
      for (let size = 1 + roll(largest); size > 0 && waiting.length > 0; size--) {
        const [{ name, args, start, end }] = waiting.splice(roll(waiting.length), 1)
        recogniser.add(name, args, [start, end])
      }
      recogniser.advance(LAST_TICK)
    }
    compare(LAST_TICK)
  })
})
