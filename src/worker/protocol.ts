// What the page and the worker say to each other. The page asks and the worker answers, so the worker is never more
// than one frame ahead of the screen.
import type { Area, Scenario } from '../scenario/scenario'
import type { Problem } from '../simulation/problems'

export interface RunService {
  /** Starts a run at time 0. If the scenario is refused, the run before it stays. */
  load(scenario: Scenario): Loaded | Refused
  /** Takes this many steps, or as many as fit in the given milliseconds of real time. */
  advance(steps: number, milliseconds: number): Frame
  /** Starts the run in hand again. */
  reset(): Frame
}

export interface Loaded {
  readonly run: RunOutline
  readonly frame: Frame
}

export interface Refused {
  readonly problems: readonly Problem[]
}

export type Colouring = 'type' | 'state'

/** What stays the same throughout a run. */
export interface RunOutline {
  readonly dt: number
  readonly pedestrians: number
  /** The name of each class that a frame can put someone in. */
  readonly classes: Readonly<Record<Colouring, readonly string[]>>
  /** The locations that the scripts declare, as this run drew them. */
  readonly locations: readonly (Area & { readonly file: string })[]
}

/** The numbers of one pedestrian in a frame, by their offsets. */
export const FIELD = { x: 0, y: 1, headingX: 2, headingY: 3, radius: 4, type: 5, state: 6 } as const
export const FIELD_COUNT = 7

export interface Frame {
  /** `FIELD_COUNT` numbers for everyone who is inside. Its buffer is transferred, not copied. */
  readonly crowd: Float64Array
  readonly progress: Progress
}

export interface Progress {
  readonly time: number
  readonly exited: number
  /** How many of those inside are in each class. */
  readonly counts: Readonly<Record<Colouring, readonly number[]>>
  readonly warnings: readonly Problem[]
  /** Only once the run has finished. */
  readonly result: Result | undefined
}

export interface Result {
  readonly fingerprint: string
  /** For each class of types, how many there were and how many got out. */
  readonly byType: readonly { readonly name: string; readonly total: number; readonly exited: number }[]
}
