// Who can see what: within a distance and an angle, and not through a wall or an object that blocks sight.
import { contains } from '../../../geometry/polygon'
import { boundsOf, length } from '../../../geometry/vector'
import type { WallIndex } from '../../../geometry/wall-index'
import { outlinesOverlap, TOUCH } from '../space/convex'
import { cos, Orientation, sin } from '../space/orientation'
import type { Draw, Region } from '../space/region'
import { Vector } from '../space/vector'
import { Thing } from '../thing'
import type { List } from '../values'
import { type Layout, meet } from './layout'
import type { Trials } from './trials'

/** An object is seen if one of these points of it is: its middle, and a grid over its sides. */
const FRACTIONS = [0, -1, 1, -0.5, 0.5]
const LANDMARKS = FRACTIONS.flatMap((z) => FRACTIONS.flatMap((y) => FRACTIONS.map((x) => new Vector(x, y, z)))).filter(
  (point) => point.size === 0 || point.coordinates.some((fraction) => Math.abs(fraction) === 1),
)

/** The view of one thing, as the layout is now. */
export class View {
  private readonly viewer: Thing
  private readonly eye: Vector
  private readonly reach: number
  /** From straight ahead to the edge of the view, sideways and upward. */
  private readonly halfWidth: number
  private readonly halfHeight: number
  private readonly walls: WallIndex
  private readonly layout: Layout
  private readonly trials: Trials

  constructor(viewer: Thing, walls: WallIndex, layout: Layout, trials: Trials) {
    const [width, height] =
      viewer.class.kind === 'point' ? [Infinity, Infinity] : ((viewer.get('viewAngles') as List).items as number[])
    this.viewer = viewer
    this.eye = viewer.position.plus(viewer.orientation.apply((viewer.get('cameraOffset') ?? Vector.ZERO) as Vector))
    this.reach = viewer.number('visibleDistance')
    this.halfWidth = Math.min(width / 2, Math.PI)
    this.halfHeight = Math.min(height / 2, Math.PI / 2)
    this.walls = walls
    this.layout = layout
    this.trials = trials
    trials.spend(layout.occluders.length >> 2)
    for (const { basis } of layout.occluders) trials.restOn(basis)
  }

  sees(target: Vector | Thing): boolean {
    if (!(target instanceof Thing)) return this.seesPoint(target)
    if (target.class.kind !== 'object') return this.seesPoint(target.position)
    const { body } = target
    if (body.nearestTo(this.eye).minus(this.eye).size > this.reach) return false
    const { ahead } = this.viewer.orientation
    const onBody = (fractions: Vector): Vector => {
      const out = body.isRound ? Math.max(1, length(fractions.x, fractions.y)) : 1
      return body.pointAt(new Vector(fractions.x / out, fractions.y / out, fractions.z))
    }
    // A large object that is near may have all its landmarks out of range, or to the sides of a narrow view.
    const firstHits = [ahead, body.nearestTo(this.eye).minus(this.eye)].flatMap((way) => {
      const [enters, leaves] = body.pierced(this.eye, way) ?? [0, -1]
      return leaves >= 0 ? this.eye.plus(way.times(Math.max(0, enters))) : []
    })
    return (
      LANDMARKS.some((fractions) => this.seesPoint(onBody(fractions), target)) ||
      firstHits.some((point) => this.seesPoint(point, target))
    )
  }

  /** A point drawn evenly over the space that it would see if nothing were in the way. */
  dart(draw: Draw): Vector {
    const rise = sin(this.halfHeight) * (2 * draw() - 1)
    const level = Orientation.of(this.halfWidth * (2 * draw() - 1)).ahead.times(Math.sqrt(1 - rise * rise))
    // The largest of three even draws is spread as the distance from the middle of a ball is.
    const distance = this.reach * Math.max(draw(), draw(), draw())
    return this.eye.plus(this.viewer.orientation.apply(level.plus(Vector.UP.times(rise))).times(distance))
  }

  /** A point drawn evenly over a piece of the floor that holds all of it that is in view and in the region. */
  dartOnFloor(draw: Draw, { bounds }: Region): Vector {
    const { x, y } = this.eye
    const { orientation } = this.viewer
    const farthest = length(Math.max(x - bounds.minX, bounds.maxX - x), Math.max(y - bounds.minY, bounds.maxY - y))
    const heading = orientation.yaw + (orientation.up.z === 1 ? this.halfWidth : Math.PI) * (2 * draw() - 1)
    const distance = Math.min(this.reach, farthest) * Math.sqrt(draw())
    return new Vector(x - distance * sin(heading), y + distance * cos(heading))
  }

  private seesPoint(point: Vector, target?: Thing): boolean {
    const { eye, halfWidth, halfHeight } = this
    const { occluders } = this.layout
    this.trials.spend(4 + occluders.length)
    const way = point.minus(eye)
    if (way.size > this.reach + TOUCH) return false
    const local = this.viewer.orientation.undo(way)
    if (halfWidth < Math.PI && Math.abs(local.azimuth) > halfWidth + 1e-12) return false
    if (halfHeight < Math.PI / 2 && Math.abs(local.altitude) > halfHeight + 1e-12) return false
    if (!this.walls.isClear(eye.x, eye.y, point.x, point.y, 0)) return false
    const swept = boundsOf([eye.onPlan, point.onPlan])
    return !occluders.some(
      ({ thing }) =>
        thing !== this.viewer && thing !== target && meet(swept, thing.body.bounds) && hides(thing, eye, point),
    )
  }
}

/** An obstacle that is in people's way hides as a wall does, however low it is, except from what is on top of it. */
function hides({ body, isInTheWay }: Thing, eye: Vector, point: Vector): boolean {
  if (isInTheWay && ![eye, point].some(({ x, y, z }) => z >= body.top && contains(body.footprint, x, y))) {
    return outlinesOverlap([eye.onPlan, point.onPlan], body.footprint)
  }
  const [enters, leaves] = body.pierced(eye, point.minus(eye)) ?? [0, 0]
  return Math.min(leaves, 1) - Math.max(enters, 0) > 1e-9
}
