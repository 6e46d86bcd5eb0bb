// What the walls beside a pedestrian mean to a movement model.
import type { Spot } from '../../geometry/polygon'
import { quickExp } from '../../geometry/portable-math'
import { crosses, nearestFraction } from '../../geometry/segment'
import { WALL_REACH } from '../neighbours'
import type { World } from '../world'

/** Two walls push from different sides when the cosine of the angle between their pushes is below this. */
const OTHER_SIDE = 0.5

/** Whether one of the walls beside i stands between i and j. */
export function isHidden(world: World, i: number, j: number): boolean {
  const { x, y } = world.crowd
  const { ends } = world.walls
  const { from, to, items } = world.neighbours.walls
  for (let n = from[i], end = to[i]; n < end; n++) {
    const w = 4 * items[n]
    if (crosses(x[i], y[i], x[j], y[j], ends[w], ends[w + 1], ends[w + 2], ends[w + 3])) return true
  }
  return false
}

/** The walls within reach, as x, y and length of the vector from each to the pedestrian. */
let offsets = new Float64Array(96)

/**
 * Puts in `push` the repulsion of the nearest wall, and of the nearest on another side. Adding up all segments would
 * make a wall push harder for being drawn in more pieces.
 */
export function pushOfWalls(world: World, i: number, strength: number, range: number, push: Spot): void {
  const { x, y, radius } = world.crowd
  const { ends } = world.walls
  const { from, to, items } = world.neighbours.walls
  const reach = radius[i] + WALL_REACH
  if (offsets.length < 3 * (to[i] - from[i])) offsets = new Float64Array(6 * (to[i] - from[i]))
  let used = 0
  let nearest = 0
  for (let n = from[i], end = to[i]; n < end; n++) {
    const w = 4 * items[n]
    const t = nearestFraction(x[i], y[i], ends[w], ends[w + 1], ends[w + 2], ends[w + 3])
    const dx = x[i] - ends[w] - (ends[w + 2] - ends[w]) * t
    const dy = y[i] - ends[w + 1] - (ends[w + 3] - ends[w + 1]) * t
    const squared = dx * dx + dy * dy
    if (squared > reach * reach || squared === 0) continue
    offsets[used] = dx
    offsets[used + 1] = dy
    offsets[used + 2] = Math.sqrt(squared)
    if (offsets[used + 2] < offsets[nearest + 2]) nearest = used
    used += 3
  }
  push.x = 0
  push.y = 0
  if (used === 0) return
  let second = nearest
  for (let o = 0; o < used; o += 3) {
    const alike = offsets[o] * offsets[nearest] + offsets[o + 1] * offsets[nearest + 1]
    const isOtherSide = alike < OTHER_SIDE * offsets[o + 2] * offsets[nearest + 2]
    if (isOtherSide && (second === nearest || offsets[o + 2] < offsets[second + 2])) second = o
  }
  for (let side = 0; side < (second === nearest ? 1 : 2); side++) {
    const o = side === 0 ? nearest : second
    const perMetre = (strength * quickExp((radius[i] - offsets[o + 2]) / range)) / offsets[o + 2]
    push.x += perMetre * offsets[o]
    push.y += perMetre * offsets[o + 1]
  }
}
