// A plan has walls and exits, but does not say which side of them is the floor.
import { Clipper, ClipType, FillRule, type Paths64, type PolyPath64, PolyTree64 } from 'clipper2-ts'
import { box } from '../../../geometry/rectangle'
import { distance } from '../../../geometry/vector'
import { extentOf, solidSegments } from '../../../scenario/plan'
import type { Plan } from '../../../scenario/scenario'
import { areaIn, Clipping, difference, intersect, union, widened } from './clipping'
import { type Patch, Plane, Polygons } from './patch'

/** In metres: half of the narrowest gap that leads anywhere, and half of the widest that is a doorway and not open air. */
const HALF_GAP = 0.15
const HALF_DOORWAY = 3
/** Walls make a building if they shelter at least so many square metres for each metre of them. */
const LEAST_SHELTER = 0.2
/** Floor behind an open doorway is only a nook of the outside, if closed rooms have at least this share of its area. */
const CLOSED_SHARE = 0.25
/** Without an exit to go by, a closed room counts if it has this share of the area of the largest. */
const LEAST_ROOM = 0.1

const floors = new WeakMap<Plan, Patch>()

/**
 * Where people can be: indoors, outside obstacles and exits, and with a way to an exit. If the walls make no
 * building, all that the plan covers counts as indoors.
 */
export function floorOf(plan: Plan): Patch {
  const floor = floors.get(plan) ?? findFloor(plan)
  floors.set(plan, floor)
  return floor
}

function findFloor(plan: Plan): Patch {
  const { minX, minY, maxX, maxY } = extentOf({ plan, pedestrians: [] })
  const starts = [...plan.spawns, ...plan.sources].map(({ polygon }) => polygon)
  if (plan.walls.length + plan.obstacles.length + plan.areas.length + starts.length === 0) return new Plane()
  const clipping = new Clipping([minX, minY])
  const covered = clipping.fromShapes([box(minX, minY, maxX, maxY)])
  const exits = clipping.fromShapes(plan.exits.map(({ polygon }) => polygon))
  const solid = union(union(clipping.fromWalls(plan.walls), clipping.fromShapes(plan.obstacles)), exits)
  const around = widened(clipping.fromShapes([box(minX - 1, minY - 1, maxX + 1, maxY + 1)]), 2 * HALF_DOORWAY)
  const spacesFor = (half: number): Paths64[] => piecesOf(around, widened(solid, half))

  const [outside, ...closed] = spacesFor(HALF_GAP).map((space) => widened(space, HALF_GAP))
  const openAir = widened(spacesFor(HALF_DOORWAY)[0], HALF_DOORWAY)
  const sheltered = intersect(difference(outside, difference(openAir, clipping.fromShapes(starts))), covered)
  const thresholds = widened(exits, HALF_GAP / 2)
  const hasWayOut = (space: Paths64): boolean => intersect(space, thresholds).length > 0
  const largest = closed.reduce((most, space) => Math.max(most, areaIn(space)), areaIn(sheltered))
  const rooms = closed.filter(exits.length > 0 ? hasWayOut : (space) => areaIn(space) >= LEAST_ROOM * largest).flat()
  const indoors = areaIn(rooms) >= CLOSED_SHARE * areaIn(sheltered) ? rooms : union(rooms, sheltered)
  const wallLength = solidSegments(plan).reduce((total, wall) => total + distance(...wall), 0)
  const isBuilding = wallLength > 0 && areaIn(indoors) >= LEAST_SHELTER * wallLength
  return new Polygons(
    clipping.toRings(difference(isBuilding ? indoors : intersect(union(rooms, outside), covered), solid)),
  )
}

/** The separate pieces that are left of a shape, each with its holes. The outermost comes first. */
function piecesOf(whole: Paths64, removed: Paths64): Paths64[] {
  const tree = new PolyTree64()
  Clipper.booleanOpWithPolyTree(ClipType.Difference, whole, removed, tree, FillRule.NonZero)
  const within = (node: PolyPath64): PolyPath64[] => Array.from({ length: node.count }, (_, k) => node.child(k))
  const pieces = (node: PolyPath64): Paths64[] =>
    within(node).flatMap((piece) => [
      [piece, ...within(piece)].map(({ polygon }) => polygon ?? []),
      ...within(piece).flatMap(pieces),
    ])
  return pieces(tree)
}
