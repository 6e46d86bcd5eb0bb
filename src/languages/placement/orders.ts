import { NONE } from '../../engine/crowd'
import { Places, sendToPoint } from '../../engine/destinations'
import { type Passage, ScriptError } from '../../engine/script'
import type { World } from '../../engine/world'
import { length } from '../../geometry/vector'
import { unknownPlace } from './sampling/places'
import type { Vector } from './space/vector'

/** What someone is told once there is a world: where to go, and how to stand until they do. */
export interface Orders {
  readonly pedestrian: number
  readonly goal: string | Vector | undefined
  readonly facing: Vector | undefined
  readonly passage: Passage
}

export function giveOrders(orders: readonly Orders[], world: World, purpose: string): void {
  const { headingX, headingY, wantedExit, remaining } = world.crowd
  const places = new Map<string, Places>()
  const sendToLocation = (i: number, name: string, source: Passage): boolean => {
    const location = world.findLocation(name, source.file)
    if (!location) {
      const known = world.locations.map((other) => other.name)
      throw new ScriptError({ message: unknownPlace('location or exit', name, known), source })
    }
    const within = places.get(name) ?? new Places(world, location, world.randomness.stream(`${purpose} goal`), false)
    places.set(name, within)
    within.draw(i)
    if (within.has(i)) within.send(i)
    return within.has(i)
  }
  const warned = new Set<number>()
  const warn = (i: number, source: Passage, words: string): void => {
    if (!warned.has(source.from))
      world.warnings.push({ message: `Pedestrian ${i + 1} has no way to ${words}.`, source })
    warned.add(source.from)
  }

  for (const { pedestrian: i, goal, passage } of orders) {
    if (goal === undefined) continue
    if (typeof goal !== 'string') sendToPoint(world, i, goal.x, goal.y)
    else if (!sendToLocation(i, goal, passage)) warn(i, passage, `@${goal}, and heads for the nearest exit instead`)
    world.wayfinding.plan(i)
    if (wantedExit[i] === NONE && remaining[i] === Infinity) warn(i, passage, 'their goal, and stands still')
  }
  // Finding the way turns people toward it, so this comes last.
  for (const { pedestrian: i, facing } of orders) {
    const level = facing ? length(facing.x, facing.y) : 0
    if (facing && level > 1e-9) [headingX[i], headingY[i]] = [facing.x / level, facing.y / level]
  }
}
