// The entry of the gallery's worker, which runs each example as far as its picture without holding up the page.

import { NONE } from '../../engine/crowd'
import type { Polygon } from '../../geometry/polygon'
import { loadLanguages } from '../../languages'
import type { Area, Plan, Scenario } from '../../scenario/scenario'
import { Simulation } from '../../simulation/simulation'
import { Timeline } from '../../simulation/timeline'
import { Frames } from '../../worker/frames'
import { serve } from '../../worker/serve'

export interface Moment {
  /** Laid out as in a frame. */
  readonly crowd: Float64Array
  /** With what the scripts placed on it. */
  readonly plan: Plan
  readonly locations: readonly Area[]
  readonly closed: readonly Polygon[]
}

export type RunTo = (scenario: Scenario, seconds: number) => Promise<Moment>

const runTo: RunTo = async (scenario, seconds) => {
  await loadLanguages(scenario.scripts)
  const simulation = new Simulation(scenario)
  const frames = new Frames(new Timeline(simulation))
  simulation.advance(simulation.world.stepsIn(seconds))
  const { crowd, progress } = frames.take({ pedestrian: NONE, cursor: undefined })
  return {
    crowd,
    plan: simulation.scenario.plan,
    closed: progress.closed,
    locations: frames.outline.locations,
  }
}

serve(runTo)
