import type { Spot } from '../../geometry/polygon'
import { distanceSquaredToSegment } from '../../geometry/segment'
import type { Barriers } from '../barriers'
import { SQUEEZE } from '../body'
import type { Crowd } from '../crowd'
import { OPEN } from '../layout'
import type { World } from '../world'

/** Within this of a line that was clear, in metres, the way is taken to be clear still. */
const SAME_LINE = 0.01
/** Someone gets on above this fraction of their free speed, and brushes past a corner at this of their clearance. */
const GETTING_ON = 0.1
const BRUSHING = 0.4

/** Says where each pedestrian can walk straight to, and remembers enough to make that cheap when it is asked again. */
export class Sight {
  private readonly crowd: Crowd
  private readonly barriers: Barriers
  private readonly room: Float32Array
  private readonly usualRadius: number
  /** The wall that was last in each one's way, which mostly still is. */
  private readonly blockers: Int32Array
  /** Where each was last sure of seeing their stop. */
  private readonly sureX: Float64Array
  private readonly sureY: Float64Array

  constructor({ crowd, barriers, nearWalls, usualRadius }: World) {
    this.crowd = crowd
    this.barriers = barriers
    this.room = nearWalls.room
    this.usualRadius = usualRadius
    this.blockers = new Int32Array(crowd.size)
    this.sureX = new Float64Array(crowd.size)
    this.sureY = new Float64Array(crowd.size)
  }

  /** Someone slight goes nearer to walls than routes do, and must not find their way blocked for that. */
  clearanceOf(i: number): number {
    return SQUEEZE * Math.min(this.crowd.radius[i], this.usualRadius)
  }

  reaches(i: number, aim: Readonly<Spot>): boolean {
    const { x, y } = this.crowd
    const { walls } = this.barriers.atlasOf(i).graph
    const wall = walls.blocker(x[i], y[i], aim.x, aim.y, this.clearanceOf(i), this.blockers[i])
    if (wall >= 0) this.blockers[i] = wall
    return wall < 0
  }

  /** Notes that someone sees their stop from where they are. */
  confirm(i: number): void {
    this.sureX[i] = this.crowd.x[i]
    this.sureY[i] = this.crowd.y[i]
  }

  /** There is no need to make sure for someone who is far from any wall, or on the line along which they last did. */
  stillReaches(i: number, stop: Readonly<Spot>): boolean {
    const { x, y } = this.crowd
    if (this.room[i] > OPEN && !this.barriers.bindAnyone) return true
    const off = distanceSquaredToSegment(x[i], y[i], this.sureX[i], this.sureY[i], stop.x, stop.y)
    if (off <= SAME_LINE * SAME_LINE) return true
    const reaches = this.reaches(i, stop)
    if (reaches) this.confirm(i)
    return reaches
  }

  /**
   * Whether someone is getting on, and would only brush past the corners before their stop. Were they sent back to a
   * corner for that, they would lose their right of way to whoever nudged them, who would be nudged in turn.
   */
  brushesPast(i: number, stop: Readonly<Spot>): boolean {
    const { x, y, vx, vy, courseX, courseY, freeSpeed } = this.crowd
    if (vx[i] * courseX[i] + vy[i] * courseY[i] < GETTING_ON * freeSpeed[i]) return false
    return this.barriers.atlasOf(i).graph.walls.isClear(x[i], y[i], stop.x, stop.y, BRUSHING * this.clearanceOf(i))
  }
}
