import type { Activity, Agenda, Reason } from './explanation'
import type { Phenomenon } from './phenomenon'
import type { World } from './world'

/** What every language compiles to. The engine knows nothing else of them. */
export interface Script {
  /** Called at the start of each step, after entries into locations are known: the time to update events. */
  sense(): void
  /** Called after the model has proposed velocities: the time to change velocity, position, destination and state. */
  behave(): void
  /** Called at the end of each step, when everyone has moved, and once before the first. It must not change the run. */
  observe?(): void
  /**
   * Whether the script may yet change something through time alone, were everyone to stand where they are: a delay or
   * a duration is running out, or a chance is being taken. While it may, a crowd that stands still has not stalled.
   * A script without this method counts as always pending.
   *
   * It is asked between steps, and only once nobody is making progress. It must not change the run.
   */
  isPending?(): boolean
  /**
   * What in this script set, scaled or overrode someone's velocity or position in the last step, if anything did; the
   * last of several. It is asked between steps, to explain a stall, and must not change the run.
   */
  holding?(pedestrian: number): Hold | undefined

  /** Objects that hold all that the script changes as it runs, so that a snapshot can put it back. */
  readonly memory?: readonly object[]
  /** From the next step on, takes notes on this pedestrian, or on `NONE`. Watching never changes a run. */
  watch?(pedestrian: number): void
  /** What bore on the watched pedestrian in the last step. */
  explain?(): Reason[]
  activities?(): Activity[]
  /** It runs in the page, so it should keep from the start what someone may ask about. That never changes a run. */
  keepRecords?(): void
  /** The part of it that asked the page to pause in the last step, if any did. It changes nothing else. */
  breakpoint?(): Passage | undefined
  /** What it recognises in the run. */
  phenomena?(): readonly Phenomenon[]
  /** Called at step 0 if the run will now go another way, to drop what it knows of later steps outside its `memory`. */
  forget?(): void
  /** The watched pedestrian's task and recent triggers, if the script gives them tasks. */
  agenda?(): Agenda | undefined
  /** Its notes reach this many seconds back, so so much of a run is taken again to explain a moment. */
  readonly hindsight?: number
}

/** A part of a script, as offsets into its text. */
export interface Passage {
  readonly file: string
  readonly from: number
  readonly to: number
}

/** The action that keeps someone from walking on. */
export interface Hold extends Passage {
  /** The other pedestrian on whose account it holds, such as its target or whoever a search found. */
  readonly waitsFor?: number
}

/**
 * A script before it has a world. It joins in two turns, so that scripts can use each other's names: first every
 * script declares its locations, and any events and attributes that others may read; then each is started.
 */
export interface ScriptSource {
  /** It is started after the others, so that it finds their types, states and events. It still runs in its own place. */
  readonly startsLast?: boolean
  /** The people whom it may want to bring in during the run, through `world.spares`. */
  readonly spares?: readonly SpareRequest[]
  declare(world: World): void
  start(world: World): Script
}

export interface SpareRequest {
  readonly types: readonly string[]
  readonly count: number
}

/** Something that the user should know about a run, which goes on regardless. */
export interface Warning {
  readonly message: string
  /** The part of a script that it is about. */
  readonly source?: Passage
}

/** Thrown by a script to stop the run. */
export class ScriptError extends Error {
  readonly source: Warning['source']

  constructor({ message, source }: Warning) {
    super(message)
    this.source = source
  }
}
