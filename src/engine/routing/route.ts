import TinyQueue from 'tinyqueue'
import type { Spot } from '../../geometry/polygon'
import { nearestFraction } from '../../geometry/segment'
import { length, Scratch } from '../../geometry/vector'
import { NO_WAY } from '../layout'
import type { CornerGraph } from './graph'
import type { Landing } from './landings'

/**
 * The shortest way to one destination from every corner of the plan, shared by all who go there.
 *
 * A way is a chain of stops. Stop s is corner s of the graph, and the stops after the corners are the landings.
 */
export class Route {
  /** For each stop, the distance left. */
  readonly distance: Float64Array
  /** For each stop, the one after it; `NO_WAY` at a landing. */
  readonly next: Int32Array
  private readonly graph: CornerGraph
  private readonly landings: readonly Landing[]
  private readonly totals: Float64Array
  private readonly spot = new Scratch()

  constructor(graph: CornerGraph, landings: readonly Landing[]) {
    const stops = graph.corners.length + landings.length
    this.graph = graph
    this.landings = landings
    this.distance = new Float64Array(stops).fill(Infinity, 0, graph.corners.length)
    this.next = new Int32Array(stops).fill(NO_WAY)
    this.totals = new Float64Array(stops)
    this.spread()
  }

  /** The landing that a stop is, if it is one. */
  landingAt(stop: number): Landing | undefined {
    return stop < this.graph.corners.length ? undefined : this.landings[stop - this.graph.corners.length]
  }

  /** Puts in `aim` the point of a stop to make for from a position. */
  aimAt(stop: number, x: number, y: number, aim: Spot): void {
    const landing = this.landingAt(stop)
    if (landing) {
      const t = nearestFraction(x, y, landing.ax, landing.ay, landing.bx, landing.by)
      aim.x = landing.ax + (landing.bx - landing.ax) * t
      aim.y = landing.ay + (landing.by - landing.ay) * t
    } else {
      aim.x = this.graph.positions[2 * stop]
      aim.y = this.graph.positions[2 * stop + 1]
    }
  }

  /** The first stop of the shortest way from a position, or `NO_WAY`. */
  firstStop(x: number, y: number, clearance: number = this.graph.clearance): number {
    const { totals, distance, spot } = this
    const { lookout, positions, corners } = this.graph
    let least = Infinity
    let most = 0
    for (let stop = 0; stop < totals.length; stop++) {
      const isCorner = stop < corners.length
      if (!isCorner) this.aimAt(stop, x, y, spot)
      const dx = (isCorner ? positions[2 * stop] : spot.x) - x
      const dy = (isCorner ? positions[2 * stop + 1] : spot.y) - y
      const total = distance[stop] + Math.sqrt(dx * dx + dy * dy)
      totals[stop] = total
      if (total < least) least = total
      if (total > most && total < Infinity) most = total
    }
    lookout.standAt(x, y, clearance)
    // Sight is the costly part, so stops are tried in widening bands of total distance, the shortest first.
    for (let low = least, width = 0.1; low <= most; low += width, width *= 2) {
      let best = NO_WAY
      let high = low + width
      for (let stop = totals.length - 1; stop >= 0; stop--) {
        if (totals[stop] >= high || totals[stop] < low) continue
        this.aimAt(stop, x, y, spot)
        if (lookout.canWalkTo(spot.x, spot.y)) {
          best = stop
          high = totals[stop]
        }
      }
      if (best !== NO_WAY) return best
    }
    return NO_WAY
  }

  /** The length of the shortest way from a position; Infinity if there is none. */
  distanceFrom(x: number, y: number): number {
    const stop = this.firstStop(x, y)
    return stop === NO_WAY ? Infinity : this.totals[stop]
  }

  /** Dijkstra's algorithm, outward from the landings. */
  private spread(): void {
    const { graph, distance, next, spot } = this
    const { corners, positions, lookout } = graph
    const queue = new TinyQueue<[total: number, corner: number]>([], (a, b) => a[0] - b[0] || a[1] - b[1])
    const improve = (corner: number, total: number, via: number): void => {
      distance[corner] = total
      next[corner] = via
      queue.push([total, corner])
    }
    // From a single point, one lookout sees all.
    const [first] = this.landings
    const isPoint = this.landings.length === 1 && first.ax === first.bx && first.ay === first.by
    if (isPoint) lookout.standAt(first.ax, first.ay, graph.clearance)
    corners.forEach(({ x, y }, corner) => {
      for (let stop = corners.length; stop < distance.length; stop++) {
        this.aimAt(stop, x, y, spot)
        const total = length(spot.x - x, spot.y - y)
        if (total < distance[corner] && (isPoint ? lookout.canWalkTo(x, y) : graph.canWalk(x, y, spot.x, spot.y)))
          improve(corner, total, stop)
      }
    })
    for (let entry = queue.pop(); entry; entry = queue.pop()) {
      const [total, via] = entry
      if (total > distance[via]) continue
      for (const corner of graph.linksOf(via)) {
        const longer =
          total + length(positions[2 * corner] - positions[2 * via], positions[2 * corner + 1] - positions[2 * via + 1])
        if (longer < distance[corner] - 1e-9) improve(corner, longer, via)
      }
    }
  }
}
