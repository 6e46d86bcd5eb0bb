import type { Chart } from '../analysis/charts/chart'

/** What the runs of an experiment say about one measure. All of it is plain text or data, never markup. */
export interface Findings {
  /** The answer, in plain words. */
  readonly sentence: string
  /** What qualifies it, such as runs that did not finish. Whoever shows the sentence must show these too. */
  readonly cautions: readonly string[]
  readonly columns: readonly string[]
  /** A cell for each column, ready to be shown. The first names the row. */
  readonly rows: readonly (readonly string[])[]
  /** The target of a point is the index of its run. */
  readonly charts: readonly Chart[]
}
