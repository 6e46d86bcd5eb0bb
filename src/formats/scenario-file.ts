import { hasPlacedPeople } from '../languages'
import { counted } from '../scenario/input-error'
import { headcount, type Scenario } from '../scenario/scenario'
import { FORMAT, fromStored, toStored } from '../scenario/stored'
import type { Importer, Part, Source } from './importer'
import { formatJson } from './json'

export const SCENARIO_EXTENSION = '.footfall.json'

export function writeScenario(scenario: Scenario): string {
  return `${formatJson(toStored(scenario))}\n`
}

export function wholeScenario(scenario: Scenario): Part {
  const people = hasPlacedPeople(scenario) ? 'a placed crowd' : counted(headcount(scenario), 'person', 'people')
  return { scenario, read: `a scenario with ${people} and ${counted(scenario.scripts.length, 'script')}` }
}

/** One with a damaged `format` must be refused, not read as the list of pedestrians that it also holds. */
function isScenario(json: Source['json']): boolean {
  return json.format === FORMAT || 'plan' in json || 'scripts' in json
}

export const scenarioFile: Importer = {
  kind: `a scenario (${SCENARIO_EXTENSION})`,
  read: ({ json, name }) => (isScenario(json) ? wholeScenario(fromStored(json, name)) : undefined),
}
