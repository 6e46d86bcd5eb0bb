// What expressions come to, and how one kind of value stands in for another.
import { LIMITS } from '../../scenario/limits'
import { Fault } from './fault'
import { Field } from './space/field'
import { Orientation } from './space/orientation'
import { Region } from './space/region'
import { Vector } from './space/vector'
import { Thing, ThingClass } from './thing'

const MOST_ITEMS = 1_000_000

export class List {
  readonly items: readonly Value[]
  /** Written in round brackets. Two or three numbers in one count as a vector. */
  readonly isTuple: boolean
  /** How many values it holds at any depth, and how deep they go. */
  readonly weight: number = 1
  private readonly depth: number = 1

  constructor(items: readonly Value[], isTuple = false) {
    this.items = items
    this.isTuple = isTuple
    for (const item of items) {
      this.weight += item instanceof List ? item.weight : 1
      if (item instanceof List) this.depth = Math.max(this.depth, item.depth + 1)
    }
    List.checkSize(this.weight - 1)
    if (this.depth > LIMITS.nesting) throw new Fault(`Lists are nested more than ${LIMITS.nesting} deep here.`)
  }

  static checkSize(size: number): void {
    if (size > MOST_ITEMS) throw new Fault('This would be more than a million items, which is the limit. Use fewer.')
  }
}

/** Some values in braces, each with its weight. */
export class Weighted extends List {
  readonly weights: readonly number[]

  constructor(items: readonly Value[], weights: readonly number[]) {
    super(items)
    this.weights = weights
  }
}

export class Shape {
  readonly isRound: boolean

  constructor(isRound: boolean) {
    this.isRound = isRound
  }
}

/** What a function is given: in order, and by name. */
export interface Given {
  readonly values: readonly Value[]
  readonly named: ReadonlyMap<string, Value>
  /** What its random draws are keyed by. */
  readonly key: string
}

export type Callable = (given: Given) => Value

export type Value =
  | number
  | string
  | boolean
  | null
  | List
  | Vector
  | Orientation
  | Field
  | Region
  | Shape
  | Thing
  | ThingClass
  | Callable

/** Each kind of value, as messages call it. */
export const KINDS = {
  number: 'a number',
  text: 'a text',
  truth: 'True or False',
  none: 'None',
  list: 'a list',
  vector: 'a position',
  orientation: 'an orientation',
  field: 'a vector field',
  region: 'a region',
  'oriented region': 'a region',
  shape: 'a shape',
  point: 'a point',
  'oriented point': 'an oriented point',
  object: 'an object',
  class: 'a class',
  function: 'a function',
} as const

export type Kind = keyof typeof KINDS

export const THINGS: readonly Kind[] = ['point', 'oriented point', 'object']
export const REGIONS: readonly Kind[] = ['region', 'oriented region']
/** What can stand for a position, for an orientation and for a number. */
export const POSITIONS: readonly Kind[] = ['vector', ...THINGS, ...REGIONS]
export const DIRECTIONS: readonly Kind[] = ['number', 'orientation', 'vector', 'oriented point', 'object']
export const NUMBERS: readonly Kind[] = ['number', 'truth']

function vectorIn({ items }: List): Vector | undefined {
  const isVector = (items.length === 2 || items.length === 3) && items.every((item) => typeof item === 'number')
  return isVector ? new Vector(items[0], items[1], items[2]) : undefined
}

export function kindOf(value: Value): Kind {
  if (typeof value === 'number') return 'number'
  if (value instanceof Thing) return value.class.kind
  if (value instanceof Region) return value.orientation ? 'oriented region' : 'region'
  if (value instanceof List) return vectorIn(value) ? 'vector' : 'list'
  if (value instanceof Vector) return 'vector'
  if (value instanceof Orientation) return 'orientation'
  if (value instanceof Field) return 'field'
  if (value instanceof Shape) return 'shape'
  if (value instanceof ThingClass) return 'class'
  if (value === null) return 'none'
  return typeof value === 'string' ? 'text' : typeof value === 'boolean' ? 'truth' : 'function'
}

export function mismatch(wanted: string, kind: Kind): string {
  return `This needs ${wanted}, but is given ${KINDS[kind]}.`
}

export function refuse(wanted: string, value: Value): never {
  throw new Fault(mismatch(wanted, kindOf(value)))
}

export const A_POSITION = 'a position, such as (2, 3)'
export const A_DIRECTION = 'a direction, such as 90 deg'
export const A_REGION = 'a region, such as floor or location("hall")'

export function toNumber(value: Value): number {
  return typeof value === 'number' || typeof value === 'boolean' ? Number(value) : refuse(KINDS.number, value)
}

export function toText(value: Value): string {
  return typeof value === 'string' ? value : refuse('a text in quotation marks', value)
}

export function toItems(value: Value): readonly Value[] {
  if (value instanceof Vector) return value.coordinates
  return value instanceof List ? value.items : refuse('a list, such as range(10)', value)
}

/** A thing stands for its position, and a region for its middle. */
export function toVector(value: Value): Vector {
  if (value instanceof Vector) return value
  if (value instanceof Thing) return value.position
  if (value instanceof Region) return value.centre
  return (value instanceof List && vectorIn(value)) || refuse(A_POSITION, value)
}

/** A number is a heading, and three numbers are yaw, pitch and roll. */
export function toOrientation(value: Value): Orientation {
  if (value instanceof Orientation) return value
  if (typeof value === 'number') return Orientation.of(value)
  if (value instanceof Thing && value.class.kind !== 'point') return value.orientation
  const isTriple = value instanceof Vector || (value instanceof List && value.items.length === 3)
  if (isTriple) return Orientation.of(...toVector(value).coordinates)
  if (kindOf(value) === 'vector')
    throw new Fault('Two numbers are a position, not a direction. Did you mean "facing toward"?')
  return refuse(A_DIRECTION, value)
}

/** A field gives the orientation that it has at the position. */
export function toOrientationAt(value: Value, position: Vector): Orientation {
  return value instanceof Field ? value.at(position) : toOrientation(value)
}

export function toField(value: Value): Field {
  return value instanceof Field ? value : refuse(KINDS.field, value)
}

export function toRegion(value: Value): Region {
  if (value instanceof Thing && value.class.kind === 'object') return value.region
  return value instanceof Region ? value : refuse(A_REGION, value)
}

export function toThing(value: Value): Thing {
  return value instanceof Thing ? value : refuse('an object or a point', value)
}

export function isTrue(value: Value): boolean {
  return value instanceof List ? value.items.length > 0 : Boolean(value)
}

export function checked(value: number): number {
  if (Number.isFinite(value)) return value
  throw new Fault('This does not come to a number. Look for a division by zero, or the root of a negative number.')
}
