// JavaScript leaves the last digits of exp, log and sin to each engine. These use only + - * / and sqrt, which are
// exact everywhere, so that a run is the same in every browser.

/** exp(x) to 0.02% for x in [-6, 6], and falling smoothly to nothing below. Quick enough for the movement models. */
export function quickExp(x: number): number {
  if (x < -40) return 0
  const y = x / 128
  let power = 1 + y * (1 + y * (0.5 + y * (1 / 6)))
  power *= power
  power *= power
  power *= power
  power *= power
  power *= power
  power *= power
  return power * power
}

/** The natural logarithm of a positive, finite number. */
export function log(x: number): number {
  let mantissa = x
  let doublings = 0
  for (; mantissa > Math.SQRT2; doublings++) mantissa /= 2
  for (; mantissa < Math.SQRT1_2; doublings--) mantissa *= 2
  const z = (mantissa - 1) / (mantissa + 1)
  let series = 0
  for (let k = 21; k >= 1; k -= 2) series = series * z * z + 1 / k
  return doublings * Math.LN2 + 2 * z * series
}

/** The sine of an angle in degrees; exact at right angles. */
export function sinDegrees(degrees: number): number {
  let angle = degrees % 360
  if (angle < 0) angle += 360
  const sign = angle > 180 ? -1 : 1
  if (angle > 180) angle -= 180
  if (angle > 90) angle = 180 - angle
  if (angle === 90) return sign
  const x = (angle * Math.PI) / 180
  let series = 1
  for (let k = 22; k >= 2; k -= 2) series = 1 - (series * x * x) / (k * (k + 1))
  return sign * x * series
}

export function cosDegrees(degrees: number): number {
  return sinDegrees(degrees + 90)
}

/** exp(x) to about 14 digits. */
export function exp(x: number): number {
  if (!(Math.abs(x) < 750)) return x < 0 ? 0 : x * Infinity
  const doublings = Math.round(x / Math.LN2)
  const rest = x - doublings * Math.LN2
  let series = 1
  for (let k = 16; k >= 1; k--) series = 1 + (series * rest) / k
  return 2 * series * power(2, doublings - 1)
}

/** A whole exponent needs only multiplication, so that 3 to the power of 2 is exactly 9. */
export function power(base: number, exponent: number): number {
  if (!Number.isInteger(exponent)) {
    if (base > 0 && base < Infinity) return exp(exponent * log(base))
    return base >= 0 ? (exponent > 0 ? base : 1 / base) : Number.NaN
  }
  let result = 1
  for (let left = Math.abs(exponent), square = base; left > 0; left = Math.floor(left / 2), square *= square) {
    if (left % 2 === 1) result *= square
  }
  return exponent < 0 ? 1 / result : result
}

/** The angle from the x axis to the point (x, y), in radians from -π to π; exact along the axes. */
export function atan2(y: number, x: number): number {
  const [across, up] = [Math.abs(x), Math.abs(y)]
  let slope = up === across ? Math.sign(up) : Math.min(across, up) / Math.max(across, up)
  // Halving the angle twice makes the series short.
  for (let k = 0; k < 2; k++) slope /= 1 + Math.sqrt(1 + slope * slope)
  let series = 0
  for (let k = 25; k >= 1; k -= 2) series = 1 / k - series * slope * slope
  const acute = up > across ? Math.PI / 2 - 4 * slope * series : 4 * slope * series
  const angle = x < 0 ? Math.PI - acute : acute
  return y < 0 ? -angle : angle
}
