import { exp, log } from '../../../geometry/portable-math'
import { clamp, roundTo } from '../../../geometry/vector'
import { Fault } from '../fault'
import { cos } from '../space/orientation'
import { checked, toItems, toNumber, type Value, Weighted } from '../values'

import { type BuiltIn, type Context, define, positive, whole } from './built-in'

function ordered(low: Value, high: Value): [number, number] {
  const ends: [number, number] = [toNumber(low), toNumber(high)]
  if (ends[0] > ends[1])
    throw new Fault(`The lower end comes first, but ${roundTo(ends[0], 6)} is more than ${roundTo(ends[1], 6)}.`)
  return ends
}

function truncatedNormal([mean, spread, low, high]: readonly Value[], { draw }: Context): number {
  const deviation = positive(spread, 'standard deviation')
  const [from, to] = ordered(low, high).map((end) => (end - toNumber(mean)) / deviation)
  // Even draws, each kept by how likely it is beside the likeliest, do as well far out in a tail as in the middle.
  const peak = clamp(0, from, to)
  const reach = 40 / (Math.abs(peak) + 4)
  const [start, end] = [Math.max(from, peak - reach), Math.min(to, peak + reach)]
  for (;;) {
    const z = start + (end - start) * draw()
    if (draw() < exp(((peak - z) * (peak + z)) / 2)) return toNumber(mean) + deviation * z
  }
}

/** A plain list has equal weights. */
function weighted([list]: readonly Value[], { draw, trials }: Context): Value {
  const items = toItems(list)
  const weights = list instanceof Weighted ? list.weights : items.map(() => 1)
  const total = weights.reduce((sum, weight) => sum + weight, 0)
  if (!(total > 0) || weights.some((weight) => weight < 0)) {
    throw new Fault('There must be something to choose, with a weight above 0, and no weight may be below 0.')
  }
  trials.spend(items.length >> 3)
  let left = draw() * total
  let k = 0
  for (; k < items.length - 1 && left >= weights[k]; k++) left -= weights[k]
  return items[k]
}

const DISCRETE = define(
  'weights',
  undefined,
  'One of some values, by their weights: Discrete({"adult": 3, "child": 1}).',
  weighted,
)

export const DISTRIBUTIONS: Readonly<Record<string, BuiltIn>> = {
  Range: define('low high', 'number', 'A number drawn evenly between two others.', ([low, high], { draw }) => {
    const [from, to] = ordered(low, high)
    return checked(from + (to - from) * draw())
  }),
  DiscreteRange: define(
    'low high',
    'number',
    'A whole number drawn evenly. Both ends can come up.',
    ([low, high], { draw }) => {
      const [from, to] = ordered(whole(low), whole(high))
      return from + Math.floor((to - from + 1) * draw())
    },
  ),
  Normal: define('mean stdDev', 'number', 'A number drawn from a normal distribution.', ([mean, spread], { draw }) => {
    if (toNumber(spread) < 0) throw new Fault('A standard deviation cannot be below 0.')
    return checked(toNumber(mean) + toNumber(spread) * Math.sqrt(-2 * log(1 - draw())) * cos(2 * Math.PI * draw()))
  }),
  TruncatedNormal: define(
    'mean stdDev low high',
    'number',
    'A number from a normal distribution, kept between two ends.',
    truncatedNormal,
  ),
  Uniform: define(
    'choices…',
    undefined,
    'One of these values, each as likely as another.',
    (values, { draw }) => values[Math.floor(values.length * draw())],
  ),
  Discrete: DISCRETE,
  Options: DISCRETE,
}
