// A door is a gap, cut through a wall and whatever lies just behind it.
import clipping from 'polygon-clipping'
import { contains, type Polygon, type Segment, segmentsOf } from '../../geometry/polygon'
import { fromLocal, outlineOf, type Rectangle, toLocal } from '../../geometry/rectangle'
import { crosses } from '../../geometry/segment'
import { between, distance, type Point } from '../../geometry/vector'
import type { Plan } from '../../scenario/scenario'
import { tidied } from './edits'
import { isLoop } from './items'

/** A wall may be drawn as two lines, or as an obstacle, up to this thick in metres. */
const THICKEST = 0.6
/** A line is part of the same wall if it rises by less than this for each metre along it. */
const PARALLEL = 0.2

/** The plan with the stretch of wall between two points on it taken out. */
export function withDoor(plan: Plan, [from, to]: Segment): Plan {
  const rotation = (Math.atan2(from[1] - to[1], to[0] - from[0]) * 180) / Math.PI
  const cut: Rectangle = {
    center: between(from, to, 0.5),
    lengths: [distance(from, to), 2 * THICKEST + 0.002],
    rotation,
  }
  const depths: number[] = []
  const walls = plan.walls.flatMap((wall) => cutWall(wall, cut, depths))
  const [near, far] = [Math.min(...depths), Math.max(...depths)]
  // Between the two lines of a thick wall is no floor, so its open ends are closed.
  const jambs =
    far - near > 0.02
      ? [-0.5, 0.5].map((side) => [near, far].map((depth) => tidied(fromLocal(cut, [side * cut.lengths[0], depth]))))
      : []
  return {
    ...plan,
    walls: [...walls, ...jambs],
    obstacles: plan.obstacles.flatMap((obstacle) => cutObstacle(obstacle, cut)),
  }
}

/** The pieces that are left of a wall. How far behind the door's line each cut was made is added to `depths`. */
function cutWall(wall: readonly Point[], cut: Rectangle, depths: number[]): (readonly Point[])[] {
  const pieces: Point[][] = [[wall[0]]]
  for (const [a, b] of segmentsOf(wall)) {
    const [[ax, ay], [bx, by]] = [toLocal(cut, a), toLocal(cut, b)]
    const [enter, leave] = [-0.5, 0.5].map((side) => (side * cut.lengths[0] - ax) / (bx - ax)).sort((p, q) => p - q)
    const depth = ay + (by - ay) * ((Math.max(0, enter) + Math.min(1, leave)) / 2)
    const isCut =
      Math.abs(by - ay) < PARALLEL * Math.abs(bx - ax) &&
      enter < 1 - 1e-6 &&
      leave > 1e-6 &&
      Math.abs(depth) <= THICKEST
    if (isCut) {
      depths.push(depth)
      if (enter > 1e-6) pieces[pieces.length - 1].push(tidied(between(a, b, enter)))
      pieces.push(leave < 1 - 1e-6 ? [tidied(between(a, b, leave))] : [])
    }
    pieces[pieces.length - 1].push(b)
  }
  if (pieces.length === 1) return [wall]
  // Where a room began and ended is a corner like any other.
  if (isLoop(wall)) pieces[0] = [...(pieces.pop() as Point[]), ...pieces[0].slice(1)]
  return pieces.filter((piece) => piece.length > 1)
}

/** Only an obstacle that touches the door's line and is thin enough to be a wall is cut. */
function cutObstacle(obstacle: Polygon, cut: Rectangle): Polygon[] {
  const across = (depth: number): Point => fromLocal(cut, [0, depth])
  const isInside = (depth: number): boolean => contains(obstacle, ...across(depth))
  const touches = segmentsOf([...obstacle, obstacle[0]]).some(([a, b]) =>
    crosses(...across(-0.01), ...across(0.01), ...a, ...b),
  )
  if (!touches || isInside(cut.lengths[1] / 2) || isInside(-cut.lengths[1] / 2)) return [obstacle]
  const ring = (polygon: Polygon): [number, number][][] => [polygon.map((point) => [...tidied(point)])]
  return clipping.difference(ring(obstacle), ring(outlineOf(cut))).map(([outline]) => outline.slice(0, -1).map(tidied))
}
