import type { Spot } from '../../geometry/polygon'
import { length } from '../../geometry/vector'
import { type Crowd, Drive, NONE } from '../crowd'
import type { World } from '../world'
import { distances, others, Rank, ranks, towardX, towardY, view } from './view'

/** Time runs in rounds of this many seconds, the same for all: it may take several people to step back at once. */
const ROUND = 4
/** Whoever got less than this much nearer to their destination in one round, in metres, steps back for half the next. */
const HEADWAY = 0.1

/**
 * Breaks the standoff in which a script has someone wait for a person whose way they block. The script's word stands,
 * so it is the other who steps back, out of the first one's sight.
 */
export class Standoffs {
  /** The last round in which someone saw a person who had stopped, and how far they had to go when they first did. */
  private readonly round: Int32Array
  private readonly remaining: Float64Array
  private readonly isStuck: Uint8Array
  private readonly retreatsIn: Int32Array

  constructor(size: number) {
    this.round = new Int32Array(size).fill(NONE)
    this.remaining = new Float64Array(size).fill(Infinity)
    this.isStuck = new Uint8Array(size)
    this.retreatsIn = new Int32Array(size).fill(NONE)
  }

  /** Whether it is time for someone to step back. If so, puts the velocity of that in `velocity`. */
  retreat({ crowd, step, dt }: World, i: number, isShutIn: boolean, velocity: Spot): boolean {
    const rounds = (step * dt) / ROUND
    const round = Math.floor(rounds)
    if (round !== this.round[i]) {
      this.isStuck[i] = +(round === this.round[i] + 1 && crowd.remaining[i] > this.remaining[i] - HEADWAY)
      this.round[i] = round
      if (isShutIn && this.isStuck[i]) this.retreatsIn[i] = round
      this.remaining[i] = crowd.remaining[i]
    }
    if (!this.isStuck[i] || rounds - round > 0.5 || crowd.drive[i] === Drive.held) return false
    // Those who are stuck beside someone who is shut in step back with them.
    for (let n = 0; n < view.count; n++) {
      if (ranks[n] === Rank.goesFirst && this.retreatsIn[others[n]] === round) this.retreatsIn[i] = round
    }
    const n = this.retreatsIn[i] === round ? nearestFacing(crowd, i) : NONE
    if (n === NONE) return false
    const x = -towardX[n] - 0.9 * crowd.headingX[others[n]]
    const y = -towardY[n] - 0.9 * crowd.headingY[others[n]]
    velocity.x = (crowd.freeSpeed[i] * x) / length(x, y)
    velocity.y = (crowd.freeSpeed[i] * y) / length(x, y)
    return true
  }
}

/** The nearest in view who is held, is ahead of i, and has i in front of them; or `NONE`. */
function nearestFacing({ drive, headingX, headingY, courseX, courseY }: Crowd, i: number): number {
  let nearest = NONE
  for (let n = 0; n < view.count; n++) {
    const j = others[n]
    if (drive[j] !== Drive.held || (nearest !== NONE && distances[n] >= distances[nearest])) continue
    const isAhead = courseX[i] * towardX[n] + courseY[i] * towardY[n] > 0
    if (isAhead && headingX[j] * towardX[n] + headingY[j] * towardY[n] < 0) nearest = n
  }
  return nearest
}
