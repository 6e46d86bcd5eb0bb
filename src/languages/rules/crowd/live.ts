import { SelfSaving } from '../../../engine/snapshot'
import type { World } from '../../../engine/world'
import type { Settings } from '../../../scenario/settings'
import type { Declarations } from '../compile/declarations'
import type { AgentClass, Rule } from '../model'
import type { Agent } from '../runtime/agent'
import { keep } from '../runtime/keep'
import { dismiss } from '../runtime/life'
import type { RuleRun } from '../runtime/run'
import type { Bodies } from './bodies'
import { classesOfPeople } from './habitat'
import { countEvents, isReadFor, SENSED, type Sensing, sense } from './senses'

/** A rule from the console that changed the run. It is carried out again whenever the run passes its step. */
export interface Intervention {
  readonly step: number
  readonly tick: number
  readonly text: string
  readonly rule: Rule
  /** The one agent that it was for, if it was not for a whole class. */
  readonly agent: Pick<Agent, 'number' | 'name'> | undefined
}

/** A model that runs with a crowd. */
export class LiveRules extends SelfSaving {
  readonly run: RuleRun
  readonly declarations: Declarations
  readonly world: World
  /** In the order of their steps. Going back on the timeline leaves this list alone. */
  interventions: readonly Intervention[] = []
  private readonly bodies: Bodies
  private readonly settings: Settings
  private readonly classesOf: (pedestrian: number) => AgentClass[]
  /** How many interventions have been made, and the step of the latest tick. */
  private state = { made: 0, tickStep: -1 }

  constructor(run: RuleRun, declarations: Declarations, world: World, bodies: Bodies, settings: Settings) {
    super()
    this.run = run
    this.declarations = declarations
    this.world = world
    this.bodies = bodies
    this.settings = settings
    this.classesOf = classesOfPeople(run.model, world)
  }

  /** Whether the last step had a tick in it. */
  get hasJustTicked(): boolean {
    return this.state.tickStep === this.world.step - 1
  }

  override save(): ReturnType<SelfSaving['save']> {
    const state = { ...this.state }
    const { bytes, restore } = keep(this.run)
    return {
      bytes,
      restore: () => {
        restore()
        this.state = { ...state }
      },
    }
  }

  /** The script's turn at the start of a step. */
  step(): void {
    const { run, world, state } = this
    this.catchUp()
    while (world.stepsIn(run.clock.ticks * this.settings['rules.tick']) <= world.step) {
      const { halts } = run
      run.tick(run.clock.ticks, () => this.sense())
      // A step may be longer than a tick.
      if (state.tickStep === world.step && halts.length > 0) run.halts = halts
      state.tickStep = world.step
      this.bodies.carryOutOrders()
    }
    this.bodies.carryOutOrders()
  }

  /** Makes the interventions that are due at this step and have not been made since the run last went back. */
  catchUp(): void {
    const { interventions, state, world } = this
    while (interventions[state.made]?.step <= world.step) {
      const { rule, agent } = interventions[state.made++]
      this.execute(rule, agent?.number)
    }
  }

  /** Gives how often the rule fired. */
  execute(rule: Rule, number: number | undefined): number {
    const { run } = this
    run.sweep()
    run.budget.renew(run.population.all.size)
    run.scheduler = run.scheduler.copy()
    for (const template of new Set(rule.readings.map((reading) => reading.template))) {
      const lacks = (agent: Agent): boolean =>
        !isReadFor(template, agent) && !agent.shelf(template, false)?.facts.some(({ stamp }) => stamp === run.clock.now)
      if (template.source === 'crowd') sense(template, this.sensing, lacks)
    }
    const agents = [...run.population.of(rule.home)].filter((agent) => (number ?? agent.number) === agent.number)
    return run.execute(rule, agents)
  }

  /** Notes an intervention that has just been made. Any that lay ahead were made in a run that no longer is. */
  remember(intervention: Intervention): void {
    this.interventions = [...this.interventions.slice(0, this.state.made++), intervention]
  }

  private get sensing(): Sensing {
    return {
      run: this.run,
      world: this.world,
      nearWithin: this.settings['rules.near'],
      eventsSeen: this.bodies.eventsSeen,
    }
  }

  private sense(): void {
    const { run, world, bodies } = this
    const { inside, insideCount } = world.crowd
    for (const agent of run.population.of(run.model.pedestrian)) if (!bodies.isThere(agent.body)) dismiss(run, agent)
    for (const body of inside
      .slice(0, insideCount)
      .filter((i) => !bodies.hasAgent[i])
      .sort()) {
      bodies.hasAgent[body] = 1
      run.enter({ name: `Pedestrian-${body + 1}`, classes: this.classesOf(body), body })
    }
    for (const name of SENSED) {
      const template = run.model.builtIn[name]
      if (template.readings.length > 0) sense(template, this.sensing, (agent) => isReadFor(template, agent))
    }
    bodies.eventsSeen.splice(0, Infinity, ...countEvents(world))
  }
}
