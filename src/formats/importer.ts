import { InputError } from '../scenario/input-error'
import { LIMITS } from '../scenario/limits'
import type { Recording } from '../scenario/measures'
import type { Pedestrian, Plan, Scenario, ScriptFile } from '../scenario/scenario'
import type { Settings } from '../scenario/settings'
import type { Choices, Survey } from './dxf/survey'

/** A file as it was dropped, picked or named on the command line. */
export interface InputFile {
  readonly name: string
  readonly bytes: Uint8Array
  /** The roles of its layers and its unit, if it is a drawing and the user has given them. */
  readonly choices?: Choices
}

/** A folder or an unpacked zip. Its files are named by their paths within it. */
export interface Folder {
  readonly name: string
  readonly files: readonly InputFile[]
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
  /** That of the run which a link was made from. */
  readonly fingerprint?: string | undefined
  readonly plan?: Plan
  /** The plan is only the outline of a floor. */
  readonly isBareFloor?: boolean
  /** Exits, people and the like, to put on a plan that another file gives. */
  readonly furnishing?: Plan
  /** The scenario's title, if the file's name makes a poor one. */
  readonly title?: string
  readonly settings?: Partial<Settings>
  /** A data URL, and the picture's width over its height. */
  readonly picture?: { readonly image: string; readonly aspect: number }
  /** People who come with the plan. A file of `pedestrians` replaces them. */
  readonly spawnPoints?: readonly Pedestrian[]
  readonly pedestrians?: readonly Pedestrian[]
  readonly scripts?: readonly ScriptFile[]
  readonly recording?: Recording
  /** Simulated people to go with a recording, on a plan that has none. */
  readonly starters?: readonly Pedestrian[]
  /** What was read, such as "144 pedestrians". */
  readonly read: string
  /** What was left out or assumed, in whole sentences. */
  readonly notes?: readonly string[]
  /** What may well be wrong, in whole sentences. */
  readonly warnings?: readonly string[]
  /** How a drawing was understood, for the user to confirm. */
  readonly survey?: Survey
}

export interface NamedPart extends Part {
  readonly name: string
}

export interface Importer {
  /** How a list of the files that Footfall opens names this kind. */
  readonly kind: string
  /** Gives nothing for a file of another kind, and throws an `InputError` for a faulty one of its own. */
  read(source: Source): Part | undefined
}

/** The first line of a script that an importer wrote, and that makes no sense on another plan. */
export const PLAN_SCRIPT_HEADING =
  '// Made for this plan. While this line is here, opening another plan removes the file.'

/** Refuses a folder or a zip, by the sizes of its files, if it is too large. */
export function checkFolderSize(name: string, sizes: readonly number[]): void {
  const advice = 'Open only the files that the run needs.'
  if (sizes.length > LIMITS.files) throw new InputError(`${name} holds more than the limit of 1,000 files. ${advice}`)
  if (sizes.reduce((total, size) => total + size, 0) > LIMITS.fileBytes) {
    throw new InputError(`${name} holds more than the limit of 100 MB. ${advice}`)
  }
}

/** Whether a file or folder is one that the system keeps for itself. */
export function isHidden(name: string): boolean {
  return /^(\.[^.]|__MACOSX$|Thumbs\.db$|desktop\.ini$)/i.test(name)
}

/** A file's name without its ending. */
export function stemOf(name: string): string {
  return name.replace(/(\.footfall)?\.[^.]*$/i, '') || name
}
