import { isScriptTooLong } from '../../../scenario/limits'
import { type Diagnostic, Report, TOO_LONG } from '../../diagnostic'
import type { Surroundings } from '../../service'
import { isForPeople } from '../crowd/vocabulary'
import { readingOf } from '../read'
import { checkDeclarations } from './declarations'
import { checkHiddenRules } from './hiding'
import { checkKinds } from './kinds'
import { checkForPeople } from './people'

/** With a plan the cards drive pedestrians. Without one they may be meant for any black box. */
export function check(text: string, surroundings: Surroundings): Diagnostic[] {
  const deck = isScriptTooLong(text) ? undefined : readingOf(text).deck
  return checkFor(text, surroundings.hasPlan || (deck && isForPeople(deck)) ? surroundings : undefined)
}

/** Without `people`, nothing is assumed of the black box but what the file declares. */
export function checkFor(text: string, people: Surroundings | undefined): Diagnostic[] {
  if (isScriptTooLong(text)) return [TOO_LONG]
  const { deck, isSound, faults } = readingOf(text)
  const report = new Report(faults)
  if (!deck || !isSound) return report.diagnostics
  checkDeclarations(text, deck, people !== undefined, report)
  checkKinds(deck, people !== undefined, report)
  if (people) checkForPeople(text, deck, people, report)
  // A part that could not be read may be what tells two rules apart.
  if (!report.hasErrors) checkHiddenRules(text, deck, report)
  return report.diagnostics
}
