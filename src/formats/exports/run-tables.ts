import { entryOf } from '../../languages'
import { eventsTable, pedestriansTable, TRAJECTORIES_HEADER, trajectoryRows } from '../tables'
import type { Exporter, Writer } from './exporter'

/** The four files that every run on the command line writes, and those of its rules' writers. */
export const runTables: Exporter = {
  id: 'tables',
  label: 'Tables of the run',
  help: 'Trajectories, pedestrians, events and a summary',
  format: 'CSV',
  async start({ world, plan, scenario }, create): Promise<Writer> {
    const hasRules = scenario.scripts.some(({ name }) => entryOf(name)?.id === 'rules')
    const rules = hasRules ? (await import('../rules/writing')).writeRuleFiles(world, create) : undefined
    const write = create('trajectories.csv')
    write(TRAJECTORIES_HEADER)
    return {
      frame: () => write(trajectoryRows(world)),
      finish({ summary }): void {
        rules?.finish()
        create('pedestrians.csv')(pedestriansTable(world, plan))
        create('events.csv')(eventsTable(world))
        create('summary.json')(`${JSON.stringify(summary, null, 2)}\n`)
      },
    }
  },
}
