// The functions of java.lang.Math that JavaScript lacks or leaves to each browser, from parts that are the same in all.
import { atan2, exp, log, power } from '../../../geometry/portable-math'

const bits = new DataView(new ArrayBuffer(8))

export function logOf(x: number): number {
  return x > 0 && x < Infinity ? log(x) : x === 0 ? -Infinity : x > 0 ? x : Number.NaN
}

/** A result that is nearly whole is made whole if that is exact, so that log10(1000) is 3. */
function exactly(result: number, isExact: (whole: number) => boolean): number {
  return Number.isFinite(result) && isExact(Math.round(result)) ? Math.round(result) : result
}

export function log10(x: number): number {
  return exactly(logOf(x) / Math.LN10, (whole) => Number(`1e${whole}`) === x)
}

export function log1p(x: number): number {
  const sum = 1 + x
  return sum === 1 || x === Infinity ? x : logOf(sum) * (x / (sum - 1))
}

export function expm1(x: number): number {
  if (!(Math.abs(x) < 0.5)) return exp(x) - 1
  let series = 1
  for (let k = 18; k >= 2; k--) series = 1 + (series * x) / k
  return x * series
}

export function cbrt(x: number): number {
  if (x === 0 || !Number.isFinite(x)) return x
  const guess = Math.sign(x) * exp(log(Math.abs(x)) / 3)
  return exactly(guess - (guess - x / (guess * guess)) / 3, (whole) => whole * whole * whole === x)
}

export function pow(base: number, exponent: number): number {
  if (exponent === 0.5) return Math.sqrt(base)
  return Number.isNaN(exponent) ? exponent : power(base, exponent)
}

/** A quarter turn in two parts, of which the first can be multiplied without rounding. */
const QUARTER = [1.5707963267341256, 6.077100506506192e-11]

/** The sine of an angle that is so many quarter turns more than `x`. */
function turned(x: number, quarters: number): number {
  const turns = Math.round(x / (Math.PI / 2))
  const rest = (x - turns * QUARTER[0] - turns * QUARTER[1]) % 2
  const quadrant = (((turns + quarters) % 4) + 4) % 4
  const odd = quadrant % 2
  let series = 1
  for (let k = 20; k >= 2; k -= 2) series = 1 - (series * rest * rest) / (k * (odd ? k - 1 : k + 1))
  return (quadrant < 2 ? 1 : -1) * (odd ? series : rest * series)
}

export const sin = (x: number): number => turned(x, 0)
export const cos = (x: number): number => turned(x, 1)
export const asin = (x: number): number => atan2(x, Math.sqrt((1 - x) * (1 + x)))
export const acos = (x: number): number => atan2(Math.sqrt((1 - x) * (1 + x)), x)
export const sinh = (x: number): number => (expm1(x) - expm1(-x)) / 2
export const cosh = (x: number): number => (exp(x) + exp(-x)) / 2
export const tanh = (x: number): number => (Math.abs(x) > 20 ? Math.sign(x) : sinh(x) / cosh(x))

/** A half goes to the even neighbour. */
export function roundHalfEven(x: number): number {
  const nearest = Math.round(x)
  return nearest - x === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest
}

/** By its decimal digits, so that 1.005 to two places is 1.01. */
export function roundToPlaces(x: number, places: number): number {
  if (!Number.isFinite(x)) return x
  const shift = (value: number, by: number): number => {
    const [digits, exponent] = value.toExponential().split('e')
    return Number(`${digits}e${Number(exponent) + by}`)
  }
  const shifted = Math.round(shift(x, Math.trunc(places)))
  return Number.isFinite(shifted) ? shift(shifted, -Math.trunc(places)) : x
}

export function getExponent(x: number): number {
  bits.setFloat64(0, x)
  return ((bits.getUint16(0) >> 4) & 0x7ff) - 1023
}

export function nextUp(x: number): number {
  if (!(x < Infinity)) return x
  bits.setFloat64(0, x + 0)
  bits.setBigInt64(0, bits.getBigInt64(0) + (x >= 0 ? 1n : -1n))
  return bits.getFloat64(0)
}

export function ulp(x: number): number {
  const size = Math.abs(x)
  if (!Number.isFinite(size)) return size
  return size === Number.MAX_VALUE ? power(2, 971) : nextUp(size) - size
}
