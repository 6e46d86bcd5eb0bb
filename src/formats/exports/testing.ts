import loadSql from 'sql.js'
import { ExportedRun } from '../../simulation/exported-run'
import { EXPORTERS } from '.'

/** Every export of a scenario: the content of each file by its name, and the notes. */
export async function exportAll(scenario, experiment = undefined) {
  const run = new ExportedRun({ scenario, exporters: EXPORTERS, address: 'https://example.org/', experiment })
  const files = {}
  await run.start((name) => (piece) => {
    files[name] = typeof piece === 'string' ? (files[name] ?? '') + piece : piece
  })
  while (!run.simulation.finished) run.step()
  return { notes: run.finish(), files }
}

/** Gives a function that answers a query with its rows. */
export async function openSqlite(bytes) {
  const database = new (await loadSql()).Database(bytes)
  return (query) => database.exec(query)[0]?.values ?? []
}
