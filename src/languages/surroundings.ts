import type { Surroundings } from './service'

/** Those of a script that is used on its own. */
export const NO_SURROUNDINGS: Surroundings = { locations: [], hasPlan: false }

/** The names that the plan and the scripts of a scenario give. `start` is how a language spells the start of the run. */
export function namesAround(
  { locations, types = [], declared }: Surroundings,
  start = 'Start',
): Record<'location' | 'state' | 'type' | 'event', readonly string[]> {
  return {
    location: locations,
    state: declared?.states ?? [],
    type: [...new Set([...types, ...(declared?.types ?? [])])],
    event: [...(declared?.events ?? []), start],
  }
}
