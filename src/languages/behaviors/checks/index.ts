import { isScriptTooLong } from '../../../scenario/limits'
import { type Diagnostic, Report } from '../../diagnostic'
import type { Surroundings } from '../../service'
import { readFile } from '../read'
import { checkBuiltInNames, checkTypeNames, checkUniqueNames } from './declared-names'
import { checkLayout } from './layout'
import { checkMeaning } from './meaning'
import { checkSyntaxErrors } from './syntax-errors'
import { checkFullStops, checkWords } from './writing'

export function check(text: string, surroundings: Surroundings): Diagnostic[] {
  const report = new Report()
  if (isScriptTooLong(text)) {
    report.error({ from: 0, to: 1 }, 'This script is longer than the limit of 1 MB. Split it into several files.')
    return report.diagnostics
  }
  const file = readFile(text, report)
  checkSyntaxErrors(text, file, report)
  checkWords(text, report)
  checkFullStops(text, report)
  checkLayout(text, file, report)
  checkUniqueNames(file, report)
  checkBuiltInNames(file, report)
  checkTypeNames(file, report)
  checkMeaning(text, file, surroundings, report)
  return report.diagnostics
}
