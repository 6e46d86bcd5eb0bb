import { areaOf, contains, distanceToOutline, type Polygon } from '../geometry/polygon'
import { type Bounds, boundsOf, centreOf, isNearBounds, Scratch } from '../geometry/vector'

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

/** A named part of the floor, from the plan or from a script. */
export class Location {
  readonly index: number
  readonly name: string
  readonly shapes: readonly Shape[]
  /** The file that declares it; none for an area of the plan. */
  readonly file: string | undefined

  constructor(index: number, name: string, shapes: readonly Shape[], file?: string) {
    this.index = index
    this.name = name
    this.shapes = shapes
    this.file = file
  }

  contains(x: number, y: number): boolean {
    for (const { bounds, polygon } of this.shapes) {
      if (isNearBounds(bounds, x, y, 0) && contains(polygon, x, y)) return true
    }
    return false
  }

  /** Whether a position, inside or out, is less than `margin` from a border. */
  isNearBorder(x: number, y: number, margin: number): boolean {
    for (const { bounds, polygon } of this.shapes) {
      if (isNearBounds(bounds, x, y, margin) && distanceToOutline(polygon, x, y, nearest) < margin) return true
    }
    return false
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
