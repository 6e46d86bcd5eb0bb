import type { Pedestrian, Plan, Scenario, ScriptFile } from '../scenario/scenario'
import type { Choices, Survey } from './dxf/survey'

/** A file as it was dropped, picked or named on the command line. */
export interface InputFile {
  readonly name: string
  readonly bytes: Uint8Array
  /** The roles of its layers and its unit, if it is a drawing and the user has given them. */
  readonly choices?: Choices
}

/** A file, decoded as far as it goes. */
export interface Source extends InputFile {
  /** Empty unless the file is text. */
  readonly text: string
  /** Empty unless the file is a JSON object. */
  readonly json: Readonly<Record<string, unknown>>
}

/** What one file adds to a scenario. */
export interface Part {
  readonly scenario?: Scenario
  readonly plan?: Plan
  /** People who come with the plan. A file of `pedestrians` replaces them. */
  readonly spawnPoints?: readonly Pedestrian[]
  readonly pedestrians?: readonly Pedestrian[]
  readonly scripts?: readonly ScriptFile[]
  /** What was read, such as "144 pedestrians". */
  readonly read: string
  /** What was left out or assumed, in whole sentences. */
  readonly notes?: readonly string[]
  /** What may well be wrong, in whole sentences. */
  readonly warnings?: readonly string[]
  /** How a drawing was understood, for the user to confirm. */
  readonly survey?: Survey
}

export interface Importer {
  /** How a list of the files that Footfall opens names this kind. */
  readonly kind: string
  /** Gives nothing for a file of another kind, and throws an `InputError` for a faulty one of its own. */
  read(source: Source): Part | undefined
}

/** A file's name without its ending. */
export function stemOf(name: string): string {
  return name.replace(/(\.footfall)?\.[^.]*$/i, '') || name
}
