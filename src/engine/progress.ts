import { length } from '../geometry/vector'
import { type Crowd, Drive, NONE } from './crowd'
import type { World } from './world'

/** Progress is looked for this often, in seconds. */
const LOOK_EVERY = 1
/** A run has stalled after this many seconds without progress. It leaves time for several tries at making room. */
export const PATIENCE = 20
/** Less than this, in metres, is no progress. */
const HEADWAY = 0.01
/** A way that grows by this many metres more than someone has walked is another way. */
const NEW_WAY = 0.5

/** Notices when nobody gets anywhere and nothing is waited for. It only observes. */
export class Progress {
  /** The last step at which there was progress, or something pending. */
  lastStep = 0
  hasStalled = false
  private readonly period: number
  private comingsAndGoings = 0
  /** The least distance that each has had left on their present way. Shuffling to and fro does not lower it. */
  private readonly best: Float32Array
  /** These are as of the last look. */
  private readonly x: Float64Array
  private readonly y: Float64Array
  private readonly remaining: Float32Array
  private readonly destinationX: Float64Array
  private readonly destinationY: Float64Array

  constructor(crowd: Crowd, dt: number) {
    this.period = Math.round(LOOK_EVERY / dt)
    this.best = crowd.remaining.slice()
    this.x = crowd.x.slice()
    this.y = crowd.y.slice()
    this.remaining = crowd.remaining.slice()
    this.destinationX = crowd.destinationX.slice()
    this.destinationY = crowd.destinationY.slice()
  }

  update(world: World): void {
    const { crowd, step } = world
    if (step % this.period !== 0) return
    const comingsAndGoings = crowd.insideCount + 2 * crowd.goneCount
    let goesOn = comingsAndGoings !== this.comingsAndGoings
    this.comingsAndGoings = comingsAndGoings
    for (let k = 0; k < crowd.insideCount; k++) if (this.getsOn(crowd, crowd.inside[k])) goesOn = true
    if (goesOn || world.isPending()) this.lastStep = step
    this.hasStalled = step - this.lastStep >= (PATIENCE / LOOK_EVERY) * this.period
  }

  /** Whether someone is nearer their destination than ever, or moves because a script leads them. */
  private getsOn({ x, y, remaining, wantedExit, destinationX, destinationY, drive }: Crowd, i: number): boolean {
    const walked = length(x[i] - this.x[i], y[i] - this.y[i])
    const isSentOn =
      wantedExit[i] === NONE && (destinationX[i] !== this.destinationX[i] || destinationY[i] !== this.destinationY[i])
    const isNearer = remaining[i] < this.best[i] - HEADWAY
    const isLed = walked > HEADWAY && drive[i] !== Drive.own
    if (isNearer || isSentOn || isLed || remaining[i] > this.remaining[i] + walked + NEW_WAY)
      this.best[i] = remaining[i]
    this.x[i] = x[i]
    this.y[i] = y[i]
    this.remaining[i] = remaining[i]
    this.destinationX[i] = destinationX[i]
    this.destinationY[i] = destinationY[i]
    return (isNearer && walked > 0) || (isSentOn && walked > HEADWAY) || isLed
  }
}
