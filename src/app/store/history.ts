/** A value with its earlier and later versions. */
export interface History<T> {
  readonly present: T
  readonly past: readonly T[]
  readonly future: readonly T[]
  /** What made the present, and when, if more of the same should join it in one undo step. */
  readonly burst?: { readonly kind: string; readonly at: number }
}

const MOST_STEPS = 500
/** A pause this long, in milliseconds, ends a burst of typing. */
const PAUSE = 1000

export function begin<T>(present: T): History<T> {
  return { present, past: [], future: [] }
}

export function record<T>(history: History<T>, present: T, burst?: History<T>['burst']): History<T> {
  const joins = burst && history.burst?.kind === burst.kind && burst.at - history.burst.at < PAUSE
  return {
    present,
    past: joins ? history.past : [...history.past.slice(1 - MOST_STEPS), history.present],
    future: [],
    burst,
  }
}

export function undo<T>(history: History<T>): History<T> {
  const { present, past, future } = history
  return past.length === 0
    ? history
    : { present: past[past.length - 1], past: past.slice(0, -1), future: [present, ...future] }
}

export function redo<T>(history: History<T>): History<T> {
  const { present, past, future } = history
  return future.length === 0 ? history : { present: future[0], past: [...past, present], future: future.slice(1) }
}
