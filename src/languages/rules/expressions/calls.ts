// Functions, methods and constants within an expression.
import type { SyntaxNode } from '@lezer/common'
import { listed } from '../../../scenario/suggestion'
import { replaceWith } from '../../diagnostic'
import { suggestion } from '../../suggestion'
import type { Span } from '../../text'
import type { Scope } from '../compile/scope'
import { constant, expecting, type Term, UNKNOWN } from '../compile/term'
import { Fault } from '../runtime/evaluation'
import { brief, itemsOf, type Value } from '../runtime/value'
import type { Name } from '../syntax'
import { DOUBLE, INTEGER, inWords, isOfType, listOf, overlaps } from '../types'
import { CONSTANTS, FUNCTIONS } from './functions'
import { roundToPlaces } from './mathematics'
import { METHOD_NAMES, methodsCalled } from './methods'

/** `a.b.c`, if a node is nothing but such a name. */
export function dottedName(node: SyntaxNode, scope: Scope): Name | undefined {
  let first: SyntaxNode | null = node
  while (first?.name === 'Member') first = first.firstChild
  if (first?.name !== 'Identifier') return undefined
  const text = scope.source(node).replace(/\s+/g, '')
  return { from: node.from, to: node.to, text: text.replace(/^(java\.lang\.)?((Strict)?Math\.)?/, '') }
}

function reportJava(name: Name, at: Span, given: readonly Term[], scope: Scope): Term {
  const [low, high] = given.map((term) => `(${scope.source(term.at)})`.replace(/^\(([\w.?:]+)\)$/, '$1'))
  const own = /\.nextDoubleFromTo$/.test(name.text)
    ? `(${low} + random() * (${high} - ${low}))`
    : /\.nextIntFromTo$/.test(name.text)
      ? `(int)floor(${low} + random() * (${high} - ${low} + 1))`
      : undefined
  const advice =
    own && high ? `Write ${own}.` : 'Use the functions that expressions have, such as random(), round() and sqrt().'
  scope.error(
    name,
    `${name.text} is Java code, which Footfall does not run. ${advice}`,
    own && high ? replaceWith(at, own) : undefined,
  )
  return { ...UNKNOWN, at }
}

const LITERALS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
])

export function compileConstant(name: Name, scope: Scope): Term {
  const value = CONSTANTS.get(name.text) ?? LITERALS.get(name.text)
  if (value !== undefined) return { ...constant(value, name), ...(name.text.startsWith('Double') && { type: DOUBLE }) }
  if (name.text.includes('.')) return reportJava(name, name, [], scope)
  const { advice, fix } = scope.knows(name.text)
    ? { advice: ` Did you mean ?${name.text}?`, fix: replaceWith(name, `?${name.text}`) }
    : suggestion(name, CONSTANTS.keys())
  scope.error(
    name,
    `There is no constant called ${name.text}.${advice || ' Within { }, a variable has its ? and a text its quotes.'}`,
    fix,
  )
  return { ...UNKNOWN, at: name }
}

export function compileFunction(name: Name, given: readonly Term[], at: Span, scope: Scope): Term {
  const { text } = name
  if (text.includes('.'))
    return methodsCalled(text).length > 0 ? compileMethod(name, given, at, scope) : reportJava(name, at, given, scope)
  if (text === 'random' && given.length === 0) {
    const site = scope.drawSite()
    return { at, type: DOUBLE, get: (evaluation) => evaluation.run.chance.uniform(evaluation, site) }
  }
  const known =
    text === 'round' && given.length === 2 ? { apply: roundToPlaces, whole: undefined } : FUNCTIONS.get(text)
  if (!known) {
    const { advice, fix } =
      text === 'random' ? { advice: '', fix: undefined } : suggestion(name, [...FUNCTIONS.keys(), 'random'])
    const message =
      text === 'random'
        ? 'random() takes nothing. For a number up to 5, write random() * 5.'
        : `There is no function called ${text}.${advice}`
    scope.error(name, message, fix)
    return { ...UNKNOWN, at }
  }
  const { apply, whole } = known
  if ((text === 'min' || text === 'max') && given.length === 1) return extremeOf(given[0], apply, at, scope)
  if (given.length !== apply.length) {
    scope.error(at, `${text} takes ${apply.length === 1 ? 'one number' : 'two numbers'}.`)
    return { ...UNKNOWN, at }
  }
  const [first, second] = given.map((term) => expecting<number>(term, DOUBLE, `${text} takes`, scope))
  const isWhole = whole === 'always' || (whole && given.every(({ type }) => type.kind === 'whole'))
  return { at, type: isWhole ? INTEGER : DOUBLE, get: (evaluation) => apply(first(evaluation), second?.(evaluation)) }
}

function extremeOf(list: Term, pick: (a: number, b: number) => number, at: Span, scope: Scope): Term {
  const get = expecting(list, listOf(DOUBLE), 'With one value, min and max take', scope)
  return {
    at,
    type: list.type.of?.kind === 'whole' ? INTEGER : DOUBLE,
    get(evaluation): number {
      const numbers = itemsOf(get(evaluation)) as readonly number[]
      if (numbers.length === 0)
        throw new Fault(at, 'the list is empty, so it has no least or greatest. Test its length first.')
      return numbers.reduce((a, b) => pick(a, b))
    },
  }
}

/** The value before the full stop is the first that is given. */
export function compileMethod(name: Name, given: readonly Term[], at: Span, scope: Scope): Term {
  const named = methodsCalled(name.text)
  const fitting = named.filter(
    ({ takes }) => takes.length === given.length && takes.every((type, k) => overlaps(type, given[k].type)),
  )
  if (fitting.length === 0) {
    const { advice, fix } = named.length === 0 ? suggestion(name, METHOD_NAMES) : { advice: '', fix: undefined }
    const forms = named.map(({ takes }) => takes.map(inWords).join(', then '))
    const message =
      named.length > 0
        ? `${name.text} works on ${listed(forms, 'or')}. Here it has ${given.map(({ type }) => inWords(type)).join(', then ')}.`
        : `${name.text} is a Java method that Footfall does not have.${advice || ' Texts have length, substring, replace, contains and the like.'}`
    scope.error(name, message, fix)
    return { ...UNKNOWN, at }
  }
  return {
    at,
    type: fitting[0].gives,
    get(evaluation): Value {
      const values = given.map((term) => term.get(evaluation))
      const method = fitting.find(({ takes }) =>
        takes.every((type, k) => isOfType(values[k], type) && (values[k] !== null || type.kind === 'any')),
      )
      evaluation.run.budget.afford(values, at)
      const result = method?.apply(...(values as never[]))
      if (result !== undefined) return evaluation.run.budget.afford(result, at)
      throw new Fault(
        at,
        `${name.text} cannot be done with ${listed(
          values.map((value) => brief(value)),
          'and',
        )}. Test the values first.`,
      )
    },
  }
}
