import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { eventsTable, pedestriansTable, TRAJECTORIES_HEADER, trajectoryRows } from '../formats/tables'
import { Simulation } from '../simulation/simulation'
import { problemLines } from './check'
import type { Inputs } from './inputs'

/** Runs to the end and writes the four files of a run. */
export function run(inputs: Inputs, folder: string): void {
  const simulation = new Simulation(inputs.scenario)
  const { world, scenario } = simulation
  mkdirSync(folder, { recursive: true })

  const period = Math.max(1, world.stepsIn(scenario.settings.recordEvery))
  const trajectories = openSync(join(folder, 'trajectories.csv'), 'w')
  writeFileSync(trajectories, TRAJECTORIES_HEADER + trajectoryRows(world))
  while (!simulation.finished) {
    simulation.advance(period)
    if (world.step % period === 0) writeFileSync(trajectories, trajectoryRows(world))
  }
  closeSync(trajectories)

  const summary = simulation.summary()
  writeFileSync(join(folder, 'pedestrians.csv'), pedestriansTable(world, scenario.plan))
  writeFileSync(join(folder, 'events.csv'), eventsTable(world))
  writeFileSync(join(folder, 'summary.json'), `${JSON.stringify(summary, null, 2)}\n`)
  for (const line of problemLines(simulation.warnings, inputs)) console.error(line)
  console.log(
    `${summary.exited} of ${summary.pedestrians} out after ${summary.simulatedSeconds} s, fingerprint ${summary.fingerprint}`,
  )
}
