import { bisectLeft } from 'd3-array'
import type { Crowd } from './crowd'
import type { Location } from './location'
import type { Sieve } from './sieve'

/** How far someone must get from a border, in metres, before they can cross it again. */
export const CLEAR_OF_BORDER = 0.25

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
  private readonly location: Location
  private readonly flags: Uint8Array
  /** Those who crossed in the last update. */
  private readonly crossing: number[] = []

  constructor(crowd: Crowd, location: Location) {
    this.crowd = crowd
    this.location = location
    this.flags = new Uint8Array(crowd.size)
  }

  update(): void {
    const { x, y, inside, insideCount } = this.crowd
    const { flags, location } = this
    const { minX, minY, maxX, maxY } = location.bounds
    this.crossing.length = 0
    for (let k = 0; k < insideCount; k++) {
      const i = inside[k]
      const isFar = x[i] < minX || x[i] > maxX || y[i] < minY || y[i] > maxY
      const atRest = SEEN | CLEARED | (!isFar && location.has(x, y, i) ? WITHIN : 0)
      if ((flags[i] & (SEEN | CLEARED | WITHIN | CROSSED_NOW)) === atRest) continue
      this.follow(i)
      if (flags[i] & CROSSED_NOW) this.crossing.push(i)
    }
  }

  /** Brings one pedestrian up to date, for callers who know that the others are far from the border. */
  follow(i: number): void {
    const { x, y } = this.crowd
    const within = this.location.has(x, y, i) ? WITHIN : 0
    let flags = this.flags[i] & ~(CROSSED_NOW | FIRST_TIME)
    if (!(flags & SEEN)) flags = SEEN | CLEARED | within
    if (!(flags & CLEARED) && !this.location.isNearBorder(x[i], y[i], CLEAR_OF_BORDER)) flags |= CLEARED
    if (flags & CLEARED && (flags & WITHIN) !== within) {
      const done = within ? HAS_ENTERED : HAS_LEFT
      flags = (flags ^ WITHIN) | CROSSED_NOW | done | (flags & done ? 0 : FIRST_TIME)
      if (this.location.isNearBorder(x[i], y[i], CLEAR_OF_BORDER)) flags &= ~CLEARED
    }
    this.flags[i] = flags
  }

  /** Whether their next crossing will count. */
  isCleared(pedestrian: number): boolean {
    return (this.flags[pedestrian] & CLEARED) !== 0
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
