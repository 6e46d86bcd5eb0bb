import type { Segment } from './polygon'
import { crosses, distanceSquaredToSegment } from './segment'

const WALLS_PER_LEAF = 4
/** Rounding must not turn a walk exactly along a wall into an approach. */
const TOLERANCE = 1e-6

/**
 * The walls of a plan in a tree of bounding boxes, so that a query costs about the logarithm of their number
 * however large the plan is.
 *
 * Nodes are stored depth first. Node n has its box at `boxes[4n…]`; `next[n]` is the node that follows its whole
 * subtree, so a walk needs no stack. A leaf holds the walls from `first[n]` up to `last[n]`; in other nodes the two
 * are equal.
 */
export class WallIndex {
  readonly count: number
  /** Wall w runs from (`ends[4w]`, `ends[4w+1]`) to (`ends[4w+2]`, `ends[4w+3]`). */
  readonly ends: Float64Array
  /** The walls that the latest `near` found. */
  readonly found: Int32Array
  private readonly boxes: Float64Array
  private readonly next: Int32Array
  private readonly first: Int32Array
  private readonly last: Int32Array
  private nodes = 0

  constructor(segments: readonly Segment[]) {
    const walls = segments.filter(([a, b]) => a[0] !== b[0] || a[1] !== b[1])
    this.count = walls.length
    this.ends = new Float64Array(4 * this.count)
    this.found = new Int32Array(this.count)
    this.boxes = new Float64Array(4 * this.count)
    this.next = new Int32Array(this.count)
    this.first = new Int32Array(this.count)
    this.last = new Int32Array(this.count)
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
    const { boxes, ends, next, first, last, found } = this
    let count = 0
    for (let node = 0; node < this.nodes; ) {
      const b = 4 * node
      if (x + reach < boxes[b] || y + reach < boxes[b + 1] || x - reach > boxes[b + 2] || y - reach > boxes[b + 3]) {
        node = next[node]
        continue
      }
      for (let wall = first[node]; wall < last[node]; wall++) {
        const w = 4 * wall
        if (distanceSquaredToSegment(x, y, ends[w], ends[w + 1], ends[w + 2], ends[w + 3]) < reach * reach) {
          found[count++] = wall
        }
      }
      node++
    }
    return count
  }

  /**
   * Whether the straight way from p to q crosses no wall and keeps `clearance` from each. A wall that p or q is
   * already nearer to than that only must not be passed nearer still.
   */
  isClear(px: number, py: number, qx: number, qy: number, clearance: number): boolean {
    return this.blocker(px, py, qx, qy, clearance) < 0
  }

  /** One of the walls that keep a way from being clear, or -1. */
  blocker(px: number, py: number, qx: number, qy: number, clearance: number): number {
    const { boxes, next, first, last } = this
    const margin = clearance + TOLERANCE
    const minX = Math.min(px, qx) - margin
    const minY = Math.min(py, qy) - margin
    const maxX = Math.max(px, qx) + margin
    const maxY = Math.max(py, qy) + margin
    const dx = qx - px
    const dy = qy - py
    for (let node = 0; node < this.nodes; ) {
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
          Math.abs(dx) * (top - bottom + 2 * margin) + Math.abs(dy) * (right - left + 2 * margin)
      if (misses) {
        node = next[node]
        continue
      }
      for (let wall = first[node]; wall < last[node]; wall++) {
        if (this.blocks(wall, px, py, qx, qy, clearance)) return wall
      }
      node++
    }
    return -1
  }

  blocks(wall: number, px: number, py: number, qx: number, qy: number, clearance: number): boolean {
    const ax = this.ends[4 * wall]
    const ay = this.ends[4 * wall + 1]
    const bx = this.ends[4 * wall + 2]
    const by = this.ends[4 * wall + 3]
    // Most walls lie wholly to one side of the way, and well clear of it.
    const sideOfA = (qx - px) * (ay - py) - (qy - py) * (ax - px)
    const sideOfB = (qx - px) * (by - py) - (qy - py) * (bx - px)
    const margin = clearance * (Math.abs(qx - px) + Math.abs(qy - py))
    if ((sideOfA > margin && sideOfB > margin) || (sideOfA < -margin && sideOfB < -margin)) return false
    if (crosses(px, py, qx, qy, ax, ay, bx, by)) return true
    // Segments that do not cross are nearest at one of their four ends.
    const passing = Math.min(
      distanceSquaredToSegment(ax, ay, px, py, qx, qy),
      distanceSquaredToSegment(bx, by, px, py, qx, qy),
    )
    return (
      passing < clearance * clearance - TOLERANCE &&
      passing < distanceSquaredToSegment(px, py, ax, ay, bx, by) - TOLERANCE &&
      passing < distanceSquaredToSegment(qx, qy, ax, ay, bx, by) - TOLERANCE
    )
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
    if (walls.length <= WALLS_PER_LEAF) {
      this.first[node] = offset
      this.last[node] = offset + walls.length
      for (const [index, [a, b]] of walls.entries()) this.ends.set([...a, ...b], 4 * (offset + index))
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
