import { Crossings } from '../../../engine/crossings'
import { Presence } from '../../../engine/crowd'
import type { Group } from '../../../engine/group'
import type { World } from '../../../engine/world'
import { clamp } from '../../../geometry/vector'

/** Up to twice this many people are looked at in every step. More take turns, and each still has one in so many seconds. */
const SHARE = 500
const LONGEST_WAIT = 0.1

type Tell = (pedestrian: number, location: number, isInward: boolean) => void

/** Follows a group over the borders of all locations at once. */
export class Borders {
  private readonly world: World
  private readonly turns: number
  private readonly crossings: readonly Crossings[]
  /** The reading of each one's odometer up to which nothing can change for them. */
  private readonly quietUntil: Float64Array

  constructor(world: World, members: Group) {
    const { crowd, locations } = world
    this.world = world
    this.turns = clamp(Math.floor(crowd.size / SHARE), 1, Math.max(1, Math.floor(LONGEST_WAIT / world.dt + 1e-9)))
    this.crossings = locations.map((location) => new Crossings(world, location))
    this.quietUntil = Float64Array.from({ length: crowd.size }, (_, i) => (members.has(i) ? -1 : Infinity))
  }

  /** Tells of this step's crossings, by the index of the location. Of one person's, those outward come first. */
  update(tell: Tell): void {
    const { odometer, presence, size } = this.world.crowd
    const { quietUntil, turns } = this
    const turn = this.world.step % turns
    for (let i = Math.floor((turn * size) / turns), end = Math.floor(((turn + 1) * size) / turns); i < end; i++) {
      if (odometer[i] > quietUntil[i] && presence[i] === Presence.inside) this.visit(i, tell)
    }
  }

  private visit(i: number, tell: Tell): void {
    const { crossings } = this
    let until = Infinity
    for (let l = 0; l < crossings.length; l++) {
      until = Math.min(until, crossings[l].follow(i))
      if (crossings[l].leaves(i)) tell(i, l, false)
    }
    for (let l = 0; l < crossings.length; l++) if (crossings[l].enters(i)) tell(i, l, true)
    this.quietUntil[i] = until
  }
}
