// Measured trajectories in the text format of the Jülich data archive, PeTrack and PedPy: a header of comments, and
// then a row for each person and frame.
import { mode } from 'd3-array'
import { lineEnd } from '../languages/text'
import { counted, InputError } from '../scenario/input-error'
import { checkRecordingSize } from '../scenario/limits'
import type { Importer, Part, Source } from './importer'
import { numberIn } from './table'
import { recordingFrom, type Sightings } from './tracks'

const PER_METRE: Readonly<Record<string, number>> = { m: 1, cm: 100, mm: 1000 }
const UNIT = /(?:\bx\s*[/([_]\s*|\b(?:in|units?\s*[:=]?)\s+)(mm|cm|m|(?:milli|centi)?met(?:re|er)s?)\b(?!\/)/gi
const RATE = /\b(?:frame[ _-]?rate|fps)\b[^\d\n-]{0,12}(-?\d+(?:[.,]\d+)?)|(\d+(?:[.,]\d+)?)\s*fps\b/i
const HEADINGS = { id: /^(pers(on)?_?)?id$/, frame: /^fr(ame)?$/, x: /^(pos_)?x(_[cm]?m)?$/, y: /^(pos_)?y(_[cm]?m)?$/ }
const COLUMNS = ['id', 'frame', 'x', 'y'] as const
/** A header is looked for in this many characters. */
const OPENING = 20_000

/** Commas separate only where nothing else does. Elsewhere they mark decimals. */
function cellsOf(row: string): string[] {
  if (!/[^\d. \t-]/.test(row)) return row.match(/[^ \t]+/g) ?? []
  const plain = row.normalize('NFKC').replace(/#.*|"/g, '').trim()
  const separator = /[;|]/.test(plain) ? /[;|]/ : /[^,\s]\s+[^,\s]/.test(plain) ? /\s+/ : ','
  const cells = plain.split(separator).map((cell) => cell.trim())
  while (cells.at(-1) === '') cells.pop()
  return cells
}

/** A first row with a bad cell must be refused, not taken for the end of the header. */
function isData(row: string): boolean {
  const areNumbers = cellsOf(row).map((cell) => !Number.isNaN(numberIn(cell)))
  return (areNumbers[0] && areNumbers[1]) || areNumbers.filter(Boolean).length >= 3
}

/** Where the id, frame, x and y are, if a line names them all. */
function columnsIn(line: string): number[] | undefined {
  const names = line
    .toLowerCase()
    .replace(/\s*(\/\s*\w+|\(.*?\)|\[.*?\])/g, '')
    .match(/\w+/g)
  const columns = COLUMNS.map((column) => names?.findIndex((name) => HEADINGS[column].test(name)) ?? -1)
  return columns.includes(-1) ? undefined : columns
}

/** The oldest files have no header. They are known by someone who is seen in two frames running. */
function startsAsTrack(rows: readonly string[]): boolean {
  const [first, second] = rows.map((row) => cellsOf(row).map(numberIn))
  return first?.length >= 4 && Number.isInteger(first[1]) && first[0] === second?.[0] && first[1] + 1 === second[1]
}

function rateIn(header: string, name: string): number {
  const [, after, before] = RATE.exec(header) ?? []
  const fps = Number((after ?? before)?.replace(',', '.'))
  if (fps >= 0.01 && fps <= 10_000) return fps
  const fault = Number.isNaN(fps) ? 'does not say how many frames it has a second' : `has a frame rate of ${fps}`
  throw new InputError(`${name} ${fault}. Put a line such as "# framerate: 25 fps" at its top.`)
}

/** The heading of x counts for more than a remark such as "height in cm". */
function unitIn(header: string, name: string): string {
  const found = [...header.matchAll(UNIT)]
  const headed = found.filter(([text]) => /^x/i.test(text))
  const units = new Set(
    (headed.length > 0 ? headed : found).map(([, word]) =>
      /^c/i.test(word) ? 'cm' : /^m[mi]/i.test(word) ? 'mm' : 'm',
    ),
  )
  if (units.size === 1) return [...units][0]
  const fault = units.size === 0 ? 'does not say what unit its positions are in' : 'names several units'
  throw new InputError(
    `${name} ${fault}. Put the line "# id frame x/m y/m z/m" above its rows, with cm in place of m for centimetres.`,
  )
}

function sightingIn(cells: readonly string[], columns: readonly number[], line: number, name: string): number[] {
  return COLUMNS.map((column, k) => {
    const cell = cells[columns[k]]
    const value = numberIn(cell ?? '')
    if (k < 2 ? Number.isSafeInteger(value) : !Number.isNaN(value)) return value
    const fault = cell ? `"${cell.slice(0, 30)}" is no ${k < 2 ? 'whole ' : ''}number` : 'there is none'
    throw new InputError(`${name}, line ${line}: the ${column} cannot be read, as ${fault}. Mend or remove that row.`)
  })
}

interface Layout {
  /** Counted from 0. */
  readonly firstData: number
  /** How many values most rows have. */
  readonly usual: number
  readonly columns: readonly number[]
  readonly unit: string
}

function sightingsIn(text: string, { firstData, usual, columns, unit }: Layout, name: string): Sightings {
  // Counting the rows is far quicker than reading them.
  const rows = /^[^\S\n]*[^#\s][^\n]*/gm
  let most = 0
  while (rows.test(text)) most++
  const headings = text.split('\n', firstData).filter((row) => /^\s*[^#\s]/.test(row)).length
  checkRecordingSize(name, { positions: most - headings })
  const [line, id, frame, x, y] = Array.from({ length: 5 }, () => new Float64Array(most))
  let count = 0
  for (let at = 0, index = 0; at < text.length; index++) {
    const end = lineEnd(text, at)
    const cells = index < firstData || end === at ? [] : cellsOf(text.slice(at, end))
    at = end + 1
    if (cells.length === 0) continue
    const values = sightingIn(cells, columns, index + 1, name)
    // Between spaces, an empty cell leaves no trace but that those after it move up.
    if (cells.length < usual) {
      throw new InputError(
        `${name}, line ${index + 1}: there are ${cells.length} values, where other rows have ${usual}. Mend or remove that row.`,
      )
    }
    line[count] = index + 1
    id[count] = values[0]
    frame[count] = values[1]
    x[count] = values[2] / PER_METRE[unit]
    y[count++] = values[3] / PER_METRE[unit]
  }
  const used = (column: Float64Array): Float64Array => column.subarray(0, count)
  return { line: used(line), id: used(id), frame: used(frame), x: used(x), y: used(y) }
}

function read({ name, text }: Source): Part | undefined {
  const opening = text.slice(0, OPENING).split('\n')
  const firstData = opening.findIndex(isData)
  const top = firstData < 0 ? opening : opening.slice(0, firstData)
  const header = top.join('\n')
  const named = top.map(columnsIn).findLast(Boolean)
  const isMarked = named !== undefined || /^\W*#\s*frame ?rate/im.test(header)
  const isBare = top.every((line) => cellsOf(line).length === 0)
  if (!isMarked && !(isBare && startsAsTrack(opening.slice(top.length, top.length + 2)))) return undefined
  if (firstData < 0) {
    throw new InputError(
      `${name} has no rows of trajectories. Each needs an id, a frame, x and y, as in "1 0 2.5 3.1".`,
    )
  }
  const fps = rateIn(header, name)
  const unit = unitIn(header, name)
  const usual = mode(opening.filter(isData), (row) => cellsOf(row).length)
  const sightings = sightingsIn(text, { firstData, usual, columns: named ?? [0, 1, 2, 3], unit }, name)
  const part = recordingFrom(sightings, fps, name)
  const people = counted(part.recording.tracks.length, 'person', 'people')
  return { ...part, read: `measured trajectories of ${people}, in ${unit} at ${counted(fps, 'frame')} a second` }
}

export const juelichText: Importer = { kind: 'measured trajectories (Jülich text)', read }
