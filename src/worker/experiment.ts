// The entry of each worker in an experiment's pool.

import type { Design, Run } from '../experiments/design'
import { type MeasureName, measuresOf, perform, type RunResult } from '../experiments/perform'
import { loadLanguages } from '../languages'
import type { Scenario } from '../scenario/scenario'
import { serve } from './serve'

/** Is sent the scenario once, since a plan may be large. */
class Performer {
  private readonly scenario: Scenario
  private readonly design: Design

  constructor(scenario: Scenario, design: Design) {
    this.scenario = scenario
    this.design = design
  }

  async measures(): Promise<MeasureName[]> {
    await loadLanguages(this.scenario.scripts)
    return measuresOf(this.scenario)
  }

  async perform(run: Run): Promise<RunResult> {
    await loadLanguages(this.scenario.scripts)
    return perform(this.scenario, this.design, run)
  }
}

export type PerformerClass = typeof Performer

serve(Performer)
