// What the page and the worker say to each other. The page asks and the worker answers, so the worker is never more
// than one frame ahead of the screen.
import type { HeatKind, HeatMap } from '../analysis/measures/heat'
import type { Results } from '../analysis/results'
import type { Agenda, Reason } from '../engine/explanation'
import type { Passage } from '../engine/script'
import type { Polygon } from '../geometry/polygon'
import type { Point } from '../geometry/vector'
import type { Placed } from '../languages/arrangement'
import type { Area, Scenario } from '../scenario/scenario'
import type { Problem } from '../simulation/problems'
import type { Ending } from '../simulation/simulation'
import type { EventTimes } from '../simulation/timeline'
import type { Lane, Occurrence, Order } from './lanes'
import type { RulesDesk } from './rules-protocol'

export interface RunService {
  /** Tells a new worker what the one that crashed had been told. */
  resume(attention: Attention, isMeasuring: boolean): void
  /** Fetches the languages of these files. It comes before `load`. */
  prepare(scripts: readonly { readonly name: string }[]): Promise<void>
  /** Starts a run at time 0. If the scenario is refused, the run before it stays. */
  load(scenario: Scenario): Loaded | Refused
  /** The same for the scenario that was last given, with some parts replaced. Copying a large one takes the page long. */
  revise(parts: Partial<Scenario>): Loaded | Refused
  /** Takes this many steps, or as many as fit in the given milliseconds of real time. */
  advance(steps: number, milliseconds: number, heedsBreakpoints?: boolean): Frame
  /** Goes back or on to a step, or as near to it as the time allows. */
  goTo(step: number, milliseconds: number): Frame
  /** Says what this frame and all later ones should tell more about. */
  attend(attention: Attention): Frame
  /** Turns the measures on or off, for this run and later ones. Turning them on goes back to time 0. */
  measure(isOn: boolean): void
  /** What the measures say about a group, if they are on. */
  results(group: number, heatKind: HeatKind | undefined): Measured | undefined
  /** The phenomena of the run, as far as it has been. The other two name one by its place in this list. */
  lanes(): Promise<Lane[]>
  occurrences(lane: number, order: Order, count: number): Promise<Occurrence[]>
  peopleIn(lane: number, occurrence: Occurrence): number[]
  /** Calls a method of the `RulesDesk`. There is no answer if the run has no rules. */
  askRules(question: keyof RulesDesk, given: readonly unknown[]): Promise<unknown>
}

export interface Measured {
  readonly results: Results
  readonly heat: HeatMap | undefined
}

export interface Attention {
  /** Who is watched, or `NONE`. */
  readonly pedestrian: number
  /** The people of the selector or action at this place are lit. */
  readonly cursor?: { readonly file: string; readonly offset: number }
  /** These people are lit, unless the cursor lights others. */
  readonly lit?: readonly number[]
}

export interface Loaded {
  readonly run: RunOutline
  readonly frame: Frame
}

export interface Refused {
  readonly problems: readonly Problem[]
}

export type Colouring = 'type' | 'state' | 'task' | 'mood'

/** What stays the same throughout a run. */
export interface RunOutline extends Placed {
  readonly dt: number
  readonly pedestrians: number
  readonly hasPhenomena: boolean
  /** The name of each class that a frame can put someone in. */
  readonly classes: Readonly<Record<Colouring, readonly string[]>>
  /** What each number among a frame's `reactions` stands for. */
  readonly reactions: readonly string[]
  /** The locations that the scripts declare, as this run drew them. */
  readonly locations: readonly (Area & { readonly file: string })[]
}

/** The numbers of one pedestrian in a frame, by their offsets. `dimmed` is 1 for all but those who are lit, if any are to be. */
export const FIELD = {
  x: 0,
  y: 1,
  headingX: 2,
  headingY: 3,
  radius: 4,
  type: 5,
  state: 6,
  pedestrian: 7,
  dimmed: 8,
  task: 9,
  mood: 10,
} as const
export const FIELD_COUNT = 11

export interface Frame {
  /** `FIELD_COUNT` numbers for everyone who is inside. Its buffer is transferred, not copied. */
  readonly crowd: Float64Array
  /** For each of them their reaction, or 0. None in a run without reactions. */
  readonly reactions?: Int32Array
  readonly progress: Progress
}

export interface Progress {
  readonly step: number
  readonly time: number
  readonly exited: number
  /** Simulated seconds for each real one spent working them out, lately. */
  readonly realTimeFactor: number | undefined
  /** The farthest time that the run has been to, whether it ends there, and its events until then. */
  readonly reached: number
  readonly isComplete: boolean
  readonly events: readonly EventTimes[]
  /** How many of those inside each selector and action affects. */
  readonly activities: readonly (Passage & { readonly count: number })[]
  readonly closed: readonly Polygon[]
  readonly portrait: Portrait | undefined
  /** How many of those inside are in each class. */
  readonly counts: Readonly<Record<Colouring, readonly number[]>>
  /** With the error that has stopped the run, if one has. */
  readonly warnings: readonly Problem[]
  /** That error keeps it from going on from here. */
  readonly isStuck: boolean
  /** The part of a script that asked for a pause in the last step. */
  readonly breakpoint: Passage | undefined
  /** The time from which the run has been changed by hand, and is no longer the one that a link would replay. */
  readonly alteredAt: number | undefined
  /** Only once the run has finished. */
  readonly result: Result | undefined
}

export interface Result {
  readonly ending: Ending
  readonly time: number
  readonly fingerprint: string
  /** For each class of types, how many there were and how many got out. */
  readonly byType: readonly { readonly name: string; readonly total: number; readonly exited: number }[]
}

/** The watched pedestrian. */
export interface Portrait {
  readonly pedestrian: number
  readonly presence: 'expected' | 'inside' | 'gone'
  /** When they left if they have, and otherwise when they came or are due. */
  readonly time: number
  readonly types: readonly string[]
  readonly states: readonly string[]
  readonly speed: number
  readonly freeSpeed: number
  /** A script changed their velocity or position in the last step. */
  readonly isHeld: boolean
  readonly destination: string
  readonly remaining: number
  readonly way: readonly Point[]
  readonly reasons: readonly Reason[]
  readonly agendas: readonly Agenda[]
}
