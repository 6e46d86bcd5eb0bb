import { contains, distanceToOutline, type Polygon } from '../geometry/polygon'
import { length, Scratch } from '../geometry/vector'
import { NONE } from './crowd'
import type { World } from './world'

const nearest = new Scratch()

export function prepareMoving(world: World): void {
  const { kernel, exits } = world
  const bounds = exits.flatMap(({ bounds: { minX, minY, maxX, maxY } }) => [minX, minY, maxX, maxY])
  kernel.scratch('exitBounds', Float64Array, bounds.length).set(bounds)
  kernel.provide({ finishMove: finishMove.bind(undefined, world) })
}

/** Applies this step's velocities and jumps, and lets out those who touch their exit. */
export function moveCrowd({ crowd, kernel }: World): void {
  const goneBefore = crowd.goneCount
  kernel.passes.move()
  if (crowd.goneCount > goneBefore) crowd.closeRanks()
}

function finishMove(world: World, i: number, fromX: number, fromY: number, hasJumped: number): void {
  const { crowd } = world
  const { x, y, exit } = crowd
  if (hasJumped && (x[i] !== fromX || y[i] !== fromY)) world.wayfinding.plan(i)
  if (exit[i] === NONE) return
  if (touchedExit(world, i, hasJumped ? x[i] : fromX, hasJumped ? y[i] : fromY)) crowd.release(i, world.step + 1)
}

/** Someone slighter than usual reaches out, since routes may end a usual radius from the exit. */
function reachOf({ crowd, usualRadius }: World, i: number): number {
  return Math.max(crowd.radius[i], usualRadius)
}

/** Tries the whole stride, in pieces no longer than the body's radius, so that nobody runs through a thin exit. */
function touchedExit(world: World, i: number, fromX: number, fromY: number): boolean {
  const { x, y, exit } = world.crowd
  const reach = reachOf(world, i)
  const { polygon } = world.exits[exit[i]]
  const pieces = Math.max(1, Math.ceil(length(x[i] - fromX, y[i] - fromY) / reach))
  for (let piece = 0; piece < pieces; piece++) {
    const back = piece / pieces
    if (touches(world, polygon, x[i] + (fromX - x[i]) * back, y[i] + (fromY - y[i]) * back, reach)) return true
  }
  return false
}

function touches(world: World, polygon: Polygon, x: number, y: number, radius: number): boolean {
  if (contains(polygon, x, y)) return true
  if (distanceToOutline(polygon, x, y, nearest) > radius) return false
  // Stop just short: an exit drawn on a wall is touched, one behind it is not.
  return world.walls.isClear(x, y, x + 0.99 * (nearest.x - x), y + 0.99 * (nearest.y - y), 0)
}
