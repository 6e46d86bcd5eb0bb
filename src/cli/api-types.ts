// What the package's functions take and give. This file imports nothing, so that its declarations stand alone.

/** A number, or a word such as `off` or the name of a model. */
export type Value = number | string

/** The command line's flags for importing and for settings, under the same names. */
export interface LoadOptions {
  readonly seed?: number
  /** The time limit, in seconds. */
  readonly until?: number
  readonly dt?: number
  readonly recordEvery?: number
  readonly preset?: 'laboratory' | 'imo'
  readonly model?: 'speed' | 'calm' | 'social-force'
  /** Replaces the crowd by this many people, spread over the spawn areas. */
  readonly pedestrians?: number
  readonly contactDistance?: number
  /** Any setting or parameter by its name, such as `{ 'crowd.speed': 1.2 }`. */
  readonly set?: Readonly<Record<string, Value>>
  /** What the layers of a DXF are, by their names. */
  readonly layers?: Readonly<Record<string, LayerRole>>
  /** The unit of a DXF. */
  readonly unit?: 'm' | 'dm' | 'cm' | 'mm' | 'yd' | 'ft' | 'in'
}

export type LayerRole =
  'walls' | 'obstacles' | 'walkable' | 'exits' | 'spawns' | 'area' | 'waypoints' | 'journeys' | 'parameters' | 'ignore'

/** What `load` gives, and the other functions take. It never changes, and can be run any number of times. */
export interface Scenario {
  readonly title: string
  /** What was read, left out or assumed. */
  readonly notes: readonly string[]
}

/** Lines and columns count from 1. A problem of the plan or the crowd has no file or position. */
export interface Problem {
  readonly file: string | null
  readonly line: number | null
  readonly column: number | null
  readonly endLine: number | null
  readonly endColumn: number | null
  readonly severity: 'error' | 'warning'
  readonly message: string
}

export interface RunOptions {
  /** A folder for the files of the run. Without it nothing is written. */
  readonly out?: string
  /** More files to write there. */
  readonly export?: readonly ('report' | 'measures' | 'juelich' | 'sqlite' | 'vipra' | 'all')[]
  /** The address of the page, for the report's link. */
  readonly base?: string
}

export type Ending = 'all out' | 'time limit' | 'stalled'

/** The contents of `summary.json`. */
export interface Summary {
  readonly seed: number
  readonly model: string
  readonly dt: number
  readonly simulatedSeconds: number
  readonly pedestrians: number
  readonly exited: number
  /** Null if nobody left. */
  readonly lastExitTime: number | null
  readonly agentSteps: number
  /** Real time spent stepping. */
  readonly stepSeconds: number
  readonly fingerprint: string
  readonly warnings: readonly string[]
  readonly ending: Ending
}

export interface SweepOptions {
  /** How many seeds for each combination of listed values. A scenario that holds an experiment has its own number. */
  readonly runs?: number
  /** By name: a list of values, or a range for a Latin hypercube. */
  readonly vary?: Readonly<Record<string, readonly Value[] | { readonly min: number; readonly max: number }>>
  /** How many threads; by default, one for each core. */
  readonly workers?: number
  /** Called after each run. */
  readonly onProgress?: (done: number, total: number) => void
}

/** A row of `runs.csv`. */
export interface SweepRow {
  readonly seed: number
  /** Of what was varied, by name. */
  readonly values: Readonly<Record<string, Value>>
  readonly ending: Ending | 'refused'
  /** Empty if the run was refused. */
  readonly fingerprint: string
  /** By their columns' names. Null where there was nothing to take one from. */
  readonly measures: Readonly<Record<string, number | null>>
  /** Why the run was refused. */
  readonly reason?: string
}
