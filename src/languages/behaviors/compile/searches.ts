import { type PairTest, Search } from '../../../engine/search'
import type { Search as SearchSyntax } from '../syntax'
import { SELF } from './attributes'
import { compilePersonalTest } from './comparisons'
import type { Draws, Quantity } from './draws'
import type { Names } from './names'

/** Whom `nearest` or `Exists` looks for, and how far. */
export function compileSearch(syntax: SearchSyntax, names: Names, draws: Draws): { search: Search; reach: Quantity } {
  const { x, y, headingX, headingY } = names.world.crowd
  const ahead = (i: number, j: number): number => (x[j] - x[i]) * headingX[i] + (y[j] - y[i]) * headingY[i]
  const tests: PairTest[] = []
  const reaches: Quantity[] = []
  for (const modifier of syntax.modifiers) {
    if (modifier.kind === 'within') reaches.push(draws.each(modifier.distance))
    else if (modifier.kind === 'in') {
      const location = names.location(modifier.location)
      tests.push((_, j) => location.contains(x[j], y[j]))
    } else tests.push(modifier.kind === 'in front' ? (i, j) => ahead(i, j) > 0 : (i, j) => ahead(i, j) < 0)
  }
  if (syntax.whose) tests.push(compilePersonalTest(syntax.whose, SELF, names, draws))

  const accepts: PairTest = (i, j) => {
    for (const test of tests) if (!test(i, j)) return false
    return true
  }
  const reach: Quantity = (i) => {
    let least = Infinity
    for (const distance of reaches) least = Math.min(least, distance(i))
    return least
  }
  return { search: new Search(names.world, names.anyOf(syntax.types), accepts), reach }
}
