// The social force model of Helbing, Farkas and Vicsek (2000).
// docs/engine.md gives the equations and the reasons for the departures from them.
import type { Spot } from '../../geometry/polygon'
import { quickExp } from '../../geometry/portable-math'
import type { Settings } from '../../scenario/settings'
import type { Crowd } from '../crowd'
import { sides } from '../walking/near-walls'
import { CROWD_REACH, contacts, distances, MINDING, others, Rank, ranks, towardX, towardY, view } from '../walking/view'
import type { World } from '../world'
import type { MovementModel } from './model'

/** Past this many times its range, repulsion is under a thousandth of its strength, and is left out. */
const RANGES = 7
/** Forces drive nobody faster than this many times their free speed. */
const TOP_SPEED = 1.3

/** The acceleration of the pedestrian in hand, and the rate at which it falls as their velocity rises. */
const sum = { x: 0.5, y: 0.5, xx: 0.5, xy: 0.5, yy: 0.5 }
/** The body or wall in hand: the unit vector away from it, the overlap with it, its velocity and how much it counts. */
const source = { x: 0.5, y: 0.5, overlap: 0.5, vx: 0.5, vy: 0.5, weight: 0.5 }

export class SocialForceModel implements MovementModel {
  readonly reach: Float64Array
  readonly reachBehind: number
  private readonly reactionTime: number
  private readonly range: number
  /** These three are divided by the mass. */
  private readonly repulsion: number
  private readonly stiffness: number
  private readonly friction: number

  constructor(crowd: Crowd, settings: Settings) {
    const mass = settings['social-force.mass']
    this.reactionTime = settings['social-force.reactionTime']
    this.range = settings['social-force.repulsionRange']
    this.repulsion = settings['social-force.repulsion'] / mass
    this.stiffness = settings['social-force.stiffness'] / mass
    this.friction = settings['social-force.friction'] / mass
    this.reachBehind = RANGES * this.range
    this.reach = crowd.freeSpeed.map((speed) => Math.max(CROWD_REACH, this.reachBehind, 0.6 * speed))
  }

  propose(world: World, i: number, course: Readonly<Spot>, velocity: Spot): void {
    const { crowd, dt } = world
    sum.x = (crowd.freeSpeed[i] * course.x - velocity.x) / this.reactionTime
    sum.y = (crowd.freeSpeed[i] * course.y - velocity.y) / this.reactionTime
    sum.xx = sum.yy = 1 / this.reactionTime
    sum.xy = 0
    for (let n = 0; n < view.count; n++) {
      // Those who have stopped are walked round, and stay solid. Their force would close gaps that a body fits through.
      if (ranks[n] === Rank.stopped) continue
      source.x = -towardX[n]
      source.y = -towardY[n]
      source.overlap = contacts[n] - distances[n]
      source.vx = crowd.vx[others[n]]
      source.vy = crowd.vy[others[n]]
      source.weight = ranks[n] === Rank.givesWay ? MINDING : 1
      const isOncoming = course.x * crowd.courseX[others[n]] + course.y * crowd.courseY[others[n]] < 0
      this.addForce(world, i, velocity, ranks[n] === Rank.goesFirst && !isOncoming)
    }
    for (let side = 0; side < sides.count; side++) {
      source.x = sides.awayX[side]
      source.y = sides.awayY[side]
      source.overlap = Math.min(0, crowd.radius[i] - sides.distance[side])
      source.vx = source.vy = 0
      // A wall stronger than the urge to walk would throw people clear of every narrow door.
      source.weight = Math.min(1, crowd.freeSpeed[i] / this.reactionTime / this.repulsion)
      this.addForce(world, i, velocity, false)
    }

    // An implicit step: bodies are so stiff that an explicit one would blow up at the usual time steps.
    const xx = 1 + dt * sum.xx
    const xy = dt * sum.xy
    const yy = 1 + dt * sum.yy
    const scale = dt / (xx * yy - xy * xy)
    const x = velocity.x + scale * (yy * sum.x - xy * sum.y)
    const y = velocity.y + scale * (xx * sum.y - xy * sum.x)
    const excess = Math.max(1, Math.sqrt(x * x + y * y) / (TOP_SPEED * crowd.freeSpeed[i]))
    velocity.x = x / excess
    velocity.y = y / excess
  }

  /** Adds the force of `source` to `sum`. Unless it `holdsBack`, it only steers and urges on, without friction. */
  private addForce({ crowd, dt }: World, i: number, velocity: Readonly<Spot>, holdsBack: boolean): void {
    const { overlap, weight } = source
    const backward = holdsBack ? 0 : Math.min(0, source.x * crowd.courseX[i] + source.y * crowd.courseY[i])
    const x = source.x - backward * crowd.courseX[i]
    const y = source.y - backward * crowd.courseY[i]
    const repulsion = this.repulsion * quickExp(Math.min(6, overlap / this.range))
    const pressed = Math.max(0, overlap)
    const spring = weight * dt * (repulsion / this.range + (overlap > 0 ? this.stiffness : 0))
    const parting = (velocity.x - source.vx) * x + (velocity.y - source.vy) * y
    const push = Math.max(0, weight * (repulsion + this.stiffness * pressed) - spring * parting)
    const drag = holdsBack ? this.friction * pressed : 0
    const rub = drag * ((source.vy - velocity.y) * x - (source.vx - velocity.x) * y)
    sum.x += push * x - rub * y
    sum.y += push * y + rub * x
    sum.xx += spring * x * x + drag * y * y
    sum.xy += (spring - drag) * x * y
    sum.yy += spring * y * y + drag * x * x
  }
}
