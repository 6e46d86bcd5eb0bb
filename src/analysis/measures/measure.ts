import type { Chart } from '../charts/chart'
import type { Figure, Strides } from '../strides'

export interface Measure {
  observe(strides: Strides): void
  /** Always the same keys in the same order, whatever has happened. `group` is an index into the survey's groups. */
  figures(group: number): Figure[]
  charts(group: number): Chart[]
}
