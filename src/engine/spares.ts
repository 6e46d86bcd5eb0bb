import type { Arrivals } from './arrivals'
import { type Crowd, NONE, Presence } from './crowd'
import type { Entrant } from './roster'
import type { SpareRequest } from './script'

/**
 * People who are kept in reserve, for scripts to bring in. The crowd's arrays cannot grow, so they have their numbers
 * and types from the start; until they are called they count nowhere.
 */
export class Spares {
  private readonly crowd: Crowd
  private readonly arrivals: Arrivals
  /** For each request, those not called yet. The next is last. */
  private readonly waiting = new Map<SpareRequest, { readonly people: number[]; readonly first: Entrant }>()

  constructor(crowd: Crowd, entrants: readonly Entrant[], arrivals: Arrivals) {
    this.crowd = crowd
    this.arrivals = arrivals
    for (let i = 0; i < entrants.length; i++) {
      const entrant = entrants[i]
      if (!entrant.spareFor) continue
      const pool = this.waiting.get(entrant.spareFor) ?? { people: [], first: entrant }
      pool.people.push(i)
      this.waiting.set(entrant.spareFor, pool)
    }
    for (const { people } of this.waiting.values()) people.reverse()
  }

  /** Has the next of a request's people come in at a spawn area as soon as there is room. `NONE` if none is left. */
  call(request: SpareRequest, step: number): number {
    const pool = this.waiting.get(request)
    const i = pool?.people.pop()
    if (!pool || i === undefined) return NONE
    this.crowd.presence[i] = Presence.expected
    this.crowd.spareCount--
    this.crowd.startStep[i] = step
    this.arrivals.expect(i, pool.first.otherPlaces ?? [])
    return i
  }
}
