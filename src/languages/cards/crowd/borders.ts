import { CLEAR_OF_BORDER, Crossings } from '../../../engine/crossings'
import type { Group } from '../../../engine/group'
import type { World } from '../../../engine/world'
import { distanceToOutline } from '../../../geometry/polygon'
import { length, Scratch } from '../../../geometry/vector'

const nearest = new Scratch()

/**
 * Follows a group over the borders of all locations. It finds just what the world's own crossings would, but looks at
 * someone again only once they have moved as far as the nearest border was.
 */
export class Borders {
  private readonly world: World
  private readonly crossings: readonly Crossings[]
  /** Three numbers for each pedestrian: where they were last looked at, and the square of how far they may go. */
  private readonly leashes: Float64Array

  constructor(world: World, members: Group) {
    const { crowd, locations } = world
    this.world = world
    this.crossings = locations.map((location) => new Crossings(crowd, location))
    this.leashes = new Float64Array(3 * crowd.size)
    for (let i = 0; i < crowd.size; i++) if (!members.has(i)) this.leashes[3 * i + 2] = Infinity
  }

  /** Tells of this step's crossings, by the index of the location. Of one person's, those outward come first. */
  update(tell: (pedestrian: number, location: number, isInward: boolean) => void): void {
    const { x, y, inside, insideCount } = this.world.crowd
    const { leashes } = this
    for (let k = 0; k < insideCount; k++) {
      const i = inside[k]
      const dx = x[i] - leashes[3 * i]
      const dy = y[i] - leashes[3 * i + 1]
      if (dx * dx + dy * dy >= leashes[3 * i + 2]) this.visit(i, tell)
    }
  }

  private visit(i: number, tell: (pedestrian: number, location: number, isInward: boolean) => void): void {
    const { x, y } = this.world.crowd
    const { leashes, crossings } = this
    const room = this.roomAt(x[i], y[i])
    leashes[3 * i] = x[i]
    leashes[3 * i + 1] = y[i]
    leashes[3 * i + 2] = room * room
    for (let l = 0; l < crossings.length; l++) {
      crossings[l].follow(i)
      if (crossings[l].leaves(i)) tell(i, l, false)
    }
    for (let l = 0; l < crossings.length; l++) if (crossings[l].enters(i)) tell(i, l, true)
  }

  /** How far it is at least to a border, or to where someone is just clear of one. */
  private roomAt(x: number, y: number): number {
    let room = Infinity
    for (const { shapes } of this.world.locations) {
      for (const { bounds, polygon } of shapes) {
        const outside = length(
          Math.max(0, bounds.minX - x, x - bounds.maxX),
          Math.max(0, bounds.minY - y, y - bounds.maxY),
        )
        const gap = outside > 2 * CLEAR_OF_BORDER ? outside : distanceToOutline(polygon, x, y, nearest)
        room = Math.min(room, gap, Math.abs(gap - CLEAR_OF_BORDER))
      }
    }
    // Rounding must not let anyone over.
    return 0.999 * room
  }
}
