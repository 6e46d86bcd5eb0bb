// What the Rules panel asks the worker about the run as it stands.
import type { Passage } from '../engine/script'
import type { MetaName, SheetFormat } from '../formats/rules/sheets'
import type { Diagnostic } from '../languages/diagnostic'
import type { FactFilter, FactList } from '../languages/rules/inspect/facts'
import type { DependencyGraph } from '../languages/rules/inspect/graphs'
import type { Trace } from '../languages/rules/inspect/traces'
import type { Entry } from '../languages/rules/runtime/journal'

export interface RulesDesk {
  overview(): Overview
  graph(kind: 'data' | 'rules'): DependencyGraph
  schedule(): ScheduleView
  facts(filter: FactFilter): FactList
  /** The newest lines of a writer that have all of some words. */
  lines(writer: number, words: string): Lines
  file(writer: number, format: SheetFormat): string
  /** None if it is no longer kept. */
  trace(traced: Traced): Trace | undefined
  /** Carries out an `execrule`, for one agent or for its whole class. */
  execute(text: string, only: FactFilter['agent']): ConsoleReply
}

export interface Overview {
  /** None before the first. */
  readonly tick: number | undefined
  readonly classes: readonly { readonly name: string; readonly count: number }[]
  readonly writers: readonly { readonly name: string; readonly format: SheetFormat; readonly isExplorer: boolean }[]
  readonly mayHalt: boolean
  /** Those of the last step. */
  readonly halts: readonly HaltView[]
  /** What has been changed from the console, each as the text of a rule for a file. */
  readonly changes: readonly string[]
}

export interface HaltView {
  readonly rule: string
  readonly agent: string
  readonly body: number
  readonly at: Passage
  readonly bindings: readonly (readonly [name: string, value: string])[]
}

export interface ScheduleView {
  readonly rows: readonly {
    readonly task: number
    readonly rule: string
    readonly at: Passage | undefined
    readonly evaluations: number
    readonly firings: number
    readonly milliseconds: number
  }[]
  readonly isCutShort: boolean
  readonly tasks: number
  readonly milliseconds: number
  readonly totalMilliseconds: number
  readonly agents: number
  /** How many facts are kept, and how many assertions, retractions and evaluations have been put off. */
  readonly facts: number
  readonly due: number
}

export interface Lines {
  readonly meta: readonly MetaName[]
  readonly columns: readonly string[]
  readonly rows: readonly {
    readonly number: number
    readonly kind: Entry['kind']
    readonly meta: readonly (string | number)[]
    readonly values: readonly (string | number)[]
  }[]
  readonly total: number
  /** False once the oldest entries of the run are no longer kept. */
  readonly isWhole: boolean
}

export interface Traced {
  readonly kind: 'fact' | 'line' | 'halt'
  readonly number: number
}

export interface ConsoleReply {
  readonly problems: readonly Diagnostic[]
  /** None if there was an error. */
  readonly outcome?: {
    readonly tick: number
    readonly firings: number
    /** What it printed, and what the rules that responded did. Those are named. */
    readonly lines: readonly { agent: string; rule: string | undefined; text: string; trace: Trace | undefined }[]
    readonly total: number
    readonly isChange: boolean
  }
}
