// Estimates with their 95% intervals, by Student's t.
import { deviation, mean, sum } from 'd3-array'
import { cosDegrees, sinDegrees } from '../geometry/portable-math'

export interface Estimate {
  /** How many values it rests on. */
  readonly count: number
  readonly value: number
  /** The ends of its interval. NaN if there are too few values to give one. */
  readonly low: number
  readonly high: number
}

/** The chance that |t| is below √freedom · tan(angle). For whole degrees of freedom it is a finite series. */
function chanceWithin(degrees: number, freedom: number): number {
  const [sin, cos] = [sinDegrees(degrees), cosDegrees(degrees)]
  const isOdd = freedom % 2 === 1
  let series = 0
  for (let power = isOdd ? 1 : 0, term = isOdd ? cos : 1; power <= freedom - 2; power += 2) {
    series += term
    term *= (cos * cos * (power + 1)) / (power + 2)
  }
  return isOdd ? degrees / 90 + (2 / Math.PI) * sin * series : sin * series
}

/** The t within which, to either side of zero, this share of Student's distribution lies. */
export function criticalT(freedom: number, share = 0.95): number {
  if (freedom < 1) return Number.NaN
  let [low, high] = [0, 90]
  while (high - low > 1e-11) {
    const middle = (low + high) / 2
    if (chanceWithin(middle, freedom) < share) low = middle
    else high = middle
  }
  return (Math.sqrt(freedom) * sinDegrees(low)) / cosDegrees(low)
}

function around(value: number, standardError: number, count: number, freedom: number): Estimate {
  const half = criticalT(freedom) * standardError
  return { count, value, low: value - half, high: value + half }
}

export function estimateMean(values: readonly number[]): Estimate {
  const count = values.length
  return around(mean(values) ?? Number.NaN, (deviation(values) ?? Number.NaN) / Math.sqrt(count), count, count - 1)
}

/** The slope of the straight line that fits best, by least squares. */
export function estimateSlope(points: readonly (readonly [x: number, y: number])[]): Estimate {
  const count = points.length
  const [meanX, meanY] = [0, 1].map((k) => sum(points, (point) => point[k]) / count)
  const centred = points.map(([x, y]) => [x - meanX, y - meanY])
  const spread = sum(centred, ([x]) => x * x)
  const slope = sum(centred, ([x, y]) => x * y) / spread
  const unexplained = sum(centred, ([x, y]) => (y - slope * x) * (y - slope * x))
  return around(slope, Math.sqrt(unexplained / (count - 2) / spread), count, count - 2)
}
