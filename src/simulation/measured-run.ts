import { measureRecording } from '../analysis/ghosts'
import type { Recorder } from '../analysis/recorder'
import { RunRecorder, siteOf } from '../analysis/run-recorder'
import type { Scenario } from '../scenario/scenario'
import { Simulation } from './simulation'

/** A simulation with its measures. */
export class MeasuredRun {
  readonly simulation: Simulation
  readonly recorder: RunRecorder

  /** Throws a `Refusal` if the scenario has an error. */
  constructor(scenario: Scenario) {
    this.simulation = new Simulation(scenario)
    this.recorder = new RunRecorder(this.simulation.world, this.simulation.scenario)
  }

  /** Takes this many steps, or fewer if the run ends first. */
  advance(steps = Infinity): this {
    const { simulation, recorder } = this
    for (let taken = 0; taken < steps && !simulation.finished; taken++) {
      simulation.advance(1)
      recorder.sample(simulation.finished)
    }
    return this
  }
}

/** The scenario's recording, if it has one, measured in the same places as its run. */
export function measureGhosts({ world, scenario }: Simulation): Recorder | undefined {
  return scenario.recording && measureRecording(scenario.recording, siteOf(world, scenario))
}
