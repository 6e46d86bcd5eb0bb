// How many things a loop is sure to make, so that one past the limit is refused before the work of placing them.
import type { Analysis } from '../checks/analysis'
import type { Expression, Loop, Statement } from '../syntax'

/** At the least, in each of its turns. */
export function madeInATurn(loop: Loop, made: Analysis['made']): number {
  const { body, item, test } = loop as { body?: readonly Statement[]; item?: Expression; test?: Expression }
  const madeBy = (part: Expression | Statement): number => {
    if (part.is === 'new') return made.get(part)?.class.kind === 'object' ? 1 : 0
    if (part.is === 'expression' || part.is === 'assignment') return madeBy(part.value)
    return part.is === 'for' || part.is === 'comprehension' ? turnsOver(part.over) * madeInATurn(part, made) : 0
  }
  if (item) return test ? 0 : madeBy(item)
  return (body ?? []).reduce((total, statement) => total + madeBy(statement), 0)
}

/** Only of a range that is written as one number is the length known beforehand. */
function turnsOver(list: Expression): number {
  if (list.is !== 'call' || list.callee.is !== 'name' || list.callee.text !== 'range' || list.given.length !== 1)
    return 0
  const [{ value: end }] = list.given
  return end.is === 'constant' && typeof end.value === 'number' ? Math.floor(end.value) : 0
}
