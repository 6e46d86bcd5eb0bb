import type { Exporter } from './exporter'
import { juelichExport } from './juelich'
import { measureTables } from './measure-tables'
import { report } from './report'
import { runTables } from './run-tables'
import { jupedsimSqlite } from './sqlite'
import { vipraTrajectories } from './vipra'

/** In the order in which the page offers them. */
export const EXPORTERS: readonly Exporter[] = [
  report,
  runTables,
  measureTables,
  juelichExport,
  jupedsimSqlite,
  vipraTrajectories,
]
