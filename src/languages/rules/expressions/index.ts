// What stands between braces. It follows Java: whole numbers divide to whole numbers, and a variable that holds a
// number is a Double unless it is marked `:Integer`.
import type { SyntaxNode } from '@lezer/common'
import { replaceWith } from '../../diagnostic'
import type { Span } from '../../text'
import { childrenOf, spanOf } from '../../tree'
import type { Scope } from '../compile/scope'
import { constant, expecting, slotOf, type Term, UNKNOWN } from '../compile/term'
import { variableAt } from '../read/operands'
import { unescaped } from '../read/reader'
import { Fault } from '../runtime/evaluation'
import { compare, isEqual, itemsOf, printed, type Value } from '../runtime/value'
import type { Name } from '../syntax'
import {
  BOOLEAN,
  common,
  DOUBLE,
  INTEGER,
  inWords,
  isCollection,
  isNumeric,
  listOf,
  OBJECT,
  overlaps,
  STRING,
  type ValueType,
} from '../types'
import { compileConstant, compileFunction, compileMethod, dottedName } from './calls'

/** A long sum is as deep as it is long. */
const DEEPEST = 400

const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
}

export const COMPARISONS: ReadonlyMap<string, (a: Value, b: Value) => boolean> = new Map([
  ['==', isEqual],
  ['!=', (a, b) => !isEqual(a, b)],
  ['<', (a, b) => compare(a, b) < 0],
  ['<=', (a, b) => compare(a, b) <= 0],
  ['>', (a, b) => compare(a, b) > 0],
  ['>=', (a, b) => compare(a, b) >= 0],
])

function asDouble(term: Term): Term {
  return isNumeric(term.type) ? { ...term, type: DOUBLE } : term
}

export function compileExpression(node: SyntaxNode, scope: Scope, depth = 0): Term {
  const at = spanOf(node)
  if (depth > DEEPEST) {
    scope.error(at, 'This expression is too long or nested too deep. Split it, with ?x <- (is {…}).')
    return { ...UNKNOWN, at }
  }
  const parts = childrenOf(node)
  const inner = (part: SyntaxNode): Term => compileExpression(part, scope, depth + 1)
  const nameOf = (part: SyntaxNode): Name => ({ ...spanOf(part), text: scope.source(part) })
  switch (node.name) {
    case 'Numeral': {
      const typed = scope.source(node)
      return { ...constant(Number(typed.replace(/[dfl]$/i, '')), at), type: /^\d+l?$/i.test(typed) ? INTEGER : DOUBLE }
    }
    case 'Text':
    case 'Character':
      return constant(unescaped(scope.source(node).slice(1, -1)).normalize(), at)
    case 'Unknown':
      return asDouble(scope.use(variableAt(node.from, scope.source(node)), true))
    case 'Group':
      return { ...inner(parts[1]), at }
    case 'Annotated':
    case 'Cast': {
      const [tag, term] = node.name === 'Cast' ? parts : parts.toReversed()
      const { 0: text, index } = /[\p{L}\p{N}_]+/u.exec(scope.source(tag)) as RegExpExecArray
      const name = { from: tag.from + index, to: tag.from + index + text.length, text }
      return converted(
        inner(term),
        scope.typeCalled(name, scope.source(tag).includes('[]')),
        node.name === 'Cast',
        at,
        scope,
      )
    }
    case 'Call': {
      const [callee] = parts
      const given = parts.slice(1).flatMap((part) => ('(,)'.includes(part.name) ? [] : inner(part)))
      const name = dottedName(callee, scope)
      if (name) return compileFunction(name, given, at, scope)
      const [holder, , method] = childrenOf(callee)
      if (callee.name === 'Member') return compileMethod(nameOf(method), [inner(holder), ...given], at, scope)
      scope.error(at, 'An operator is missing before this bracket. To multiply, write *.')
      return { ...UNKNOWN, at }
    }
    case 'Index':
      return element(inner(parts[0]), inner(parts[2]), at, scope)
    case 'Unary':
      return unary(scope.source(parts[0]), inner(parts[1]), at, scope)
    case 'Binary':
      return binary(scope.source(parts[1]), inner(parts[0]), inner(parts[2]), at, scope)
    case 'Choice': {
      const test = expecting(inner(parts[0]), BOOLEAN, 'Before the ? goes', scope)
      const [yes, no] = [inner(parts[1]), inner(parts[3])]
      return {
        at,
        type: common([yes.type, no.type]),
        get: (evaluation) => (test(evaluation) ? yes : no).get(evaluation),
      }
    }
    default: {
      const name = dottedName(node, scope)
      return name ? compileConstant(name, scope) : member(inner(parts[0]), nameOf(parts[2]), at, scope)
    }
  }
}

function member(holder: Term, name: Name, at: Span, scope: Scope): Term {
  if (name.text !== 'length' || !isCollection(holder.type)) return { ...asDouble(slotOf(holder, name, scope)), at }
  return { at, type: INTEGER, get: (evaluation) => itemsOf(holder.get(evaluation))?.length ?? 0 }
}

/** A cast to a whole number cuts the decimals off. A mark such as `:Integer` only says what a value is. */
function converted(term: Term, type: ValueType, isCast: boolean, at: Span, scope: Scope): Term {
  if (type.kind === 'any' || (isCollection(type) && type.of?.kind === 'any' && isCollection(term.type)))
    return { ...term, at }
  const cuts = isCast && type.kind === 'whole'
  const get = expecting<number>(term, cuts ? DOUBLE : type, `${type.name} stands for`, scope)
  const isKnownFact = type.kind === 'fact' && term.type.template
  return {
    at,
    type: isKnownFact ? term.type : type,
    get: cuts ? (evaluation) => Math.trunc(get(evaluation)) || 0 : get,
  }
}

function element(list: Term, place: Term, at: Span, scope: Scope): Term {
  const items = expecting(list, listOf(), 'Before [ ] goes', scope)
  const index = expecting<number>(place, INTEGER, 'Within [ ] goes', scope)
  return {
    at,
    type: list.type.of ?? OBJECT,
    get(evaluation): Value {
      const [all = [], k] = [itemsOf(items(evaluation)), index(evaluation)]
      if (all[k] !== undefined) return all[k]
      throw new Fault(at, `the list has no place ${k}: it has ${all.length} elements, and the first place is 0.`)
    },
  }
}

function unary(sign: string, term: Term, at: Span, scope: Scope): Term {
  const get = expecting<number>(term, sign === '!' ? BOOLEAN : DOUBLE, `${sign} takes`, scope)
  if (sign === '!') return { at, type: BOOLEAN, get: (evaluation) => !get(evaluation) }
  return {
    at,
    type: term.type.kind === 'whole' ? INTEGER : DOUBLE,
    get: sign === '-' ? (evaluation) => 0 - get(evaluation) : get,
  }
}

export function comparison(sign: string, left: Term, right: Term, at: Span, scope: Scope): Term {
  const holds = COMPARISONS.get(sign) ?? isEqual
  const [fixed, other] = left.value === undefined ? [right, left] : [left, right]
  if (other.type.choices && fixed.value !== undefined && sign.match(/[=!]=/))
    scope.checkFits(fixed, other.type, `${scope.source(other.at)} is`)
  else if (!overlaps(left.type, right.type)) {
    scope.error(at, `This compares ${inWords(left.type)} with ${inWords(right.type)}, which can never be alike.`)
  }
  return { at, type: BOOLEAN, get: (evaluation) => holds(left.get(evaluation), right.get(evaluation)) }
}

function binary(sign: string, left: Term, right: Term, at: Span, scope: Scope): Term {
  if (COMPARISONS.has(sign)) return comparison(sign, left, right, at, scope)
  const isText = ({ type }: Term): boolean => type.kind === 'text' || (type.kind === 'choice' && !isNumeric(type))
  if (sign === '+' && [left, right].some((term) => isText(term) || term.type.kind === 'any')) {
    return sumOrJoin(left, right, isText(left) || isText(right), at)
  }
  const [a, b] = [left, right].map((term) =>
    expecting<number>(term, sign in ARITHMETIC ? DOUBLE : BOOLEAN, `${sign} takes`, scope),
  )
  if (sign === '&&') return { at, type: BOOLEAN, get: (evaluation) => a(evaluation) && b(evaluation) }
  if (sign === '||') return { at, type: BOOLEAN, get: (evaluation) => a(evaluation) || b(evaluation) }
  const apply = ARITHMETIC[sign]
  const isWhole = left.type.kind === 'whole' && right.type.kind === 'whole'
  if (!isWhole || (sign !== '/' && sign !== '%')) {
    return { at, type: isWhole ? INTEGER : DOUBLE, get: (evaluation) => apply(a(evaluation), b(evaluation)) }
  }
  if (sign === '/' && typeof left.value === 'number' && typeof right.value === 'number' && left.value % right.value) {
    const message = `Whole numbers divide to a whole number, so this is ${Math.trunc(left.value / right.value)}. For a fraction, write ${left.value}.0.`
    scope.warning(at, message, replaceWith(left.at, `${left.value}.0`))
  }
  return {
    at,
    type: INTEGER,
    get(evaluation): number {
      const [dividend, divisor] = [a(evaluation), b(evaluation)]
      if (divisor === 0) throw new Fault(at, 'a whole number is divided by 0. Test the divisor first.')
      return Math.trunc(apply(dividend, divisor)) + 0
    },
  }
}

function sumOrJoin(left: Term, right: Term, isText: boolean, at: Span): Term {
  return {
    at,
    type: isText ? STRING : OBJECT,
    get(evaluation): Value {
      const [a, b] = [left.get(evaluation), right.get(evaluation)]
      if (typeof a === 'number' && typeof b === 'number') return a + b
      if (typeof a === 'string' || typeof b === 'string')
        return evaluation.run.budget.afford(printed(a) + printed(b), at)
      throw new Fault(at, `${printed(a)} and ${printed(b)} cannot be added: + takes numbers or texts.`)
    },
  }
}
