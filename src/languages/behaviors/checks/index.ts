import { isScriptTooLong } from '../../../scenario/limits'
import { type Diagnostic, Report, TOO_LONG } from '../../diagnostic'
import type { Surroundings } from '../../service'
import { readingOf } from '../reading'
import { withSlipsNamed } from '../slips'
import { checkBuiltInNames, checkTypeNames, checkUniqueNames } from './declared-names'
import { checkIdleParts } from './idle-parts'
import { checkLayout } from './layout'
import { checkMeaning } from './meaning'
import { checkSyntaxErrors } from './syntax-errors'

export function check(text: string, surroundings: Surroundings): Diagnostic[] {
  return isScriptTooLong(text) ? [TOO_LONG] : withSlipsNamed(text, (version) => checkAsWritten(version, surroundings))
}

function checkAsWritten(text: string, surroundings: Surroundings): Diagnostic[] {
  const { file, faults, misprints } = readingOf(text)
  const report = new Report([...faults, ...misprints])
  checkSyntaxErrors(text, file, report)
  checkLayout(text, file, surroundings, report)
  checkUniqueNames(file, report)
  checkBuiltInNames(file, report)
  checkTypeNames(file, report)
  checkMeaning(text, file, surroundings, report)
  // What seems idle in a file with errors may be used by a part that could not be read.
  if (!report.hasErrors) checkIdleParts(text, file, surroundings, report)
  return report.diagnostics
}
