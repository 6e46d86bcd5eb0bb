// Which rules are evaluated for which agents, and in which order, within one tick.
import { ScriptError } from '../../../engine/script'
import { listed } from '../../../scenario/suggestion'
import type { InitialFact, Rule, Unit } from '../model'
import type { Agent } from './agent'
import { Exhaustion } from './budget'
import { COST } from './costs'
import { Evaluation, Fault } from './evaluation'
import { Ledger } from './ledger'
import type { RuleRun } from './run'
import type { Value } from './value'

/** What one rule did in one task. */
export interface Scheduled {
  readonly task: number
  readonly rule: Rule
  evaluations: number
  firings: number
  milliseconds: number
}

/** News may pass down a line of agents within one tick, which takes a few tasks for each. */
const MOST_TASKS = 10_000
const TASKS_PER_AGENT = 4
/** The schedule of a tick is noted up to this many rows. */
export const MOST_SCHEDULED = 400

const EVERYONE = 'everyone'

function titleOf({ label, unit, actions }: Rule): string {
  return unit || actions.length > 0 ? `the rule ${label}` : 'an initial fact'
}

/** A new one serves each tick. */
export class Scheduler {
  readonly schedule: Scheduled[] = []
  readonly ledgers = new Map<Rule, Ledger>()
  private readonly run: RuleRun
  private readonly woken = new Map<Unit, Agent[] | typeof EVERYONE>()
  /** For each XOR group and agent, the unit that has fired. */
  private readonly winners = new Map<object, Map<Agent, Unit>>()
  /** In how many tasks each unit has been. */
  private readonly turns = new Map<Unit, number>()
  private current: Evaluation | undefined

  constructor(run: RuleRun) {
    this.run = run
  }

  /** One that can go on with this tick, while a snapshot holds this one. */
  copy(): Scheduler {
    const copy = new Scheduler(this.run)
    copy.schedule.push(...this.schedule)
    for (const [group, winners] of this.winners) copy.winners.set(group, new Map(winners))
    for (const [rule, ledger] of this.ledgers) copy.ledgers.set(rule, ledger.copy())
    return copy
  }

  /** Without an agent, for all of the unit's class. */
  wake(unit: Unit, agent: Agent | undefined): void {
    const agents = this.woken.get(unit)
    if (agents === EVERYONE) return
    if (!agent || !agents) this.woken.set(unit, agent ? [agent] : EVERYONE)
    else if (agents[agents.length - 1] !== agent) agents.push(agent)
  }

  /** Works through tasks until no rule has new facts. */
  settle(): void {
    const mostTasks = MOST_TASKS + this.run.model.units.length + TASKS_PER_AGENT * this.run.population.all.size
    const firstFact = this.run.counts.facts
    this.guard(() => {
      while (this.woken.size > 0) {
        if (this.run.clock.task >= mostTasks || this.run.counts.facts - firstFact > 2 * this.run.mostFacts)
          throw new Exhaustion(undefined, '')
        this.perform(this.nextTask())
      }
    })
  }

  /** Evaluates and fires a rule at once, as a task of its own, and gives how often it fired. */
  execute(rule: Rule, agents: readonly Agent[]): number {
    this.ledgers.delete(rule)
    const unit = { rules: [rule], rivalry: undefined, order: 0, rank: 0, circle: undefined }
    return this.guard(() => this.perform([[unit, agents]]))
  }

  /** What an initial fact holds for an agent. */
  valuesOf({ rule, getters }: InitialFact, agent: Agent): Value[] {
    const evaluation = new Evaluation(this.run, rule, [agent], new Ledger())
    this.current = evaluation
    return this.guard(() => getters.map((get) => get?.(evaluation) ?? null))
  }

  private nextTask(): [Unit, Agent[]][] {
    const { woken, run } = this
    run.budget.charge(COST.task + woken.size)
    let rank = Infinity
    for (const unit of woken.keys()) rank = Math.min(rank, unit.rank)
    const units = [...woken.keys()].filter((unit) => unit.rank === rank).sort((a, b) => a.order - b.order)
    return units.map((unit) => {
      const agents = woken.get(unit) ?? []
      woken.delete(unit)
      const round = (this.turns.get(unit) ?? 0) + 1
      this.turns.set(unit, round)
      run.budget.beginRound(round)
      if (agents === EVERYONE) return [unit, [...run.population.of(unit.rules[0].home)]]
      return [unit, agents.sort((a, b) => a.number - b.number).filter((agent, k) => agent !== agents[k + 1])]
    })
  }

  /**
   * All conditions of a task are evaluated before any of its rules fires, so none sees what another does in it. It gives
   * the number of firings.
   */
  private perform(task: readonly (readonly [Unit, readonly Agent[]])[]): number {
    const { clock } = this.run
    const ready = task
      .map(([unit, agents]) => [unit, agents.filter((one) => one.isAlive && one.firstTick <= clock.now)] as const)
      .filter(([, agents]) => agents.length > 0)
    if (ready.length > 0) clock.task++
    const rounds = ready.flatMap(([unit, agents]) => {
      const began = performance.now()
      const evaluations = unit.rules.map((rule) => new Evaluation(this.run, rule, agents, this.ledgerOf(rule)))
      for (const agent of agents) this.evaluate(unit, evaluations, agent)
      const searching = (performance.now() - began) / evaluations.length
      return evaluations.map((evaluation) => ({ evaluation, evaluations: agents.length, searching }))
    })
    let total = 0
    for (const { evaluation, evaluations, searching } of rounds) {
      const began = performance.now()
      this.current = evaluation
      const firings = evaluation.fire()
      const milliseconds = searching + performance.now() - began
      total += firings
      if (this.schedule.length < MOST_SCHEDULED)
        this.schedule.push({ task: clock.task, rule: evaluation.rule, evaluations, firings, milliseconds })
    }
    return total
  }

  private evaluate(unit: Unit, evaluations: readonly Evaluation[], agent: Agent): void {
    const { rivalry } = unit
    if (rivalry && (this.winners.get(rivalry)?.get(agent) ?? unit) !== unit) return
    // The matches of an AND group are taken back if one of its rules has none.
    const marks = evaluations.length > 1 ? evaluations.map(({ matches }) => matches.items.length) : undefined
    for (const evaluation of evaluations) {
      this.current = evaluation
      if (evaluation.search(agent)) continue
      if (marks) for (const [k, { matches }] of evaluations.entries()) matches.items.length = marks[k]
      return
    }
    if (rivalry) this.winners.set(rivalry, (this.winners.get(rivalry) ?? new Map()).set(agent, unit))
  }

  private ledgerOf(rule: Rule): Ledger {
    const ledger = this.ledgers.get(rule) ?? new Ledger()
    this.ledgers.set(rule, ledger)
    return ledger
  }

  private guard<Result>(work: () => Result): Result {
    try {
      return work()
    } catch (error) {
      if (!(error instanceof Fault)) throw error
      throw this.explain(error)
    } finally {
      this.current = undefined
    }
  }

  private explain(fault: Fault): ScriptError {
    const when = `At tick ${this.run.clock.now}`
    const rule = this.current?.rule ?? [...this.turns.keys(), ...this.woken.keys()][0].rules[0]
    if (!(fault instanceof Exhaustion)) {
      const { from, to } = fault.at ?? rule.at
      const message = `${when}, in ${titleOf(rule)} of ${this.current?.agent.name}, ${fault.message}`
      return new ScriptError({ message, source: { file: rule.at.file, from, to } })
    }
    const most = [...this.turns.values()].reduce((a, b) => Math.max(a, b), 0)
    const circling = [...this.turns].filter(
      ([unit, turns]) => unit.circle !== undefined && turns > Math.max(2, most / 4),
    )
    const rules = circling.sort(([a], [b]) => a.order - b.order).flatMap(([unit]) => unit.rules)
    if (rules.length === 0) {
      const message = `${when}, the rule ${rule.label} took more work than one tick may, and the run was stopped. Narrow its conditions, so that it tries fewer combinations of facts.`
      return new ScriptError({ message, source: rule.at })
    }
    const labels = listed(
      rules.slice(0, 12).map(({ label }) => label),
      'and',
    )
    const who =
      rules.length === 1 ? `the rule ${labels} kept feeding itself` : `the rules ${labels} kept feeding each other`
    const message = `${when}, ${who}, and the run was stopped. Add a condition that ends this, or put off an assertion to the next tick with deferredBy 1.`
    return new ScriptError({ message, source: rules[0].at })
  }
}
