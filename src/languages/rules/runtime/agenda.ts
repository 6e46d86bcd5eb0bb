import TinyQueue from 'tinyqueue'
import type { Unit } from '../model'
import type { Agent } from './agent'
import type { Claim, Fact } from './fact'

/** Something that is due at a later tick. A unit without an agent is woken for all agents of its class. */
export type Errand =
  | { readonly kind: 'wake'; readonly unit: Unit; readonly agent: Agent | undefined }
  | { readonly kind: 'assert'; readonly claim: Claim; readonly base: Agent }
  | { readonly kind: 'retract'; readonly find: (now: number) => readonly Fact[] }
  | { readonly kind: 'begin'; readonly agent: Agent }

export class Agenda {
  size = 0
  private readonly errands = new Map<number, Errand[]>()
  private readonly times = new TinyQueue<number>()

  /** When the next errand is due. */
  get next(): number | undefined {
    return this.times.peek()
  }

  add(time: number, errand: Errand): void {
    const errands = this.errands.get(time)
    if (errands) errands.push(errand)
    else {
      this.errands.set(time, [errand])
      this.times.push(time)
    }
    this.size++
  }

  /** Gives up all that is due by a time, earliest first. */
  takeUntil(time: number): Errand[] {
    const due: Errand[][] = []
    for (let next = this.next; next !== undefined && next <= time; next = this.next) {
      due.push(this.errands.get(next) ?? [])
      this.errands.delete(next)
      this.times.pop()
    }
    const errands = due.flat()
    this.size -= errands.length
    return errands
  }

  some(test: (errand: Errand) => boolean): boolean {
    return [...this.errands.values()].some((errands) => errands.some(test))
  }

  copy(): Agenda {
    const copy = new Agenda()
    for (const [time, errands] of this.errands) for (const errand of errands) copy.add(time, errand)
    return copy
  }
}
