import type { Span } from '../../text'

/** Recognition cannot go on. The message follows the name of the definition, which the recogniser adds. */
export class RecognitionFault extends Error {
  readonly at: Span | undefined

  constructor(message: string, at?: Span) {
    super(message)
    this.at = at
  }
}
