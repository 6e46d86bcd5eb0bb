// What can follow a full stop.
import { closest } from '../../scenario/suggestion'
import { Fault } from './fault'
import { inOrder } from './functions/built-in'
import type { Trials } from './sampling/trials'
import { Clipping, difference, intersect, union } from './space/clipping'
import { Field } from './space/field'
import { Orientation } from './space/orientation'
import { Patch, Plane, Polygons } from './space/patch'
import { Region } from './space/region'
import type { Vector } from './space/vector'
import { Thing } from './thing'
import { type Callable, KINDS, kindOf, toNumber, toOrientation, toRegion, toVector, type Value } from './values'

type Members<T> = Readonly<Record<string, (owner: T, trials: Trials) => Value>>

function method(name: string, takes: string[], work: (values: Value[]) => Value): Callable {
  return ({ values, named }) => work(inOrder(name, takes, values, named))
}

const OF_A_POSITION: Members<Vector> = {
  x: ({ x }) => x,
  y: ({ y }) => y,
  z: ({ z }) => z,
  norm: (own) => method('norm', [], () => own.size),
  distanceTo: (own) => method('distanceTo', ['other'], ([other]) => toVector(other).minus(own).size),
  angleTo: (own) => method('angleTo', ['other'], ([other]) => toVector(other).minus(own).azimuth),
  rotatedBy: (own) => method('rotatedBy', ['angle'], ([angle]) => toOrientation(angle).apply(own)),
}

const OF_AN_ORIENTATION: Members<Orientation> = {
  yaw: ({ angles }) => angles[0],
  pitch: ({ angles }) => angles[1],
  roll: ({ angles }) => angles[2],
}

const OF_A_FIELD: Members<Field> = {
  followFrom: (own) =>
    method('followFrom', ['pos', 'dist'], ([start, distance]) => own.follow(toVector(start), toNumber(distance))),
}

function combining(name: string, combine: typeof union): Members<Region>[string] {
  return (own, trials) =>
    method(name, ['other'], ([given]) => {
      const other = toRegion(given)
      if (!(own instanceof Patch && other instanceof Patch))
        throw new Fault(`${name} works only on flat regions, not on lines or boxes.`)
      if (own instanceof Plane || other instanceof Plane) {
        throw new Fault('The floor has no end here. Draw or open a floor plan.', undefined, true)
      }
      const clipping = new Clipping(own.centre.onPlan)
      trials.spend(200 + 20 * [...own.rings, ...other.rings].flat().length)
      const rings = clipping.toRings(combine(clipping.fromRings(own.rings), clipping.fromRings(other.rings)))
      return Object.assign(new Polygons(rings, own.centre.z), { orientation: own.orientation })
    })
}

const OF_A_REGION: Members<Region> = {
  center: ({ centre }) => centre,
  orientation: ({ orientation }) => orientation ?? null,
  intersect: combining('intersect', intersect),
  union: combining('union', union),
  difference: combining('difference', difference),
}

/** A thing has these too, which are those of its position. */
export const POSITION_MEMBERS: readonly string[] = Object.keys(OF_A_POSITION)
export const REGION_MEMBERS: readonly string[] = Object.keys(OF_A_REGION)

function lacksMember(owner: string, name: string, known: readonly string[]): string {
  const meant = closest(name, known)
  const advice =
    name === 'append' ? ' To add to a list, write people += [someone].' : meant ? ` Did you mean ${meant}?` : ''
  return `The property ${name} is missing: ${owner} has none.${advice}`
}

export function memberOf(owner: Value, name: string, trials: Trials): Value {
  const from = <T>(members: Members<T>, holder: T, others: Iterable<string> = []): Value => {
    if (Object.hasOwn(members, name)) return members[name](holder, trials)
    const what = owner instanceof Thing ? `this ${owner.class.name}` : KINDS[kindOf(owner)]
    throw new Fault(lacksMember(what, name, [...others, ...Object.keys(members)]))
  }
  if (owner instanceof Thing) {
    const own = owner.get(name)
    return own === undefined ? from(OF_A_POSITION, owner.position, owner.blueprint.slots.keys()) : own
  }
  if (owner instanceof Orientation) return from(OF_AN_ORIENTATION, owner)
  if (owner instanceof Field) return from(OF_A_FIELD, owner)
  if (owner instanceof Region) return from(OF_A_REGION, owner)
  return kindOf(owner) === 'vector' ? from(OF_A_POSITION, toVector(owner)) : from({}, owner)
}
