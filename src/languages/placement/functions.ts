// The built-in functions: distributions, regions, and a little mathematics.
import { edgesOf } from '../../geometry/polygon'
import { atan2, exp, log } from '../../geometry/portable-math'
import { box } from '../../geometry/rectangle'
import { crosses } from '../../geometry/segment'
import { clamp, length, roundTo } from '../../geometry/vector'
import { Fault } from './fault'
import type { Places } from './sampling/places'
import type { Trials } from './sampling/trials'
import { Body } from './space/body'
import { Field } from './space/field'
import { cos, Orientation, sin } from './space/orientation'
import { Disc, Polygons } from './space/patch'
import { type Draw, Polyline, type Region, Volume } from './space/region'
import { Vector } from './space/vector'
import {
  checked,
  isTrue,
  type Kind,
  List,
  refuse,
  Shape,
  toField,
  toItems,
  toNumber,
  toOrientation,
  toRegion,
  toText,
  toVector,
  type Value,
} from './values'

interface Context {
  readonly draw: Draw
  readonly trials: Trials
  readonly places: Places
}

export interface BuiltIn {
  /** The names of what it takes. One with a ? may be left out, and one with … stands for any number. */
  readonly takes: readonly string[]
  /** None if it depends on what it is given. */
  readonly gives: Kind | undefined
  /** None for those that need no explaining. */
  readonly meaning?: string
  /** What is left out is undefined. */
  call(values: readonly Value[], context: Context): Value
}

function define(takes: string, gives: Kind | undefined, meaning: string | undefined, call: BuiltIn['call']): BuiltIn {
  return { takes: takes.split(' ').filter(Boolean), gives, meaning, call }
}

function formula(takes: string, work: (...numbers: number[]) => number): BuiltIn {
  return define(takes, 'number', undefined, (values) => checked(work(...values.map((value) => toNumber(value ?? 0)))))
}

function ordered(low: Value, high: Value): [number, number] {
  const ends: [number, number] = [toNumber(low), toNumber(high)]
  if (ends[0] > ends[1])
    throw new Fault(`The lower end comes first, but ${roundTo(ends[0], 6)} is more than ${roundTo(ends[1], 6)}.`)
  return ends
}

function positive(value: Value, what: string): number {
  if (!(toNumber(value) > 0)) throw new Fault(`The ${what} must be more than 0.`)
  return toNumber(value)
}

function whole(value: Value): number {
  if (!Number.isInteger(toNumber(value)))
    throw new Fault(`This needs a whole number, not ${value}. Write round(…) round it.`)
  return toNumber(value)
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

function weighted([pairs]: readonly Value[], { draw }: Context): Value {
  const options = toItems(pairs).map(toItems)
  const weights = options.map(([, weight]) => toNumber(weight ?? null))
  const total = weights.reduce((sum, weight) => sum + weight, 0)
  if (!(total > 0) || weights.some((weight) => weight < 0))
    throw new Fault('No weight may be below 0, and one must be above it.')
  let left = draw() * total
  const chosen = weights.findIndex((weight) => {
    left -= weight
    return left < 0
  })
  return (options.at(chosen) as Value[])[0]
}

function oriented(region: Region, field: Value | undefined): Region {
  if (field !== undefined && field !== true) region.orientation = isTrue(field) ? toField(field) : undefined
  return region
}

/** More corners than this are not tried against each other. */
const MOST_CHECKED = 1000

function polygon([points, z, field]: readonly Value[], { trials }: Context): Region {
  const corners = toItems(points).map(toVector)
  const outline = corners.map((corner) => corner.onPlan)
  const sides = outline.length <= MOST_CHECKED ? edgesOf(outline) : []
  trials.spend(20 * outline.length + (sides.length * sides.length) / 20)
  const cross = ([a, b]: (typeof sides)[0], [c, d]: (typeof sides)[0]): boolean =>
    crosses(...a, ...b, ...c, ...d) && crosses(...c, ...d, ...a, ...b)
  if (sides.some((side) => sides.some((other) => cross(side, other)))) {
    throw new Fault('The sides of this polygon cross. List its corners in the order in which you would walk round it.')
  }
  const region = new Polygons([outline], toNumber(z ?? corners[0]?.z ?? 0))
  if (!(region.area > 0)) throw new Fault('A polygon needs three corners or more, which are not all in one line.')
  return oriented(region, field)
}

function rectangle([position, heading, width, size, field]: readonly Value[], { trials }: Context): Region {
  const [x, y] = [positive(width, 'width') / 2, positive(size, 'length') / 2]
  const [centre, turn] = [toVector(position), Orientation.of(toOrientation(heading).yaw)]
  const corners = box(-x, -y, x, y).map((corner) => centre.plus(turn.apply(new Vector(...corner))).onPlan)
  trials.spend(50)
  return oriented(new Polygons([corners], centre.z), field)
}

function polyline([points, field]: readonly Value[], { trials }: Context): Region {
  const corners = toItems(points).map(toVector)
  trials.spend(5 * corners.length)
  if (!corners.some((corner) => corner.minus(corners[0]).size > 0))
    throw new Fault('A line needs two different points or more.')
  return oriented(new Polyline(corners), field)
}

function boxRegion([dimensions, position, rotation, field]: readonly Value[]): Region {
  const size = dimensions === undefined ? new Vector(1, 1, 1) : toVector(dimensions)
  for (const side of size.coordinates) positive(side, 'width, length and height of a box each')
  return oriented(
    new Volume(new Body(toVector(position ?? Vector.ZERO), toOrientation(rotation ?? 0), size, false)),
    field,
  )
}

function vectorField([, value, leastSteps, longestStep]: readonly Value[]): Field {
  if (typeof value !== 'function') refuse('a formula, such as lambda pos: 90 deg', value)
  const at = (position: Vector): Orientation => toOrientation(value({ values: [position], named: new Map(), key: '' }))
  return new Field(
    at,
    whole(positive(leastSteps ?? 4, 'number of steps')),
    positive(longestStep ?? 5, 'size of a step'),
  )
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
function round(number: number, digits: number): number {
  if (digits !== 0) return roundTo(number, clamp(digits, 0, 20))
  return Math.abs(number % 1) === 0.5 ? 2 * Math.round(number / 2) : Math.round(number)
}

const DISCRETE = define(
  'weights',
  undefined,
  'One of some values, by their weights: Discrete({"adult": 3, "child": 1}).',
  weighted,
)

export const FUNCTIONS: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries({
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
    Normal: define(
      'mean stdDev',
      'number',
      'A number drawn from a normal distribution.',
      ([mean, spread], { draw }) => {
        if (toNumber(spread) < 0) throw new Fault('A standard deviation cannot be below 0.')
        return checked(toNumber(mean) + toNumber(spread) * Math.sqrt(-2 * log(1 - draw())) * cos(2 * Math.PI * draw()))
      },
    ),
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
    location: define('name', 'region', 'The region of a location, named area or exit.', ([name], { places }) =>
      places.location(toText(name)),
    ),
    exit: define('name', 'object', 'An exit, as an object that faces into the building.', ([name], { places }) =>
      places.exit(toText(name)),
    ),
    RectangularRegion: define(
      'position heading width length orientation?',
      'region',
      'A rectangle about a position.',
      rectangle,
    ),
    CircularRegion: define(
      'center radius orientation?',
      'region',
      'A circle about a position.',
      ([centre, radius, field]) => oriented(new Disc(toVector(centre), positive(radius, 'radius')), field),
    ),
    PolygonalRegion: define(
      'points z? orientation?',
      'region',
      'The inside of a list of corners. It may be concave.',
      polygon,
    ),
    PolylineRegion: define(
      'points orientation?',
      'oriented region',
      'A line through some points. Things on it face along it.',
      polyline,
    ),
    BoxRegion: define('dimensions? position? rotation? orientation?', 'region', 'A box in space.', boxRegion),
    Workspace: define(
      'region',
      undefined,
      'Assigned to workspace, the region that every object must be in.',
      ([region]) => toRegion(region),
    ),
    VectorField: define(
      'name value minSteps? defaultStepSize?',
      'field',
      'A direction at each position: VectorField("flow", lambda pos: 90 deg).',
      vectorField,
    ),
    Vector: define(
      'x y z?',
      'vector',
      undefined,
      ([x, y, z]) => new Vector(toNumber(x), toNumber(y), toNumber(z ?? 0)),
    ),
    BoxShape: define('', 'shape', 'The shape of a box.', () => new Shape(false)),
    CylinderShape: define('', 'shape', 'The shape of something round, such as a pillar.', () => new Shape(true)),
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

export function signatureOf(name: string, { takes }: BuiltIn): string {
  return `${name}(${takes.map((taken) => taken.replace('?', '')).join(', ')})`
}

/** Puts what a function is given in the order in which it takes it, or says what is wrong. */
export function inOrder<T>(
  name: string,
  takes: readonly string[],
  values: readonly T[],
  named: ReadonlyMap<string, T>,
): T[] {
  const complain = (fault: string): never => {
    throw new Fault(`${name} ${fault}. Write ${signatureOf(name, { takes } as BuiltIn)}.`)
  }
  const isOpen = takes[0]?.endsWith('…')
  if (!isOpen && values.length > takes.length) complain('is given too much')
  const all = [...values]
  for (const [key, value] of named) {
    const index = takes.findIndex((taken) => taken.replace('?', '') === key)
    if (index < 0 || index in all) complain(index < 0 ? `takes nothing called ${key}` : `is given its ${key} twice`)
    all[index] = value
  }
  takes.forEach((taken, index) => {
    if (!(index in all) && !taken.endsWith('?')) complain(`needs its ${taken.replace('…', '')}`)
  })
  return Array.from({ length: Math.max(all.length, takes.length) }, (_, index) => all[index])
}
