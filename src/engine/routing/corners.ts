import { length, type Point } from '../../geometry/vector'
import type { WallIndex } from '../../geometry/wall-index'

/** A place to turn, just off a corner of the walls. */
export interface Corner {
  readonly x: number
  readonly y: number
  /** The unit vector from the wall's corner to here. */
  readonly outX: number
  readonly outY: number
}

/** Corners stand this many clearances off their walls where there is room, and nearer where there is not. */
const STAND_OFF = [1.4, 1.01]

/** The places where a shortest way can bend: off every wall end or joint that juts out, if someone fits there. */
export function findCorners(walls: WallIndex, clearance: number): Corner[] {
  const corners: Corner[] = []
  for (const { at, directions } of jointsOf(walls)) {
    for (const [outX, outY] of waysRound(directions)) {
      const size = length(outX, outY)
      for (const standOff of STAND_OFF) {
        const x = at[0] + outX * standOff * clearance
        const y = at[1] + outY * standOff * clearance
        if (walls.near(x, y, clearance) > 0) continue
        corners.push({ x, y, outX: outX / size, outY: outY / size })
        break
      }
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

/** The corners of a path that rounds a joint one unit away; none unless over half a turn is free of walls. */
function waysRound(directions: readonly Point[]): Point[] {
  const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0]
  const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1]
  const isWithinHalfTurn = (a: Point, b: Point): boolean => cross(a, b) > 1e-9 || (cross(a, b) > -1e-9 && dot(a, b) > 0)
  const first = directions.find((a) => directions.every((b) => isWithinHalfTurn(a, b)))
  const last = directions.find((b) => directions.every((a) => isWithinHalfTurn(a, b)))
  if (!first || !last) return []
  const right: Point = [first[1], -first[0]]
  const left: Point = [-last[1], last[0]]
  const mitre = (a: Point, b: Point): Point => [(a[0] + b[0]) / (1 + dot(a, b)), (a[1] + b[1]) / (1 + dot(a, b))]
  if (dot(right, left) > -0.01) return [mitre(right, left)]
  // One corner would stand far off a sharp tip, so it gets two.
  const size = length(first[0] + last[0], first[1] + last[1])
  const tip: Point = [-(first[0] + last[0]) / size, -(first[1] + last[1]) / size]
  return [mitre(right, tip), mitre(tip, left)]
}
