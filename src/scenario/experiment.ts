// The runs that a scenario asks for beyond its own. They have no effect on that one.
import * as z from 'zod/mini'

/** A number, or a word such as `off` or the name of a model. */
export type Value = number | string

/** Something to vary: over a list, which makes a grid, or over a range, which makes a Latin hypercube. */
export type Factor =
  | { readonly name: string; readonly values: readonly Value[] }
  | { readonly name: string; readonly min: number; readonly max: number }

/** The one thing in which the second arm of a comparison differs from the scenario. */
export interface Change {
  readonly name: string
  readonly value: Value
}

export type Experiment = {
  /** How many seeds, counted up from the scenario's. */
  readonly seeds: number
  /** The key of the measure to report on. */
  readonly measure?: string
  /** Runs that hit the time limit or stalled count in the means too. */
  readonly countsUnfinished?: boolean
} & (
  | { readonly kind: 'compare'; readonly change: Change }
  | { readonly kind: 'sweep'; readonly factors: readonly Factor[] }
)

export const MOST_RUNS = 100_000

const name = z.string().check(z.minLength(1, 'may not be empty'))
const value = z.union([z.number(), z.string()], { error: 'should be a number, or a word in quotes' })
const factor = z.union(
  [z.strictObject({ name, values: z.array(value) }), z.strictObject({ name, min: z.number(), max: z.number() })],
  { error: 'should have a "name", and either a list of "values" or a "min" and a "max"' },
)
const shared = {
  seeds: z.int().check(z.refine((seeds) => seeds >= 1 && seeds <= MOST_RUNS, 'must be from 1 to 100,000')),
  measure: z.optional(name),
  countsUnfinished: z.optional(z.boolean()),
}

export const experimentSchema: z.ZodMiniType<Experiment> = z.discriminatedUnion(
  'kind',
  [
    z.strictObject({ kind: z.literal('compare'), change: z.strictObject({ name, value }), ...shared }),
    z.strictObject({ kind: z.literal('sweep'), factors: z._default(z.array(factor), []), ...shared }),
  ],
  { error: 'should be "compare" or "sweep"' },
)
