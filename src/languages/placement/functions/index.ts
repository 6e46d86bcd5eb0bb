import { atan2 } from '../../../geometry/portable-math'
import { clamp, length, roundTo } from '../../../geometry/vector'
import { cos, sin } from '../space/orientation'
import { checked, List, toItems, toNumber, type Value } from '../values'

import { type BuiltIn, type Context, define, whole } from './built-in'
import { DISTRIBUTIONS } from './distributions'
import { REGIONS } from './regions'

function formula(takes: string, work: (...numbers: number[]) => number): BuiltIn {
  return define(takes, 'number', undefined, (values) => checked(work(...values.map((value) => toNumber(value ?? 0)))))
}

function range(values: readonly Value[], { trials }: Context): List {
  const [start, end, step = 1] = (
    values[1] === undefined ? [0, values[0]] : values.filter((value) => value !== undefined)
  ).map(whole)
  const count = Math.max(0, Math.ceil(checked((end - start) / step)))
  List.checkSize(count)
  trials.spend(count >> 2)
  return new List(Array.from({ length: count }, (_, k) => start + k * step))
}

function overAll(work: (a: number, b: number) => number, empty?: number): BuiltIn {
  return define('numbers…', 'number', undefined, (values, { trials }) => {
    const numbers = (values.length === 1 ? toItems(values[0]) : values).map(toNumber)
    trials.spend(numbers.length >> 2)
    return checked(numbers.length > 0 ? numbers.reduce((a, b) => work(a, b)) : (empty ?? Number.NaN))
  })
}

/** A half goes to the even neighbour, as in Python. */
function round(number: number, digits = 0): number {
  if (digits !== 0) return roundTo(number, clamp(digits, 0, 20))
  return Math.abs(number % 1) === 0.5 ? 2 * Math.round(number / 2) : Math.round(number)
}

export const FUNCTIONS: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries({
    ...DISTRIBUTIONS,
    ...REGIONS,
    range: define('start stop? step?', 'list', 'Whole numbers to count through: range(3) is 0, 1 and 2.', range),
    len: define('list', 'number', undefined, ([list]) => toItems(list).length),
    str: define('number', 'text', undefined, ([value]) =>
      typeof value === 'string' ? value : String(toNumber(value)),
    ),
    min: overAll(Math.min),
    max: overAll(Math.max),
    sum: overAll((a, b) => a + b, 0),
    abs: formula('number', Math.abs),
    int: formula('number', Math.trunc),
    float: formula('number', Number),
    round: formula('number digits?', round),
    sqrt: formula('number', Math.sqrt),
    hypot: formula('x y', length),
    sin: formula('angle', sin),
    cos: formula('angle', cos),
    tan: formula('angle', (angle) => sin(angle) / cos(angle)),
    atan2: formula('y x', atan2),
  }),
)
