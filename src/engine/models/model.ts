import type { Crowd } from '../crowd'
import type { World } from '../world'

/** How people walk toward their waypoints among others. */
export interface MovementModel {
  /** The widest gap between their body and another's across which a pedestrian is affected. */
  reach(crowd: Crowd, pedestrian: number): number
  /** Fills in `wantedVx` and `wantedVy` for everyone inside. */
  walk(world: World): void
}
