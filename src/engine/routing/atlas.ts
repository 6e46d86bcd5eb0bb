import { contains } from '../../geometry/polygon'
import { isNearBounds } from '../../geometry/vector'
import { NEAREST_EXIT, NONE } from '../crowd'
import type { Shape } from '../location'
import type { CornerGraph } from './graph'
import { type Landing, landingsOf } from './landings'
import { Route } from './route'

/** The routes to points that are kept have at most this many stops in all. */
const MOST_STOPS = 4_000_000

/** The routes of a run, each worked out when first asked for. */
export class Atlas {
  readonly graph: CornerGraph
  private readonly exits: readonly Shape[]
  private readonly shut: readonly Shape[]
  private readonly landings: readonly Landing[][]
  private readonly toExits = new Map<number, Route>()
  private readonly toPoints = new Map<string, Route>()

  /** Those who want an exit that is `shut` get the route to the nearest instead. */
  constructor(graph: CornerGraph, exits: readonly Shape[], radius: number, shut: readonly Shape[] = []) {
    this.shut = shut
    this.graph = graph
    this.exits = exits
    this.landings = exits.map((shape) =>
      shut.includes(shape) ? [] : landingsOf(graph, shape.polygon, shape.exit, radius),
    )
  }

  /** The exit that a position lies in, of those that count for someone who wants the given one; or `NONE`. */
  exitAround(x: number, y: number, wanted: number = NEAREST_EXIT): number {
    return this.exits.findIndex(
      ({ bounds, polygon, exit }) =>
        (wanted === NEAREST_EXIT || wanted === exit) && isNearBounds(bounds, x, y, 0) && contains(polygon, x, y),
    )
  }

  /** The route to one exit, or to `NEAREST_EXIT`. */
  toExit(exit: number): Route {
    if (this.shut.includes(this.exits[exit])) return this.toExit(NEAREST_EXIT)
    const route =
      this.toExits.get(exit) ??
      new Route(this.graph, exit === NEAREST_EXIT ? this.landings.flat() : this.landings[exit])
    this.toExits.set(exit, route)
    return route
  }

  /**
   * A route that ends in sight of a point. Points share the route to their nearest whole metre when they can walk
   * there, so that a crowd sent all over a room needs few routes.
   */
  toPoint(x: number, y: number): Route {
    const { graph, toPoints } = this
    const shares =
      graph.walls.near(Math.round(x), Math.round(y), graph.clearance) === 0 &&
      graph.canWalk(x, y, Math.round(x), Math.round(y))
    const [ax, ay] = shares ? [Math.round(x), Math.round(y)] : [x, y]
    const key = `${ax} ${ay}`
    const route = toPoints.get(key) ?? new Route(graph, [{ ax, ay, bx: ax, by: ay, exit: NONE }])
    // A map keeps the order of insertion, so the first key is the one least recently used.
    toPoints.delete(key)
    toPoints.set(key, route)
    if (toPoints.size * (graph.corners.length + 100) > MOST_STOPS) toPoints.delete(toPoints.keys().next().value ?? key)
    return route
  }

  /** Whether someone at one position can walk to another and stand there. */
  canReach(fromX: number, fromY: number, x: number, y: number): boolean {
    const { graph } = this
    if (graph.walls.near(x, y, graph.clearance) > 0) return false
    return graph.canWalk(fromX, fromY, x, y) || this.toPoint(x, y).startsFrom(fromX, fromY)
  }
}
