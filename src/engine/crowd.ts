import type { Kernel } from './kernel'
import { HELD, INSIDE, NONE, OWN, STEERED } from './layout'
import type { Roster } from './roster'

/** Where someone is in their visit. A spare may never come; someone removed was taken off the floor by a script. */
export const Presence = { expected: 0, inside: INSIDE, gone: 2, spare: 3, removed: 4 } as const

/** What scripts made of someone's last step: nothing, another velocity, or a stop. */
export const Drive = { own: OWN, steered: STEERED, held: HELD } as const

export { NONE }

/** In place of an exit: whichever is nearest to walk to. */
export const NEAREST_EXIT = -2

/**
 * Everyone who takes part in a run, as one array for each attribute. A pedestrian is an index into them, which never
 * changes; users see it plus one. The arrays lie in the kernels' memory.
 */
export class Crowd {
  readonly size: number
  /** The first `insideCount` entries are those who are on the floor now, in order of arrival. */
  readonly inside: Int32Array
  insideCount = 0
  admittedCount = 0
  goneCount = 0
  spareCount = 0
  removedCount = 0
  readonly presence: Uint8Array

  readonly x: Float64Array
  readonly y: Float64Array
  /** The velocity really walked in the last step. */
  readonly vx: Float64Array
  readonly vy: Float64Array
  /** It grows by at least as much as someone moves, so a part of the engine can tell when to look at them again. */
  readonly odometer: Float64Array
  /** The velocity for this step: the model proposes it, and scripts may change it. */
  readonly wantedVx: Float64Array
  readonly wantedVy: Float64Array
  /** Where a script wants someone put in this step instead of walking, or NaN. */
  readonly jumpX: Float64Array
  readonly jumpY: Float64Array
  readonly drive: Uint8Array
  readonly freeSpeed: Float64Array
  readonly radius: Float64Array

  // Scripts change the next four through `send` alone.
  /** The exit that someone is sent to: an index, `NEAREST_EXIT`, or `NONE` if their destination is a point. */
  readonly wantedExit: Int32Array
  /** The location that a script named when it set the destination, or `NONE`. */
  readonly sentTo: Int32Array
  readonly destinationX: Float64Array
  readonly destinationY: Float64Array
  /** Whether routing has yet to look at their destination again. */
  private readonly wasSent: Uint8Array
  /** The next corner on the way to the destination: while rounding one, the farthest that is in sight. */
  readonly waypointX: Float64Array
  readonly waypointY: Float64Array
  /** The unit vector toward the waypoint. It is kept on arrival, so that `in front` still means something. */
  readonly headingX: Float32Array
  readonly headingY: Float32Array
  /** The unit vector along which to walk. It differs from the heading while a shoulder has yet to clear a corner. */
  readonly courseX: Float32Array
  readonly courseY: Float32Array
  /** The walking distance to the destination: 0 on arrival, Infinity if there is no way. */
  readonly remaining: Float32Array
  /** The exit that someone's route ends in, or that they left by; `NONE` if there is none. */
  readonly exit: Int32Array

  readonly startX: Float64Array
  readonly startY: Float64Array
  /** The step of arrival: the planned one until it happens. */
  readonly startStep: Int32Array
  readonly exitStep: Int32Array

  constructor(kernel: Kernel, roster: Roster) {
    const size = roster.entrants.length
    const numbers = (name: string): Float64Array => kernel.column(name, Float64Array)
    const singles = (name: string): Float32Array => kernel.column(name, Float32Array)
    const indices = (name: string): Int32Array => kernel.column(name, Int32Array).fill(NONE)
    this.size = size
    this.inside = indices('inside')
    this.presence = kernel.column('presence', Uint8Array)
    this.x = numbers('x')
    this.y = numbers('y')
    this.vx = numbers('vx')
    this.vy = numbers('vy')
    this.odometer = numbers('odometer')
    this.wantedVx = numbers('wantedVx')
    this.wantedVy = numbers('wantedVy')
    this.jumpX = numbers('jumpX').fill(Number.NaN)
    this.jumpY = numbers('jumpY')
    this.drive = kernel.column('drive', Uint8Array)
    this.freeSpeed = numbers('freeSpeed')
    this.radius = numbers('radius')
    this.wantedExit = indices('wantedExit')
    this.sentTo = indices('sentTo')
    this.destinationX = numbers('destinationX').fill(Number.NaN)
    this.destinationY = numbers('destinationY').fill(Number.NaN)
    this.wasSent = kernel.column('wasSent', Uint8Array)
    this.waypointX = numbers('waypointX')
    this.waypointY = numbers('waypointY')
    this.headingX = singles('headingX').fill(1)
    this.headingY = singles('headingY')
    this.courseX = singles('courseX').fill(1)
    this.courseY = singles('courseY')
    this.remaining = singles('remaining')
    this.exit = indices('exit')
    this.startX = numbers('startX')
    this.startY = numbers('startY')
    this.startStep = indices('startStep')
    this.exitStep = indices('exitStep')
    this.freeSpeed.set(roster.freeSpeed)
    this.radius.set(roster.radius)
    this.wantedExit.set(roster.exit)
    this.startStep.set(roster.startStep)
    roster.entrants.forEach(({ x, y, spareFor }, i) => {
      // Adding zero turns -0 into 0, as saving the scenario would.
      this.x[i] = this.waypointX[i] = this.startX[i] = x + 0
      this.y[i] = this.waypointY[i] = this.startY[i] = y + 0
      this.presence[i] = spareFor ? Presence.spare : Presence.expected
      if (spareFor) this.spareCount++
    })
  }

  /** How many take part: all but the spares. */
  get headcount(): number {
    return this.size - this.spareCount
  }

  /** How many are inside or expected. */
  get notOutCount(): number {
    return this.headcount - this.goneCount - this.removedCount
  }

  /** Whether someone stands of their own accord: held by a script, at their destination, or with no way to it. */
  hasStopped(pedestrian: number): boolean {
    const remaining = this.remaining[pedestrian]
    return this.drive[pedestrian] === Drive.held || remaining === 0 || remaining === Infinity
  }

  /** Gives someone a destination: an exit, `NEAREST_EXIT`, or with `NONE` a point. `location` is the one that was named. */
  send(pedestrian: number, exit: number, location: number, x: number, y: number): void {
    this.wantedExit[pedestrian] = exit
    this.sentTo[pedestrian] = location
    this.destinationX[pedestrian] = x
    this.destinationY[pedestrian] = y
    this.wasSent[pedestrian] = 1
  }

  sendToNearestExit(pedestrian: number): void {
    this.send(pedestrian, NEAREST_EXIT, NONE, this.destinationX[pedestrian], this.destinationY[pedestrian])
  }

  admit(pedestrian: number, step: number): void {
    this.presence[pedestrian] = Presence.inside
    this.startStep[pedestrian] = step
    this.inside[this.insideCount++] = pedestrian
    this.admittedCount++
  }

  /** Marks someone as gone. `closeRanks` must follow before `inside` is read again. */
  release(pedestrian: number, step: number): void {
    this.presence[pedestrian] = Presence.gone
    this.exitStep[pedestrian] = step
    this.goneCount++
  }

  /** Takes someone who is inside or expected out of the run. They do not count as having got out. */
  remove(pedestrian: number): void {
    if (this.presence[pedestrian] !== Presence.inside && this.presence[pedestrian] !== Presence.expected) return
    this.presence[pedestrian] = Presence.removed
    this.removedCount++
    this.closeRanks()
  }

  closeRanks(): void {
    const { inside, presence } = this
    let kept = 0
    for (let k = 0; k < this.insideCount; k++) {
      if (presence[inside[k]] === Presence.inside) inside[kept++] = inside[k]
    }
    this.insideCount = kept
  }
}
