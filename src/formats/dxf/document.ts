// The records of a DXF file. Each is a list of groups: a code that says what a value means, and the value.
import DxfParser, { type IDxf, type IEntity } from 'dxf-parser'
import type { Point } from '../../geometry/vector'
import { InputError } from '../../scenario/input-error'
import { nameKey } from '../../scenario/names'

export interface Group {
  readonly code: number
  readonly value: string | number | boolean
}

export interface Entity {
  readonly type: string
  readonly groups: readonly Group[]
}

export interface Block {
  readonly base: Point
  readonly entities: readonly Entity[]
}

export interface DxfDocument {
  readonly name: string
  readonly entities: readonly Entity[]
  /** By `nameKey`. */
  readonly blocks: ReadonlyMap<string, Block>
  /** The layers that are frozen or switched off, by `nameKey`. */
  readonly hiddenLayers: ReadonlySet<string>
  /** The value of $INSUNITS, or 0. */
  readonly unitCode: number
}

const STRUCTURE = new Set(['SECTION', 'ENDSEC', 'BLOCK', 'ENDBLK', 'EOF'])
const EMBEDDED_OBJECT = 101

export function isDxf(text: string): boolean {
  return /^\s*(?:999[ \t]*\n.*\n\s*)*0[ \t]*\n[ \t]*SECTION[ \t]*\n/.test(text.slice(0, 10_000))
}

export function parseDxf(text: string, name: string): DxfDocument {
  const { lines, types } = checkGroups(text, name)
  const parser = new DxfParser()
  for (const type of types) parser.registerEntityHandler(keeperOf(type))
  let dxf: Partial<IDxf>
  try {
    dxf = parser.parseSync(lines.join('\n')) ?? {}
  } catch {
    throw new InputError(`${name} is a damaged DXF: a section or a point in it is incomplete. Export it again.`)
  }
  const entitiesOf = (entities: IEntity[] = []): Entity[] => entities as unknown as Entity[]
  const blocks = Object.values(dxf.blocks ?? {}).map(({ name, position, entities }): [string, Block] => [
    nameKey(name),
    { base: [position?.x ?? 0, position?.y ?? 0], entities: entitiesOf(entities) },
  ])
  const hidden = Object.values(dxf.tables?.layer?.layers ?? {}).filter(
    (layer) => layer.frozen || layer.visible === false,
  )
  return {
    name,
    entities: entitiesOf(dxf.entities),
    blocks: new Map(blocks),
    hiddenLayers: new Set(hidden.map((layer) => nameKey(plainText(layer.name)))),
    unitCode: Number(dxf.header?.$INSUNITS ?? 0),
  }
}

/** The library names no line for a fault, and reads a broken number as far as it makes sense. So look first. */
function checkGroups(text: string, name: string): { lines: string[]; types: Set<string> } {
  const all = text.trimEnd().split('\n')
  const lines: string[] = []
  const types = new Set<string>()
  for (let at = all.findIndex((line) => line.trim() !== ''); at + 1 < all.length; at += 2) {
    const [code, value] = [all[at].trim(), all[at + 1].trim()]
    if (!/^-?\d{1,4}$/.test(code)) {
      const found = code === '' ? 'an empty line' : `"${code.slice(0, 20)}"`
      throw new InputError(`${name}:${at + 1}: a group code should be here, not ${found}. Export the drawing again.`)
    }
    const number = Number(code)
    const isMeasure = (number >= 10 && number <= 59) || (number >= 210 && number <= 239)
    const read = isMeasure ? value.replace(',', '.') : value
    if (isMeasure && (read === '' || !Number.isFinite(Number(read)))) {
      throw new InputError(`${name}:${at + 2}: "${value.slice(0, 20)}" should be a number. Export the drawing again.`)
    }
    // The rest hold nothing that a plan needs, and the library stumbles over some of them.
    if (number <= 149 || isMeasure) lines.push(code, read)
    if (number !== 0) continue
    if (value === 'EOF') return { lines, types }
    if (!STRUCTURE.has(value)) types.add(value)
  }
  if (lines.at(-1) === 'ENDSEC' && lines.includes('ENTITIES')) return { lines: [...lines, '0', 'EOF'], types }
  throw new InputError(`${name}:${all.length}: the file stops in the middle. Save or download it again.`)
}

type Handler = Parameters<DxfParser['registerEntityHandler']>[0]

/**
 * Makes the library keep every group of an entity. Its own handlers drop the weights of splines, the mirroring of
 * circles and ellipses, and all trace of the entities that they do not know.
 */
function keeperOf(type: string): Handler {
  return class {
    readonly ForEntityName = type
    parseEntity(scanner: { next(): Group }): Entity {
      const groups: Group[] = []
      for (let group = scanner.next(); group.code !== 0; group = scanner.next()) groups.push(group)
      const embedded = groups.findIndex(({ code }) => code === EMBEDDED_OBJECT)
      return { type, groups: embedded < 0 ? groups : groups.slice(0, embedded) }
    }
  } as unknown as Handler
}

/** Older files write letters outside their code page as \U+00E9. */
function plainText(text: string): string {
  return text.replace(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
}

export function numbersAt({ groups }: Entity, code: number): number[] {
  return groups.filter((group) => group.code === code).map(({ value }) => Number(value))
}

export function numberAt({ groups }: Entity, code: number, otherwise = 0): number {
  return Number(groups.find((group) => group.code === code)?.value ?? otherwise)
}

/** The text of all groups with these codes, in the order of the file. */
export function textAt({ groups }: Entity, ...codes: number[]): string {
  return plainText(groups.reduce((text, { code, value }) => (codes.includes(code) ? text + value : text), ''))
}

/** A point's y has the code of its x plus ten. */
export function pointAt(entity: Entity, code: number): Point {
  return [numberAt(entity, code), numberAt(entity, code + 10)]
}

export function pointsAt(entity: Entity, code: number): Point[] {
  const ys = numbersAt(entity, code + 10)
  return numbersAt(entity, code).map((x, index) => [x, ys[index] ?? 0])
}
