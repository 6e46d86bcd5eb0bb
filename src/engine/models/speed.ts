// The collision-free speed model of Tordeux, Chraibi and Seyfried (2016), with a right of way.
// docs/engine.md gives the equations and the reasons for the additions.

import type { Spot } from '../../geometry/polygon'
import { quickExp } from '../../geometry/portable-math'
import { crosses, nearestFraction } from '../../geometry/segment'
import { type Crowd, Presence } from '../crowd'
import { WALL_REACH } from '../neighbours'
import type { World } from '../world'
import type { MovementModel } from './model'

const REPULSION = 8
const REPULSION_RANGE = 0.1
const WALL_REPULSION = 5
const WALL_REPULSION_RANGE = 0.02
/** The time, in seconds, that people keep between themselves and whoever is ahead. */
const TIME_GAP = 1

/** Past this gap between two bodies, in metres, repulsion is under 0.3% of the wish to walk on, and is left out. */
const REPULSION_REACH = 0.8
/** How much someone minds a neighbour who has to give way to them. */
const MINDING_WITH_RIGHT_OF_WAY = 0.25
/** When the pulls on someone add up to less than this, they slow in proportion instead of trembling on the spot. */
const RESOLVE = 0.5
/** Someone less than this far to the side, in metres, is dead ahead, and is passed on the right. */
const DEAD_AHEAD = 0.01

export const speedModel: MovementModel = { range, walk }

function range({ radius, freeSpeed }: Crowd): number {
  const greatest = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, value), 0)
  return 2 * greatest(radius) + Math.max(REPULSION_REACH, greatest(freeSpeed) * TIME_GAP)
}

const push: Spot = { x: 0, y: 0 }

function walk(world: World): void {
  const { x, y, radius, freeSpeed, headingX, headingY, remaining, presence, wantedVx, wantedVy, inside, insideCount } =
    world.crowd
  const { from, to, items } = world.neighbours.people
  const nearWalls = world.neighbours.walls
  for (let k = 0; k < insideCount; k++) {
    const i = inside[k]
    const ownWay = remaining[i]
    wantedVx[i] = 0
    wantedVy[i] = 0
    if (ownWay === 0 || ownWay === Infinity) continue
    const px = x[i]
    const py = y[i]
    const ex = headingX[i]
    const ey = headingY[i]
    const ownRadius = radius[i]
    const end = to[i]
    const byWall = nearWalls.from[i] < nearWalls.to[i]

    let sumX = ex
    let sumY = ey
    for (let n = from[i]; n < end; n++) {
      const j = items[n]
      const dx = px - x[j]
      const dy = py - y[j]
      const squared = dx * dx + dy * dy
      const contact = ownRadius + radius[j]
      const reach = contact + REPULSION_REACH
      if (squared > reach * reach || presence[j] !== Presence.inside) continue
      if (byWall && isHidden(world, i, j)) continue
      const d = Math.sqrt(squared)
      const goesFirst = ownWay < remaining[j] || (ownWay === remaining[j] && i < j)
      const strength =
        (goesFirst ? MINDING_WITH_RIGHT_OF_WAY : 1) * REPULSION * quickExp((contact - d) / REPULSION_RANGE)
      if (d === 0) {
        sumY += goesFirst ? strength : -strength
        continue
      }
      const ahead = dx * ex + dy * ey < 0
      const meets = ahead && Math.abs(dx * ey - dy * ex) < DEAD_AHEAD && !walksAlong(world.crowd, j, ex, ey)
      const sidestep = meets ? 2 * DEAD_AHEAD : 0
      sumX += (strength * (dx + sidestep * ey)) / d
      sumY += (strength * (dy - sidestep * ex)) / d
    }
    if (byWall) {
      pushOfWalls(world, i)
      sumX += push.x
      sumY += push.y
    }

    const pull = Math.sqrt(sumX * sumX + sumY * sumY)
    if (pull === 0) continue
    const ux = sumX / pull
    const uy = sumY / pull
    let gap = freeSpeed[i] * TIME_GAP
    for (let n = from[i]; n < end; n++) {
      const j = items[n]
      const dx = x[j] - px
      const dy = y[j] - py
      const contact = ownRadius + radius[j]
      if (dx * ux + dy * uy <= 0 || Math.abs(dx * uy - dy * ux) > contact || presence[j] !== Presence.inside) continue
      const between = Math.sqrt(dx * dx + dy * dy) - contact
      if (between < gap && !(byWall && isHidden(world, i, j))) gap = between
    }
    const speed = (Math.max(0, gap) / TIME_GAP) * Math.min(1, pull / RESOLVE)
    wantedVx[i] = speed * ux
    wantedVy[i] = speed * uy
  }
}

function walksAlong({ vx, vy }: Crowd, j: number, ex: number, ey: number): boolean {
  return vx[j] * ex + vy[j] * ey > 0.01
}

/** Whether one of the walls near i stands between i and j. */
function isHidden(world: World, i: number, j: number): boolean {
  const { x, y } = world.crowd
  const { ends } = world.walls
  const { from, to, items } = world.neighbours.walls
  for (let n = from[i]; n < to[i]; n++) {
    const w = 4 * items[n]
    if (crosses(x[i], y[i], x[j], y[j], ends[w], ends[w + 1], ends[w + 2], ends[w + 3])) return true
  }
  return false
}

/** Puts in `push` how the walls steer someone. They never hold anyone back: the way to a waypoint is known to be open. */
function pushOfWalls(world: World, i: number): void {
  const { x, y, radius, headingX, headingY } = world.crowd
  const { ends } = world.walls
  const { from, to, items } = world.neighbours.walls
  push.x = 0
  push.y = 0
  for (let n = from[i]; n < to[i]; n++) {
    const w = 4 * items[n]
    const t = nearestFraction(x[i], y[i], ends[w], ends[w + 1], ends[w + 2], ends[w + 3])
    const dx = x[i] - ends[w] - (ends[w + 2] - ends[w]) * t
    const dy = y[i] - ends[w + 1] - (ends[w + 3] - ends[w + 1]) * t
    const d = Math.sqrt(dx * dx + dy * dy)
    if (d === 0 || d > radius[i] + WALL_REACH) continue
    const strength = WALL_REPULSION * quickExp((radius[i] - d) / WALL_REPULSION_RANGE)
    push.x += (strength * dx) / d
    push.y += (strength * dy) / d
  }
  const backward = Math.min(0, push.x * headingX[i] + push.y * headingY[i])
  push.x -= backward * headingX[i]
  push.y -= backward * headingY[i]
}
