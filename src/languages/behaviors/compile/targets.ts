import { NONE, Presence } from '../../../engine/crowd'
import type { Sieve } from '../../../engine/sieve'
import { length } from '../../../geometry/vector'
import type { Action } from '../syntax'
import { SELF, type Subject } from './attributes'
import type { Draws } from './draws'
import type { Names } from './names'
import { compileSearch } from './searches'

/** In place of a target: not looked for yet in this step. */
const NOT_SOUGHT = -2

/** Whom an action is about. A target is looked for only when something asks for it, and then kept. */
export interface Targets {
  readonly of: Subject
  /** Has these people look anew. */
  forget(people: Int32Array, count: number): void
  /** Looks for the targets of many at once. */
  seek(people: Int32Array, count: number): void
  /** Keeps those who have a target, and one no farther than this. */
  sieve(within: number): Sieve
}

export const OWN_TARGETS: Targets = {
  of: SELF,
  forget: () => undefined,
  seek: () => undefined,
  sieve: () => (_, count) => count,
}

export function compileTargets({ target }: Action, names: Names, draws: Draws): Targets {
  if (target?.kind !== 'search') return OWN_TARGETS
  const { x, y, presence, size } = names.world.crowd
  const search = compileSearch(target, names, draws)
  const targets = names.remember(new Int32Array(size))
  const seeking = new Int32Array(size)
  const seek = (people: Int32Array, count: number): void => {
    let seekers = 0
    for (let k = 0; k < count; k++) if (targets[people[k]] === NOT_SOUGHT) seeking[seekers++] = people[k]
    if (seekers > 0) search.nearestOfEach(seeking, seekers, targets)
  }
  return {
    of(i): number {
      if (targets[i] === NOT_SOUGHT) targets[i] = search.nearest(i)
      return targets[i] !== NONE && presence[targets[i]] === Presence.inside ? targets[i] : NONE
    },
    forget(people, count): void {
      for (let k = 0; k < count; k++) targets[people[k]] = NOT_SOUGHT
    },
    seek,
    sieve: (within) => (people, count) => {
      seek(people, count)
      let kept = 0
      for (let k = 0; k < count; k++) {
        const i = people[k]
        const j = targets[i]
        people[kept] = i
        if (j !== NONE) kept += +(length(x[j] - x[i], y[j] - y[i]) <= within)
      }
      return kept
    },
  }
}
