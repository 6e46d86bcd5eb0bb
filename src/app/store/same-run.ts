// How much of a run two versions of a scenario have in common. Parts that an edit does not touch stay the same objects.

import { entryOf } from '../../languages'
import type { Scenario } from '../../scenario/scenario'

function isSameList<T>(one: readonly T[], other: readonly T[], isSame: (a: T, b: T) => boolean = Object.is): boolean {
  return one === other || (one.length === other.length && one.every((entry, index) => isSame(entry, other[index])))
}

function placementsIn({ scripts }: Scenario): string[] {
  return scripts.flatMap(({ name, text }) => (entryOf(name)?.placesPeople ? text : []))
}

export function hasSamePeople(one: Scenario, other: Scenario): boolean {
  return (
    isSameList(placementsIn(one), placementsIn(other)) &&
    isSameList(one.pedestrians, other.pedestrians) &&
    isSameList(one.plan.spawns, other.plan.spawns) &&
    isSameList(one.plan.sources, other.plan.sources)
  )
}

export function isSameFloor(one: Scenario, other: Scenario): boolean {
  return one.plan === other.plan && one.pedestrians === other.pedestrians
}

export function isSameRun(one: Scenario, other: Scenario): boolean {
  return (
    isSameFloor(one, other) &&
    one.settings === other.settings &&
    one.measures === other.measures &&
    one.recording === other.recording &&
    isSameList(one.scripts, other.scripts, (a, b) => a.name === b.name && a.text === b.text)
  )
}
