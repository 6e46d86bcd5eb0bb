import type { Operator } from '../match/syntax'
import { keyOf, Names, type Reader, type Value } from './black-box'

/** A value that is missing, or of another kind than the other, passes no comparison. */
export function compare(left: Value, operator: Operator, right: Value): boolean {
  if ((operator === '==' || operator === '!=') && (left instanceof Names || right instanceof Names)) {
    const [ours, theirs] = [keysOf(left), keysOf(right)]
    return ours && theirs ? ours.some((key) => theirs.includes(key)) === (operator === '==') : false
  }
  const a = left instanceof Names ? left.text : left
  const b = right instanceof Names ? right.text : right
  if (a === undefined || b === undefined || typeof a !== typeof b) return false
  switch (operator) {
    case '==':
      return a === b
    case '!=':
      return a !== b
    case '<':
      return a < b
    case '<=':
      return a <= b
    case '>':
      return a > b
    default:
      return a >= b
  }
}

function keysOf(value: Value): readonly string[] | undefined {
  return value instanceof Names ? value.keys : typeof value === 'string' ? [keyOf(value)] : undefined
}

/** The same as `compare`, for a text that is known beforehand. It allocates nothing. */
export function equalsText(read: Reader, text: string, isWanted: boolean): (box: number) => boolean {
  const key = keyOf(text)
  return (box) => {
    const value = read(box)
    if (typeof value === 'string') return (value === text) === isWanted
    return value instanceof Names && value.keys.includes(key) === isWanted
  }
}
