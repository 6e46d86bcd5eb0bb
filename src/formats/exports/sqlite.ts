// JuPedSim's trajectory database, version 2.
import type { Database } from 'sql.js'
import { boundsOf, type Point } from '../../geometry/vector'
import { InputError } from '../../scenario/input-error'
import { type Create, type Exporter, peopleInside, rounded, type Subject, type Writer } from './exporter'

const SCHEMA = `
  CREATE TABLE trajectory_data (frame INTEGER NOT NULL, id INTEGER NOT NULL, pos_x REAL NOT NULL, pos_y REAL NOT NULL, ori_x REAL NOT NULL, ori_y REAL NOT NULL);
  CREATE INDEX frame_id_idx ON trajectory_data (frame, id);
  CREATE TABLE metadata (key TEXT NOT NULL UNIQUE, value TEXT NOT NULL);
  CREATE TABLE geometry (hash INTEGER NOT NULL, wkt TEXT NOT NULL);
  CREATE UNIQUE INDEX geometry_hash ON geometry (hash);
  CREATE TABLE frame_data (frame INTEGER NOT NULL, geometry_hash INTEGER NOT NULL);`

/** There is one geometry, so any number will do as its key. */
const GEOMETRY_KEY = 1
/** The database is built in memory, in one piece. */
const MOST_BYTES = 1e9

function sizeOf(database: Database): number {
  return Number(database.exec('SELECT page_count * page_size FROM pragma_page_count, pragma_page_size')[0].values[0][0])
}

async function start({ world, plan, fps }: Subject, create: Create): Promise<Writer> {
  const [sql, { Footprints, walkableArea, toWkt }] = await Promise.all([
    import('sql.js/dist/sql-wasm-inline.js').then(({ default: load }) => load()),
    import('./walkable-area'),
  ])
  const database = new sql.Database()
  database.run(`PRAGMA journal_mode = OFF; ${SCHEMA} BEGIN`)
  const addRow = database.prepare('INSERT INTO trajectory_data VALUES (?, ?, ?, ?, ?, ?)')
  const addFrame = database.prepare(`INSERT INTO frame_data VALUES (?, ${GEOMETRY_KEY})`)
  const { x, y, headingX, headingY } = world.crowd
  const footprints = new Footprints()
  return {
    frame(number): void {
      addFrame.run([number])
      for (const i of peopleInside(world)) {
        addRow.run([number, i + 1, ...[x[i], y[i], headingX[i], headingY[i]].map(rounded)])
        footprints.add(x[i], y[i])
      }
      if (sizeOf(database) > MOST_BYTES) {
        throw new InputError(
          'The SQLite file would pass the limit of 1 GB. Record less often, or export Jülich text, which has no limit.',
        )
      }
    },
    heldBytes: () => sizeOf(database),
    abandon: () => database.close(),
    finish({ note }): void {
      const area = walkableArea(plan, footprints)
      const { minX, minY, maxX, maxY } = boundsOf(area.flatMap(([outline]): readonly Point[] => outline))
      const metadata = { version: 2, fps, xmin: minX, xmax: maxX, ymin: minY, ymax: maxY }
      for (const [key, value] of Object.entries(metadata))
        database.run('INSERT INTO metadata VALUES (?, ?)', [key, String(value)])
      database.run('INSERT INTO geometry VALUES (?, ?)', [GEOMETRY_KEY, toWkt(area)])
      database.run('COMMIT')
      create('trajectories.sqlite')(database.export())
      database.close()
      if (area.length > 1)
        note(`The walkable area in the SQLite file has ${area.length} separate parts. Some programs take only one.`)
    },
  }
}

export const jupedsimSqlite: Exporter = {
  id: 'sqlite',
  label: 'Trajectories for JuPedSim',
  help: 'Its database, with the walkable area',
  format: 'SQLite',
  start,
}
