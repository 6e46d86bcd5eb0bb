// The room that a crowd has at a corner, over which it spreads instead of shrinking to a file.
import { nearestFraction } from '../../geometry/segment'
import { length } from '../../geometry/vector'
import type { WallIndex } from '../../geometry/wall-index'
import type { Corner } from './corners'

/** The width of a passage, in metres, that a crowd fills without any swinging. */
const NARROW = 1.5
/** Room is looked for this far from a corner, in metres. */
const FARTHEST = 24
/** The share of the room that a crowd takes up. The rest keeps it off the outer wall. */
const USED = 0.6

const known = new WeakMap<Corner, number>()

/** How far, in metres, a crowd may swing out from a corner. It is below zero in a narrow place. */
export function swingAt(corner: Corner, walls: WallIndex): number {
  const swing = known.get(corner) ?? USED * (roomOutside(corner, walls) - NARROW)
  known.set(corner, swing)
  return swing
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
