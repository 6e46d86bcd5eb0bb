// Regions other than pieces of a level plane.
import { type Bounds, boundsOf, clamp } from '../../../geometry/vector'
import { Body } from './body'
import { Field } from './field'
import { Orientation } from './orientation'
import { Vector } from './vector'

/** Gives a new random number from 0 up to 1 each time. */
export type Draw = () => number

/** A part of space, to place things in or on. */
export abstract class Region {
  /** How things in it are turned, unless they say otherwise. */
  orientation: Field | undefined
  /** About how many steps of work one question about it takes. */
  cost = 0
  /** As seen from above. They are infinite if it has no end. */
  abstract readonly bounds: Bounds
  abstract readonly centre: Vector

  /** A point drawn evenly over it. None if it is empty. */
  abstract sample(draw: Draw): Vector | undefined
  abstract contains(point: Vector): boolean
  /** Whether all of a body is in it. */
  abstract holds(body: Body): boolean
  /** Its nearest point along a direction or against it, if there is any. */
  abstract project(point: Vector, direction: Vector | undefined): Vector | undefined
  abstract distanceTo(point: Vector): number
}

/** Where the line through a point meets a plane. */
export function ontoPlane(point: Vector, direction: Vector, origin: Vector, normal: Vector): Vector | undefined {
  const [gap, pace] = [origin.minus(point).dot(normal), direction.dot(normal)]
  if (Math.abs(pace) > 1e-12) return point.plus(direction.times(gap / pace))
  return Math.abs(gap) < 1e-9 ? point : undefined
}

/** The inside of a body. */
export class Volume extends Region {
  readonly bounds: Bounds
  readonly centre: Vector
  private readonly body: Body

  constructor(body: Body) {
    super()
    this.body = body
    this.bounds = body.bounds
    this.centre = body.centre
  }

  sample(draw: Draw): Vector {
    for (;;) {
      const [x, y, z] = [2 * draw() - 1, 2 * draw() - 1, 2 * draw() - 1]
      if (!this.body.isRound || x * x + y * y <= 1) return this.body.pointAt(new Vector(x, y, z))
    }
  }

  contains(point: Vector): boolean {
    return this.body.contains(point)
  }

  holds({ corners }: Body): boolean {
    return corners.every((corner) => this.contains(corner))
  }

  project(point: Vector, direction: Vector = Vector.UP): Vector | undefined {
    const inside = this.body.pierced(point, direction)
    return inside && point.plus(direction.times(clamp(0, ...inside)))
  }

  distanceTo(point: Vector): number {
    return this.body.nearestTo(point).minus(point).size
  }
}

/** The side of a body that faces most nearly up, as a body without height. */
export class TopSide extends Volume {
  private readonly normal: Vector

  constructor({ centre, orientation, half, isRound }: Body) {
    const axes = [orientation.right, orientation.ahead, orientation.up]
    const k = [0, 1, 2].reduce((best, axis) => (Math.abs(axes[axis].z) >= Math.abs(axes[best].z) ? axis : best))
    const normal = axes[k].times(Math.sign(axes[k].z))
    const [across, along, halves] = [(k + 1) % 3, (k + 2) % 3, half.coordinates]
    const size = new Vector(2 * halves[across], 2 * halves[along])
    const frame = new Orientation(axes[across], axes[along], axes[k])
    super(new Body(centre.plus(normal.times(halves[k])), frame, size, isRound && k === 2))
    this.normal = normal
    this.orientation = new Field(() => Orientation.tiltedTo(normal))
  }

  override project(point: Vector, direction: Vector = this.normal): Vector | undefined {
    const met = ontoPlane(point, direction, this.centre, this.normal)
    return met && this.contains(met) ? met : undefined
  }
}

/** In metres: a point this near a line is on it. */
const ON_THE_LINE = 1e-6

/** A line through some points. Things on it are turned along it. */
export class Polyline extends Region {
  readonly bounds: Bounds
  readonly centre: Vector
  private readonly legs: readonly { readonly start: Vector; readonly way: Vector }[]
  private readonly length: number

  /** Not all the points may be the same. */
  constructor(points: readonly Vector[]) {
    super()
    const legs = points.slice(1).map((end, k) => ({ start: points[k], way: end.minus(points[k]) }))
    this.legs = legs.filter(({ way }) => way.size > 0)
    this.cost = legs.length
    this.length = legs.reduce((total, { way }) => total + way.size, 0)
    this.bounds = boundsOf(points.map((point) => point.onPlan))
    this.centre = this.sample(() => 0.5)
    this.orientation = new Field((point) => Orientation.along(this.nearest(point).way))
  }

  sample(draw: Draw): Vector {
    let left = draw() * this.length
    let k = 0
    for (; k < this.legs.length - 1 && left > this.legs[k].way.size; k++) left -= this.legs[k].way.size
    const { start, way } = this.legs[k]
    return start.plus(way.times(left / way.size))
  }

  contains(point: Vector): boolean {
    return this.project(point) !== undefined
  }

  holds(): boolean {
    return false
  }

  project(point: Vector, direction: Vector = Vector.UP): Vector | undefined {
    // Seen along the direction, the point must lie on the line.
    const flat = (vector: Vector): Vector =>
      vector.minus(direction.times(vector.dot(direction) / direction.dot(direction)))
    const met = this.legs.flatMap(({ start, way }) => {
      const found = start.plus(way.times(fractionAlong(flat(way), flat(point.minus(start)))))
      return flat(found.minus(point)).size < ON_THE_LINE ? found : []
    })
    return met.sort((a, b) => a.minus(point).size - b.minus(point).size)[0]
  }

  distanceTo(point: Vector): number {
    return this.nearest(point).gap
  }

  private nearest(point: Vector): { way: Vector; gap: number } {
    const gaps = this.legs.map(({ start, way }) => {
      const offset = point.minus(start)
      return { way, gap: offset.minus(way.times(fractionAlong(way, offset))).size }
    })
    return gaps.reduce((best, leg) => (leg.gap < best.gap ? leg : best))
  }
}

function fractionAlong(way: Vector, offset: Vector): number {
  return clamp(offset.dot(way) / way.dot(way) || 0, 0, 1)
}
