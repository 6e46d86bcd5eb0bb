// What can be told of a condition without trying it.
import { type Compound, signatureOf, type Term, type Variable, variablesIn } from '../syntax'
import { COMPARISONS } from './arithmetic'

const ALL = [',/2', 'and/2', 'aand/2', '->/2']
const EITHER = [';/2', 'or/2']
const NEGATIONS = ['\\+/1', 'not/1']
export const MATCHES: readonly string[] = ['=', '\\=', '==', '\\==']

/** The tests that a condition is made of. */
export function testsIn(goal: Term): Term[] {
  const isControl = goal.is === 'compound' && [...ALL, ...EITHER, ...NEGATIONS].includes(signatureOf(goal))
  return isControl ? goal.args.flatMap(testsIn) : [goal]
}

/** Those that must all pass. */
export function requiredIn(goal: Term): Term[] {
  return goal.is === 'compound' && ALL.includes(signatureOf(goal)) ? goal.args.flatMap(requiredIn) : [goal]
}

/** The arguments of a test that are calculated. */
export function sumsIn({ name, args }: Compound): readonly Term[] {
  if (name === 'between' && args.length === 3) return args.slice(0, 2)
  return args.length !== 2 ? [] : name === 'is' ? [args[1]] : COMPARISONS.has(name) ? args : []
}

/** The variables that have a value after a goal, given those before. `lacks` is told of each that is read too early. */
export function boundAfter(goal: Term, bound: ReadonlySet<string>, lacks: (variable: Variable) => void): Set<string> {
  if (goal.is !== 'compound') return new Set(bound)
  const { name, args } = goal
  const signature = signatureOf(goal)
  const unbound = (terms: readonly Term[]): Variable[] => variablesIn(terms).filter((one) => !bound.has(one.name))
  if (ALL.includes(signature)) return boundAfter(args[1], boundAfter(args[0], bound, lacks), lacks)
  if (EITHER.includes(signature)) {
    const [first, second] = args.map((branch) => boundAfter(branch, bound, lacks))
    return new Set([...first].filter((variable) => second.has(variable)))
  }
  if (NEGATIONS.includes(signature)) {
    boundAfter(args[0], bound, lacks)
    return new Set(bound)
  }
  if (signature === '=/2' && args.every((side) => unbound([side]).length > 0)) return new Set(bound)
  const isComparison = name !== '=' && MATCHES.includes(name)
  for (const variable of unbound(isComparison ? args.filter(({ is }) => is === 'variable') : sumsIn(goal)))
    lacks(variable)
  return new Set([...bound, ...(isComparison ? [] : variablesIn(args).map((variable) => variable.name))])
}
