// A closed outline may be a pillar or a room. Filling a room would leave nowhere to stand, so each is looked at.
import { areaOf, type Polygon } from '../../geometry/polygon'
import { boundsOf } from '../../geometry/vector'
import type { Plan } from '../../scenario/scenario'
import { areaWithin, isClosed, type Line, lineRound, polygonOf, thicknessOf } from '../outlines'
import { enclosedAmong } from '../shape-index'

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

function closedPolygon(line: Line): Polygon | undefined {
  return isClosed(line) ? polygonOf(line) : undefined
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
  const [holdsStart, holdsExit, holdsSolid] = [starts, exits, solid].map((shapes) => enclosedAmong(shapes).anyIn)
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
  // A floor is a hole if it lies in an odd number of others.
  const holes = new Set<Line>()
  const enclosed = enclosedAmong(floors)
  for (const floor of floors) {
    const area = areaOf(floor)
    for (const inner of enclosed.allIn(floor)) if (areaOf(inner) < area && !holes.delete(inner)) holes.add(inner)
  }
  const isHole = (floor: Polygon): boolean => holes.has(floor) && !holdsStart(floor)
  return {
    walls: [...floors.filter((floor) => !isHole(floor)).map(lineRound), ...result.walls],
    obstacles: [...floors.filter(isHole), ...result.obstacles],
    rooms: result.rooms,
    strays: walkable.length - floors.length,
  }
}
