import { Search } from './search'
import type { World } from './world'

/** In metres. */
const RADIUS = 1

/** Counts the people within a metre of someone, that person included, and none behind a wall. */
export class DensityGauge {
  private readonly search: Search
  private count = 0

  constructor(world: World) {
    const { x, y } = world.crowd
    // A search that accepts nobody visits everybody within its reach.
    this.search = new Search(world, world.everyone, (i, j) => {
      if (world.walls.isClear(x[i], y[i], x[j], y[j], 0)) this.count++
      return false
    })
  }

  /** In people to the square metre. */
  around(pedestrian: number): number {
    this.count = 1
    this.search.nearest(pedestrian, RADIUS)
    return this.count / (Math.PI * RADIUS * RADIUS)
  }
}
