import { edgesOf, type Polygon, type Segment, signedArea } from '../../geometry/polygon'
import { between, distance, length, type Point } from '../../geometry/vector'
import type { CornerGraph } from './graph'

/** A straight stretch on which a route may end. That of a single point has no length. */
export interface Landing {
  readonly ax: number
  readonly ay: number
  readonly bx: number
  readonly by: number
  /** The exit that someone touches there, or `NONE`. */
  readonly exit: number
}

/** An exit's edges are tried for room at this spacing, in metres. */
const SPACING = 0.02

/** The stretches of an exit's outline, or just outside it, where a body fits and touches the exit. */
export function landingsOf(graph: CornerGraph, polygon: Polygon, exit: number, radius: number): Landing[] {
  const outward = signedArea(polygon) < 0 ? -1 : 1
  const stretches = edgesOf(polygon).flatMap(([a, b]) => {
    const size = distance(a, b)
    if (size === 0) return []
    const onEdge = roomyStretches(graph, [a, b], [0, 0])
    if (onEdge.length > 0) return onEdge
    const scale = (outward * (radius + graph.clearance)) / 2 / size
    return roomyStretches(graph, [a, b], [(b[1] - a[1]) * scale, (a[0] - b[0]) * scale])
  })
  return stretches.map(([[ax, ay], [bx, by]]) => ({ ax, ay, bx, by, exit }))
}

function roomyStretches({ walls, clearance }: CornerGraph, [a, b]: Segment, [offX, offY]: Point): Segment[] {
  const pieces = 2 * Math.ceil(distance(a, b) / SPACING / 2)
  const stretches: [Point, Point][] = []
  let open = false
  for (let piece = 0; piece <= pieces; piece++) {
    const [x, y] = between(a, b, piece / pieces)
    const spot: Point = [x + offX, y + offY]
    const fits = walls.near(...spot, clearance) === 0 && walls.isClear(...spot, x + offX / 100, y + offY / 100, 0)
    if (fits && open) stretches[stretches.length - 1][1] = spot
    else if (fits) stretches.push([spot, spot])
    open = fits
    // Far from walls, all of the next so many fit too.
    const room = fits ? walls.distanceTo(...spot, distance(a, b) + 1) - clearance - length(offX, offY) : 0
    piece += Math.max(0, Math.min(pieces - piece - 1, Math.floor(room / SPACING) - 1))
  }
  return stretches
}
