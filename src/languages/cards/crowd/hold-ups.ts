import { Drive } from '../../../engine/crowd'
import { Search } from '../../../engine/search'
import type { World } from '../../../engine/world'
import { length } from '../../../geometry/vector'

/** Someone who makes less than this share of their way is held up. */
export const HELD_UP = 0.25
/** In metres. */
const IN_THE_WAY = 1

/** Notices, once a second, who wanted to walk and could not. */
export class HoldUps {
  private readonly world: World
  private readonly search: Search
  /** Where each was at the last look. NaN if they were not on their way. */
  private readonly x: Float64Array
  private readonly y: Float64Array
  private readonly seconds: Int32Array

  constructor(world: World) {
    const { size } = world.crowd
    this.world = world
    this.search = new Search(world, world.everyone, () => true)
    this.x = new Float64Array(size).fill(Number.NaN)
    this.y = new Float64Array(size)
    this.seconds = new Int32Array(size)
  }

  /** For how many seconds on end someone has been held up, who means to walk at this share of their free speed. */
  look(i: number, pace: number): number {
    const { x, y, freeSpeed, remaining, drive } = this.world.crowd
    const isOnWay = remaining[i] > 0 && drive[i] !== Drive.held && pace > 0
    const isSlow = length(x[i] - this.x[i], y[i] - this.y[i]) < HELD_UP * pace * freeSpeed[i]
    // Someone whom a script slows down in an empty room is not held up.
    const isHeldUp =
      isOnWay && isSlow && (drive[i] === Drive.own || remaining[i] === Infinity || this.search.exists(i, IN_THE_WAY))
    this.x[i] = isOnWay ? x[i] : Number.NaN
    this.y[i] = y[i]
    this.seconds[i] = isHeldUp ? this.seconds[i] + 1 : 0
    return this.seconds[i]
  }

  /** Someone who has stopped of their own accord since the last look has not been held up. */
  excuse(i: number): void {
    this.x[i] = Number.NaN
  }
}
