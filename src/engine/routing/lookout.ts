import { length } from '../../geometry/vector'
import type { WallIndex } from '../../geometry/wall-index'

const SECTORS = 256
/** So many of the walls that were last found in the way are tried before the plan is searched. */
const RECENT = 6
/** A wall within this many metres hides a wide sector, so it is looked for first. */
const NEARBY = 4

/**
 * Answers many questions about where one can walk straight to from one spot. It first tries the wall that last hid that
 * direction, and then those that last hid any. That settles most questions without a search, and never changes an answer.
 */
export class Lookout {
  private readonly walls: WallIndex
  /** A wall for each sector, and a ring of the latest. They may be from another spot. Each is tested before it counts. */
  private readonly blockers = new Int32Array(SECTORS + 1).fill(-1)
  private readonly recent = new Int32Array(RECENT).fill(-1)
  private latest = 0
  private x = 0.5
  private y = 0.5
  private clearance = 0.5

  constructor(walls: WallIndex) {
    this.walls = walls
  }

  standAt(x: number, y: number, clearance: number): void {
    this.clearance = clearance
    this.x = x
    this.y = y
  }

  canWalkTo(toX: number, toY: number): boolean {
    const { x, y, walls, clearance, blockers, recent } = this
    const dx = toX - x
    const dy = toY - y
    // Not the angle, but like it a number that goes once round: from 0 to 4.
    const slope = dy / (Math.abs(dx) + Math.abs(dy))
    const sector = ((dx < 0 ? 3 - slope : 1 + slope) * (SECTORS / 4)) | 0
    if (blockers[sector] >= 0 && walls.blocks(blockers[sector], x, y, toX, toY, clearance)) return false

    let wall = walls.crosser(recent, x, y, toX, toY)
    if (wall < 0) {
      const share = NEARBY / length(dx, dy)
      wall = share < 0.5 ? walls.blocker(x, y, x + dx * share, y + dy * share, clearance) : -1
      if (wall < 0 || !walls.blocks(wall, x, y, toX, toY, clearance)) wall = walls.blocker(x, y, toX, toY, clearance)
      if (wall < 0) return true
      this.latest = (this.latest + 1) % RECENT
      recent[this.latest] = wall
    }
    blockers[sector] = wall
    return false
  }
}
