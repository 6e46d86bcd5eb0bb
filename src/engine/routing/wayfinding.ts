import { distanceSquaredToSegment } from '../../geometry/segment'
import { length, Scratch } from '../../geometry/vector'
import { SAME_PLACE } from '../body'
import { type Crowd, NEAREST_EXIT, NONE } from '../crowd'
import type { Atlas } from './atlas'
import type { Corner } from './corners'
import { NO_WAY, type Route } from './route'

/** People look for a straighter way this often, in seconds, each at their own moment. */
const LOOK_EVERY = 0.2
/** This near a corner, in metres, they look at every step. */
const AT_CORNER = 0.15
/** This near a corner, in metres, they turn their face to the corners that they see beyond it, and to the way's end. */
const TO_CORNERS = 2
const TO_END = 0.7
/** There is nothing new to see until someone has moved this far, in metres. */
const NEW_SIGHT = 0.005
/** Pushed this far off their line, in metres, they choose their way afresh. */
const OFF_COURSE = 1

/** In place of a stop: the destination is a point in plain sight. */
const IN_SIGHT = -2

/** Follows each pedestrian along a shared route, and keeps their waypoint, heading and remaining distance. */
export class Wayfinding {
  private readonly crowd: Crowd
  private readonly atlasOf: (pedestrian: number) => Atlas
  private readonly lookPeriod: number
  private readonly routes: (Route | undefined)[]
  private readonly stops: Int32Array
  /** The point of the present stop. The waypoint is there too, unless a later stop is already in sight. */
  private readonly stopX: Float64Array
  private readonly stopY: Float64Array
  /** The distance left after it. */
  private readonly beyond: Float64Array
  /** Where the walk to the present stop began. */
  private readonly legX: Float64Array
  private readonly legY: Float64Array
  /** Where each last looked from. */
  private readonly lookX: Float64Array
  private readonly lookY: Float64Array
  /** What each was last routed to, which shows when a script has changed the destination. */
  private readonly plannedExit: Int32Array
  private readonly plannedX: Float64Array
  private readonly plannedY: Float64Array
  /** The exit that someone who wants the nearest has chosen instead, or `NEAREST_EXIT`. */
  private readonly chosenExit: Int32Array
  private readonly aim = new Scratch()

  constructor(crowd: Crowd, atlasOf: (pedestrian: number) => Atlas, dt: number) {
    this.crowd = crowd
    this.atlasOf = atlasOf
    this.lookPeriod = Math.max(1, Math.round(LOOK_EVERY / dt))
    this.routes = new Array(crowd.size).fill(undefined)
    this.stops = new Int32Array(crowd.size).fill(NO_WAY)
    this.stopX = new Float64Array(crowd.size)
    this.stopY = new Float64Array(crowd.size)
    this.beyond = new Float64Array(crowd.size)
    this.legX = new Float64Array(crowd.size)
    this.legY = new Float64Array(crowd.size)
    this.lookX = new Float64Array(crowd.size).fill(Infinity)
    this.lookY = new Float64Array(crowd.size)
    this.plannedExit = new Int32Array(crowd.size)
    this.chosenExit = new Int32Array(crowd.size).fill(NEAREST_EXIT)
    this.plannedX = new Float64Array(crowd.size)
    this.plannedY = new Float64Array(crowd.size)
  }

  update(step: number): void {
    const { x, y, wantedExit, destinationX, destinationY, inside, insideCount } = this.crowd
    const { plannedExit, plannedX, plannedY, stops, stopX, stopY, lookPeriod } = this
    let untilLook = step % lookPeriod
    for (let k = 0; k < insideCount; k++) {
      const i = inside[k]
      const looks = untilLook === 0
      untilLook = looks ? lookPeriod - 1 : untilLook - 1
      const redirected =
        wantedExit[i] !== plannedExit[i] ||
        (wantedExit[i] === NONE && (destinationX[i] !== plannedX[i] || destinationY[i] !== plannedY[i]))
      if (redirected) {
        this.plan(i)
        continue
      }
      const dx = stopX[i] - x[i]
      const dy = stopY[i] - y[i]
      if (looks || (stops[i] >= 0 && dx * dx + dy * dy < AT_CORNER * AT_CORNER)) this.look(i)
      this.face(i)
    }
  }

  /** Chooses someone's way afresh. */
  plan(i: number): void {
    const { x, y, wantedExit, destinationX, destinationY, exit } = this.crowd
    if (wantedExit[i] !== NEAREST_EXIT) this.chosenExit[i] = NEAREST_EXIT
    this.lookX[i] = Infinity
    this.plannedExit[i] = wantedExit[i]
    this.plannedX[i] = destinationX[i]
    this.plannedY[i] = destinationY[i]
    exit[i] = NONE
    if (this.seesDestination(i)) this.makeFor(i, IN_SIGHT)
    else {
      const toExit = wantedExit[i] !== NONE
      const chosen = wantedExit[i] === NEAREST_EXIT ? this.chosenExit[i] : wantedExit[i]
      const atlas = this.atlasOf(i)
      const route = toExit ? atlas.toExit(chosen) : atlas.toPoint(destinationX[i], destinationY[i])
      this.routes[i] = route
      this.makeFor(i, route.firstStop(x[i], y[i]))
      if (toExit) this.noteExit(i, route)
    }
    if (this.stops[i] === NO_WAY && this.chosenExit[i] !== NEAREST_EXIT) this.divert(i, NEAREST_EXIT)
    else this.face(i)
  }

  /** Has someone who wants the nearest exit take another, for as long as there is a way to it. */
  divert(i: number, exit: number): void {
    this.chosenExit[i] = exit
    this.plan(i)
  }

  /** The corner that someone is making for, if it is one. */
  cornerOf(i: number): Corner | undefined {
    const { corners } = this.atlasOf(i).graph
    return this.stops[i] >= 0 && this.stops[i] < corners.length ? corners[this.stops[i]] : undefined
  }

  private seesDestination(i: number): boolean {
    const { x, y, wantedExit, destinationX, destinationY } = this.crowd
    return wantedExit[i] === NONE && this.atlasOf(i).graph.canWalk(x[i], y[i], destinationX[i], destinationY[i])
  }

  private look(i: number): void {
    const { x, y } = this.crowd
    if (Math.abs(x[i] - this.lookX[i]) + Math.abs(y[i] - this.lookY[i]) < NEW_SIGHT) return
    this.lookX[i] = x[i]
    this.lookY[i] = y[i]
    const route = this.routes[i]
    let stop = this.stops[i]
    if (stop === NO_WAY) {
      if (length(x[i] - this.legX[i], y[i] - this.legY[i]) > AT_CORNER) this.plan(i)
    } else if (this.seesDestination(i)) this.makeFor(i, IN_SIGHT)
    else if (!route || stop === IN_SIGHT || this.isOffCourse(i)) this.plan(i)
    else {
      while (route.next[stop] !== NO_WAY && route.canWalkTo(route.next[stop], x[i], y[i])) stop = route.next[stop]
      if (stop !== this.stops[i]) this.makeFor(i, stop)
      else if (route.canWalkTo(stop, x[i], y[i])) this.aimAtStop(i)
      else this.plan(i)
    }
  }

  private isOffCourse(i: number): boolean {
    const { x, y } = this.crowd
    const off = distanceSquaredToSegment(x[i], y[i], this.legX[i], this.legY[i], this.stopX[i], this.stopY[i])
    return off > OFF_COURSE * OFF_COURSE
  }

  private makeFor(i: number, stop: number): void {
    this.stops[i] = stop
    this.legX[i] = this.crowd.x[i]
    this.legY[i] = this.crowd.y[i]
    this.aimAtStop(i)
  }

  private aimAtStop(i: number): void {
    const { x, y, waypointX, waypointY, destinationX, destinationY, wantedExit } = this.crowd
    const route = this.routes[i]
    const stop = this.stops[i]
    if (route && stop >= 0) {
      route.aimAt(stop, x[i], y[i], this.aim)
      this.stopX[i] = waypointX[i] = this.aim.x
      this.stopY[i] = waypointY[i] = this.aim.y
      this.beyond[i] = route.distance[stop]
      if (wantedExit[i] !== NONE && route.next[stop] === NO_WAY) {
        destinationX[i] = this.aim.x
        destinationY[i] = this.aim.y
      }
      this.lookAhead(i, route)
    } else {
      this.stopX[i] = waypointX[i] = stop === IN_SIGHT ? destinationX[i] : x[i]
      this.stopY[i] = waypointY[i] = stop === IN_SIGHT ? destinationY[i] : y[i]
      this.beyond[i] = stop === IN_SIGHT ? 0 : Infinity
    }
  }

  /**
   * Moves the waypoint on to the last stop in sight. Someone who has stepped into an aisle is thereby heading down it,
   * as scripts see it, and two who step in from both sides do not face each other.
   */
  private lookAhead(i: number, route: Route): void {
    const { x, y, waypointX, waypointY } = this.crowd
    const { aim } = this
    const away = length(this.stopX[i] - x[i], this.stopY[i] - y[i])
    for (let stop = route.next[this.stops[i]]; stop !== NO_WAY; stop = route.next[stop]) {
      if (away >= (route.next[stop] === NO_WAY ? TO_END : TO_CORNERS)) return
      route.aimAt(stop, x[i], y[i], aim)
      if (!this.atlasOf(i).graph.walls.isClear(x[i], y[i], aim.x, aim.y, 0)) return
      waypointX[i] = aim.x
      waypointY[i] = aim.y
    }
  }

  /** Follows the way to its end, to learn which exit it leads to and where. */
  private noteExit(i: number, route: Route): void {
    const { x, y, wantedExit, destinationX, destinationY, exit } = this.crowd
    const { aim } = this
    // Someone who is in an exit already need not walk to its edge.
    exit[i] = this.atlasOf(i).exitAround(x[i], y[i], wantedExit[i])
    if (exit[i] !== NONE || this.stops[i] === NO_WAY) return
    aim.x = x[i]
    aim.y = y[i]
    for (let stop = this.stops[i]; stop !== NO_WAY; stop = route.next[stop]) {
      route.aimAt(stop, aim.x, aim.y, aim)
      exit[i] = route.landingAt(stop)?.exit ?? NONE
    }
    destinationX[i] = aim.x
    destinationY[i] = aim.y
  }

  private face(i: number): void {
    const { x, y, waypointX, waypointY, headingX, headingY, courseX, courseY, remaining } = this.crowd
    const dx = this.stopX[i] - x[i]
    const dy = this.stopY[i] - y[i]
    const away = Math.sqrt(dx * dx + dy * dy)
    const arrived = this.stops[i] === IN_SIGHT && away <= SAME_PLACE
    remaining[i] = arrived ? 0 : away + this.beyond[i]
    if (arrived || away === 0 || this.stops[i] === NO_WAY) return
    headingX[i] = courseX[i] = dx / away
    headingY[i] = courseY[i] = dy / away
    if (waypointX[i] === this.stopX[i] && waypointY[i] === this.stopY[i]) return
    const farther = length(waypointX[i] - x[i], waypointY[i] - y[i])
    if (farther === 0) return
    headingX[i] = (waypointX[i] - x[i]) / farther
    headingY[i] = (waypointY[i] - y[i]) / farther
  }
}
