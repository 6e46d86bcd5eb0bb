import type { Segment } from './polygon'
import { crosses, distanceSquaredToSegment } from './segment'

/** Rounding must not turn a walk exactly along a wall into an approach. */
const TOLERANCE = 1e-6

/** The way in hand: its two ends and its clearance. Fractions that were passed as arguments would be allocated. */
const way = new Float64Array(5)

/**
 * The walls of a plan in a tree of bounding boxes, so that a query costs about the logarithm of their number
 * however large the plan is.
 *
 * Nodes are stored depth first. Node n has its box at `boxes[4n…]`; `next[n]` is the node that follows its whole
 * subtree, so a walk needs no stack. A leaf holds the one wall `leaves[n]`; other nodes have -1 there.
 */
export class WallIndex {
  readonly count: number
  /** Wall w runs from (`ends[4w]`, `ends[4w+1]`) to (`ends[4w+2]`, `ends[4w+3]`). */
  readonly ends: Float64Array
  /** The walls that the latest `near` found. */
  readonly found: Int32Array
  private readonly boxes: Float64Array
  private readonly next: Int32Array
  private readonly leaves: Int32Array
  private nodes = 0

  constructor(segments: readonly Segment[]) {
    const walls = segments.filter(([a, b]) => a[0] !== b[0] || a[1] !== b[1])
    this.count = walls.length
    this.ends = new Float64Array(4 * this.count)
    this.found = new Int32Array(this.count)
    this.boxes = new Float64Array(8 * this.count)
    this.next = new Int32Array(2 * this.count)
    this.leaves = new Int32Array(2 * this.count).fill(-1)
    if (walls.length > 0) this.build(walls, 0)
  }

  segments(): Segment[] {
    const { ends } = this
    return Array.from({ length: this.count }, (_, wall) => [
      [ends[4 * wall], ends[4 * wall + 1]],
      [ends[4 * wall + 2], ends[4 * wall + 3]],
    ])
  }

  /** Collects in `found` the walls within reach of a position, and returns their number. */
  near(x: number, y: number, reach: number): number {
    const { boxes, ends, next, leaves, found } = this
    let count = 0
    for (let node = 0; node < this.nodes; ) {
      const b = 4 * node
      if (x + reach < boxes[b] || y + reach < boxes[b + 1] || x - reach > boxes[b + 2] || y - reach > boxes[b + 3]) {
        node = next[node]
        continue
      }
      const w = 4 * leaves[node]
      if (w >= 0 && distanceSquaredToSegment(x, y, ends[w], ends[w + 1], ends[w + 2], ends[w + 3]) < reach * reach) {
        found[count++] = leaves[node]
      }
      node++
    }
    return count
  }

  /** The distance from a position to the nearest wall, or `farthest` if that is less. */
  distanceTo(x: number, y: number, farthest: number): number {
    const { boxes, ends, next, leaves } = this
    let least = farthest
    for (let node = 0; node < this.nodes; ) {
      const b = 4 * node
      if (x + least < boxes[b] || y + least < boxes[b + 1] || x - least > boxes[b + 2] || y - least > boxes[b + 3]) {
        node = next[node]
        continue
      }
      const w = 4 * leaves[node]
      if (w >= 0) {
        const squared = distanceSquaredToSegment(x, y, ends[w], ends[w + 1], ends[w + 2], ends[w + 3])
        if (squared < least * least) least = Math.sqrt(squared)
      }
      node++
    }
    return least
  }

  /**
   * Whether the straight way from p to q crosses no wall and keeps `clearance` from each. A wall that p or q is
   * already nearer to than that only must not be passed nearer still.
   */
  isClear(px: number, py: number, qx: number, qy: number, clearance: number): boolean {
    return this.blocker(px, py, qx, qy, clearance) < 0
  }

  /** One of the walls that keep a way from being clear, or -1. A likely one may be given, to be tried first. */
  blocker(px: number, py: number, qx: number, qy: number, clearance: number, likely = -1): number {
    setWay(px, py, qx, qy, clearance)
    return likely >= 0 && likely < this.count && blocksWay(this.ends, likely) ? likely : this.findBlocker()
  }

  blocks(wall: number, px: number, py: number, qx: number, qy: number, clearance: number): boolean {
    setWay(px, py, qx, qy, clearance)
    return blocksWay(this.ends, wall)
  }

  /** One of some walls that the way from p to q crosses, or -1. The list may have -1 in it. */
  crosser(walls: Int32Array, px: number, py: number, qx: number, qy: number): number {
    const { ends } = this
    for (let k = 0; k < walls.length; k++) {
      const w = 4 * walls[k]
      // It is measured from the way's start, as `blocksWay` does, so that the two agree to the last bit.
      if (w >= 0 && crosses(0, 0, qx - px, qy - py, ends[w] - px, ends[w + 1] - py, ends[w + 2] - px, ends[w + 3] - py))
        return walls[k]
    }
    return -1
  }

  private findBlocker(): number {
    const { boxes, ends, next, leaves, nodes } = this
    const px = way[0]
    const py = way[1]
    const dx = way[2] - px
    const dy = way[3] - py
    const margin = way[4] + TOLERANCE
    const minX = (dx < 0 ? way[2] : px) - margin
    const minY = (dy < 0 ? way[3] : py) - margin
    const maxX = (dx < 0 ? px : way[2]) + margin
    const maxY = (dy < 0 ? py : way[3]) + margin
    const wide = Math.abs(dx)
    const tall = Math.abs(dy)
    for (let node = 0; node < nodes; ) {
      const left = boxes[4 * node]
      const bottom = boxes[4 * node + 1]
      const right = boxes[4 * node + 2]
      const top = boxes[4 * node + 3]
      const misses =
        maxX < left ||
        maxY < bottom ||
        minX > right ||
        minY > top ||
        Math.abs(dx * (bottom + top - 2 * py) - dy * (left + right - 2 * px)) >
          wide * (top - bottom + 2 * margin) + tall * (right - left + 2 * margin)
      if (misses) {
        node = next[node]
        continue
      }
      if (leaves[node] >= 0 && blocksWay(ends, leaves[node])) return leaves[node]
      node++
    }
    return -1
  }

  private build(walls: Segment[], offset: number): void {
    const node = this.nodes++
    const box = [Infinity, Infinity, -Infinity, -Infinity]
    for (const [a, b] of walls) {
      box[0] = Math.min(box[0], a[0], b[0])
      box[1] = Math.min(box[1], a[1], b[1])
      box[2] = Math.max(box[2], a[0], b[0])
      box[3] = Math.max(box[3], a[1], b[1])
    }
    this.boxes.set(box, 4 * node)
    if (walls.length === 1) {
      this.leaves[node] = offset
      this.ends.set([...walls[0][0], ...walls[0][1]], 4 * offset)
    } else {
      const axis = box[2] - box[0] >= box[3] - box[1] ? 0 : 1
      walls.sort((one, other) => one[0][axis] + one[1][axis] - (other[0][axis] + other[1][axis]))
      const half = walls.length >> 1
      this.build(walls.slice(0, half), offset)
      this.build(walls.slice(half), offset + half)
    }
    this.next[node] = this.nodes
  }
}

function setWay(px: number, py: number, qx: number, qy: number, clearance: number): void {
  way[0] = px
  way[1] = py
  way[2] = qx
  way[3] = qy
  way[4] = clearance
}

function blocksWay(ends: Float64Array, wall: number): boolean {
  // From here on, all is measured from the way's start.
  const qx = way[2] - way[0]
  const qy = way[3] - way[1]
  const ax = ends[4 * wall] - way[0]
  const ay = ends[4 * wall + 1] - way[1]
  const bx = ends[4 * wall + 2] - way[0]
  const by = ends[4 * wall + 3] - way[1]
  if (crosses(0, 0, qx, qy, ax, ay, bx, by)) return true
  if (way[4] === 0) return false
  // Segments that do not cross are nearest at one of their four ends. Only an end of the wall that lies beside the way
  // can be nearer to it than the way's own ends are to the wall.
  const square = qx * qx + qy * qy
  const sideOfA = qx * ay - qy * ax
  const sideOfB = qx * by - qy * bx
  const alongA = qx * ax + qy * ay
  const alongB = qx * bx + qy * by
  const byA = alongA > 0 && alongA < square ? sideOfA * sideOfA : Infinity
  const byB = alongB > 0 && alongB < square ? sideOfB * sideOfB : Infinity
  const passing = Math.min(byA, byB) / square + TOLERANCE
  return (
    passing < way[4] * way[4] &&
    passing < distanceSquaredToSegment(0, 0, ax, ay, bx, by) &&
    passing < distanceSquaredToSegment(qx, qy, ax, ay, bx, by)
  )
}
