// A DXF file is a row of groups: a code that says what a value means, and the value, on a line each. A group of code 0
// starts a record. There may be millions, so they are kept in two arrays and not as an object each.
import type { Point } from '../../geometry/vector'
import { lineAndColumn } from '../../languages/text'
import { InputError } from '../../scenario/input-error'
import { LIMITS } from '../../scenario/limits'

interface Groups {
  codes: Uint8Array
  /** A number, or the place of a text among `texts`. */
  values: Float64Array
  readonly texts: string[]
}

/** A record, and the stretch of the file's groups that belongs to it. */
export interface Entity {
  readonly type: string
  readonly groups: Groups
  readonly from: number
  to: number
}

/** The most entities and points of a drawing, with its blocks in place. Layers left out count too. */
export const MOST_DRAWN = 8 * LIMITS.wallSegments
const EMBEDDED_OBJECT = 101

export function drawsTooMuch(name: string): InputError {
  return new InputError(
    `${name} draws far more than the limit of 500,000 wall segments. Export only the layers that people walk among.`,
  )
}

const isText = (code: number): boolean => (code >= 1 && code <= 3) || code === 8 || code === 9
const isMeasure = (code: number): boolean => (code >= 10 && code <= 59) || (code >= 210 && code <= 239)
const isWhole = (code: number): boolean => code >= 60 && code <= 79

/** The code on a line; not a number if there is none. */
function codeIn(text: string, from: number, to: number): number {
  let [at, code] = [from, 0]
  while (at < to - 1 && text.charCodeAt(at) === 32) at++
  for (; at < to && text.charCodeAt(at) >= 48 && text.charCodeAt(at) <= 57; at++)
    code = 10 * code + text.charCodeAt(at) - 48
  if (at === to && to > from && code <= 9999) return code
  const line = text.slice(from, to).trim()
  return /^-?\d{1,4}$/.test(line) ? Number(line) : Number.NaN
}

/** The records of a file up to its EOF, with those of their groups that a plan can need. */
export function readRecords(whole: string, name: string): Entity[] {
  const text = whole.trimEnd()
  const groups: Groups = { codes: new Uint8Array(1024), values: new Float64Array(1024), texts: [] }
  const records: Entity[] = []
  const start = text.lastIndexOf('\n', text.search(/\S/)) + 1
  let line = lineAndColumn(text, start).line
  let count = 0
  let open: Entity | undefined
  const keep = (code: number, value: number): void => {
    if (!open) return
    if (count === groups.codes.length) grow(groups)
    groups.codes[count] = code
    groups.values[count] = value
    open.to = ++count
  }
  for (let at = start, middle = text.indexOf('\n', at); middle >= 0; middle = text.indexOf('\n', at), line += 2) {
    const code = codeIn(text, at, middle)
    if (Number.isNaN(code)) {
      const typed = text.slice(at, middle).trim()
      const found = typed === '' ? 'an empty line' : `"${typed.slice(0, 20)}"`
      throw new InputError(`${name}:${line}: a group code should be here, not ${found}. Export the drawing again.`)
    }
    at = text.indexOf('\n', middle + 1) + 1 || text.length + 1
    if (code === EMBEDDED_OBJECT) open = undefined
    if (!(code === 0 || isMeasure(code) || isText(code) || isWhole(code))) continue
    const value = text.slice(middle + 1, at - 1).trim()
    if (isMeasure(code)) {
      const number = Number(value) || Number(value.replace(',', '.'))
      if (value === '' || !Number.isFinite(number)) {
        throw new InputError(
          `${name}:${line + 1}: "${value.slice(0, 20)}" should be a number. Export the drawing again.`,
        )
      }
      keep(code, number)
    } else if (isWhole(code)) keep(code, Number.parseInt(value, 10))
    else if (code !== 0)
      keep(code, (value === groups.texts.at(-1) ? groups.texts.length : groups.texts.push(value)) - 1)
    else if (value === 'EOF') return records
    else {
      open = { type: value === open?.type ? open.type : value, groups, from: count, to: count }
      if (records.push(open) > MOST_DRAWN) throw drawsTooMuch(name)
    }
  }
  const hasEntities = records.some((record) => record.type === 'SECTION' && textAt(record, 2) === 'ENTITIES')
  if (hasEntities && records.at(-1)?.type === 'ENDSEC') return records
  const last = lineAndColumn(text, text.length).line
  throw new InputError(`${name}:${last}: the file stops in the middle. Save or download it again.`)
}

function grow(groups: Groups): void {
  const { codes, values } = groups
  groups.codes = new Uint8Array(2 * codes.length)
  groups.values = new Float64Array(2 * codes.length)
  groups.codes.set(codes)
  groups.values.set(values)
}

/** Older files write letters outside their code page as \U+00E9. */
function plainText(text: string): string {
  if (!text.includes('\\')) return text
  return text.replace(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
}

/** Calls `visit` for each group of a record, in the order of the file. */
export function eachGroup({ groups, from, to }: Entity, visit: (code: number, value: number | string) => void): void {
  const { codes, values, texts } = groups
  for (let k = from; k < to; k++) visit(codes[k], isText(codes[k]) ? texts[values[k]] : values[k])
}

export function numbersAt({ groups, from, to }: Entity, code: number): number[] {
  const numbers: number[] = []
  for (let k = from; k < to; k++) if (groups.codes[k] === code) numbers.push(groups.values[k])
  return numbers
}

export function numberAt({ groups, from, to }: Entity, code: number, otherwise = 0): number {
  for (let k = from; k < to; k++) if (groups.codes[k] === code) return groups.values[k]
  return otherwise
}

/** The text of all groups with either code, in the order of the file. */
export function textAt({ groups, from, to }: Entity, code: number, other = code): string {
  const { codes, values, texts } = groups
  let text = ''
  for (let k = from; k < to; k++) if (codes[k] === code || codes[k] === other) text += texts[values[k]]
  return plainText(text)
}

/** A point's y has the code of its x plus ten. */
export function pointAt(entity: Entity, code: number): Point {
  return [numberAt(entity, code), numberAt(entity, code + 10)]
}

export function pointsAt(entity: Entity, code: number): Point[] {
  const ys = numbersAt(entity, code + 10)
  return numbersAt(entity, code).map((x, index) => [x, ys[index] ?? 0])
}
