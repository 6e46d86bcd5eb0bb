const END = -1

/**
 * Numbered points, sorted into squares of the floor, to find those near a place. The squares wrap round, so that their
 * table needs no bounds: `heads[square]` is the last point that was put in it, and `next[point]` the one before.
 */
export class Squares {
  /** What `around` has found. */
  readonly found: Int32Array
  private readonly width: number
  private readonly side: number
  private readonly heads: Int32Array
  private readonly next: Int32Array

  /** For points numbered below `size`. `width`, that of a square, is the greatest distance that counts as near. */
  constructor(size: number, width: number) {
    this.width = width
    this.side = 4 << ((33 - Math.clz32(size)) >> 1)
    this.heads = new Int32Array(this.side * this.side).fill(END)
    this.next = new Int32Array(size)
    this.found = new Int32Array(size)
  }

  clear(): void {
    this.heads.fill(END)
  }

  add(point: number, x: number, y: number): void {
    const square = this.squareAt(Math.floor(x / this.width), Math.floor(y / this.width))
    this.next[point] = this.heads[square]
    this.heads[square] = point
  }

  /** Finds, each once, all points that are near a place and some that are not. Gives how many. */
  around(x: number, y: number): number {
    const { heads, next, found } = this
    const column = Math.floor(x / this.width)
    const row = Math.floor(y / this.width)
    let count = 0
    for (let up = -1; up <= 1; up++) {
      for (let across = -1; across <= 1; across++) {
        const square = this.squareAt(column + across, row + up)
        for (let point = heads[square]; point !== END; point = next[point]) found[count++] = point
      }
    }
    return count
  }

  private squareAt(column: number, row: number): number {
    const { side } = this
    return (row & (side - 1)) * side + (column & (side - 1))
  }
}
