// What a script can say about what it did.
import type { Passage } from './script'

/** A part of a script that bears on one pedestrian, as it stood in the last step. */
export interface Reason {
  readonly kind: 'selector' | 'action' | 'rule'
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

/** What a script that gives people tasks has the watched pedestrian do, and how it came to. Times are in seconds. */
export interface Agenda {
  readonly file: string
  readonly task: RunningTask | undefined
  readonly happy: number
  readonly excited: number
  /** Those of the last `Script.hindsight` seconds, the latest first. */
  readonly triggers: readonly PastTrigger[]
}

export interface RunningTask {
  readonly name: string
  readonly priority: number
  readonly since: number
  readonly secondsLeft: number | undefined
  /** The rule that started it, counted from 0. */
  readonly rule: number
  readonly passage: Passage
}

export interface PastTrigger {
  /** It tells one of a pedestrian's triggers from all the others. */
  readonly id: string
  readonly time: number
  readonly name: string
  /** What it was about, such as the location that was entered. */
  readonly subject: string
  /** One for each rule that waits for it, in the order in which they are tried. */
  readonly verdicts: readonly RuleVerdict[]
}

export interface RuleVerdict {
  readonly rule: number
  readonly passage: Passage
  readonly matched: boolean
  readonly why: string
  /** `found` says what the values were. */
  readonly clauses: readonly { readonly passage: Passage; readonly holds: boolean; readonly found: string }[]
}
