import TinyQueue from 'tinyqueue'
import type { Unit } from '../model'
import type { Agent } from './agent'
import type { Claim, Fact } from './fact'

/** Something that is due at a later tick. A unit is woken for some agents, where none stands for all of its class. */
export type Errand =
  | { readonly kind: 'wake'; readonly unit: Unit; readonly agents: (Agent | undefined)[] }
  | { readonly kind: 'assert'; readonly claim: Claim; readonly base: Agent }
  | { readonly kind: 'retract'; readonly find: (now: number) => readonly Fact[] }
  | { readonly kind: 'begin'; readonly agent: Agent }

export class Agenda {
  size = 0
  private readonly errands = new Map<number, Errand[]>()
  /** For each time, the lists of its errands that wake units. */
  private readonly wakings = new Map<number, Map<Unit, (Agent | undefined)[]>>()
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

  wake(time: number, unit: Unit, agent: Agent | undefined): void {
    const wakings = this.wakings.get(time) ?? new Map<Unit, (Agent | undefined)[]>()
    const agents = wakings.get(unit)
    if (!agents) {
      const errand = { kind: 'wake' as const, unit, agents: [agent] }
      this.wakings.set(time, wakings.set(unit, errand.agents))
      this.add(time, errand)
    } else if (agents[agents.length - 1] !== agent) agents.push(agent)
  }

  /** Gives up all that is due by a time, earliest first. */
  takeUntil(time: number): Errand[] {
    const due: Errand[][] = []
    for (let next = this.next; next !== undefined && next <= time; next = this.next) {
      due.push(this.errands.get(next) ?? [])
      this.errands.delete(next)
      this.wakings.delete(next)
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
    for (const [time, errands] of this.errands) {
      for (const errand of errands) {
        if (errand.kind !== 'wake') copy.add(time, errand)
        else for (const agent of errand.agents) copy.wake(time, errand.unit, agent)
      }
    }
    return copy
  }
}
