import type { Span } from '../../text'
import { Fault } from './evaluation'
import { type Value, weightOf } from './value'

/** The work that one tick may take: a few seconds, and more for a large population, whose agents may all read each other. */
const WORK = 30_000_000
const WORK_PER_AGENT = 70_000
const MOST_WORK = 500_000_000
/** What is done after this many rounds of a circle is likelier never to end, and costs `DEAR` times as much. */
const FREE_ROUNDS = 10
const DEAR = 4

/** No text, list or set may be made of more parts than this. */
const HEAVIEST = 250_000

export class Exhaustion extends Fault {}

/** Stops a tick that would never end. It counts work, not time, so that it stops at the same point everywhere. */
export class Budget {
  /** All the work so far. */
  spent = 0
  private allowed = WORK
  private rate = 1

  renew(agents: number): void {
    this.allowed = this.spent + Math.min(MOST_WORK, WORK + WORK_PER_AGENT * agents)
    this.rate = 1
  }

  /** A task begins, whose rules have been in so many tasks of this tick. */
  beginRound(round: number): void {
    this.rate = round > FREE_ROUNDS ? DEAR : 1
  }

  /** For work that must not be broken off. The next `spend` finds out. */
  charge(work: number): void {
    this.spent += work
  }

  spend(work: number): void {
    this.spent += this.rate * work
    if (this.spent > this.allowed) throw new Exhaustion(undefined, '')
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
