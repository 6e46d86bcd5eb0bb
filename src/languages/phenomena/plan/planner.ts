// Turns a formula into a plan, and finds the variables that nothing gives a value.
//
// A variable that occurs only within some part of a formula means "any" there, and leaves that part's table. The plan
// of a part therefore has a column for exactly those of its variables that are also seen outside it.
import type { Report } from '../../diagnostic'
import { boundAfter } from '../logic/goals'
import type { Meaning, Scope } from '../scope'
import { type Compound, type Definition, type Formula, type FormulaOf, type Term, variablesIn } from '../syntax'
import { type Conjunction, gatherInto, isConjunctive, statesRequiredBy, typesRequiredBy } from './conjunction'
import { feedsOf, guarded, joined, type Narrowing, type Plan, projected } from './plan'
import { allOf, boundBy, type Names, namesIn, namesInGoal, occurrencesIn, variablesOf, Waiting } from './variables'

/** What is around a part of a formula. */
interface Context {
  /** Whether a variable is seen outside it. */
  isVisible(name: string): boolean
  /** The tables that it will be joined to, which can lend it values. The nearest is last. */
  readonly lenders: readonly Plan[]
  readonly narrowings: readonly Narrowing[]
}

/** The definition must have operands of the right kinds, and known names. */
export function planOf({ head, body }: Definition, scope: Scope, report: Report): Plan {
  const formula = body as Formula
  for (const { name, at } of variablesIn(head.args).filter((variable) => !variablesOf(formula).has(variable.name))) {
    report.error(at, `Nothing in the formula gives ${name.split(' ')[0]} a value. Use it there, or remove it here.`)
  }
  const named = namesIn(head.args)
  return new Planner(scope, report).plan(formula, { isVisible: (name) => named.has(name), lenders: [], narrowings: [] })
}

class Planner {
  private readonly scope: Scope
  private readonly report: Report
  private readonly reported = new Set<string>()

  constructor(scope: Scope, report: Report) {
    this.scope = scope
    this.report = report
  }

  plan(formula: Formula, context: Context): Plan {
    return projected(this.whole(formula, context), context.isVisible)
  }

  private whole(formula: Formula, context: Context): Plan {
    if (formula.is === 'use') return this.use(formula.term, context.narrowings)
    if (formula.is === 'tnot' || formula.is === 'aand') return this.conjunction(formula, context)
    if (formula.is === 'pair') {
      return isConjunctive(formula) ? this.conjunction(formula, context) : this.pair(formula, context)
    }
    if (formula.is === 'iteration') {
      const { collector } = formula
      const collected = namesIn(collector?.values ?? [])
      const inner = this.plan(formula.operand, seeing(context, collected))
      const why = 'is collected, but the event does not have it. Make it one of its arguments.'
      const operand = this.complete(inner, collected, context, formula, why)
      const columns = operand.columns.filter(context.isVisible)
      return { is: 'iteration', kind: 'state', operand, formula, collector, columns }
    }
    const operand = this.plan(formula.operand, context)
    const { columns } = operand
    return formula.is === 'filter'
      ? { is: 'filter', kind: 'state', operand, formula, columns }
      : { is: formula.is, kind: 'event', operand, columns }
  }

  private use(term: Compound, narrowings: readonly Narrowing[]): Plan {
    const { kind, definition, crowd } = this.scope.meaningOf(term) as Meaning
    const columns = [...namesIn(term.args)]
    if (definition)
      return { is: 'gather', kind, columns, feeds: [{ source: definition, pattern: term.args, goals: [] }] }
    const people = [...namesIn(term.args.filter((_, k) => crowd?.roles[k] === 'person'))]
    return { is: 'input', kind, columns, term, goals: [], people, narrowings }
  }

  private pair(formula: FormulaOf<'pair'>, context: Context): Plan {
    const { operator, left, right } = formula
    if (operator === 'or' || operator === 'union') {
      const columns = [...variablesOf(formula)].filter(context.isVisible)
      const why = `has a value on only one side of "${operator}". Use it on both sides, or nowhere else.`
      const sides = [left, right].map((side) => this.complete(this.plan(side, context), columns, context, formula, why))
      return { is: 'gather', kind: sides[0].kind, columns, feeds: sides.flatMap(feedsOf) }
    }
    const isLed = operator === '~>' || operator === 'complement'
    const order = isLed || isReady(left, seeing(context, variablesOf(right))) ? [left, right] : [right, left]
    const first = this.plan(order[0], seeing(context, variablesOf(order[1])))
    const second = this.plan(order[1], lending(seeing(context, variablesOf(order[0])), first))
    if (isLed) {
      const why = `is only on the right of "${operator}", which gives it no value. Use it on the left too, or nowhere else.`
      return joined(operator, 'state', this.complete(first, second.columns, context, right, why), second)
    }
    const [one, other] = order[0] === left ? [first, second] : [second, first]
    return joined(operator as 'before', 'dynamic', one, other)
  }

  /** Each condition is applied as soon as its variables have values, and each `tnot` takes away from the rest. */
  private conjunction(formula: Formula, outer: Context): Plan {
    const { parts, negations, goals } = gatherInto({ parts: [], negations: [], goals: [] }, formula, false)
    const context = { ...outer, narrowings: [...outer.narrowings, ...typesRequiredBy(goals)] }
    const siblings = statesRequiredBy(parts, this.scope)
    const given = allOf(
      ...parts.map((part) => variablesOf(part.formula)),
      ...outer.lenders.map(({ columns }) => columns),
    )
    const waiting = new Waiting([...parts.map((part) => part.formula), ...negations])
    const around = (plan: Plan | undefined): Context => {
      const known = allOf(plan?.columns ?? [], ...goals.map(namesInGoal))
      const isVisible = (name: string): boolean => known.has(name) || waiting.count(name) > 0 || outer.isVisible(name)
      return lending({ ...context, isVisible }, plan)
    }
    const applyReady = (plan: Plan): Plan => {
      const isReadable = (name: string): boolean => plan.columns.includes(name) || !given.has(name)
      const earlier = new Set<string>()
      for (const [k, goal] of goals.entries()) {
        const names = [...namesInGoal(goal)]
        const waits = names.some((name) => !plan.columns.includes(name) && earlier.has(name))
        if (!waits && names.every(isReadable)) return applyReady(this.guard(plan, goals.splice(k, 1)[0], given))
        for (const name of names) earlier.add(name)
      }
      return plan
    }
    const clock: Plan = { is: 'clock', kind: 'event', columns: [] }
    const hasOnlyStates = parts.every(({ isAround }) => isAround)
    let plan: Plan | undefined
    while (parts.length > 0) {
      const [{ formula: next, isAround }] = parts.splice(nextOf(parts, plan, around(plan), waiting), 1)
      waiting.remove(next)
      const own = applyReady(
        next.is === 'use' ? this.use(next.term, [...context.narrowings, ...siblings]) : this.plan(next, around(plan)),
      )
      const operand = projected(own, around(plan).isVisible)
      const part: Plan = isAround ? { is: 'during', kind: 'event', operand, columns: operand.columns } : operand
      plan = plan ? applyReady(joined('both', part.kind, plan, part)) : part
    }
    // With no event to take from, `tnot` has every tick so far.
    if (!plan) plan = clock
    else if (hasOnlyStates) plan = joined('both', 'event', plan, clock)
    for (const goal of goals.splice(0)) plan = this.guard(borrowing(plan, namesInGoal(goal), outer), goal, given)
    for (let next = negations.shift(); next; next = negations.shift()) {
      waiting.remove(next)
      const absent = this.plan(next.operand, around(plan))
      const why =
        'gets no value from tnot, which tells only what does not occur. Put an event that has it before: … and tnot ….'
      plan = joined('without', 'event', this.complete(plan, absent.columns, outer, next, why), absent)
    }
    const needed = [...variablesOf(formula)].filter(outer.isVisible)
    return this.complete(plan, needed, outer, formula, 'gets no value from this condition. Use it in a phenomenon.')
  }

  /** What a condition gives a value is added to `given`. */
  private guard(plan: Plan, goal: Term, given: Set<string>): Plan {
    const columns = boundAfter(goal, new Set(plan.columns), ({ name, at }) => {
      if (!this.reported.has(name)) {
        this.report.error(at, `${name.split(' ')[0]} has no value here. Use it in a phenomenon before aand.`)
      }
      this.reported.add(name)
    })
    for (const name of columns) given.add(name)
    return guarded(plan, goal, [...columns])
  }

  /** With columns for these variables too. One that cannot be borrowed is reported where it stands in a formula. */
  private complete(plan: Plan, needed: Iterable<string>, context: Context, formula: Formula, why: string): Plan {
    const names = new Set(needed)
    const fuller = borrowing(plan, names, context)
    const lacking = [...names].filter((name) => !fuller.columns.includes(name))
    for (const name of lacking.filter((one) => !this.reported.has(one))) {
      this.reported.add(name)
      this.report.error(occurrencesIn(formula).find((one) => one.name === name)?.at ?? formula.at, `${name} ${why}`)
    }
    return lacking.length > 0 ? { ...fuller, columns: [...fuller.columns, ...lacking] } : fuller
  }
}

/** The first part that needs nothing from the others; if there is a choice, one that shares a variable with the plan. */
function nextOf(parts: Conjunction['parts'], plan: Plan | undefined, context: Context, waiting: Waiting): number {
  const columns = new Set(plan?.columns)
  const others = { ...context, isVisible: (name: string) => waiting.count(name) > 1 }
  const stands = ({ formula }: Conjunction['parts'][number]): boolean =>
    formula.is === 'use' || isReady(formula, others)
  const sharing = plan
    ? parts.findIndex((part) => [...variablesOf(part.formula)].some((name) => columns.has(name)) && stands(part))
    : -1
  return sharing >= 0 ? sharing : Math.max(0, parts.findIndex(stands))
}

/** Whether each of a formula's visible variables gets a value from the formula itself, or can be borrowed. */
function isReady(formula: Formula, { isVisible, lenders }: Context): boolean {
  const bound = allOf(boundBy(formula), ...lenders.map(({ columns }) => columns))
  return [...variablesOf(formula)].every((name) => bound.has(name) || !isVisible(name))
}

/** With columns for as many of some variables as the tables around have. */
function borrowing(plan: Plan, needed: Names, { lenders }: Context): Plan {
  return lenders.reduceRight((fuller, operand) => {
    const columns = operand.columns.filter((name) => needed.has(name) || fuller.columns.includes(name))
    if (columns.every((name) => fuller.columns.includes(name))) return fuller
    return joined('lending', plan.kind, fuller, { is: 'domain', kind: 'state', operand, columns })
  }, plan)
}

function seeing(context: Context, more: Names): Context {
  return { ...context, isVisible: (name) => more.has(name) || context.isVisible(name) }
}

function lending(context: Context, plan: Plan | undefined): Context {
  return plan ? { ...context, lenders: [...context.lenders, plan] } : context
}
