// How scripts send people somewhere.
import { contains, distanceToOutline } from '../geometry/polygon'
import { centreOf, length, Scratch } from '../geometry/vector'
import { SAME_PLACE } from './body'
import { NONE } from './crowd'
import type { Location, Shape } from './location'
import type { RandomStream } from './random'
import type { World } from './world'

/** How many random points are tried before a location counts as out of reach. */
const TRIES = 60

const nearest = new Scratch()

function isWithin({ polygon }: Shape, x: number, y: number, margin: number): boolean {
  return contains(polygon, x, y) && distanceToOutline(polygon, x, y, nearest) >= margin
}

/** Sends someone to a point, or to the exit that the point lies in. */
export function sendToPoint(world: World, i: number, x: number, y: number): void {
  // Someone with no way out has no destination that another could be given.
  if (!Number.isNaN(x)) world.crowd.send(i, world.atlas.exitAround(x, y), NONE, x, y)
}

/** A reachable place in a location for each pedestrian, kept until it is drawn again. */
export class Places {
  readonly x: Float64Array
  readonly y: Float64Array
  private readonly exit: Int32Array
  private readonly draws: Int32Array
  private readonly world: World
  private readonly location: Location
  private readonly random: RandomStream
  private readonly shapeFirst: boolean

  /** With `shapeFirst` every shape is as likely as another, whatever its size, and exits are drawn, not the nearest. */
  constructor(world: World, location: Location, random: RandomStream, shapeFirst: boolean) {
    this.world = world
    this.location = location
    this.random = random
    this.shapeFirst = shapeFirst
    this.x = new Float64Array(world.crowd.size).fill(Number.NaN)
    this.y = new Float64Array(world.crowd.size)
    this.exit = new Int32Array(world.crowd.size)
    this.draws = new Int32Array(world.crowd.size)
  }

  isDrawn(i: number): boolean {
    return this.draws[i] > 0
  }

  /** Whether the last draw found a place that they can reach. */
  has(i: number): boolean {
    return !Number.isNaN(this.x[i])
  }

  draw(i: number): void {
    const { x, y } = this.world.crowd
    const { atlas } = this.world
    this.x[i] = Number.NaN
    if (!this.shapeFirst && this.location.shapes.every((shape) => shape.exit !== NONE)) {
      this.draws[i]++
      this.takeNearestExit(i)
      return
    }
    for (let attempt = 0; attempt < TRIES; attempt++) {
      const shape = this.drawShape(i)
      const { minX, minY, maxX, maxY } = shape.bounds
      if (shape.exit !== NONE) {
        if (this.distanceTo(shape.exit, i) === Infinity) continue
        this.keepExit(i, shape)
        return
      }
      let px: number
      let py: number
      let darts = 0
      // People stop short of a point, so it keeps that far from the border, or as far as a thin shape allows.
      do {
        px = minX + (maxX - minX) * this.uniform(i)
        py = minY + (maxY - minY) * this.uniform(i)
      } while (
        !isWithin(shape, px, py, SAME_PLACE * Math.max(0, Math.min(1, 2 - (3 * darts) / TRIES))) &&
        ++darts < TRIES
      )
      if (darts === TRIES || !atlas.canReach(x[i], y[i], px, py)) continue
      this.x[i] = px
      this.y[i] = py
      this.exit[i] = atlas.exitAround(px, py)
      // Someone who is sent on should have somewhere to go, unless the location is too small for that.
      if (length(px - x[i], py - y[i]) > SAME_PLACE) return
    }
  }

  /** Makes someone's place their destination. */
  send(i: number): void {
    this.world.crowd.send(i, this.exit[i], this.location.index, this.x[i], this.y[i])
  }

  private uniform(i: number): number {
    return this.random.uniform(i, this.draws[i]++)
  }

  private drawShape(i: number): Shape {
    const { shapes } = this.location
    const weight = (shape: Shape): number => (this.shapeFirst ? 1 : shape.area)
    let left = this.uniform(i) * shapes.reduce((total, shape) => total + weight(shape), 0)
    for (const shape of shapes) {
      left -= weight(shape)
      if (left < 0) return shape
    }
    return shapes[0]
  }

  private takeNearestExit(i: number): void {
    const distances = this.location.shapes.map((shape) => this.distanceTo(shape.exit, i))
    const least = Math.min(...distances)
    if (least < Infinity) this.keepExit(i, this.location.shapes[distances.indexOf(least)])
  }

  private keepExit(i: number, { bounds, exit }: Shape): void {
    const [x, y] = centreOf(bounds)
    this.x[i] = x
    this.y[i] = y
    this.exit[i] = exit
  }

  private distanceTo(exit: number, i: number): number {
    return this.world.atlas.toExit(exit).distanceFrom(this.world.crowd.x[i], this.world.crowd.y[i])
  }
}
