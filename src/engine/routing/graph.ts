import type { WallIndex } from '../../geometry/wall-index'
import { type Corner, findCorners } from './corners'
import { Lookout } from './lookout'

/** The corners of a plan and the straight walks between them. A corner's links are found when first needed. */
export class CornerGraph {
  readonly walls: WallIndex
  readonly clearance: number
  readonly corners: readonly Corner[]
  /** Their x and y, side by side. */
  readonly positions: Float64Array
  readonly lookout: Lookout
  private readonly links: (Int32Array | undefined)[]

  constructor(walls: WallIndex, clearance: number) {
    this.walls = walls
    this.clearance = clearance
    this.corners = findCorners(walls, clearance)
    this.positions = Float64Array.from(this.corners.flatMap(({ x, y }) => [x, y]))
    this.lookout = new Lookout(walls)
    this.links = this.corners.map(() => undefined)
  }

  canWalk(fromX: number, fromY: number, toX: number, toY: number): boolean {
    return this.walls.isClear(fromX, fromY, toX, toY, this.clearance)
  }

  linksOf(index: number): Int32Array {
    this.links[index] ??= this.findLinks(index)
    return this.links[index]
  }

  private findLinks(index: number): Int32Array {
    const here = this.corners[index]
    const found: number[] = []
    this.lookout.standAt(here.x, here.y, this.clearance)
    this.corners.forEach((there, other) => {
      if (other === index) return
      if (grazes(here, there) && grazes(there, here) && this.lookout.canWalkTo(there.x, there.y)) found.push(other)
    })
    return Int32Array.from(found)
  }
}

function grazes(corner: Corner, toward: Corner): boolean {
  const dx = toward.x - corner.x
  const dy = toward.y - corner.y
  const squared = dx * dx + dy * dy
  const along = dx * corner.outX + dy * corner.outY
  // Corners that crowd each other in a tight place may be joined at any angle.
  return squared < 1 || along * along <= corner.grazing * corner.grazing * squared
}
