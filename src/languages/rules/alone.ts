// A model that runs with no crowd.
import { NONE } from '../../engine/crowd'
import type { Warning } from '../../engine/script'
import type { AgentClass, Model } from './model'
import type { Entry } from './runtime/journal'
import { type Habitat, RuleRun } from './runtime/run'

export interface Order {
  /** How many agents of each class there are at the start. */
  readonly agents: ReadonlyMap<AgentClass, number>
  /** Time stays below this. */
  readonly ticks: number
  /** Time goes from one due fact or rule to the next, and not tick by tick. */
  readonly isEventDriven: boolean
  readonly seed: number
  onEntry(entry: Entry): void
  onWarning(warning: Warning): void
}

export class RunAlone {
  readonly run: RuleRun
  private readonly order: Order

  constructor(model: Model, order: Order) {
    const habitat: Habitat = {
      call(evaluation, method, _, at): boolean {
        evaluation.run.warn(
          evaluation,
          at,
          `${method} did nothing, since there is no crowd. footfall run gives the rules one.`,
        )
        return false
      },
      embody: (_, { lineage }) => ({ body: NONE, classes: lineage }),
      remove: () => undefined,
      warn: order.onWarning,
    }
    this.order = order
    this.run = new RuleRun(model, order.seed, habitat)
    this.run.journal.listener = order.onEntry
  }

  /** The time of the next tick. None if the run is over: its time is up, nothing is due, or a rule has halted it. */
  get next(): number | undefined {
    const { clock, agenda, halts } = this.run
    const time = this.order.isEventDriven ? agenda.next : clock.ticks
    return time !== undefined && time < this.order.ticks && halts.length === 0 ? time : undefined
  }

  /** Runs one tick, and says whether there was one. Throws a `ScriptError` if a rule stops the run. */
  advance(): boolean {
    const { run, next } = this
    if (next !== undefined) run.tick(next, run.clock.ticks === 0 ? () => this.populate() : undefined)
    return next !== undefined
  }

  private populate(): void {
    for (const [{ name, lineage }, count] of this.order.agents) {
      for (let k = 1; k <= count; k++) this.run.enter({ name: `${name}-${k}`, classes: lineage, body: NONE })
    }
  }
}
