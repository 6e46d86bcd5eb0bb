import { NONE } from '../../../engine/crowd'
import type { PairTest } from '../../../engine/search'
import { length } from '../../../geometry/vector'
import type { Condition, TargetWord, Test } from '../syntax'
import type { Subject } from './attributes'
import { compileComparison } from './comparisons'
import type { Draws } from './draws'
import type { Names } from './names'
import { compileSearch } from './searches'

/** Whether something holds for a pedestrian in this step. */
export type Predicate = (pedestrian: number) => boolean

/** Joins the tests of a condition, each made by `compile`, with their `and` and `or`. */
export function compileCondition(condition: Condition, compile: (test: Test) => Predicate): Predicate {
  if (!('operands' in condition)) return compile(condition)
  const operands = condition.operands.map((operand) => compileCondition(operand, compile))
  const decisive = condition.kind === 'or'
  return (i) => {
    for (const operand of operands) if (operand(i) === decisive) return decisive
    return !decisive
  }
}

export function compileTest(test: Test, target: Subject, names: Names, draws: Draws): Predicate {
  const { world } = names
  const { x, y } = world.crowd
  const about = (word: TargetWord, holds: PairTest): Predicate =>
    word ? (i) => target(i) !== NONE && holds(i, target(i)) : (i) => holds(i, i)
  switch (test.kind) {
    case 'elapsed': {
      const event = names.event(test.event)
      const delay = draws.each(test.delay)
      return (i) => event.startedAgo(world.stepsIn(delay(i)))
    }
    case 'status': {
      const event = names.event(test.event)
      return () => event[test.status] !== test.negated
    }
    case 'near': {
      const distance = draws.each(test.distance)
      return about(test.target, (i, who) => length(x[who] - x[i], y[who] - y[i]) <= distance(i))
    }
    case 'inside': {
      const location = names.location(test.location)
      return about(test.target, (_, who) => location.contains(x[who], y[who]))
    }
    case 'enter':
    case 'leave': {
      const crossings = world.watch(names.location(test.location))
      const { once } = test
      const inward = test.kind === 'enter'
      return about(
        test.target,
        (_, who) => (inward ? crossings.enters(who) : crossings.leaves(who)) && (!once || crossings.isFirst(who)),
      )
    }
    case 'exists': {
      const { search, reach } = compileSearch(test.search, names, draws)
      return (i) => search.exists(i, reach(i))
    }
    case 'comparison':
      return about(test.attribute.target, compileComparison(test, target, names, draws))
  }
}
