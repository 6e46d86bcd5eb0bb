// A text, checked as far as can be without a scenario, with a plan for each definition.
import { type Diagnostic, Report } from '../diagnostic'
import { keptForRecent } from '../recent'
import { checkConditions } from './checks/conditions'
import { checkNames, inOrderOfUse } from './checks/definitions'
import { KindCheck } from './checks/kinds'
import type { Plan } from './plan/plan'
import { planOf } from './plan/planner'
import { readingOf } from './read'
import { Scope } from './scope'
import type { Definition, PhenomenaFile } from './syntax'

export interface Program extends PhenomenaFile {
  readonly scope: Scope
  /** Each after those that it uses. They are complete only if there are no errors. */
  readonly plans: ReadonlyMap<Definition, Plan>
  readonly diagnostics: readonly Diagnostic[]
}

export const programOf: (text: string) => Program = keptForRecent((text) => {
  const file = readingOf(text)
  const scope = new Scope(file)
  const report = new Report(file.faults)
  const kinds = new KindCheck(text, scope, report)
  const plans = new Map<Definition, Plan>()
  checkNames(file, report)
  checkConditions(file, scope, report)
  for (const definition of inOrderOfUse(file.definitions, scope, report)) {
    if (kinds.isSound(definition)) plans.set(definition, planOf(definition, scope, report))
  }
  return { ...file, scope, plans, diagnostics: report.diagnostics }
})
