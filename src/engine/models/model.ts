import type { Settings } from '../../scenario/settings'
import type { Crowd } from '../crowd'
import type { Randomness } from '../random'

/** What a model's kernel is given for one run. The kernel is in `kernels/models/`, and its equations in `oracle/`. */
export interface MovementModel {
  /** The widest gap between someone's body and another's across which they are affected. */
  reach(pedestrian: number): number
  /** The same for all, toward those who are behind them. */
  readonly reachBehind: number
  /** The numbers that the kernel declares, and `model`, which says which kernel it is. */
  readonly parameters: Readonly<Record<string, number>>
  /** Up to four numbers that differ from person to person. */
  traits?(pedestrian: number): number[]
}

export type ModelMaker = (crowd: Crowd, settings: Settings, randomness: Randomness) => MovementModel
