import { durationOf } from '../analysis/ghosts'
import { RunRecorder } from '../analysis/run-recorder'
import { NONE } from '../engine/crowd'
import type { Passage } from '../engine/script'
import { Snapshot } from '../engine/snapshot'
import type { Problem } from './problems'
import { Refusal, type Simulation } from './simulation'

/** Checkpoints start this many seconds apart. The spacing doubles whenever there are too many. */
const FIRST_SPACING = 2
const MOST_CHECKPOINTS = 256
const MOST_BYTES = 128e6

/** The times at which an event started and ended, in seconds. */
export interface EventTimes {
  readonly name: string
  readonly starts: readonly number[]
  readonly ends: readonly number[]
}

/**
 * A run that can go back as well as forward. It keeps snapshots at checkpoints, and reaches any other step by running
 * on from the one before, so its memory is bounded however long the run.
 */
export class Timeline {
  readonly simulation: Simulation
  /** The farthest step that the run has been to. */
  reached = 0
  /** Whether the run ends there. */
  isComplete = false
  /** Why the run cannot go beyond `reached`, if a script has stopped it there. */
  fault: Problem | undefined
  /** The time of the first change that was made by hand. From then on this is not the run that the scenario gives. */
  alteredAt: number | undefined
  /** Measures the run as far as it has gone since measuring was turned on. */
  recorder: RunRecorder | undefined
  /** The step at which the scenario's recording ends. Time goes on until then, even if the run is over. */
  private readonly recordingEnd: number
  private overtime = 0
  private readonly mostBytes: number
  private checkpoints: { readonly step: number; readonly snapshot: Snapshot }[] = []
  private spacing: number
  private watched = NONE
  /** The events up to `reached`, noted when the run last went back from there. */
  private farthestEvents: readonly EventTimes[] = []

  constructor(simulation: Simulation, mostBytes: number = MOST_BYTES) {
    this.simulation = simulation
    this.mostBytes = mostBytes
    this.spacing = Math.max(1, simulation.world.stepsIn(FIRST_SPACING))
    this.recordingEnd = simulation.scenario.recording
      ? simulation.world.stepsIn(durationOf(simulation.scenario.recording))
      : 0
    this.isComplete = simulation.finished
    this.checkpoint()
  }

  get step(): number {
    return this.simulation.world.step + this.overtime
  }

  /** The last step that is known. */
  get length(): number {
    return this.isComplete ? Math.max(this.reached, this.recordingEnd) : this.reached
  }

  get isAtEnd(): boolean {
    return this.simulation.finished && this.step >= this.recordingEnd
  }

  /** The part of a script that asked for a pause in the last step. */
  get breakpoint(): Passage | undefined {
    return this.simulation.world.scripts.map((script) => script.breakpoint?.()).find(Boolean)
  }

  get isStuck(): boolean {
    return this.fault !== undefined && this.step === this.reached
  }

  get bytes(): number {
    return this.checkpoints.reduce((total, { snapshot }) => total + snapshot.bytes, 0)
  }

  /** All that are known so far, also those that lie ahead. */
  get events(): readonly EventTimes[] {
    const { world } = this.simulation
    if (world.step < this.reached) return this.farthestEvents
    const seconds = (steps: readonly number[]): number[] => steps.map((step) => world.timeOf(step))
    return world.events.map(({ name, starts, ends }) => ({ name, starts: seconds(starts), ends: seconds(ends) }))
  }

  /** Goes to a step, or to the end if that comes first. It stops short once `milliseconds` of real time have passed. */
  goTo(step: number, milliseconds = Infinity, heedsBreakpoints = false): void {
    const { simulation } = this
    const { world } = simulation
    const deadline = performance.now() + milliseconds
    if (step < world.step || this.checkpointBefore(step).step > world.step) this.rewindBefore(step)
    while (world.step < step && !simulation.finished && !this.isStuck && this.takeStep()) {
      this.recorder?.sample(simulation.finished)
      if (world.step > this.reached) {
        this.reached = world.step
        this.isComplete = simulation.finished
        if (world.step % this.spacing === 0) this.checkpoint()
      }
      if (performance.now() > deadline || (heedsBreakpoints && this.breakpoint)) break
    }
    this.overtime = simulation.finished ? Math.max(0, Math.min(step, this.recordingEnd) - world.step) : 0
  }

  /** Does something to the run as it stands, and then puts everything back. */
  tryOut<Outcome>(work: () => Outcome): Outcome {
    const before = this.snapshot()
    try {
      return work()
    } finally {
      before.restore()
    }
  }

  /** A script has been changed by hand at this step, and will repeat that whenever it passes here. What lay ahead is void. */
  branch(): void {
    const { step, time } = this.simulation.world
    const knowing = step < this.reached ? this.simulation.world.scripts.filter(({ forget }) => forget) : []
    this.checkpoints = this.checkpoints.filter((checkpoint) => checkpoint.step <= (knowing.length > 0 ? 0 : step))
    this.reached = step
    this.isComplete = false
    this.fault = undefined
    this.alteredAt = Math.min(time, this.alteredAt ?? time)
    if (knowing.length > 0) {
      this.rewindBefore(0)
      this.reached = 0
      for (const script of knowing) script.forget?.()
      this.goTo(step)
    }
    if ((this.recorder?.sampledStep ?? 0) <= step) return
    this.measure(false)
    this.measure(true)
    this.goTo(step)
  }

  /** Measuring starts from the first step, so turning it on goes back there. */
  measure(isOn: boolean): void {
    if (isOn === (this.recorder !== undefined)) return
    if (isOn) this.goTo(0)
    this.recorder = isOn ? new RunRecorder(this.simulation.world, this.simulation.scenario) : undefined
  }

  /** Has the scripts take notes on a pedestrian, or on `NONE`. The last step is taken again so that they have some. */
  watch(pedestrian: number): void {
    if (pedestrian === this.watched) return
    this.watched = pedestrian
    const { step } = this
    for (const script of this.simulation.world.scripts) script.watch?.(pedestrian)
    if (pedestrian === NONE) return
    this.rewindBefore(step)
    this.goTo(step)
  }

  /** A step that a script breaks off is taken back. */
  private takeStep(): boolean {
    const { step } = this.simulation.world
    try {
      this.simulation.advance(1)
      return true
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      this.fault = error.problems[0]
      this.rewindBefore(step)
      this.goTo(step)
      return false
    }
  }

  /** Strictly before, but for step 0, so that the step that leads to a moment is always taken with notes. */
  private checkpointBefore(step: number): Timeline['checkpoints'][number] {
    const { world } = this.simulation
    const hindsight = this.watched === NONE ? 0 : Math.max(0, ...world.scripts.map((script) => script.hindsight ?? 0))
    // No stretch may be skipped that the recorder has yet to see, or that the notes should cover.
    const limit = Math.min(step - world.stepsIn(hindsight), (this.recorder?.sampledStep ?? Infinity) + 1)
    return this.checkpoints.findLast((checkpoint) => checkpoint.step < limit) ?? this.checkpoints[0]
  }

  private rewindBefore(step: number): void {
    this.farthestEvents = this.events
    this.checkpointBefore(step).snapshot.restore()
  }

  private snapshot(): Snapshot {
    const { scenario, placed } = this.simulation
    return new Snapshot(this.simulation, [scenario, placed, scenario.plan, scenario.pedestrians, scenario.scripts])
  }

  private checkpoint(): void {
    this.checkpoints.push({ step: this.simulation.world.step, snapshot: this.snapshot() })
    while (this.checkpoints.length > 1 && (this.checkpoints.length > MOST_CHECKPOINTS || this.bytes > this.mostBytes)) {
      this.spacing *= 2
      this.checkpoints = this.checkpoints.filter(({ step }) => step % this.spacing === 0)
    }
  }
}
