// Makes the tables that a file's plans call for.
import { roundTo } from '../../../geometry/vector'
import type { Solver } from '../logic/solver'
import { instantiate, listOf } from '../logic/values'
import { type Feed, feedsOf, type Plan, type PlanOf } from '../plan/plan'
import type { Definition, Gap, Numeral, Relation, Term } from '../syntax'
import type { Budget } from './budget'
import { Collection, Domain, Gather } from './gather'
import { Clock, Inlet } from './inlet'
import { BOTH, COMPLEMENT, Join, type JoinRule, lending, RANGE, relating, UNLESS_EVER, WITHOUT } from './join'
import { asTerms, type Mapping, mappingOf } from './mapping'
import { borders, DURING, eventAsSpans, iterated, Reshape, type Reshaping, STATE_AS_SPANS, sifted } from './reshape'
import type { Row, Table } from './table'

/** One place in a formula that names an input. */
export interface Site {
  readonly plan: PlanOf<'input'>
  readonly inlet: Inlet
  readonly definition: Definition
}

/** How definitions are to be understood. */
export interface Reading {
  /** What their numbers are multiplied by. */
  readonly ticksPerUnit?: number
  /**
   * The Phenesthe engine finds no `overlaps` at all between two states, for given values, once an interval of the first
   * `starts` one of the second. Its manual does not say so. This does the same, so that its answers can be reproduced.
   */
  readonly dropsOverlaps?: boolean
}

const GAP_TESTS: Record<Gap, (gap: number, limit: number) => boolean> = {
  '<': (gap, limit) => gap < limit,
  '>=': (gap, limit) => gap >= limit,
  '=': (gap, limit) => gap === limit,
}

const RULES: Partial<Record<PlanOf<'join'>['how'], JoinRule>> = { both: BOTH, without: WITHOUT, '~>': RANGE }

export function ticksIn({ value }: Numeral, ticksPerUnit: number): number {
  return roundTo(value * ticksPerUnit, 6)
}

export class Network {
  /** Each after those that it reads. */
  readonly tables: { readonly table: Table; readonly definition: Definition }[] = []
  readonly sites: Site[] = []
  /** A row's values are the arguments of the phenomenon. */
  readonly results = new Map<Definition, Gather>()
  private readonly made = new Map<Plan, Table>()
  private readonly solver: Solver
  private readonly budget: Budget
  private readonly ticksPerUnit: number
  private readonly dropsOverlaps: boolean
  private definition!: Definition

  constructor(plans: ReadonlyMap<Definition, Plan>, solver: Solver, budget: Budget, reading: Reading) {
    this.solver = solver
    this.budget = budget
    this.ticksPerUnit = reading.ticksPerUnit ?? 1
    this.dropsOverlaps = reading.dropsOverlaps ?? false
    for (const [definition, plan] of plans) {
      this.definition = definition
      this.results.set(definition, this.add(this.gather(feedsOf(plan), definition.head.args)))
    }
  }

  private add<T extends Table>(table: T): T {
    this.tables.push({ table, definition: this.definition })
    return table
  }

  private tableOf(plan: Plan): Table {
    const table = this.made.get(plan) ?? this.add(this.make(plan))
    this.made.set(plan, table)
    return table
  }

  private make(plan: Plan): Table {
    const { budget } = this
    const columns = asTerms(plan.columns)
    switch (plan.is) {
      case 'input': {
        const people = plan.people.map((name) => plan.columns.indexOf(name))
        const inlet = new Inlet(
          budget,
          plan.kind === 'dynamic',
          this.mapping(plan.term.args, plan.goals, columns),
          people,
        )
        this.sites.push({ plan, inlet, definition: this.definition })
        return inlet
      }
      case 'clock':
        return new Clock(budget)
      case 'gather':
        return this.gather(plan.feeds, columns)
      case 'domain':
        return new Domain(budget, [this.feed({ source: plan.operand, goals: [] }, columns)], false)
      case 'join':
        return this.join(plan)
      case 'iteration':
        return this.iteration(plan)
      case 'filter': {
        const { test, amount } = plan.formula
        const limit = ticksIn(amount, this.ticksPerUnit)
        const rule =
          test === 'greater'
            ? sifted(
                (length) => length > limit,
                (start) => start + Math.floor(limit) + 1,
              )
            : sifted((length) => (test === 'less' ? length < limit : length === limit))
        return new Reshape(budget, this.tableOf(plan.operand), rule)
      }
      default: {
        const rule = plan.is === 'during' ? DURING : borders(plan.is === 'start' ? 0 : 1)
        return new Reshape(budget, this.tableOf(plan.operand), rule)
      }
    }
  }

  private mapping(pattern: readonly Term[], goals: readonly Term[], outputs: readonly Term[]): Mapping {
    return mappingOf(pattern, goals, outputs, this.solver, this.budget)
  }

  private feed({ source, pattern, goals }: Feed, outputs: readonly Term[]): { table: Table; mapping: Mapping } {
    return 'columns' in source
      ? { table: this.tableOf(source), mapping: this.mapping(asTerms(source.columns), goals, outputs) }
      : { table: this.results.get(source) as Table, mapping: this.mapping(pattern ?? [], goals, outputs) }
  }

  private gather(feeds: readonly Feed[], outputs: readonly Term[]): Gather {
    return new Gather(
      this.budget,
      feeds.map((feed) => this.feed(feed, outputs)),
    )
  }

  private join({ how, left, right, kind, columns }: PlanOf<'join'>): Table {
    const { budget } = this
    const shared = left.columns.filter((name) => right.columns.includes(name))
    const join = (rule: JoinRule, tables = [this.tableOf(left), this.tableOf(right)]): Join => {
      const [one, other] = [left, right].map((side, k) => ({
        table: tables[k],
        shared: shared.map((name) => side.columns.indexOf(name)),
      }))
      return new Join(budget, rule, one, other, columns.length > left.columns.length)
    }
    const reshaped = (plan: Plan, rule: Reshaping): Table => this.add(new Reshape(budget, this.tableOf(plan), rule))
    if (how === 'lending') return join(lending(kind === 'dynamic'))
    if (how === 'complement') {
      // What is left after an interval begins a tick later, and so only once that tick has come.
      const begun = sifted(
        () => true,
        (start) => start,
      )
      return new Reshape(budget, this.add(join(COMPLEMENT)), begun)
    }
    const rule = RULES[how]
    if (rule) return join(rule)
    const spans = [left, right].map((side) =>
      side.kind === 'dynamic'
        ? this.tableOf(side)
        : reshaped(side, side.kind === 'state' ? STATE_AS_SPANS : eventAsSpans(budget)),
    )
    const areDisjoint = [left.kind !== 'dynamic', right.kind !== 'dynamic']
    const related = join(relating(how as Relation, areDisjoint, budget), spans)
    if (how !== 'overlaps' || !this.dropsOverlaps || areDisjoint.includes(false)) return related
    const [all, starting] = [related, join(relating('starts', areDisjoint, budget), spans)].map((table) => ({
      table: this.add(table),
      shared: columns.map((_, place) => place),
    }))
    return new Join(budget, UNLESS_EVER, all, starting, false)
  }

  private iteration({ operand, formula, collector, columns }: PlanOf<'iteration'>): Table {
    const { budget, solver } = this
    const limit = ticksIn(formula.amount, this.ticksPerUnit)
    const fitsGap = (gap: number): boolean => GAP_TESTS[formula.gap](gap, limit)
    if (!collector) return new Reshape(budget, this.tableOf(operand), iterated(fitsGap))
    const collected = ({ values }: Row): ReturnType<typeof listOf> => {
      const variables = new Map(operand.columns.map((name, k) => [name, values[k]]))
      return listOf(collector.values.map((term) => instantiate(term, variables)))
    }
    return new Collection(budget, this.feed({ source: operand, goals: [] }, asTerms(columns)), fitsGap, (a, b) => {
      const { steps } = solver
      const holds = solver.holds({ name: collector.predicate.name, args: [collected(a), collected(b)] })
      budget.spend(solver.steps - steps)
      return holds
    })
  }
}
