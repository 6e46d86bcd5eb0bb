import { contains, distanceToOutline, type Polygon } from '../../../geometry/polygon'
import { cosDegrees, sinDegrees } from '../../../geometry/portable-math'
import { box } from '../../../geometry/rectangle'
import { type Bounds, length, type Point, Scratch } from '../../../geometry/vector'
import { areApart, hullOf, outlinesOverlap, TOUCH } from './convex'
import type { Orientation } from './orientation'
import { Vector } from './vector'

/** A circle of radius 1 with so many sides. */
export function roundOutline(sides: number): Polygon {
  return Array.from({ length: sides }, (_, k): Point => [cosDegrees((360 * k) / sides), sinDegrees((360 * k) / sides)])
}

const SQUARE = box(-1, -1, 1, 1)
/** More sides would give routes more corners to go round, and people no smoother a way. */
const CIRCLE = roundOutline(16)

const nearest = new Scratch()

/** The space that a thing takes up: a box, or a cylinder along its own z axis. */
export class Body {
  readonly centre: Vector
  readonly orientation: Orientation
  /** Half of its width, length and height. */
  readonly half: Vector
  readonly isRound: boolean
  readonly isUpright: boolean
  /** Its footprint is a circle, whose radius is `half.x`. */
  readonly isDisc: boolean
  readonly bounds: Bounds
  readonly bottom: number
  readonly top: number
  private outline: Polygon | undefined

  constructor(centre: Vector, orientation: Orientation, size: Vector, isRound: boolean) {
    const { right, ahead, up } = orientation
    const half = size.times(0.5)
    const reach = (axis: 'x' | 'y' | 'z'): number => {
      const [across, along] = [Math.abs(right[axis] * half.x), Math.abs(ahead[axis] * half.y)]
      return (isRound ? length(across, along) : across + along) + Math.abs(up[axis] * half.z)
    }
    const [x, y, z] = [reach('x'), reach('y'), reach('z')]
    this.centre = centre
    this.orientation = orientation
    this.half = half
    this.isRound = isRound
    this.isUpright = Math.abs(up.z) > 1 - 1e-14
    this.isDisc = isRound && this.isUpright && size.x === size.y
    this.bounds = { minX: centre.x - x, minY: centre.y - y, maxX: centre.x + x, maxY: centre.y + y }
    this.bottom = centre.z - z
    this.top = centre.z + z
  }

  /** The point at some fractions, from -1 to 1, of the way from its middle to its right, front and top. */
  pointAt(fractions: Vector): Vector {
    return this.centre.plus(this.orientation.apply(fractions.stretched(this.half)))
  }

  /** Those of its underside, and then those of its top. */
  get corners(): Vector[] {
    return [-1, 1].flatMap((z) => (this.isRound ? CIRCLE : SQUARE).map(([x, y]) => this.pointAt(new Vector(x, y, z))))
  }

  /** Its outline as seen from above. */
  get footprint(): Polygon {
    this.outline ??= hullOf(this.corners.map((corner) => corner.onPlan))
    return this.outline
  }

  contains(point: Vector): boolean {
    const { x, y, z } = this.orientation.undo(point.minus(this.centre))
    const [across, along] = [x / (this.half.x + TOUCH), y / (this.half.y + TOUCH)]
    const out = this.isRound ? length(across, along) : Math.max(Math.abs(across), Math.abs(along))
    return out <= 1 && Math.abs(z) <= this.half.z + TOUCH
  }

  /** The point of its box that is nearest to another. */
  nearestTo(point: Vector): Vector {
    const local = this.orientation.undo(point.minus(this.centre)).coordinates
    const [x, y, z] = this.half.coordinates.map((half, axis) => Math.max(-half, Math.min(local[axis], half)))
    return this.centre.plus(this.orientation.apply(new Vector(x, y, z)))
  }

  /** Between which multiples of a direction a line from a point is inside it, if it ever is. */
  pierced(start: Vector, direction: Vector): [enters: number, leaves: number] | undefined {
    const from = this.orientation.undo(start.minus(this.centre)).coordinates
    const way = this.orientation.undo(direction).coordinates
    const half = this.half.coordinates
    let [enters, leaves] = [-Infinity, Infinity]
    const keepWithin = (middle: number, reach: number): void => {
      enters = Math.max(enters, middle - reach)
      leaves = Math.min(leaves, middle + reach)
    }
    for (let axis = 0; axis < 3; axis++) {
      if (Math.abs(way[axis]) > 1e-12) keepWithin(-from[axis] / way[axis], Math.abs(half[axis] / way[axis]))
      else if (Math.abs(from[axis]) > half[axis]) return undefined
    }
    if (this.isRound) {
      const [x, y, dx, dy] = [from[0] / half[0], from[1] / half[1], way[0] / half[0], way[1] / half[1]]
      const pace = dx * dx + dy * dy
      const middle = pace > 1e-24 ? -(x * dx + y * dy) / pace : 0
      const room = 1 - (x + middle * dx) * (x + middle * dx) - (y + middle * dy) * (y + middle * dy)
      if (room < 0) return undefined
      if (pace > 1e-24) keepWithin(middle, Math.sqrt(room / pace))
    }
    return enters <= leaves ? [enters, leaves] : undefined
  }

  /** Whether the two overlap as seen from above. */
  sharesFloorWith(other: Body): boolean {
    if (!other.isDisc)
      return this.isDisc ? other.sharesFloorWith(this) : outlinesOverlap(this.footprint, other.footprint)
    const { x, y } = other.centre
    const reach = other.half.x - TOUCH
    if (this.isDisc) return length(this.centre.x - x, this.centre.y - y) < this.half.x + reach
    return contains(this.footprint, x, y) || distanceToOutline(this.footprint, x, y, nearest) < reach
  }

  overlaps(other: Body): boolean {
    if (this.top <= other.bottom + TOUCH || other.top <= this.bottom + TOUCH) return false
    if (this.isUpright && other.isUpright) return this.sharesFloorWith(other)
    // Two convex bodies are apart only if a side of one, or a plane along an edge of each, divides them.
    const [mine, theirs] = [this.corners, other.corners]
    const [myEdges, theirEdges] = [this.edges, other.edges]
    const sidesOf = ([up, ...others]: Vector[]): Vector[] => [up, ...others.map((edge) => edge.cross(up))]
    const skew = myEdges.flatMap((edge) => theirEdges.map((another) => edge.cross(another)))
    return ![...sidesOf(myEdges), ...sidesOf(theirEdges), ...skew].some((axis) => {
      const along = (corner: Vector): number => corner.dot(axis) / axis.size
      return axis.size > 1e-9 && areApart(mine.map(along), theirs.map(along))
    })
  }

  /** The directions of its edges, the upright ones first. */
  private get edges(): Vector[] {
    const { corners } = this
    const sides = corners.slice(0, corners.length / 4).map((corner, k) => corners[k + 1].minus(corner))
    return [this.orientation.up, ...sides]
  }
}
