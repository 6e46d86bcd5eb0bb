// The collision-free speed model of Tordeux, Chraibi and Seyfried (2016), with a right of way.
// docs/engine.md gives the equations and the reasons for the additions.
import type { Spot } from '../../geometry/polygon'
import { quickExp } from '../../geometry/portable-math'
import { LIMITS } from '../../scenario/limits'
import { type Crowd, Presence } from '../crowd'
import type { World } from '../world'
import type { MovementModel } from './model'
import { isHidden, pushOfWalls } from './near-walls'

const REPULSION = 8
const REPULSION_RANGE = 0.1
const WALL_REPULSION = 5
const WALL_REPULSION_RANGE = 0.02
/** The time, in seconds, that people keep between themselves and whoever is ahead. */
const TIME_GAP = 1

/** Past this gap between two bodies, in metres, repulsion is under 1% of the wish to walk on, and is left out. */
const REPULSION_REACH = 0.7
/** How much someone minds a neighbour who has to give way to them. */
const MINDING_WITH_RIGHT_OF_WAY = 0.25
/** When the pulls on someone add up to less than this, they slow in proportion instead of trembling on the spot. */
const RESOLVE = 0.5
/** Someone less than this far to the side, in metres, is dead ahead, and is passed on the right. */
const DEAD_AHEAD = 0.01
/** Held up by someone this near, in metres, a pedestrian tries to edge past them. */
const SHOULDER_TO_SHOULDER = 0.05

export const speedModel: MovementModel = { reach, walk }

function reach({ freeSpeed }: Crowd, i: number): number {
  return Math.max(REPULSION_REACH, freeSpeed[i] * TIME_GAP)
}

/**
 * All that the inner loops read of a neighbour, side by side: x, y, radius and remaining distance at `4 * pedestrian`.
 * Someone who has left has NaN for x, and so fails every test. Fixed arrays like these compile to the quickest code.
 */
const bodies = new Float64Array(4 * LIMITS.pedestrians)
/** The neighbours that pass a first test. Collecting them without a branch is quicker than skipping the rest. */
const shortlist = new Int32Array(LIMITS.pedestrians)
/** The sum of the pulls on the pedestrian in hand. */
const pull: Spot = { x: 0.5, y: 0.5 }
const push: Spot = { x: 0.5, y: 0.5 }

function walk(world: World): void {
  const { x, y, radius, freeSpeed, remaining, presence, wantedVx, wantedVy, inside, insideCount, size } = world.crowd
  const nearWalls = world.neighbours.walls
  const { from, to, items } = world.neighbours.people
  for (let i = 0; i < size; i++) {
    bodies[4 * i] = presence[i] === Presence.inside ? x[i] : Number.NaN
    bodies[4 * i + 1] = y[i]
    bodies[4 * i + 2] = radius[i]
    bodies[4 * i + 3] = remaining[i]
  }
  for (let k = 0; k < insideCount; k++) {
    const i = inside[k]
    let scale = 0
    if (remaining[i] > 0 && remaining[i] < Infinity) {
      const byWall = nearWalls.from[i] < nearWalls.to[i]
      const close = listClose(i, items, from[i], to[i])
      addUpPulls(world.crowd, i, byWall ? dropHidden(world, i, close) : close)
      if (byWall) addWalls(world, i)

      let gap = 0
      for (let attempt = 0; ; attempt++) {
        const listed = listAhead(i, items, from[i], to[i])
        const ahead = byWall ? dropHidden(world, i, listed) : listed
        gap = freeSpeed[i] * TIME_GAP
        for (let n = 0; n < ahead; n++) gap = Math.min(gap, gapBetween(i, shortlist[n]))
        if (gap >= SHOULDER_TO_SHOULDER || ahead === 0 || attempt > 0) break
        edgePast(i, ahead)
      }
      scale = Math.max(0, gap) / (TIME_GAP * Math.max(RESOLVE, Math.sqrt(pull.x * pull.x + pull.y * pull.y)))
    }
    wantedVx[i] = scale === 0 ? 0 : scale * pull.x
    wantedVy[i] = scale === 0 ? 0 : scale * pull.y
  }
}

/** Shortlists those near enough to repel, and returns their number. */
function listClose(i: number, items: Int32Array, from: number, to: number): number {
  const x = bodies[4 * i]
  const y = bodies[4 * i + 1]
  const ownReach = bodies[4 * i + 2] + REPULSION_REACH
  let count = 0
  for (let n = from; n < to; n++) {
    const j = items[n]
    const b = j << 2
    const dx = bodies[b] - x
    const dy = bodies[b | 1] - y
    const felt = bodies[b | 2] + ownReach
    shortlist[count] = j
    count = (count + +(dx * dx + dy * dy < felt * felt)) | 0
  }
  return count
}

/** Shortlists those who are in the way along the pull, and returns their number. */
function listAhead(i: number, items: Int32Array, from: number, to: number): number {
  const x = bodies[4 * i]
  const y = bodies[4 * i + 1]
  const radius = bodies[4 * i + 2]
  const size = Math.sqrt(pull.x * pull.x + pull.y * pull.y)
  const ux = pull.x
  const uy = pull.y
  let count = 0
  for (let n = from; n < to; n++) {
    const j = items[n]
    const b = j << 2
    const dx = bodies[b] - x
    const dy = bodies[b | 1] - y
    shortlist[count] = j
    count = (count + (+(dx * ux + dy * uy > 0) & +(Math.abs(dx * uy - dy * ux) <= (bodies[b | 2] + radius) * size))) | 0
  }
  return count
}

/** Takes those behind a wall off the shortlist, and returns its new length. */
function dropHidden(world: World, i: number, count: number): number {
  let kept = 0
  for (let n = 0; n < count; n++) if (!isHidden(world, i, shortlist[n])) shortlist[kept++] = shortlist[n]
  return kept
}

/** Starts the pull as the heading, less the repulsion of those shortlisted. */
function addUpPulls(crowd: Crowd, i: number, count: number): void {
  const ex = crowd.headingX[i]
  const ey = crowd.headingY[i]
  const ownWay = bodies[4 * i + 3]
  let sumX = ex
  let sumY = ey
  for (let n = 0; n < count; n++) {
    const j = shortlist[n]
    let dx = bodies[4 * j] - bodies[4 * i]
    let dy = bodies[4 * j + 1] - bodies[4 * i + 1]
    if (dx === 0 && dy === 0) dy = i < j ? DEAD_AHEAD : -DEAD_AHEAD
    const d = Math.sqrt(dx * dx + dy * dy)
    const goesFirst = ownWay === bodies[4 * j + 3] ? +(i < j) : +(ownWay < bodies[4 * j + 3])
    const strength = REPULSION * (1 - goesFirst * (1 - MINDING_WITH_RIGHT_OF_WAY))
    const perMetre = (strength / d) * quickExp((bodies[4 * i + 2] + bodies[4 * j + 2] - d) * (1 / REPULSION_RANGE))
    if (Math.abs(dx * ey - dy * ex) < DEAD_AHEAD && dx * ex + dy * ey > 0 && !walksAlong(crowd, j, ex, ey)) {
      dx -= 2 * DEAD_AHEAD * ey
      dy += 2 * DEAD_AHEAD * ex
    }
    sumX -= perMetre * dx
    sumY -= perMetre * dy
  }
  pull.x = sumX
  pull.y = sumY
}

/** Walls steer but never hold anyone back: the way to a waypoint is known to be open. */
function addWalls(world: World, i: number): void {
  const { headingX, headingY } = world.crowd
  pushOfWalls(world, i, WALL_REPULSION, WALL_REPULSION_RANGE, push)
  const backward = Math.min(0, push.x * headingX[i] + push.y * headingY[i])
  pull.x += push.x - backward * headingX[i]
  pull.y += push.y - backward * headingY[i]
}

/** Turns the pull so that it only brushes the nearest of those shortlisted. */
function edgePast(i: number, count: number): void {
  let j = shortlist[0]
  for (let n = 1; n < count; n++) if (gapBetween(i, shortlist[n]) < gapBetween(i, j)) j = shortlist[n]
  const dx = bodies[4 * j] - bodies[4 * i]
  const dy = bodies[4 * j + 1] - bodies[4 * i + 1]
  // A shade more than all of the pull toward them, so that rounding cannot leave them ahead.
  const into = (1.001 * (pull.x * dx + pull.y * dy)) / (dx * dx + dy * dy)
  pull.x -= into * dx
  pull.y -= into * dy
}

function gapBetween(i: number, j: number): number {
  const dx = bodies[4 * j] - bodies[4 * i]
  const dy = bodies[4 * j + 1] - bodies[4 * i + 1]
  return Math.sqrt(dx * dx + dy * dy) - bodies[4 * i + 2] - bodies[4 * j + 2]
}

function walksAlong({ vx, vy }: Crowd, j: number, ex: number, ey: number): boolean {
  return vx[j] * ex + vy[j] * ey > 0.01
}
