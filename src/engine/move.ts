import { contains, distanceToOutline, type Polygon } from '../geometry/polygon'
import { crosses, nearestFraction, timeOfImpact } from '../geometry/segment'
import { isNearBounds, length, Scratch } from '../geometry/vector'
import { SQUEEZE } from './body'
import { NONE } from './crowd'
import { WALL_REACH } from './neighbours'
import type { World } from './world'

/** Nobody goes faster than this, in m/s, whatever a script asks. */
const TOP_SPEED = 1000

/** In a corner one wall stops the move, the second stops the slide, and nothing is left. */
const MOST_SLIDES = 3

const reached = new Scratch()
const nearest = new Scratch()

/** Applies this step's velocities and jumps, and lets out those who touch their exit. */
export function moveCrowd(world: World): void {
  const { crowd, dt } = world
  const { x, y, vx, vy, wantedVx, wantedVy, jumpX, jumpY, exit, inside, insideCount } = crowd
  const { room } = world.neighbours
  const goneBefore = crowd.goneCount
  for (let k = 0; k < insideCount; k++) {
    const i = inside[k]
    const jumps = !Number.isNaN(jumpX[i])
    let dx = jumps ? jumpX[i] - x[i] : wantedVx[i] * dt
    let dy = jumps ? jumpY[i] - y[i] : wantedVy[i] * dt
    let stride = length(dx, dy)
    if (jumps) jumpX[i] = Number.NaN
    else if (!(stride <= TOP_SPEED * dt)) {
      const finite = Number.isFinite(stride)
      dx = finite ? (dx * TOP_SPEED * dt) / stride : 0
      dy = finite ? (dy * TOP_SPEED * dt) / stride : 0
      stride = length(dx, dy)
    }

    const fromX = x[i]
    const fromY = y[i]
    const needed = clearanceOf(world, i) + stride
    if (room[i] < needed) world.neighbours.measureRoom(i)
    if (room[i] >= needed || stride === 0) {
      x[i] += dx
      y[i] += dy
    } else {
      slide(world, i, dx, dy, stride, jumps ? 1 : MOST_SLIDES)
      x[i] = reached.x
      y[i] = reached.y
    }
    room[i] -= stride
    if (jumps && stride > 0) world.wayfinding.plan(i)
    vx[i] = jumps ? 0 : (x[i] - fromX) / dt
    vy[i] = jumps ? 0 : (y[i] - fromY) / dt

    if (exit[i] === NONE || !isNearBounds(world.exits[exit[i]].bounds, x[i], y[i], reachOf(world, i) + stride)) continue
    if (touchedExit(world, i, jumps ? x[i] : fromX, jumps ? y[i] : fromY)) crowd.release(i, world.step + 1)
  }
  if (crowd.goneCount > goneBefore) crowd.closeRanks()
}

/** Someone wider than usual turns sideways to get through a gap that the routes lead through. */
export function clearanceOf({ crowd, usualRadius }: World, i: number): number {
  return SQUEEZE * Math.min(crowd.radius[i], usualRadius)
}

/** Someone slighter than usual reaches out, since routes may end a usual radius from the exit. */
function reachOf({ crowd, usualRadius }: World, i: number): number {
  return Math.max(crowd.radius[i], usualRadius)
}

/** Puts in `reached` where a move ends, when each wall that it meets turns the rest of it along that wall. */
function slide(world: World, i: number, moveX: number, moveY: number, stride: number, slides: number): void {
  const { x, y, radius } = world.crowd
  const { ends } = world.walls
  const listed = stride <= WALL_REACH
  const walls = listed ? world.neighbours.walls.items : world.walls.found
  const from = listed ? world.neighbours.walls.from[i] : 0
  const to = listed ? world.neighbours.walls.to[i] : world.walls.near(x[i], y[i], stride + radius[i])
  const clearance = clearanceOf(world, i)
  let dx = moveX
  let dy = moveY
  reached.x = x[i]
  reached.y = y[i]
  for (let turn = 0; turn < slides; turn++) {
    let time = 1
    let hit = NONE
    for (let k = from; k < to; k++) {
      const w = 4 * walls[k]
      const impact = timeOfImpact(
        reached.x,
        reached.y,
        dx,
        dy,
        clearance,
        ends[w],
        ends[w + 1],
        ends[w + 2],
        ends[w + 3],
      )
      if (impact < time) {
        time = impact
        hit = w
      }
    }
    const nextX = reached.x + dx * time
    const nextY = reached.y + dy * time
    // A long stride could slide right round the end of a wall. The step as a straight line must not cross it either.
    for (let k = from; k < to; k++) {
      const w = 4 * walls[k]
      if (crosses(x[i], y[i], nextX, nextY, ends[w], ends[w + 1], ends[w + 2], ends[w + 3])) return
    }
    reached.x = nextX
    reached.y = nextY
    if (hit === NONE) return

    const t = nearestFraction(nextX, nextY, ends[hit], ends[hit + 1], ends[hit + 2], ends[hit + 3])
    const awayX = nextX - ends[hit] - (ends[hit + 2] - ends[hit]) * t
    const awayY = nextY - ends[hit + 1] - (ends[hit + 3] - ends[hit + 1]) * t
    const into = (dx * awayX + dy * awayY) / (awayX * awayX + awayY * awayY)
    if (!Number.isFinite(into)) return
    dx = (dx - into * awayX) * (1 - time)
    dy = (dy - into * awayY) * (1 - time)
  }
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
