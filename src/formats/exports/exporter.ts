import type { Chart } from '../../analysis/charts/chart'
import type { Recorder } from '../../analysis/recorder'
import { Presence } from '../../engine/crowd'
import type { World } from '../../engine/world'
import { roundTo } from '../../geometry/vector'
import type { DeclaredParameter } from '../../languages/service'
import type { Plan, Scenario } from '../../scenario/scenario'

/** What an experiment found, as plain text and data. */
export interface ExperimentFindings {
  readonly sentence: string
  readonly cautions: readonly string[]
  readonly columns: readonly string[]
  readonly rows: readonly (readonly string[])[]
  readonly charts: readonly Chart[]
}

/** A run that is being exported. Its world moves on between the calls to a writer. */
export interface Subject {
  readonly scenario: Scenario
  /** With the obstacles and exits that this run's scripts placed. */
  readonly plan: Plan
  /** With the values that this run drew. */
  readonly settings: Scenario['settings']
  readonly parameters: readonly DeclaredParameter[]
  readonly world: World
  /** The frames that writers are given in a simulated second. */
  readonly fps: number
  /** Where the page is, for links. */
  readonly address: string
  readonly experiment: ExperimentFindings | undefined
}

/** What a run came to. */
export interface Ending {
  readonly summary: { readonly fingerprint: string; readonly warnings: readonly string[] }
  /** None unless an exporter `needsMeasures`. */
  readonly measures: Recorder | undefined
  /** The same measures of the scenario's recording. */
  readonly ghosts: Recorder | undefined
  /** Tells the user something about the files, in whole sentences. */
  note(text: string): void
}

/** Begins a file, and gives a function that adds to it. */
export type Create = (name: string) => (piece: string | Uint8Array) => void

export interface Writer {
  /** Frames are numbered from 0, which is time 0. */
  frame?(number: number): void
  /** The size of what it has to keep until the end, as it cannot be streamed. */
  heldBytes?(): number
  finish?(ending: Ending): void
  /** Frees what it holds, in place of finishing. */
  abandon?(): void
}

export interface Exporter {
  /** Its name after `--export`. */
  readonly id: string
  readonly label: string
  /** What it is good for, in a line. */
  readonly help: string
  /** The kind of file, in a word. */
  readonly format: string
  readonly needsMeasures?: boolean
  /** It is only for scenarios with a file in the language of this id, and every run of those writes it. */
  readonly language?: string
  /** Is called at time 0. */
  start(subject: Subject, create: Create): Writer | Promise<Writer>
}

export function peopleInside({ everyone, crowd }: World): number[] {
  return everyone.members.filter((i) => crowd.presence[i] === Presence.inside)
}

/** To a tenth of a millimetre, or of a millisecond. */
export function rounded(value: number): number {
  return roundTo(value, 4)
}
