import type { WallIndex } from '../geometry/wall-index'
import type { Crowd } from './crowd'
import { Grid } from './grid'

/** Lists reach this much farther than needed, in metres, so that they stay complete while people move a little. */
export const SKIN = 0.3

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
  private readonly crowd: Crowd
  private readonly wallIndex: WallIndex
  private readonly listedX: Float64Array
  private readonly listedY: Float64Array
  private listedCount = 0

  /** `range` is the greatest distance between two people at which one affects the other. */
  constructor(crowd: Crowd, wallIndex: WallIndex, range: number) {
    this.crowd = crowd
    this.wallIndex = wallIndex
    this.grid = new Grid(crowd, range + SKIN)
    this.people = new Lists(crowd.size)
    this.walls = new Lists(crowd.size)
    this.listedX = new Float64Array(crowd.size)
    this.listedY = new Float64Array(crowd.size)
  }

  /** Lists everything anew if anyone has arrived, or has used up their half of the skin. */
  refresh(): void {
    const { x, y, inside, insideCount, goneCount } = this.crowd
    const { listedX, listedY } = this
    let stale = insideCount + goneCount !== this.listedCount
    for (let k = 0; k < insideCount && !stale; k++) {
      const dx = x[inside[k]] - listedX[inside[k]]
      const dy = y[inside[k]] - listedY[inside[k]]
      stale = dx * dx + dy * dy > (SKIN * SKIN) / 4
    }
    if (!stale) return
    this.listedCount = insideCount + goneCount
    listedX.set(x)
    listedY.set(y)
    this.grid.rebuild()
    this.listPeople()
    this.listWalls()
  }

  private listPeople(): void {
    const { x, y, inside, insideCount } = this.crowd
    const { grid, people } = this
    const { starts, members } = grid
    const reachSquared = grid.cellSize * grid.cellSize
    let count = 0
    for (let k = 0; k < insideCount; k++) {
      const i = inside[k]
      const column = grid.column(x[i])
      const row = grid.row(y[i])
      people.reserve(count + insideCount)
      const { items } = people
      people.from[i] = count
      for (let r = row - 1; r <= row + 1; r++) {
        for (let c = column - 1; c <= column + 1; c++) {
          const cell = grid.cell(c, r)
          for (let m = starts[cell], end = starts[cell + 1]; m < end; m++) {
            const j = members[m]
            const dx = x[j] - x[i]
            const dy = y[j] - y[i]
            if (dx * dx + dy * dy < reachSquared && j !== i) items[count++] = j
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
