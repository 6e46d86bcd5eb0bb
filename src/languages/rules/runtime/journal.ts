// All that a run prints and writes. A writer is a choice among these entries, and a way to set them out.
import type { Rule, Writer } from '../model'
import type { Agent } from './agent'
import type { Firing } from './trace'

export interface Origin {
  readonly tick: number
  readonly task: number
  readonly agent: Agent
  readonly rule: Rule
  readonly links: readonly string[]
  readonly cause: Firing | undefined
}

/** What a rule printed, the notice of a `halt`, or a warning. */
export interface Message extends Origin {
  readonly kind: 'print' | 'system' | 'error'
  readonly text: string
  readonly priority: number
}

export interface Cell {
  readonly facet: string
  readonly value: string | number
  /** Where it was sampled. */
  readonly origin: Origin
}

export interface Row extends Origin {
  readonly kind: 'row'
  readonly output: string
  readonly cells: readonly Cell[]
}

export type Entry = Message | Row

/** A model without a `deflog` has this one, which gives each printed message as it is. */
export const PLAIN_LOG: Writer = {
  name: 'Log',
  kind: 'default',
  options: ['no_tick', 'no_task', 'no_type', 'no_inst', 'no_rule', 'no_trace', 'no_sys', 'no_err'],
  facets: undefined,
  at: undefined,
  takesPriority: () => true,
}

export function takes(writer: Writer, entry: Entry): boolean {
  if (entry.kind === 'row') return writer.facets !== undefined && writer.name === entry.output
  if (writer.facets) return false
  if (entry.kind === 'print') return writer.takesPriority(entry.priority)
  return !writer.options.includes(entry.kind === 'system' ? 'no_sys' : 'no_err')
}

/** The page keeps this many of the newest entries. */
const MOST_ENTRIES = 50_000

/**
 * A run that goes back and on again makes the same entries again, so a snapshot needs only `count`, and what lies
 * beyond it is left to be written over.
 */
export class Journal {
  count = 0
  /** Hears of each entry as it is made. */
  listener: ((entry: Entry) => void) | undefined
  isKeeping = false
  private readonly kept: { readonly number: number; readonly entry: Entry }[] = []

  add(entry: Entry): void {
    if (this.isKeeping) this.kept[this.count % MOST_ENTRIES] = { number: this.count, entry }
    this.count++
    this.listener?.(entry)
  }

  /** None if it is no longer kept. */
  entry(number: number): Entry | undefined {
    const kept = this.kept[number % MOST_ENTRIES]
    return kept?.number === number && number < this.count ? kept.entry : undefined
  }

  /** The numbers of the entries that are kept, in order. */
  get numbers(): number[] {
    const first = Math.max(0, this.count - MOST_ENTRIES)
    return Array.from({ length: this.count - first }, (_, k) => first + k).filter((number) => this.entry(number))
  }
}
