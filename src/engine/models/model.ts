import type { Crowd } from '../crowd'
import type { World } from '../world'

/** How people walk toward their waypoints among others. */
export interface MovementModel {
  /** The greatest distance between two people of this crowd at which one affects the other. */
  range(crowd: Crowd): number
  /** Fills in `wantedVx` and `wantedVy` for everyone inside. */
  walk(world: World): void
}
