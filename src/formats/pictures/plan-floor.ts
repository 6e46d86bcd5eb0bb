// What lies under the people in a picture of the plan, and the names over them.
import { PRINT } from '../../analysis/charts/draw'
import { heatPixels } from '../../analysis/charts/heat-colours'
import { node, type SvgNode } from '../../analysis/charts/svg'
import type { HeatMap } from '../../analysis/measures/heat'
import { type Bounds, boundsOf, clamp, type Point } from '../../geometry/vector'
import { type Backdrop, INKS, LETTER_WIDTH, type Moment } from './scene'

/** From metres on the plan to pixels in the picture. */
export type Place = (point: Point) => Point

const LABEL_HEIGHT = 15
const MOST_LABELS = 300

export function pathOf(lines: readonly (readonly Point[])[], place: Place, ending = 'Z'): string {
  return lines.map((points) => `M${points.map(place).join(' ')}${ending}`).join('')
}

/** Each shape names its part, by which a style sheet can give it other colours. */
function tinted(d: string, part: keyof typeof INKS, opacity: number, width: number): SvgNode {
  const ink = INKS[part]
  return node('path', { d, 'data-part': part, fill: ink, 'fill-opacity': opacity, stroke: ink, 'stroke-width': width })
}

export function drawClosed(closed: Moment['closed'], place: Place): SvgNode[] {
  return closed.map((polygon) => tinted(pathOf([polygon], place), 'closed', 0.4, 2))
}

export function drawFloor({ scenario, locations, heat }: Omit<Backdrop, 'title' | 'classes'>, place: Place): SvgNode[] {
  const { walls, obstacles, exits, areas, spawns, sources } = scenario.plan
  const lines = scenario.measures?.lines.map(({ from, to }) => [from, to]) ?? []
  return [
    ...(heat ? [drawHeat(heat, place)] : []),
    ...areas.map(({ polygons }) => tinted(pathOf(polygons, place), 'area', 0.08, 0.5)),
    ...[...spawns, ...sources].map(({ polygon }) => tinted(pathOf([polygon], place), 'people', 0.05, 0.5)),
    ...locations.map(({ polygons }) => tinted(pathOf(polygons, place), 'location', 0.1, 0.7)),
    ...obstacles.map((polygon) =>
      node('path', { d: pathOf([polygon], place), 'data-part': 'obstacle', fill: INKS.obstacle, stroke: INKS.wall }),
    ),
    node('path', {
      d: pathOf(walls, place, ''),
      'data-part': 'wall',
      fill: 'none',
      stroke: INKS.wall,
      'stroke-width': 2,
    }),
    ...exits.map(({ polygon }) => tinted(pathOf([polygon], place), 'exit', 0.3, 2)),
    node('path', { d: pathOf(lines, place, ''), fill: 'none', stroke: INKS.line, 'stroke-width': 2.5 }),
  ]
}

/** A path for each colour. They are mixed with the paper beforehand, since squares that show through would have seams. */
function drawHeat(heat: HeatMap, place: Place): SvgNode {
  const { x, y, cellSize, columns, rows } = heat
  const pixels = heatPixels(heat)
  const paths = new Map<string, string>()
  for (let cell = 0; cell < columns * rows; cell++) {
    const [red, green, blue, opacity] = pixels.subarray(4 * cell, 4 * cell + 4)
    if (opacity === 0) continue
    const fill = `rgb(${[red, green, blue].map((part) => Math.round(255 + ((part - 255) * opacity) / 255))})`
    const [left, top] = [x + (cell % columns) * cellSize, y + (rows - Math.floor(cell / columns)) * cellSize]
    const [from, to] = [place([left, top]), place([left + cellSize, top - cellSize])]
    paths.set(fill, `${paths.get(fill) ?? ''}M${from}H${to[0]}V${to[1]}H${from[0]}Z`)
  }
  return node('g', { 'shape-rendering': 'crispEdges' }, ...[...paths].map(([fill, d]) => node('path', { d, fill })))
}

/** Each name is over its shape. One that would cover an earlier one goes under it, or failing that is left out. */
export function drawLabels({ scenario, locations }: Backdrop, place: Place, width: number, height: number): SvgNode[] {
  const { plan, measures } = scenario
  const named = [
    ...plan.exits.map(({ name, polygon }) => ({ text: name, points: polygon, fill: INKS.exit })),
    ...(measures?.lines ?? []).map(({ name, from, to }) => ({ text: name, points: [from, to], fill: INKS.line })),
    ...locations.map(({ name, polygons }) => ({ text: `@${name}`, points: polygons[0], fill: INKS.location })),
    ...plan.areas.map(({ name, polygons }) => ({ text: `@${name}`, points: polygons[0], fill: INKS.area })),
  ]
  const taken: Bounds[] = []
  return named.slice(0, MOST_LABELS).flatMap(({ text, points, fill }) => {
    const { minX, minY, maxX, maxY } = boundsOf(points.map(place))
    if (maxX < 0 || minX > width || maxY < 0 || minY > height) return []
    const half = (LETTER_WIDTH * text.length) / 2
    const x = Math.round(clamp((Math.max(0, minX) + Math.min(width, maxX)) / 2, half, width - half))
    const free = [minY - 5, maxY + LABEL_HEIGHT - 1]
      .map((baseline) => Math.round(clamp(baseline, LABEL_HEIGHT, height - 4)))
      .map((y) => ({ minX: x - half, maxX: x + half, minY: y - LABEL_HEIGHT, maxY: y }))
      .find((own) => !taken.some((other) => overlap(own, other)))
    if (!free) return []
    taken.push(free)
    // Not every drawing program knows `paint-order`, so the halo is a text of its own.
    const at = { x, y: free.maxY, 'text-anchor': 'middle', 'font-size': 12 }
    return [
      node('text', { ...at, fill: PRINT.paper, stroke: PRINT.paper, 'stroke-width': 3, 'aria-hidden': 'true' }, text),
      node('text', { ...at, fill }, text),
    ]
  })
}

function overlap(one: Bounds, other: Bounds): boolean {
  return one.minX < other.maxX && other.minX < one.maxX && one.minY < other.maxY && other.minY < one.maxY
}
