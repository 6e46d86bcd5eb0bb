// The JSON map and pedestrians of the VIPRA simulator.
import { sum } from 'd3-array'
import * as z from 'zod/mini'
import type { Polygon } from '../geometry/polygon'
import { counted } from '../scenario/input-error'
import { asList, checkHeadcount, checkSegments } from '../scenario/limits'
import { asName, nameKey } from '../scenario/names'
import { describePlan, suggestedCount } from '../scenario/plan'
import { type Area, BLANK_PLAN } from '../scenario/scenario'
import { validate } from '../scenario/validation'
import type { Importer, Part, Source } from './importer'
import { numeric } from './loose-values'

const number = numeric(z.number())
const point = z.object({ x: number, y: number })
const outline = z.pipe(
  z.array(point),
  z.transform((points): Polygon => withoutClosingPoint(points.map(({ x, y }) => [x, y]))),
)
const outlines = z._default(z.array(outline), [])
const named = z.object({ type: z.optional(z.string()), name: z.optional(z.string()), polygons: z.array(outline) })

const mapSchema = z.object({
  obstacles: outlines,
  spawns: outlines,
  objectives: z._default(z.array(named), []),
  areas: z._default(z.union([z.array(z.union([named, outline])), z.record(z.string(), z.array(outline))]), []),
})

function withoutClosingPoint(points: Polygon): Polygon {
  return points.length > 3 && points[0].join() === points.at(-1)?.join() ? points.slice(0, -1) : points
}

/** Counted before validation, which takes far longer. */
function segmentsOf(outline: unknown): number {
  const points = asList(outline) as readonly (Record<string, unknown> | null)[]
  const [first, last] = [points[0], points.at(-1)]
  const isClosed = points.length > 3 && first?.x === last?.x && first?.y === last?.y
  return Math.max(0, points.length - (isClosed || points.length < 3 ? 1 : 0))
}

function readMap(source: Source): Part | undefined {
  const { json, name } = source
  if (!('obstacles' in json || 'objectives' in json)) return undefined
  checkSegments(sum(asList(json.obstacles), segmentsOf))
  const map = validate(mapSchema, json, name)
  const listed = Array.isArray(map.areas)
    ? map.areas
    : Object.entries(map.areas).map(([type, polygons]) => ({ type, polygons }))
  const regions = [...map.objectives, ...listed].map((entry, index): Area => {
    const { name, type, polygons }: z.infer<typeof named> = 'polygons' in entry ? entry : { polygons: [entry] }
    return { name: asName(type || name || `area${index + 1}`), polygons }
  })
  const isShape = (polygon: Polygon): boolean => polygon.length >= 3
  const isExit = (region: Area): boolean => nameKey(region.name) === 'exit'
  const exits = regions.filter(isExit).flatMap(({ polygons }) => polygons.filter(isShape))
  const plan = {
    ...BLANK_PLAN,
    walls: map.obstacles.filter((line) => line.length === 2),
    obstacles: map.obstacles.filter(isShape),
    exits: exits.map((polygon, index) => ({ name: exits.length > 1 ? `exit${index + 1}` : 'exit', polygon })),
    areas: regions
      .map(({ name, polygons }) => ({ name, polygons: polygons.filter(isShape) }))
      .filter((area) => !isExit(area) && area.polygons.length > 0),
    spawns: map.spawns.filter(isShape).map((polygon) => ({ polygon, count: suggestedCount(polygon) })),
  }
  const spawnPoints = map.spawns.filter((points) => points.length === 1).map(([[x, y]]) => ({ x, y }))
  const leftOut =
    map.obstacles.filter((line) => line.length < 2).length +
    map.spawns.filter((points) => !isShape(points) && points.length !== 1).length +
    regions.flatMap(({ polygons }) => polygons).filter((polygon) => !isShape(polygon)).length
  return {
    plan,
    spawnPoints,
    pedestrians: readPedestrians(source)?.pedestrians,
    read: describePlan(plan),
    notes: leftOut > 0 ? [`Left out ${counted(leftOut, 'shape')} with too few points.`] : [],
  }
}

function readPedestrians({ json, name }: Source): Part | undefined {
  if (!('pedestrians' in json)) return undefined
  checkHeadcount(asList(json.pedestrians).length)
  const { pedestrians } = validate(z.object({ pedestrians: z.array(point) }), json, name)
  return { pedestrians, read: counted(pedestrians.length, 'pedestrian') }
}

export const vipraMap: Importer = { kind: 'a VIPRA map (.json)', read: readMap }
export const vipraPedestrians: Importer = { kind: 'VIPRA pedestrians (.json)', read: readPedestrians }
