import { nearestFraction } from '../geometry/segment'
import { length } from '../geometry/vector'
import type { WallIndex } from '../geometry/wall-index'
import { WALL_REACH } from './body'
import type { Crowd } from './crowd'
import type { Kernel, Pool } from './kernel'
import { MOST_WALLS, NONE, TICKS_PER_METRE } from './layout'

/** A list reaches this much farther than needed, in metres, and so lasts while its pedestrian goes that far. */
const LEEWAY = 0.2
/** Open floor is looked for this far, in metres. */
const FARTHEST = 16
/** Longer walls are listed in pieces, which single precision can measure exactly enough. In metres. */
const PIECE = 8
/** The pool has room for so many walls for each pedestrian. */
const USUAL_WALLS = 4

/** Lists the walls near a pedestrian whenever the kernels ask. `kernels/walls.ts` has the layout. */
export class NearWalls {
  /** How far someone can surely walk without meeting a wall or their exit. Below zero, it must be measured again. */
  readonly room: Float32Array
  private readonly crowd: Crowd
  private readonly walls: WallIndex
  private readonly answers: Float64Array
  private readonly lists: Int32Array
  private readonly counts: Int32Array
  private readonly pool: Pool
  private readonly ints: Int32Array
  private readonly floats: Float32Array
  private readonly listedX: Float64Array
  private readonly listedY: Float64Array
  private readonly leeway: Float64Array

  constructor(kernel: Kernel, crowd: Crowd, walls: WallIndex) {
    this.crowd = crowd
    this.walls = walls
    this.answers = kernel.answers
    this.room = kernel.column('room', Float32Array).fill(-1)
    this.listedX = kernel.column('wallsX', Float64Array)
    this.listedY = kernel.column('wallsY', Float64Array)
    this.leeway = kernel.column('wallsLeeway', Float64Array)
    this.lists = kernel.column('wallLists', Int32Array)
    this.counts = kernel.column('wallCounts', Int32Array).fill(NONE)
    this.pool = kernel.pool('wallPool', 16 * (USUAL_WALLS * crowd.size + 32 * MOST_WALLS))
    this.ints = new Int32Array(kernel.buffer)
    this.floats = new Float32Array(kernel.buffer)
    kernel.provide({
      listWalls: (i: number) => this.list(i),
      findWalls: (i: number, reach: number) => this.find(i, reach),
    })
  }

  /** Every move that the kernels do not make themselves must be made here. */
  put(i: number, toX: number, toY: number): void {
    const { x, y, odometer } = this.crowd
    odometer[i] += length(toX - x[i], toY - y[i])
    x[i] = toX
    y[i] = toY
    this.room[i] = -1
    if (length(x[i] - this.listedX[i], y[i] - this.listedY[i]) > this.leeway[i]) this.counts[i] = NONE
  }

  /** Whether no wall is between two people. None is within the room of either, which mostly settles it. */
  areInSight(i: number, j: number): boolean {
    const { x, y } = this.crowd
    const open = Math.max(0, this.room[i]) + Math.max(0, this.room[j])
    const square = (x[j] - x[i]) * (x[j] - x[i]) + (y[j] - y[i]) * (y[j] - y[i])
    return square < open * open || this.walls.isClear(x[i], y[i], x[j], y[j], 0)
  }

  private list(i: number): void {
    const { walls, pool } = this
    const x = this.crowd.x[i]
    const y = this.crowd.y[i]
    const needed = this.crowd.radius[i] + WALL_REACH
    let range = needed + LEEWAY
    let count = this.write(x, y, range)
    for (; count > MOST_WALLS; count = this.write(x, y, range)) range *= 0.8
    this.listedX[i] = x
    this.listedY[i] = y
    this.leeway[i] =
      count === 0 && range > needed ? walls.distanceTo(x, y, FARTHEST) - needed : Math.max(0, range - needed)
    this.room[i] = -1
    this.lists[i] = pool[0]
    this.counts[i] = count
    pool[0] += 16 * count
  }

  /** Writes the walls within range at the top of the pool, and returns their number. It stops once they are too many. */
  private write(x: number, y: number, range: number): number {
    const { ints, floats } = this
    const { ends, found } = this.walls
    const start = this.pool[0] >> 2
    let count = 0
    for (let k = 0, near = this.walls.near(x, y, range); k < near && count <= MOST_WALLS; k++) {
      const w = 4 * found[k]
      const dx = ends[w + 2] - ends[w]
      const dy = ends[w + 3] - ends[w + 1]
      const size = length(dx, dy)
      // The piece that holds all of the wall that is in range: pieces overlap, and start at fixed places.
      const middle = size <= PIECE ? 0 : size * nearestFraction(x, y, ends[w], ends[w + 1], ends[w + 2], ends[w + 3])
      const from = Math.max(0, Math.round(middle / (PIECE / 2)) - 1) * (PIECE / 2)
      const isLast = from + PIECE >= size
      const ax = ticksOf(ends[w] + (dx * from) / size)
      const ay = ticksOf(ends[w + 1] + (dy * from) / size)
      const bx = ticksOf(isLast ? ends[w + 2] : ends[w] + (dx * (from + PIECE)) / size)
      const by = ticksOf(isLast ? ends[w + 3] : ends[w + 1] + (dy * (from + PIECE)) / size)
      if (ax === bx && ay === by) continue
      const at = start + 4 * count++
      ints[at] = ax
      ints[at + 1] = ay
      floats[at + 2] = ((bx - ax) | 0) / TICKS_PER_METRE
      floats[at + 3] = ((by - ay) | 0) / TICKS_PER_METRE
    }
    return count
  }

  private find(i: number, reach: number): number {
    const { ends, found } = this.walls
    const count = this.walls.near(this.crowd.x[i], this.crowd.y[i], reach)
    for (let k = 0; k < 4 * count; k++) this.answers[k] = ends[4 * found[k >> 2] + (k & 3)]
    return count
  }
}

function ticksOf(metres: number): number {
  return Math.round(metres * TICKS_PER_METRE) | 0
}
