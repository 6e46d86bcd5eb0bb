import type { Point } from '../geometry/vector'
import type { SpareRequest } from './script'

/** Where someone is in their visit. A spare may never come; someone removed was taken off the floor by a script. */
export const Presence = { expected: 0, inside: 1, gone: 2, spare: 3, removed: 4 } as const

/** What scripts made of someone's last step: nothing, another velocity, or a stop. */
export const Drive = { own: 0, steered: 1, held: 2 } as const

/** In place of a pedestrian, an exit, a location or a step. */
export const NONE = -1

/** In place of an exit: whichever is nearest to walk to. */
export const NEAREST_EXIT = -2

/** Someone as they enter a run. */
export interface Entrant {
  readonly x: number
  readonly y: number
  readonly startStep: number
  readonly freeSpeed: number
  readonly radius: number
  /** An index into the plan's exits, or `NEAREST_EXIT`. */
  readonly exit: number
  readonly types: readonly string[]
  /** Where else they may appear if their own place is taken. Those who share this list come in turn. */
  readonly otherPlaces?: readonly Point[]
  /** They come only if a script calls for one of these. */
  readonly spareFor?: SpareRequest
}

/**
 * Everyone who takes part in a run, as one array for each attribute. A pedestrian is an index into them, which never
 * changes; users see it plus one.
 */
export class Crowd {
  readonly size: number
  /** The first `insideCount` entries are those who are on the floor now, in order of arrival. */
  readonly inside: Int32Array
  insideCount = 0
  goneCount = 0
  spareCount = 0
  removedCount = 0
  readonly presence: Uint8Array

  readonly x: Float64Array
  readonly y: Float64Array
  /** The velocity really walked in the last step. */
  readonly vx: Float64Array
  readonly vy: Float64Array
  /** The velocity for this step: the model proposes it, and scripts may change it. */
  readonly wantedVx: Float64Array
  readonly wantedVy: Float64Array
  /** Where a script wants someone put in this step instead of walking, or NaN. */
  readonly jumpX: Float64Array
  readonly jumpY: Float64Array
  readonly drive: Uint8Array
  readonly freeSpeed: Float64Array
  readonly radius: Float64Array

  /** The exit that someone is sent to: an index, `NEAREST_EXIT`, or `NONE` if their destination is a point. */
  readonly wantedExit: Int32Array
  /** The location that a script named when it set the destination, or `NONE`. */
  readonly sentTo: Int32Array
  readonly destinationX: Float64Array
  readonly destinationY: Float64Array
  /** The next corner on the way to the destination: while rounding one, the farthest that is in sight. */
  readonly waypointX: Float64Array
  readonly waypointY: Float64Array
  /** The unit vector toward the waypoint. It is kept on arrival: someone who stands still has a front too. */
  readonly headingX: Float64Array
  readonly headingY: Float64Array
  /** The unit vector along which to walk. It differs from the heading while a shoulder has yet to clear a corner. */
  readonly courseX: Float64Array
  readonly courseY: Float64Array
  /** The walking distance to the destination: 0 on arrival, Infinity if there is no way. */
  readonly remaining: Float64Array
  /** The exit that someone's route ends in, or that they left by; `NONE` if there is none. */
  readonly exit: Int32Array

  readonly startX: Float64Array
  readonly startY: Float64Array
  /** The step of arrival: the planned one until it happens. */
  readonly startStep: Int32Array
  readonly exitStep: Int32Array

  constructor(entrants: readonly Entrant[]) {
    const size = entrants.length
    const numbers = (): Float64Array => new Float64Array(size)
    const indices = (): Int32Array => new Int32Array(size).fill(NONE)
    this.size = size
    this.inside = indices()
    this.presence = Uint8Array.from(entrants, ({ spareFor }) => (spareFor ? Presence.spare : Presence.expected))
    this.spareCount = entrants.filter(({ spareFor }) => spareFor).length
    // Adding zero turns -0 into 0, as saving the scenario would.
    this.x = Float64Array.from(entrants, ({ x }) => x + 0)
    this.y = Float64Array.from(entrants, ({ y }) => y + 0)
    this.vx = numbers()
    this.vy = numbers()
    this.wantedVx = numbers()
    this.wantedVy = numbers()
    this.jumpX = numbers().fill(Number.NaN)
    this.jumpY = numbers()
    this.drive = new Uint8Array(size)
    this.freeSpeed = Float64Array.from(entrants, ({ freeSpeed }) => freeSpeed)
    this.radius = Float64Array.from(entrants, ({ radius }) => radius)
    this.wantedExit = Int32Array.from(entrants, ({ exit }) => exit)
    this.sentTo = indices()
    this.destinationX = numbers().fill(Number.NaN)
    this.destinationY = numbers().fill(Number.NaN)
    this.waypointX = this.x.slice()
    this.waypointY = this.y.slice()
    this.headingX = numbers().fill(1)
    this.headingY = numbers()
    this.courseX = numbers().fill(1)
    this.courseY = numbers()
    this.remaining = numbers()
    this.exit = indices()
    this.startX = this.x.slice()
    this.startY = this.y.slice()
    this.startStep = Int32Array.from(entrants, ({ startStep }) => startStep)
    this.exitStep = indices()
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

  admit(pedestrian: number, step: number): void {
    this.presence[pedestrian] = Presence.inside
    this.startStep[pedestrian] = step
    this.inside[this.insideCount++] = pedestrian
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
