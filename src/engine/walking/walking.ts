import { Scratch } from '../../geometry/vector'
import { type Crowd, Drive } from '../crowd'
import type { World } from '../world'
import { giveWay, keepApart, mayTouch } from './contact'
import { Detours } from './detours'
import { Insistence } from './insistence'
import { keepRight, stepAside } from './oncoming'
import { Standoffs } from './standoffs'
import { look, survey, view } from './view'
import { CROWDED, WideTurns } from './wide-turns'

/** A script that leaves less than this fraction of someone's speed has stopped them. */
const STOPPED = 0.05
/** Someone who is below this fraction of their free speed, and not speeding up, waits. */
const WAITING = 0.03
/** Those who wait look about them only this often, in seconds, which makes a standing queue cheap. */
const NOTICE = 0.1
/** Someone who insists on their right of way walks at this fraction of their free speed. */
const INSISTING = 0.6

const course = new Scratch()
const velocity = new Scratch()

/** The third part of the step: the model's velocities, under the rules of right of way that all models share. */
export class Walking {
  /** What the model last gave. One with inertia goes on from it, so that neither scaling nor giving way compounds. */
  private readonly modelVx: Float64Array
  private readonly modelVy: Float64Array
  /** The same after right of way, and before scripts had their say. */
  private readonly proposedVx: Float64Array
  private readonly proposedVy: Float64Array
  private readonly looksAgainAt: Int32Array
  private readonly insistence: Insistence
  private readonly wideTurns: WideTurns
  private readonly detours: Detours
  private readonly standoffs: Standoffs

  constructor(size: number) {
    this.modelVx = new Float64Array(size)
    this.modelVy = new Float64Array(size)
    this.looksAgainAt = new Int32Array(size)
    this.proposedVx = new Float64Array(size)
    this.proposedVy = new Float64Array(size)
    this.insistence = new Insistence(size)
    this.wideTurns = new WideTurns(size)
    this.detours = new Detours(size)
    this.standoffs = new Standoffs(size)
  }

  /** Fills in `wantedVx` and `wantedVy` for everyone inside. */
  propose(world: World): void {
    const { crowd, step } = world
    const { remaining, wantedVx, wantedVy, inside, insideCount } = crowd
    const { proposedVx, proposedVy, looksAgainAt } = this
    survey(crowd)
    for (let k = 0; k < insideCount; k++) {
      const i = inside[k]
      if (!(remaining[i] > 0 && remaining[i] < Infinity)) this.halt(i)
      else if (step >= looksAgainAt[i]) this.decide(world, i)
      wantedVx[i] = proposedVx[i]
      wantedVy[i] = proposedVy[i]
    }
  }

  private decide(world: World, i: number): void {
    const { crowd, step } = world
    const { modelVx, modelVy, proposedVx, proposedVy, detours } = this
    look(world, i)
    course.x = crowd.courseX[i]
    course.y = crowd.courseY[i]
    if (view.ahead > CROWDED) this.wideTurns.steer(world, i, course)
    const insists = this.insistence.insists(world, i)
    if (view.hasStrangers && !insists) keepRight(world, i, course)
    velocity.x = modelVx[i]
    velocity.y = modelVy[i]
    if (!view.hasStopped || !this.standoffs.retreat(world, i, detours.isShutIn(i, step), velocity)) {
      if (view.hasStopped) detours.steer(world, i, course)
      if (insists) {
        velocity.x = INSISTING * crowd.freeSpeed[i] * course.x
        velocity.y = INSISTING * crowd.freeSpeed[i] * course.y
      } else world.model.propose(world, i, course, velocity)
    }
    modelVx[i] = velocity.x
    modelVy[i] = velocity.y
    if (view.hasStrangers && !insists) stepAside(world, i, velocity)
    if (view.leastGap < 0) giveWay(world, i, velocity)
    if (mayTouch(velocity)) keepApart(world, i, velocity)

    const before = proposedVx[i] * proposedVx[i] + proposedVy[i] * proposedVy[i]
    const crawl = WAITING * crowd.freeSpeed[i]
    if (before < crawl * crawl && velocity.x * velocity.x + velocity.y * velocity.y <= before) {
      this.looksAgainAt[i] = step + Math.round(NOTICE / world.dt)
    }
    proposedVx[i] = velocity.x
    proposedVy[i] = velocity.y
  }

  private halt(i: number): void {
    this.modelVx[i] = this.modelVy[i] = this.proposedVx[i] = this.proposedVy[i] = 0
  }

  /** Notes what scripts have made of the proposals. */
  review({ wantedVx, wantedVy, jumpX, drive, inside, insideCount }: Crowd): void {
    const { proposedVx, proposedVy } = this
    for (let k = 0; k < insideCount; k++) {
      const i = inside[k]
      const proposed = proposedVx[i] * proposedVx[i] + proposedVy[i] * proposedVy[i]
      const wanted = wantedVx[i] * wantedVx[i] + wantedVy[i] * wantedVy[i]
      if (!Number.isNaN(jumpX[i])) drive[i] = Drive.held
      // Whether someone who would not have moved anyway is still held cannot be told, so nothing changes.
      else if (wanted === 0 && proposed === 0) continue
      else if (wantedVx[i] === proposedVx[i] && wantedVy[i] === proposedVy[i]) drive[i] = Drive.own
      else drive[i] = wanted >= STOPPED * STOPPED * proposed ? Drive.steered : Drive.held
      if (wanted === 0) this.halt(i)
    }
  }
}
