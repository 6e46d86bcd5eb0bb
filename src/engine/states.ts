import { nameKey } from '../scenario/names'
import type { StateSet } from './group'

/** States of one name in several files are one state. Gives each set that has it, with its index there. */
export function setsWithState(sets: readonly StateSet[], state: string): [StateSet, number][] {
  return sets.flatMap((set): [StateSet, number][] => {
    const index = set.names.findIndex((name) => nameKey(name) === nameKey(state))
    return index < 0 ? [] : [[set, index]]
  })
}
