import { NONE } from '../../../engine/crowd'
import { ScriptError, type Warning } from '../../../engine/script'
import { counted } from '../../../scenario/input-error'
import type { Span } from '../../text'
import { type AgentClass, labelOf, type Model, type Rule, type Template } from '../model'
import { Agenda, type Errand } from './agenda'
import { type Agent, FactBase, type Identity } from './agent'
import { Budget } from './budget'
import { Chance } from './chance'
import type { Evaluation } from './evaluation'
import { type Claim, Fact, NEVER } from './fact'
import { Journal, type Origin } from './journal'
import { dueAfter } from './lags'
import { admit, begin, dismiss } from './life'
import { Population } from './population'
import { Samples } from './samples'
import { Scheduler } from './scheduler'
import type { Value } from './value'

/** What the agents live in: a crowd, or nothing. */
export interface Habitat {
  /** Carries out a `call`, and says whether it could. */
  call(evaluation: Evaluation, method: string, values: readonly Value[], at: Span): boolean
  /** Gives a new agent a pedestrian, if its class needs one. Nothing if it cannot be born. */
  embody(evaluation: Evaluation, agentClass: AgentClass, at: Span): Omit<Identity, 'name'> | undefined
  /** The agent has been killed. */
  remove(agent: Agent): void
  warn(warning: Warning): void
}

/** A rule has reached a `halt`. */
export interface Halt extends Origin {
  readonly at: Span
  readonly bindings: readonly (readonly [name: string, value: string])[]
}

/** Of the halts of one tick, this many are kept. */
const MOST_HALTS = 50
/** Facts that are kept or due. More would fill the memory of a browser's tab. */
const MOST_FACTS = 1_500_000
const FACTS_PER_AGENT = 30

/** A model, running: its agents with their fact bases, and its time. */
export class RuleRun {
  readonly model: Model
  readonly habitat: Habitat
  readonly chance: Chance
  readonly budget = new Budget()
  readonly journal = new Journal()
  readonly global: Agent
  /** Holds a second time, and all together, the facts that rules read from a whole class. */
  readonly survey = new FactBase()
  /** Whether firings are noted, so that facts and outputs can be traced back. It never changes a result. */
  isTracing = false

  // All that follows changes as the run goes, and is kept by `keep`.
  clock = { now: 0, task: 0, ticks: 0, milliseconds: 0, totalMilliseconds: 0 }
  /** How many of each there have been, and how many facts are on shelves now. */
  counts = { facts: 0, agents: 0, uuids: 0, halts: 0, held: 0 }
  /** For each root of `gensym`, how many symbols have been made. */
  symbols = new Map<string, number>()
  /** The places that have been warned about. */
  warned = new Set<string>()
  /** Those of the latest tick. */
  halts: readonly Halt[] = []
  population = new Population()
  agenda = new Agenda()
  samples = new Samples()
  scheduler: Scheduler = new Scheduler(this)

  constructor(model: Model, seed: number, habitat: Habitat) {
    this.model = model
    this.habitat = habitat
    this.chance = new Chance(seed)
    this.global = admit(this, { name: 'GLOBAL', classes: [model.global], body: NONE }, 0)
    this.agenda.add(0, { kind: 'begin', agent: this.global })
  }

  /** How many facts and samples are kept or put off. */
  private get size(): number {
    return this.counts.held + this.agenda.size + this.samples.size
  }

  get mostFacts(): number {
    return MOST_FACTS + FACTS_PER_AGENT * this.population.all.size
  }

  /** Runs one tick. `sense` is the moment for agents to come and go, and for facts from outside. */
  tick(time: number, sense?: () => void): void {
    const began = performance.now()
    const { clock, model } = this
    const isWhole = clock.ticks === 0 || Math.floor(time) > Math.floor(clock.now)
    clock.now = time
    clock.task = 0
    this.halts = []
    this.scheduler = new Scheduler(this)
    for (const errand of this.agenda.takeUntil(time)) this.carryOut(errand)
    this.give(this.global, model.builtIn.$TIME$, [time, 0])
    sense?.()
    // Events that crowd ever closer together share the budget of one whole tick.
    if (isWhole) this.budget.renew(this.population.all.size)
    this.scheduler.settle()
    if (clock.ticks++ === 0) for (const rule of model.openers) this.execute(rule)
    clock.milliseconds = performance.now() - began
    clock.totalMilliseconds += clock.milliseconds
    this.checkSize()
  }

  /** Fires a rule now, for some agents or all of its class, and lets the other rules respond. Gives how often it fired. */
  execute(rule: Rule, agents: readonly Agent[] = [...this.population.of(rule.home)]): number {
    const firings = this.scheduler.execute(rule, agents)
    this.scheduler.settle()
    return firings
  }

  /** An agent joins from outside, and takes part in the tick that is beginning. */
  enter(identity: Identity): Agent {
    const agent = admit(this, identity, this.clock.now)
    begin(this, agent)
    return agent
  }

  /** A passing fact from the engine or the crowd. */
  give(base: Agent, template: Template, values: readonly Value[]): void {
    this.shelve({ template, values, isPermanent: false, owner: base, links: template.links, cause: undefined }, base)
  }

  /** What is sent to an agent before its first tick waits for that. */
  assert(claim: Claim, base: Agent, time: number): void {
    const due = Math.max(time, base.firstTick)
    if (due > this.clock.now) this.agenda.add(due, { kind: 'assert', claim, base })
    else if (base.isAlive && !base.shelf(claim.template, claim.isPermanent)?.holds(claim, this.clock.now)) {
      this.shelve(claim, base)
    }
  }

  shelve(claim: Claim, base: Agent, stamp: number = this.clock.now): void {
    const { template, isPermanent } = claim
    const { counts, clock } = this
    const fact = new Fact(++counts.facts, claim, base, stamp)
    counts.held += base.shelfToFill(template, isPermanent).add(fact, clock.now)
    if (template.isSurveyed) this.survey.shelfToFill(template, isPermanent).add(fact, clock.now)
    this.notify(fact, false)
  }

  retract(fact: Fact): void {
    const { now } = this.clock
    // Whether a fact that is out of reach has been swept away yet must make no difference.
    if (fact.until < NEVER || !fact.template.reach.covers(fact, now)) return
    fact.until = now
    this.notify(fact, true)
    if (fact.template !== this.model.builtIn.$AGENT$ || !fact.owner.isAlive) return
    dismiss(this, fact.owner)
    this.habitat.remove(fact.owner)
  }

  halt(evaluation: Evaluation, at: Span, bindings: Halt['bindings']): void {
    const { origin } = evaluation
    this.counts.halts++
    if (this.halts.length < MOST_HALTS) this.halts = [...this.halts, { ...origin, at, bindings }]
    const values = bindings.map(([name, value]) => `${name} = ${value}`).join(', ')
    this.journal.add({ ...origin, kind: 'system', text: `Halt${values && ` with ${values}`}`, priority: 0 })
  }

  /** Tells of something that the run goes on after, once for each place in the text. */
  warn(evaluation: Evaluation, { from, to }: Span, what: string): void {
    const { rule, agent } = evaluation
    if (this.warned.size === this.warned.add(`${from} ${rule.at.file}`).size) return
    const message = `At tick ${this.clock.now}, in the rule ${rule.label} of ${agent.name}, ${what}`
    this.habitat.warn({ message, source: { file: rule.at.file, from, to } })
    this.journal.add({ ...evaluation.origin, kind: 'error', text: what[0].toUpperCase() + what.slice(1), priority: 0 })
  }

  /** Forgets at once all that would be forgotten bit by bit. */
  sweep(bases: Iterable<FactBase> = [...this.population.all, this.survey]): void {
    for (const base of bases) {
      for (const shelf of base.shelves) {
        const forgotten = shelf?.sweep(this.clock.now) ?? 0
        if (base !== this.survey) this.counts.held -= forgotten
      }
    }
  }

  private carryOut(errand: Errand): void {
    const { now } = this.clock
    if (errand.kind === 'wake') for (const agent of errand.agents) this.scheduler.wake(errand.unit, agent)
    else if (errand.kind === 'assert') this.assert(errand.claim, errand.base, now)
    else if (errand.kind === 'retract') for (const fact of errand.find(now)) this.retract(fact)
    else if (errand.agent.isAlive) begin(this, errand.agent)
  }

  /** Schedules the rules that read a fact. Its retraction is news only to those that count facts or look for none. */
  private notify(fact: Fact, isRetraction: boolean): void {
    const { now } = this.clock
    for (const reading of fact.template.readings) {
      const { unit, home } = reading.rule
      if (!unit || (isRetraction && reading.isPlain) || (reading.isLocal && !fact.base.is(home))) continue
      const due = dueAfter(reading.lag, isRetraction ? now : fact.stamp)
      if (due === undefined || !reading.concerns(fact)) continue
      const agent = reading.isLocal ? fact.base : undefined
      if (due <= now) this.scheduler.wake(unit, agent)
      else this.agenda.wake(due, unit, agent)
    }
    this.budget.charge(fact.template.readings.length)
  }

  /** It sweeps first, so that where a run stops does not depend on when it last did. */
  private checkSize(): void {
    if (this.size <= this.mostFacts) return
    this.sweep()
    if (this.size <= this.mostFacts) return
    const sizes = this.model.templates.map(() => 0)
    for (const { shelves } of this.population.all) {
      for (const shelf of shelves) if (shelf) sizes[shelf.template.index] += shelf.facts.length
    }
    const largest = this.model.templates[sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b)))]
    throw new ScriptError({
      message: `At tick ${this.clock.now}, the rules were keeping or putting off more than ${counted(this.mostFacts, 'fact')}, which is the limit, and the run was stopped. Of those kept, most are ${labelOf(largest)}. Retract what is no longer needed, and look back with last or lag in place of all.`,
      source: largest.at,
    })
  }
}
