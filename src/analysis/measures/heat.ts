import type { Strides, Survey } from '../strides'

export const HEAT_KINDS = {
  density: { label: 'Density', unit: 'people/m²' },
  waiting: { label: 'Waiting', unit: 's/m²' },
  contact: { label: 'Contact', unit: 's/m²' },
} as const

export type HeatKind = keyof typeof HEAT_KINDS

/** A value for each square of the floor, row by row from the lower left. */
export interface HeatMap {
  readonly kind: HeatKind
  readonly x: number
  readonly y: number
  readonly cellSize: number
  readonly columns: number
  readonly rows: number
  readonly values: Float32Array
}

/** Squares are this many metres wide, or twice or four times that, and so on, if there would be too many. */
const FINEST = 0.25
const MOST_CELLS = 250_000

/** Where on the floor people spent their time, stood, and were in contact. */
export class Heat {
  private readonly grid: Omit<HeatMap, 'kind' | 'values'>
  private readonly seconds: Record<HeatKind, Float64Array>
  private duration = 0

  constructor({ bounds }: Survey) {
    const { minX, minY, maxX, maxY } = bounds.minX <= bounds.maxX ? bounds : { minX: 0, minY: 0, maxX: 0, maxY: 0 }
    // People also walk round the outside of a plan.
    const [x, y] = [Math.floor(minX) - 1, Math.floor(minY) - 1]
    const [width, height] = [maxX + 1 - x, maxY + 1 - y]
    let cellSize = FINEST
    while (width * height > MOST_CELLS * cellSize * cellSize) cellSize *= 2
    this.grid = { x, y, cellSize, columns: Math.ceil(width / cellSize), rows: Math.ceil(height / cellSize) }
    const cells = (): Float64Array => new Float64Array(this.grid.columns * this.grid.rows)
    this.seconds = { density: cells(), waiting: cells(), contact: cells() }
  }

  /** `company` is how many others each stride was in contact with. */
  observe(strides: Strides, company: Int32Array | undefined): void {
    const { x, y, cellSize, columns, rows } = this.grid
    const { density, waiting, contact } = this.seconds
    this.duration = strides.to
    for (let k = 0; k < strides.count; k++) {
      const column = Math.floor(((strides.fromX[k] + strides.toX[k]) / 2 - x) / cellSize)
      const row = Math.floor(((strides.fromY[k] + strides.toY[k]) / 2 - y) / cellSize)
      if (column < 0 || row < 0 || column >= columns || row >= rows) continue
      const cell = row * columns + column
      density[cell] += strides.seconds[k]
      if (strides.isStopped(k)) waiting[cell] += strides.seconds[k]
      // Each of a pair carries half of its time.
      if (company) contact[cell] += (strides.seconds[k] * company[k]) / 2
    }
  }

  /** Density is a mean over the time so far; the others are totals. */
  map(kind: HeatKind): HeatMap {
    const per = this.grid.cellSize * this.grid.cellSize * (kind === 'density' ? this.duration || 1 : 1)
    return { ...this.grid, kind, values: Float32Array.from(this.seconds[kind], (seconds) => seconds / per) }
  }
}
