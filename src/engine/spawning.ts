// Finding room for people in an area, clear of walls and of each other.
import { contains, type Polygon } from '../geometry/polygon'
import { boundsOf, distance, isNearBounds, type Point } from '../geometry/vector'
import type { WallIndex } from '../geometry/wall-index'
import { NONE } from './crowd'
import { type Shape, shapeOf } from './location'
import type { RandomStream } from './random'

/** How many random points are tried for one person before an area counts as too full to scatter people in. */
const TRIES = 500
/** How many places a source has to choose from. */
const SOURCE_PLACES = 200

/** Bodies, sorted into cells so that it is quick to see whether another fits. */
class Bodies {
  private readonly cellSize: number
  private readonly cells = new Map<number, { at: Point; radius: number }[]>()

  constructor(widestRadius: number) {
    this.cellSize = 2 * widestRadius
  }

  add(at: Point, radius: number): void {
    const key = this.key(at, 0, 0)
    const cell = this.cells.get(key) ?? []
    cell.push({ at, radius })
    this.cells.set(key, cell)
  }

  hasRoom(at: Point, radius: number): boolean {
    for (let column = -1; column <= 1; column++) {
      for (let row = -1; row <= 1; row++) {
        const cell = this.cells.get(this.key(at, column, row))
        if (cell?.some((other) => distance(at, other.at) < radius + other.radius)) return false
      }
    }
    return true
  }

  private key([x, y]: Point, column: number, row: number): number {
    return (
      ((Math.floor(x / this.cellSize) + column) & 0x7fff) | (((Math.floor(y / this.cellSize) + row) & 0x7fff) << 15)
    )
  }
}

/** Where there is still room to stand. */
export class Floor {
  private readonly walls: WallIndex
  private readonly obstacles: readonly Shape[]
  private readonly taken: Bodies

  constructor(walls: WallIndex, obstacles: readonly Polygon[], widestRadius: number) {
    this.walls = walls
    this.obstacles = obstacles.map((polygon) => shapeOf(polygon, NONE))
    this.taken = new Bodies(widestRadius)
  }

  occupy(at: Point, radius: number): void {
    this.taken.add(at, radius)
  }

  /** Clear of walls and obstacles. */
  isOpen([x, y]: Point, radius: number): boolean {
    return (
      this.walls.near(x, y, radius) === 0 &&
      !this.obstacles.some(({ bounds, polygon }) => isNearBounds(bounds, x, y, 0) && contains(polygon, x, y))
    )
  }

  /** Clear of people too. */
  isFree(at: Point, radius: number): boolean {
    return this.taken.hasRoom(at, radius) && this.isOpen(at, radius)
  }
}

/** Takes up `count` free places in an area, or as many as there are. */
export function fill(floor: Floor, polygon: Polygon, radius: number, count: number, random: RandomStream): Point[] {
  const isFree = (at: Point): boolean => contains(polygon, ...at) && floor.isFree(at, radius)
  const scattered = scatter(polygon, radius, count, isFree, random)
  const packed = scattered.length < count ? pack(polygon, radius, isFree, random).slice(0, count) : []
  const places = packed.length > scattered.length ? packed : scattered
  for (const place of places) floor.occupy(place, radius)
  return places
}

/** Places in an area where someone could stand if nobody else did. They may overlap. */
export function placesIn(floor: Floor, polygon: Polygon, radius: number, random: RandomStream): Point[] {
  const dart = dartsAt(polygon, random)
  const places: Point[] = []
  for (let draw = 0; draw < 20 * SOURCE_PLACES && places.length < SOURCE_PLACES; draw++) {
    const place = dart(0, draw)
    if (contains(polygon, ...place) && floor.isOpen(place, radius)) places.push(place)
  }
  return places
}

/** Random points within a polygon's bounds. */
function dartsAt(polygon: Polygon, random: RandomStream): (person: number, draw: number) => Point {
  const { minX, minY, maxX, maxY } = boundsOf(polygon)
  return (person, draw) => [
    minX + (maxX - minX) * random.uniform(person, 2 * draw),
    minY + (maxY - minY) * random.uniform(person, 2 * draw + 1),
  ]
}

/** Places drawn evenly over an area, until there are enough or it is too full to find another by chance. */
function scatter(
  polygon: Polygon,
  radius: number,
  count: number,
  isFree: (at: Point) => boolean,
  random: RandomStream,
): Point[] {
  const dart = dartsAt(polygon, random)
  const bodies = new Bodies(radius)
  const places: Point[] = []
  for (let draw = 0; places.length < count && draw < TRIES; draw++) {
    const place = dart(places.length, draw)
    if (!bodies.hasRoom(place, radius) || !isFree(place)) continue
    bodies.add(place, radius)
    places.push(place)
    draw = -1
  }
  return places
}

/** The closest packing of an area, in random order. */
function pack(polygon: Polygon, radius: number, isFree: (at: Point) => boolean, random: RandomStream): Point[] {
  const { minX, minY, maxX, maxY } = boundsOf(polygon)
  const pitch = 2.002 * radius
  const places: { place: Point; lot: number }[] = []
  for (let row = 0, y = minY + pitch / 2; y < maxY; row++, y += (pitch * Math.sqrt(3)) / 2) {
    for (let x = minX + (row % 2 ? pitch : pitch / 2); x < maxX; x += pitch) {
      if (isFree([x, y])) places.push({ place: [x, y], lot: random.uniform(places.length, -1) })
    }
  }
  return places.sort((a, b) => a.lot - b.lot).map(({ place }) => place)
}
