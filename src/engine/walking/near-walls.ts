// The walls beside the pedestrian in hand. All of it is scratch, filled anew for each pedestrian in each step.
import { crosses, nearestFraction } from '../../geometry/segment'
import { WALL_REACH } from '../neighbours'
import type { World } from '../world'

/** Two walls are on different sides when the cosine of the angle between their normals is below this. */
const OTHER_SIDE = 0.5

/**
 * The nearest wall, and the nearest on another side: the unit vector away from each, and its distance. Heeding all
 * segments would make a wall push harder for being drawn in more pieces.
 */
export const sides = { count: 0, awayX: new Float64Array(2), awayY: new Float64Array(2), distance: new Float64Array(2) }

/** Four numbers for each wall within reach: the vector from it to the pedestrian, its length, and the wall's offset. */
let found = new Float64Array(128)
let used = 0

export function findSides(world: World, i: number): void {
  const { from, to, items } = world.neighbours.walls
  sides.count = 0
  const { ends } = world.walls
  const x = world.crowd.x[i]
  const y = world.crowd.y[i]
  const reach = world.crowd.radius[i] + WALL_REACH
  if (found.length < 4 * (to[i] - from[i])) found = new Float64Array(8 * (to[i] - from[i]))
  const walls = found
  let length = 0
  let nearest = 0
  for (let n = from[i], end = to[i]; n < end; n++) {
    const w = 4 * items[n]
    const t = nearestFraction(x, y, ends[w], ends[w + 1], ends[w + 2], ends[w + 3])
    const dx = x - ends[w] - (ends[w + 2] - ends[w]) * t
    const dy = y - ends[w + 1] - (ends[w + 3] - ends[w + 1]) * t
    const squared = dx * dx + dy * dy
    if (squared > reach * reach || squared === 0) continue
    walls[length] = dx
    walls[length + 1] = dy
    walls[length + 2] = Math.sqrt(squared)
    walls[length + 3] = w
    if (walls[length + 2] < walls[nearest + 2]) nearest = length
    length += 4
  }
  used = length
  if (length === 0) return
  let second = nearest
  for (let o = 0; o < length; o += 4) {
    const alike = walls[o] * walls[nearest] + walls[o + 1] * walls[nearest + 1]
    const isOtherSide = alike < OTHER_SIDE * walls[o + 2] * walls[nearest + 2]
    if (isOtherSide && (second === nearest || walls[o + 2] < walls[second + 2])) second = o
  }
  sides.count = second === nearest ? 1 : 2
  for (let side = 0; side < sides.count; side++) {
    const o = side === 0 ? nearest : second
    sides.awayX[side] = walls[o] / walls[o + 2]
    sides.awayY[side] = walls[o + 1] / walls[o + 2]
    sides.distance[side] = walls[o + 2]
  }
}

/** Takes those whom one of the walls hides from i off a list, and returns its new length. `findSides` comes first. */
export function dropHidden(world: World, i: number, people: Int32Array, count: number): number {
  const { x, y } = world.crowd
  const { ends } = world.walls
  const walls = found
  const px = x[i]
  const py = y[i]
  let left = count
  for (let o = 0; o < used; o += 4) {
    const w = walls[o + 3] | 0
    const depth = walls[o + 2] * walls[o + 2]
    let kept = 0
    for (let n = 0; n < left; n++) {
      const j = people[n]
      // All of a wall lies beyond its nearest point, so only those who do too can be behind it.
      const isBeyond = (px - x[j]) * walls[o] + (py - y[j]) * walls[o + 1] > depth
      if (!isBeyond || !crosses(px, py, x[j], y[j], ends[w], ends[w + 1], ends[w + 2], ends[w + 3])) people[kept++] = j
    }
    left = kept
  }
  return left
}
