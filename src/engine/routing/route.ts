import TinyQueue from 'tinyqueue'
import type { Spot } from '../../geometry/polygon'
import { nearestFraction } from '../../geometry/segment'
import { length, Scratch } from '../../geometry/vector'
import { NO_WAY } from '../layout'
import type { CornerGraph } from './graph'
import type { Landing } from './landings'

/** The first band of total distance is this many metres wide, and each is twice as wide as the one before. */
const FIRST_BAND = 0.1
const BANDS = 14

// Scratch for all routes: the length of the way by each stop, and the stops of each band as a chain.
let totals = new Float64Array()
let followers = new Int32Array()
const heads = new Int32Array(BANDS)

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
  private readonly spot = new Scratch()

  constructor(graph: CornerGraph, landings: readonly Landing[]) {
    const stops = graph.corners.length + landings.length
    this.graph = graph
    this.landings = landings
    this.distance = new Float64Array(stops).fill(Infinity, 0, graph.corners.length)
    this.next = new Int32Array(stops).fill(NO_WAY)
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
    const { spot } = this
    const { lookout } = this.graph
    this.sortStops(x, y)
    lookout.standAt(x, y, clearance)
    // Sight is the costly part, so stops are tried in widening bands of total distance, the shortest first.
    for (let band = 0; band < BANDS; band++) {
      let best = NO_WAY
      for (let stop = heads[band]; stop !== NO_WAY; stop = followers[stop]) {
        if (best !== NO_WAY && totals[stop] >= totals[best]) continue
        this.aimAt(stop, x, y, spot)
        if (lookout.canWalkTo(spot.x, spot.y)) best = stop
      }
      if (best !== NO_WAY) return best
    }
    return NO_WAY
  }

  /** The length of the shortest way from a position; Infinity if there is none. */
  distanceFrom(x: number, y: number): number {
    const stop = this.firstStop(x, y)
    return stop === NO_WAY ? Infinity : totals[stop]
  }

  /** Whether there is a way from a position. It mostly shows at the nearest corner. */
  startsFrom(x: number, y: number): boolean {
    const { distance, graph } = this
    const { positions, corners } = graph
    let nearest = NO_WAY
    let least = Infinity
    for (let corner = 0; corner < corners.length; corner++) {
      const dx = positions[2 * corner] - x
      const dy = positions[2 * corner + 1] - y
      if (dx * dx + dy * dy >= least || distance[corner] === Infinity) continue
      least = dx * dx + dy * dy
      nearest = corner
    }
    const seesNearest = nearest !== NO_WAY && graph.canWalk(x, y, corners[nearest].x, corners[nearest].y)
    return seesNearest || this.firstStop(x, y) !== NO_WAY
  }

  /** Fills in the totals and the bands. */
  private sortStops(x: number, y: number): void {
    const { distance, spot } = this
    const { positions, corners } = this.graph
    if (totals.length < distance.length)
      [totals, followers] = [new Float64Array(distance.length), new Int32Array(distance.length)]
    const [sums, links] = [totals, followers]
    let least = Infinity
    for (let stop = 0; stop < distance.length; stop++) {
      const isCorner = stop < corners.length
      if (!isCorner) this.aimAt(stop, x, y, spot)
      const dx = (isCorner ? positions[2 * stop] : spot.x) - x
      const dy = (isCorner ? positions[2 * stop + 1] : spot.y) - y
      const total = distance[stop] + Math.sqrt(dx * dx + dy * dy)
      sums[stop] = total
      if (total < least) least = total
    }
    for (let band = 0; band < BANDS; band++) heads[band] = NO_WAY
    for (let stop = 0; stop < distance.length; stop++) {
      if (!(sums[stop] < Infinity)) continue
      const widths = (sums[stop] - least) * (1 / FIRST_BAND) + 1
      const band = widths < 1 << (BANDS - 1) ? 31 - Math.clz32(widths) : BANDS - 1
      links[stop] = heads[band]
      heads[band] = stop
    }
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
