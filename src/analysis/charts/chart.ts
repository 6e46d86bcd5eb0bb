// A chart as data. `draw.ts` turns it into SVG for the page, for a file and for a report alike.
import { bin, nice } from 'd3-array'
import type { Point } from '../../geometry/vector'

export interface Chart {
  readonly title: string
  /** The labels of the axes, with their units. */
  readonly x: string
  readonly y: string
  readonly series: readonly Series[]
  /** Names in place of the numbers 0, 1, 2… along x. */
  readonly categories?: readonly string[]
  /** Both axes have one scale. */
  readonly isMap?: boolean
  /** The y axis need not reach down to zero. */
  readonly isZoomed?: boolean
}

export interface Series {
  readonly name: string
  /** An index into the colours of `palette.ts`; 0 is grey. */
  readonly colour: number
  /**
   * `steps` holds each value until the next point. A bar runs from its point's x to the next point's. `links` joins
   * the points two by two, which also makes error bars. `crosses` are dots that stand out as unusual.
   */
  readonly shape: 'line' | 'steps' | 'dots' | 'crosses' | 'bars' | 'links'
  /** A point with NaN in it leaves a gap. */
  readonly points: readonly Point[]
  /** For links: how strongly each is drawn, from 0 to 1. */
  readonly weights?: readonly number[]
  /** For dots and crosses that can be clicked: what each stands for, in words and as a number for the listener. */
  readonly targets?: readonly { readonly id: number; readonly label: string }[]
  readonly isDashed?: boolean
}

const MOST_POINTS = 400
const BINS = 16

/** Evenly chosen points of a long line, the last among them. */
export function thinned(points: readonly Point[]): Point[] {
  const every = Math.ceil(points.length / MOST_POINTS)
  return points.filter((_, index) => (points.length - 1 - index) % every === 0)
}

export function histogram(title: string, x: string, y: string, values: readonly number[], colour: number): Chart {
  const top = values.reduce((most, value) => Math.max(most, value), 0)
  const bins =
    values.length > 0
      ? bin()
          .domain(nice(0, 1.0001 * top || 1, BINS))
          .thresholds(BINS)(values)
      : []
  const points = bins.map((those): Point => [those.x0 ?? 0, those.length])
  return { title, x, y, series: [{ name: y, colour, shape: 'bars', points: [...points, [bins.at(-1)?.x1 ?? 1, 0]] }] }
}
