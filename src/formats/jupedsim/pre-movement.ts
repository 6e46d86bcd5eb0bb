// How long people take to set off. Behaviors draws only evenly from a range, so a skewed law is cut into ranges.
import { log, quickExp } from '../../geometry/portable-math'
import { InputError } from '../../scenario/input-error'
import { listed } from '../../scenario/suggestion'
import type { Crowd } from './venue'

/** A share of a law, and the value of the standard normal law below which the same share lies. */
interface Rank {
  readonly share: number
  readonly z: number
}

interface Law {
  /** Where a file gives none: fits to evacuations of offices, and a minute for the even law. */
  readonly usual: readonly [a: number, b: number]
  accepts(a: number, b: number): boolean
  quantile(a: number, b: number, rank: Rank): number
}

const arePositive = (a: number, b: number): boolean => a > 0 && b > 0

const LAWS = {
  /** Shape and scale, by Wilson and Hilferty's approximation. */
  gamma: {
    usual: [1.291, 103.901],
    accepts: arePositive,
    quantile: (a, b, { z }) => {
      const root = Math.max(0, 1 - 1 / (9 * a) + z / (3 * Math.sqrt(a)))
      return a * b * root * root * root
    },
  },
  /** The mean and the standard deviation of the logarithm. */
  lognormal: { usual: [4.586, 0.967], accepts: (_, b) => b >= 0, quantile: (a, b, { z }) => quickExp(a + b * z) },
  /** Scale and shape. */
  weibull: {
    usual: [139.285, 1.195],
    accepts: arePositive,
    quantile: (a, b, { share }) => a * quickExp(log(-log(1 - share)) / b),
  },
  uniform: { usual: [0, 60], accepts: (a, b) => a >= 0 && b >= a, quantile: (a, b, { share }) => a + (b - a) * share },
} satisfies Record<string, Law>

export interface Delay {
  readonly law: keyof typeof LAWS
  readonly a: number
  readonly b: number
}

/** Some of a group, who wait between `low` and `high` seconds. */
export interface Band {
  readonly percent: number
  readonly low: number
  readonly high: number
}

const RANKS: readonly Rank[] = [
  { share: 0.01, z: -2.3263 },
  { share: 0.25, z: -0.6745 },
  { share: 0.5, z: 0 },
  { share: 0.75, z: 0.6745 },
  { share: 0.9, z: 1.2816 },
  { share: 0.99, z: 2.3263 },
]
const PERCENTS = [25, 25, 25, 15, 10]
/** Among fewer people than this, the rounded shares can add up to more than there are. */
const FEWEST_FOR_BANDS = 8
const WEEK = 604_800

export function delayOf(crowd: Crowd, label: string): Delay | undefined {
  if (!crowd.use_premovement) return undefined
  const named = (crowd.premovement_distribution ?? 'gamma').toLowerCase()
  const laws = Object.keys(LAWS) as Delay['law'][]
  const law = laws.find((known) => known === named)
  if (!law) throw new InputError(`${label}: premovement_distribution should be ${listed(laws, 'or')}.`)
  const { usual, accepts, quantile }: Law = LAWS[law]
  const [a, b] = [crowd.premovement_param_a ?? usual[0], crowd.premovement_param_b ?? usual[1]]
  if (!accepts(a, b) || !(quantile(a, b, RANKS[RANKS.length - 1]) <= WEEK)) {
    throw new InputError(
      `${label}: a ${law} law with a = ${a} and b = ${b} gives no sensible times. Correct premovement_param_a and premovement_param_b.`,
    )
  }
  return { law, a, b }
}

export function bandsOf({ law, a, b }: Delay, people: number): Band[] {
  if (law === 'uniform') return [{ percent: 100, low: a, high: b }]
  const limits = RANKS.map((rank) => LAWS[law].quantile(a, b, rank))
  if (people < FEWEST_FOR_BANDS) return [{ percent: 100, low: limits[1], high: limits[3] }]
  return PERCENTS.map((percent, k) => ({ percent, low: limits[k], high: limits[k + 1] }))
}
