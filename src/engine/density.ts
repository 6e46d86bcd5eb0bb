import { PeopleAround } from './people-around'
import type { World } from './world'

/** In metres. */
const RADIUS = 1

/** Gives the people to the square metre within a metre of someone: that person included, and none behind a wall. */
export function densityGauge(world: World): (pedestrian: number) => number {
  const near = new PeopleAround(world)
  return (pedestrian) => {
    let count = 1
    for (let k = near.all(pedestrian, RADIUS) - 1; k >= 0; k--)
      count += +world.nearWalls.areInSight(pedestrian, near.people[k])
    return count / (Math.PI * RADIUS * RADIUS)
  }
}
