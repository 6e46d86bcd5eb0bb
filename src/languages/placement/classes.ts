// The built-in classes, and what their properties may hold.
import { faultIn, SETTINGS } from '../../scenario/settings'
import { Fault } from './fault'
import { Orientation } from './space/orientation'
import { Vector } from './space/vector'
import { allIn, type ClassDeclaration, type Expression } from './syntax'
import { type Blueprint, type Default, Thing, ThingClass, type UsualPerson } from './thing'
import {
  A_DIRECTION,
  A_POSITION,
  A_REGION,
  DIRECTIONS,
  isTrue,
  KINDS,
  type Kind,
  List,
  NUMBERS,
  POSITIONS,
  REGIONS,
  refuse,
  Shape,
  toItems,
  toNumber,
  toOrientation,
  toRegion,
  toText,
  toVector,
  type Value,
} from './values'

/** What something may be given, for the checks; and how it takes that, for the sampler. */
export interface Wanted {
  readonly words: string
  readonly kinds: readonly Kind[]
}

interface Property extends Wanted {
  /** The kind that it has once it is taken, if that is always the same. */
  readonly kind?: Kind
  readonly meaning: string
  take(value: Value): Value
}

type Holding = Omit<Property, 'meaning'>

const NUMBER: Holding = { words: KINDS.number, kinds: NUMBERS, kind: 'number', take: toNumber }
const VECTOR: Holding = { words: A_POSITION, kinds: POSITIONS, kind: 'vector', take: toVector }
const TRUTH: Holding = { words: KINDS.truth, kinds: NUMBERS, kind: 'truth', take: isTrue }
const TURN: Holding = { words: A_DIRECTION, kinds: DIRECTIONS, kind: 'orientation', take: toOrientation }
const SIZE: Holding = { ...NUMBER, take: (value) => within(value, { min: 0, max: 1e6, unit: 'm' }) }

function within(value: Value, bounds: Parameters<typeof faultIn>[0], what = 'This'): number {
  const fault = faultIn(bounds, toNumber(value))
  if (fault) throw new Fault(`${what} ${fault}, not ${Number(toNumber(value).toPrecision(4))}.`)
  return toNumber(value)
}

function orNone({ words, kinds, take }: Holding): Holding {
  return { words, kinds: [...kinds, 'none'], take: (value) => (value === null ? null : take(value)) }
}

const PROPERTIES: Record<string, Property> = {
  position: { ...VECTOR, meaning: 'Where its middle is.' },
  width: { ...SIZE, meaning: 'Its size from left to right, in metres.' },
  length: { ...SIZE, meaning: 'Its size from back to front, in metres.' },
  height: { ...SIZE, meaning: 'Its size from bottom to top, in metres.' },
  yaw: { ...NUMBER, meaning: 'How far it is turned to the left, after its parentOrientation.' },
  pitch: { ...NUMBER, meaning: 'How far its front is raised, after its yaw.' },
  roll: { ...NUMBER, meaning: 'How far it leans to the right, after its pitch.' },
  parentOrientation: { ...TURN, meaning: 'The orientation that its yaw, pitch and roll start from.' },
  orientation: { ...TURN, meaning: 'How it is turned in all. Set it with "facing".' },
  heading: { ...NUMBER, meaning: 'The way that it faces on the plan: 0 is up, 90 deg is left. Set it with "facing".' },
  baseOffset: { ...VECTOR, meaning: 'From its middle to the point that "on" rests on a surface.' },
  contactTolerance: { ...SIZE, meaning: 'Twice the gap that is left between things that touch.' },
  onDirection: { ...orNone(VECTOR), meaning: 'The direction along which "on" moves it onto a surface.' },
  regionContainedIn: {
    ...orNone({ words: A_REGION, kinds: [...REGIONS, 'object'], take: toRegion }),
    meaning: 'A region that all of it must be in.',
  },
  visibleDistance: { ...SIZE, meaning: 'How far it sees, in metres.' },
  viewAngle: { ...NUMBER, meaning: 'How wide it sees, about the way that it faces.' },
  viewAngles: {
    words: 'two angles, such as (90 deg, 60 deg)',
    kinds: ['vector'],
    kind: 'vector',
    take: (value) => new List(toItems(toVector(value)).slice(0, 2), true),
    meaning: 'How wide and how high it sees.',
  },
  cameraOffset: { ...VECTOR, meaning: 'From its middle to its eye.' },
  allowCollisions: { ...TRUTH, meaning: 'Whether it may overlap other objects.' },
  occluding: { ...TRUTH, meaning: 'Whether it blocks sight.' },
  requireVisible: { ...TRUTH, meaning: 'Whether the ego must be able to see it.' },
  shape: {
    words: 'BoxShape() or CylinderShape()',
    kinds: ['shape'],
    kind: 'shape',
    take: (value) => (value instanceof Shape ? value : refuse('BoxShape() or CylinderShape()', value)),
    meaning: 'BoxShape(), or CylinderShape() for something round.',
  },
}

const TEXT: Holding = { words: 'a text in quotation marks', kinds: ['text'], take: toText }

const NAMED: Record<string, Property> = { name: { ...orNone(TEXT), meaning: 'What other files call it, after an @.' } }

const PERSONAL: Record<string, Property> = {
  type: { ...orNone(TEXT), meaning: 'A type that they have in every behavior file, or several with spaces between.' },
  speed: {
    ...NUMBER,
    take: (value) => within(value, { ...SETTINGS['crowd.speed'], min: 0 }, 'A speed'),
    meaning: 'Their free walking speed, in m/s. With 0 they stand still.',
  },
  radius: {
    ...NUMBER,
    take: (value) => within(value, SETTINGS['crowd.radius'], "A pedestrian's radius"),
    meaning: 'Half the width of their body, in metres.',
  },
  width: {
    ...PROPERTIES.width,
    take: (value) => 2 * within(toNumber(value) / 2, SETTINGS['crowd.radius'], "Half of a pedestrian's width"),
  },
  goal: {
    words: 'the name of an exit or a location, or a position',
    kinds: ['text', 'none', ...POSITIONS],
    take: (value) => (value === null || typeof value === 'string' || value instanceof Thing ? value : toVector(value)),
    meaning: 'Where they walk to: an exit, a location or a position. Otherwise it is the nearest exit.',
  },
}

const BY_PART = { pedestrian: PERSONAL, exit: NAMED, location: NAMED, obstacle: {} }

/** None for a property that the text has made up, which may hold anything. */
export function propertyOf({ part }: ThingClass, name: string): Property | undefined {
  const tables: Record<string, Property>[] = [part ? BY_PART[part] : {}, PROPERTIES]
  return tables.find((table) => Object.hasOwn(table, name))?.[name]
}

type Formula = readonly [needs: readonly string[], value: (self: Thing, crowd: UsualPerson) => Value]

function claimOf(owner: string, property: string): Omit<Default, 'needs' | 'at'> {
  return { owner, property, label: `the default ${property} of ${owner}`, specifies: new Map([[property, Infinity]]) }
}

function builtIn(
  name: string,
  base: ThingClass | undefined,
  traits: ConstructorParameters<typeof ThingClass>[3],
  values: Record<string, Value | Formula>,
): ThingClass {
  const defaults = Object.entries(values).map(([property, given]): Default => {
    const [needs, value] = Array.isArray(given) ? (given as Formula) : [[], () => given as Value]
    return { ...claimOf(name, property), at: undefined, needs, value }
  })
  return new ThingClass(name, base, defaults, traits)
}

export const POINT: ThingClass = builtIn(
  'Point',
  undefined,
  { kind: 'point' },
  {
    position: Vector.ZERO,
    width: 0,
    length: 0,
    height: 0,
    baseOffset: Vector.ZERO,
    contactTolerance: 0,
    onDirection: null,
    regionContainedIn: null,
    visibleDistance: 50,
  },
)

export const ORIENTED_POINT: ThingClass = builtIn(
  'OrientedPoint',
  POINT,
  { kind: 'oriented point' },
  {
    yaw: 0,
    pitch: 0,
    roll: 0,
    parentOrientation: Orientation.LEVEL,
    orientation: [
      ['yaw', 'pitch', 'roll', 'parentOrientation'],
      (self) =>
        (self.get('parentOrientation') as Orientation).followedBy(
          Orientation.of(self.number('yaw'), self.number('pitch'), self.number('roll')),
        ),
    ],
    heading: [['orientation'], (self) => self.orientation.yaw],
    viewAngle: 2 * Math.PI,
    viewAngles: [['viewAngle'], (self) => new List([self.number('viewAngle'), Math.PI], true)],
  },
)

export const OBJECT: ThingClass = builtIn(
  'Object',
  ORIENTED_POINT,
  { kind: 'object' },
  {
    width: 1,
    length: 1,
    height: 1,
    shape: new Shape(false),
    baseOffset: [['height'], (self) => new Vector(0, 0, -self.number('height') / 2)],
    contactTolerance: 1e-4,
    cameraOffset: Vector.ZERO,
    allowCollisions: false,
    occluding: true,
    requireVisible: false,
  },
)

const MARKING = { name: null, allowCollisions: true, occluding: false }

export const EXIT: ThingClass = builtIn('Exit', OBJECT, { part: 'exit' }, MARKING)
export const LOCATION: ThingClass = builtIn('Location', OBJECT, { part: 'location' }, MARKING)
export const PEDESTRIAN: ThingClass = builtIn(
  'Pedestrian',
  OBJECT,
  { part: 'pedestrian' },
  {
    radius: [[], (_, crowd) => crowd.radius],
    width: [['radius'], (self) => 2 * self.number('radius')],
    length: [['width'], (self) => self.number('width')],
    height: 1.7,
    shape: new Shape(true),
    occluding: false,
    type: null,
    speed: [[], (_, crowd) => crowd.speed],
    goal: null,
  },
)

export const CLASSES: readonly ThingClass[] = [
  PEDESTRIAN,
  builtIn('Obstacle', OBJECT, { part: 'obstacle' }, {}),
  EXIT,
  LOCATION,
  OBJECT,
  ORIENTED_POINT,
  POINT,
]

/** The properties that an expression reads as `self.name`. */
export function ownPropertiesIn(expression: Expression): string[] {
  const isOwn = (part: Expression): part is Expression & { is: 'member' } =>
    part.is === 'member' && part.owner.is === 'name' && part.owner.text === 'self'
  return [...new Set([...allIn(expression)].filter(isOwn).map(({ name }) => name.text))]
}

export function declaredClass({ name, defaults }: ClassDeclaration, base: ThingClass): ThingClass {
  const own = defaults.map(({ name: property, value, from, to }): Default => {
    return { ...claimOf(name.text, property.text), at: { from, to }, needs: ownPropertiesIn(value), expression: value }
  })
  return new ThingClass(name.text, base, own)
}

const blueprints = new Map<ThingClass, Blueprint>()

/** A thing of a built-in class that no `new` makes, such as `front of table`. No default needs one listed after it. */
export function readyMade(thingClass: ThingClass, given: Readonly<Record<string, Value>>): Thing {
  const slots = (): Map<string, number> => new Map([...thingClass.defaults.keys()].map((name, slot) => [name, slot]))
  const blueprint = blueprints.get(thingClass) ?? {
    class: thingClass,
    slots: slots(),
    stated: new Map(),
    creation: undefined,
  }
  blueprints.set(thingClass, blueprint)
  const thing = new Thing(blueprint, [])
  for (const [name, { value }] of thingClass.defaults)
    thing.values.push(given[name] ?? (value?.(thing, undefined as never) as Value))
  return thing
}
