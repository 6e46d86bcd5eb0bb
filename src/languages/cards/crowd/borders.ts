import { CLEAR_OF_BORDER, Crossings } from '../../../engine/crossings'
import { Presence } from '../../../engine/crowd'
import type { Group } from '../../../engine/group'
import type { Location } from '../../../engine/location'
import type { World } from '../../../engine/world'
import { distanceToOutline } from '../../../geometry/polygon'
import { clamp, length, Scratch } from '../../../geometry/vector'

/** Up to twice this many people are looked at in every step. More take turns, and each still has one in so many seconds. */
const SHARE = 500
const LONGEST_WAIT = 0.1

const nearest = new Scratch()

type Tell = (pedestrian: number, location: number, isInward: boolean) => void

/**
 * Follows a group over the borders of all locations. It goes by the rules of the world's own crossings, but tries the
 * locations again only once someone has moved far enough to cross a border, or to get clear of one.
 */
export class Borders {
  private readonly world: World
  private readonly turns: number
  private readonly crossings: readonly Crossings[]
  /** Three numbers for each pedestrian: where the locations were last tried, and the square of how far they may go. */
  private readonly leashes: Float64Array

  constructor(world: World, members: Group) {
    const { crowd, locations } = world
    this.world = world
    this.turns = clamp(Math.floor(crowd.size / SHARE), 1, Math.max(1, Math.floor(LONGEST_WAIT / world.dt + 1e-9)))
    this.crossings = locations.map((location) => new Crossings(world, location))
    this.leashes = new Float64Array(3 * crowd.size)
    for (let i = 0; i < crowd.size; i++) if (!members.has(i)) this.leashes[3 * i + 2] = Infinity
  }

  /** Tells of this step's crossings, by the index of the location. Of one person's, those outward come first. */
  update(tell: Tell): void {
    const { x, y, presence, size } = this.world.crowd
    const { leashes, turns } = this
    const turn = this.world.step % turns
    for (let i = Math.floor((turn * size) / turns), end = Math.floor(((turn + 1) * size) / turns); i < end; i++) {
      if (presence[i] !== Presence.inside) continue
      const dx = x[i] - leashes[3 * i]
      const dy = y[i] - leashes[3 * i + 1]
      if (dx * dx + dy * dy >= leashes[3 * i + 2]) this.visit(i, tell)
    }
  }

  private visit(i: number, tell: Tell): void {
    const { crowd, locations } = this.world
    const { leashes, crossings } = this
    let room = Infinity
    for (let l = 0; l < crossings.length; l++) {
      crossings[l].follow(i)
      const gap = gapTo(locations[l], crowd.x[i], crowd.y[i])
      room = Math.min(room, crossings[l].isCleared(i) ? gap : CLEAR_OF_BORDER - gap)
      if (crossings[l].leaves(i)) tell(i, l, false)
    }
    for (let l = 0; l < crossings.length; l++) if (crossings[l].enters(i)) tell(i, l, true)
    leashes[3 * i] = crowd.x[i]
    leashes[3 * i + 1] = crowd.y[i]
    // Rounding must not let anyone over.
    leashes[3 * i + 2] = 0.999 * room * room
  }
}

/** The distance to the border. From afar it may be less than the true one. */
function gapTo({ shapes }: Location, x: number, y: number): number {
  let gap = Infinity
  for (const { bounds, polygon } of shapes) {
    const outside = length(Math.max(0, bounds.minX - x, x - bounds.maxX), Math.max(0, bounds.minY - y, y - bounds.maxY))
    gap = Math.min(gap, outside > 2 * CLEAR_OF_BORDER ? outside : distanceToOutline(polygon, x, y, nearest))
  }
  return gap
}
