import { ScriptError } from '../engine/script'
import { PlanWanted } from '../languages/arrangement'
import { isError } from '../languages/diagnostic'
import { isBlank } from '../scenario/plan'
import type { Scenario } from '../scenario/scenario'
import { arrangeScenario } from '../simulation/arranging'
import { drawSettings } from '../simulation/drawn-settings'
import { asProblem, checkScripts, describeProblem, type Problem, positionOf } from '../simulation/problems'
import { Refusal, Simulation } from '../simulation/simulation'
import type { Problem as ProblemRow } from './api-types.js'
import type { Inputs } from './inputs'

/** With a plan, the run is set up too, which finds starved selectors and people with no way out. */
export function findProblems({ scenario }: Inputs): readonly Problem[] {
  if (isBlank(scenario.plan)) return checkWithoutPlan(scenario)
  try {
    return new Simulation(scenario).warnings
  } catch (error) {
    if (error instanceof Refusal) return error.problems
    throw error
  }
}

/** A placement is tried even so, as far as it can be without a plan. */
function checkWithoutPlan(scenario: Scenario): Problem[] {
  const problems = checkScripts(scenario, false)
  try {
    if (!problems.some(isError)) arrangeScenario({ ...scenario, settings: drawSettings(scenario.settings) })
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error
    if (!(error instanceof PlanWanted)) problems.push(asProblem(error, 'error'))
  }
  return problems
}

export function problemLines(problems: readonly Problem[], inputs: Inputs): string[] {
  return problems.map((problem) => describeProblem(problem, inputs.scenario, inputs.fileOf(problem)))
}

export function problemRows(problems: readonly Problem[], inputs: Inputs): ProblemRow[] {
  return problems.map((problem) => {
    const start = positionOf(problem, inputs.scenario)
    const end = positionOf({ ...problem, from: problem.to }, inputs.scenario)
    return {
      file: inputs.fileOf(problem) ?? null,
      line: start?.line ?? null,
      column: start?.column ?? null,
      endLine: end?.line ?? null,
      endColumn: end?.column ?? null,
      severity: problem.severity,
      message: problem.message,
    }
  })
}

export function check(inputs: Inputs, asJson: boolean): void {
  const problems = findProblems(inputs)
  if (asJson) console.log(JSON.stringify(problemRows(problems, inputs), null, 2))
  else for (const line of problemLines(problems, inputs)) console.log(line)
  if (problems.some(isError)) process.exitCode = 1
}

/** Throws a `Refusal` if there is an error among them. */
export function warningsOf(inputs: Inputs): readonly Problem[] {
  const problems = findProblems(inputs)
  if (problems.some(isError)) throw new Refusal(problems, inputs.scenario)
  return problems
}

/** Tells of the problems of a scenario that is being passed on. Errors stop it: whoever got it could not run it. */
export function requireNoErrors(inputs: Inputs): void {
  for (const line of problemLines(warningsOf(inputs), inputs)) console.error(line)
}
