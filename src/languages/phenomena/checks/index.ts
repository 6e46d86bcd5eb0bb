import { isScriptTooLong } from '../../../scenario/limits'
import { type Diagnostic, Report, TOO_LONG } from '../../diagnostic'
import type { Surroundings } from '../../service'
import { programOf } from '../program'
import { checkAmounts, checkCrowdArguments, checkInputsAreFed, checkNearDistance, checkWatchOnly } from './scenario'

/** Without a plan, a file may be meant for a stream, or for a scenario whose names are not known here. */
export function check(text: string, surroundings: Surroundings): Diagnostic[] {
  if (isScriptTooLong(text)) return [TOO_LONG]
  const program = programOf(text)
  const report = new Report(program.diagnostics)
  checkNearDistance(program, report)
  checkWatchOnly(program, report)
  if (surroundings.hasPlan) {
    checkCrowdArguments(program, surroundings, report)
    checkInputsAreFed(program, report)
    checkAmounts(program, report)
  }
  return report.diagnostics
}
