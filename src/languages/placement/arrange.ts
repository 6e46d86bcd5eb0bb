// From a layout to what it adds to a scenario.
import { type Passage, type Script, ScriptError } from '../../engine/script'
import type { World } from '../../engine/world'
import type { Polygon } from '../../geometry/polygon'
import { nameKey } from '../../scenario/names'
import type { Area, Exit, Pedestrian, ScriptFile } from '../../scenario/scenario'
import { type Arrangement, type Fixture, PlanWanted, type Site } from '../arrangement'
import type { Span } from '../text'
import { Fault } from './fault'
import { giveOrders, type Orders } from './orders'
import { type Sample, sampleLayout } from './sampling/sample'
import type { Vector } from './space/vector'
import type { Creation } from './syntax'
import { Thing } from './thing'

export interface Placement extends Arrangement {
  readonly sample: Sample
}

/** Throws a `ScriptError` if there is no layout. */
function sampleFile(file: ScriptFile, site: Site): Sample {
  try {
    return sampleLayout(file.text, site)
  } catch (error) {
    if (!(error instanceof Fault)) throw error
    const fault = { message: error.message, source: passageOf(file, error.at ?? { from: 0, to: 0 }) }
    throw error.needsPlan ? new PlanWanted(fault) : new ScriptError(fault)
  }
}

function passageOf({ name }: ScriptFile, { from, to }: Span): Passage {
  return { file: name, from, to }
}

export function arrange(file: ScriptFile, site: Site): Placement {
  const sample = sampleFile(file, site)
  const { objects } = sample
  const names = namesFor(objects, site)
  const fixtures = objects
    .filter((thing) => thing.class.part !== 'pedestrian')
    .map((thing) => fixtureOf(thing, names.get(thing), file))
  const named = (kind: Fixture['kind']): Exit[] =>
    fixtures.flatMap((one) => (one.kind === kind ? { name: one.name as string, polygon: one.polygon } : []))
  const exits = named('exit')
  const locations = gathered(named('location'))
  const exitKeys = [...site.scenario.plan.exits, ...exits].map(({ name }) => nameKey(name))

  const pedestrians: Pedestrian[] = []
  const orders: Orders[] = []
  const parties = new Map<Creation, { passage: Passage; people: number[] }>()
  for (const thing of objects.filter((one) => one.class.part === 'pedestrian')) {
    const { stated } = thing.blueprint
    const creation = thing.blueprint.creation as Creation
    const pedestrian = site.scenario.pedestrians.length + pedestrians.length
    const party = parties.get(creation) ?? { passage: passageOf(file, creation), people: [] }
    parties.set(creation, party)
    party.people.push(pedestrian)
    const goal = goalOf(thing, names)
    const isExit = typeof goal === 'string' && exitKeys.filter((key) => key === nameKey(goal)).length === 1
    pedestrians.push({ ...pedestrianOf(thing), ...(isExit && { exit: goal }) })
    const facing = stated.has('yaw') || stated.has('parentOrientation') ? thing.orientation.ahead : undefined
    const passage = passageOf(file, stated.get('goal') ?? creation)
    if (facing || (goal && !isExit)) orders.push({ pedestrian, goal: isExit ? undefined : goal, facing, passage })
  }

  const activities = [...parties.values()]
  const script: Script = { sense(): void {}, behave(): void {}, isPending: () => false, activities: () => activities }
  return {
    sample,
    pedestrians,
    fixtures,
    parties: activities,
    locations,
    source: {
      declare(world: World): void {
        for (const { name, polygons } of locations) world.addLocation(name, polygons, file.name)
      },
      start(world: World): Script {
        giveOrders(orders, world, site.purpose)
        return script
      },
    },
  }
}

/** Every exit and location needs one. */
function namesFor(objects: readonly Thing[], { locations }: Site): Map<Thing, string | undefined> {
  const names = new Map(
    objects.filter((thing) => thing.class.part !== 'pedestrian').map((thing) => [thing, thing.name]),
  )
  const taken = new Set([...locations.map(({ name }) => name), ...names.values()].map((name) => nameKey(name ?? '')))
  const counts = { exit: 0, location: 0 }
  for (const [thing, name] of names) {
    const { part } = thing.class
    if (name || (part !== 'exit' && part !== 'location')) continue
    do counts[part]++
    while (taken.has(`${part}${counts[part]}`))
    names.set(thing, `${part}${counts[part]}`)
  }
  return names
}

function fixtureOf(thing: Thing, name: string | undefined, file: ScriptFile): Fixture {
  const { part } = thing.class
  const polygon = thing.body.footprint
  const passage = passageOf(file, thing.blueprint.creation as Creation)
  const kind = part === 'exit' || part === 'location' ? part : thing.isInTheWay ? 'obstacle' : 'object'
  if (kind !== 'object' && polygon.length < 3) {
    throw new ScriptError({
      message: `This ${thing.class.name} covers no floor. Give it a width and a length.`,
      source: passage,
    })
  }
  return { kind, name, polygon, passage }
}

/** Locations of one name are one location, in several pieces. */
function gathered(pieces: readonly Exit[]): Area[] {
  const areas = new Map<string, { name: string; polygons: Polygon[] }>()
  for (const { name, polygon } of pieces) {
    const area = areas.get(nameKey(name)) ?? { name, polygons: [] }
    area.polygons.push(polygon)
    areas.set(nameKey(name), area)
  }
  return [...areas.values()]
}

/** Whatever the text does not state is left to the scenario's settings. */
function pedestrianOf(thing: Thing): Pedestrian {
  const { stated } = thing.blueprint
  const [type, speed] = [thing.get('type'), thing.number('speed')]
  return {
    x: thing.position.x,
    y: thing.position.y,
    ...(typeof type === 'string' && { type: type.trim().replace(/\s+/g, ' ') }),
    ...(stated.has('speed') && speed > 0 && { speed }),
    ...((stated.has('radius') || stated.has('width')) && { radius: thing.number('width') / 2 }),
  }
}

/** Someone with no speed has their own place for a goal, so that a behavior can still send them on. */
function goalOf(thing: Thing, names: ReadonlyMap<Thing, string | undefined>): Orders['goal'] {
  const goal = thing.get('goal') as string | Vector | Thing | null
  if (thing.number('speed') === 0) return thing.position
  if (!(goal instanceof Thing)) return goal ?? undefined
  return (goal.class.part === 'location' && names.get(goal)) || goal.position
}
