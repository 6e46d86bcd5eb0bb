// The collision-free speed model of Tordeux, Chraibi and Seyfried (2016).
// docs/engine.md gives the equations and the reasons for the departures from them.
import type { Spot } from '../../geometry/polygon'
import { quickExp } from '../../geometry/portable-math'
import { clamp } from '../../geometry/vector'
import type { Settings } from '../../scenario/settings'
import { type Crowd, Drive } from '../crowd'
import { sides } from '../walking/near-walls'
import { turn } from '../walking/turn'
import { CROWD_REACH, contacts, distances, MINDING, others, Rank, ranks, towardX, towardY, view } from '../walking/view'
import type { World } from '../world'
import type { MovementModel } from './model'

/** Past this many times its range, repulsion is under 1% of its strength, and is left out. */
const RANGES = 5
/** The tangents of the sharpest turn from the course, and of that with which people pull out to overtake. */
const SHARPEST = 2
const PULLING_OUT = 0.3
/** Someone above this fraction of their free speed is not queueing, and may be overtaken. */
const UNHINDERED = 0.9

export class SpeedModel implements MovementModel {
  readonly reach: Float64Array
  readonly reachBehind: number
  private readonly timeGap: number
  private readonly repulsion: number
  private readonly range: number
  private readonly wallRepulsion: number
  private readonly wallRange: number

  constructor(crowd: Crowd, settings: Settings) {
    this.timeGap = settings['speed.timeGap']
    this.repulsion = settings['speed.repulsion']
    this.range = settings['speed.repulsionRange']
    this.wallRepulsion = settings['speed.wallRepulsion']
    this.wallRange = settings['speed.wallRange']
    this.reachBehind = RANGES * this.range
    this.reach = crowd.freeSpeed.map((speed) => Math.max(CROWD_REACH, this.reachBehind, speed * this.timeGap))
  }

  propose({ crowd, dt }: World, i: number, course: Readonly<Spot>, velocity: Spot): void {
    const { x: ex, y: ey } = course
    const { count } = view
    const { repulsion, range, reachBehind, timeGap } = this
    let left = 0
    for (let n = 0; n < count; n++) {
      const contact = contacts[n]
      const gap = distances[n] - contact
      const sine = ex * towardY[n] - ey * towardX[n]
      // Those who have stopped are left to the detours, which know on which side there is room.
      if (gap < reachBehind && ranks[n] !== Rank.stopped) {
        left -= (MINDING + ranks[n] * (1 - MINDING)) * repulsion * quickExp(-gap / range) * sine
      }
      const isAhead = +(Math.abs(sine) * distances[n] < contact) & +(ex * towardX[n] + ey * towardY[n] > 0) & ranks[n]
      if (isAhead && isSlower(crowd, others[n], i)) left += sine > 0 ? -PULLING_OUT : PULLING_OUT
    }
    let steepness = 0
    for (let side = 0; side < sides.count; side++) {
      const push = this.wallRepulsion * quickExp((crowd.radius[i] - sides.distance[side]) / this.wallRange)
      const sine = ex * sides.awayY[side] - ey * sides.awayX[side]
      left += push * sine
      steepness += (push * sine * sine) / this.wallRange
    }
    // A wall's repulsion changes within one stride. Allowing for that keeps people from trembling beside it.
    if (steepness > 0) left /= 1 + steepness * crowd.freeSpeed[i] * dt
    velocity.x = ex
    velocity.y = ey
    if (left !== 0) turn(velocity, clamp(left, -SHARPEST, SHARPEST))

    const { x: ux, y: uy } = velocity
    let room = crowd.freeSpeed[i] * timeGap
    for (let n = 0; n < count; n++) {
      const aside = (ux * towardY[n] - uy * towardX[n]) * distances[n]
      const width = contacts[n] * contacts[n]
      const isAhead = +(aside * aside < width) & +(ux * towardX[n] + uy * towardY[n] > 0) & ranks[n]
      if (isAhead) room = Math.min(room, ((distances[n] - contacts[n]) * width) / (width - aside * aside))
    }
    const speed = Math.max(0, room) / timeGap
    velocity.x = speed * ux
    velocity.y = speed * uy
  }
}

/** Whether j is slower than i would like to be, by nature or by a script and not for being in a queue. */
function isSlower({ freeSpeed, vx, vy, courseX, courseY, drive }: Crowd, j: number, i: number): boolean {
  const pace = vx[j] * courseX[i] + vy[j] * courseY[i]
  return pace < 0.999 * freeSpeed[i] && (pace > UNHINDERED * freeSpeed[j] || drive[j] === Drive.steered)
}
