// Which rules are evaluated for which agents, and in which order, within one tick.
import { ScriptError } from '../../../engine/script'
import { listed } from '../../../scenario/suggestion'
import type { InitialFact, Rule, Unit } from '../model'
import type { Agent } from './agent'
import { COST, Exhaustion } from './budget'
import { Evaluation, Fault, type Visit } from './evaluation'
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
  readonly visits = new Map<Rule, Map<Agent, Visit>>()
  private readonly run: RuleRun
  private readonly woken = new Map<Unit, Set<Agent> | typeof EVERYONE>()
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
    for (const [rule, visits] of this.visits) {
      for (const [agent, visit] of visits) {
        Object.assign(copy.visitOf(rule, agent), visit, { done: visit.done && new Set(visit.done) })
      }
    }
    return copy
  }

  /** Without an agent, for all of the unit's class. */
  wake(unit: Unit, agent: Agent | undefined): void {
    const agents = this.woken.get(unit)
    if (agents === EVERYONE) return
    if (agent && agents) agents.add(agent)
    else this.woken.set(unit, agent ? new Set([agent]) : EVERYONE)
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
    this.visits.delete(rule)
    this.guard(() =>
      this.perform([[{ rules: [rule], rivalry: undefined, order: 0, rank: 0, circle: undefined }, agents]]),
    )
    return agents.reduce((total, agent) => total + (this.visits.get(rule)?.get(agent)?.firings ?? 0), 0)
  }

  /** What an initial fact holds for an agent. */
  valuesOf({ rule, getters }: InitialFact, agent: Agent): Value[] {
    const evaluation = new Evaluation(this.run, rule, agent, { seen: 0, done: undefined, firings: 0 })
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
      return [unit, [...agents].sort((a, b) => a.number - b.number)]
    })
  }

  /** All conditions of a task are evaluated before any of its rules fires, so none sees what another does in it. */
  private perform(task: readonly (readonly [Unit, readonly Agent[]])[]): void {
    const { clock } = this.run
    const ready = task
      .map(([unit, agents]) => [unit, agents.filter((one) => one.isAlive && one.firstTick <= clock.now)] as const)
      .filter(([, agents]) => agents.length > 0)
    if (ready.length === 0) return
    clock.task++
    const rounds = ready.map(([unit, agents]) => {
      const began = performance.now()
      const due: Evaluation[] = []
      for (const agent of agents) this.evaluate(unit, agent, due)
      return { unit, evaluations: agents.length, due, searching: performance.now() - began }
    })
    for (const { unit, evaluations, due, searching } of rounds) {
      const began = performance.now()
      for (const evaluation of due) this.fire(evaluation)
      const milliseconds = (searching + performance.now() - began) / unit.rules.length
      for (const rule of this.schedule.length < MOST_SCHEDULED ? unit.rules : []) {
        const firings = due.reduce((total, one) => total + (one.rule === rule ? one.matches.length : 0), 0)
        this.schedule.push({ task: clock.task, rule, evaluations, firings, milliseconds })
      }
    }
  }

  /** Adds to `due` the evaluations that have matches which are yet to fire. */
  private evaluate(unit: Unit, agent: Agent, due: Evaluation[]): void {
    const { rivalry } = unit
    if (rivalry && (this.winners.get(rivalry)?.get(agent) ?? unit) !== unit) return
    const evaluations: Evaluation[] = []
    for (const rule of unit.rules) {
      const evaluation = new Evaluation(this.run, rule, agent, this.visitOf(rule, agent))
      this.current = evaluation
      evaluation.visit.seen = this.run.counts.facts
      this.run.budget.spend(COST.match)
      rule.search(evaluation)
      if (evaluation.matches.length === 0) return
      evaluations.push(evaluation)
    }
    if (rivalry) this.winners.set(rivalry, (this.winners.get(rivalry) ?? new Map()).set(agent, unit))
    for (const evaluation of evaluations) {
      if (!evaluation.rule.isPlain) {
        evaluation.matches = evaluation.matches.filter(({ trail }) => evaluation.isFirstTime('', trail))
      }
      due.push(evaluation)
    }
  }

  private fire(evaluation: Evaluation): void {
    this.current = evaluation
    for (const { values, trail } of evaluation.matches) {
      evaluation.values = values
      evaluation.trail = trail
      evaluation.visit.firings++
      for (const action of evaluation.rule.actions) action(evaluation)
    }
  }

  private visitOf(rule: Rule, agent: Agent): Visit {
    const visits = this.visits.get(rule) ?? new Map<Agent, Visit>()
    if (visits.size === 0) this.visits.set(rule, visits)
    const known = visits.get(agent)
    if (known) return known
    const visit = { seen: 0, done: undefined, firings: 0 }
    visits.set(agent, visit)
    return visit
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
