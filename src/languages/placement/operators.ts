// What each operator comes to, and what kind of value that is.
import { power } from '../../geometry/portable-math'
import { ORIENTED_POINT, readyMade } from './classes'
import { Fault } from './fault'
import { EDGES } from './phrases'
import type { Scene } from './sampling/scene'
import { Field } from './space/field'
import { Orientation, toRadians, wrapped } from './space/orientation'
import { Polygons } from './space/patch'
import { Region } from './space/region'
import { Vector } from './space/vector'
import { Thing } from './thing'
import {
  checked,
  isTrue,
  KINDS,
  type Kind,
  kindOf,
  List,
  refuse,
  toField,
  toItems,
  toNumber,
  toOrientation,
  toOrientationAt,
  toRegion,
  toThing,
  toVector,
  type Value,
} from './values'

interface Operator {
  /** None if the kinds of the operands do not tell. */
  readonly gives: Kind | ((kinds: readonly (Kind | undefined)[]) => Kind | undefined)
  apply(operands: readonly Value[], scene: Scene): Value
}

const LONGEST_TEXT = 10_000

const isOriented = (kind: Kind | undefined): boolean => kind === 'oriented point' || kind === 'object'
const isPlace = (value: Value): boolean => value instanceof Thing || kindOf(value) === 'vector'

/** Sums and products are of numbers, unless a position is among the operands. */
const ARITHMETIC: Operator['gives'] = (kinds) => {
  if (kinds.every((kind) => kind === 'number')) return 'number'
  if (kinds.includes('text')) return 'text'
  return kinds.some((kind) => kind === 'list' || kind === 'orientation' || !kind) ||
    kinds.every((kind) => kind === 'truth' || kind === 'number')
    ? undefined
    : 'vector'
}

function numeric(work: (a: number, b: number) => number): Operator {
  return { gives: 'number', apply: ([a, b]) => checked(work(toNumber(a), toNumber(b))) }
}

function finite(vector: Vector): Vector {
  checked(vector.x + vector.y + vector.z)
  return vector
}

function add(a: Value, b: Value, { trials }: Scene): Value {
  if (typeof a === 'string' || typeof b === 'string') {
    if (typeof a !== 'string' || typeof b !== 'string')
      throw new Fault('A text joins only another text. Write str(…) round the number.')
    if (a.length + b.length > LONGEST_TEXT)
      throw new Fault('This text would be longer than the limit of 10,000 characters.')
    return a + b
  }
  if (a instanceof List && b instanceof List && !a.isTuple && !b.isTuple) {
    trials.spend((a.items.length + b.items.length) >> 5)
    return new List([...a.items, ...b.items])
  }
  return isPlace(a) || isPlace(b) ? finite(toVector(a).plus(toVector(b))) : checked(toNumber(a) + toNumber(b))
}

function multiply(a: Value, b: Value): Value {
  if (a instanceof Orientation) return a.followedBy(toOrientation(b))
  if (isPlace(a)) return finite(toVector(a).times(toNumber(b)))
  return isPlace(b) ? multiply(b, a) : checked(toNumber(a) * toNumber(b))
}

function pointOf({ position, orientation }: Thing, offset: Vector): Thing {
  return readyMade(ORIENTED_POINT, {
    position: position.plus(orientation.apply(offset)),
    parentOrientation: orientation,
  })
}

function relativeTo([local, base]: readonly Value[], { trials }: Scene): Value {
  const kinds = [kindOf(local), kindOf(base)]
  if (kinds.includes('field')) {
    return new Field((position) => {
      trials.spend(5)
      return toOrientationAt(base, position).followedBy(toOrientationAt(local, position))
    })
  }
  if (kinds.every(isOriented))
    throw new Fault('Both of these have a position and a heading. Add .position or .heading to one.')
  if (kinds.includes('orientation')) return toOrientation(base).followedBy(toOrientation(local))
  if (kinds.includes('number')) return checked(headingOf(local) + headingOf(base))
  if (isOriented(kinds[1])) return pointOf(toThing(base), toVector(local))
  return isOriented(kinds[0]) ? pointOf(toThing(local), toVector(base)) : finite(toVector(local).plus(toVector(base)))
}

const RELATIVE: Operator = {
  gives: (kinds) => {
    if (kinds.includes(undefined) && !kinds.includes('field')) return undefined
    const strongest = (['field', 'orientation', 'number'] as const).find((kind) => kinds.includes(kind))
    return strongest ?? (kinds.some(isOriented) ? 'oriented point' : 'vector')
  },
  apply: relativeTo,
}

function headingOf(value: Value): number {
  return typeof value === 'number' ? value : toOrientation(value).yaw
}

function wayBetween([from, to]: readonly Value[]): Vector {
  return toVector(to).minus(toVector(from))
}

function edge(phrase: string): Operator {
  const toward = (less: string, more: string): number => Number(phrase.includes(more)) - Number(phrase.includes(less))
  const fractions = new Vector(toward('left', 'right'), toward('back', 'front'), toward('bottom', 'top'))
  return {
    gives: 'oriented point',
    apply: ([thing]) => pointOf(toThing(thing), toThing(thing).size.stretched(fractions).times(0.5)),
  }
}

function areEqual(a: Value, b: Value, scene: Scene): boolean {
  scene.trials.spend(1)
  if (kindOf(a) === 'vector' && kindOf(b) === 'vector') return wayBetween([a, b]).size === 0
  if (a instanceof List && b instanceof List) {
    return a.items.length === b.items.length && a.items.every((item, k) => areEqual(item, b.items[k], scene))
  }
  return typeof a === 'boolean' ? a === b || Number(a) === b : a === b || (typeof b === 'boolean' && a === Number(b))
}

function isIn([item, holder]: readonly Value[], scene: Scene): boolean {
  if (holder instanceof List) return holder.items.some((other) => areEqual(item, other, scene))
  const region = toRegion(holder)
  scene.trials.spend(10 + region.cost)
  return item instanceof Thing && item.class.kind === 'object'
    ? region.holds(item.body)
    : region.contains(toVector(item))
}

function test(apply: (operands: readonly Value[], scene: Scene) => boolean): Operator {
  return { gives: 'truth', apply }
}

/** `and` and `or` are not here: they may leave their second operand alone. */
export const OPERATORS: Readonly<Record<string, Operator>> = {
  '+': { gives: ARITHMETIC, apply: ([a, b], scene) => add(a, b, scene) },
  '-': { gives: ARITHMETIC, apply: ([a, b], scene) => add(a, multiply(b, -1), scene) },
  '*': { gives: ARITHMETIC, apply: ([a, b]) => multiply(a, b) },
  '/': {
    gives: ARITHMETIC,
    apply: ([a, b]) => (isPlace(a) ? multiply(a, 1 / toNumber(b)) : checked(toNumber(a) / toNumber(b))),
  },
  '//': numeric((a, b) => Math.floor(a / b)),
  '%': numeric((a, b) => a - b * Math.floor(a / b)),
  '**': numeric(power),
  '@': { gives: 'vector', apply: ([x, y]) => new Vector(toNumber(x), toNumber(y)) },
  'sign -': { gives: ARITHMETIC, apply: ([a]) => multiply(a, -1) },
  'sign +': { gives: ARITHMETIC, apply: ([a]) => multiply(a, 1) },
  deg: { gives: 'number', apply: ([a]) => toRadians(toNumber(a)) },
  '[]': {
    gives: () => undefined,
    apply([list, index]): Value {
      if (list instanceof Field) return list.at(toVector(index))
      const items = toItems(list)
      const item = Number.isInteger(index) ? items.at(toNumber(index)) : refuse('a whole number', index)
      if (item === undefined)
        throw new Fault(`There is no item ${index}: this list has ${items.length}, and the first is number 0.`)
      return item
    },
  },
  not: test(([a]) => !isTrue(a)),
  '<': test(([a, b]) => toNumber(a) < toNumber(b)),
  '>': test(([a, b]) => toNumber(a) > toNumber(b)),
  '<=': test(([a, b]) => toNumber(a) <= toNumber(b)),
  '>=': test(([a, b]) => toNumber(a) >= toNumber(b)),
  '==': test(([a, b], scene) => areEqual(a, b, scene)),
  '!=': test(([a, b], scene) => !areEqual(a, b, scene)),
  is: test(([a, b]) => a === b),
  'is not': test(([a, b]) => a !== b),
  in: test(isIn),
  'not in': test((operands, scene) => !isIn(operands, scene)),
  'can see': test(([viewer, target], scene) =>
    scene.viewOf(toThing(viewer)).sees(target instanceof Thing ? target : toVector(target)),
  ),
  'relative to': RELATIVE,
  'offset by': RELATIVE,
  'offset along': {
    gives: 'vector',
    apply: ([start, direction, offset]) =>
      toVector(start).plus(toOrientationAt(direction, toVector(start)).apply(toVector(offset))),
  },
  at: { gives: 'orientation', apply: ([field, position]) => toField(field).at(toVector(position)) },
  distance: {
    gives: 'number',
    apply([from, to], { trials }): number {
      for (const end of [from, to])
        if (end instanceof Region) trials.spend(end instanceof Polygons ? end.sides >> 2 : end.cost)
      if (from instanceof Region && to instanceof Region)
        throw new Fault(`One of these must be ${KINDS.vector}, but both are regions.`)
      if (from instanceof Region) return from.distanceTo(toVector(to))
      return to instanceof Region ? to.distanceTo(toVector(from)) : wayBetween([from, to]).size
    },
  },
  angle: { gives: 'number', apply: (ends) => wayBetween(ends).azimuth },
  altitude: { gives: 'number', apply: (ends) => wayBetween(ends).altitude },
  'relative heading': { gives: 'number', apply: ([from, of]) => wrapped(headingOf(of) - headingOf(from)) },
  'apparent heading': { gives: 'number', apply: (ends) => wrapped(headingOf(ends[1]) - wayBetween(ends).azimuth) },
  ...Object.fromEntries(EDGES.map((phrase) => [phrase, edge(phrase)])),
}
