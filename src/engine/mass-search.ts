import { UNSURE } from './layout'
import { Roll } from './roll'
import type { Search } from './search'
import type { Sieve } from './sieve'
import type { World } from './world'

/** Sorting out the candidates costs about as much as a search of its own for one in so many of the crowd. */
const WORTHWHILE = 24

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

  /** The criteria must say the same as the search's own test. */
  constructor(world: World, search: Search, criteria: Criteria) {
    this.world = world
    this.search = search
    this.criteria = criteria
    this.members = new Roll(world.crowd, search.group)
  }

  /** Writes each one's nearest, or `NONE`, at their number in `answers`. */
  nearest(people: Int32Array, count: number, answers: Int32Array): void {
    const { finds } = this.world.sieves
    finds.set(answers)
    this.find(people, count, this.criteria.within, false)
    answers.set(finds)
  }

  /** A sieve for those whose nearest is no farther than this. It looks no farther, and answers only for those. */
  nearestWithin(people: Int32Array, count: number, answers: Int32Array, within: number): number {
    const { sieves } = this.world
    const { finds } = sieves
    this.find(people, count, Math.min(within, this.criteria.within), false)
    const kept = sieves.keepFinders(people, count)
    for (let k = 0; k < kept; k++) answers[people[k]] = finds[people[k]]
    return kept
  }

  /** A sieve for those who find anyone. */
  exists(people: Int32Array, count: number): number {
    this.find(people, count, this.criteria.within, true)
    return this.world.sieves.keepFinders(people, count)
  }

  private find(people: Int32Array, count: number, within: number, anyWillDo: boolean): void {
    const { crowd, kernel, sieves } = this.world
    const { finds, sought } = sieves
    const { criteria } = this
    if (count * WORTHWHILE < crowd.insideCount) {
      for (let k = 0; k < count; k++) finds[people[k]] = this.search.nearest(people[k], within)
      return
    }
    const soughtCount = criteria.sieve(sought, this.members.copyTo(sought))
    const { noted } = kernel
    for (let k = sieves.search(people, count, soughtCount, within, criteria.side, anyWillDo) - 1; k >= 0; k--) {
      finds[noted[k]] = this.settle(noted[k], finds[noted[k]], within)
    }
  }

  /** The answer for someone for whom the kernel could not give it. */
  private settle(i: number, find: number, within: number): number {
    const other = UNSURE - 1 - find
    const isSeen = find !== UNSURE && this.world.nearWalls.areInSight(i, other)
    return isSeen ? other : this.search.nearest(i, within)
  }
}
