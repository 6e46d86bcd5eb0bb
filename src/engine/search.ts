import { NONE, Presence } from './crowd'
import type { Group } from './group'
import { SKIN } from './layout'
import type { World } from './world'

/** A test of another pedestrian, as one pedestrian sees them. */
export type PairTest = (pedestrian: number, other: number) => boolean

/** Up to this many candidates, trying each is quicker than going through the grid. */
const FEW = 32

/** Finds others of a group for a pedestrian. It never finds that pedestrian, anyone not inside, or anyone behind a wall. */
export class Search {
  readonly group: Group
  private readonly world: World
  private readonly accepts: PairTest
  private best = NONE
  private bestSquared = 0

  constructor(world: World, group: Group, accepts: PairTest) {
    this.world = world
    this.group = group
    this.accepts = accepts
  }

  /** The nearest who is accepted and at most `within` metres away, or `NONE`. Of two as near, the lower number. */
  nearest(pedestrian: number, within: number): number {
    return this.find(pedestrian, within, false)
  }

  exists(pedestrian: number, within: number): boolean {
    return this.find(pedestrian, within, true) !== NONE
  }

  private find(pedestrian: number, within: number, anyWillDo: boolean): number {
    const { group } = this
    this.best = NONE
    this.bestSquared = within * within
    if (group.size <= FEW) {
      for (let k = 0; k < group.size; k++) this.consider(pedestrian, group.members[k])
      return this.best
    }
    const { grid, crowd } = this.world
    const { columns, rows } = grid
    const column = grid.column(crowd.x[pedestrian])
    const row = grid.row(crowd.y[pedestrian])
    for (let ring = 0; ring <= Math.max(columns, rows / 2); ring++) {
      // People may have moved half the skin since they were sorted into cells.
      const least = Math.max(0, (ring - 1) * grid.cellSize - SKIN / 2)
      if (least * least > this.bestSquared || (anyWillDo && this.best !== NONE)) break
      const left = column - ring
      const right = column + ring
      for (let r = -Math.min(ring, rows / 2 - 1); r <= Math.min(ring, rows / 2); r++) {
        const first = grid.firstCellOf(row + r)
        if (Math.abs(r) === ring) this.scan(pedestrian, first + Math.max(0, left), first + Math.min(columns - 1, right))
        else {
          if (left >= 0) this.scan(pedestrian, first + left, first + left)
          if (right < columns) this.scan(pedestrian, first + right, first + right)
        }
      }
    }
    return this.best
  }

  private scan(pedestrian: number, firstCell: number, lastCell: number): void {
    const { grid } = this.world
    const { starts } = grid
    for (let m = starts[firstCell], end = starts[lastCell + 1]; m < end; m++)
      this.consider(pedestrian, grid.memberAt(m))
  }

  private consider(pedestrian: number, other: number): void {
    const { x, y, presence } = this.world.crowd
    const dx = x[other] - x[pedestrian]
    const dy = y[other] - y[pedestrian]
    const squared = dx * dx + dy * dy
    if (squared > this.bestSquared || (squared === this.bestSquared && this.best !== NONE && other >= this.best)) return
    if (other === pedestrian || presence[other] !== Presence.inside || !this.group.has(other)) return
    if (!this.accepts(pedestrian, other)) return
    if (!this.world.nearWalls.areInSight(pedestrian, other)) return
    this.best = other
    this.bestSquared = squared
  }
}
