import type { Span } from '../text'

/** Something wrong with a placement that shows only as it is read or carried out. */
export class Fault extends Error {
  /** Whatever knows the nearest piece of text fills it in on the way out. */
  at: Span | undefined
  /** It may be only for want of a floor plan. */
  readonly needsPlan: boolean

  constructor(message: string, at?: Span, needsPlan = false) {
    super(message)
    this.at = at
    this.needsPlan = needsPlan
  }
}

/** Gives a fault its place in the text, unless it has a nearer one. */
export function locate(error: unknown, at: Span | undefined): unknown {
  if (error instanceof Fault) error.at ??= at
  return error
}
