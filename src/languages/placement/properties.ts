// What the built-in properties may hold, and what they mean.
import { faultIn, SETTINGS } from '../../scenario/settings'
import { Fault } from './fault'
import { Thing, type ThingClass } from './thing'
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
