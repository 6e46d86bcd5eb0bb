import type { Spot } from '../../geometry/polygon'
import { nearestFraction } from '../../geometry/segment'
import { length, Scratch } from '../../geometry/vector'
import { type Crowd, NONE } from '../crowd'
import { clearanceOf } from '../move'
import type { World } from '../world'
import { contacts, distances, others, Rank, ranks, towardX, towardY, view } from './view'

/** A side is the sign of a turn. */
const LEFT = 1
const RIGHT = -1
/** Someone who has found both sides closed looks again after this many seconds. */
const LOOK_AGAIN = 1
/** Someone who has had a clear way for this many seconds forgets which side they were taking. */
const FORGET = 0.5
/** People are passed this much wider than touching, as a factor on the sum of the radii. */
const BERTH = 1.02

const turned = new Scratch()

/**
 * Leads people round those who have stopped. They keep to one side, along a whole row of people if need be, until a
 * wall closes it. With both sides closed they walk up and wait.
 */
export class Detours {
  private readonly side: Int8Array
  /** The last step in which someone stood in the way. */
  private readonly blockedAt: Int32Array
  /** The step until which both sides count as closed. */
  private readonly closedUntil: Int32Array

  constructor(size: number) {
    this.side = new Int8Array(size)
    this.blockedAt = new Int32Array(size)
    this.closedUntil = new Int32Array(size).fill(NONE)
  }

  /** Whether someone has lately found no way round. */
  isShutIn(i: number, step: number): boolean {
    return step <= this.closedUntil[i]
  }

  /** Turns a course, which is a unit vector, so that it clears everyone in view who has stopped. */
  steer(world: World, i: number, course: Spot): void {
    if (world.step < this.closedUntil[i]) return
    const first = firstInTheWay(world, i, course)
    if (first === NONE) return
    if (this.side[i] === 0 || (world.step - this.blockedAt[i]) * world.dt > FORGET) {
      this.side[i] = arcToWaypoint(world.crowd, i, first, RIGHT) <= 2 ? RIGHT : LEFT
    }
    this.blockedAt[i] = world.step
    for (let attempt = 0; attempt < 2; attempt++) {
      if (turnPast(world, i, first, this.side[i])) {
        course.x = turned.x
        course.y = turned.y
        return
      }
      this.side[i] = -this.side[i]
    }
    this.closedUntil[i] = world.step + Math.round(LOOK_AGAIN / world.dt)
  }
}

/** The nearest in view who has stopped on a course, short of the destination; or `NONE`. */
function firstInTheWay({ crowd }: World, i: number, course: Spot): number {
  let first = NONE
  for (let n = 0; n < view.count; n++) {
    if (ranks[n] !== Rank.stopped || (first !== NONE && distances[n] >= distances[first])) continue
    const along = course.x * towardX[n] + course.y * towardY[n]
    const aside = Math.abs(course.x * towardY[n] - course.y * towardX[n]) * distances[n]
    if (along <= 1e-6 || aside >= contacts[n] || crowd.remaining[i] < along * distances[n] - contacts[n]) continue
    // There is no way round to a point that someone stands on. An exit has other points.
    const j = others[n]
    const fromGoal = length(crowd.x[j] - crowd.destinationX[i], crowd.y[j] - crowd.destinationY[i])
    if (crowd.exit[i] !== NONE || fromGoal >= contacts[n]) first = n
  }
  return first
}

/** Puts in `turned` the first clear course on one side of someone, and returns whether there is one. */
function turnPast(world: World, i: number, first: number, side: number): boolean {
  for (let n = first, turns = 0; turns <= view.count; turns++) {
    if (isWalledIn(world, i, n, side)) return false
    const sine = side * Math.min(1, (BERTH * contacts[n]) / distances[n])
    const cosine = Math.sqrt(1 - sine * sine)
    turned.x = towardX[n] * cosine - towardY[n] * sine
    turned.y = towardY[n] * cosine + towardX[n] * sine
    n = firstInTheWay(world, i, turned)
    if (n === NONE) return true
  }
  return false
}

/** Whether a wall leaves i too little room to pass the nth person in view on one side. */
function isWalledIn(world: World, i: number, n: number, side: number): boolean {
  const { walls, crowd } = world
  const { ends } = walls
  const x = crowd.x[others[n]]
  const y = crowd.y[others[n]]
  const arc = arcToWaypoint(crowd, i, n, side)
  for (let k = walls.near(x, y, contacts[n] + clearanceOf(world, i)) - 1; k >= 0; k--) {
    const w = 4 * walls.found[k]
    const t = nearestFraction(x, y, ends[w], ends[w + 1], ends[w + 2], ends[w + 3])
    const dx = ends[w] + (ends[w + 2] - ends[w]) * t - x
    const dy = ends[w + 1] + (ends[w + 3] - ends[w + 1]) * t - y
    if (arcTo(n, side, dx, dy) < arc) return true
  }
  return false
}

/** How far round the nth person in view one must go, on one side, to reach a direction from them: from 0 to 4. */
function arcTo(n: number, side: number, dx: number, dy: number): number {
  const beyond = (towardX[n] * dx + towardY[n] * dy) / (length(dx, dy) || 1)
  return side * (towardX[n] * dy - towardY[n] * dx) >= 0 ? 1 + beyond : 3 - beyond
}

function arcToWaypoint({ x, y, waypointX, waypointY }: Crowd, i: number, n: number, side: number): number {
  return arcTo(n, side, waypointX[i] - x[others[n]], waypointY[i] - y[others[n]])
}
