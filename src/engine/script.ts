import type { World } from './world'

/** What every language compiles to. The engine knows nothing else of them. */
export interface Script {
  /** Called at the start of each step, after entries into locations are known: the time to update events. */
  sense(): void
  /** Called after the model has proposed velocities: the time to change velocity, position, destination and state. */
  behave(): void
}

/**
 * A script before it has a world. It joins in two turns, so that scripts can use each other's names: first every
 * script declares its locations, then each is started, in order.
 */
export interface ScriptSource {
  declare(world: World): void
  start(world: World): Script
}

/** Something that the user should know about a run, which goes on regardless. */
export interface Warning {
  readonly message: string
  /** The part of a script that it is about, as offsets into its text. */
  readonly source?: { readonly file: string; readonly from: number; readonly to: number }
}

/** Thrown by a script to stop the run. */
export class ScriptError extends Error {
  readonly source: Warning['source']

  constructor({ message, source }: Warning) {
    super(message)
    this.source = source
  }
}
