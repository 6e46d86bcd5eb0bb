import type { Spot } from '../../geometry/polygon'
import { nearestFraction } from '../../geometry/segment'
import { length, Scratch } from '../../geometry/vector'
import type { WallIndex } from '../../geometry/wall-index'
import type { Corner } from '../routing/corners'
import type { World } from '../world'
import { turn } from './turn'
import { view } from './view'

/** People begin to swing wide at this crowding ahead, and do so fully at the second. */
export const CROWDED = 0.9
const PACKED = 1.3
/** The sine of the widest swing. Short of a right angle, it still brings them nearer. */
const WIDEST = 0.85
/** The width of a passage, in metres, that a crowd fills without any swinging. */
const NARROW = 1.5
/** Room is looked for this far from a corner, in metres. */
const FARTHEST = 24
/** The share of the room that a crowd takes up. The rest keeps it off the outer wall. */
const USED = 0.6

const swung = new Scratch()

/**
 * Spreads a crowd over the room that there is at a corner. Every shortest way touches the corner itself, so without
 * this a wide stream would shrink to a file there.
 */
export class WideTurns {
  /** The corner that each last made for in a crowd, and the room outside it. */
  private readonly cornerX: Float64Array
  private readonly cornerY: Float64Array
  private readonly room: Float64Array
  /** 1 if its outside is to the left, and -1 if to the right. */
  private readonly side: Int8Array

  constructor(size: number) {
    this.cornerX = new Float64Array(size).fill(Number.NaN)
    this.cornerY = new Float64Array(size)
    this.room = new Float64Array(size)
    this.side = new Int8Array(size)
  }

  /** Turns a course toward the outside of the next bend, the more so the more crowded it is ahead. */
  steer({ crowd, wayfinding, walls }: World, i: number, course: Spot): void {
    const corner = wayfinding.cornerOf(i)
    if (corner && (corner.x !== this.cornerX[i] || corner.y !== this.cornerY[i])) {
      this.cornerX[i] = corner.x
      this.cornerY[i] = corner.y
      this.room[i] = USED * (roomOutside(corner, walls) - NARROW)
    }
    if (this.room[i] <= 0) return
    if (corner) this.side[i] = Math.sign(course.x * corner.outY - course.y * corner.outX)
    // The swing goes on after the way beyond has come into sight, until the corner is abreast.
    const dx = this.cornerX[i] - crowd.x[i]
    const dy = this.cornerY[i] - crowd.y[i]
    if (dx * course.x + dy * course.y <= 0) {
      this.room[i] = 0
      return
    }
    const away = length(dx, dy)
    const sine = Math.min(WIDEST, this.room[i] / away) * Math.min(1, (view.ahead - CROWDED) / (PACKED - CROWDED))
    swung.x = dx / away
    swung.y = dy / away
    turn(swung, (this.side[i] * sine) / Math.sqrt(1 - sine * sine))
    const isWider = this.side[i] * (course.x * swung.y - course.y * swung.x) > 0
    if (!isWider || course.x * swung.x + course.y * swung.y < 0.5) return
    course.x = swung.x
    course.y = swung.y
  }
}

/** The distance from a corner to the nearest wall on its open side. */
function roomOutside({ x, y, outX, outY }: Corner, walls: WallIndex): number {
  const { ends, found } = walls
  let least = FARTHEST
  for (let reach = NARROW; reach <= FARTHEST && least === FARTHEST; reach *= 2) {
    for (let k = walls.near(x, y, reach) - 1; k >= 0; k--) {
      const w = 4 * found[k]
      const t = nearestFraction(x, y, ends[w], ends[w + 1], ends[w + 2], ends[w + 3])
      const dx = ends[w] + (ends[w + 2] - ends[w]) * t - x
      const dy = ends[w + 1] + (ends[w + 3] - ends[w + 1]) * t - y
      if (dx * outX + dy * outY > 0) least = Math.min(least, length(dx, dy))
    }
  }
  return least
}
