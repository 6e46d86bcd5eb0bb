import { NONE } from '../../../engine/crowd'
import { MassSearch } from '../../../engine/mass-search'
import { type PairTest, Search } from '../../../engine/search'
import { allOf, type Sieve, sieveOf } from '../../../engine/sieve'
import type { Search as SearchSyntax } from '../syntax'
import { SELF, type Subject } from './attributes'
import { compileOwnSieve, compilePersonalTest } from './comparisons'
import type { Draws, Quantity } from './draws'
import type { Names } from './names'

/** Whom `nearest` or `Exists` finds: for one pedestrian, or for many at once. */
export interface CompiledSearch {
  readonly nearest: Subject
  exists(pedestrian: number): boolean
  /** Writes each one's nearest at their number in `answers`. */
  nearestOfEach(people: Int32Array, count: number, answers: Int32Array): void
  readonly existsSieve: Sieve
  /** None if each must search in a way of their own. */
  readonly mass: MassSearch | undefined
}

export function compileSearch(syntax: SearchSyntax, names: Names, draws: Draws): CompiledSearch {
  const { world } = names
  const { x, y, headingX, headingY } = world.crowd
  const ahead = (i: number, j: number): number => (x[j] - x[i]) * headingX[i] + (y[j] - y[i]) * headingY[i]
  const tests: PairTest[] = []
  const sieves: Sieve[] = []
  const reaches: Quantity[] = []
  const sides = new Set<number>()
  const drawnBefore = draws.ranges.length
  for (const modifier of syntax.modifiers) {
    if (modifier.kind === 'within') reaches.push(draws.each(modifier.distance))
    else if (modifier.kind === 'in') {
      const location = names.location(modifier.location)
      tests.push((_, j) => location.has(x, y, j))
      sieves.push(world.sieves.within(location))
    } else sides.add(modifier.kind === 'in front' ? 1 : -1)
  }
  for (const side of sides) tests.push((i, j) => side * ahead(i, j) > 0)
  if (syntax.whose) {
    const whose = compilePersonalTest(syntax.whose, SELF, names, draws)
    tests.push(whose)
    sieves.push(compileOwnSieve(syntax.whose, whose, names))
  }

  const accepts: PairTest = (i, j) => {
    for (const test of tests) if (!test(i, j)) return false
    return true
  }
  const reach: Quantity = (i) => {
    let least = Infinity
    for (const distance of reaches) least = Math.min(least, distance(i))
    return least
  }
  const search = new Search(world, names.anyOf(syntax.types), accepts)
  const nearest: Subject = (i) => search.nearest(i, reach(i))
  const exists = (i: number): boolean => search.exists(i, reach(i))

  // Density is itself a search, too costly to make for every candidate.
  const suitsAll = sides.size < 2 && syntax.whose?.kind !== 'density' && !draws.differSince(drawnBefore)
  const [side = 0] = sides
  const mass = suitsAll && new MassSearch(world, search, { within: reach(NONE), side, sieve: allOf(sieves) })
  if (mass) names.remember(mass.members)
  return {
    nearest,
    exists,
    mass: mass || undefined,
    existsSieve: mass ? (people, count) => mass.exists(people, count) : sieveOf(exists),
    nearestOfEach(people, count, answers): void {
      if (mass) mass.nearest(people, count, answers)
      else for (let k = 0; k < count; k++) answers[people[k]] = nearest(people[k])
    },
  }
}
