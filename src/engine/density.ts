import { PeopleAround } from './people-around'
import type { World } from './world'

/** In metres. */
const RADIUS = 1

/** Counts the people within a metre of someone, that person included, and none behind a wall. */
export class DensityGauge {
  private readonly world: World
  private readonly near: PeopleAround

  constructor(world: World) {
    this.world = world
    this.near = new PeopleAround(world)
  }

  /** In people to the square metre. */
  around(pedestrian: number): number {
    const { near } = this
    let count = 1
    for (let k = near.all(pedestrian, RADIUS) - 1; k >= 0; k--)
      count += +this.world.nearWalls.areInSight(pedestrian, near.people[k])
    return count / (Math.PI * RADIUS * RADIUS)
  }
}
