// Pieces of a level plane. Whether something is in one is judged from above, whatever its height.
import { edgesOf, type Polygon, type Segment } from '../../../geometry/polygon'
import { distanceSquaredToSegment } from '../../../geometry/segment'
import { type Bounds, boundsOf, centreOf, clamp, length, type Point } from '../../../geometry/vector'
import { type Body, roundOutline } from './body'
import { outlinesOverlap, TOUCH } from './convex'
import { type Draw, ontoPlane, Region } from './region'
import { Vector } from './vector'

export abstract class Patch extends Region {
  /** Its outlines and those of its holes. */
  abstract readonly rings: readonly Polygon[]

  project(point: Vector, direction: Vector = Vector.UP): Vector | undefined {
    const met = ontoPlane(point, direction, this.centre, Vector.UP)
    return met && this.contains(met) ? met : undefined
  }
}

/** The floor where no plan gives it an end. */
export class Plane extends Patch {
  readonly rings: readonly Polygon[] = []
  readonly bounds: Bounds = { minX: -Infinity, minY: -Infinity, maxX: Infinity, maxY: Infinity }
  readonly centre: Vector = Vector.ZERO
  sample = (): undefined => undefined
  contains = (): boolean => true
  holds = (): boolean => true
  distanceTo = ({ z }: Vector): number => Math.abs(z)
}

/** What stands in for a circle when it is joined to another region or cut from one. */
const FINE_CIRCLE = roundOutline(128)

export class Disc extends Patch {
  readonly bounds: Bounds
  readonly centre: Vector
  private readonly radius: number

  constructor(centre: Vector, radius: number) {
    super()
    this.centre = centre
    this.radius = radius
    this.bounds = { minX: centre.x - radius, minY: centre.y - radius, maxX: centre.x + radius, maxY: centre.y + radius }
  }

  get rings(): Polygon[] {
    return [FINE_CIRCLE.map(([x, y]): Point => this.centre.plus(new Vector(x, y).times(this.radius)).onPlan)]
  }

  sample(draw: Draw): Vector {
    for (;;) {
      const offset = new Vector(2 * draw() - 1, 2 * draw() - 1)
      if (offset.size <= 1) return this.centre.plus(offset.times(this.radius))
    }
  }

  contains({ x, y }: Vector): boolean {
    return this.beyondRim([x, y]) <= TOUCH
  }

  holds(body: Body): boolean {
    if (body.isDisc) return this.beyondRim(body.centre.onPlan) + body.half.x <= TOUCH
    return body.footprint.every((corner) => this.beyondRim(corner) <= TOUCH)
  }

  distanceTo(point: Vector): number {
    return length(Math.max(0, this.beyondRim(point.onPlan)), point.z - this.centre.z)
  }

  private beyondRim([x, y]: Point): number {
    return length(x - this.centre.x, y - this.centre.y) - this.radius
  }
}

/** A strip between two neighbouring corners' y, over which the width of the inside changes evenly. */
interface Strip {
  readonly from: number
  readonly to: number
  readonly firstWidth: number
  readonly lastWidth: number
  /** The area of this strip and of all before it. */
  readonly areaSoFar: number
}

/** Any number of polygons, which may be concave and have holes, but whose sides do not cross. */
export class Polygons extends Patch {
  readonly rings: readonly Polygon[]
  readonly bounds: Bounds
  readonly centre: Vector
  readonly sides: number
  /** The sides, sorted into even bands of y. */
  private readonly bands: Segment[][]
  private strips: Strip[] | undefined

  constructor(rings: readonly Polygon[], z = 0) {
    super()
    const sides = rings.flatMap(edgesOf)
    this.rings = rings
    this.sides = sides.length
    this.bounds = boundsOf(sides.length > 0 ? rings.flat() : [[0, 0]])
    this.centre = new Vector(...centreOf(this.bounds), z)
    this.bands = Array.from({ length: Math.min(1024, 1 + (sides.length >> 3)) }, () => [])
    for (const side of sides) {
      const [one, other] = side.map(([, y]) => this.bandAt(y))
      for (let band = Math.min(one, other); band <= Math.max(one, other); band++) this.bands[band].push(side)
    }
  }

  get area(): number {
    return this.cut().at(-1)?.areaSoFar ?? 0
  }

  /** Draws a strip by its area, a y in it by the width there, and an x along that width. No draw is wasted. */
  sample(draw: Draw): Vector | undefined {
    if (!(this.area > 0)) return undefined
    const strips = this.cut()
    const wanted = draw() * this.area
    let [low, high] = [0, strips.length - 1]
    while (low < high) {
      const middle = (low + high) >> 1
      if (strips[middle].areaSoFar > wanted) high = middle
      else low = middle + 1
    }
    const { from, to, firstWidth: a, lastWidth: b } = strips[low]
    const share = draw()
    const y = from + (to - from) * ((share * (a + b)) / (a + Math.sqrt(a * a + share * (b * b - a * a))) || 0)
    const crossings = this.crossingsAt(y)
    let left = draw() * widthOf(crossings)
    let k = 0
    for (; k < crossings.length - 2 && left > crossings[k + 1] - crossings[k]; k += 2) {
      left -= crossings[k + 1] - crossings[k]
    }
    return crossings.length > 0 ? new Vector(crossings[k] + left, y, this.centre.z) : undefined
  }

  contains({ x, y }: Vector): boolean {
    return this.isInside(x, y) || this.bands[this.bandAt(y)].some((side) => gapTo(side, x, y) <= TOUCH)
  }

  holds(body: Body): boolean {
    const { x, y } = body.centre
    const cuts = (side: Segment): boolean =>
      body.isDisc ? gapTo(side, x, y) < body.half.x - TOUCH : outlinesOverlap(side, body.footprint)
    const bands = this.bands.slice(this.bandAt(body.bounds.minY), this.bandAt(body.bounds.maxY) + 1)
    return this.isInside(x, y) && !bands.some((sides) => sides.some(cuts))
  }

  distanceTo({ x, y, z }: Vector): number {
    const nearest = (least: number, side: Segment): number => Math.min(least, gapTo(side, x, y))
    return length(this.isInside(x, y) ? 0 : this.bands.flat().reduce(nearest, Infinity), z - this.centre.z)
  }

  private isInside(x: number, y: number): boolean {
    return this.crossingsAt(y).filter((crossing) => crossing < x).length % 2 === 1
  }

  private bandAt(y: number): number {
    const { minY, maxY } = this.bounds
    return clamp(Math.floor(((y - minY) / (maxY - minY)) * this.bands.length) || 0, 0, this.bands.length - 1)
  }

  /** The x at which a level line goes in and out by turns. */
  private crossingsAt(y: number): number[] {
    const found: number[] = []
    for (const [a, b] of this.bands[this.bandAt(y)]) {
      if (a[1] > y !== b[1] > y) found.push(a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]))
    }
    return found.sort((one, other) => one - other)
  }

  private cut(): Strip[] {
    if (this.strips) return this.strips
    const levels = [...new Set(this.rings.flatMap((ring) => ring.map(([, y]) => y)))].sort((a, b) => a - b)
    let areaSoFar = 0
    this.strips = levels.slice(1).map((to, k) => {
      const from = levels[k]
      // At the very ends, a level side would make the width ambiguous.
      const [early, late] = [0.25, 0.75].map((share) => widthOf(this.crossingsAt(from + (to - from) * share)))
      areaSoFar += ((to - from) * (early + late)) / 2
      const [firstWidth, lastWidth] = [Math.max(0, 1.5 * early - late / 2), Math.max(0, 1.5 * late - early / 2)]
      return { from, to, firstWidth, lastWidth, areaSoFar }
    })
    return this.strips
  }
}

function widthOf(crossings: readonly number[]): number {
  return crossings.reduce((width, x, k) => (k % 2 === 0 ? width - x : width + x), 0)
}

function gapTo([a, b]: Segment, x: number, y: number): number {
  return Math.sqrt(distanceSquaredToSegment(x, y, a[0], a[1], b[0], b[1]))
}
