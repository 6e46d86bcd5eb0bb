// The left-hand side of a rule. Each clause tries those after it, once for each way in which it holds.
import { COST } from '../runtime/costs'
import type { Evaluation, Match, Step } from '../runtime/evaluation'
import type { Clause, VariableUse } from '../syntax'
import { BOOLEAN, common, inWords, OBJECT } from '../types'
import { EFFECTS } from '../vocabulary'
import { compileEffect } from './effects'
import { compileOperation, elementsOf } from './operations'
import { branch, type Condition, compileQuery, compileRetrieval, NEVER } from './patterns'
import type { Binding, Scope } from './scope'

const FOUND: Step = () => true

export function compileAll(clauses: readonly Clause[], scope: Scope): Condition {
  const conditions = clauses.map((clause) => compileCondition(clause, scope))
  return (last) => conditions.reduceRight((next, condition) => condition(next), last)
}

function compileCondition(clause: Clause, scope: Scope): Condition {
  const { result } = clause
  switch (clause.kind) {
    case 'retrieve':
      return compileRetrieval(clause.pattern, result, scope)
    case 'query':
      return compileQuery(clause.pattern, result, scope)
    case 'not':
    case 'exists': {
      const holds = compileEnclosed(clause.clauses, clause.kind, scope)
      return asTest(clause.kind === 'not' ? (evaluation) => !holds(evaluation) : holds, result, scope)
    }
    case 'and':
    case 'or':
    case 'xor':
      if (result) return asTest(compileEnclosed([{ ...clause, result: undefined }], 'exists', scope), result, scope)
      return clause.kind === 'and'
        ? compileAll(clause.clauses, scope)
        : compileBranches(clause.clauses, clause.kind, scope)
    case 'operation':
      if (clause.name.text === 'each') return compileEach(clause, scope)
      return EFFECTS.has(clause.name.text) ? compileSideEffect(clause, scope) : compileValue(clause, scope)
    default:
      return compileSideEffect(clause, scope)
  }
}

/** Without a variable for the answer, the rule goes on only if it is yes. */
function asTest(holds: Step, result: VariableUse | undefined, scope: Scope): Condition {
  if (!result) return (next) => (evaluation) => holds(evaluation) && next(evaluation)
  const register = scope.bind(result, BOOLEAN)
  return (next) => (evaluation) => {
    const answer = holds(evaluation)
    evaluation.values[register] = answer
    return branch(evaluation, Number(answer), next)
  }
}

/** Whether some clauses hold in any way. The variables that they give a value stay within them. */
function compileEnclosed(clauses: readonly Clause[], manner: 'not' | 'exists', scope: Scope): Step {
  const { bound, manner: outer } = scope
  scope.bound = new Map(bound)
  scope.manner = outer === 'not' ? outer : manner
  const [only] = clauses
  const inner =
    only?.kind === 'retrieve' ? compileRetrieval(only.pattern, only.result, scope, true) : compileAll(clauses, scope)
  scope.bound = bound
  scope.manner = outer
  return inner(FOUND)
}

/** `or` takes the first branch that holds, which makes it an if-then-else. `xor` takes the only one. */
function compileBranches(clauses: readonly Clause[], kind: 'or' | 'xor', scope: Scope): Condition {
  const { bound, manner } = scope
  if (manner === 'retrieve') scope.manner = 'branch'
  const given = new Map<string, Binding[]>()
  const branches = clauses.map((clause) => {
    scope.bound = new Map(bound)
    const condition = compileCondition(clause, scope)
    for (const [name, binding] of scope.bound)
      if (!bound.has(name)) given.set(name, [...(given.get(name) ?? []), binding])
    return condition
  })
  scope.manner = manner
  scope.bound = bound
  for (const [name, all] of given) {
    const isCertain = all.length === clauses.length && all.every((one) => one.isCertain)
    bound.set(name, { register: all[0].register, type: common(all.map(({ type }) => type)), isCertain })
  }
  const registers = [...given.values()].map(([{ register }]) => register)
  const attempt = (evaluation: Evaluation, step: Step, k: number): boolean => {
    for (const register of registers) evaluation.values[register] = undefined
    return branch(evaluation, k, step)
  }
  return (next) => (kind === 'or' ? firstOf(branches, attempt, next) : onlyOf(branches, attempt, next))
}

type Attempt = (evaluation: Evaluation, step: Step, k: number) => boolean

function firstOf(branches: readonly Condition[], attempt: Attempt, next: Step): Step {
  // No clause is ever within itself, so one flag serves all evaluations.
  let hasHeld = false
  const steps = branches.map((condition) =>
    condition((evaluation) => {
      hasHeld = true
      return next(evaluation)
    }),
  )
  return (evaluation) => {
    hasHeld = false
    for (let k = 0; k < steps.length && !hasHeld; k++) if (attempt(evaluation, steps[k], k)) return true
    return false
  }
}

function onlyOf(branches: readonly Condition[], attempt: Attempt, next: Step): Step {
  let matches: Match[] = []
  const steps = branches.map((condition) =>
    condition((evaluation) => {
      evaluation.run.budget.spend(COST.match)
      return matches.push(evaluation.match) < 0
    }),
  )
  return (evaluation) => {
    matches = []
    for (const [k, step] of steps.entries()) {
      const before = matches.length
      attempt(evaluation, step, k)
      if (before > 0 && matches.length > before) return false
    }
    const { values, trail } = evaluation
    const depth = trail.length
    return matches.splice(0).some((match) => {
      values.splice(0, values.length, ...match.values)
      trail.push(...match.trail.slice(depth))
      const isOver = next(evaluation)
      trail.length = depth
      return isOver
    })
  }
}

type Operation = Clause & { kind: 'operation' }

function compileEach({ operands, result }: Operation, scope: Scope): Condition {
  const list = scope.term(operands[0])
  const elements = elementsOf(list, 'each', scope)
  const register = result && scope.bind(result, list.type.of ?? OBJECT)
  return (next) => (evaluation) =>
    elements(evaluation).some((element, k) => {
      evaluation.run.budget.spend(COST.search)
      if (register !== undefined) evaluation.values[register] = element
      return branch(evaluation, k, next)
    })
}

function compileValue(clause: Operation, scope: Scope): Condition {
  const { type, get: work } = compileOperation(clause, scope)
  // A long expression takes long, whatever it says.
  const cost = 1 + ((clause.to - clause.from) >> 5)
  const get: typeof work = (evaluation) => {
    evaluation.run.budget.spend(cost)
    return work(evaluation)
  }
  if (!clause.result) {
    const { text } = clause.name
    if (text === 'gensym' || text === 'genuuid') return (next) => next
    if (type.kind === 'truth' || type.kind === 'any')
      return (next) => (evaluation) => get(evaluation) === true && next(evaluation)
    scope.warning(
      clause,
      `This gives ${inWords(type)}, and nothing takes it, so the rule fails here. Put ?x <- before it.`,
    )
    return NEVER
  }
  const register = scope.bind(clause.result, type)
  return (next) => (evaluation) => {
    const value = get(evaluation)
    if (value === undefined) return false
    evaluation.values[register] = value
    return next(evaluation)
  }
}

/** An effect among the conditions is had as the search passes it, and only once if it passes again in the same tick. */
function compileSideEffect(clause: Clause, scope: Scope): Condition {
  const effect = compileEffect(clause, scope)
  const register = clause.result && scope.bind(clause.result, BOOLEAN)
  const [tried, failed] = [`${clause.from} tried`, `${clause.from} failed`]
  return (next) => (evaluation) => {
    evaluation.run.budget.spend(COST.match)
    const { ledger } = evaluation
    if (!ledger.has(evaluation, tried)) {
      ledger.note(evaluation, tried)
      if (!effect(evaluation)) ledger.note(evaluation, failed)
    }
    if (ledger.has(evaluation, failed)) return false
    if (register !== undefined) evaluation.values[register] = true
    return next(evaluation)
  }
}
