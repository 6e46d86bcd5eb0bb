import type { Create, Ending, ExperimentFindings, Exporter, Writer } from '../formats/exports/exporter'
import type { Scenario } from '../scenario/scenario'
import { MeasuredRun, measureGhosts } from './measured-run'
import { parametersOf } from './parameters'
import { Simulation } from './simulation'

export interface Order {
  readonly scenario: Scenario
  readonly exporters: readonly Exporter[]
  /** Where the page is, for links. */
  readonly address: string
  readonly experiment?: ExperimentFindings | undefined
  /** Only one in this many of the scenario's frames is written. */
  readonly thinning?: number
}

/** A run that writes files as it goes. The page and the command line both export through one of these. */
export class ExportedRun {
  readonly simulation: Simulation
  /** The steps from one frame to the next. */
  readonly period: number
  private readonly order: Order
  private readonly measured: MeasuredRun | undefined
  private readonly writers: Writer[] = []

  /** Throws a `Refusal` if the scenario has an error. */
  constructor(order: Order) {
    const { scenario, exporters, thinning = 1 } = order
    this.order = order
    this.measured = exporters.some(({ needsMeasures }) => needsMeasures) ? new MeasuredRun(scenario) : undefined
    this.simulation = this.measured?.simulation ?? new Simulation(scenario)
    this.period = thinning * Math.max(1, this.simulation.world.stepsIn(this.simulation.scenario.settings.recordEvery))
  }

  get heldBytes(): number {
    return this.writers.reduce((total, writer) => total + (writer.heldBytes?.() ?? 0), 0)
  }

  /** Begins the files, with the frame of time 0. */
  async start(create: Create): Promise<void> {
    const { scenario, exporters, address, experiment } = this.order
    const { world, scenario: drawn } = this.simulation
    const fps = Number((1 / (this.period * world.dt)).toPrecision(12))
    const parameters = parametersOf(scenario)
    const subject = {
      scenario,
      plan: drawn.plan,
      settings: drawn.settings,
      parameters,
      world,
      fps,
      address,
      experiment,
    }
    for (const exporter of exporters) this.writers.push(await exporter.start(subject, create))
    this.writeFrame()
  }

  /** Takes one step, and writes a frame if one is due. */
  step(): void {
    ;(this.measured ?? this.simulation).advance(1)
    if (this.simulation.world.step % this.period === 0) this.writeFrame()
  }

  /** Completes the files, and gives what the user should know about them. */
  finish(): string[] {
    const { simulation, measured } = this
    const notes: string[] = []
    const ending: Ending = {
      summary: simulation.summary(),
      measures: measured?.recorder,
      ghosts: measured && measureGhosts(simulation),
      note: (text) => notes.push(text),
    }
    for (const writer of this.writers) writer.finish?.(ending)
    return notes
  }

  /** Gives up on the files. */
  abandon(): void {
    for (const writer of this.writers.splice(0)) writer.abandon?.()
  }

  private writeFrame(): void {
    for (const writer of this.writers) writer.frame?.(this.simulation.world.step / this.period)
  }
}
