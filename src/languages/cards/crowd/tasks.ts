// How pedestrians carry out their tasks. A task is attended to a few times a second, and not in every step.
import { NONE, Presence } from '../../../engine/crowd'
import type { RandomStream } from '../../../engine/random'
import type { World } from '../../../engine/world'
import { length } from '../../../geometry/vector'
import { HELD_UP } from './hold-ups'
import type { Order } from './orders'
import { Ways } from './ways'

/** In seconds. */
const ATTENTION = 0.2
/** A step that never comes. */
export const NEVER = 0x7fffffff
/** With no location, each spot of a stroll is at most this many metres along x and y from the last. */
const STROLL = 4
/** A follower means to make up a gap in this many seconds, and stands rather than walk slower than so many m/s. */
const CATCHING_UP = 0.5
const STANDING = 0.1
const TRIES = 12
/** The ways to get away from someone, as a cosine and a sine: straight back, and then more and more aside. */
const HALF = Math.SQRT1_2
const RETREATS = [1, 0, HALF, HALF, HALF, -HALF, 0, 1, 0, -1]

export class Tasks {
  /** For each pedestrian: the rule whose task they are on, or `NONE`. */
  readonly rule: Int32Array
  /** The steps at which it began, at which its time is up, and at which it next needs attention. */
  readonly began: Int32Array
  readonly ends: Int32Array
  readonly due: Int32Array
  /** What their velocity is multiplied by. */
  readonly pace: Float64Array
  readonly orders: readonly (Order | undefined)[]
  /** Whom they follow or avoid. */
  readonly other: Int32Array
  private readonly draws: Int32Array
  private readonly world: World
  private readonly ways: Ways
  private readonly random: RandomStream
  private readonly period: number
  private readonly hasBarriers: boolean
  private readonly warned = new Set<Order>()

  constructor(world: World, orders: readonly (Order | undefined)[]) {
    const { size } = world.crowd
    this.world = world
    this.orders = orders
    this.rule = new Int32Array(size).fill(NONE)
    this.began = new Int32Array(size)
    this.ends = new Int32Array(size).fill(NEVER)
    this.due = new Int32Array(size).fill(NEVER)
    this.pace = new Float64Array(size).fill(1)
    this.other = new Int32Array(size).fill(NONE)
    this.draws = new Int32Array(size)
    this.ways = new Ways(world.crowd)
    this.random = world.randomness.stream('cards stroll')
    this.period = Math.max(1, world.stepsIn(ATTENTION))
    this.hasBarriers = orders.some((order) => order && order.barrier !== NONE)
  }

  orderOf(i: number): Order | undefined {
    return this.rule[i] === NONE ? undefined : this.orders[this.rule[i]]
  }

  /** `seen` is whom the trigger was about, or `NONE`. */
  start(i: number, rule: number, seen: number): void {
    const { step } = this.world
    const order = this.orders[rule] as Order
    // Someone who is told again to go where they are going keeps their spot, or they would zigzag.
    const goesOn = this.rule[i] === rule && (order.does === 'walk_to' || order.does === 'wander') && this.ways.isLed(i)
    if (!goesOn) this.stop(i)
    this.rule[i] = rule
    this.began[i] = step
    this.ends[i] = Math.min(NEVER, step + order.steps)
    if (goesOn) return
    this.pace[i] = this.paceFor(i, order)
    // A task that cannot be done finishes in the next step, so that no chain of rules can loop within one.
    if (!this.setOut(i, order, seen)) this.ends[i] = step + 1
    this.due[i] = Math.min(this.due[i], this.ends[i])
  }

  stop(i: number): void {
    this.ways.resume(i)
    this.rule[i] = this.other[i] = NONE
    this.ends[i] = this.due[i] = NEVER
    this.pace[i] = 1
  }

  /** For someone who is due. False if their task has finished. */
  attend(i: number): boolean {
    const order = this.orderOf(i) as Order
    if (this.world.step >= this.ends[i]) return false
    this.due[i] = this.world.step + this.period
    const goesOn = this.carryOn(i, order)
    this.due[i] = Math.min(this.due[i], this.ends[i])
    return goesOn
  }

  /** The part that is needed in every step, once the model has proposed velocities. */
  steer(): void {
    const { crowd, barriers, sieves } = this.world
    const { inside, insideCount } = crowd
    sieves.scaleVelocities(this.pace)
    for (let k = 0; k < insideCount && this.hasBarriers; k++) {
      const barrier = this.orderOf(inside[k])?.barrier ?? NONE
      if (barrier !== NONE) barriers.avoid(inside[k], barrier)
    }
  }

  private paceFor(i: number, { does, speed }: Order): number {
    const freeSpeed = this.world.crowd.freeSpeed[i]
    return does === 'wait' ? 0 : speed === undefined || freeSpeed === 0 ? 1 : speed / freeSpeed
  }

  /** False if there is nothing more to do. */
  private setOut(i: number, order: Order, seen: number): boolean {
    const { crowd, step } = this.world
    if (order.does === 'wait') return true
    if (order.does === 'set_state') {
      for (const [current, state] of order.states) current[i] = state
      return false
    }
    if (order.does === 'leave') {
      // Their exit is changed for good, so that they go on to it after any interruption.
      if (order.places && !this.drawSpot(i, order)) return false
      crowd.sendToNearestExit(i)
      order.places?.send(i)
      return true
    }
    // Those who set out together are attended to in turn.
    this.due[i] = step + this.period + (i % this.period)
    if (order.does === 'walk_to' || order.does === 'wander') return this.headForSpot(i, order)
    if (order.does === 'avoid') {
      this.other[i] = order.type || order.location ? NONE : seen
      return this.keepAway(i, order)
    }
    const isFitting = seen !== NONE && (order.type?.has(seen) ?? true)
    this.other[i] = isFitting ? seen : order.search.nearest(i, Infinity)
    return this.follow(i, order)
  }

  private carryOn(i: number, order: Order): boolean {
    if (order.does === 'follow') return this.follow(i, order)
    if (order.does === 'avoid') return this.keepAway(i, order)
    const pace = this.paceFor(i, order)
    if (this.pace[i] !== pace) {
      this.pace[i] = pace
      return this.headForSpot(i, order)
    }
    if (!this.hasArrived(i, order)) return true
    if (order.does === 'walk_to') return false
    if (order.pauseSteps === 0) return this.headForSpot(i, order)
    this.pace[i] = 0
    this.due[i] = Math.min(NEVER, this.world.step + order.pauseSteps)
    return true
  }

  /** Someone else may be standing on the very spot, so being held up in the location counts too. */
  private hasArrived(i: number, { location }: Order): boolean {
    const { x, y, vx, vy, remaining, freeSpeed } = this.world.crowd
    if (remaining[i] === 0 || remaining[i] === Infinity) return true
    return length(vx[i], vy[i]) < HELD_UP * this.pace[i] * freeSpeed[i] && (location?.contains(x[i], y[i]) ?? true)
  }

  private headForSpot(i: number, order: Order): boolean {
    if (!order.places) return this.stroll(i)
    if (!this.drawSpot(i, order)) return false
    this.ways.willLead(i)
    order.places.send(i)
    this.ways.led(i)
    return true
  }

  private drawSpot(i: number, order: Order): boolean {
    const { places, location, passage } = order
    places?.draw(i)
    if (places?.has(i)) return true
    if (!this.warned.has(order)) {
      const message = `At ${this.world.time} s, pedestrian ${i + 1} found no way into "${location?.name}" and gave up the task. Check that it lies on open floor.`
      this.world.warnings.push({ message, source: passage })
    }
    this.warned.add(order)
    return false
  }

  private stroll(i: number): boolean {
    const { x, y } = this.world.crowd
    for (let attempt = 0; attempt < TRIES; attempt++) {
      const dx = STROLL * (2 * this.random.uniform(i, this.draws[i]++) - 1)
      const dy = STROLL * (2 * this.random.uniform(i, this.draws[i]++) - 1)
      // Where there is little room, shorter walks are tried.
      const share = 1 - attempt / TRIES
      if (this.stepTo(i, x[i] + share * dx, y[i] + share * dy)) return true
    }
    this.ways.leadTo(i, x[i], y[i])
    return true
  }

  private stepTo(i: number, toX: number, toY: number): boolean {
    const { x, y, radius } = this.world.crowd
    const { graph } = this.world.barriers.atlasOf(i)
    if (graph.walls.near(toX, toY, radius[i]) > 0 || !graph.canWalk(x[i], y[i], toX, toY)) return false
    this.ways.leadTo(i, toX, toY)
    return true
  }

  /** They fall in with their leader's speed, rather than stopping and starting. */
  private follow(i: number, order: Order): boolean {
    const { x, y, vx, vy, freeSpeed, destinationX, destinationY, presence } = this.world.crowd
    const j = this.other[i]
    if (j === NONE || presence[j] !== Presence.inside) return false
    const gap = length(x[j] - x[i], y[j] - y[i])
    const receding = gap === 0 ? 0 : (vx[j] * (x[j] - x[i]) + vy[j] * (y[j] - y[i])) / gap
    const speed = receding + (gap - order.distance) / CATCHING_UP
    this.pace[i] = speed < STANDING ? 0 : Math.min(speed / freeSpeed[i], this.paceFor(i, order))
    // A new destination costs a new route, so the old one does while it is near the new.
    if (!this.ways.isLed(i) || length(x[j] - destinationX[i], y[j] - destinationY[i]) > gap / 3)
      this.ways.leadTo(i, x[j], y[j])
    return true
  }

  /** Avoiding one person is over once they are far enough. A type or a location is avoided for as long as the task lasts. */
  private keepAway(i: number, { search, distance, type, location }: Order): boolean {
    if (location && !type) return true
    const { x, y, presence } = this.world.crowd
    const j = this.other[i] === NONE ? search.nearest(i, distance) : this.other[i]
    const gap = j === NONE || presence[j] !== Presence.inside ? Infinity : length(x[i] - x[j], y[i] - y[j])
    if (gap > distance) {
      this.ways.resume(i)
      return this.other[i] === NONE
    }
    // A little farther than is needed, since people stop short of a point.
    const stride = distance - gap + 0.5
    const [dx, dy] = gap === 0 ? [stride, 0] : [(stride * (x[i] - x[j])) / gap, (stride * (y[i] - y[j])) / gap]
    for (let turn = 0; turn < RETREATS.length; turn += 2) {
      const [cos, sin] = [RETREATS[turn], RETREATS[turn + 1]]
      if (this.stepTo(i, x[i] + cos * dx - sin * dy, y[i] + sin * dx + cos * dy)) return true
    }
    this.ways.leadTo(i, x[i], y[i])
    return true
  }
}
