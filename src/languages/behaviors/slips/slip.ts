import type { Span, TextEdit } from '../../text'

/** A mistake that beginners make, found in a text, with the edits that mend it. */
export interface Slip {
  readonly at: Span
  readonly message: string
  readonly title: string
  readonly edits: readonly TextEdit[]
}

/** A mistake that a pattern can tell. What the pattern matches is replaced, and must be no valid text. */
export interface Habit {
  /** The labels after which it is made, if not anywhere. */
  readonly after?: RegExp
  /** Its group `word`, or else all of it, is marked. */
  readonly pattern: RegExp
  /** With `$<group>` for a group of the pattern. */
  readonly meant: string
  /** The message. What to write is added, unless it says so itself. */
  readonly why: string
  /** Of the fix, if what is meant is too long to be one. */
  readonly title?: string
}

export const NAME: string = String.raw`[\p{L}_][\p{L}\p{N}_-]*`
const NUMBER: string = String.raw`(?:-?\d+(?:\.\d+)?|\$\w+)`

const PIECES: Record<string, string> = {
  NAME,
  NUMBER,
  TIME: String.raw`(?:random\s+)?${NUMBER}(?:\s*(?:-|to)\s*${NUMBER})?(?:\s*(?:seconds?|minutes?|s)\b)?`,
  /** Just after a label. */
  FIRST: String.raw`(?<=:\s{0,40})`,
  /** Where an atom starts. */
  ATOM: String.raw`(?<=(?:[:,]|\band)\s{0,40})`,
  /** Where a line starts. */
  LINE: String.raw`(?<=(?:^|\n)[ \t]{0,40})`,
  /** Where a component ends. */
  LAST: String.raw`(?=\s*(?:\.(?!\d)|$|${NAME}\s*:))`,
  /** Where a word that has no sign starts. */
  BARE: String.raw`(?<![\p{L}\p{N}_@!#$-])`,
}

/** A pattern that ignores case, in which a piece's name in capitals stands for that piece. */
export function pattern({ raw }: TemplateStringsArray): RegExp {
  return new RegExp(
    raw[0].replace(/[A-Z]{4,}/g, (piece) => PIECES[piece]),
    'dgiu',
  )
}
