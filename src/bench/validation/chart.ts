// Charts of results against data, as SVG that reads on a light or a dark page.
import type { Point } from '../../geometry/vector'
import { mean } from './trial'

export interface Axis {
  readonly label: string
  readonly min: number
  readonly max: number
  readonly step: number
}

export interface Chart {
  /** The name of its file, without the ending. */
  readonly file: string
  readonly title: string
  readonly x: Axis
  readonly y: Axis
  /** Footfall's figures over the seeds, at each x. */
  readonly results: readonly (readonly [x: number, values: readonly number[]])[]
  readonly measured?: readonly Point[]
  readonly band?: { readonly label: string; readonly low: readonly Point[]; readonly high: readonly Point[] }
  readonly curve?: { readonly label: string; readonly points: readonly Point[] }
}

const [WIDTH, HEIGHT] = [640, 380]
const [LEFT, RIGHT, TOP, BOTTOM] = [58, 620, 44, 330]
const BLUE = '#0072b2'
const BAND = 'fill="#e69f00" fill-opacity="0.2"'
const CURVE = 'fill="none" stroke="#666" stroke-dasharray="5 4"'

function ticksOf({ min, max, step }: Axis): number[] {
  return Array.from({ length: Math.round((max - min) / step) + 1 }, (_, k) => Number((min + k * step).toFixed(6)))
}

function text([x, y]: Point, anchor: string, words: string, extra = ''): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}"${extra}>${words}</text>`
}

function path(points: readonly Point[], style: string): string {
  return `<path d="M${points.join('L')}" ${style}/>`
}

function dot([x, y]: Point): string {
  return `<circle cx="${x}" cy="${y}" r="4" fill="${BLUE}"/>`
}

function square([x, y]: Point): string {
  return `<rect x="${Math.round(x - 4)}" y="${Math.round(y - 4)}" width="8" height="8" fill="none" stroke="#d55e00" stroke-width="2"/>`
}

function legendOf({ measured, band, curve }: Chart): string[] {
  const entries: [string | undefined, (at: Point) => string][] = [
    ['Footfall: mean and range', dot],
    [measured && 'Measured', square],
    [band?.label, ([x, y]) => `<rect x="${x - 8}" y="${y - 6}" width="16" height="12" ${BAND}/>`],
    [curve?.label, ([x, y]) => `<path d="M${x - 8},${y}h16" ${CURVE}/>`],
  ]
  let x = LEFT + 8
  return entries.flatMap(([label, mark]) => {
    if (!label) return []
    const drawn = [mark([x, 22]), text([x + 13, 26], 'start', label)]
    x += 40 + 6 * label.length
    return drawn
  })
}

export function drawChart(chart: Chart): string {
  const { title, x, y, results, measured = [], band, curve } = chart
  const scale = (value: number, { min, max }: Axis, from: number, to: number): number =>
    Number((from + ((value - min) / (max - min)) * (to - from)).toFixed(1))
  const place = ([across, up]: Point): Point => [scale(across, x, LEFT, RIGHT), scale(up, y, BOTTOM, TOP)]
  const stroke = (from: Point, to: Point, style: string): string => path([place(from), place(to)], style)
  const parts = [
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" rx="6" fill="#fff"/>`,
    ...ticksOf(y).flatMap((tick) => [
      stroke([x.min, tick], [x.max, tick], 'stroke="#e4e4e4"'),
      text([LEFT - 8, Math.round(place([0, tick])[1] + 4)], 'end', String(tick)),
    ]),
    ...ticksOf(x).map((tick) => text([place([tick, 0])[0], BOTTOM + 18], 'middle', String(tick))),
    text([(LEFT + RIGHT) / 2, HEIGHT - 12], 'middle', x.label),
    text([-(TOP + BOTTOM) / 2, 18], 'middle', y.label, ' transform="rotate(-90)"'),
    ...(band ? [path([...band.low, ...band.high.toReversed()].map(place), BAND)] : []),
    ...(curve ? [path(curve.points.map(place), CURVE)] : []),
    ...measured.map(place).map(square),
    ...results.flatMap(([at, values]) => [
      stroke([at, Math.min(...values)], [at, Math.max(...values)], `stroke="${BLUE}" stroke-width="1.5"`),
      dot(place([at, mean(values)])),
    ]),
    ...legendOf(chart),
  ]
  const style = 'font-family="sans-serif" font-size="12" fill="#222"'
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" role="img" ${style}>\n${parts.join('\n')}\n</svg>\n`
}
