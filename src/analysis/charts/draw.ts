import { nice, ticks } from 'd3-array'
import { boundsOf, type Point, roundTo } from '../../geometry/vector'
import type { Chart, Series } from './chart'
import { classColour } from './palette'
import { node, type SvgNode, sheetOf } from './svg'

/** The size of a chart in pixels, and the colours of all but its data. */
export interface Look {
  readonly width: number
  readonly height: number
  readonly paper: string
  readonly ink: string
  readonly faint: string
  readonly rule: string
}

/** For files and reports. */
export const PRINT: Look = {
  width: 520,
  height: 340,
  paper: '#ffffff',
  ink: '#1b232d',
  faint: '#5c6775',
  rule: '#e3e7ec',
}

const MARGIN = { left: 52, right: 16, top: 30, bottom: 38 }
const LEGEND_LINE = 15
const MOST_LEGEND_LINES = 3
/** An estimate in pixels, since text cannot be measured here. */
const LETTER_WIDTH = 6

type Range = readonly [low: number, high: number]
type Place = (point: Point) => Point

export function drawChart(chart: Chart, look: Look = PRINT): SvgNode {
  const { width, height, paper, ink, faint, rule } = look
  const legend = drawLegend(chart.series, look)
  const [left, right, top, bottom] = [
    MARGIN.left,
    width - MARGIN.right,
    MARGIN.top + legend.height,
    height - MARGIN.bottom,
  ]
  const tickCounts = [Math.max(2, Math.floor((right - left) / 70)), Math.max(2, Math.floor((bottom - top) / 36))]
  const [xs, ys] = rangesOf(chart, tickCounts, (right - left) / (bottom - top))
  const place: Place = ([x, y]) => [
    roundTo(left + ((x - xs[0]) / (xs[1] - xs[0])) * (right - left), 1),
    roundTo(bottom - ((y - ys[0]) / (ys[1] - ys[0])) * (bottom - top), 1),
  ]
  const label = (x: number, y: number, anchor: string, text: string, more = {}): SvgNode =>
    node('text', { x, y, 'text-anchor': anchor, fill: faint, ...more }, text)
  const xTicks =
    chart.categories?.map((name, x) => [x, shortened(name, (right - left) / (xs[1] - xs[0]))] as const) ??
    ticks(...xs, tickCounts[0]).map((x) => [x, String(x)] as const)
  return node(
    'svg',
    {
      ...sheetOf(width, height),
      'font-size': 11,
      role: 'group',
      'aria-label': chart.title,
    },
    node('rect', { width, height, fill: paper }),
    node(
      'text',
      { x: 10, y: 17, fill: ink, 'font-size': 12.5, 'font-weight': 600 },
      shortened(chart.title, width - 70),
    ),
    ...legend.nodes,
    ...ticks(...ys, tickCounts[1]).flatMap((value) => {
      const [, y] = place([0, value])
      return [
        node('line', { x1: left, x2: right, y1: y, y2: y, stroke: value === 0 ? faint : rule }),
        label(left - 6, y + 4, 'end', String(value)),
      ]
    }),
    ...xTicks.map(([x, text]) => label(place([x, 0])[0], bottom + 15, 'middle', text)),
    label((left + right) / 2, height - 7, 'middle', chart.x),
    label(-(top + bottom) / 2, 14, 'middle', shortened(chart.y, height - 40), { transform: 'rotate(-90)' }),
    ...chart.series.map((series) => drawSeries(series, place)),
  )
}

function shortened(text: string, pixels: number): string {
  const letters = Math.max(3, Math.floor(pixels / LETTER_WIDTH))
  return text.length > letters ? `${text.slice(0, letters - 1)}…` : text
}

function isReal([x, y]: Point): boolean {
  return Number.isFinite(x + y)
}

function rangesOf(
  { series, categories, isMap, isZoomed }: Chart,
  tickCounts: readonly number[],
  aspect: number,
): [Range, Range] {
  const points = series.flatMap((one) => one.points).filter(isReal)
  const { minX, minY, maxX, maxY } = boundsOf(points.length > 0 ? points : [[0, 0]])
  if (isMap) {
    const half = 0.55 * Math.max(1, maxY - minY, (maxX - minX) / aspect)
    const [x, y] = [(minX + maxX) / 2, (minY + maxY) / 2]
    return [
      [x - half * aspect, x + half * aspect],
      [y - half, y + half],
    ]
  }
  const rounded = (low: number, high: number, count: number): Range => nice(low, high > low ? high : low + 1, count)
  const xs: Range = categories
    ? [-0.5, categories.length - 0.5]
    : rounded(minX > maxX / 4 ? minX : Math.min(0, minX), maxX, tickCounts[0])
  return [
    xs,
    isZoomed ? rounded(minY, maxY, tickCounts[1]) : rounded(Math.min(0, minY), Math.max(0, maxY), tickCounts[1]),
  ]
}

/** A chart of one named thing needs none. */
function drawLegend(series: readonly Series[], { width, faint }: Look): { nodes: SvgNode[]; height: number } {
  const named = [...new Map(series.filter(({ name }) => name).map((one) => [one.name, one])).values()]
  if (named.length < 2 && !named[0]?.name.startsWith('@')) return { nodes: [], height: 0 }
  const nodes: SvgNode[] = []
  let [x, line] = [10, 0]
  for (const { name, colour, isDashed } of named) {
    const text = shortened(name, 170)
    const room = 24 + LETTER_WIDTH * text.length
    if (x > 10 && x + room > width) [x, line] = [10, line + 1]
    if (line === MOST_LEGEND_LINES) break
    const y = MARGIN.top + line * LEGEND_LINE
    nodes.push(
      node('line', {
        x1: x,
        x2: x + 11,
        y1: y,
        y2: y,
        stroke: classColour(colour),
        'stroke-width': 3,
        'stroke-dasharray': isDashed ? '3 1' : undefined,
      }),
    )
    nodes.push(node('text', { x: x + 15, y: y + 4, fill: faint }, text))
    x += room
  }
  return { nodes, height: Math.min(line + 1, MOST_LEGEND_LINES) * LEGEND_LINE }
}

function drawSeries({ shape, points, colour, weights, targets, isDashed }: Series, place: Place): SvgNode {
  const paint = classColour(colour)
  const group = (attributes: SvgNode['attributes'], children: SvgNode[]): SvgNode => ({
    tag: 'g',
    attributes,
    children,
  })
  if (shape === 'line' || shape === 'steps') {
    const path = points.map((point, k) => {
      if (!isReal(point)) return ''
      const [x, y] = place(point)
      return k === 0 || !isReal(points[k - 1]) ? `M${x} ${y}` : shape === 'steps' ? `H${x}V${y}` : `L${x} ${y}`
    })
    return node('path', {
      d: path.join(''),
      fill: 'none',
      stroke: paint,
      'stroke-width': 1.6,
      'stroke-linejoin': 'round',
      'stroke-dasharray': isDashed ? '4 3' : undefined,
    })
  }
  if (shape === 'bars') {
    const bars = points.slice(0, -1).map((point, k) => {
      const [[x, y], [end, base]] = [place(point), place([points[k + 1][0], 0])]
      return node('rect', { x, y, width: roundTo(Math.max(0.5, end - x - 1), 1), height: roundTo(base - y, 1) })
    })
    return group({ fill: paint, 'fill-opacity': 0.75 }, bars)
  }
  if (shape === 'links') {
    const links = points.flatMap((point, k) => {
      if (k % 2 === 1 || !isReal(point) || !isReal(points[k + 1])) return []
      const [[x1, y1], [x2, y2]] = [place(point), place(points[k + 1])]
      return node('line', { x1, y1, x2, y2, 'stroke-opacity': weights && roundTo(0.08 + 0.8 * weights[k / 2], 2) })
    })
    return group({ stroke: paint, 'stroke-width': weights ? 1 : 2 }, links)
  }
  const marks = points.flatMap((point, k) => {
    if (!isReal(point)) return []
    const [x, y] = place(point)
    const target = targets?.[k]
    const title = target ? [node('title', {}, target.label)] : []
    const shared = { 'data-target': target?.id }
    return shape === 'dots'
      ? node('circle', { cx: x, cy: y, r: target ? 4 : 2.2, ...shared }, ...title)
      : node('path', { d: `M${x - 4} ${y - 4}l8 8m0 -8l-8 8`, stroke: paint, 'stroke-width': 2.5, ...shared }, ...title)
  })
  return group({ fill: paint, 'fill-opacity': 0.6 }, marks)
}
