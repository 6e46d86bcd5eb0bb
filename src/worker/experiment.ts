// The entry of each worker in an experiment's pool.
import { expose } from 'comlink'
import type { Design, Run } from '../experiments/design'
import { type MeasureName, measuresOf, perform, type RunResult } from '../experiments/perform'
import type { Scenario } from '../scenario/scenario'

/** Is sent the scenario once, since a plan may be large. */
class Performer {
  private readonly scenario: Scenario
  private readonly design: Design

  constructor(scenario: Scenario, design: Design) {
    this.scenario = scenario
    this.design = design
  }

  measures(): MeasureName[] {
    return measuresOf(this.scenario)
  }

  perform(run: Run): RunResult {
    return perform(this.scenario, this.design, run)
  }
}

export type PerformerClass = typeof Performer

expose(Performer)
