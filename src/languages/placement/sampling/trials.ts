// Rejection sampling that throws away as little as it can.
//
// Every value knows the first and the last random draw that it rests on. A trial is a part of the text that can be
// taken back and carried out again: a `new`, a turn of a loop, or a line with the requirements after it. If a failure
// rests only on draws of one trial, trying that again gives just the distribution that starting afresh would.
import { RandomStream } from '../../../engine/random'
import type { Span } from '../../text'
import { Fault } from '../fault'
import type { Draw } from '../space/region'

/** The draws that something rests on, by their numbers. */
export class Basis {
  static readonly CERTAIN: Basis = new Basis(Infinity, -Infinity)

  readonly first: number
  readonly last: number

  constructor(first: number, last: number) {
    this.first = first
    this.last = last
  }

  and(other: Basis): Basis {
    if (this.first <= other.first && this.last >= other.last) return this
    return new Basis(Math.min(this.first, other.first), Math.max(this.last, other.last))
  }
}

export interface Failure {
  readonly at: Span
  /** The class of the thing that could not be placed; none for a `require`. */
  readonly subject?: string
  readonly reason?: string
  /** The `new` of what it ran into. */
  readonly other?: Span | undefined
  readonly basis: Basis
}

/** Thrown to leave a trial or a layout that has failed. It is no error, so throwing it is cheap. */
export const REJECTED: unique symbol = Symbol('rejected')

/** Thrown when no further try is worth making. */
export const HOPELESS: unique symbol = Symbol('hopeless')

/** With no more things than this, a layout can afford to start afresh whenever exactness asks for it. */
export const FEW = 12

const MOST_TRIES = 1000
/** A trial that runs out of tries costs the things placed so far and a little more. This much of that is borne. */
const PATIENCE = { each: 100, all: 2000 }
/** In steps of work, each about that of one sign of a formula. It grows with the layout, so that a crowd can be large. */
const BUDGET = { base: 3_000_000, eachThing: 1200 }

export function keyOf({ at, reason, other }: Failure): string {
  return `${at.from} ${reason} ${other?.from}`
}

export class Trials {
  /** What the value being worked out rests on so far. */
  basis: Basis = Basis.CERTAIN
  /** What it rests on that this part of the text is carried out at all. */
  control: Basis = Basis.CERTAIN
  /** Of the failures in the present trial, the one that rests on the latest draws only. */
  failure: Failure | undefined
  /** Whether a thing in a crowd may be tried again alone, even if it failed because of where an earlier one fell. */
  isLenient = true
  /** Whether that has happened in this layout. */
  wasLenient = false
  things = 0
  /** When a trial last ran out of tries, how many things there were. */
  stuckAt: number | undefined
  /** The innermost loop under way. */
  loop: Span | undefined
  /** How often something was tried again, and why the last time. */
  retries = 0
  lastFailure: Failure | undefined

  private readonly seed: number
  private readonly purpose: string
  private readonly draws = new Map<string, Draw>()
  private readonly journal: (() => void)[] = []
  private drawn = 0
  private depth = 0
  private turn: { readonly drawn: number; readonly things: number } | undefined
  private spent = 0
  private mostThings = 0
  private frustration = 0

  constructor(seed: number, purpose: string) {
    this.seed = seed
    this.purpose = purpose
  }

  /** Each part of the text has a stream of its own, so that an edit leaves the draws of the others alone. */
  drawFor(key: string): Draw {
    const known = this.draws.get(key)
    if (known) return known
    const stream = new RandomStream(this.seed, `${this.purpose} ${key}`)
    let count = 0
    const draw = (): number => {
      this.basis = new Basis(Math.min(this.basis.first, this.drawn), this.drawn++)
      this.spend(1)
      return stream.uniform(count++)
    }
    this.draws.set(key, draw)
    return draw
  }

  restOn(basis: Basis): void {
    this.basis = this.basis.and(basis)
  }

  /** Works something out, and gives what that alone rests on. */
  measure<T>(work: () => T): { value: T; basis: Basis } {
    const outer = this.basis
    this.basis = this.control
    const value = work()
    const { basis } = this
    this.restOn(outer)
    return { value, basis }
  }

  spend(steps: number): void {
    this.spent += steps
    if (this.spent > BUDGET.base + BUDGET.eachThing * this.mostThings) throw HOPELESS
  }

  /** Notes how to take back a change. */
  onUndo(undo: () => void): void {
    this.journal.push(undo)
  }

  countThing(): void {
    this.mostThings = Math.max(this.mostThings, ++this.things)
  }

  /** The trial goes on regardless: a later failure may be one for which it can be tried again exactly. */
  fail(failure: Failure): void {
    if (!this.failure || failure.basis.first > this.failure.basis.first) this.failure = failure
    if (failure.basis.first === Infinity) throw HOPELESS
  }

  /** Outside all trials, nothing is left that could mend a failure. */
  settle(): void {
    if (this.depth === 0 && this.failure) throw REJECTED
  }

  /** Takes back everything but the draws, which go on. */
  restart(): void {
    this.undoTo(0)
    Object.assign(this, { basis: Basis.CERTAIN, control: Basis.CERTAIN, things: 0, depth: 0, wasLenient: false })
    Object.assign(this, { failure: undefined, turn: undefined, loop: undefined })
  }

  /** Begins every stream of draws again. */
  rewind(): void {
    this.draws.clear()
  }

  /** Carries out one turn of a loop. */
  takeTurn<T>(loop: Span, work: () => T): T {
    const outer = { turn: this.turn, loop: this.loop }
    this.loop = loop
    const result = this.attempt(
      () => {
        this.turn = { drawn: this.drawn, things: this.things }
        return work()
      },
      true,
      outer.turn,
    )
    Object.assign(this, outer)
    this.settle()
    return result
  }

  /** Carries out a `new`, or a line and its requirements. */
  try<T>(work: () => T): T {
    const { turn } = this
    // If the turn has drawn something for this thing already, it is the turn that must be taken again.
    const isPrepared = turn !== undefined && turn.drawn < this.drawn && turn.things === this.things
    return this.attempt(work, !isPrepared && (turn !== undefined || this.things >= FEW), turn)
  }

  private attempt<T>(work: () => T, isInCrowd: boolean, turn: Trials['turn']): T {
    const { basis, control, failure: earlier, things, depth, drawn: start } = this
    const mark = this.journal.length
    let counts: Map<string, { failure: Failure; count: number }> | undefined
    for (let tries = 1; ; tries++) {
      this.failure = undefined
      this.depth = depth + 1
      let result: { value: T } | undefined
      try {
        result = { value: work() }
      } catch (error) {
        // What follows a failed requirement may well be nonsense, such as a division by what it required to be above 0.
        if (error !== REJECTED && !(error instanceof Fault && this.failure)) throw error
      }
      this.depth = depth
      const failure = this.failure as Failure | undefined
      this.failure = earlier
      if (!failure && result) return result.value
      if (!failure) throw REJECTED

      const isExact = failure.basis.first >= start
      const isAllowed = this.isLenient && isInCrowd && failure.basis.last >= start && (this.things > things || !result)
      if (!isExact && !isAllowed) {
        this.fail(failure)
        if (result) return result.value
        throw REJECTED
      }
      this.wasLenient ||= !isExact
      this.lastFailure = failure
      this.retries++
      counts ??= new Map()
      const key = keyOf(failure)
      counts.set(key, { failure, count: 1 + (counts.get(key)?.count ?? 0) })
      this.undoTo(mark)
      this.basis = basis
      this.control = control
      this.things = things
      this.turn = turn
      if (tries === MOST_TRIES) this.giveUp([...counts.values()].sort((a, b) => b.count - a.count)[0].failure)
    }
  }

  private giveUp(failure: Failure): never {
    this.stuckAt = this.things
    this.frustration += PATIENCE.each + this.things
    this.failure = failure
    throw this.frustration > PATIENCE.all ? HOPELESS : REJECTED
  }

  private undoTo(mark: number): void {
    while (this.journal.length > mark) this.journal.pop()?.()
  }
}
