// The measuring itself. It runs in Node and in a browser alike.
import type { Scenario } from '../../scenario/scenario'
import { Simulation } from '../../simulation/simulation'
import { HALL_STEPS } from '../hall'
import { median, seconds } from '../measurement'
import { startDetour } from './detour'

export interface Case {
  readonly name: string
  readonly scenario: Scenario
  /** It may end sooner. */
  readonly steps: number
}

/** A run in either engine. */
export interface Runner {
  /** Takes so many steps, and returns how many pedestrian-steps that was. */
  advance(steps: number): number
  /** What shows that it did the work. */
  finish(): string
  /** The size of its WebAssembly memory. */
  readonly kernelBytes?: number
}

export interface Figures {
  readonly name: string
  readonly people: number
  readonly setUpSeconds: number
  /** Pedestrian-steps a second. */
  readonly rate: number
  /** The fingerprint, or for Detour the mean distance moved. */
  readonly outcome: string
  /** The most that was in use during a run, and what the run held at its end once the garbage was gone. */
  readonly peakBytes?: number
  readonly heldBytes?: number
}

/** The bytes in use in the JavaScript heap and beside it, with or without a collection first. */
export type MemoryGauge = (collects: boolean, kernelBytes?: number) => Promise<number>

const ROUNDS = 3
/** Runs take turns, each with this share of its steps, which spreads whatever else the machine is doing over all. */
const SLICES = 10
/** Its set-up grows with the square of the crowd, and takes minutes for 100,000. */
const DETOUR_CROWDS = [1000, 10_000]

interface Entry {
  readonly name: string
  readonly people: number
  readonly steps: number
  start(): Runner
}

function startFootfall(scenario: Scenario): Runner {
  // A plan of its own, or it would find the routes of the round before.
  const simulation = new Simulation({ ...scenario, plan: { ...scenario.plan } })
  const { world } = simulation
  return {
    advance(steps): number {
      const before = world.pedestrianSteps
      simulation.advance(steps)
      return world.pedestrianSteps - before
    },
    finish: () => String(world.fingerprint),
    kernelBytes: world.kernel.buffer.byteLength,
  }
}

async function memoryOf({ start, steps }: Entry, gauge: MemoryGauge): Promise<Partial<Figures>> {
  const before = await gauge(true)
  const runner = start()
  let peak = await gauge(false, runner.kernelBytes)
  for (let slice = 0; slice < SLICES; slice++) {
    runner.advance(steps / SLICES)
    peak = Math.max(peak, await gauge(false, runner.kernelBytes))
  }
  const held = await gauge(true, runner.kernelBytes)
  runner.finish()
  return { peakBytes: peak - before, heldBytes: held - before }
}

function takeTurns(entries: readonly Entry[]): Figures[] {
  const runs = entries.map((entry) => {
    const began = performance.now()
    return { ...entry, runner: entry.start(), setUpSeconds: (performance.now() - began) / 1000, work: 0, time: 0 }
  })
  for (let slice = 0; slice < SLICES; slice++) {
    for (const run of runs) {
      run.time += seconds(() => {
        run.work += run.runner.advance(run.steps / SLICES)
      })
    }
  }
  return runs.map(({ name, people, setUpSeconds, work, time, runner }) => ({
    name,
    people,
    setUpSeconds,
    rate: work / time,
    outcome: runner.finish(),
  }))
}

/** Detour's halls come first. Times are medians of the rounds, after one run of each case, in which memory is measured. */
export async function measure(cases: readonly Case[], gauge: MemoryGauge): Promise<Figures[]> {
  const detour = await startDetour()
  const theirs = DETOUR_CROWDS.map((people) => ({
    name: `Detour, hall, ${people.toLocaleString('en-US')}`,
    people,
    steps: HALL_STEPS,
    start: () => detour(people),
  }))
  const ours = cases.map(({ name, scenario, steps }) => ({
    name,
    people: scenario.pedestrians.length,
    steps,
    start: () => startFootfall(scenario),
  }))
  const memory = new Map<Entry, Partial<Figures>>()
  for (const entry of ours) memory.set(entry, await memoryOf(entry, gauge))
  const entries: Entry[] = [...theirs, ...ours]
  const all = Array.from({ length: ROUNDS }, () => takeTurns(entries)).flat()
  return entries.map((entry) => {
    const own = all.filter(({ name }) => name === entry.name)
    const [setUpSeconds, rate] = [median(own.map((one) => one.setUpSeconds)), median(own.map((one) => one.rate))]
    return { ...own[0], setUpSeconds, rate, ...memory.get(entry) }
  })
}
