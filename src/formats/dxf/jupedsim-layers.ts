// The crowd of a drawing: text in a spawn area says who starts there, and a line from it says where they go.
import { group } from 'd3-array'
import type * as z from 'zod/mini'
import { contains, distanceToOutline, type Polygon } from '../../geometry/polygon'
import { boundsOf, type Point } from '../../geometry/vector'
import { counted } from '../../scenario/input-error'
import type { Exit } from '../../scenario/scenario'
import { listed } from '../../scenario/suggestion'
import { validate } from '../../scenario/validation'
import { crowdSchema, effectSchema, type Journey, type Place, type Venue } from '../jupedsim/venue'
import { joined, type Line } from '../outlines'
import { indexOf } from '../shape-index'
import type { Label } from './flatten'

export interface Marks {
  readonly spawns: readonly Polygon[]
  readonly exits: readonly Exit[]
  readonly waypoints: readonly Polygon[]
  readonly journeys: readonly Line[]
  readonly labels: readonly Label[]
}

/** A point this many metres outside a shape was still aimed at it. */
const NEAR = 0.5

/** Finds the shape that a point lies in, or else nearest to. */
function aimAmong<T extends { readonly polygon: Polygon }>(shapes: readonly T[]): (point: Point) => T | undefined {
  const search = indexOf(() => shapes.map(({ polygon }) => boundsOf(polygon)))
  return ([x, y]) => {
    const near = search({ minX: x - NEAR, minY: y - NEAR, maxX: x + NEAR, maxY: y + NEAR }).map((k) => shapes[k])
    const gaps = near.map(({ polygon }) => (contains(polygon, x, y) ? 0 : distanceToOutline(polygon, x, y, { x, y })))
    return near[gaps.indexOf(gaps.reduce((a, b) => Math.min(a, b), NEAR))]
  }
}

/** The `name=value` pairs of a text, without the codes for its fonts and paragraphs. */
function pairsIn(text: string): [name: string, value: string][] {
  const plain = text.replace(/\\P|\\~|\^J/g, ' ').replace(/\\[ACFHQTWcfp][^;]*;|\\[LlOoKk]|[{}]/g, '')
  return [...plain.matchAll(/(\w+)\s*[=:]\s*([\w.+-]+(?:,\d+)?)/g)].map(([, name, value]) => [
    name.toLowerCase(),
    value.replace(',', '.'),
  ])
}

export function venueOf(marks: Marks, file: string): { venue: Venue; notes: string[] } {
  const starts = marks.spawns.map((polygon) => ({ polygon, journeys: [] as Journey[] }))
  const waypoints = marks.waypoints.map((polygon) => ({ polygon }))
  const ownerAt = aimAmong([...waypoints, ...starts])
  const labelsOf = group(marks.labels, ({ at }): object | undefined => ownerAt(at))
  const unknown = new Set<string>()
  const parametersOf = <S extends z.ZodMiniObject>(owner: object, schema: S): z.infer<S> => {
    const labels = labelsOf.get(owner) ?? []
    const pairs = labels.flatMap(({ text }) => pairsIn(text))
    for (const [name] of pairs) if (!Object.hasOwn(schema.shape, name)) unknown.add(name)
    const where = `${file}: in the text at (${labels[0]?.at.join(', ')})`
    return validate(schema, Object.fromEntries(pairs), where) as z.infer<S>
  }
  const places = waypoints.map(
    (waypoint, k): Place => ({ name: `waypoint${k + 1}`, ...waypoint, ...parametersOf(waypoint, effectSchema) }),
  )

  const [startAt, exitAt, placeAt] = [aimAmong(starts), aimAmong(marks.exits), aimAmong(places)]
  const isWhole = (line: Line): boolean => !!startAt(line[0]) && !!exitAt(line[line.length - 1])
  const lines = [...marks.journeys.filter(isWhole), ...joined(marks.journeys.filter((line) => !isWhole(line)))]
  let unattached = 0
  let bends = 0
  for (const drawn of lines) {
    const line = startAt(drawn[0]) ? drawn : drawn.toReversed()
    const start = startAt(line[0])
    const exit = exitAt(line[line.length - 1])
    const stops = line.slice(1, exit ? -1 : undefined).map((point) => placeAt(point))
    const checkpoints = stops.filter((place, k): place is Place => place !== undefined && place !== stops[k - 1])
    if (start && (exit || checkpoints.length > 0)) {
      start.journeys.push({ checkpoints, exit, weight: 1 })
      bends += stops.filter((place) => !place).length
    } else unattached++
  }

  const distributions = starts.map((start, k) => ({
    ...start,
    label: `spawn area ${k + 1}`,
    crowd: parametersOf(start, crowdSchema),
  }))
  const lost = labelsOf.get(undefined)?.length ?? 0
  const omissions = [
    unattached > 0 && `${counted(unattached, 'journey')} leading from no spawn area, or to no waypoint or exit`,
    bends > 0 && `${counted(bends, 'corner of a journey', 'corners of journeys')} lying in no waypoint`,
    lost > 0 && `${counted(lost, 'text')} of parameters lying in no spawn area or waypoint`,
    unknown.size > 0 && `the unknown parameter${unknown.size > 1 ? 's' : ''} ${listed([...unknown], 'and')}`,
  ]
  return {
    venue: { distributions, places },
    notes: omissions.filter(Boolean).map((omission) => `Left out ${omission}.`),
  }
}
