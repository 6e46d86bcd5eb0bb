import { exp, log, power } from '../../../geometry/portable-math'
import { signatureOf } from '../syntax'
import { RecognitionFault } from './fault'
import { Cell, follow, type Value, written } from './values'

/** Halves go away from zero, as in Prolog. */
const round = (x: number): number => Math.sign(x) * Math.round(Math.abs(x))

/** By signature. Each gives the same bits in every browser. */
export const FUNCTIONS = new Map<string, (x: number, y: number) => number>([
  ['+/2', (x, y) => x + y],
  ['-/2', (x, y) => x - y],
  ['*/2', (x, y) => x * y],
  ['//2', (x, y) => x / y],
  ['///2', (x, y) => Math.trunc(x / y)],
  ['mod/2', (x, y) => x - y * Math.floor(x / y)],
  ['rem/2', (x, y) => x % y],
  ['**/2', power],
  ['^/2', power],
  ['-/1', (x) => -x],
  ['abs/1', Math.abs],
  ['sign/1', Math.sign],
  ['sqrt/1', Math.sqrt],
  ['exp/1', exp],
  ['log/1', (x) => (x > 0 ? log(x) : Number.NaN)],
  ['min/2', Math.min],
  ['max/2', Math.max],
  ['floor/1', Math.floor],
  ['ceiling/1', Math.ceil],
  ['truncate/1', Math.trunc],
  ['round/1', round],
  ['integer/1', round],
  ['float/1', (x) => x],
  ['pi/0', () => Math.PI],
])

export const COMPARISONS = new Map<string, (x: number, y: number) => boolean>([
  ['<', (x, y) => x < y],
  ['>', (x, y) => x > y],
  ['=<', (x, y) => x <= y],
  ['>=', (x, y) => x >= y],
  ['=:=', (x, y) => x === y],
  ['=\\=', (x, y) => x !== y],
])

/** `spend` is called for each operation, since a sum can be made to share its parts many times over. */
export function evaluate(given: Value, spend: () => void): number {
  const value = follow(given)
  if (typeof value === 'number') return value
  if (value instanceof Cell)
    throw new RecognitionFault('calculates with a variable that has no value yet. Give it one.')
  const sum = typeof value === 'string' ? { name: value, args: [] } : value
  const work = FUNCTIONS.get(signatureOf(sum))
  if (!work) {
    throw new RecognitionFault(
      `calculates with ${written(sum.name)}, which is not a number. Compare names with = or \\=.`,
    )
  }
  spend()
  const [x, y] = sum.args.map((arg) => evaluate(arg, spend))
  const result = work(x, y)
  if (Number.isFinite(result)) return result + 0
  const numbers = sum.args.length === 1 ? `${sum.name}(${x})` : `${x} ${sum.name} ${y}`
  throw new RecognitionFault(`calculates ${numbers}, which has no answer. Rule that case out first.`)
}
