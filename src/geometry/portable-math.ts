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
