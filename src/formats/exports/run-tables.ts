import { eventsTable, pedestriansTable, TRAJECTORIES_HEADER, trajectoryRows } from '../tables'
import type { Exporter, Writer } from './exporter'

/** The four files that every run on the command line writes. */
export const runTables: Exporter = {
  id: 'tables',
  label: 'Tables of the run',
  help: 'Trajectories, pedestrians, events and a summary',
  format: 'CSV',
  start({ world, plan }, create): Writer {
    const write = create('trajectories.csv')
    write(TRAJECTORIES_HEADER)
    return {
      frame: () => write(trajectoryRows(world)),
      finish({ summary }): void {
        create('pedestrians.csv')(pedestriansTable(world, plan))
        create('events.csv')(eventsTable(world))
        create('summary.json')(`${JSON.stringify(summary, null, 2)}\n`)
      },
    }
  },
}
