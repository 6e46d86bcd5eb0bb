// The Calm model of the VIPRA simulator. docs/engine.md gives the equations and the reasons for the departures.
import type { Spot } from '../../geometry/polygon'
import { quickExp } from '../../geometry/portable-math'
import type { Settings } from '../../scenario/settings'
import type { Crowd } from '../crowd'
import type { Randomness } from '../random'
import { CROWD_REACH, distances, others, Rank, ranks, towardX, towardY, view } from '../walking/view'
import type { World } from '../world'
import type { MovementModel } from './model'

/** At a distance s from whoever is ahead, people make for TOP − exp(−STEEPNESS·(s − OFFSET)) of their free speed. */
const TOP = 0.966
const STEEPNESS = 2.11
const OFFSET = 0.366
/** Paths that meet at an angle whose sine is below this do not cross: one person follows the other. */
const CROSSING = 0.5
/** Nobody is waited for who comes on more slowly than this, in m/s, or all could wait for each other. */
const UNDER_WAY = 0.1

export class CalmModel implements MovementModel {
  readonly reach: Float64Array
  readonly reachBehind = 0
  private readonly reactionTime: Float64Array
  private readonly shoulder: Float64Array
  /** The friction over the mass. */
  private readonly grip: Float64Array
  private readonly range: number

  constructor(crowd: Crowd, settings: Settings, randomness: Randomness) {
    const draw = (name: 'calm.reactionTime' | 'calm.shoulder' | 'calm.mass'): Float64Array => {
      const random = randomness.stream(name)
      return crowd.radius.map((_, i) => random.positive(i, settings[name], settings[`${name}Spread`]))
    }
    this.reactionTime = draw('calm.reactionTime')
    this.shoulder = draw('calm.shoulder')
    this.grip = draw('calm.mass').map((mass) => settings['calm.friction'] / mass)
    this.range = settings['calm.range']
    this.reach = crowd.radius.map((radius) => Math.max(CROWD_REACH, this.range - radius))
  }

  propose({ crowd, dt }: World, i: number, course: Readonly<Spot>, velocity: Spot): void {
    const { x: ex, y: ey } = course
    const share = Math.max(0, TOP - quickExp(-STEEPNESS * (this.headway(crowd, i, course) - OFFSET)))
    // Both parts are integrated implicitly, since the friction acts within less than a step.
    const lag = dt / this.reactionTime[i]
    const forward = (velocity.x * ex + velocity.y * ey + lag * share * crowd.freeSpeed[i]) / (1 + lag)
    const left = (velocity.y * ex - velocity.x * ey) / (1 + lag + dt * this.grip[i])
    velocity.x = forward * ex - left * ey
    velocity.y = forward * ey + left * ex
  }

  /** The distance to the nearest person in the strip ahead, or to one who will be first where their paths cross. */
  private headway({ vx, vy, courseX, courseY }: Crowd, i: number, { x: ex, y: ey }: Readonly<Spot>): number {
    let least = Infinity
    for (let n = 0; n < view.count; n++) {
      if (ranks[n] !== Rank.goesFirst || distances[n] > this.range || distances[n] >= least) continue
      const j = others[n]
      const ahead = (ex * towardX[n] + ey * towardY[n]) * distances[n]
      const aside = (ex * towardY[n] - ey * towardX[n]) * distances[n]
      if (ahead > 0 && Math.abs(aside) < this.shoulder[i] + this.shoulder[j]) least = distances[n]
      const sine = ex * courseY[j] - ey * courseX[j]
      if (Math.abs(sine) < CROSSING || vx[j] * courseX[j] + vy[j] * courseY[j] < UNDER_WAY) continue
      const theirWay = -aside / sine
      const ownWay = ahead + theirWay * (ex * courseX[j] + ey * courseY[j])
      if (theirWay > 0 && theirWay < ownWay && ownWay < this.range) least = 0
    }
    return least
  }
}
