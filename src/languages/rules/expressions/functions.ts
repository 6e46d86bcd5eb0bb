// The constants and functions of expressions.
import { atan2, exp, power } from '../../../geometry/portable-math'
import * as maths from './mathematics'

export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ['E', Math.E],
  ['Euler', 0.577215664901533],
  ['LN2', Math.LN2],
  ['LN10', Math.LN10],
  ['LOG2E', Math.LOG2E],
  ['LOG10E', Math.LOG10E],
  ['PHI', 1.618033988749895],
  ['PI', Math.PI],
  ['Integer.MAX_VALUE', 0x7fffffff],
  ['Integer.MIN_VALUE', -0x80000000],
  ['Double.MAX_VALUE', Number.MAX_VALUE],
  ['Double.MIN_VALUE', Number.MIN_VALUE],
  ['Double.POSITIVE_INFINITY', Infinity],
  ['Double.NEGATIVE_INFINITY', -Infinity],
])

export interface NumberFunction {
  readonly help: string
  /** It takes as many numbers as this has parameters. */
  readonly apply: (...numbers: number[]) => number
  /** Whether the result is an Integer: always, or if all that it is given are. */
  readonly whole?: 'always' | 'if all are'
}

const TABLE: Record<string, readonly [string, NumberFunction['apply'], NumberFunction['whole']?]> = {
  abs: ['The number without its sign.', (x) => Math.abs(x), 'if all are'],
  acos: ['The arc cosine, in radians.', maths.acos],
  asin: ['The arc sine, in radians.', maths.asin],
  atan: ['The arc tangent, in radians.', (x) => atan2(x, 1)],
  atan2: ['The angle of the point (x, y), given as atan2(y, x), in radians.', atan2],
  cbrt: ['The cube root.', maths.cbrt],
  ceil: ['Rounded up.', (x) => Math.ceil(x)],
  copySign: ['The first number with the sign of the second.', (x, y) => (y < 0 ? -1 : 1) * Math.abs(x)],
  cos: ['The cosine of an angle in radians.', maths.cos],
  cosh: ['The hyperbolic cosine.', maths.cosh],
  exp: ['E to the power of the number.', exp],
  expm1: ['exp(x) - 1.', maths.expm1],
  floor: ['Rounded down.', (x) => Math.floor(x)],
  floorDiv: ['The quotient, rounded down.', (x, y) => Math.floor(x / y), 'always'],
  floorMod: ['The remainder, with the sign of the divisor.', (x, y) => ((x % y) + y) % y, 'if all are'],
  getExponent: ['The binary exponent.', maths.getExponent, 'always'],
  hypot: ['The length of the vector (x, y).', (x, y) => Math.sqrt(x * x + y * y)],
  IEEEremainder: ['What is left over from the nearest multiple.', (x, y) => x - y * maths.roundHalfEven(x / y)],
  log: ['The natural logarithm.', maths.logOf],
  log10: ['The logarithm to the base 10.', maths.log10],
  log1p: ['log(1 + x).', maths.log1p],
  max: ['The greater of two numbers, or the greatest of a list.', (x, y) => Math.max(x, y), 'if all are'],
  min: ['The lesser of two numbers, or the least of a list.', (x, y) => Math.min(x, y), 'if all are'],
  nextAfter: [
    'The next number toward the second.',
    (x, y) => (y > x ? maths.nextUp(x) : y < x ? -maths.nextUp(-x) : y),
  ],
  nextDown: ['The next lower number that a computer can hold.', (x) => -maths.nextUp(-x)],
  nextUp: ['The next higher number that a computer can hold.', maths.nextUp],
  pow: ['The first number to the power of the second.', maths.pow],
  rint: ['The same as roundHE.', maths.roundHalfEven],
  round: [
    'The nearest whole number, or with a second number, rounded to so many decimals.',
    (x) => Math.round(x),
    'always',
  ],
  roundHE: ['The nearest whole number, where a half goes to the even one.', maths.roundHalfEven],
  scalb: ['The first number, doubled as often as the second says.', (x, y) => x * power(2, Math.trunc(y))],
  signum: ['-1, 0 or 1, by the sign.', (x) => Math.sign(x)],
  sin: ['The sine of an angle in radians.', maths.sin],
  sinh: ['The hyperbolic sine.', maths.sinh],
  sqrt: ['The square root.', (x) => Math.sqrt(x)],
  tan: ['The tangent of an angle in radians.', (x) => maths.sin(x) / maths.cos(x)],
  tanh: ['The hyperbolic tangent.', maths.tanh],
  toDegrees: ['An angle in radians as degrees.', (x) => (x * 180) / Math.PI],
  toRadians: ['An angle in degrees as radians.', (x) => (x / 180) * Math.PI],
  ulp: ['The gap to the next number that a computer can hold.', maths.ulp],
}

export const FUNCTIONS: ReadonlyMap<string, NumberFunction> = new Map(
  Object.entries(TABLE).map(([name, [help, apply, whole]]) => [name, { help, apply, whole }]),
)

export const RANDOM_HELP = 'A random number from 0 up to 1. The same seed gives the same numbers.'
