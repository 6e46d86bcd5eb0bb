// The crowd of a drawing: text in a spawn area says who starts there, and a line from it says where they go.
import type * as z from 'zod/mini'
import { contains, distanceToOutline, type Polygon } from '../../geometry/polygon'
import type { Point } from '../../geometry/vector'
import { counted } from '../../scenario/input-error'
import type { Exit } from '../../scenario/scenario'
import { listed } from '../../scenario/suggestion'
import { validate } from '../../scenario/validation'
import { crowdSchema, effectSchema, type Journey, type Place, type Venue } from '../jupedsim/venue'
import { joined, type Line } from '../outlines'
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

function aimedAt<T extends { readonly polygon: Polygon }>(shapes: readonly T[], [x, y]: Point): T | undefined {
  const gaps = shapes.map(({ polygon }) => (contains(polygon, x, y) ? 0 : distanceToOutline(polygon, x, y, { x, y })))
  const least = gaps.reduce((a, b) => Math.min(a, b), NEAR)
  return shapes[gaps.indexOf(least)]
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
  const owners = marks.labels.map(({ at }) => aimedAt([...waypoints, ...starts], at))
  const unknown = new Set<string>()
  const parametersOf = <S extends z.ZodMiniObject>(owner: object, schema: S): z.infer<S> => {
    const labels = marks.labels.filter((_, k) => owners[k] === owner)
    const pairs = labels.flatMap(({ text }) => pairsIn(text))
    for (const [name] of pairs) if (!Object.hasOwn(schema.shape, name)) unknown.add(name)
    const where = `${file}: in the text at (${labels[0]?.at.join(', ')})`
    return validate(schema, Object.fromEntries(pairs), where) as z.infer<S>
  }
  const places = waypoints.map(
    (waypoint, k): Place => ({ name: `waypoint${k + 1}`, ...waypoint, ...parametersOf(waypoint, effectSchema) }),
  )

  const isWhole = (line: Line): boolean => !!aimedAt(starts, line[0]) && !!aimedAt(marks.exits, line[line.length - 1])
  const lines = [...marks.journeys.filter(isWhole), ...joined(marks.journeys.filter((line) => !isWhole(line)))]
  let unattached = 0
  let bends = 0
  for (const drawn of lines) {
    const line = aimedAt(starts, drawn[0]) ? drawn : drawn.toReversed()
    const start = aimedAt(starts, line[0])
    const exit = aimedAt(marks.exits, line[line.length - 1])
    const stops = line.slice(1, exit ? -1 : undefined).map((point) => aimedAt(places, point))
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
  const lost = owners.filter((owner) => !owner).length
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
