import type { World } from './world'

/** Lists all who are near one pedestrian. Walls are not minded. */
export class PeopleAround {
  /** Who they are, in no order. All share this list, so it lasts until the next is made. */
  readonly people: Int32Array
  private readonly world: World

  constructor(world: World) {
    this.world = world
    this.people = world.sieves.around
  }

  /** Gives how many others are at most `within` metres away. */
  all(i: number, within: number): number {
    return this.world.kernel.passes.gatherAround(i, within, 0)
  }

  /** Gives how many of those are ahead. */
  ahead(i: number, within: number): number {
    return this.world.kernel.passes.gatherAround(i, within, 1)
  }
}
