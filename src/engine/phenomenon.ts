import type { Passage } from './script'

/** A phenomenon with values for its arguments. */
export interface Instance {
  /** It stays the same throughout a run. */
  readonly id: number
  /** Such as `waiting(12,door)`. */
  readonly label: string
  /** Pedestrians are given by their numbers, from 1. */
  readonly args: readonly (string | number)[]
  /** The first pedestrian among its arguments, or `NONE`. */
  readonly subject: number
}

/** Times are in seconds. An instant ends as it starts, and what is still going on ends at Infinity. */
export type Visitor = (instance: Instance, start: number, end: number) => void

/** Something that a script recognises in a run. It tells of all the time that the run has been to, also after going back. */
export interface Phenomenon {
  /** No other in the run has it. */
  readonly name: string
  readonly arity: number
  /** It occurs at instants, and so takes no time. */
  readonly isInstant: boolean
  readonly isAboutPeople: boolean
  readonly definition: Passage
  /** The time up to which it has been looked for. NaN if the search had to be given up. */
  until(): number
  forEach(visit: Visitor): void
  /** Those whom an interval is about, and those on whose account it holds. */
  peopleIn(instance: number, start: number, end: number): number[]
}
