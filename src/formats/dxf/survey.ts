// A first look at a drawing: its layers, and what they and its unit are taken to be.
import { type Bounds, boundsOf, type Point, roundTo } from '../../geometry/vector'
import { counted, InputError } from '../../scenario/input-error'
import { checkHeadcount, LIMITS } from '../../scenario/limits'
import { nameKey } from '../../scenario/names'
import { closest, listed } from '../../scenario/suggestion'
import type { DxfDocument } from './document'
import { flatten, type Layer } from './flatten'
import { type Convention, conventionOf, guessRole, type Role } from './roles'
import { guessUnit, statedUnit, UNITS, type Unit } from './units'

/** What the user says about a drawing, in place of the guesses. */
export interface Choices {
  readonly layers?: readonly (readonly [name: string, role: Role])[]
  readonly unit?: Unit
}

export interface CastLayer extends Layer {
  readonly role: Role
}

export interface Survey {
  /** In the drawing's units, with curves followed roughly. */
  readonly layers: readonly CastLayer[]
  readonly convention: Convention
  readonly unit: Unit
  /** The unit that the header names. */
  readonly stated: Unit | undefined
  /** Whether there is anything to ask the user. */
  readonly isInDoubt: boolean
}

export function surveyOf(document: DxfDocument, choices: Choices): Survey {
  const all = flatten(document, Infinity).layers
  if (!all.some(({ lines }) => lines.length > 0)) {
    throw new InputError(
      `${document.name} has no lines in its model space. Export the floor plan itself, not a sheet, a picture or a 3D model.`,
    )
  }
  const names = all.map(({ name }) => name)
  const convention = conventionOf(names)
  const chosen = new Map(choices.layers?.map(([name, role]) => [nameKey(name), role]))
  for (const [name] of choices.layers ?? []) {
    if (names.some((known) => nameKey(known) === nameKey(name))) continue
    const meant = closest(name, names)
    const advice = meant ? `Did you mean ${meant}?` : `Its layers are ${listed(names, 'and')}.`
    throw new InputError(`${document.name} has nothing on a layer called ${name}. ${advice}`)
  }
  const layers = all.map((layer): CastLayer => {
    const key = nameKey(layer.name)
    const guess = guessRole(layer.name, convention, document.hiddenLayers.has(key))
    return { ...layer, role: chosen.get(key) ?? (layer.lines.length > 0 || guess === 'parameters' ? guess : 'ignore') }
  })
  checkCounts(layers, document.name)
  const stated = statedUnit(document.unitCode)
  const unit = choices.unit ?? guessUnit(sideOf(boundsInUse(layers)), stated)
  // The two simulators work in metres, so their drawings need not say so.
  return { layers, convention, stated, unit, isInDoubt: convention === undefined || unit !== (stated ?? 'm') }
}

/** Refuses too many people or walls before the slow work of joining lines, and names the layer to do without. */
export function checkCounts(layers: readonly CastLayer[], file: string): void {
  const starts = layers.filter(({ role }) => role === 'spawns').flatMap(({ lines }) => lines)
  checkHeadcount(starts.filter((line) => line.length === 1).length)
  const counts = layers
    .filter(({ role }) => role === 'walls' || role === 'obstacles' || role === 'walkable')
    .map(({ name, lines }) => ({ name, count: lines.reduce((total, line) => total + line.length - 1, 0) }))
    .sort((a, b) => b.count - a.count)
  const total = counts.reduce((sum, { count }) => sum + count, 0)
  if (total <= LIMITS.wallSegments) return
  throw new InputError(
    `${file} has ${counted(total, 'wall segment')}, and the limit is 500,000. Simplify it, or export it without a layer: ${counts[0].name} has the most.`,
  )
}

/** The bounds of the layers that are not left out; of all, if all are. */
export function boundsInUse(layers: readonly CastLayer[]): Bounds {
  const used = layers.filter(({ role, lines }) => role !== 'ignore' && lines.length > 0)
  return boundsOf(pointsOn(used.length > 0 ? used : layers))
}

function* pointsOn(layers: readonly Layer[]): Generator<Point> {
  for (const { lines } of layers) for (const line of lines) for (const point of line) yield point
}

export function sideOf({ minX, minY, maxX, maxY }: Bounds): number {
  return Math.max(maxX - minX, maxY - minY)
}

/** "40 m by 12.5 m". */
export function sizeIn(unit: Unit, { minX, minY, maxX, maxY }: Bounds): string {
  const written = (side: number): string => {
    const metres = side * UNITS[unit].metres
    return `${roundTo(metres, metres < 1 ? 3 : 1).toLocaleString('en-US')} m`
  }
  return `${written(maxX - minX)} by ${written(maxY - minY)}`
}
