import type { World } from '../engine/world'
import { contains } from '../geometry/polygon'
import { nearestFraction } from '../geometry/segment'
import { between, distance, type Point } from '../geometry/vector'
import type { Plan } from '../scenario/scenario'

export interface Gap {
  readonly at: Point
  readonly width: number
}

/** A gap narrower than this, in metres, is a crack in the drawing and was never meant as a way through. */
const CRACK = 0.1
/** Of the ends of walls shorter than this, in metres, one is tried in each square of that size. */
const FINE = 0.02
/** How far before and behind a gap, in body radii, there must be room to stand for it to look like a way through. */
const APPROACHES = [1.5, 4]

/** The gaps between walls that have open floor on both sides, but that nobody fits through. */
export function narrowGaps({ walls, atlas, usualRadius }: World, plan: Plan): Gap[] {
  const { clearance } = atlas.graph
  const { ends } = walls
  const gaps: Gap[] = []
  const tried = new Set<string>()
  const isSolid = (point: Point): boolean => plan.obstacles.some((polygon) => contains(polygon, ...point))
  // The narrowest place between two straight walls is always at the end of one of them.
  for (let end = 0; end < 2 * walls.count; end++) {
    const tip: Point = [ends[2 * end], ends[2 * end + 1]]
    if (distance(tip, [ends[2 * (end ^ 1)], ends[2 * (end ^ 1) + 1]]) < FINE) {
      const cell = tip.map((coordinate) => Math.floor(coordinate / FINE)).join()
      if (tried.has(cell)) continue
      tried.add(cell)
    }
    for (const wall of walls.found.slice(0, walls.near(...tip, 2 * clearance))) {
      const [ax, ay, bx, by] = ends.subarray(4 * wall, 4 * wall + 4)
      const facing = between([ax, ay], [bx, by], nearestFraction(...tip, ax, ay, bx, by))
      const width = distance(tip, facing)
      if (width < CRACK) continue
      const at = between(tip, facing, 0.5)
      if (walls.distanceTo(...at, width / 2) < 0.99 * (width / 2)) continue
      const leadsToFloor = (side: number): boolean =>
        APPROACHES.some((radii) => {
          const scale = (side * radii * usualRadius) / width
          const spot: Point = [at[0] + (tip[1] - facing[1]) * scale, at[1] - (tip[0] - facing[0]) * scale]
          return walls.near(...spot, clearance) === 0 && walls.isClear(...at, ...spot, 0)
        })
      const isPassage = leadsToFloor(1) && leadsToFloor(-1) && !isSolid(at)
      if (isPassage && !gaps.some((gap) => distance(gap.at, at) < 0.5)) gaps.push({ at, width })
    }
  }
  return gaps
}
