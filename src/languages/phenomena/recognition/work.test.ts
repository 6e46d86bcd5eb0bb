import { expect, test } from 'vitest'
import { recogniseStream } from '../stream'
import { soundProgram } from '../testing'

const INPUTS = 'input_phenomenon(visits(_, _), state). input_phenomenon(sale(_), state). input_phenomenon(ring, event).'

/** Someone new comes to the one shop at every tick. */
const streamOf = (ticks) =>
  Array.from({ length: ticks }, (_, tick) => [
    { name: 'visits', args: [tick, 'shop'], interval: [tick, tick + 5 + (tick % 7)] },
    ...(tick % 9 === 0 ? [{ name: 'sale', args: ['shop'], interval: [tick, tick + 4] }] : []),
    ...(tick % 13 === 0 ? [{ name: 'ring', args: [], interval: [tick, tick] }] : []),
  ]).flat()

test.each([
  'state_phenomenon x(P) := visits(P, S) intersection sale(S).',
  'state_phenomenon x(P) := visits(P, S) complement sale(S).',
  'state_phenomenon x := filter(visits(_, _), greater(3)).',
  'state_phenomenon x(P) := start(visits(P, _)) ~> ring.',
  'dynamic_phenomenon x(P) := visits(P, S) before sale(S).',
  'dynamic_phenomenon x(P) := visits(P, _) contains ring.',
])('those who have come and gone add no work to %s', (definition) => {
  const program = soundProgram(`${INPUTS} ${definition}`)
  const [once, tenfold] = [200, 2000].map((ticks) => recogniseStream(program, streamOf(ticks)).budget.work)
  expect(tenfold / once).toBeGreaterThan(9)
  expect(tenfold / once).toBeLessThan(11)
})
