import type { Span } from '../text'
import type { Claim } from './resolve'
import { Body } from './space/body'
import { Orientation } from './space/orientation'
import { Polygons } from './space/patch'
import { type Region, Volume } from './space/region'
import { Vector } from './space/vector'
import type { Creation, Expression } from './syntax'
import type { Shape, Value } from './values'

/** What the things of a class become in a scenario. */
export type Part = 'pedestrian' | 'obstacle' | 'exit' | 'location'

/** The value that a property has unless a specifier gives it another. */
export interface Default extends Claim {
  readonly property: string
  /** The class that gives it. */
  readonly owner: string
  /** As a class of the text has it; otherwise as a built-in class has. */
  readonly expression?: Expression
  readonly value?: (self: Thing, crowd: UsualPerson) => Value
}

/** What the scenario's settings make of someone about whom nothing is said. */
export interface UsualPerson {
  readonly radius: number
  readonly speed: number
}

export class ThingClass {
  readonly name: string
  readonly kind: 'point' | 'oriented point' | 'object'
  readonly part: Part | undefined
  /** Its own, and those of its bases that it does not replace. */
  readonly defaults: ReadonlyMap<string, Default>

  constructor(
    name: string,
    base: ThingClass | undefined,
    defaults: readonly Default[],
    { kind = base?.kind ?? 'point', part = base?.part }: Partial<Pick<ThingClass, 'kind' | 'part'>> = {},
  ) {
    this.name = name
    this.kind = kind
    this.part = part
    this.defaults = new Map([...(base?.defaults ?? []), ...defaults.map((own) => [own.property, own] as const)])
  }
}

/** All that the things of one `new` have in common. */
export interface Blueprint {
  readonly class: ThingClass
  /** Where each property is among a thing's values. */
  readonly slots: ReadonlyMap<string, number>
  /** The properties that the text gives, by a specifier or a class of its own, and where. */
  readonly stated: ReadonlyMap<string, Span>
  /** None for a thing that the text did not make, such as an exit of the plan. */
  readonly creation: Creation | undefined
}

/** In metres: an obstacle that is wholly above this is in nobody's way. */
const HEADROOM = 2

/** A point, an oriented point or an object. Its values are filled in as its specifiers are carried out. */
export class Thing {
  readonly blueprint: Blueprint
  readonly class: ThingClass
  readonly values: Value[]
  private space: Body | undefined

  constructor(blueprint: Blueprint, values: Value[]) {
    this.blueprint = blueprint
    this.class = blueprint.class
    this.values = values
  }

  get(property: string): Value | undefined {
    return this.values[this.blueprint.slots.get(property) ?? -1]
  }

  /** For a property that is known to be a number. */
  number(property: string): number {
    return this.get(property) as number
  }

  get position(): Vector {
    return this.get('position') as Vector
  }

  get orientation(): Orientation {
    return (this.get('orientation') ?? Orientation.LEVEL) as Orientation
  }

  get size(): Vector {
    return new Vector(this.number('width'), this.number('length'), this.number('height'))
  }

  get body(): Body {
    // However a pedestrian is turned, they take up a circle of the floor.
    const isPerson = this.class.part === 'pedestrian'
    const { size } = this
    this.space ??= isPerson
      ? new Body(this.position, Orientation.LEVEL, new Vector(size.x, size.x, size.z), true)
      : new Body(this.position, this.orientation, size, (this.get('shape') as Shape | undefined)?.isRound ?? false)
    return this.space
  }

  /** An exit or a location is a piece of the floor, and any other thing is the space that it takes up. */
  get region(): Region {
    const { part } = this.class
    return part === 'exit' || part === 'location' ? new Polygons([this.body.footprint]) : new Volume(this.body)
  }

  /** It is an obstacle that people must walk round. */
  get isInTheWay(): boolean {
    return this.class.part === 'obstacle' && this.body.bottom <= HEADROOM
  }

  /** Its `name`, or else the variable that it was assigned to. */
  get name(): string | undefined {
    const name = this.get('name')
    return typeof name === 'string' ? name : this.blueprint.creation?.variable?.text
  }
}
