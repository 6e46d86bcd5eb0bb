// A plan has walls, where JuPedSim has the polygon that lies between them.
import { Clipper, ClipType, EndType, FillRule, JoinType, type Path64, type PolyPath64, PolyTree64 } from 'clipper2-ts'
import { contains, type Polygon, signedArea } from '../../geometry/polygon'
import { box } from '../../geometry/rectangle'
import { boundsOf, isNearBounds, type Point, roundTo } from '../../geometry/vector'
import { extentOf } from '../../scenario/plan'
import type { Plan } from '../../scenario/scenario'
import { lineRound } from '../outlines'

/** An outline, and then its holes. */
export type Piece = readonly Polygon[]

/** In metres: half of the thickness that a wall is given. The smallest body keeps farther off than this. */
const HALF_WALL = 0.01
/** In metres: the side of the squares of which one footprint is kept, and the floor that is left round each. */
const SQUARE = 0.25
/** The clipping is done in whole millimetres, which makes it exact. */
const PER_METRE = 1000

/** Where people have been, in bounded memory however long they walk. */
export class Footprints {
  private readonly bySquare = new Map<string, Point>()

  add(x: number, y: number): void {
    const square = `${Math.floor(x / SQUARE)} ${Math.floor(y / SQUARE)}`
    if (!this.bySquare.has(square)) this.bySquare.set(square, [x, y])
  }

  get points(): Point[] {
    return [...this.bySquare.values()]
  }
}

/** The floor that people could reach: all within the plan's bounds that is not solid, or walled off from them. */
export function walkableArea(plan: Plan, footprints: Footprints): Piece[] {
  const visited = footprints.points
  const ground = groundOf(plan, visited)
  const [originX, originY] = ground[0].map(Math.floor)
  const toPath = (line: readonly Point[]): Path64 =>
    line.map(([x, y]) => ({ x: Math.round((x - originX) * PER_METRE), y: Math.round((y - originY) * PER_METRE) }))
  const toPolygon = ({ polygon }: PolyPath64): Polygon =>
    (polygon ?? []).map(({ x, y }) => [roundTo(originX + x / PER_METRE, 3), roundTo(originY + y / PER_METRE, 3)])
  // Shapes that overlap add up only if they all run the same way round.
  const filled = (polygon: Polygon): Path64 => toPath(signedArea(polygon) > 0 ? polygon : polygon.toReversed())
  const piecesIn = (parent: PolyPath64): Piece[] =>
    childrenOf(parent).flatMap((outline) => [
      [outline, ...childrenOf(outline)].map(toPolygon),
      ...childrenOf(outline).flatMap(piecesIn),
    ])
  const reached = (floor: Path64[], removed: Path64[]): Piece[] => {
    const tree = new PolyTree64()
    Clipper.booleanOpWithPolyTree(ClipType.Difference, floor, removed, tree, FillRule.NonZero)
    return piecesIn(tree).filter((piece) => visited.length === 0 || holdsAny(piece, visited))
  }
  const walls = Clipper.inflatePaths(plan.walls.map(toPath), HALF_WALL * PER_METRE, JoinType.Miter, EndType.Square)
  // Obstacles grow by a millimetre: two that touched at a corner would leave a ring that touches itself, which is invalid.
  const obstacles = Clipper.inflatePaths(plan.obstacles.map(filled), 1, JoinType.Miter, EndType.Polygon)
  const solids = [...walls, ...obstacles]
  const exits = plan.exits.map(({ polygon }) => filled(polygon))
  // An exit closes its doorway, so that the ground round the building is left out. It is then put back as floor.
  const inside = reached([filled(ground)], [...solids, ...exits])
  const area = reached([...inside.flat().map(toPath), ...exits], solids)
  return area.length > 0 ? area : [[ground]]
}

function groundOf(plan: Plan, visited: readonly Point[]): Polygon {
  const drawn = extentOf({ plan, pedestrians: [] })
  const walked = boundsOf(visited.length > 0 || drawn.minX <= drawn.maxX ? visited : [[0, 0]])
  // Others may have been anywhere in the square of a footprint.
  const low = (value: number): number => Math.floor(value / SQUARE) * SQUARE - HALF_WALL
  const high = (value: number): number => (Math.floor(value / SQUARE) + 1) * SQUARE + HALF_WALL
  return box(
    Math.min(drawn.minX, low(walked.minX)),
    Math.min(drawn.minY, low(walked.minY)),
    Math.max(drawn.maxX, high(walked.maxX)),
    Math.max(drawn.maxY, high(walked.maxY)),
  )
}

function childrenOf(parent: PolyPath64): PolyPath64[] {
  return Array.from({ length: parent.count }, (_, index) => parent.child(index))
}

function holdsAny([outline, ...holes]: Piece, points: readonly Point[]): boolean {
  const bounds = boundsOf(outline)
  return points.some(
    ([x, y]) => isNearBounds(bounds, x, y, 0) && contains(outline, x, y) && !holes.some((hole) => contains(hole, x, y)),
  )
}

export function toWkt(pieces: readonly Piece[]): string {
  const listOf = (items: readonly string[]): string => `(${items.join(', ')})`
  const polygons = pieces.map((rings) => listOf(rings.map((ring) => listOf(lineRound(ring).map((at) => at.join(' '))))))
  return polygons.length === 1 ? `POLYGON ${polygons[0]}` : `MULTIPOLYGON ${listOf(polygons)}`
}
