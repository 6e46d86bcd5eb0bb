import { entryOf } from '../../languages'
import type { Scenario } from '../../scenario/scenario'
import type { Exporter } from './exporter'
import { juelichExport } from './juelich'
import { measureTables } from './measure-tables'
import { phenomenaExport } from './phenomena-table'
import { report } from './report'
import { runTables } from './run-tables'
import { jupedsimSqlite } from './sqlite'
import { vipraTrajectories } from './vipra'

/** In the order in which the page offers them. */
export const EXPORTERS: readonly Exporter[] = [
  report,
  runTables,
  measureTables,
  phenomenaExport,
  juelichExport,
  jupedsimSqlite,
  vipraTrajectories,
]

/** Those that have something to write about a scenario. */
export function exportersFor({ scripts }: Scenario): Exporter[] {
  return EXPORTERS.filter(({ language }) => !language || scripts.some(({ name }) => entryOf(name)?.id === language))
}
