// How a definition is worked out: a tree of tables, each with a column for every variable that is still needed.
import type { Collector, Compound, Definition, FormulaOf, Kind, Relation, Term } from '../syntax'

/** Rows of another table, fitted to a pattern if they are a named phenomenon's, that pass some conditions. */
export interface Feed {
  readonly source: Plan | Definition
  readonly pattern?: readonly Term[]
  readonly goals: readonly Term[]
}

/** Only the pedestrians who have this type or state, or are in this location, matter for a variable. */
export interface Narrowing {
  readonly variable: string
  readonly by: 'type' | 'has_state' | 'inside'
  readonly name: string
}

export type Plan = { readonly kind: Kind; readonly columns: readonly string[] } & (
  | {
      readonly is: 'input'
      readonly term: Compound
      readonly goals: readonly Term[]
      /** The columns that hold pedestrians. */
      readonly people: readonly string[]
      readonly narrowings: readonly Narrowing[]
    }
  | { readonly is: 'clock' }
  | { readonly is: 'gather'; readonly feeds: readonly Feed[] }
  | { readonly is: 'domain'; readonly operand: Plan }
  | {
      readonly is: 'join'
      readonly how: 'both' | 'without' | 'complement' | '~>' | 'lending' | Relation
      readonly left: Plan
      readonly right: Plan
    }
  | { readonly is: 'during' | 'start' | 'end'; readonly operand: Plan }
  | { readonly is: 'filter'; readonly operand: Plan; readonly formula: FormulaOf<'filter'> }
  | {
      readonly is: 'iteration'
      readonly operand: Plan
      readonly formula: FormulaOf<'iteration'>
      readonly collector: Collector | undefined
    }
)

export type PlanOf<Is extends Plan['is']> = Plan & { readonly is: Is }

export function joined(how: PlanOf<'join'>['how'], kind: Kind, left: Plan, right: Plan): Plan {
  return { is: 'join', how, kind, left, right, columns: [...new Set([...left.columns, ...right.columns])] }
}

/** The feeds that give a plan's rows, so that one table can do several steps. */
export function feedsOf(plan: Plan): readonly Feed[] {
  return plan.is === 'gather' ? plan.feeds : [{ source: plan, goals: [] }]
}

/** The rows that pass a condition. `columns` include those that it gives a value. */
export function guarded(plan: Plan, goal: Term, columns: readonly string[]): Plan {
  if (plan.is === 'input') return { ...plan, goals: [...plan.goals, goal], columns }
  const feeds = feedsOf(plan).map((feed) => ({ ...feed, goals: [...feed.goals, goal] }))
  return { is: 'gather', kind: plan.kind, feeds, columns }
}

/** Without the columns that are not wanted. Rows that differ only in those are united. */
export function projected(plan: Plan, isWanted: (variable: string) => boolean): Plan {
  const columns = plan.columns.filter(isWanted)
  if (columns.length === plan.columns.length) return plan
  // Events are only ever added, so they can lose values at once. Who they were about is kept, to light them up.
  const source =
    plan.is === 'input' && plan.kind === 'event'
      ? { ...plan, columns: plan.columns.filter((column) => isWanted(column) || plan.people.includes(column)) }
      : plan
  if (source.columns.length === columns.length) return source
  return { is: 'gather', kind: plan.kind, feeds: feedsOf(source), columns }
}
