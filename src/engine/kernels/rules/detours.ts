// Leads people round those who have stopped. They keep to one side, along a whole row of people if need be, until a
// wall closes it. With both sides closed they walk up and wait.

import { nearestFraction } from '../../../geometry/segment'
import { NONE, ROW_BYTES } from '../../layout'
import { Block } from '../block'
import { above, all, below, both, cross, dot, either, Mask, magnitude, times } from '../lanes'
import {
  answers,
  clearanceOf,
  destinationX,
  destinationY,
  dt,
  exit,
  findWalls,
  remaining,
  room,
  waypointX,
  waypointY,
  x,
  y,
} from '../run'
import { lengthOf, resolveOf, Seen, Walker } from './one'

const LEFT: i8 = 1
const RIGHT: i8 = -1
/** Someone who has found both sides closed looks again after this many seconds. */
const LOOK_AGAIN: f64 = 1
/** Someone who has had a clear way for this many seconds forgets which side they were taking. */
const FORGET: f64 = 0.5
/** People are passed this much wider than touching, as a factor on the sum of the radii. */
const BERTH: f32 = 1.02

/** Whether someone has lately found no way round. */
export function isShutIn(i: i32, step: i32): bool {
  return step < resolveOf(i).closedUntil
}

/** Who has anyone who has stopped on their course. The others need no detour. */
export function areBlocked(block: Block): Mask {
  let blocked = all(0)
  for (let row = block.firstRow; block.has(row); row = row.next) {
    const aside = times(magnitude(cross(block.courseX, block.courseY, row.towardX, row.towardY)), row.distance)
    const isAhead = above(dot(block.courseX, block.courseY, row.towardX, row.towardY), all(0))
    blocked = either(blocked, both(row.hasStopped, both(isAhead, below(aside, row.contact))))
  }
  return blocked
}

/** Turns a course so that it clears everyone in view who has stopped. @noinline */
export function goRound(walker: Walker, step: i32): void {
  const resolve = resolveOf(walker.number)
  if (isShutIn(walker.number, step + 1)) return
  const first = firstInTheWay(walker, walker.courseX, walker.courseY)
  if (!first) return
  if (resolve.sideOfDetour === 0 || (step + 1 - resolve.blockedAt) * dt > FORGET) {
    resolve.sideOfDetour = arcToWaypoint(walker, first, RIGHT) <= 2 ? RIGHT : LEFT
  }
  resolve.blockedAt = step + 1
  for (let attempt = 0; attempt < 2; attempt++) {
    if (turnPast(walker, first, resolve.sideOfDetour)) return
    resolve.sideOfDetour = -resolve.sideOfDetour
  }
  resolve.closedUntil = step + 1 + i32(LOOK_AGAIN / dt + 0.5)
}

/** The nearest in view who has stopped on a course, short of the destination. */
function firstInTheWay(walker: Walker, ex: f32, ey: f32): Seen | null {
  const i = walker.number
  let first: Seen | null = null
  let nearest: f32 = Infinity
  for (let seen = walker.firstSeen; walker.has(seen); seen = seen.next) {
    if (!seen.hasStopped || seen.distance >= nearest) continue
    const along = ex * seen.towardX + ey * seen.towardY
    const aside = abs(ex * seen.towardY - ey * seen.towardX) * seen.distance
    if (along <= 1e-5 || aside >= seen.contact || remaining[i] < along * seen.distance - seen.contact) continue
    // There is no way round to a point that someone stands on. An exit has other points.
    const fromGoal = lengthOf(f32(x[seen.number] - destinationX[i]), f32(y[seen.number] - destinationY[i]))
    if (exit[i] === NONE && fromGoal < seen.contact) continue
    first = seen
    nearest = seen.distance
  }
  return first
}

/** Steers onto the first clear course on one side of someone, and returns whether there is one. */
function turnPast(walker: Walker, first: Seen, side: i8): bool {
  let seen = first
  for (let turns = i32(walker.block.viewEnd - walker.block.firstRow.address) / ROW_BYTES; turns >= 0; turns--) {
    if (isWalledIn(walker, seen, side)) return false
    const sine = f32(side) * min<f32>(1, (BERTH * seen.contact) / seen.distance)
    const cosine = sqrt<f32>(1 - sine * sine)
    const ex = seen.towardX * cosine - seen.towardY * sine
    const ey = seen.towardY * cosine + seen.towardX * sine
    const next = firstInTheWay(walker, ex, ey)
    if (!next) {
      walker.steer(ex, ey)
      return true
    }
    seen = next
  }
  return false
}

/** Whether a wall leaves too little room to pass someone on one side. */
function isWalledIn(walker: Walker, seen: Seen, side: i8): bool {
  const arc = arcToWaypoint(walker, seen, side)
  const j = seen.number
  const reach = seen.contact + clearanceOf(walker.number)
  for (let w = room[j] >= reach ? -1 : 4 * findWalls(j, reach) - 4; w >= 0; w -= 4) {
    const t = nearestFraction(x[j], y[j], answers[w], answers[w + 1], answers[w + 2], answers[w + 3])
    const dx = answers[w] + (answers[w + 2] - answers[w]) * t - x[j]
    const dy = answers[w + 1] + (answers[w + 3] - answers[w + 1]) * t - y[j]
    if (arcTo(seen, side, f32(dx), f32(dy)) < arc) return true
  }
  return false
}

/** How far round someone one must go, on one side, to reach a direction from them: from 0 to 4. */
function arcTo(seen: Seen, side: i8, dx: f32, dy: f32): f32 {
  const beyond = (seen.towardX * dx + seen.towardY * dy) / max<f32>(1e-12, lengthOf(dx, dy))
  return f32(side) * (seen.towardX * dy - seen.towardY * dx) >= 0 ? 1 + beyond : 3 - beyond
}

function arcToWaypoint(walker: Walker, seen: Seen, side: i8): f32 {
  const i = walker.number
  return arcTo(seen, side, f32(waypointX[i] - x[seen.number]), f32(waypointY[i] - y[seen.number]))
}
