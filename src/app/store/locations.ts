// The location rectangles of a scenario. The text is their only truth, so every change here is an edit of a script.
import type { Rectangle } from '../../geometry/rectangle'
import { languageOf } from '../../languages'
import { behaviors } from '../../languages/behaviors'
import { behaviorsEntry } from '../../languages/behaviors/entry'
import type { DeclaredLocation } from '../../languages/service'
import { nameKey, unusedName } from '../../scenario/names'
import { namedAreas } from '../../scenario/plan'
import type { Scenario } from '../../scenario/scenario'
import { locationsIn } from '../../simulation/problems'
import { withEdits } from './document'
import { withNewScript } from './scripts'

export interface LocationId {
  readonly file: string
  readonly name: string
}

export type PlacedLocation = DeclaredLocation & LocationId

export function locationsOf(scenario: Scenario): PlacedLocation[] {
  return scenario.scripts.flatMap((script) =>
    locationsIn(script).map((location) => ({ ...location, file: script.name })),
  )
}

export function isSameLocation(one: LocationId, other: LocationId | undefined): boolean {
  return one.file === other?.file && nameKey(one.name) === nameKey(other.name)
}

function textOf(scenario: Scenario, file: string): string {
  return scenario.scripts.find(({ name }) => name === file)?.text ?? ''
}

export function withLocationReshaped(scenario: Scenario, { file, name }: LocationId, rectangle: Rectangle): Scenario {
  return withEdits(scenario, file, languageOf(file)?.locations?.reshape(textOf(scenario, file), name, rectangle) ?? [])
}

export function withoutLocation(scenario: Scenario, { file, name }: LocationId): Scenario {
  return withEdits(scenario, file, languageOf(file)?.locations?.remove(textOf(scenario, file), name) ?? [])
}

/** Declares a location in the preferred script if that can hold one, in another if not, and in a new one if need be. */
export function withNewLocation(
  scenario: Scenario,
  preferred: string | undefined,
  rectangle: Rectangle,
  wantedName?: string,
): [Scenario, LocationId] {
  const able = scenario.scripts.filter(({ name }) => languageOf(name)?.locations)
  const script = able.find(({ name }) => name === preferred) ?? able[0]
  if (!script)
    return withNewLocation(withNewScript(scenario, behaviorsEntry, behaviors.starter), undefined, rectangle, wantedName)
  const name =
    wantedName ??
    unusedName(
      'area',
      [...namedAreas(scenario.plan), ...locationsOf(scenario)].map((taken) => taken.name),
    )
  const edits = languageOf(script.name)?.locations?.add(script.text, name, rectangle) ?? []
  return [withEdits(scenario, script.name, edits), { file: script.name, name }]
}
