import { bisectLeft } from 'd3-array'
import { type Crowd, Presence } from './crowd'
import type { Location } from './location'
import type { QuickSieves } from './quick-sieves'
import type { Sieve } from './sieve'
import type { World } from './world'

/** How far someone must get from a border, in metres, before they can cross it again. */
export const CLEAR_OF_BORDER = 0.25

const SEEN = 1
const WITHIN = 2
const CLEARED = 4
const CROSSED_NOW = 8
const HAS_ENTERED = 16
const HAS_LEFT = 32
const FIRST_TIME = 64

function isStirring(flags: number): boolean {
  return (flags & SEEN) !== 0 && (flags & (CLEARED | WITHIN | CROSSED_NOW)) !== CLEARED
}

/**
 * Who enters and leaves a location in this step. Entering and leaving always alternate. After a crossing, the next
 * one counts only once the pedestrian has been clear of the border, on either side, so that jostling is ignored.
 */
export class Crossings {
  private readonly crowd: Crowd
  private readonly location: Location
  private readonly flags: Uint8Array
  private readonly sieves: QuickSieves
  /** The first `stirringCount` are those who are within, on the border, or have just crossed it. */
  private readonly stirring: Int32Array
  private stirringCount = 0
  private readonly near: Int32Array
  private admitted = 0
  /** Those who crossed in the last update. */
  private readonly crossing: number[] = []

  constructor({ crowd, sieves }: World, location: Location) {
    this.crowd = crowd
    this.sieves = sieves
    this.location = location
    this.flags = new Uint8Array(crowd.size)
    this.stirring = new Int32Array(crowd.size)
    this.near = new Int32Array(crowd.size)
  }

  /** Most people are far away and were so before, and need no look. */
  update(): void {
    const { presence, inside, insideCount, admittedCount } = this.crowd
    const { flags, stirring, near } = this
    const before = this.stirringCount
    near.set(inside)
    const nearCount =
      admittedCount === this.admitted ? this.sieves.keepNear(this.location, near, insideCount) : insideCount
    // Whoever was stirring is on that list already.
    let fresh = 0
    for (let k = 0; k < nearCount; k++) if (!isStirring(flags[near[k]])) near[fresh++] = near[k]
    this.admitted = admittedCount
    this.crossing.length = 0
    this.stirringCount = 0
    for (let k = 0; k < before + fresh; k++) {
      const i = k < before ? stirring[k] : near[k - before]
      if (presence[i] !== Presence.inside) continue
      this.follow(i)
      if (flags[i] & CROSSED_NOW) this.crossing.push(i)
      if (isStirring(flags[i])) stirring[this.stirringCount++] = i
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
