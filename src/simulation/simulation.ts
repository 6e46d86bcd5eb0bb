import { NONE } from '../engine/crowd'
import { ScriptError, type ScriptSource } from '../engine/script'
import { World } from '../engine/world'
import { languageOf } from '../languages'
import { type Placed, placedBy } from '../languages/arrangement'
import { isError } from '../languages/diagnostic'
import { counted, InputError } from '../scenario/input-error'
import { checkLimits, checkSpares } from '../scenario/limits'
import type { Scenario, ScriptFile } from '../scenario/scenario'
import { arrangeScenario } from './arranging'
import { drawSettings } from './drawn-settings'
import { checkPlan } from './plan-checks'
import { asProblem, checkScripts, describeProblem, type Problem, surroundingsOf } from './problems'
import { explainStall } from './stall'

/** Why a run is over. It has also stalled if all who are left have arrived somewhere and stay there. */
export type Ending = 'all out' | 'time limit' | 'stalled'

/** The figures of a run so far. The names and their order are those of `summary.json`. */
export interface Summary {
  readonly seed: number
  readonly model: string
  readonly dt: number
  readonly simulatedSeconds: number
  readonly pedestrians: number
  readonly exited: number
  readonly lastExitTime: number | null
  readonly agentSteps: number
  /** Real time spent stepping. */
  readonly stepSeconds: number
  readonly fingerprint: string
  readonly warnings: readonly string[]
  /** Null while the run goes on. */
  readonly ending: Ending | null
}

/** A scenario cannot be run, for these reasons. */
export class Refusal extends InputError {
  readonly problems: readonly Problem[]

  constructor(problems: readonly Problem[], scenario: Scenario) {
    super(problems.map((problem) => describeProblem(problem, scenario)).join('\n'))
    this.problems = problems
  }
}

/** A scenario, running. The page, the command line and the tests all start a run by making one of these. */
export class Simulation {
  /** With the values that this run drew for its settings, and with the people and things that its scripts placed. */
  readonly scenario: Scenario
  readonly placed: Placed
  readonly world: World
  private readonly lastStep: number
  private readonly scriptWarnings: readonly Problem[]
  private readonly planWarnings: readonly Problem[]
  /** Real time spent stepping. */
  stepSeconds = 0

  /** Throws a `Refusal` if the scenario has an error. */
  constructor(given: Scenario) {
    const scenario = { ...given, settings: drawSettings(given.settings) }
    try {
      checkLimits(scenario)
      this.scriptWarnings = checkBeforeRun(scenario)
      const surroundings = surroundingsOf(scenario)
      const { scenario: arranged, arrangements } = arrangeScenario(scenario)
      if (arranged !== scenario) checkLimits(arranged)
      this.scenario = arranged
      this.placed = placedBy([...arrangements.values()])
      const sourceOf = (script: ScriptFile): ScriptSource | undefined =>
        arrangements.get(script)?.source ?? languageOf(script.name)?.compile(script, arranged, surroundings)
      const sources = scenario.scripts.flatMap((script) => sourceOf(script) ?? [])
      const spares = sources.flatMap((source) => source.spares ?? [])
      checkSpares(
        arranged,
        spares.reduce((total, { count }) => total + count, 0),
      )
      this.world = new World(arranged, sources)
    } catch (error) {
      const isPlain = (error instanceof InputError || error instanceof ScriptError) && !(error instanceof Refusal)
      throw isPlain ? new Refusal([asProblem(error, 'error')], scenario) : error
    }
    this.lastStep = this.world.stepsIn(scenario.settings.until)
    this.planWarnings = checkPlan(this.world, this.scenario.plan)
  }

  get ending(): Ending | undefined {
    const { crowd, step, progress } = this.world
    if (crowd.notOutCount === 0 && !(crowd.spareCount > 0 && this.world.isPending())) return 'all out'
    if (progress.hasStalled) return 'stalled'
    return step >= this.lastStep ? 'time limit' : undefined
  }

  get finished(): boolean {
    return this.ending !== undefined
  }

  /** Takes this many steps, or fewer if the run ends first. Throws a `Refusal` if a script stops it, in mid-step. */
  advance(steps: number): void {
    const began = performance.now()
    try {
      for (let taken = 0; taken < steps && !this.finished; taken++) this.world.advance()
    } catch (error) {
      throw error instanceof ScriptError ? new Refusal([asProblem(error, 'error')], this.scenario) : error
    }
    this.stepSeconds += (performance.now() - began) / 1000
  }

  /** What setting up and running have brought to light, beyond what the text of the scripts shows. */
  get runWarnings(): Problem[] {
    const { crowd, warnings, time } = this.world
    const left = crowd.notOutCount
    const message = `The time limit of ${time} s was reached, with ${counted(left, 'person', 'people')} not yet out.`
    const all = this.ending === 'time limit' ? [...warnings, { message }] : warnings
    const stall = this.ending === 'stalled' ? [explainStall(this.world, this.scenario)] : []
    return [...this.planWarnings, ...all.map((warning) => asProblem(warning, 'warning')), ...stall]
  }

  get warnings(): Problem[] {
    return [...this.scriptWarnings, ...this.runWarnings]
  }

  summary(): Summary {
    const { world } = this
    const { seed, model, dt } = this.scenario.settings
    const lastExit = world.crowd.exitStep.reduce((last, step) => Math.max(last, step), NONE)
    return {
      seed,
      model,
      dt,
      simulatedSeconds: world.time,
      pedestrians: world.crowd.headcount,
      exited: world.crowd.goneCount,
      lastExitTime: lastExit === NONE ? null : world.timeOf(lastExit),
      agentSteps: world.pedestrianSteps,
      stepSeconds: this.stepSeconds,
      fingerprint: String(world.fingerprint),
      warnings: this.warnings.map((warning) => describeProblem(warning, this.scenario)),
      ending: this.ending ?? null,
    }
  }
}

/** In a run, a location that nothing declares is an error even if there is no plan. */
function checkBeforeRun(scenario: Scenario): Problem[] {
  const problems = checkScripts(scenario, true)
  if (problems.some(isError)) throw new Refusal(problems, scenario)
  return problems
}
