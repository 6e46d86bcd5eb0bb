import { groups } from 'd3-array'
import { PRINT } from '../../analysis/charts/draw'
import { classColour } from '../../analysis/charts/palette'
import { node, type SvgNode, sheetOf } from '../../analysis/charts/svg'
import { extentOfRecording, ghostsAt } from '../../analysis/ghosts'
import { type Bounds, boundsOf, centreOf, type Point, roundTo } from '../../geometry/vector'
import { extentOf } from '../../scenario/plan'
import type { Scenario } from '../../scenario/scenario'
import { drawClosed, drawFloor, drawLabels, type Place, pathOf } from './plan-floor'
import { drawKey } from './plan-key'
import { type Backdrop, type Body, INKS, LETTER_WIDTH, type Moment } from './scene'

// All in pixels.
const WIDEST = 1000
const NARROWEST = 600
const TALLEST_PLAN = 600
const MARGIN = 24
const HEADING = 38
const LEAST_RADIUS = 1.5
/** Smaller bodies get no arrow. */
const ARROWED = 4

/** In metres. */
const GHOST_RADIUS = 0.15
const LEAST_SIDE = 2

/** The corners of the arrow on a body, in radii ahead and to its left. */
const ARROW: readonly Point[] = [
  [0.75, 0],
  [-0.15, 0.5],
  [0.05, 0],
  [-0.15, -0.5],
]

/** The plan as SVG, with a title, a scale bar and a legend. Its size and its floor are the same at every moment. */
export class PlanPicture {
  readonly width: number
  readonly height: number
  private readonly backdrop: Backdrop
  private readonly scale: number
  private readonly place: Place
  private readonly planHeight: number
  private readonly floor: readonly SvgNode[]
  private readonly labels: readonly SvgNode[]
  private readonly key: readonly SvgNode[]

  constructor(backdrop: Backdrop) {
    const bounds = extentOfAll(backdrop.scenario)
    const [across, up] = [bounds.maxX - bounds.minX, bounds.maxY - bounds.minY].map((side) =>
      Math.max(LEAST_SIDE, side),
    )
    const [centreX, centreY] = centreOf(bounds)
    const scale = Math.min((WIDEST - 2 * MARGIN) / across, TALLEST_PLAN / up)
    const width = Math.max(NARROWEST, Math.round(across * scale) + 2 * MARGIN)
    const planHeight = Math.ceil(up * scale) + 2 * MARGIN
    const key = drawKey(backdrop, scale, { left: MARGIN, right: width - MARGIN, top: HEADING + planHeight })
    this.backdrop = backdrop
    this.width = width
    this.scale = scale
    this.planHeight = planHeight
    this.place = ([x, y]) => [
      roundTo(width / 2 + (x - centreX) * scale, 2),
      roundTo(planHeight / 2 - (y - centreY) * scale, 2),
    ]
    this.floor = drawFloor(backdrop, this.place)
    this.labels = drawLabels(backdrop, this.place, width, planHeight)
    this.key = key.nodes
    this.height = HEADING + planHeight + key.height + MARGIN / 2
  }

  at({ time, bodies, closed }: Moment): SvgNode {
    const { width, height, place } = this
    const { title, scenario } = this.backdrop
    const letters = Math.floor(width / (1.5 * LETTER_WIDTH))
    const ghosts = scenario.recording ? ghostsAt(scenario.recording, time) : []
    const rings = ghosts.map((at) => this.disc(at, GHOST_RADIUS)).join('')
    // An inner <svg> cuts off the locations that reach beyond the plan.
    const plan: SvgNode = {
      tag: 'svg',
      attributes: { y: HEADING, width, height: this.planHeight, 'stroke-linejoin': 'round' },
      children: [
        ...this.floor,
        ...drawClosed(closed, place),
        ...this.drawBodies(bodies),
        node('path', { d: rings, fill: 'none', stroke: INKS.wall, 'stroke-width': 1.5 }),
        ...this.labels,
      ],
    }
    return node(
      'svg',
      {
        ...sheetOf(width, height),
        'font-size': 13,
        role: 'img',
        'aria-label': title,
      },
      node('rect', { width, height, fill: PRINT.paper }),
      node(
        'text',
        { x: MARGIN, y: 28, fill: PRINT.ink, 'font-size': 15, 'font-weight': 600 },
        title.length > letters ? `${title.slice(0, letters - 1)}…` : title,
      ),
      node('text', { x: width - MARGIN, y: 28, 'text-anchor': 'end', fill: PRINT.faint }, `${time.toFixed(1)} s`),
      plan,
      ...this.key,
    )
  }

  /** A path for each colour and one for all arrows, which keeps a picture of a large crowd small. */
  private drawBodies(bodies: readonly Body[]): SvgNode[] {
    const arrows = bodies
      .filter(({ radius }) => radius * this.scale >= ARROWED)
      .map(({ at: [x, y], heading: [dx, dy], radius }) =>
        ARROW.map(
          ([ahead, left]): Point => [x + radius * (ahead * dx - left * dy), y + radius * (ahead * dy + left * dx)],
        ),
      )
    return [
      ...groups(bodies, ({ shade }) => shade).map(([shade, own]) =>
        node('path', {
          d: own.map(({ at, radius }) => this.disc(at, radius)).join(''),
          fill: classColour(shade),
          stroke: this.backdrop.heat && PRINT.paper,
        }),
      ),
      node('path', { d: pathOf(arrows, this.place), fill: PRINT.paper }),
    ]
  }

  private disc(at: Point, metres: number): string {
    const r = roundTo(Math.max(LEAST_RADIUS, metres * this.scale), 2)
    return `M${this.place(at)}m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`
  }
}

function extentOfAll(scenario: Scenario): Bounds {
  const corners = [extentOf(scenario), ...(scenario.recording ? [extentOfRecording(scenario.recording)] : [])]
    .filter(({ minX, maxX }) => minX <= maxX)
    .flatMap(({ minX, minY, maxX, maxY }): Point[] => [
      [minX, minY],
      [maxX, maxY],
    ])
  return boundsOf(corners.length > 0 ? corners : [[0, 0]])
}
