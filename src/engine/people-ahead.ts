import { Presence } from './crowd'
import { SKIN } from './layout'
import type { World } from './world'

/** Lists all who are ahead of someone, which takes far fewer cells of the grid than a search all round. */
export class PeopleAhead {
  /** After `gather`, in no order: who they are, and the squares of their distances. Walls are not minded. */
  readonly people: Int32Array
  readonly squares: Float64Array
  private readonly world: World

  constructor(world: World) {
    this.world = world
    this.people = new Int32Array(world.crowd.size + 1)
    this.squares = new Float64Array(world.crowd.size + 1)
  }

  /** Gives how many are ahead and at most `within` metres away. */
  gather(i: number, within: number): number {
    const { grid, crowd } = this.world
    const { x, y, presence } = crowd
    const { people, squares } = this
    const { starts } = grid
    const px = x[i]
    const py = y[i]
    const hx = crowd.headingX[i]
    const hy = crowd.headingY[i]
    // The bounds of the half disc. People may have moved half the skin since they were sorted into cells.
    const backX = within * Math.abs(hy) + SKIN / 2
    const backY = within * Math.abs(hx) + SKIN / 2
    const forth = within + SKIN / 2
    const left = grid.column(px - (hx > 0 ? backX : forth))
    const right = grid.column(px + (hx > 0 ? forth : backX))
    const low = grid.row(py - (hy > 0 ? backY : forth))
    const high = Math.min(grid.row(py + (hy > 0 ? forth : backY)), low + grid.rows - 1)
    let count = 0
    for (let row = low; row <= high; row++) {
      const first = grid.firstCellOf(row)
      for (let m = starts[first + left], end = starts[first + right + 1]; m < end; m++) {
        const j = grid.memberAt(m)
        const dx = x[j] - px
        const dy = y[j] - py
        // Always written, and kept only if it counts: this avoids a branch that cannot be predicted.
        people[count] = j
        squares[count] = dx * dx + dy * dy
        count += +(squares[count] <= within * within) & +(dx * hx + dy * hy > 0) & +(presence[j] === Presence.inside)
      }
    }
    return count
  }
}
