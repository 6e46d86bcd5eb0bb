import { NONE, Presence } from '../../../engine/crowd'
import type { Sieve } from '../../../engine/sieve'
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

export function compileTargets({ target, duration }: Action, names: Names, draws: Draws): Targets {
  if (target?.kind !== 'search') return OWN_TARGETS
  const { x, y, presence, size } = names.world.crowd
  const search = compileSearch(target, names, draws)
  const targets = names.remember(new Int32Array(size))
  const seeking = new Int32Array(size)
  /** Nobody has been sought for since they were forgotten. It is set anew in every step. */
  let areAllOpen = false
  const seek = (people: Int32Array, count: number): void => {
    const seekers = areAllOpen ? count : keepOpen(people, count, targets, seeking)
    if (seekers > 0) search.nearestOfEach(areAllOpen ? people : seeking, seekers, targets)
    areAllOpen = false
  }
  return {
    of(i): number {
      if (targets[i] === NOT_SOUGHT) targets[i] = search.nearest(i)
      return targets[i] !== NONE && presence[targets[i]] === Presence.inside ? targets[i] : NONE
    },
    forget(people, count): void {
      if (duration) for (let k = 0; k < count; k++) targets[people[k]] = NOT_SOUGHT
      else targets.fill(NOT_SOUGHT)
      // A clock also asks about those for whom the action goes on, who keep their targets.
      areAllOpen = !duration
    },
    seek,
    sieve: (within) => (people, count) => {
      if (areAllOpen && search.mass && within < Infinity) {
        areAllOpen = false
        return search.mass.nearestWithin(people, count, targets, within)
      }
      seek(people, count)
      let kept = 0
      for (let k = 0; k < count; k++) {
        const i = people[k]
        const j = targets[i]
        if (j !== NONE && presence[j] === Presence.inside && areWithin(x, y, i, j, within)) people[kept++] = i
      }
      return kept
    },
  }
}

function keepOpen(people: Int32Array, count: number, targets: Int32Array, open: Int32Array): number {
  let kept = 0
  for (let k = 0; k < count; k++) if (targets[people[k]] === NOT_SOUGHT) open[kept++] = people[k]
  return kept
}

/** It compares squares, as searches do, so that the two never differ by a rounding. */
export function areWithin(x: Float64Array, y: Float64Array, i: number, j: number, distance: number): boolean {
  return (x[j] - x[i]) * (x[j] - x[i]) + (y[j] - y[i]) * (y[j] - y[i]) <= distance * distance
}
