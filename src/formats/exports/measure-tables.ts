// The measures as CSV: a set of tables for the run, and the same again for a recording.
import type { Recorder } from '../../analysis/recorder'
import { line } from '../tables'
import { type Exporter, rounded } from './exporter'

type Row = readonly (string | number)[]
/** The number that users know a person by. */
type IdOf = (person: number) => number

interface Table {
  readonly name: string
  readonly columns: readonly string[]
  /** None if the scenario does not ask for this measure. */
  rows(recorder: Recorder, idOf: IdOf): Row[] | undefined
}

const TABLES: readonly Table[] = [
  {
    name: 'figures',
    columns: ['group', 'measure', 'value', 'unit', 'label'],
    rows: (recorder) =>
      recorder.survey.groups.flatMap((name, group) =>
        recorder.figures(group).map(({ key, value, unit, label }) => [name, key, value, unit, label]),
      ),
  },
  {
    name: 'journeys',
    columns: ['id', 'types', 'time_inside', 'distance', 'time_stopped', 'exit_time'],
    rows: ({ survey, journeys: { seconds, metres, stoppedSeconds, leftAt } }, idOf) =>
      survey.memberships.map(([, ...types], i) => [
        idOf(i),
        types.map((group) => survey.groups[group]).join(' '),
        ...[seconds, metres, stoppedSeconds, leftAt].map((values) => (Number.isNaN(seconds[i]) ? '' : values[i])),
      ]),
  },
  {
    name: 'locations',
    columns: ['location', 'group', 'time', 'count', 'density', 'speed'],
    rows: ({ survey, occupancy }) =>
      survey.places.flatMap(({ name }, place) =>
        survey.groups.flatMap((whom, group) =>
          occupancy
            .seriesOf(place, group)
            .map(({ time, count, density, speed }) => [name, whom, time, count, density, speed]),
        ),
      ),
  },
  {
    name: 'crossings',
    columns: ['line', 'id', 'time', 'direction'],
    rows: ({ survey, flow }, idOf) =>
      survey.lines.flatMap(({ name }, index) =>
        flow.crossingsOf(index, 0).map(({ person, time, direction }) => [name, idOf(person), time, direction]),
      ),
  },
  {
    // Gephi and NetworkX know an edge list by its first two headings.
    name: 'contacts',
    columns: ['source', 'target', 'duration', 'spells', 'first_time'],
    rows: ({ contacts }, idOf) =>
      contacts?.all.map(({ one, other, seconds, spells, first }) => [idOf(one), idOf(other), seconds, spells, first]),
  },
]

/** Small values, such as the density of a large hall, keep their leading digits. */
function toCell(value: Row[number]): Row[number] {
  if (typeof value === 'string') return value
  if (!Number.isFinite(value)) return ''
  return Math.abs(value) > 1e-9 && Math.abs(value) < 0.1 ? Number(value.toPrecision(4)) : rounded(value)
}

export const measureTables: Exporter = {
  id: 'measures',
  label: 'Tables of the measures',
  help: 'Figures, journeys, locations, crossings and contacts',
  format: 'CSV',
  needsMeasures: true,
  start: ({ scenario }, create) => ({
    finish({ measures, ghosts, note }): void {
      const write = (prefix: string, recorder: Recorder, idOf: IdOf): void => {
        for (const { name, columns, rows } of TABLES) {
          const lines = rows(recorder, idOf)?.map((row) => line(row.map(toCell)))
          if (lines) create(`${prefix}${name}.csv`)(line(columns) + lines.join(''))
        }
      }
      const { tracks = [] } = scenario.recording ?? {}
      if (measures) write('', measures, (person) => person + 1)
      if (ghosts) write('measured-', ghosts, (person) => tracks[person].id)
      if (!measures?.contacts) note('Contacts are not counted in this scenario, so there is no table of them.')
      else if (Number.isNaN(measures.contacts.figures(0)[0].value))
        note('contacts.csv has only the first 2,000,000 pairs. Count contacts within a shorter distance.')
    },
  }),
}
