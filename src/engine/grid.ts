import type { Crowd } from './crowd'

/**
 * The crowd sorted into square cells. Columns and rows wrap round, so that the table stays in proportion to the crowd
 * however far people spread; a cell may therefore also hold people from far away, and callers check distances.
 *
 * Cell c holds `members[starts[c]]` up to `members[starts[c + 1]]`.
 */
export class Grid {
  readonly cellSize: number
  readonly starts: Int32Array
  readonly members: Int32Array
  /** Powers of two, at least 4. */
  columns = 4
  rows = 4
  private originX = 0
  private originY = 0
  private readonly crowd: Crowd
  private readonly cells: Int32Array

  constructor(crowd: Crowd, cellSize: number) {
    this.crowd = crowd
    this.cellSize = cellSize
    this.starts = new Int32Array(4 * crowd.size + 66)
    this.members = new Int32Array(crowd.size)
    this.cells = new Int32Array(crowd.size)
  }

  column(x: number): number {
    return Math.floor((x - this.originX) / this.cellSize) | 0
  }

  row(y: number): number {
    return Math.floor((y - this.originY) / this.cellSize) | 0
  }

  cell(column: number, row: number): number {
    return (row & (this.rows - 1)) * this.columns + (column & (this.columns - 1))
  }

  rebuild(): void {
    const { starts, members, cells } = this
    const { x, y, inside, insideCount } = this.crowd
    this.fit()
    const count = this.columns * this.rows
    starts.fill(0, 0, count + 2)
    for (let k = 0; k < insideCount; k++) {
      cells[k] = this.cell(this.column(x[inside[k]]), this.row(y[inside[k]]))
      starts[cells[k] + 2]++
    }
    for (let cell = 2; cell < count + 2; cell++) starts[cell] += starts[cell - 1]
    for (let k = 0; k < insideCount; k++) members[starts[cells[k] + 1]++] = inside[k]
  }

  private fit(): void {
    const { x, y, inside, insideCount } = this.crowd
    let minX = Infinity
    let minY = Infinity
    let maxX = -Infinity
    let maxY = -Infinity
    for (let k = 0; k < insideCount; k++) {
      minX = Math.min(minX, x[inside[k]])
      minY = Math.min(minY, y[inside[k]])
      maxX = Math.max(maxX, x[inside[k]])
      maxY = Math.max(maxY, y[inside[k]])
    }
    this.originX = minX
    this.originY = minY
    this.columns = 4
    this.rows = 4
    while (2 * this.columns * this.rows <= 4 * insideCount + 64) {
      const wide = (maxX - minX) / this.cellSize / this.columns
      const tall = (maxY - minY) / this.cellSize / this.rows
      if (wide < 1 && tall < 1) break
      if (wide >= tall) this.columns *= 2
      else this.rows *= 2
    }
  }
}
