// A layout as plain data, for other programs.
import type { Arrangement } from '../arrangement'
import type { Placement } from './arrange'
import { Orientation } from './space/orientation'
import { Vector } from './space/vector'
import { Thing, ThingClass } from './thing'
import { kindOf, List, Shape, type Value } from './values'

type Triple = [number, number, number]

export interface ObjectRecord {
  /** The variable that it was assigned to, or else its `name`. */
  readonly name: string | null
  readonly class: string
  readonly position: Triple
  /** Yaw, pitch and roll on the plan, in radians. */
  readonly orientation: Triple
  readonly parentOrientation: Triple
  readonly properties: Record<string, unknown>
}

export interface LayoutRecord {
  /** An index into `objects`. */
  readonly ego: number | null
  readonly objects: readonly ObjectRecord[]
  readonly params: Record<string, unknown>
}

function nameOf(thing: Thing): string | null {
  return thing.blueprint.creation?.variable?.text ?? thing.name ?? null
}

function plain(value: Value): unknown {
  if (value instanceof Vector) return value.coordinates
  if (value instanceof Orientation) return value.angles
  if (value instanceof List) return value.items.map(plain)
  if (value instanceof Thing)
    return { name: nameOf(value), class: value.class.name, position: value.position.coordinates }
  if (value instanceof Shape) return value.isRound ? 'cylinder' : 'box'
  if (value instanceof ThingClass) return value.name
  return Object(value) === value ? `<${kindOf(value).replace('oriented ', '')}>` : value
}

function recordOf(thing: Thing): ObjectRecord {
  const names = [...thing.blueprint.slots.keys()].sort()
  return {
    name: nameOf(thing),
    class: thing.class.name,
    position: thing.position.coordinates,
    orientation: thing.orientation.angles,
    parentOrientation: (thing.get('parentOrientation') as Orientation).angles,
    properties: Object.fromEntries(names.map((name) => [name, plain(thing.get(name) as Value)])),
  }
}

/** Several files make one layout, whose ego is that of the last to have one. */
export function layoutRecord(arrangements: Iterable<Arrangement>): LayoutRecord {
  const samples = [...arrangements].flatMap((one) => ('sample' in one ? (one as Placement).sample : []))
  const objects = samples.flatMap((sample) => sample.objects)
  const parameters = samples.flatMap((sample) => [...sample.parameters])
  const ego = samples.findLast((sample) => sample.ego)?.ego
  return {
    ego: ego && objects.includes(ego) ? objects.indexOf(ego) : null,
    objects: objects.map(recordOf),
    params: Object.fromEntries(parameters.map(([name, value]) => [name, plain(value)])),
  }
}
