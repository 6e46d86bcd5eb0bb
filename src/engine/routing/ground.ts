// The walls of a plan and the graph of its corners are costly, and the same for every run on that plan.
import type { Segment } from '../../geometry/polygon'
import { distanceSquaredToSegment } from '../../geometry/segment'
import { WallIndex } from '../../geometry/wall-index'
import { solidSegments } from '../../scenario/plan'
import type { Plan } from '../../scenario/scenario'
import { CornerGraph } from './graph'

/** A joint that lies within this of a straight line, in metres, is none. */
const STRAIGHT = 1e-12

const wallsByPlan = new WeakMap<Plan, WallIndex>()
const latestGraphs = new WeakMap<WallIndex, CornerGraph>()

export function wallsOf(plan: Plan): WallIndex {
  const walls = wallsByPlan.get(plan) ?? new WallIndex(joined(solidSegments(plan)))
  wallsByPlan.set(plan, walls)
  return walls
}

export function graphOf(walls: WallIndex, clearance: number): CornerGraph {
  const latest = latestGraphs.get(walls)
  const graph = latest?.clearance === clearance ? latest : new CornerGraph(walls, clearance)
  latestGraphs.set(walls, graph)
  return graph
}

/** A straight wall is one wall, however many pieces it was drawn in. */
function joined(segments: readonly Segment[]): Segment[] {
  const walls: Segment[] = []
  for (const segment of segments) {
    const last = walls.at(-1)
    if (last && carriesOn(last, segment)) walls[walls.length - 1] = [last[0], segment[1]]
    else walls.push(segment)
  }
  return walls
}

function carriesOn([a, b]: Segment, [c, d]: Segment): boolean {
  return b[0] === c[0] && b[1] === c[1] && distanceSquaredToSegment(...b, ...a, ...d) < STRAIGHT * STRAIGHT
}
