// A table with a row for each pedestrian.
import { roundTo } from '../geometry/vector'
import { counted, InputError } from '../scenario/input-error'
import { LIMITS } from '../scenario/limits'
import { asName } from '../scenario/names'
import type { Pedestrian } from '../scenario/scenario'
import { faultIn, SETTINGS, type Setting } from '../scenario/settings'
import { listed } from '../scenario/suggestion'
import type { Importer, Part, Source } from './importer'
import { ambiguousAmong, hasMoreCells, numberIn, type Row, rowsOf, SEPARATORS } from './table'

interface Field {
  /** Matches a heading in lower case, with only its letters and without its unit. */
  readonly heading: RegExp
  /** What each unit is in metres and seconds. A field without units is not a number. */
  readonly units?: Readonly<Record<string, number>>
  readonly bounds?: Pick<Setting, 'unit' | 'min' | 'max'>
}

const LENGTHS = { m: 1, metres: 1, meters: 1, cm: 0.01, mm: 0.001, ft: 0.3048, in: 0.0254 }
const axis = (letter: string): Field => ({
  heading: new RegExp(`^(start|pos|position)?${letter}(pos|position|coord|coordinate)?$`),
  units: LENGTHS,
})

const FIELDS = {
  x: axis('x'),
  y: axis('y'),
  type: { heading: /^(types?|group|kind|category)$/ },
  speed: {
    heading: /^((walking|free|desired|max)?(speed|velocity)|v0?)$/,
    units: { 'm/s': 1, 'km/h': 1 / 3.6, 'cm/s': 0.01, 'ft/s': 0.3048 },
    bounds: SETTINGS['crowd.speed'],
  },
  start: {
    heading: /^((start|arrival|entry|spawn)(time)?|time|t0?)$/,
    units: { s: 1, sec: 1, seconds: 1, ms: 0.001, min: 60, minutes: 60 },
    bounds: SETTINGS.until,
  },
  radius: { heading: /^radius$/, units: LENGTHS, bounds: SETTINGS['crowd.radius'] },
} satisfies Record<string, Field>

type FieldName = keyof typeof FIELDS

interface Column {
  readonly heading: string
  readonly field: FieldName | undefined
  readonly unit: string | undefined
}

/** The header is looked for in this much of a file. */
const OPENING = 10_000
const NO_VALUE = /^(|-|–|na|n\/a|#n\/a|nan|null|none)$/i

function columnOf(heading: string): Column {
  const lower = heading.toLowerCase().replace(/^#\s*/, '')
  const [, stem = lower, ...units] =
    /^(.+?)\s*(?:[([](?:in )?(.*)[)\]]|(?:\/|\sin\s)\s*(.+)|[_ ](m|cm|mm|s|min|m\/s))$/.exec(lower) ?? []
  const letters = stem.replace(/[\s_.-]/g, '')
  const field = (Object.keys(FIELDS) as FieldName[]).find((name) => FIELDS[name].heading.test(letters))
  return { heading, field, unit: units.find(Boolean)?.trim() }
}

interface Layout {
  readonly separator: string
  /** The line of the header; 0 if there is none. */
  readonly line: number
  readonly columns: readonly Column[]
}

function layoutOf(text: string): Layout | undefined {
  const opening = text.length > OPENING ? text.slice(0, text.lastIndexOf('\n', OPENING)) : text
  const tables = SEPARATORS.map((separator) => ({ separator, rows: rowsOf(opening, separator) }))
  const headers = tables.flatMap(({ separator, rows }) =>
    rows.flatMap(({ line, cells }, k) => {
      const columns = cells.map(columnOf)
      const [x, y] = ['x', 'y'].map((name) => columns.findIndex(({ field }) => field === name))
      const next = rows[k + 1]
      if (isUnitRow(next, columns)) {
        const measured = columns.map((column, j) => ({ ...column, unit: unitIn(next.cells[j]) ?? column.unit }))
        return { separator, line: next.line, columns: measured, leadsNumbers: true }
      }
      const leadsNumbers = !Number.isNaN(numberIn(rows[k + 1]?.cells[x] ?? ''))
      return x >= 0 && y >= 0 ? { separator, line, columns, leadsNumbers } : []
    }),
  )
  // A title may speak of x and y too, but no numbers stand under it.
  const header =
    headers.find(({ leadsNumbers }) => leadsNumbers) ?? headers.findLast(({ separator }) => separator !== ' ')
  if (header) return header
  const isPair = ({ cells }: Row): boolean => cells.length === 2 && !cells.map(numberIn).some(Number.isNaN)
  const bare = tables.find(({ rows }) => rows.length > 0 && rows.every(isPair))
  return bare && { separator: bare.separator, line: 0, columns: ['x', 'y'].map(columnOf) }
}

/** A number in metres and seconds. The cell may name its unit, and a time may be written as on a clock. */
function measureIn(cell: string, { heading, field, unit }: Column, where: string): number {
  const { units = {}, bounds }: Field = FIELDS[field as FieldName]
  const [, digits = cell, ownUnit] = /^(.*\d)\s*([a-z][a-z/]*)$/i.exec(cell) ?? []
  const named = ownUnit?.toLowerCase() ?? unit
  if (named !== undefined && !Object.hasOwn(units, named)) {
    throw new InputError(
      `${where}: ${heading} is in "${named}", which is not known. Use ${listed(Object.keys(units), 'or')}.`,
    )
  }
  const isClock = field === 'start' && /^\d+(:\d\d){1,2}([.,]\d+)?$/.test(cell)
  const factor = named === undefined ? 1 : units[named]
  const read = isClock
    ? cell.split(':').reduce((total, part) => 60 * total + numberIn(part), 0)
    : numberIn(digits) * factor
  if (Number.isNaN(read)) {
    const fault = cell === '' ? 'is empty' : `is "${cell.slice(0, 20)}"`
    throw new InputError(`${where}: ${heading} ${fault}, and should be a number. Correct it, or remove the row.`)
  }
  const value = factor === 1 ? read : roundTo(read, 6)
  const fault = bounds && faultIn(bounds, value)
  if (fault) throw new InputError(`${where}: ${heading} is ${cell}, and ${fault}.`)
  return value
}

/** Each word is a type. Punctuation round it is no part of its name. */
function typesIn(cell: string): string {
  const words = cell.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*/gu) ?? []
  return words.map(asName).join(' ')
}

/** Whether a row gives the units of the columns above it, as a second line of the header. */
function isUnitRow(row: Row | undefined, columns: readonly Column[]): row is Row {
  const cells = row?.cells.filter((_, k) => columns[k]?.field === 'x' || columns[k]?.field === 'y') ?? []
  return cells.length === 2 && cells.every((cell) => cell === '-' || Object.hasOwn(LENGTHS, unitIn(cell) ?? ''))
}

function unitIn(cell = ''): string | undefined {
  const unit = cell.toLowerCase().replace(/[()[\]]/g, '')
  return NO_VALUE.test(unit) ? undefined : unit
}

function pedestrianIn({ line, cells }: Row, columns: readonly Column[], name: string): Pedestrian {
  const where = `${name}:${line}`
  if (cells.length > columns.length) {
    throw new InputError(
      `${where}: the row has ${cells.length} cells, and the header ${columns.length}. If numbers have decimal commas, separate the cells with semicolons.`,
    )
  }
  const entries = columns.flatMap((column, k): [FieldName, number | string][] => {
    const { field } = column
    const cell = cells[k] ?? ''
    if (!field || (field !== 'x' && field !== 'y' && NO_VALUE.test(cell))) return []
    if (field === 'type') {
      const type = typesIn(cell)
      return type === '' ? [] : [[field, type]]
    }
    const value = measureIn(cell, column, where)
    return field === 'start' && value === 0 ? [] : [[field, value]]
  })
  return Object.fromEntries(entries) as unknown as Pedestrian
}

function tooLong(name: string): InputError {
  return new InputError(`${name} has more rows than the limit of 200,000 pedestrians. Use a smaller crowd.`)
}

/** Splitting millions of rows takes long, so a file that is plainly too long is refused first. */
function rowsIn(text: string, separator: string, name: string): Row[] {
  if (hasMoreCells(text, separator, LIMITS.cells)) {
    throw new InputError(
      `${name} has more than the limit of 10,000,000 cells. Remove empty rows, and columns that the run does not need.`,
    )
  }
  const rows = rowsOf(text, separator, 2 * LIMITS.pedestrians)
  if (rows.length > 2 * LIMITS.pedestrians) throw tooLong(name)
  return rows
}

function checkTable(rows: readonly Row[], { columns, line }: Layout, name: string): void {
  if (rows.length === 0) throw new InputError(`${name} has a header and no rows. Add a row for each pedestrian.`)
  if (rows.length > LIMITS.pedestrians) throw tooLong(name)
  for (const column of columns) {
    const first = columns.find(({ field }) => field && field === column.field) ?? column
    if (first !== column) {
      throw new InputError(
        `${name}:${line}: "${first.heading}" and "${column.heading}" both give the ${column.field}. Remove one.`,
      )
    }
  }
  const id = columns.findIndex(({ heading }) => /^id$/i.test(heading))
  const hasTime = columns.some(({ heading }) => /^(t|time|frame)\b/i.test(heading))
  if (id >= 0 && hasTime && new Set(rows.map(({ cells }) => cells[id])).size < rows.length) {
    throw new InputError(
      `${name} holds trajectories, with several rows for one id. Keep only the row where each person starts.`,
    )
  }
  const numbersOf = ({ cells }: Row): string[] =>
    cells.filter((_, k) => columns[k]?.field && columns[k].field !== 'type')
  const unclear = ambiguousAmong(rows.flatMap(numbersOf))
  if (unclear) {
    const at = rows.find((row) => numbersOf(row).includes(unclear))?.line
    throw new InputError(
      `${name}:${at}: ${unclear} could be thousands or decimals. Use one decimal mark throughout, and none for thousands.`,
    )
  }
}

function read({ name, text }: Source): Part | undefined {
  const layout = layoutOf(text)
  if (!layout) return undefined
  const all = rowsIn(text, layout.separator, name)
  const { columns } = layout
  const header = columns.map(({ heading }) => heading).join()
  const below = all.filter(
    ({ line, cells }) => line > layout.line && (cells[0] !== columns[0].heading || cells.join() !== header),
  )
  // Comments, sums and footnotes start with words and give no place.
  const isRemark = ({ cells }: Row): boolean =>
    /^(#\s|\/\/|(total|sum)\b)/i.test(cells[0]) || (cells.length === 1 && /^[^\d]*\p{L}{2}/u.test(cells[0]))
  const rows = below.filter((row) => !isRemark(row))
  checkTable(rows, layout, name)
  const pedestrians = rows.map((row) => pedestrianIn(row, columns, name))
  const types = [...new Set(pedestrians.flatMap(({ type }) => type?.split(' ') ?? []))]
  const numbered = types.find((type) => /\d/.test(type))
  const used = columns.flatMap(({ field }) => field ?? [])
  const unused = columns.flatMap(({ field, heading }) => (field || heading === '' ? [] : heading))
  return {
    pedestrians,
    read: `${counted(pedestrians.length, 'pedestrian')}, with ${listed(used, 'and')}`,
    warnings: numbered ? [`A behavior cannot name the type ${numbered}, as it has a digit. Rename it to use it.`] : [],
    notes: [
      layout.line === 0 && 'It has no header, so its two columns were taken for x and y.',
      unused.length > 0 && `Left out the column${unused.length > 1 ? 's' : ''} ${listed(unused, 'and')}.`,
      below.length > rows.length && `Left out ${counted(below.length - rows.length, 'line')} of remarks or sums.`,
    ].filter((note) => note !== false),
  }
}

export const pedestriansCsv: Importer = { kind: 'a table of pedestrians with columns x and y (.csv)', read }
