import { Orientation } from './space/orientation'
import { Vector } from './space/vector'
import { allIn, type ClassDeclaration, type Expression } from './syntax'
import { type Blueprint, type Default, Thing, ThingClass, type UsualPerson } from './thing'
import { List, Shape, type Value } from './values'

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

const POINT: ThingClass = builtIn(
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
const PEDESTRIAN: ThingClass = builtIn(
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
function ownPropertiesIn(expression: Expression): string[] {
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
