import type { Solver } from '../logic/solver'
import { instantiate, matchAll, type Value } from '../logic/values'
import { namesIn } from '../plan/variables'
import type { Term } from '../syntax'
import type { Budget } from './budget'

/** The rows that some values make. */
export type Mapping = (values: readonly Value[]) => readonly (readonly Value[])[]

const NOWHERE = { from: 0, to: 0 }

export function asTerms(columns: readonly string[]): Term[] {
  return columns.map((name) => ({ is: 'variable', name, at: NOWHERE }))
}

/** Fits values to a pattern, tries the conditions, and writes the outputs for each solution. */
export function mappingOf(
  pattern: readonly Term[],
  goals: readonly Term[],
  outputs: readonly Term[],
  solver: Solver,
  budget: Budget,
): Mapping {
  const names = pattern.map((term) => (term.is === 'variable' ? term.name : undefined))
  const places = outputs.map((term) => (term.is === 'variable' ? names.indexOf(term.name) : -1))
  if (goals.length === 0 && !places.includes(-1) && names.every((name, k) => name && names.indexOf(name) === k)) {
    if (places.length === names.length && places.every((place, k) => place === k)) return (values) => [values]
    return (values) => [places.map((place) => values[place])]
  }
  const goal = goals.length === 0 ? undefined : goals.reduceRight((rest, first) => both(first, rest))
  const given = namesIn(pattern)
  const wanted = [...namesIn(outputs)].filter((name) => !given.has(name))
  return (values) => {
    const variables = new Map<string, Value>()
    if (!matchAll(pattern, values, variables)) return []
    const { steps } = solver
    const solutions = goal ? solver.solutions(goal, variables, wanted) : [[]]
    budget.spend(solver.steps - steps)
    return solutions.map((solution) => {
      for (const [k, name] of wanted.entries()) variables.set(name, solution[k])
      return outputs.map((term) => instantiate(term, variables))
    })
  }
}

function both(first: Term, second: Term): Term {
  return { is: 'compound', name: ',', args: [first, second], isOperator: true, at: NOWHERE, nameAt: NOWHERE }
}
