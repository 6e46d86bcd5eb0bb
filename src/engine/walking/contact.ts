// What every model's velocity is subject to at close quarters: giving way, and keeping out of other bodies.
import type { Spot } from '../../geometry/polygon'
import { clamp } from '../../geometry/vector'
import { CONTACT_TIME, SIDEWAYS } from '../body'
import { clearanceOf } from '../move'
import type { World } from '../world'
import { sides } from './near-walls'
import { contacts, distances, Rank, ranks, towardX, towardY, view } from './view'

/** Sliding along several bodies at once is only approximate. It may take this much more, and then all motion stops. */
const SLACK = 0.06
/** Pressed by more than this fraction of contact, people begin to give up their own way, and at last to back off. */
const PRESSED = 0.2
/** They back off at this fraction of their free speed. */
const BACKING = 0.5

/** How near the nth person in view may be approached, as a fraction of contact. Someone who has stopped is solid. */
function closeness(n: number): number {
  return ranks[n] === Rank.stopped ? 1 : SIDEWAYS
}

/** Adds a step away from everyone who goes first and presses on the pedestrian. It passes down a queue from body to body. */
export function giveWay(world: World, i: number, velocity: Spot): void {
  const { courseX, courseY, freeSpeed } = world.crowd
  let deepest = 0
  for (let n = 0; n < view.count; n++) {
    if (ranks[n] === Rank.goesFirst) deepest = Math.max(deepest, 1 - distances[n] / contacts[n])
  }
  // Pressing on would only wedge both of them.
  const relenting = clamp((deepest - PRESSED) / (1 - SIDEWAYS - PRESSED), 0, 1)
  let x = velocity.x * (1 - relenting) - relenting * BACKING * freeSpeed[i] * courseX[i]
  let y = velocity.y * (1 - relenting) - relenting * BACKING * freeSpeed[i] * courseY[i]
  for (let n = 0; n < view.count; n++) {
    const overlap = contacts[n] - distances[n]
    if (overlap <= 0 || ranks[n] !== Rank.goesFirst) continue
    const lacking = Math.max(0, overlap / CONTACT_TIME + x * towardX[n] + y * towardY[n])
    x -= lacking * towardX[n]
    y -= lacking * towardY[n]
  }
  const excess = Math.max(1, Math.sqrt(x * x + y * y) / freeSpeed[i])
  velocity.x = x / excess
  velocity.y = y / excess
}

/** Whether a velocity could bring the pedestrian into contact with anyone. If not, the rest of this file does nothing. */
export function mayTouch({ x, y }: Readonly<Spot>): boolean {
  const free = view.leastGap * (1 / CONTACT_TIME)
  return free <= 0 || free * free < x * x + y * y
}

/** Turns a velocity along the bodies and walls that it would run into, and shortens it if that is not enough. */
export function keepApart(world: World, i: number, velocity: Spot): void {
  for (let pass = 0; pass < 2; pass++) {
    for (let n = 0; n < view.count; n++) {
      const approach = velocity.x * towardX[n] + velocity.y * towardY[n]
      if (approach * CONTACT_TIME <= distances[n] - contacts[n]) continue
      const excess = approach - Math.max(0, distances[n] - closeness(n) * contacts[n]) / CONTACT_TIME
      if (excess <= 0) continue
      velocity.x -= excess * towardX[n]
      velocity.y -= excess * towardY[n]
    }
    keepOffWalls(world, i, velocity)
  }
  let scale = 1
  for (let n = 0; n < view.count; n++) {
    const approach = velocity.x * towardX[n] + velocity.y * towardY[n]
    if (approach <= 1e-9 || approach * CONTACT_TIME <= distances[n] - contacts[n]) continue
    const allowed = Math.max(0, distances[n] - (closeness(n) - SLACK) * contacts[n]) / CONTACT_TIME
    scale = Math.min(scale, allowed / approach)
  }
  velocity.x *= scale
  velocity.y *= scale
}

/** The move would slide along a wall in any case. Doing so here shows whom that slide would run into. */
function keepOffWalls(world: World, i: number, velocity: Spot): void {
  for (let side = 0; side < sides.count; side++) {
    const allowed = Math.max(0, sides.distance[side] - clearanceOf(world, i)) / world.dt
    const excess = -(velocity.x * sides.awayX[side] + velocity.y * sides.awayY[side]) - allowed
    if (excess <= 0) continue
    velocity.x += excess * sides.awayX[side]
    velocity.y += excess * sides.awayY[side]
  }
}
