// The line that each kind of DXF entity draws, seen from above.
import { length, type Point } from '../../geometry/vector'
import { arcPoints, bulgePoints, circle, pointsThrough, splinePoints } from '../curves'
import { type Entity, eachGroup, numberAt, numbersAt, pointAt, pointsAt } from './groups'

/** A closed line ends on its first point. */
type Reader = (entity: Entity, tolerance: number, vertices: readonly Entity[]) => Point[]

interface Corner {
  readonly point: Point
  bulge: number
}

const CLOSED = 1
const MESH = 16 | 64
const SPLINE_FRAME = 16

/** Flat entities are given in the plane of their normal. Mirroring turns the normal down, and with it the x axis. */
export function isFlipped(entity: Entity): boolean {
  return numberAt(entity, 230, 1) < 0
}

/** Whether an entity is drawn in a plane other than the floor's, like a door in a model of a building. */
export function isTilted(entity: Entity): boolean {
  return entity.type !== 'LINE' && length(...pointAt(entity, 210)) > 1 / 64
}

function inOwnPlane(read: Reader): Reader {
  return (entity, ...rest) => {
    const points = read(entity, ...rest)
    return isFlipped(entity) ? points.map(([x, y]) => [-x, y]) : points
  }
}

function throughCorners(entity: Entity, corners: readonly Corner[], tolerance: number): Point[] {
  const path = numberAt(entity, 70) & CLOSED ? [...corners, ...corners.slice(0, 1)] : corners
  return path.flatMap(({ point }, k) =>
    k === 0 ? [point] : bulgePoints(path[k - 1].point, point, path[k - 1].bulge, tolerance),
  )
}

function lightPolyline(entity: Entity, tolerance: number): Point[] {
  const corners = pointsAt(entity, 10).map((point): Corner => ({ point, bulge: 0 }))
  let current = -1
  eachGroup(entity, (code, value) => {
    if (code === 10) current++
    if (code === 42 && current >= 0) corners[current].bulge = Number(value)
  })
  return throughCorners(entity, corners, tolerance)
}

function polyline(entity: Entity, tolerance: number, vertices: readonly Entity[]): Point[] {
  if (numberAt(entity, 70) & MESH) return []
  const corners = vertices
    .filter((vertex) => !(numberAt(vertex, 70) & SPLINE_FRAME))
    .map((vertex): Corner => ({ point: pointAt(vertex, 10), bulge: numberAt(vertex, 42) }))
  return throughCorners(entity, corners, tolerance)
}

function arc(entity: Entity, tolerance: number): Point[] {
  const whole = circle(pointAt(entity, 10), numberAt(entity, 40))
  return arcPoints(whole, numberAt(entity, 50), numberAt(entity, 51), tolerance)
}

function ellipse(entity: Entity, tolerance: number): Point[] {
  const major = pointAt(entity, 11)
  const ratio = numberAt(entity, 40, 1) * (isFlipped(entity) ? -1 : 1)
  const [from, to] = [41, 42].map((code) => (numberAt(entity, code) * 180) / Math.PI)
  const minor: Point = [-major[1] * ratio, major[0] * ratio]
  return arcPoints({ centre: pointAt(entity, 10), major, minor }, from, to, tolerance)
}

function spline(entity: Entity, tolerance: number): Point[] {
  const controls = pointsAt(entity, 10)
  if (controls.length === 0) return pointsThrough(pointsAt(entity, 11), !!(numberAt(entity, 70) & CLOSED), tolerance)
  const degree = numberAt(entity, 71, 3)
  return splinePoints({ degree, controls, knots: numbersAt(entity, 40), weights: numbersAt(entity, 41) }, tolerance)
}

/** Its corners come in a zigzag, and a triangle may leave out the last. */
function solid(entity: Entity): Point[] {
  return [10, 11, 13, 12, 10].flatMap((code) => pointsAt(entity, code))
}

export const READERS: ReadonlyMap<string, Reader> = new Map<string, Reader>([
  ['POINT', (entity) => [pointAt(entity, 10)]],
  ['LINE', (entity) => [pointAt(entity, 10), pointAt(entity, 11)]],
  ['LWPOLYLINE', inOwnPlane(lightPolyline)],
  ['POLYLINE', inOwnPlane(polyline)],
  ['ARC', inOwnPlane(arc)],
  ['CIRCLE', inOwnPlane(arc)],
  ['ELLIPSE', ellipse],
  ['SPLINE', spline],
  ['SOLID', inOwnPlane(solid)],
])
