import { transfer } from 'comlink'
import type { Scenario } from '../scenario/scenario'
import { Refusal, Simulation } from '../simulation/simulation'
import { Frames } from './frames'
import type { Frame, Loaded, Refused, RunService } from './protocol'

/** Holds one run and answers the page's requests about it. */
export class RunHost implements RunService {
  private frames: Frames | undefined

  load(scenario: Scenario): Loaded | Refused {
    try {
      this.frames = new Frames(new Simulation(scenario))
    } catch (error) {
      if (error instanceof Refusal) return { problems: error.problems }
      throw error
    }
    return { run: this.frames.outline, frame: this.frames.take() }
  }

  advance(steps: number, milliseconds: number): Frame {
    const { simulation } = this.current
    const deadline = performance.now() + milliseconds
    for (let taken = 0; taken < steps && !simulation.finished; taken++) {
      simulation.advance(1)
      if (performance.now() > deadline) break
    }
    const frame = this.current.take()
    return transfer(frame, [frame.crowd.buffer])
  }

  reset(): Frame {
    this.frames = new Frames(new Simulation(this.current.simulation.scenario))
    return this.advance(0, 0)
  }

  private get current(): Frames {
    if (!this.frames) throw new Error('No scenario has been loaded.')
    return this.frames
  }
}
