// The clauses that work out a value: `is`, comparisons, lists, sets, accumulators and symbols.
import { suggestion } from '../../suggestion'
import { COMPARISONS, comparison } from '../expressions'
import { ACCUMULATORS } from '../read/clauses'
import { type Evaluation, Fault } from '../runtime/evaluation'
import { brief, itemsOf, printed, type Value, ValueSet } from '../runtime/value'
import type { Clause, Operand } from '../syntax'
import {
  BOOLEAN,
  common,
  DOUBLE,
  INTEGER,
  inWords,
  isCollection,
  listOf,
  OBJECT,
  overlaps,
  STRING,
  setOf,
  UUID,
  type ValueType,
} from '../types'
import type { Scope } from './scope'
import { expecting, slotReader, type Term, UNKNOWN } from './term'

/** It gives nothing where the clause fails, as `first` does for an empty list. */
interface Outcome {
  readonly type: ValueType
  get(evaluation: Evaluation): Value | undefined
}

type Elements = (evaluation: Evaluation) => readonly Value[]

export function elementsOf(term: Term, word: string, scope: Scope): Elements {
  scope.checkFits(term, listOf(), `${word} takes`)
  return (evaluation) => {
    const value = term.get(evaluation)
    const items = itemsOf(value)
    if (items) return items
    throw new Fault(term.at, `${word} takes a list or a set, but this is ${brief(value)}.`)
  }
}

/** A list stands for its elements, and any other value for itself. */
function spread(terms: readonly Term[]): { of: ValueType; elements: Elements } {
  const types = terms
    .filter(({ items }) => items?.length !== 0)
    .map(({ type }) => (isCollection(type) ? (type.of ?? OBJECT) : type))
  return {
    of: common(types),
    elements(evaluation): Value[] {
      const elements = terms.map((term) => term.get(evaluation)).flatMap((value) => itemsOf(value) ?? [value])
      return evaluation.run.budget.afford(elements, terms[0]?.at)
    },
  }
}

export function compileOperation(clause: Clause & { kind: 'operation' }, scope: Scope): Outcome {
  const { text: word } = clause.name
  if (ACCUMULATORS.includes(word)) return accumulate(word, clause.operands, scope)
  const terms = clause.operands.map((operand) => scope.term(operand))
  const [first, second] = terms
  if (COMPARISONS.has(word)) return comparison(word, first, second, clause, scope)
  switch (word) {
    case 'is':
      return first
    case 'components':
      return components(first, scope)
    case 'genuuid':
      return { type: UUID, get: ({ run }) => run.chance.uuid(2 * run.counts.uuids++ + 1) }
    case 'gensym':
      return { type: STRING, get: (evaluation) => nextSymbol(printed(first.get(evaluation)), evaluation) }
    case 'listCreate':
    case 'setCreate':
    case 'union': {
      if (word === 'union') for (const term of terms) elementsOf(term, word, scope)
      const { of, elements } = spread(terms)
      if (word === 'listCreate') return { type: listOf(of), get: elements }
      return { type: setOf(of), get: (evaluation) => new ValueSet(elements(evaluation)) }
    }
    default:
      return examine(word, first, second, scope)
  }
}

function nextSymbol(root: string, { run: { symbols } }: Evaluation): string {
  const number = symbols.get(root) ?? 0
  symbols.set(root, number + 1)
  return `${root}-${String(number).padStart(3, '0')}`
}

/** The operations whose first value is a list or a set. */
function examine(word: string, first: Term, second: Term, scope: Scope): Outcome {
  const elements = elementsOf(first, word, scope)
  const of = first.type.of ?? OBJECT
  if (word === 'length') return { type: INTEGER, get: (evaluation) => elements(evaluation).length }
  if (word === 'first') return { type: of, get: (evaluation) => elements(evaluation)[0] }
  if (word === 'nth') {
    const place = expecting<number>(second, INTEGER, 'The place in a list is', scope)
    return { type: of, get: (evaluation) => elements(evaluation)[place(evaluation)] }
  }
  const asSet = (evaluation: Evaluation): ValueSet => {
    const value = first.get(evaluation)
    return value instanceof ValueSet
      ? value
      : new ValueSet(evaluation.run.budget.afford(elements(evaluation), first.at))
  }
  if (word === 'size') return { type: INTEGER, get: (evaluation) => asSet(evaluation).items.length }
  if (word === 'member' || word === 'contains') {
    if (!overlaps(of, second.type) && (first.items?.length ?? 1) > 0) {
      scope.error(
        second.at,
        `The elements are each ${inWords(of)}, so ${inWords(second.type)} can never be among them.`,
      )
    }
    return { type: BOOLEAN, get: (evaluation) => asSet(evaluation).has(second.get(evaluation)) }
  }
  if (word === 'intersect') elementsOf(second, word, scope)
  const others = spread([second]).elements
  const kept: Elements = (evaluation) => {
    const set = new ValueSet(others(evaluation))
    return evaluation.run.budget
      .afford(elements(evaluation), first.at)
      .filter((item) => set.has(item) === (word === 'intersect'))
  }
  return word === 'listRemove'
    ? { type: listOf(of), get: kept }
    : { type: setOf(of), get: (evaluation) => new ValueSet(kept(evaluation)) }
}

function components(name: Term, scope: Scope): Outcome {
  const { types } = scope.declarations
  const known = typeof name.value === 'string' ? types.get(name.value) : undefined
  if (name.value !== undefined && !known) {
    const { advice } = suggestion({ ...name.at, text: printed(name.value) }, types.keys())
    scope.error(
      name.at,
      `There is no deftype called ${printed(name.value)}.${advice || ' Declare it, as in (deftype Mood [calm, worried]).'}`,
    )
  }
  return { type: listOf(known), get: (evaluation) => types.get(printed(name.get(evaluation)))?.choices }
}

/** The values of a slot in a list of facts, or the elements of a list. Empty slots are passed over. */
function valuesIn(word: string, [given, slot]: readonly Operand[], scope: Scope): { of: ValueType; values: Elements } {
  const list = scope.term(given)
  const elements = elementsOf(list, word, scope)
  const of = list.type.of ?? OBJECT
  const paid: Elements = (evaluation) => {
    const all = elements(evaluation)
    evaluation.run.budget.spend(all.length)
    return all
  }
  if (!slot) return { of, values: paid }
  if (slot.kind !== 'constant' || typeof slot.value !== 'string' || (of.kind !== 'fact' && of.kind !== 'any')) {
    scope.error(
      slot,
      `With two values, ${word} takes a list of facts and the name of a slot. For a list of other values, leave this out.`,
    )
    return { of: UNKNOWN.type, values: paid }
  }
  const { type, read } = slotReader(of, { from: slot.from, to: slot.to, text: slot.value }, scope)
  return {
    of: type,
    values: (evaluation) =>
      paid(evaluation)
        .map(read)
        .filter((value) => value !== null),
  }
}

function accumulate(word: string, operands: readonly Operand[], scope: Scope): Outcome {
  const { of, values } = valuesIn(word, operands, scope)
  if (word === 'count') return { type: INTEGER, get: (evaluation) => values(evaluation).length }
  if (word === 'list') return { type: listOf(of), get: values }
  if (word === 'set') return { type: setOf(of), get: (evaluation) => new ValueSet(values(evaluation)) }
  const at = operands[operands.length - 1]
  if (!overlaps(of, DOUBLE)) {
    scope.error(
      at,
      `${word} takes numbers, but each of these is ${inWords(of)}.${of.kind === 'fact' ? ' Name a slot after the list.' : ''}`,
    )
  }
  return {
    type: of.kind === 'whole' && word !== 'avg' ? INTEGER : DOUBLE,
    get(evaluation): number | undefined {
      const numbers = values(evaluation) as readonly number[]
      const odd = numbers.findIndex((value) => typeof value !== 'number')
      if (odd >= 0) throw new Fault(at, `${word} takes numbers, but one of these is ${brief(numbers[odd])}.`)
      if (numbers.length === 0) return word === 'sum' ? 0 : undefined
      if (word === 'min' || word === 'max') return numbers.reduce((a, b) => Math[word](a, b))
      // In rising order, so that the last digits do not depend on which fact came first.
      const sum = Float64Array.from(numbers)
        .sort()
        .reduce((a, b) => a + b)
      return word === 'sum' ? sum : sum / numbers.length
    },
  }
}
