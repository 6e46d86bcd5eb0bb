import { length } from '../../geometry/vector'
import { type Crowd, Drive, NEAREST_EXIT, NONE } from '../crowd'
import type { World } from '../world'

/** Queues are counted this often, in seconds. */
const COUNT_EVERY = 1
/** Someone who is held up weighs the exits at one count in this many. */
const TURNS = 4
/** They are held up below this fraction of their free speed. */
const HELD_UP = 0.5
/** Another exit must promise to take less than this fraction of the time, and to save at least so many seconds. */
const WORTH_IT = 0.85
const LEAST_SAVING = 5
/** Persons/s expected of an exit until it has been seen to do better: about what one door lets through. */
const USUAL_FLOW = 1.5
/** An exit's flow is averaged over about this many counts. */
const MEMORY = 10
/** Queues are counted by the metre up to this far from their exit. */
const METRES = 128

/** Lets those who want the nearest exit, and are held up on their way there, change to one that will be quicker. */
export class ExitChoice {
  private readonly aversion: number
  private readonly period: number
  /** At `METRES * exit + m`: how many are heading for an exit and are less than m + 1 metres from it. */
  private readonly queues: Int32Array
  private readonly flows: Float64Array

  constructor(exits: number, aversion: number, dt: number) {
    this.aversion = exits > 1 ? aversion : 0
    this.period = Math.round(COUNT_EVERY / dt)
    this.queues = new Int32Array(METRES * exits)
    this.flows = new Float64Array(exits)
  }

  update(world: World): void {
    const { crowd, step } = world
    if (this.aversion === 0 || step === 0 || step % this.period !== 0) return
    const { vx, vy, freeSpeed, wantedExit, exit, drive, inside, insideCount } = crowd
    this.count(crowd, step)
    for (let k = (step / this.period) % TURNS; k < insideCount; k += TURNS) {
      const i = inside[k]
      const isFree = wantedExit[i] === NEAREST_EXIT && exit[i] !== NONE && drive[i] !== Drive.held
      if (isFree && length(vx[i], vy[i]) < HELD_UP * freeSpeed[i]) this.reconsider(world, i)
    }
  }

  private count({ exit, exitStep, remaining, inside, insideCount, size }: Crowd, step: number): void {
    const { queues, flows } = this
    queues.fill(0)
    for (let k = 0; k < insideCount; k++)
      if (exit[inside[k]] !== NONE) queues[slot(exit[inside[k]], remaining[inside[k]])]++
    for (let at = 0; at < queues.length; at++) if (at % METRES > 0) queues[at] += queues[at - 1]
    for (let e = 0; e < flows.length; e++) flows[e] *= 1 - 1 / MEMORY
    for (let i = 0; i < size; i++) if (exitStep[i] > step - this.period) flows[exit[i]] += 1 / (MEMORY * COUNT_EVERY)
  }

  private reconsider({ crowd, barriers, exits, wayfinding }: World, i: number): void {
    const { x, y, exit, remaining, freeSpeed } = crowd
    const present = this.cost(exit[i], remaining[i], freeSpeed[i])
    let least = Math.min(WORTH_IT * present, present - LEAST_SAVING)
    let best = NONE
    for (let other = 0; other < exits.length; other++) {
      const { minX, minY, maxX, maxY } = exits[other].bounds
      const beeline = length(Math.max(0, minX - x[i], x[i] - maxX), Math.max(0, minY - y[i], y[i] - maxY))
      // The true distance is costly to find, and can only be longer.
      if (other === exit[i] || this.cost(other, beeline, freeSpeed[i]) >= least) continue
      const cost = this.cost(other, barriers.atlasOf(i).toExit(other).distanceFrom(x[i], y[i]), freeSpeed[i])
      if (cost < least) {
        least = cost
        best = other
      }
    }
    if (best === NONE) return
    // The next to choose sees this change, or a whole crowd would swing from one exit to another and back.
    this.join(exit[i], remaining[i], -1)
    wayfinding.divert(i, best)
    this.join(best, remaining[i], 1)
  }

  /** In seconds: the walk, and the weighted wait for those who are nearer to get through. */
  private cost(exit: number, distance: number, speed: number): number {
    const walk = distance / speed
    const wait = this.queues[slot(exit, distance)] / Math.max(USUAL_FLOW, this.flows[exit])
    return walk + this.aversion * Math.max(0, wait - walk)
  }

  private join(exit: number, distance: number, people: number): void {
    for (let at = slot(exit, distance); at < METRES * (exit + 1); at++) this.queues[at] += people
  }
}

function slot(exit: number, distance: number): number {
  return METRES * exit + Math.min(METRES - 1, Math.floor(distance))
}
