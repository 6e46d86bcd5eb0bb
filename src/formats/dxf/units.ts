// The unit of a drawing. Its header is often silent or wrong, so the drawing's size has the last word.
import { LIMITS } from '../../scenario/limits'

/** Each unit by the name that `--unit` takes, with its code in $INSUNITS. */
export const UNITS = {
  m: { plural: 'metres', metres: 1, code: 6 },
  dm: { plural: 'decimetres', metres: 0.1, code: 14 },
  cm: { plural: 'centimetres', metres: 0.01, code: 5 },
  mm: { plural: 'millimetres', metres: 0.001, code: 4 },
  yd: { plural: 'yards', metres: 0.9144, code: 10 },
  ft: { plural: 'feet', metres: 0.3048, code: 2 },
  in: { plural: 'inches', metres: 0.0254, code: 1 },
} as const

export type Unit = keyof typeof UNITS

export const UNIT_NAMES = Object.keys(UNITS) as Unit[]

/** No plan to walk in is shorter than this many metres. */
const SHORTEST = 3
/** A drawing with no unit is in metres up to this size. Past it, a room in centimetres is likelier than a town. */
const LONGEST_IN_METRES = 1000

export function statedUnit(code: number): Unit | undefined {
  return UNIT_NAMES.find((unit) => UNITS[unit].code === code)
}

/** Whether a drawing whose longer side is `side` would be the size of a floor plan in a unit. */
export function isPlausible(side: number, unit: Unit): boolean {
  const metres = side * UNITS[unit].metres
  return metres >= SHORTEST && metres <= LIMITS.extent
}

export function guessUnit(side: number, stated: Unit | undefined): Unit {
  if (stated && isPlausible(side, stated)) return stated
  if (side <= LONGEST_IN_METRES) return 'm'
  return (['mm', 'cm'] as const).find((unit) => isPlausible(side, unit)) ?? stated ?? 'mm'
}
