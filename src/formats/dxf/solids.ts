// A closed outline may be a pillar or a room. Filling a room would leave nowhere to stand, so each is looked at.
import { areaOf, type Polygon } from '../../geometry/polygon'
import { boundsOf, isNearBounds } from '../../geometry/vector'
import type { Plan } from '../../scenario/scenario'
import { areaWithin, encloses, isClosed, type Line, lineRound, polygonOf, thicknessOf } from '../outlines'

/** The lines of a drawing, by the role of their layer. */
export interface Drawn {
  readonly walls: readonly Line[]
  readonly obstacles: readonly Line[]
  readonly walkable: readonly Line[]
  /** Spawn areas and single people. */
  readonly starts: readonly Line[]
  readonly exits: readonly Line[]
}

/** An outline smaller or thinner than this is a pillar, a wall or furniture, unless somebody starts in it. */
const ROOM = { area: 4, thickness: 0.7 }
/** Furniture has inner lines too. Only an outline of this many m² is a room for having something in it. */
const FURNISHED_ROOM_AREA = 20
const TOUCHING = 0.01

function closedPolygon(line: Line): Polygon | undefined {
  return isClosed(line) ? polygonOf(line) : undefined
}

/** Asks whether a polygon holds any of some shapes. They are sorted by x, so that only those in its span are tried. */
function finderOf(shapes: readonly Line[]): (polygon: Polygon, itself?: Line) => boolean {
  const sorted = shapes.toSorted((a, b) => a[0][0] - b[0][0])
  return (polygon, itself) => {
    const bounds = boundsOf(polygon)
    let first = 0
    for (let last = sorted.length; first < last; ) {
      const middle = (first + last) >> 1
      if (sorted[middle][0][0] < bounds.minX - TOUCHING) first = middle + 1
      else last = middle
    }
    for (let k = first; k < sorted.length && sorted[k][0][0] <= bounds.maxX + TOUCHING; k++) {
      const shape = sorted[k]
      const isCandidate = shape !== itself && isNearBounds(bounds, shape[0][0], shape[0][1], TOUCHING)
      if (isCandidate && encloses(polygon, shape)) return true
    }
    return false
  }
}

export interface Solids extends Pick<Plan, 'walls' | 'obstacles'> {
  /** How many outlines on layers of obstacles were taken for rooms. */
  readonly rooms: number
  /** How many lines on layers of walkable areas were no part of an outline. */
  readonly strays: number
}

export function solidsOf(drawn: Drawn): Solids {
  const { walls, obstacles, walkable, starts, exits } = drawn
  const solid = [...walls, ...obstacles]
  const [holdsStart, holdsExit, holdsSolid] = [starts, exits, solid].map(finderOf)
  const whole = areaWithin(boundsOf([...solid, ...walkable, ...starts, ...exits].flat()))
  const floors = walkable.map(closedPolygon).filter((polygon) => polygon !== undefined)
  const isRoomy = (polygon: Polygon): boolean => areaOf(polygon) >= ROOM.area && thicknessOf(polygon) >= ROOM.thickness
  // Where the floor is drawn as such, an obstacle is just that.
  const looksLikeRoom = (polygon: Polygon, line: Line): boolean =>
    floors.length === 0 &&
    isRoomy(polygon) &&
    (areaWithin(boundsOf(polygon)) > whole / 2 ||
      holdsExit(polygon) ||
      (areaOf(polygon) >= FURNISHED_ROOM_AREA && holdsSolid(polygon, line)))

  const result = { walls: [] as Line[], obstacles: [] as Polygon[], rooms: 0 }
  for (const [index, line] of solid.entries()) {
    const polygon = closedPolygon(line)
    const isWall = index < walls.length
    if (polygon && !holdsStart(polygon) && !(isWall ? isRoomy(polygon) : looksLikeRoom(polygon, line))) {
      result.obstacles.push(polygon)
    } else {
      result.walls.push(line)
      if (polygon && !isWall) result.rooms++
    }
  }
  if (floors.length === 0) return { ...result, walls: [...walkable, ...result.walls], strays: 0 }
  const isHole = (floor: Polygon): boolean =>
    floors.filter((other) => areaOf(other) > areaOf(floor) && encloses(other, floor)).length % 2 === 1 &&
    !holdsStart(floor)
  return {
    walls: [...floors.filter((floor) => !isHole(floor)).map(lineRound), ...result.walls],
    obstacles: [...floors.filter(isHole), ...result.obstacles],
    rooms: result.rooms,
    strays: walkable.length - floors.length,
  }
}
