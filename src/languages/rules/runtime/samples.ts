import type { Agent } from './agent'
import type { Cell, Origin, Row } from './journal'

interface Sample {
  readonly output: string
  /** None if the output is cumulated. */
  readonly agent: Agent | undefined
  readonly cells: readonly Cell[]
}

/** Values that have been sampled and wait to be written. Each agent fills a row, unless the output is cumulated. */
export class Samples {
  private readonly outputs = new Map<string, { rows: Sample[]; open: Map<Agent | undefined, number> }>()

  constructor(samples: readonly Sample[] = []) {
    for (const sample of samples) this.start(sample)
  }

  get size(): number {
    return [...this.outputs.values()].reduce((total, { rows }) => total + rows.length, 0)
  }

  get all(): Sample[] {
    return [...this.outputs.values()].flatMap(({ rows }) => rows)
  }

  /** A facet that the row has already starts another, so that no value is lost. */
  add(sample: Sample): void {
    const { rows = [], open } = this.outputs.get(sample.output) ?? {}
    const place = open?.get(sample.agent) ?? -1
    const cells = rows[place]?.cells
    if (!cells || cells.some(({ facet }) => sample.cells.some((cell) => cell.facet === facet))) this.start(sample)
    else rows[place] = { ...sample, cells: [...cells, ...sample.cells] }
  }

  /** Gives up all rows of an output. A row is of the agent that sampled it. */
  take(output: string, origin: Origin): Row[] {
    const rows = this.outputs.get(output)?.rows ?? []
    this.outputs.delete(output)
    return rows.map(({ agent = origin.agent, cells }) => ({ ...origin, agent, kind: 'row', output, cells }))
  }

  private start(sample: Sample): void {
    const waiting = this.outputs.get(sample.output) ?? { rows: [] as Sample[], open: new Map() }
    waiting.open.set(sample.agent, waiting.rows.push(sample) - 1)
    this.outputs.set(sample.output, waiting)
  }
}
