// Chains of `and`, `in`, `intersection` and `aand`, taken apart.
import { requiredIn } from '../logic/goals'
import type { Scope } from '../scope'
import { atomOf, type Formula, type FormulaOf, type Term } from '../syntax'
import type { Narrowing } from './plan'

/** Operands that must all hold at once, in any order. */
export interface Conjunction {
  readonly parts: { readonly formula: Formula; readonly isAround: boolean }[]
  readonly negations: FormulaOf<'tnot' | 'start' | 'end'>[]
  readonly goals: Term[]
}

export function isConjunctive({ operator }: FormulaOf<'pair'>): boolean {
  return operator === 'and' || operator === 'intersection' || operator === 'in'
}

/** `isAround` is for the state on the right of `in`, whose own operands cannot be taken apart. */
export function gatherInto(all: Conjunction, formula: Formula, isAround: boolean): Conjunction {
  if (formula.is === 'aand') gatherInto(all, formula.operand, isAround).goals.push(formula.goal)
  else if (formula.is === 'tnot') all.negations.push(formula)
  else if (formula.is === 'pair' && isConjunctive(formula) && !isAround) {
    gatherInto(gatherInto(all, formula.left, false), formula.right, formula.operator === 'in')
  } else all.parts.push({ formula, isAround })
  return all
}

export function typesRequiredBy(goals: readonly Term[]): Narrowing[] {
  return goals.flatMap(requiredIn).flatMap((test) => narrowingBy(test, 'type') ?? [])
}

function narrowingBy(term: Term, by: Narrowing['by']): Narrowing | undefined {
  if (term.is !== 'compound' || term.name !== by || term.args.length !== 2) return undefined
  const [who, name] = [term.args[0], atomOf(term.args[1])]
  return who.is === 'variable' && name !== undefined ? { variable: who.name, by, name } : undefined
}

/** Where states are intersected, each matters only while the others hold. */
export function statesRequiredBy(parts: Conjunction['parts'], scope: Scope): Narrowing[] {
  return parts.flatMap(({ formula, isAround }) =>
    formula.is === 'use' && !isAround && scope.meaningOf(formula.term)?.crowd
      ? (narrowingBy(formula.term, 'has_state') ?? narrowingBy(formula.term, 'inside') ?? [])
      : [],
  )
}
