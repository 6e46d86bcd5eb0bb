// A drawing as plain lines on layers, with every block put in its place.
import { cosDegrees, sinDegrees } from '../../geometry/portable-math'
import type { Point } from '../../geometry/vector'
import { InputError } from '../../scenario/input-error'
import { LIMITS } from '../../scenario/limits'
import { nameKey } from '../../scenario/names'
import type { DxfDocument } from './document'
import { isFlipped, isTilted, READERS } from './entities'
import { drawsTooMuch, type Entity, MOST_DRAWN, numberAt, pointAt, textAt } from './groups'

export interface Label {
  readonly at: Point
  readonly text: string
}

export interface Layer {
  readonly name: string
  /** A point is a line of one point, and a closed line ends on its first. */
  readonly lines: (readonly Point[])[]
  readonly labels: Label[]
}

export interface Flattened {
  readonly layers: readonly Layer[]
  /** How many of each kind of thing were not geometry, by its noun. Labels are not among them. */
  readonly leftOut: ReadonlyMap<string, number>
}

const NOUNS = new Map([
  ['DIMENSION', 'dimension'],
  ['ARC_DIMENSION', 'dimension'],
  ['LEADER', 'leader'],
  ['MULTILEADER', 'leader'],
  ['IMAGE', 'image'],
  ['HATCH', 'hatch pattern'],
  ['ATTDEF', 'block attribute'],
  ['ATTRIB', 'block attribute'],
])
/** Parts of other entities, and the windows of a sheet. */
const SILENT = new Set(['VERTEX', 'SEQEND', 'VIEWPORT'])

/** Where the entities of a block go. */
interface Placement {
  place(point: Point): Point
  /** The most by which it enlarges them. */
  readonly scale: number
  /** Entities on layer 0 take the layer of their insert. */
  readonly layer: string
}

/** The columns and rows in which an insert repeats its block. */
function gridOf(insert: Entity): number[] {
  return [70, 71].map((code) => numberAt(insert, code, 1) || 1).map(Math.abs)
}

/** How many entities there are once every block is in its place, found without putting any there. */
function countEntities({ name: file, entities, blocks }: DxfDocument): number {
  const counts = new Map<string, number>()
  const countIn = (some: readonly Entity[], path: readonly string[]): number =>
    some.reduce((total, entity) => {
      if (entity.type !== 'INSERT') return total + 1
      const key = nameKey(textAt(entity, 2))
      if (path.includes(key) || path.length >= LIMITS.nesting) {
        throw new InputError(
          `${file}: the block "${textAt(entity, 2)}" holds itself, or lies 100 blocks deep. Explode it and export the drawing again.`,
        )
      }
      const count = counts.get(key) ?? countIn(blocks.get(key)?.entities ?? [], [...path, key])
      counts.set(key, count)
      const [columns, rows] = gridOf(entity)
      return total + 1 + columns * rows * count
    }, 0)
  return countIn(entities, [])
}

/** `tolerance` is how far a straight piece may stray from a curve, in the drawing's units. */
export function flatten(document: DxfDocument, tolerance: number): Flattened {
  const layers = new Map<string, Layer>()
  const leftOut = new Map<string, number>()
  let work = 0
  let latest: Layer | undefined

  const leaveOut = (noun: string): void => void leftOut.set(noun, (leftOut.get(noun) ?? 0) + 1)
  const layerCalled = (name: string): Layer => {
    if (latest?.name === name) return latest
    const key = nameKey(name)
    latest = layers.get(key) ?? { name, lines: [], labels: [] }
    layers.set(key, latest)
    return latest
  }
  const spend = (amount: number): void => {
    work += amount
    if (work > MOST_DRAWN) throw drawsTooMuch(document.name)
  }

  // A block is read once for each size at which it is drawn, however often it is inserted.
  const traced = new Map<Entity, { scale: number; points: Point[] }>()
  function pointsOf(entities: readonly Entity[], index: number, scale: number): Point[] {
    const entity = entities[index]
    const known = traced.get(entity)
    if (known?.scale === scale) return known.points
    let end = index + 1
    while (entities[end]?.type === 'VERTEX') end++
    const points = READERS.get(entity.type)?.(entity, tolerance / scale, entities.slice(index + 1, end)) ?? []
    if (entities !== document.entities) traced.set(entity, { scale, points })
    return points
  }

  function draw(entities: readonly Entity[], outer: Placement): void {
    for (let index = 0; index < entities.length; index++) {
      const entity = entities[index]
      const { type } = entity
      if (SILENT.has(type)) continue
      const own = textAt(entity, 8) || '0'
      const layer = own === '0' ? outer.layer : own
      if (numberAt(entity, 67) === 1) leaveOut('paper-space object')
      else if (numberAt(entity, 60) === 1) leaveOut('invisible object')
      else if (type === 'TEXT' || type === 'MTEXT') {
        layerCalled(layer).labels.push({ at: outer.place(pointAt(entity, 10)), text: textAt(entity, 3, 1) })
      } else if (type !== 'INSERT' && !READERS.has(type)) leaveOut(NOUNS.get(type) ?? `${type} object`)
      else if (isTilted(entity)) leaveOut('tilted shape')
      else if (type === 'INSERT') insert(entity, { ...outer, layer })
      else {
        const drawn = pointsOf(entities, index, outer.scale)
        const points = entities === document.entities ? drawn : drawn.map(outer.place)
        spend(points.length)
        const isSound = points.length > 0 && points.every((point) => Number.isFinite(point[0] + point[1]))
        if (isSound) layerCalled(layer).lines.push(points)
        else leaveOut(`unreadable ${type} object`)
      }
    }
  }

  function insert(entity: Entity, outer: Placement): void {
    const name = textAt(entity, 2)
    const block = document.blocks.get(nameKey(name))
    if (!block || block.entities.length === 0) {
      leaveOut('empty or external block')
      return
    }
    const [x, y] = pointAt(entity, 10)
    const [scaleX, scaleY] = [numberAt(entity, 41, 1), numberAt(entity, 42, 1)]
    const [cos, sin] = [cosDegrees(numberAt(entity, 50)), sinDegrees(numberAt(entity, 50))]
    const [columns, rows] = gridOf(entity)
    const [columnGap, rowGap] = [numberAt(entity, 44), numberAt(entity, 45)]
    const side = isFlipped(entity) ? -1 : 1
    const scale = outer.scale * Math.max(Math.abs(scaleX), Math.abs(scaleY))
    for (let cell = 0; cell < columns * rows; cell++) {
      const place = (point: Point): Point => {
        const u = (point[0] - block.base[0]) * scaleX + (cell % columns) * columnGap
        const v = (point[1] - block.base[1]) * scaleY + Math.floor(cell / columns) * rowGap
        return outer.place([side * (x + u * cos - v * sin), y + u * sin + v * cos])
      }
      draw(block.entities, { place, scale, layer: outer.layer })
    }
  }

  // Blocks within blocks multiply, so a small file can hold more than any memory.
  spend(countEntities(document))
  draw(document.entities, { place: (point) => point, scale: 1, layer: '0' })
  return { layers: [...layers.values()], leftOut }
}
