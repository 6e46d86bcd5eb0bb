import type { InitialFact, Template } from '../model'
import type { Agent } from './agent'
import type { Firing } from './trace'
import type { Value } from './value'

/** The slots that every fact has, by the numbers that stand for them. */
export const OWNER = -1
export const TIME_STAMP = -2
const PERMANENT = -3

/** Later than any tick. Unlike Infinity it is a small integer, which takes no memory of its own in each fact. */
export const NEVER = 0x3fffffff

/** A fact that is about to be asserted. */
export interface Claim {
  readonly template: Template
  readonly values: readonly Value[]
  readonly isPermanent: boolean
  /** Who asserts it. */
  readonly owner: Agent
  /** The `@link` tags of all that led to it. */
  readonly links: readonly string[]
  /** None for what the engine and the crowd assert, and while nobody traces. */
  readonly cause: Firing | InitialFact | undefined
}

/** Nothing of a fact changes but `until`, so snapshots share facts and copy none. */
export class Fact implements Claim {
  /** Later facts have higher numbers. */
  readonly id: number
  readonly template: Template
  readonly values: readonly Value[]
  readonly isPermanent: boolean
  readonly owner: Agent
  readonly links: readonly string[]
  readonly cause: Claim['cause']
  /** Whose fact base it is in. */
  readonly base: Agent
  readonly stamp: number
  /** When it was retracted. */
  until = NEVER

  constructor(id: number, claim: Claim, base: Agent, stamp: number) {
    this.id = id
    this.template = claim.template
    this.values = claim.values
    this.isPermanent = claim.isPermanent
    this.owner = claim.owner
    this.links = claim.links
    this.cause = claim.cause
    this.base = base
    this.stamp = stamp
  }

  slot(slot: number): Value {
    if (slot >= 0) return this.values[slot]
    return slot === OWNER ? this.owner.name : slot === TIME_STAMP ? this.stamp : this.isPermanent
  }
}

const DEFAULT_SLOTS = new Map([
  ['owner', OWNER],
  ['timeStamp', TIME_STAMP],
  ['permanent', PERMANENT],
])

export const DEFAULT_SLOT_NAMES = [...DEFAULT_SLOTS.keys()]

/** The number of a slot, if facts of this template have it. */
export function slotCalled({ slots, source }: Template, name: string): number | undefined {
  // The DRAMS manual defines agent_type, and writes type in its examples.
  const meant = name === 'type' && source === 'engine' ? 'agent_type' : name
  const index = slots.findIndex((slot) => slot.name === meant)
  return index < 0 ? DEFAULT_SLOTS.get(name) : index
}
