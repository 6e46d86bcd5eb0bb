// Finding room for people in an area, clear of walls and of each other.
import { contains, type Polygon } from '../geometry/polygon'
import { boundsOf, distance, isNearBounds, type Point } from '../geometry/vector'
import type { WallIndex } from '../geometry/wall-index'
import { NONE } from './crowd'
import { type Shape, shapeOf } from './location'
import type { RandomStream } from './random'

/** Positions that keep a body's width between them. */
class Spacing {
  private readonly width: number
  private readonly cells = new Map<number, Point[]>()

  constructor(width: number) {
    this.width = width
  }

  add(point: Point): void {
    const key = this.key(point, 0, 0)
    this.cells.set(key, [...(this.cells.get(key) ?? []), point])
  }

  hasRoom(point: Point): boolean {
    for (let column = -1; column <= 1; column++) {
      for (let row = -1; row <= 1; row++) {
        if (this.cells.get(this.key(point, column, row))?.some((other) => distance(point, other) < this.width))
          return false
      }
    }
    return true
  }

  private key([x, y]: Point, column: number, row: number): number {
    return ((Math.floor(x / this.width) + column) & 0x7fff) | (((Math.floor(y / this.width) + row) & 0x7fff) << 15)
  }
}

/** Where there is still room to stand. */
export class Floor {
  readonly radius: number
  private readonly walls: WallIndex
  private readonly obstacles: readonly Shape[]
  private readonly taken: Spacing

  constructor(walls: WallIndex, obstacles: readonly Polygon[], radius: number) {
    this.walls = walls
    this.obstacles = obstacles.map((polygon) => shapeOf(polygon, NONE))
    this.radius = radius
    this.taken = new Spacing(2 * radius)
  }

  occupy(point: Point): void {
    this.taken.add(point)
  }

  isFree(point: Point): boolean {
    const [x, y] = point
    return (
      this.taken.hasRoom(point) &&
      this.walls.near(x, y, this.radius) === 0 &&
      !this.obstacles.some(({ bounds, polygon }) => isNearBounds(bounds, x, y, 0) && contains(polygon, x, y))
    )
  }
}

/** Takes up `count` free places in an area, or as many as there are. */
export function fill(floor: Floor, polygon: Polygon, count: number, random: RandomStream): Point[] {
  const places = scatter(floor, polygon, count, random) ?? pack(floor, polygon, count, random)
  for (const place of places) floor.occupy(place)
  return places
}

/** Places drawn evenly over an area, unless it is too full for that. */
function scatter(floor: Floor, polygon: Polygon, count: number, random: RandomStream): Point[] | undefined {
  const { minX, minY, maxX, maxY } = boundsOf(polygon)
  const spacing = new Spacing(2 * floor.radius)
  const places: Point[] = []
  for (let person = 0; person < count; person++) {
    for (let draw = 0; places.length === person; draw += 2) {
      if (draw === 1000) return undefined
      const place: Point = [
        minX + (maxX - minX) * random.uniform(person, draw),
        minY + (maxY - minY) * random.uniform(person, draw + 1),
      ]
      if (!contains(polygon, ...place) || !spacing.hasRoom(place) || !floor.isFree(place)) continue
      spacing.add(place)
      places.push(place)
    }
  }
  return places
}

/** Up to `count` places drawn from the closest packing of an area. */
function pack(floor: Floor, polygon: Polygon, count: number, random: RandomStream): Point[] {
  const { minX, minY, maxX, maxY } = boundsOf(polygon)
  const pitch = 2.002 * floor.radius
  const places: { place: Point; lot: number }[] = []
  for (let row = 0, y = minY + pitch / 2; y < maxY; row++, y += (pitch * Math.sqrt(3)) / 2) {
    for (let x = minX + (row % 2 ? pitch : pitch / 2); x < maxX; x += pitch) {
      if (contains(polygon, x, y) && floor.isFree([x, y]))
        places.push({ place: [x, y], lot: random.uniform(places.length, -1) })
    }
  }
  return places
    .sort((a, b) => a.lot - b.lot)
    .slice(0, count)
    .map(({ place }) => place)
}
