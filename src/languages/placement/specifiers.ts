// Every form of every specifier: what it gives and with what priority, what it needs first, and how it works it out.

import { Fault } from './fault'
import type { Entry, Form } from './forms'
import type { Wanted } from './properties'
import { Orientation } from './space/orientation'
import { TopSide } from './space/region'
import { Vector } from './space/vector'
import type { Specifier } from './syntax'
import { Thing } from './thing'
import {
  A_DIRECTION,
  A_POSITION,
  A_REGION,
  DIRECTIONS,
  KINDS,
  kindOf,
  NUMBERS,
  POSITIONS,
  REGIONS,
  THINGS,
  toField,
  toNumber,
  toOrientation,
  toOrientationAt,
  toRegion,
  toThing,
  toVector,
  type Value,
} from './values'

const POSITION: Wanted = { words: A_POSITION, kinds: POSITIONS }
const DISTANCE: Wanted = { words: 'a distance', kinds: NUMBERS }
const OFFSET: Wanted = { words: 'a distance or an offset', kinds: [...NUMBERS, 'vector'] }
const REGION: Wanted = { words: A_REGION, kinds: [...REGIONS, 'object'] }
const DIRECTION: Wanted = { words: A_DIRECTION, kinds: [...DIRECTIONS, 'field'] }
const VIEWER: Wanted = { words: 'an object or a point', kinds: THINGS }

const PLACED = { position: 1 }
const PLACED_AND_TURNED = { position: 1, parentOrientation: 3 }
const TURNED = { yaw: 1, pitch: 1, roll: 1 }
const AIMING = ['position', 'parentOrientation']

function single(
  takes: Entry['takes'],
  specifies: Form['specifies'],
  needs: string[],
  evaluate: Form['evaluate'],
): Entry {
  return { takes, forms: [{ specifies, needs, evaluate }] }
}

function parentOf(self: Thing): Orientation {
  return self.get('parentOrientation') as Orientation
}

function inRegion(more: Form['specifies']): Entry {
  const evaluate: Form['evaluate'] = ({ main }, making) => {
    const region = toRegion(main)
    const position = making.pointIn(region)
    return { position, regionContainedIn: region, parentOrientation: region.orientation?.at(position) ?? null }
  }
  const forms: Form[] = [
    { when: ['oriented region'], specifies: { ...PLACED_AND_TURNED, ...more }, needs: [], evaluate },
    { specifies: { ...PLACED, ...more }, needs: [], evaluate },
  ]
  return { takes: { main: REGION }, forms }
}

const RESTING = { needs: ['baseOffset', 'contactTolerance', 'onDirection'], modifies: 'position' }

const restOnRegion: Form['evaluate'] = ({ main }, making) => {
  const { self } = making
  const isTop = main instanceof Thing && main.class.part !== 'exit' && main.class.part !== 'location'
  const region = isTop ? new TopSide(main.body) : toRegion(main)
  making.spend(region.cost)
  const direction = (self.get('onDirection') ?? undefined) as Vector | undefined
  const point = making.isModifying
    ? (region.project(self.position, direction) ?? making.reject('it is neither over nor under what it should be on'))
    : making.pointIn(region)
  const parentOrientation = region.orientation?.at(point) ?? Orientation.LEVEL
  const lift = Vector.UP.times(self.number('contactTolerance') / 2).minus(self.get('baseOffset') as Vector)
  return { position: point.plus(parentOrientation.apply(lift)), parentOrientation }
}

const restOnPoint: Form['evaluate'] = ({ main }, { self, isModifying }) => {
  if (isModifying) throw new Fault(ON_A_POINT)
  return { position: toVector(main).minus(self.get('baseOffset') as Vector) }
}

export const ON_A_POINT =
  'Another specifier gives the position, and "on" can move that onto a region or an object, but not onto a single point.'

/** A number is a distance along one axis. */
function offsetOf(by: Value, axis: Vector): Vector {
  return kindOf(by) === 'vector' ? toVector(by) : axis.times(by === null ? 0 : toNumber(by))
}

/** `axis` is the way from the other thing to this one, which is `size` long that way. */
function beside(axis: Vector, size: 'width' | 'length' | 'height'): Entry {
  const unsigned = axis.stretched(axis)
  const offset = (by: Value, clearance: number): Vector => {
    const given = offsetOf(by, unsigned)
    const along = given.dot(unsigned)
    return given.minus(unsigned.times(along)).plus(axis.times(along + clearance))
  }
  const besideThing: Form['evaluate'] = ({ main, by }, { self }) => {
    const other = toThing(main)
    const isObject = other.class.kind === 'object'
    const extra = isObject ? other.number(size) + (by === null ? self.number('contactTolerance') : 0) : 0
    const position = other.position.plus(other.orientation.apply(offset(by, (self.number(size) + extra) / 2)))
    return { position, parentOrientation: other.orientation }
  }
  const besidePosition: Form['evaluate'] = ({ main, by }, { self }) => ({
    position: toVector(main).plus(self.orientation.apply(offset(by, self.number(size) / 2))),
  })
  const forms: Form[] = [
    { when: ['object'], specifies: PLACED_AND_TURNED, needs: [size, 'contactTolerance'], evaluate: besideThing },
    { when: ['oriented point'], specifies: PLACED_AND_TURNED, needs: [size], evaluate: besideThing },
    { specifies: PLACED, needs: [size, 'orientation'], evaluate: besidePosition },
  ]
  return { takes: { main: POSITION, by: OFFSET }, forms }
}

function sighted(sight: boolean, needs: string[]): Entry {
  const evaluate: Form['evaluate'] = ({ from }, making) => ({ position: making.pointInSight(toThing(from), sight) })
  return { ...single({ from: VIEWER }, { position: 3 }, needs, evaluate), sight }
}

function turnedTo(self: Thing, orientation: Orientation): Record<string, Value> {
  const [yaw, pitch, roll] = parentOf(self).turnTo(orientation).angles
  return { yaw, pitch, roll }
}

function aimed(sign: 1 | -1, specifies: Form['specifies']): Entry {
  return single({ main: POSITION }, specifies, AIMING, ({ main }, { self }) => {
    const way = parentOf(self).undo(toVector(main).minus(self.position).times(sign))
    return { yaw: way.azimuth, pitch: way.altitude }
  })
}

const SPECIFIERS: Readonly<Record<string, Entry>> = {
  at: single({ main: POSITION }, PLACED, [], ({ main }) => ({ position: toVector(main) })),
  in: inRegion({}),
  'contained in': inRegion({ regionContainedIn: 1 }),
  on: {
    takes: { main: { words: 'a region, an object or a position', kinds: POSITIONS } },
    forms: [
      {
        when: ['oriented region', 'object'],
        specifies: { ...PLACED, parentOrientation: 2 },
        ...RESTING,
        evaluate: restOnRegion,
      },
      { when: ['region'], specifies: PLACED, ...RESTING, evaluate: restOnRegion },
      { specifies: PLACED, ...RESTING, evaluate: restOnPoint },
    ],
  },
  'offset by': single({ main: POSITION, from: VIEWER }, PLACED_AND_TURNED, [], ({ main, from }) => {
    const { position, orientation } = toThing(from)
    return { position: position.plus(orientation.apply(toVector(main))), parentOrientation: orientation }
  }),
  'offset along': single(
    { main: DIRECTION, by: POSITION, from: VIEWER },
    PLACED_AND_TURNED,
    [],
    ({ main, by, from }) => {
      const { position, orientation } = toThing(from)
      return {
        position: position.plus(toOrientationAt(main, position).apply(toVector(by))),
        parentOrientation: orientation,
      }
    },
  ),
  beyond: single({ main: POSITION, by: OFFSET, from: POSITION }, PLACED_AND_TURNED, [], ({ main, by, from }) => {
    const sight = Orientation.along(toVector(main).minus(toVector(from)))
    return {
      position: toVector(main).plus(sight.apply(offsetOf(by, new Vector(0, 1)))),
      parentOrientation: from instanceof Thing ? from.orientation : Orientation.LEVEL,
    }
  }),
  visible: sighted(true, []),
  'not visible': sighted(false, ['regionContainedIn']),
  'left of': beside(new Vector(-1, 0, 0), 'width'),
  'right of': beside(new Vector(1, 0, 0), 'width'),
  'ahead of': beside(new Vector(0, 1, 0), 'length'),
  behind: beside(new Vector(0, -1, 0), 'length'),
  above: beside(new Vector(0, 0, 1), 'height'),
  below: beside(new Vector(0, 0, -1), 'height'),
  following: single(
    { main: { words: KINDS.field, kinds: ['field'] }, from: POSITION, for: DISTANCE },
    PLACED_AND_TURNED,
    [],
    (given) => {
      const position = toField(given.main).follow(toVector(given.from), toNumber(given.for))
      return { position, parentOrientation: toField(given.main).at(position) }
    },
  ),
  facing: {
    takes: { main: DIRECTION },
    forms: [
      {
        when: ['field'],
        specifies: TURNED,
        needs: AIMING,
        evaluate: ({ main }, { self }) => turnedTo(self, toField(main).at(self.position)),
      },
      {
        specifies: TURNED,
        needs: ['parentOrientation'],
        evaluate: ({ main }, { self }) => turnedTo(self, toOrientation(main)),
      },
    ],
  },
  'facing toward': aimed(1, { yaw: 1 }),
  'facing away from': aimed(-1, { yaw: 1 }),
  'facing directly toward': aimed(1, { yaw: 1, pitch: 1 }),
  'facing directly away from': aimed(-1, { yaw: 1, pitch: 1 }),
  'apparently facing': single(
    { main: { words: 'a heading, such as 90 deg', kinds: NUMBERS }, from: POSITION },
    { yaw: 1 },
    AIMING,
    ({ main, from }, { self }) => ({
      yaw: parentOf(self).undo(self.position.minus(toVector(from))).azimuth + toNumber(main),
    }),
  ),
}

export function entryFor({ phrase, property }: Specifier): Entry {
  if (!property) return SPECIFIERS[phrase.text]
  return single({}, { [property.text]: 1 }, [], ({ main }) => ({ [property.text]: main }))
}
