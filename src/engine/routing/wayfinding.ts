import { distanceSquaredToSegment } from '../../geometry/segment'
import { length, Scratch } from '../../geometry/vector'
import type { Barriers } from '../barriers'
import { type Crowd, NEAREST_EXIT, NONE } from '../crowd'
import type { Kernel } from '../kernel'
import { AT_BEND, AT_CORNER, IN_SIGHT, NEW_BEND, NO_WAY, SWINGING } from '../layout'
import type { World } from '../world'
import type { Atlas } from './atlas'
import { swingAt } from './bends'
import type { Route } from './route'
import { Sight } from './sight'

/** People look for a straighter way about this often, in seconds, each at their own moment. */
const LOOK_EVERY = 0.2
/** This near a corner, in metres, they turn their face to the corners that they see beyond it, and to the way's end. */
const TO_CORNERS = 2
const TO_END = 0.7
/** Pushed this far off their line, in metres, they choose their way afresh. */
const OFF_COURSE = 1
/** So they do if they are between these distances past their corner, at no more than this angle to the way on. */
const OVERSHOOT = { least: 0.05, most: 0.6, cosine: 0.7 }

/** Follows each pedestrian along a shared route, and keeps their waypoint, heading and remaining distance. */
export class Wayfinding {
  private readonly crowd: Crowd
  private readonly kernel: Kernel
  private readonly barriers: Barriers
  private readonly room: Float32Array
  private readonly sight: Sight
  private readonly routes: (Route | undefined)[]
  private readonly stops: Int32Array
  /** The point of the present stop. The waypoint is there too, unless a later stop is already in sight. */
  private readonly stopX: Float64Array
  private readonly stopY: Float64Array
  private readonly bendFlags: Uint8Array
  /** Whether the waypoint lies beyond it. */
  private readonly looksOn: Uint8Array
  /** The distance left after it. */
  private readonly beyond: Float32Array
  /** Where the walk to the present stop began. */
  private readonly legX: Float64Array
  private readonly legY: Float64Array
  /** The x of where each last looked from. Infinity has them look at their next turn. */
  private readonly lookX: Float64Array
  /** What each was last routed to, which shows when a script has changed the destination. */
  private readonly plannedExit: Int32Array
  private readonly plannedX: Float64Array
  private readonly plannedY: Float64Array
  /** The exit that someone who wants the nearest has chosen instead, or `NEAREST_EXIT`. */
  private readonly chosenExit: Int32Array
  private readonly aim = new Scratch()

  constructor(world: World) {
    const { kernel, crowd } = world
    const numbers = (name: string): Float64Array => kernel.column(name, Float64Array)
    this.crowd = crowd
    this.kernel = kernel
    this.sight = new Sight(world)
    this.barriers = world.barriers
    this.room = world.nearWalls.room
    this.routes = new Array(crowd.size).fill(undefined)
    this.stops = kernel.column('stops', Int32Array).fill(NO_WAY)
    this.stopX = numbers('stopX')
    this.stopY = numbers('stopY')
    this.bendFlags = kernel.column('bendFlags', Uint8Array)
    this.looksOn = kernel.column('looksOn', Uint8Array)
    this.beyond = kernel.column('beyond', Float32Array)
    this.legX = numbers('legX')
    this.legY = numbers('legY')
    this.lookX = numbers('lookX').fill(Infinity)
    numbers('lookY')
    this.plannedExit = kernel.column('plannedExit', Int32Array)
    this.chosenExit = kernel.column('chosenExit', Int32Array).fill(NEAREST_EXIT)
    this.plannedX = numbers('plannedX')
    this.plannedY = numbers('plannedY')
    kernel.provide({
      lookPeriod: Math.max(1, Math.round(LOOK_EVERY / world.dt)),
      measureBend: (i: number) => {
        const corner = this.atlasOf(i).graph.corners[this.stops[i]]
        kernel.answers.set([swingAt(corner, world.walls), corner.outX, corner.outY])
      },
    })
  }

  update(step: number): void {
    const { wantedExit, destinationX, destinationY, insideCount } = this.crowd
    const { plannedExit, plannedX, plannedY } = this
    const { passes, noted } = this.kernel
    for (let k = 0, count = passes.faceAll(step, insideCount, +this.barriers.bindAnyone); k < count; k++) {
      const i = noted[k]
      const isRedirected =
        wantedExit[i] !== plannedExit[i] ||
        (wantedExit[i] === NONE && (destinationX[i] !== plannedX[i] || destinationY[i] !== plannedY[i]))
      if (isRedirected) this.plan(i)
      else this.look(i)
    }
  }

  /** Chooses someone's way afresh. */
  plan(i: number): void {
    const { x, y, wantedExit, destinationX, destinationY, exit } = this.crowd
    if (wantedExit[i] !== NEAREST_EXIT) this.chosenExit[i] = NEAREST_EXIT
    this.lookX[i] = Infinity
    // It counts the way to the exit, which may now be another.
    this.room[i] = -1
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
      this.makeFor(i, route.firstStop(x[i], y[i], this.sight.clearanceOf(i)))
      if (toExit) this.noteExit(i, route)
    }
    if (this.stops[i] === NO_WAY && this.chosenExit[i] !== NEAREST_EXIT) this.divert(i, NEAREST_EXIT)
    else this.kernel.passes.face(i)
  }

  /** Has someone who wants the nearest exit take another, for as long as there is a way to it. */
  divert(i: number, exit: number): void {
    this.chosenExit[i] = exit
    this.plan(i)
  }

  private atlasOf(i: number): Atlas {
    return this.barriers.atlasOf(i)
  }

  private seesDestination(i: number): boolean {
    const { wantedExit, destinationX, destinationY } = this.crowd
    if (wantedExit[i] !== NONE) return false
    this.aim.x = destinationX[i]
    this.aim.y = destinationY[i]
    return this.sight.reaches(i, this.aim)
  }

  private look(i: number): void {
    const { stops, stopX, stopY, looksOn } = this
    const before = stops[i]
    const aimedX = stopX[i]
    const aimedY = stopY[i]
    const lookedOn = looksOn[i]
    this.reconsider(i)
    if (stops[i] !== before || stopX[i] !== aimedX || stopY[i] !== aimedY || lookedOn | looksOn[i])
      this.kernel.passes.face(i)
  }

  private reconsider(i: number): void {
    const { x, y } = this.crowd
    const route = this.routes[i]
    let stop = this.stops[i]
    if (stop === NO_WAY) {
      if (length(x[i] - this.legX[i], y[i] - this.legY[i]) > AT_CORNER) this.plan(i)
    } else if (this.seesDestination(i)) this.makeFor(i, IN_SIGHT)
    else if (!route || stop === IN_SIGHT || this.isOffCourse(i)) this.plan(i)
    else {
      while (route.next[stop] !== NO_WAY && this.sight.reaches(i, this.pointOf(i, route, route.next[stop])))
        stop = route.next[stop]
      if (stop !== this.stops[i]) this.makeFor(i, stop)
      else if (this.hasOvershot(i, route)) this.plan(i)
      else if (this.sight.stillReaches(i, this.pointOf(i, route, stop))) this.aimAtStop(i)
      // They must look again even if they come to stand.
      else if (this.sight.brushesPast(i, this.aim)) this.lookX[i] = Infinity
      else this.plan(i)
    }
  }

  private isOffCourse(i: number): boolean {
    const { x, y } = this.crowd
    const off = distanceSquaredToSegment(x[i], y[i], this.legX[i], this.legY[i], this.stopX[i], this.stopY[i])
    return off > OFF_COURSE * OFF_COURSE
  }

  /** Someone just past their corner may see a nearer way on than the corner's own, and need not go back to it. */
  private hasOvershot(i: number, route: Route): boolean {
    const next = route.next[this.stops[i]]
    const dx = this.crowd.x[i] - this.stopX[i]
    const dy = this.crowd.y[i] - this.stopY[i]
    const away = length(dx, dy)
    if (next === NO_WAY || away < OVERSHOOT.least || away > OVERSHOOT.most) return false
    const { x, y } = this.pointOf(i, route, next)
    const onX = x - this.stopX[i]
    const onY = y - this.stopY[i]
    return dx * onX + dy * onY > OVERSHOOT.cosine * away * length(onX, onY)
  }

  /** The point of a stop for someone to make for. It lasts until the next is asked for. */
  private pointOf(i: number, route: Route, stop: number): Scratch {
    route.aimAt(stop, this.crowd.x[i], this.crowd.y[i], this.aim)
    return this.aim
  }

  private makeFor(i: number, stop: number): void {
    this.stops[i] = stop
    const isCorner = stop >= 0 && stop < this.atlasOf(i).graph.corners.length
    this.bendFlags[i] = isCorner ? AT_BEND | NEW_BEND : this.bendFlags[i] & SWINGING
    this.legX[i] = this.crowd.x[i]
    this.legY[i] = this.crowd.y[i]
    this.sight.confirm(i)
    this.aimAtStop(i)
  }

  private aimAtStop(i: number): void {
    const { x, y, waypointX, waypointY, destinationX, destinationY, wantedExit } = this.crowd
    const route = this.routes[i]
    const stop = this.stops[i]
    this.looksOn[i] = 0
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
      this.looksOn[i] = 1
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
}
