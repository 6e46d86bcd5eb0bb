// What all the cases need: building a scene, running it, and watching it.
import type { World } from '../../engine/world'
import type { Point } from '../../geometry/vector'
import { BLANK_PLAN, BLANK_SCENARIO, type Pedestrian, type Plan, type Scenario } from '../../scenario/scenario'
import type { Settings } from '../../scenario/settings'
import { Simulation } from '../../simulation/simulation'

export interface Scene extends Partial<Plan> {
  readonly pedestrians?: readonly Pedestrian[]
  readonly behavior?: string
}

/** Points from their coordinates: x, y, x, y and so on. */
export function line(...coordinates: number[]): Point[] {
  return coordinates.flatMap((x, k): Point[] => (k % 2 === 0 ? [[x, coordinates[k + 1]]] : []))
}

/** A line and its mirror image in the y axis. */
export function mirrored(points: readonly Point[]): Point[][] {
  return [[...points], points.map(([x, y]) => [-x, y])]
}

export function scenarioOf({ pedestrians = [], behavior, ...plan }: Scene, settings: Settings): Scenario {
  const scripts = behavior ? [{ name: 'case.bhvr', text: behavior }] : []
  return { ...BLANK_SCENARIO, settings, plan: { ...BLANK_PLAN, ...plan }, pedestrians, scripts }
}

/** Runs to the end, and calls `watch` after every step for everyone who is then inside. */
export function runOut(scenario: Scenario, watch?: (world: World, pedestrian: number) => void): Simulation {
  const simulation = new Simulation(scenario)
  const { world } = simulation
  while (!simulation.finished) {
    simulation.advance(watch ? 1 : 1000)
    for (let k = 0; watch && k < world.crowd.insideCount; k++) watch(world, world.crowd.inside[k])
  }
  return simulation
}

/** When the last person left; Infinity if someone never did. */
export function clearingTime(simulation: Simulation): number {
  const { exited, pedestrians, lastExitTime } = simulation.summary()
  return exited === pedestrians ? (lastExitTime ?? 0) : Infinity
}

/** For each pedestrian, when they first passed a test; Infinity if never. */
export function firstTimes(scenario: Scenario, passes: (world: World, pedestrian: number) => boolean): number[] {
  const times: number[] = []
  const { world } = runOut(scenario, (now, i) => {
    if (times[i] === undefined && passes(now, i)) times[i] = now.time
  })
  return world.everyone.members.map((i) => times[i] ?? Infinity)
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length
}
