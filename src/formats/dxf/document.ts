// The sections of a DXF file: its unit, its layers, its blocks and what it draws.
import type { Point } from '../../geometry/vector'
import { InputError } from '../../scenario/input-error'
import { nameKey } from '../../scenario/names'
import { type Entity, eachGroup, numberAt, pointAt, readRecords, textAt } from './groups'

export interface Block {
  readonly base: Point
  readonly entities: Entity[]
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

/** Everywhere, or in new viewports. */
const FROZEN = 1 | 2

export function isDxf(text: string): boolean {
  return /^\s*(?:999[ \t]*\n.*\n\s*)*0[ \t]*\n[ \t]*SECTION[ \t]*\n/.test(text.slice(0, 10_000))
}

export function parseDxf(text: string, name: string): DxfDocument {
  const entities: Entity[] = []
  const blocks = new Map<string, Block>()
  const hiddenLayers = new Set<string>()
  let unitCode = 0
  let section = ''
  let block: Block | undefined
  for (const record of readRecords(text, name)) {
    const { type } = record
    if (type === 'SECTION') {
      if (section === 'ENTITIES' || section === 'BLOCKS') throw unfinished(name)
      // The header's variables have no records of their own, and some of them have a group 2.
      section = ''
      let variable = ''
      eachGroup(record, (code, value) => {
        if (code === 2) section ||= String(value)
        else if (code === 9) variable = String(value)
        else if (code === 70 && variable === '$INSUNITS') unitCode = Number(value)
      })
    } else if (type === 'ENDSEC') section = ''
    else if (section === 'ENTITIES') entities.push(record)
    else if (section === 'TABLES' && type === 'LAYER') {
      if (numberAt(record, 70) & FROZEN || numberAt(record, 62) < 0) hiddenLayers.add(nameKey(textAt(record, 2)))
    } else if (section === 'BLOCKS' && type === 'BLOCK') {
      block = { base: pointAt(record, 10), entities: [] }
      blocks.set(nameKey(textAt(record, 2)), block)
    } else if (type === 'ENDBLK') block = undefined
    else if (section === 'BLOCKS') block?.entities.push(record)
  }
  if (section === 'ENTITIES' || section === 'BLOCKS') throw unfinished(name)
  return { name, entities, blocks, hiddenLayers, unitCode }
}

function unfinished(name: string): InputError {
  return new InputError(`${name} is a damaged DXF: a section in it is incomplete. Export it again.`)
}
