// The walls beside the pedestrians in hand. A list of walls, which the engine makes, has records of a start in ticks
// and the vector from there to the end.
import { WALL_REACH } from '../body'
import { MOST_WALLS, NONE, ROW_BYTES } from '../layout'
import { Block, FAR, Side } from './block'
import {
  above,
  all,
  atMost,
  below,
  both,
  clamped,
  dot,
  firsts,
  fourths,
  greatest,
  Lanes,
  magnitude,
  minus,
  oneIfSome,
  over,
  pick,
  plus,
  root,
  seconds,
  some,
  squared,
  thirds,
  times,
} from './lanes'
import { fetchWords, flagged, IS_NEAR_WALLS, Pool } from './records'
import { listWalls, nobody, wallCounts, wallLists } from './run'
import { metresBetween } from './ticks'

/** Two walls are on different sides when the cosine of the angle between their normals is below this. */
const OTHER_SIDE: f64 = 0.5

export declare const wallPool: Pool

/** Makes sure that four more lists fit, and that as much again can be read beyond the last. */
export function makeRoomForWalls(): void {
  if (wallPool.top + 5 * 16 * MOST_WALLS <= wallPool.end) return
  wallPool.top = wallPool.start
  for (let i = 0; i < nobody; i++) if (wallCounts[i] > 0) wallCounts[i] = NONE
}

/** For each lane, one wall within reach. In lanes without one it is far away. */
@unmanaged
class WallRow {
  /** The vector from its nearest point to the pedestrian, and the square of that. */
  awayX: Lanes
  awayY: Lanes
  square: Lanes
}

export declare const firstWallRow: usize

export function findSides(block: Block): void {
  block.hasWalls = false
  if (some(flagged(block.badge, IS_NEAR_WALLS))) lookAtWalls(block)
}

/** @noinline */
function lookAtWalls(block: Block): void {
  let counts = fetchWords(wallCounts, block.address)
  if (i32x4.bitmask(counts)) {
    makeRoomForWalls()
    for (let lane = 0; lane < 4; lane++) if (wallCounts[block.numberIn(lane)] === NONE) listWalls(block.numberIn(lane))
    counts = fetchWords(wallCounts, block.address)
  }
  const reach = squared(plus(block.radius, all(WALL_REACH)))
  const listA = wallLists[block.numberIn(0)]
  const listB = wallLists[block.numberIn(1)]
  const listC = wallLists[block.numberIn(2)]
  const listD = wallLists[block.numberIn(3)]
  let end = firstWallRow
  for (let n = 0, count = greatest(counts); n < count; n++) {
    const a = v128.load(listA + (n << 4))
    const b = v128.load(listB + (n << 4))
    const c = v128.load(listC + (n << 4))
    const d = v128.load(listD + (n << 4))
    const fromX = metresBetween(firsts(a, b, c, d), block.x)
    const fromY = metresBetween(seconds(a, b, c, d), block.y)
    const alongX = thirds(a, b, c, d)
    const alongY = fourths(a, b, c, d)
    const t = clamped(over(dot(fromX, fromY, alongX, alongY), dot(alongX, alongY, alongX, alongY)), 0, 1)
    const dx = minus(fromX, times(t, alongX))
    const dy = minus(fromY, times(t, alongY))
    const square = dot(dx, dy, dx, dy)
    const isListed = i32x4.gt_s(counts, i32x4.splat(n))
    const isNear = both(isListed, both(atMost(square, reach), above(square, all(0))))
    const row = changetype<WallRow>(end)
    row.awayX = dx
    row.awayY = dy
    row.square = pick(isNear, square, all(FAR * FAR))
    end += oneIfSome(isNear) * ROW_BYTES
  }
  block.hasWalls = end > firstWallRow
  if (!block.hasWalls) return
  findSide(block.side(0), end, false, all(0), all(0))
  findSide(block.side(1), end, true, block.side(0).awayX, block.side(0).awayY)
}

/** The nearest wall, or the nearest that is not on the side of a given normal. */
function findSide(side: Side, end: usize, isSecond: bool, otherX: Lanes, otherY: Lanes): void {
  let awayX = all(0)
  let awayY = all(0)
  let square = all(FAR * FAR)
  for (let at = firstWallRow; at < end; at += ROW_BYTES) {
    const row = changetype<WallRow>(at)
    let isNearer = below(row.square, square)
    if (isSecond) {
      const alike = dot(row.awayX, row.awayY, otherX, otherY)
      isNearer = both(isNearer, below(times(alike, magnitude(alike)), times(row.square, all(OTHER_SIDE * OTHER_SIDE))))
    }
    awayX = pick(isNearer, row.awayX, awayX)
    awayY = pick(isNearer, row.awayY, awayY)
    square = pick(isNearer, row.square, square)
  }
  side.distance = root(square)
  side.awayX = over(awayX, side.distance)
  side.awayY = over(awayY, side.distance)
}
