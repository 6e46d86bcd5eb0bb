import { bisectLeft } from 'd3-array'
import type { Crowd } from './crowd'
import type { Location } from './location'
import type { QuickSieves } from './quick-sieves'
import type { Sieve } from './sieve'
import type { World } from './world'

/** How far someone must get from a border, in metres, before they can cross it again. */
const CLEAR_OF_BORDER = 0.25
/** More than the error of a position, in metres. */
const ROUNDING = 1e-5

const SEEN = 1
const WITHIN = 2
const CLEARED = 4
const CROSSED_NOW = 8
const HAS_ENTERED = 16
const HAS_LEFT = 32
const FIRST_TIME = 64

/**
 * Who enters and leaves a location in this step. Entering and leaving always alternate. After a crossing, the next
 * one counts only once the pedestrian has been clear of the border, on either side, so that jostling is ignored.
 */
export class Crossings {
  private readonly crowd: Crowd
  private readonly sieves: QuickSieves
  private readonly location: Location
  private readonly flags: Uint8Array
  /** The reading of each one's odometer up to which nothing can change for them. */
  private readonly quietUntil: Float64Array
  /** Those who crossed in the last update. */
  private readonly crossing: number[] = []

  constructor({ crowd, sieves }: World, location: Location) {
    this.crowd = crowd
    this.sieves = sieves
    this.location = location
    this.flags = new Uint8Array(crowd.size)
    this.quietUntil = new Float64Array(crowd.size).fill(-1)
  }

  /** Most people are far from the border, and need no look. */
  update(): void {
    const { flags, quietUntil, crossing } = this
    for (const i of crossing) flags[i] &= ~(CROSSED_NOW | FIRST_TIME)
    crossing.length = 0
    for (const i of this.sieves.past(quietUntil)) {
      quietUntil[i] = this.follow(i)
      if (flags[i] & CROSSED_NOW) crossing.push(i)
    }
  }

  /**
   * Brings one pedestrian up to date. It returns the reading of their odometer up to which they can neither cross the
   * border nor get clear of it.
   */
  follow(i: number): number {
    const { x, y, odometer } = this.crowd
    const gap = this.location.distanceToBorder(x[i], y[i], 2 * CLEAR_OF_BORDER)
    const within = this.location.has(x, y, i) ? WITHIN : 0
    let flags = this.flags[i] & ~(CROSSED_NOW | FIRST_TIME)
    if (!(flags & SEEN)) flags = SEEN | CLEARED | within
    if (!(flags & CLEARED) && gap >= CLEAR_OF_BORDER) flags |= CLEARED
    if (flags & CLEARED && (flags & WITHIN) !== within) {
      const done = within ? HAS_ENTERED : HAS_LEFT
      flags = (flags ^ WITHIN) | CROSSED_NOW | done | (flags & done ? 0 : FIRST_TIME)
      if (gap < CLEAR_OF_BORDER) flags &= ~CLEARED
    }
    this.flags[i] = flags
    return odometer[i] + (flags & CLEARED ? gap : CLEAR_OF_BORDER - gap) - ROUNDING
  }

  /** Keeps those who cross in this step, either way. People must come in the order of their numbers. */
  sieve(): Sieve {
    return (people, count) => {
      const asked = this.crossing.filter((i) => people[bisectLeft(people, i, 0, count - 1)] === i)
      people.set(asked.sort((a, b) => a - b))
      return asked.length
    }
  }

  enters(pedestrian: number): boolean {
    return (this.flags[pedestrian] & (CROSSED_NOW | WITHIN)) === (CROSSED_NOW | WITHIN)
  }

  leaves(pedestrian: number): boolean {
    return (this.flags[pedestrian] & (CROSSED_NOW | WITHIN)) === CROSSED_NOW
  }

  /** Whether this step's crossing is their first in that direction. */
  isFirst(pedestrian: number): boolean {
    return (this.flags[pedestrian] & FIRST_TIME) !== 0
  }
}
