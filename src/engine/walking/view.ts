// The people whom the pedestrian in hand can see, and who of each pair goes first. All of it is scratch. Fixed arrays
// in constants compile to the quickest code.
import { LIMITS } from '../../scenario/limits'
import { CONTACT_TIME, SIDEWAYS } from '../body'
import { type Crowd, NONE, Presence } from '../crowd'
import type { World } from '../world'
import { dropHidden, findSides, sides } from './near-walls'

/** What another person is to the pedestrian in hand. The lowest bit says whether they go first. */
export const Rank = { givesWay: 0, goesFirst: 1, stopped: 2 } as const

/** How much of the repulsion of someone who gives way is felt. It is little, so a queue builds up no pressure. */
export const MINDING = 0.35

/** Two people meet head on when the cosine of the angle between their headings is below this. */
export const HEAD_ON = -0.5
/** They walk the same way when it is above this. */
const SAME_WAY = 0.9
/** A gap between bodies, in metres. */
const CLOSE_QUARTERS = 0.1

/** People within this gap between bodies, in metres, make up the crowd around someone. Every model sees this far. */
export const CROWD_REACH = 0.8

/** The first `view.count` entries of each of these arrays describe the people in view. */
export const others = new Int32Array(LIMITS.pedestrians)
export const ranks = new Uint8Array(LIMITS.pedestrians)
/** The unit vector toward them. */
export const towardX = new Float64Array(LIMITS.pedestrians)
export const towardY = new Float64Array(LIMITS.pedestrians)
/** Between the centres. */
export const distances = new Float64Array(LIMITS.pedestrians)
/** The distance at which the two touch: the sum of their radii, unless the other stands sideways to let one in. */
export const contacts = new Float64Array(LIMITS.pedestrians)

export const view = {
  count: 0,
  /** The narrowest gap to another body; negative if they overlap. */
  leastGap: 0.5,
  /** The crowding by those who go first: each counts from 1 at contact to 0 at `CROWD_REACH`. */
  ahead: 0.5,
  /** Whether anyone in view has stopped. */
  hasStopped: false,
  /** Whether anyone in view walks to another destination. */
  hasStrangers: false,
}

/**
 * What the inner loops read of a neighbour, side by side: x, y, radius and remaining distance at `4 * pedestrian`.
 * Someone who has left has NaN for x, and so fails every test.
 */
const bodies = new Float64Array(4 * LIMITS.pedestrians)
/** For each pedestrian: the exit that they walk to, `NONE` if they walk to a point, or `STANDING`. */
const errands = new Int32Array(LIMITS.pedestrians)
const STANDING = -2

/** Notes where everyone is. It comes before the first `look` of a step. */
export function survey(crowd: Crowd): void {
  const { x, y, radius, remaining, exit, presence, size } = crowd
  for (let i = 0; i < size; i++) {
    bodies[4 * i] = presence[i] === Presence.inside ? x[i] : Number.NaN
    bodies[4 * i + 1] = y[i]
    bodies[4 * i + 2] = radius[i]
    bodies[4 * i + 3] = remaining[i]
    errands[i] = crowd.hasStopped(i) ? STANDING : exit[i]
  }
}

/** Fills the view, and `sides`, with what is within the model's reach of someone. */
export function look(world: World, i: number): void {
  const { people, walls } = world.neighbours
  const { from, to, items } = people
  const x = bodies[4 * i]
  const y = bodies[4 * i + 1]
  const radius = bodies[4 * i + 2]
  const { crowd, model } = world
  const ex = crowd.courseX[i]
  const ey = crowd.courseY[i]
  const behind = radius + Math.max(model.reachBehind, crowd.freeSpeed[i] * CONTACT_TIME)
  const farther = radius + model.reach[i] - behind
  let count = 0
  for (let n = from[i], end = to[i]; n < end; n++) {
    const j = items[n]
    const b = j << 2
    const dx = bodies[b] - x
    const dy = bodies[b | 1] - y
    const felt = bodies[b | 2] + behind + farther * +(dx * ex + dy * ey > 0)
    // Always written, and kept only if near: this avoids a branch that cannot be predicted.
    others[count] = j
    count = (count + +(dx * dx + dy * dy < felt * felt)) | 0
  }
  if (walls.from[i] === walls.to[i]) sides.count = 0
  else {
    findSides(world, i)
    count = dropHidden(world, i, others, count)
  }

  const errand = crowd.exit[i]
  const ownWay = bodies[4 * i + 3]
  let leastGap = Infinity
  let ahead = 0
  view.hasStopped = false
  view.hasStrangers = false
  for (let n = 0; n < count; n++) {
    const j = others[n]
    const b = j << 2
    const dx = bodies[b] - x
    let dy = bodies[b | 1] - y
    if (dx === 0 && dy === 0) dy = i < j ? 1e-6 : -1e-6
    const distance = Math.sqrt(dx * dx + dy * dy)
    const perMetre = 1 / distance
    towardX[n] = dx * perMetre
    towardY[n] = dy * perMetre
    distances[n] = distance
    contacts[n] = radius + bodies[b | 2]
    const gap = distance - contacts[n]
    if (gap < leastGap) leastGap = gap
    let rank = bodies[b | 3] === ownWay ? +(j < i) : +(bodies[b | 3] < ownWay)
    if (errands[j] === STANDING) {
      rank = Rank.stopped
      view.hasStopped = true
      if (isLetIn(crowd, i, n)) contacts[n] *= SIDEWAYS
    } else if (errands[j] !== errand || errand === NONE) rank = rankOfStranger(crowd, i, n, rank)
    ranks[n] = rank
    const nearness = Math.max(0, 1 - gap * (1 / CROWD_REACH))
    ahead += (rank & 1) * nearness
  }
  view.count = count
  view.ahead = ahead
  view.leastGap = leastGap
}

/** Someone who has stopped turns sideways for those who join their way in front of them, but not to be overtaken. */
function isLetIn({ headingX, headingY, courseX, courseY }: Crowd, i: number, n: number): boolean {
  const j = others[n]
  const isInFront = towardX[n] * headingX[j] + towardY[n] * headingY[j] < 0
  return isInFront && courseX[i] * headingX[j] + courseY[i] * headingY[j] < SAME_WAY
}

/**
 * Distances to different destinations say nothing about who is in front, so of two strangers the one goes first who
 * is ahead, or nearer to where their paths cross. That order can run in a circle, and the distances cannot: they
 * decide a meeting head on, and a crossing at close quarters.
 */
function rankOfStranger({ courseX, courseY }: Crowd, i: number, n: number, byDistance: number): number {
  const j = others[n]
  view.hasStrangers = true
  const alike = courseX[i] * courseX[j] + courseY[i] * courseY[j]
  if (alike < (distances[n] - contacts[n] < CLOSE_QUARTERS ? SAME_WAY : HEAD_ON)) return byDistance
  const lead = towardX[n] * (courseX[i] + courseX[j]) + towardY[n] * (courseY[i] + courseY[j])
  return lead === 0 ? byDistance : +(lead > 0)
}
