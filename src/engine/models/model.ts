import type { Spot } from '../../geometry/polygon'
import type { Settings } from '../../scenario/settings'
import type { Crowd } from '../crowd'
import type { Randomness } from '../random'
import type { World } from '../world'

/** How people walk along a course among others. Right of way and solid bodies are common to all: see `Walking`. */
export interface MovementModel {
  /** For each pedestrian, the widest gap between their body and another's across which they are affected. */
  readonly reach: Float64Array
  /** The same for all, toward those who are behind them. */
  readonly reachBehind: number
  /**
   * Replaces the velocity that it last gave someone by that of this step. `course` is the unit vector along which they wish
   * to go; `view` and `sides` hold the people and walls around them.
   */
  propose(world: World, pedestrian: number, course: Readonly<Spot>, velocity: Spot): void
}

export type ModelMaker = new (crowd: Crowd, settings: Settings, randomness: Randomness) => MovementModel
