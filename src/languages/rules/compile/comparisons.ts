// The slot operators, for a single value and for a list.
import { COMPARISONS } from '../expressions'
import { compare, isEqual, itemsOf, type Value, ValueSet } from '../runtime/value'

export interface Comparer {
  /** Turns what a slot is compared with into what `passes` takes, once for all the facts that are tried. */
  prepare(operand: Value): Value
  passes(value: Value, prepared: Value): boolean
}

/** The lowest and the highest of a list, or twice a single value. An empty list has neither, so nothing is in range. */
function boundsOf(operand: Value): Value {
  const items = itemsOf(operand) ?? [operand]
  const pick = (sign: number): Value =>
    items.reduce((best, item) => (sign * compare(item, best) > 0 ? item : best), items[0] ?? null)
  return [pick(-1), pick(1)]
}

/** `holdsLists` is for a slot whose type is a list or a set: it is compared with a list as a whole. */
export function slotTestFor(operator: string, holdsLists: boolean): Comparer {
  if (operator.startsWith('!')) {
    const { prepare, passes } = slotTestFor(operator === '!=' ? '==' : operator.slice(1), holdsLists)
    return { prepare, passes: (value, prepared) => !passes(value, prepared) && (operator === '!=' || value !== null) }
  }
  if (operator === '==') {
    if (holdsLists) return { prepare: (operand) => operand, passes: isEqual }
    return {
      prepare: (operand) => (Array.isArray(operand) ? new ValueSet(operand) : operand),
      passes: (value, operand) => isEqual(value, operand) || (operand instanceof ValueSet && operand.has(value)),
    }
  }
  const test = (sign: string, end: 0 | 1): Comparer['passes'] => {
    const holds = COMPARISONS.get(sign) ?? isEqual
    return (value, bounds) => holds(value, (bounds as Value[])[end])
  }
  if (operator !== '<>' && operator !== '<=>')
    return { prepare: boundsOf, passes: test(operator, operator.startsWith('<') ? 0 : 1) }
  const [above, below] = operator === '<>' ? [test('>', 0), test('<', 1)] : [test('>=', 0), test('<=', 1)]
  return { prepare: boundsOf, passes: (value, bounds) => above(value, bounds) && below(value, bounds) }
}
