// All that the interpreter knows of whatever it drives.
import { nameKey } from '../../../scenario/names'
import type { Literal } from '../match/syntax'

/** A text that answers to several names, whatever their case or sign, as someone of two types does. None is ''. */
export class Names {
  readonly text: string
  readonly keys: readonly string[]

  constructor(names: readonly string[], unspoken: readonly string[] = []) {
    this.text = names.join(' ')
    this.keys = [...(names.length > 0 ? names : ['']), ...unspoken].map(keyOf)
  }
}

export function keyOf(name: string): string {
  return nameKey(name.replace(/^[@#!]/, ''))
}

/** Undefined where a box or a trigger has no such thing. */
export type Value = Literal | Names | undefined

export type Reader = (box: number) => Value

/** A task with its parameters. */
export interface Call {
  readonly task: string
  readonly priority: number
  readonly parameters: Readonly<Record<string, unknown>>
}

/**
 * Any number of black boxes of one make, numbered from 0. Readers are asked for once, when the rules are compiled, and
 * reading must change nothing.
 */
export interface BlackBoxes {
  readonly count: number
  /** In seconds. */
  readonly now: number
  /** The interpreter changes these, and keeps them between -1 and 1. */
  readonly happy: Float64Array
  readonly excited: Float64Array
  property(name: string): Reader
  /** Of the trigger that is being matched. */
  parameter(name: string): Reader
  /** Numbers in [0, 1): another for each trigger that a box gets. */
  chance(purpose: string): (box: number) => number
  /** Starts the task of the rule with this index, in place of any other. */
  start(box: number, rule: number): void
  /** Tells of every rule that consumes a trigger, which is the time to play its reaction. */
  react(box: number, rule: number): void
}
