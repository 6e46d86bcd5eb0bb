// The plan keeps only points. These see in them the rectangles and circles that they were drawn as.
import { edgesOf } from '../../geometry/polygon'
import type { Rectangle } from '../../geometry/rectangle'
import { between, boundsOf, centreOf, distance, type Point, roundTo } from '../../geometry/vector'
import type { Item } from './items'

export interface Circle {
  readonly center: Point
  readonly radius: number
}

const CIRCLE_SIDES = 24
/** Points are kept to a tenth of a millimetre, so shapes are true to about this, in metres. */
const TRUE_TO = 0.001

export function circleOutline({ center, radius }: Circle): Point[] {
  return Array.from({ length: CIRCLE_SIDES }, (_, k) => {
    const angle = (2 * Math.PI * k) / CIRCLE_SIDES
    return [center[0] + radius * Math.cos(angle), center[1] + radius * Math.sin(angle)]
  })
}

export function asCircle({ points, isClosed }: Item): Circle | undefined {
  if (!isClosed || points.length !== CIRCLE_SIDES) return undefined
  const center = between(points[0], points[CIRCLE_SIDES / 2], 0.5)
  const radius = distance(center, points[0])
  return points.every((point) => Math.abs(distance(center, point) - radius) < TRUE_TO)
    ? { center, radius: roundTo(radius, 3) }
    : undefined
}

/** A drawn rectangle is described as turned by at most 45°; a location, as its text has it. */
export function asRectangle({ points, isClosed, location }: Item): Rectangle | undefined {
  if (location) return location.rectangle
  if (!isClosed || points.length !== 4) return undefined
  const center = between(points[0], points[2], 0.5)
  const reach = distance(center, points[0])
  const isTrue =
    distance(center, between(points[1], points[3], 0.5)) < TRUE_TO &&
    Math.abs(distance(center, points[1]) - reach) < TRUE_TO
  if (!isTrue) return undefined
  const [across, up] = edgesOf(points)
    .slice(0, 2)
    .map(([a, b]) => ({ length: distance(a, b), slope: (Math.atan((a[1] - b[1]) / (b[0] - a[0])) * 180) / Math.PI }))
    .sort((one, other) => Math.abs(one.slope) - Math.abs(other.slope))
  if (!(across.length > 0 && up.length > 0)) return undefined
  return { center, lengths: [roundTo(across.length, 3), roundTo(up.length, 3)], rotation: roundTo(across.slope, 1) }
}

/** The rectangle by which some items are moved and turned together. */
export function frameOf(items: readonly Item[]): Rectangle | undefined {
  const own = items.length === 1 ? asRectangle(items[0]) : undefined
  const bounds = boundsOf(items.flatMap(({ points }) => points))
  if (own || bounds.minX > bounds.maxX) return own
  return { center: centreOf(bounds), lengths: [bounds.maxX - bounds.minX, bounds.maxY - bounds.minY], rotation: 0 }
}
