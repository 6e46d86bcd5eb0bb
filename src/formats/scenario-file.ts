import { counted } from '../scenario/input-error'
import { headcount, type Scenario } from '../scenario/scenario'
import { FORMAT, fromStored, toStored } from '../scenario/stored'
import type { Importer, Part } from './importer'
import { formatJson } from './json'

export const SCENARIO_EXTENSION = '.footfall.json'

export function writeScenario(scenario: Scenario): string {
  return `${formatJson(toStored(scenario))}\n`
}

export function wholeScenario(scenario: Scenario): Part {
  const people = counted(headcount(scenario), 'person', 'people')
  return { scenario, read: `a scenario with ${people} and ${counted(scenario.scripts.length, 'script')}` }
}

export const scenarioFile: Importer = {
  kind: `a scenario (${SCENARIO_EXTENSION})`,
  read: ({ json, name }) => (json.format === FORMAT ? wholeScenario(fromStored(json, name)) : undefined),
}
