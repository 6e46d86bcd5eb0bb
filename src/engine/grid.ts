import type { Crowd } from './crowd'
import type { Kernel } from './kernel'
import { FIXED_BYTES, LINE_SHIFT, MOST_PEOPLE, ROAM, SKIN } from './layout'

/** The pool has room for so many entries for each pedestrian. A denser crowd is slower, but moves the same. */
const USUAL_NEIGHBOURS = 48

/** The crowd sorted into cells, from which the kernels list each one's neighbours. `kernels/grid.ts` has the layout. */
export class Grid {
  readonly cellSize: number
  readonly starts: Int32Array
  private readonly members: Int32Array
  private readonly origin: Float64Array
  private readonly shape: Int32Array
  private readonly kernel: Kernel
  private readonly crowd: Crowd
  private admitted = -1

  /** `farthestSight` is the radius of the largest disc that anyone sees. */
  constructor(kernel: Kernel, crowd: Crowd, farthestSight: number) {
    const mostCells = Math.max(8192, 2 * crowd.size)
    this.kernel = kernel
    this.crowd = crowd
    this.cellSize = Math.max(1, farthestSight + ROAM + SKIN / 2)
    this.starts = kernel.state('starts', Int32Array, mostCells + 2)
    this.members = kernel.state('members', Int32Array, kernel.capacity).fill(FIXED_BYTES)
    this.origin = kernel.state('frame', Float64Array, 6)
    this.shape = new Int32Array(kernel.buffer, this.origin.byteOffset + 16, 2)
    for (const name of ['sortedX', 'sortedY', 'cells', 'listedX', 'listedY']) kernel.column(name, Int32Array)
    kernel.state('fours', Int32Array, kernel.capacity / 4)
    for (const name of ['anchorX', 'anchorY']) kernel.column(name, Float64Array)
    kernel.pool('peoplePool', 4 * (USUAL_NEIGHBOURS * crowd.size + 64 * MOST_PEOPLE))
    kernel.provide({ cellsPerMetre: 1 / this.cellSize, mostCells })
  }

  get columns(): number {
    return this.shape[0]
  }

  /** Rows wrap round after so many. */
  get rows(): number {
    return this.shape[1]
  }

  column(x: number): number {
    return Math.max(1, Math.min(this.columns - 2, Math.floor((x - this.origin[0]) / this.cellSize) + 1)) | 0
  }

  row(y: number): number {
    return Math.floor((y - this.origin[1]) / this.cellSize) | 0
  }

  /** Who is at a place in the cells. They may have left since. */
  memberAt(slot: number): number {
    return (this.members[slot] - FIXED_BYTES) >> LINE_SHIFT
  }

  firstCellOf(row: number): number {
    return (row & (this.rows - 1)) * this.columns
  }

  /** Sorts the crowd anew if anyone has arrived. It comes before any pass of the kernels that should include them. */
  takeInArrivals(): void {
    if (this.admitted !== this.crowd.admittedCount) this.resort()
  }

  resort(): void {
    this.admitted = this.crowd.admittedCount
    this.kernel.passes.resort(this.crowd.insideCount)
  }
}
