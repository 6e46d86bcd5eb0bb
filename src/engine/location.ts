import { areaOf, contains, distanceToOutline, edgesOf, type Polygon, signedArea } from '../geometry/polygon'
import {
  type Bounds,
  boundsOf,
  centreOf,
  distance,
  isNearBounds,
  length,
  type Point,
  Scratch,
} from '../geometry/vector'

/** One piece of a location. */
export interface Shape {
  readonly polygon: Polygon
  readonly bounds: Bounds
  readonly area: number
  /** The exit that this shape is, or `NONE`. */
  readonly exit: number
}

export function shapeOf(polygon: Polygon, exit: number): Shape {
  return { polygon, bounds: boundsOf(polygon), area: areaOf(polygon), exit }
}

const nearest = new Scratch()

/** Nearer to a side than this, in metres, rounding could put a position on the wrong side of it. */
const TOO_CLOSE = 1e-6
/** A shape with more sides is not tried for being convex. */
const MOST_SIDES = 16

/** For each side of a convex polygon, its inward unit normal and how far along that it lies. None for other polygons. */
function sidesOf(polygon: Polygon): number[] | undefined {
  const turn = Math.sign(signedArea(polygon))
  if (polygon.length > MOST_SIDES || turn === 0) return undefined
  const sides = edgesOf(polygon)
    .filter(([a, b]) => distance(a, b) > 0)
    .map(([a, b]) => {
      const [x, y] = [(turn * (a[1] - b[1])) / distance(a, b), (turn * (b[0] - a[0])) / distance(a, b)]
      return [x, y, x * a[0] + y * a[1]]
    })
  const isConvex = sides.every(([x, y, along]) => polygon.every(([px, py]) => x * px + y * py - along > -TOO_CLOSE / 2))
  // An outline that goes round twice is convex by that test, and yet holds nothing.
  const middle = polygon.reduce<Point>(
    (sum, [x, y]) => [sum[0] + x / polygon.length, sum[1] + y / polygon.length],
    [0, 0],
  )
  return isConvex && contains(polygon, ...middle) ? sides.flat() : undefined
}

/** A named part of the floor, from the plan or from a script. */
export class Location {
  readonly index: number
  readonly name: string
  readonly shapes: readonly Shape[]
  /** The file that declares it; none for an area of the plan. */
  readonly file: string | undefined
  readonly bounds: Bounds
  /** It is just its bounds. */
  readonly isBox: boolean
  /** Those of its one shape if that is convex, and otherwise those of its bounds. */
  private readonly sides: Float64Array
  private readonly isConvex: boolean

  constructor(index: number, name: string, shapes: readonly Shape[], file?: string) {
    this.index = index
    this.name = name
    this.shapes = shapes
    this.file = file
    const sides = shapes.length === 1 ? sidesOf(shapes[0].polygon) : undefined
    this.bounds = boundsOf(shapes.flatMap(({ polygon }) => polygon))
    const { minX, minY, maxX, maxY } = this.bounds
    this.isBox = sides?.every((value, at) => at % 3 === 2 || Number.isInteger(value)) ?? false
    this.isConvex = sides !== undefined
    this.sides = Float64Array.from(sides ?? [1, 0, minX, -1, 0, -maxX, 0, 1, minY, 0, -1, -maxY])
  }

  contains(x: number, y: number): boolean {
    for (const { bounds, polygon } of this.shapes) {
      if (isNearBounds(bounds, x, y, 0) && contains(polygon, x, y)) return true
    }
    return false
  }

  /** The same for a position in two arrays. It is quicker, as it settles most by the sides of convex shapes. */
  has(xs: Float64Array, ys: Float64Array, index: number): boolean {
    const { sides } = this
    const x = xs[index]
    const y = ys[index]
    let depth = Infinity
    for (let at = 0; at < sides.length; at += 3) {
      const within = sides[at] * x + sides[at + 1] * y - sides[at + 2]
      if (within < -TOO_CLOSE) return false
      if (within < depth) depth = within
    }
    return (this.isConvex && depth > TOO_CLOSE) || this.contains(x, y)
  }

  /** From inside or out. Beyond `exactWithin` metres it may be less than the true distance, but no less than that. */
  distanceToBorder(x: number, y: number, exactWithin: number): number {
    let gap = Infinity
    for (const { bounds, polygon } of this.shapes) {
      const outside = length(
        Math.max(0, bounds.minX - x, x - bounds.maxX),
        Math.max(0, bounds.minY - y, y - bounds.maxY),
      )
      gap = Math.min(gap, outside > exactWithin ? outside : distanceToOutline(polygon, x, y, nearest))
    }
    return gap
  }

  /** Whether a direction from a position points to this location's side: to its nearest point, or its middle from within. */
  liesToward(x: number, y: number, dx: number, dy: number): boolean {
    let least = Infinity
    let toward = false
    for (const { bounds, polygon } of this.shapes) {
      if (contains(polygon, x, y)) {
        const middle = centreOf(bounds)
        return (middle[0] - x) * dx + (middle[1] - y) * dy > 0
      }
      const gap = distanceToOutline(polygon, x, y, nearest)
      if (gap < least) {
        least = gap
        toward = (nearest.x - x) * dx + (nearest.y - y) * dy > 0
      }
    }
    return toward
  }
}
