import type { Kernel } from './kernel'
import { ASKS, IS_SOUGHT, NONE, UNSURE } from './layout'
import { Roll } from './roll'
import type { Search } from './search'
import type { Sieve } from './sieve'
import type { World } from './world'

/** Sorting out the candidates costs about as much as a search of its own for one in so many of the crowd. */
const WORTHWHILE = 24

/** The arrays that all mass searches of a run take turns with. `kernels/search.ts` has their layout. */
export class SearchSpace {
  readonly roles: Uint8Array
  readonly finds: Int32Array

  constructor(kernel: Kernel) {
    this.roles = kernel.scratch('roles', Uint8Array, kernel.capacity)
    this.finds = kernel.scratch('finds', Int32Array, kernel.capacity)
    kernel.scratch('candidates', Int32Array, kernel.capacity)
    kernel.scratch('lures', Int32Array, 2 * kernel.capacity)
    kernel.scratch('candidateAt', Int32Array, kernel.capacity)
  }
}

/** Whom a search accepts, in terms that are the same for all who ask. */
export interface Criteria {
  readonly within: number
  /** 1 for those in front, -1 for those behind, and 0 for either. */
  readonly side: number
  readonly sieve: Sieve
}

/** Gives the answers of a `Search` for many people at once, and much more quickly. It is for `Script.behave` alone. */
export class MassSearch {
  /** A script must list it in its memory. */
  readonly members: Roll
  private readonly world: World
  private readonly search: Search
  private readonly criteria: Criteria
  private readonly sought: Int32Array

  /** The criteria must say the same as the search's own test. */
  constructor(world: World, search: Search, criteria: Criteria) {
    this.world = world
    this.search = search
    this.criteria = criteria
    this.members = new Roll(world.crowd, search.group)
    this.sought = new Int32Array(search.group.size)
  }

  /** Writes each one's nearest, or `NONE`, at their number in `answers`. */
  nearest(people: Int32Array, count: number, answers: Int32Array): void {
    const finds = this.find(people, count, false)
    for (let k = 0; k < count; k++) {
      const i = people[k]
      answers[i] = finds[i] >= NONE ? finds[i] : this.settle(i, finds[i])
    }
  }

  /** A sieve for those who find anyone. */
  exists(people: Int32Array, count: number): number {
    const finds = this.find(people, count, true)
    let kept = 0
    for (let k = 0; k < count; k++) {
      const i = people[k]
      people[kept] = i
      kept += +((finds[i] >= NONE ? finds[i] : this.settle(i, finds[i])) !== NONE)
    }
    return kept
  }

  private find(people: Int32Array, count: number, anyWillDo: boolean): Int32Array {
    const { crowd, kernel, searchSpace } = this.world
    const { roles, finds } = searchSpace
    const { sought, criteria } = this
    if (count * WORTHWHILE < crowd.insideCount) {
      for (let k = 0; k < count; k++) finds[people[k]] = UNSURE
      return finds
    }
    const soughtCount = criteria.sieve(sought, this.members.copyTo(sought))
    roles.fill(0)
    for (let k = 0; k < soughtCount; k++) roles[sought[k]] = IS_SOUGHT
    for (let k = 0; k < count; k++) roles[people[k]] |= ASKS
    kernel.passes.search(criteria.within, criteria.side, +anyWillDo)
    return finds
  }

  /** The answer for someone for whom the kernel could not give it. */
  private settle(i: number, find: number): number {
    const { x, y } = this.world.crowd
    const other = UNSURE - 1 - find
    const isSeen = find !== UNSURE && this.world.walls.isClear(x[i], y[i], x[other], y[other], 0)
    return isSeen ? other : this.search.nearest(i, this.criteria.within)
  }
}
