import type { Span } from '../../text'
import { Fault } from './evaluation'
import { type Value, weightOf } from './value'

/** What things cost, where trying one fact costs 1. */
export const COST = { search: 4, match: 20, fact: 40, entry: 40, task: 100, birth: 400 } as const

/** The work that one tick may take: about a second, and more for a large population. */
const WORK = 20_000_000
const WORK_PER_AGENT = 20_000

/** No text, list or set may be made of more parts than this. */
const HEAVIEST = 250_000

export class Exhaustion extends Fault {}

/** Stops a tick that would never end. It counts work, not time, so that it stops at the same point everywhere. */
export class Budget {
  private left = WORK

  renew(agents: number): void {
    this.left = WORK + WORK_PER_AGENT * agents
  }

  /** For work that must not be broken off. The next `spend` finds out. */
  charge(work: number): void {
    this.left -= work
  }

  spend(work: number): void {
    this.left -= work
    if (this.left < 0) throw new Exhaustion(undefined, '')
  }

  /** Pays for a value that has just been made. */
  afford<Made extends Value>(value: Made, at: Span): Made {
    const weight = weightOf(value, HEAVIEST)
    if (weight > HEAVIEST) {
      throw new Fault(
        at,
        'this text or list has grown too large. Check that it is not added to itself again and again.',
      )
    }
    this.spend(weight)
    return value
  }
}
