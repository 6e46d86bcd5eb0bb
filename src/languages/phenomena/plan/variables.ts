import { type Formula, operandsOf, partsOf, type Term, type Variable, variablesIn } from '../syntax'

export type Names = ReadonlySet<string>

export function namesIn(terms: readonly Term[]): Set<string> {
  return new Set(variablesIn(terms).map(({ name }) => name))
}

export function allOf(...sets: Iterable<string>[]): Set<string> {
  const all = new Set<string>()
  for (const set of sets) for (const name of set) all.add(name)
  return all
}

/** The terms that a formula has besides its operands. */
function termsOf(formula: Formula): readonly Term[] {
  if (formula.is === 'use') return formula.term.args
  return formula.is === 'aand' ? [formula.goal] : formula.is === 'iteration' ? (formula.collector?.values ?? []) : []
}

export function occurrencesIn(formula: Formula | undefined): Variable[] {
  return variablesIn(partsOf(formula).flatMap(termsOf)).sort((a, b) => a.at.from - b.at.from)
}

const known = new WeakMap<Formula | Term, Names>()

export function variablesOf(formula: Formula): Names {
  const names = known.get(formula) ?? allOf(namesIn(termsOf(formula)), ...operandsOf(formula).map(variablesOf))
  known.set(formula, names)
  return names
}

/** The variables that get their values from the phenomena in a formula, whatever is around it. */
export function boundBy(formula: Formula): Names {
  if (formula.is === 'use') return variablesOf(formula)
  if (formula.is === 'tnot') return new Set()
  if (formula.is !== 'pair') return boundBy(formula.operand)
  const { operator } = formula
  const left = boundBy(formula.left)
  if (operator === '~>' || operator === 'complement') return left
  const right = boundBy(formula.right)
  return operator === 'or' || operator === 'union'
    ? new Set([...left].filter((name) => right.has(name)))
    : allOf(left, right)
}

export function namesInGoal(goal: Term): Names {
  const names = known.get(goal) ?? namesIn([goal])
  known.set(goal, names)
  return names
}

/** For each variable, how many of some formulas have it. */
export class Waiting {
  private readonly counts = new Map<string, number>()

  constructor(formulas: readonly Formula[]) {
    for (const formula of formulas) for (const name of variablesOf(formula)) this.counts.set(name, this.count(name) + 1)
  }

  count(name: string): number {
    return this.counts.get(name) ?? 0
  }

  remove(formula: Formula): void {
    for (const name of variablesOf(formula)) this.counts.set(name, this.count(name) - 1)
  }
}
