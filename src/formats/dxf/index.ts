// Floor plans from CAD programs.
import { centreOf, length, roundTo } from '../../geometry/vector'
import { counted, InputError } from '../../scenario/input-error'
import { nameKey } from '../../scenario/names'
import { listed } from '../../scenario/suggestion'
import type { Importer, Part, Source } from '../importer'
import { isDxf, parseDxf } from './document'
import { flatten } from './flatten'
import { planOf } from './plan'
import { ROLES, type Role } from './roles'
import { boundsInUse, type CastLayer, type Choices, checkCounts, type Survey, sizeIn, surveyOf } from './survey'
import { UNITS } from './units'

/** How far a straight piece may stray from a curve, in metres. */
const TOLERANCE = 0.01
/** A drawing this many metres from the origin is probably in map coordinates. */
const FAR = 5000

function read({ name, text, bytes, choices = {} }: Source): Part | undefined {
  const opening = String.fromCharCode(...bytes.subarray(0, 18))
  if (opening === 'AutoCAD Binary DXF' || (text === '' && /^AC10\d\d/.test(opening))) {
    const kind = opening.startsWith('AC') ? 'a DWG drawing' : 'a binary DXF'
    throw new InputError(`${name} is ${kind}. Save it from your CAD program as an ASCII DXF.`)
  }
  if (!isDxf(text)) return undefined
  const document = parseDxf(text, name)
  const survey = surveyOf(document, choices)
  const { metres } = UNITS[survey.unit]
  const roles = new Map(survey.layers.map((layer) => [nameKey(layer.name), layer.role]))
  const flattened = flatten(document, TOLERANCE / metres)
  const layers = flattened.layers.map((layer) => ({ ...layer, role: roles.get(nameKey(layer.name)) ?? 'ignore' }))
  // Curves are more segments now than at the first look.
  checkCounts(layers, name)
  const part = planOf(layers, metres, name)
  return {
    ...part,
    survey,
    warnings: [...doubtsOnSize(survey, choices), ...(part.warnings ?? [])],
    notes: [...notesOnLayers(survey, choices), ...(part.notes ?? []), ...notesOnOmissions(layers, flattened.leftOut)],
  }
}

function doubtsOnSize({ layers, unit, stated, convention }: Survey, choices: Choices): string[] {
  const bounds = boundsInUse(layers)
  const taken = `It was read in ${UNITS[unit].plural}, and is ${sizeIn(unit, bounds)}.`
  const away = length(...centreOf(bounds)) * UNITS[unit].metres
  const doubts: string[] = []
  if (!choices.unit && stated && stated !== unit) {
    doubts.push(
      `The header says ${UNITS[stated].plural}, which would make the plan ${sizeIn(stated, bounds)}. ${taken}`,
    )
  }
  if (!choices.unit && !stated && !(convention && unit === 'm')) doubts.push(`The drawing names no unit. ${taken}`)
  if (away > FAR) {
    const [x, y] = [bounds.minX, bounds.minY].map((value) => roundTo(value * UNITS[unit].metres, 1))
    doubts.push(
      `The drawing lies ${counted(Math.round(away / 1000), 'kilometre')} from the origin, with its corner at (${x}, ${y}). It keeps these coordinates, so give pedestrians and locations in them too.`,
    )
  }
  return doubts
}

function someNames(layers: readonly CastLayer[]): string {
  const names = layers.map(({ name }) => name)
  return listed(names.length > 8 ? [...names.slice(0, 6), `${names.length - 6} more`] : names, 'and')
}

function notesOnLayers({ layers, convention, unit }: Survey, choices: Choices): string[] {
  const withRole = (role: string): CastLayer[] => layers.filter((layer) => layer.role === role)
  const casts = (Object.keys(ROLES) as Role[])
    .filter((role) => role !== 'ignore' && withRole(role).length > 0)
    .map((role) => `${someNames(withRole(role))} as ${ROLES[role].toLowerCase()}`)
  const ignored = withRole('ignore').filter(({ lines }) => lines.length > 0)
  return [
    convention && !choices.layers?.length
      ? `It has ${convention}'s layers, in ${UNITS[unit].plural}.`
      : `Took ${casts.join('; ') || 'no layer'}, in ${UNITS[unit].plural}.`,
    ...(ignored.length > 0 ? [`Left out the layer${ignored.length > 1 ? 's' : ''} ${someNames(ignored)}.`] : []),
  ]
}

function notesOnOmissions(layers: readonly CastLayer[], leftOut: ReadonlyMap<string, number>): string[] {
  const texts = layers.reduce((total, { role, labels }) => total + (role === 'parameters' ? 0 : labels.length), 0)
  const counts = [['text', texts] as const, ...leftOut].flatMap(([noun, count]) => (count ? counted(count, noun) : []))
  return counts.length > 0 ? [`Left out ${listed(counts, 'and')}.`] : []
}

export const dxfDrawing: Importer = { kind: 'a CAD drawing (.dxf)', read }
