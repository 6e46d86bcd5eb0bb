// From terms to formulas.
import { closest } from '../../scenario/suggestion'
import { replaceWith } from '../diagnostic'
import { Misreading } from './read-terms'
import {
  atomOf,
  CONNECTIVES,
  type Collector,
  type Compound,
  EMPTY_LIST,
  type Formula,
  LENGTH_TESTS,
  LIST,
  type Numeral,
  type Term,
} from './syntax'
import { GAPS } from './vocabulary'

const INSTEAD = new Map([
  [',', 'and'],
  [';', 'or'],
  ['->', '~>'],
  ['\\+', 'tnot'],
  ['not', 'tnot'],
])

export function isTemporal({ name, isOperator }: Compound): boolean {
  return isOperator && (GAPS.has(name) || [...CONNECTIVES, 'tnot', 'aand'].includes(name))
}

export function readFormula(term: Term): Formula {
  if (term.is === 'variable') {
    throw new Misreading(term.at, 'A word with a capital is a variable. Name a phenomenon here, such as stopped(P).')
  }
  if (term.is === 'number' || term.name === LIST || term.name === EMPTY_LIST) {
    throw new Misreading(term.at, 'Name a phenomenon here, such as stopped(P).')
  }
  const { name, args, at, nameAt: word } = term
  const [first, second] = args
  if (!term.isOperator) return readCall(term)
  if (name === 'tnot') return { is: 'tnot', operand: readFormula(first), at, word }
  if (name === 'aand') return { is: 'aand', operand: readFormula(first), goal: second, at, word }
  const gap = GAPS.get(name)
  if (gap) return { is: 'iteration', operand: readFormula(first), gap, ...readSpacing(second, name), at, word }
  const operator = CONNECTIVES.find((connective) => connective === name)
  if (operator) return { is: 'pair', operator, left: readFormula(first), right: readFormula(second), at, word }
  const proper = INSTEAD.get(name)
  if (proper) {
    const fix = { ...replaceWith(word, proper), edits: [{ ...word, insert: name === ',' ? ' and' : proper }] }
    throw new Misreading(word, `"${name}" is for conditions. For phenomena, write ${proper}.`, fix)
  }
  throw new Misreading(at, 'This is a condition, which has no time. Put it after aand, as in speed(P, S) aand S > 1.')
}

function readCall(term: Compound): Formula {
  const { name, args, at, nameAt: word } = term
  const [first, second] = args
  if (name === 'start' || name === 'end') {
    if (args.length === 1) return { is: name, operand: readFormula(first), at, word }
    throw new Misreading(at, `${name} takes one state, as in ${name}(stopped(P)).`)
  }
  if (name === 'not' && first?.is === 'compound' && first.args.length > 0) {
    throw new Misreading(word, '"not" is for conditions. For events, write tnot.', replaceWith(word, 'tnot'))
  }
  if (name !== 'filter') return { is: 'use', term, at, word }
  if (args.length !== 2) {
    throw new Misreading(at, 'filter takes a state and a length, as in filter(stopped(P), greater(5)).')
  }
  const test = LENGTH_TESTS.find((known) => second.is === 'compound' && second.name === known)
  if (test && second.is === 'compound' && second.args.length === 1) {
    return { is: 'filter', operand: readFormula(first), test, amount: readAmount(second.args[0], test), at, word }
  }
  const meant = !test && second.is === 'compound' && closest(second.name, LENGTH_TESTS)
  const fix = meant && second.is === 'compound' ? replaceWith(second.nameAt, meant) : undefined
  throw new Misreading(second.at, 'Say which lengths to keep: greater(N), less(N) or equal(N).', fix)
}

function readAmount(term: Term, after: string): Numeral {
  if (term.is === 'number' && term.value > 0) return term
  const hint = term.is === 'compound' && isTemporal(term) ? ', and brackets around the iteration' : ''
  throw new Misreading(term.at, `"${after}" needs a number above 0${hint}.`)
}

function readSpacing(term: Term, sign: string): { amount: Numeral; collector: Collector | undefined } {
  if (term.is !== 'compound' || term.name !== 'collector')
    return { amount: readAmount(term, sign), collector: undefined }
  const [amount, list, predicate] = term.args
  const values: Term[] = []
  let rest = list
  for (; rest?.is === 'compound' && rest.name === LIST; rest = rest.args[1]) values.push(rest.args[0])
  if (term.args.length !== 3 || atomOf(rest) !== EMPTY_LIST || atomOf(predicate) === undefined) {
    const message = 'A collector takes a number, a list of variables and the name of a test: collector(5, [S], steady).'
    throw new Misreading(term.at, message)
  }
  return { amount: readAmount(amount, 'collector'), collector: { values, predicate: predicate as Compound } }
}
