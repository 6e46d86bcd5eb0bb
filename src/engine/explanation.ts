// What a script can say about what it did.
import type { Passage } from './script'

/** A part of a script that bears on one pedestrian, as it stood in the last step. */
export interface Reason {
  readonly kind: 'selector' | 'action'
  readonly passage: Passage
  readonly holds: boolean
  /** How much longer it goes on, whatever its condition says. */
  readonly secondsLeft?: number
  /** Whom it found, or `NONE`; left out if it looks for nobody. */
  readonly target?: number
  /** Whose action it is, if the pedestrian is only its target. */
  readonly by?: number
  readonly clauses: readonly { readonly passage: Passage; readonly holds: boolean }[]
  /** The values that its ranges have for the pedestrian, in the units that they are written in. */
  readonly draws: readonly { readonly passage: Passage; readonly value: number }[]
}

/** A part of a script, and the people whom it affects now. Some of them may not be inside. */
export interface Activity {
  readonly passage: Passage
  readonly people: Iterable<number>
}
