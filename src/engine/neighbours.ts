import { distanceSquaredToSegment } from '../geometry/segment'
import type { WallIndex } from '../geometry/wall-index'
import type { Crowd } from './crowd'
import { Grid } from './grid'

/** Lists reach this much farther than needed, in metres, so that they stay complete while people move a little. */
export const SKIN = 0.3

/** Two people who approach each other each have half of the skin to use up. */
const LEEWAY_SQUARED = (SKIN * SKIN) / 4

/** How far beyond a body its list of walls is complete, in metres. */
export const WALL_REACH = 0.2

/** A list of indices for each pedestrian, end to end: those of i are `items[from[i]]` up to `items[to[i]]`. */
export class Lists {
  readonly from: Int32Array
  readonly to: Int32Array
  items = new Int32Array(1024)

  constructor(size: number) {
    this.from = new Int32Array(size)
    this.to = new Int32Array(size)
  }

  reserve(capacity: number): void {
    if (capacity <= this.items.length) return
    const larger = new Int32Array(Math.ceil(1.5 * capacity))
    larger.set(this.items)
    this.items = larger
  }
}

/** Who and what is near each pedestrian. The lists of people may still hold some who have left. */
export class Neighbours {
  readonly grid: Grid
  readonly people: Lists
  readonly walls: Lists
  /** No wall is nearer to a pedestrian than this. Moving uses it up, and `measureRoom` makes it exact again. */
  readonly room: Float64Array
  private readonly crowd: Crowd
  private readonly wallIndex: WallIndex
  private readonly listedX: Float64Array
  private readonly listedY: Float64Array
  private readonly ranges: Float64Array
  private listedCount = 0

  /** `reach` gives the widest gap to another body that a pedestrian's list must cover. */
  constructor(crowd: Crowd, wallIndex: WallIndex, reach: (pedestrian: number) => number) {
    const greatest = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, value), 0)
    const widest = greatest(crowd.radius)
    this.ranges = crowd.radius.map((radius, i) => radius + reach(i) + widest + SKIN)
    this.crowd = crowd
    this.wallIndex = wallIndex
    this.grid = new Grid(crowd, Math.max(1, greatest(this.ranges)))
    this.people = new Lists(crowd.size)
    this.walls = new Lists(crowd.size)
    this.room = new Float64Array(crowd.size)
    this.listedX = new Float64Array(crowd.size)
    this.listedY = new Float64Array(crowd.size)
  }

  /** Lists everything anew if anyone has arrived, or has used up their half of the skin. */
  refresh(): void {
    const { x, y, inside, insideCount, goneCount, removedCount } = this.crowd
    const { listedX, listedY } = this
    let stale = insideCount + goneCount + 2 * removedCount !== this.listedCount
    for (let k = 0; k < insideCount && !stale; k++) {
      const dx = x[inside[k]] - listedX[inside[k]]
      const dy = y[inside[k]] - listedY[inside[k]]
      stale = dx * dx + dy * dy > LEEWAY_SQUARED
    }
    if (!stale) return
    this.listedCount = insideCount + goneCount + 2 * removedCount
    listedX.set(x)
    listedY.set(y)
    this.grid.rebuild()
    this.listWalls()
    this.listPeople()
  }

  measureRoom(i: number): void {
    const { x, y, radius } = this.crowd
    const { ends } = this.wallIndex
    const { from, to, items } = this.walls
    let least = (radius[i] + WALL_REACH) * (radius[i] + WALL_REACH)
    for (let n = from[i]; n < to[i]; n++) {
      const w = 4 * items[n]
      least = Math.min(least, distanceSquaredToSegment(x[i], y[i], ends[w], ends[w + 1], ends[w + 2], ends[w + 3]))
    }
    this.room[i] = Math.sqrt(least)
  }

  private listPeople(): void {
    const { x, y, inside, insideCount } = this.crowd
    const { grid, people } = this
    const { starts, members } = grid
    let count = 0
    for (let k = 0; k < insideCount; k++) {
      const i = inside[k]
      const rangeSquared = this.ranges[i] * this.ranges[i]
      const px = x[i]
      const py = y[i]
      const column = grid.column(px)
      const row = grid.row(py)
      people.reserve(count + insideCount + 1)
      const { items } = people
      people.from[i] = count
      for (let r = row - 1; r <= row + 1; r++) {
        for (let c = column - 1; c <= column + 1; c++) {
          const cell = grid.cell(c, r)
          for (let m = starts[cell], end = starts[cell + 1]; m < end; m++) {
            const j = members[m]
            const dx = x[j] - px
            const dy = y[j] - py
            // Always written, and kept only if near: this avoids a branch that cannot be predicted.
            items[count] = j
            count += +(dx * dx + dy * dy < rangeSquared) & +(j !== i)
          }
        }
      }
      people.to[i] = count
    }
  }

  private listWalls(): void {
    const { x, y, radius, inside, insideCount } = this.crowd
    const { walls, wallIndex } = this
    let count = 0
    for (let k = 0; k < insideCount; k++) {
      const i = inside[k]
      const found = wallIndex.near(x[i], y[i], radius[i] + WALL_REACH + SKIN / 2)
      walls.reserve(count + found)
      walls.from[i] = count
      for (let f = 0; f < found; f++) walls.items[count++] = wallIndex.found[f]
      walls.to[i] = count
    }
  }
}
