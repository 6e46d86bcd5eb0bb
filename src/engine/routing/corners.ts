import { length, type Point } from '../../geometry/vector'
import type { WallIndex } from '../../geometry/wall-index'

/** A place to turn, just off a corner of the walls. */
export interface Corner {
  readonly x: number
  readonly y: number
  /** The unit vector from the wall's corner to here. */
  readonly outX: number
  readonly outY: number
  /** A shortest way only grazes a corner. This is the sine of the steepest angle at which it can. */
  readonly grazing: number
}

/** Corners stand this many clearances off their walls where there is room, and nearer where there is not. */
const STAND_OFF = [1.4, 1.01]

/** On a finely drawn curve, a corner this near another, in clearances, and nearly level with it, adds nothing. */
const REDUNDANT = { distance: 1.6, height: 0.25 }

/**
 * A square corner is grazed at up to 45°. These leave room to spare,
 * because corners in tight places stand nearer their walls than others. On a curve, ways lie flatter.
 */
const GRAZING = { sharp: 0.9, gentle: 0.5 }
/** A mitre this short belongs to a turn of under 20°. */
const GENTLE = 1.015

/** The places where a shortest way can bend: off every wall end or joint that juts out, if someone fits there. */
export function findCorners(walls: WallIndex, clearance: number): Corner[] {
  const corners: Corner[] = []
  const onCurves = new Map<string, Corner[]>()
  const reach = REDUNDANT.distance * clearance
  const cellOf = (x: number, y: number): string => `${Math.floor(x / reach)} ${Math.floor(y / reach)}`
  const isRedundant = ({ x, y, outX, outY }: Corner): boolean =>
    [-reach, 0, reach].some((dx) =>
      [-reach, 0, reach].some((dy) =>
        onCurves
          .get(cellOf(x + dx, y + dy))
          ?.some(
            (other) =>
              length(other.x - x, other.y - y) < reach &&
              other.outX * outX + other.outY * outY > 0.9 &&
              Math.abs((other.x - x) * outX + (other.y - y) * outY) < REDUNDANT.height * clearance,
          ),
      ),
    )
  for (const { at, directions } of jointsOf(walls)) {
    for (const sides of waysRound(directions)) {
      const [outX, outY] = mitre(...sides)
      const place = (standOff: number): Point => [
        at[0] + outX * standOff * clearance,
        at[1] + outY * standOff * clearance,
      ]
      const fits = (point: Point): boolean => walls.near(...point, clearance) === 0
      // Before a narrow gap there is room for a corner well off the wall, but from there the gap cannot be entered.
      const isAtGap = sides.some(
        (side) => !fits([at[0] + side[0] * STAND_OFF[0] * clearance, at[1] + side[1] * STAND_OFF[0] * clearance]),
      )
      const standOff = (isAtGap ? STAND_OFF.toReversed() : STAND_OFF).find((by) => fits(place(by)))
      if (standOff === undefined) continue
      const [x, y] = place(standOff)
      const size = length(outX, outY)
      // Where other walls are close, every corner may be needed to thread the way between them.
      const isOnCurve = size < GENTLE && standOff === STAND_OFF[0] && walls.near(...place(2), 1.9 * clearance) === 0
      const corner = { x, y, outX: outX / size, outY: outY / size, grazing: isOnCurve ? GRAZING.gentle : GRAZING.sharp }
      if (isOnCurve && isRedundant(corner)) continue
      if (isOnCurve) onCurves.set(cellOf(x, y), [...(onCurves.get(cellOf(x, y)) ?? []), corner])
      corners.push(corner)
    }
  }
  return corners
}

interface Joint {
  readonly at: Point
  /** Unit vectors along the walls that meet here. */
  readonly directions: Point[]
}

function jointsOf({ ends, count }: WallIndex): Iterable<Joint> {
  const joints = new Map<string, Joint>()
  for (let end = 0; end < 2 * count; end++) {
    const at: Point = [ends[2 * end], ends[2 * end + 1]]
    const dx = ends[2 * (end ^ 1)] - at[0]
    const dy = ends[2 * (end ^ 1) + 1] - at[1]
    const key = at.join()
    const joint = joints.get(key) ?? { at, directions: [] }
    joint.directions.push([dx / length(dx, dy), dy / length(dx, dy)])
    joints.set(key, joint)
  }
  return joints.values()
}

function dot(a: Point, b: Point): number {
  return a[0] * b[0] + a[1] * b[1]
}

/** Where two lines meet that lie one unit out along these two normals. */
function mitre(a: Point, b: Point): Point {
  return [(a[0] + b[0]) / (1 + dot(a, b)), (a[1] + b[1]) / (1 + dot(a, b))]
}

/** The turns of a path that rounds a joint, each as its normals before and after; none unless over half a turn is free of walls. */
function waysRound(directions: readonly Point[]): [Point, Point][] {
  const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0]
  const isWithinHalfTurn = (a: Point, b: Point): boolean => cross(a, b) > 1e-9 || (cross(a, b) > -1e-9 && dot(a, b) > 0)
  const first = directions.find((a) => directions.every((b) => isWithinHalfTurn(a, b)))
  const last = directions.find((b) => directions.every((a) => isWithinHalfTurn(a, b)))
  if (!first || !last) return []
  const right: Point = [first[1], -first[0]]
  const left: Point = [-last[1], last[0]]
  if (dot(right, left) > -0.01) return [[right, left]]
  // One corner would stand far off a sharp tip, so it gets two.
  const size = length(first[0] + last[0], first[1] + last[1])
  const tip: Point = [-(first[0] + last[0]) / size, -(first[1] + last[1]) / size]
  return [
    [right, tip],
    [tip, left],
  ]
}
