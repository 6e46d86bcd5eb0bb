// How often the phenomena that scripts define came about, and for how long.
import { NONE } from '../../engine/crowd'
import type { Instance, Phenomenon } from '../../engine/phenomenon'
import type { World } from '../../engine/world'
import { roundTo } from '../../geometry/vector'
import type { Figure, Survey } from '../strides'

/** Durations are in seconds. What is still going on counts as far as it has got. */
export interface Tally {
  readonly count: number
  readonly total: number
  readonly longest: number
}

export function phenomenaOf({ scripts }: World): Phenomenon[] {
  return scripts.flatMap((script) => script.phenomena?.() ?? [])
}

/** `upTo` leaves out what is known of later times. */
export function tallyOf(phenomenon: Phenomenon, upTo = Infinity, counts = (_: Instance): boolean => true): Tally {
  const until = Math.min(phenomenon.until(), upTo)
  let [count, total, longest] = [0, 0, 0]
  phenomenon.forEach((instance, start, end) => {
    if (start > until || !counts(instance)) return
    const seconds = Math.min(end, until) - start
    count++
    total += seconds
    longest = Math.max(longest, seconds)
  })
  return Number.isNaN(until)
    ? { count: until, total: until, longest: until }
    : { count, total: roundTo(total, 4), longest: roundTo(longest, 4) }
}

/** For a type, an interval counts if the first pedestrian among its arguments has that type. */
export function phenomenonFigures(world: World, { memberships }: Survey, group: number, upTo: number): Figure[] {
  return phenomenaOf(world).flatMap((phenomenon) => {
    const { name, isInstant, isAboutPeople } = phenomenon
    if (group > 0 && !isAboutPeople) return []
    const { count, total } = tallyOf(
      phenomenon,
      upTo,
      ({ subject }) => group === 0 || (subject !== NONE && memberships[subject].includes(group)),
    )
    return [
      { key: `count:${name}`, label: `Count of ${name}`, unit: '', value: count },
      ...(isInstant ? [] : [{ key: `totalTime:${name}`, label: `Total time of ${name}`, unit: 's', value: total }]),
    ]
  })
}
