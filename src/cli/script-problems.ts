import { isError } from '../languages/diagnostic'
import { BLANK_SCENARIO, type ScriptFile } from '../scenario/scenario'
import { describeProblem, type Problem } from '../simulation/problems'

/** Prints the problems of scripts that are used without a scenario. An error fails the command, and gives false. */
export function tellProblems(problems: readonly Problem[], scripts: readonly ScriptFile[]): boolean {
  for (const problem of problems) console.error(describeProblem(problem, { ...BLANK_SCENARIO, scripts }))
  if (problems.some(isError)) process.exitCode = 1
  return !problems.some(isError)
}
