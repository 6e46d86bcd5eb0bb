// The walls of a plan and the graph of its corners are costly, and the same for every run on that plan.
import { WallIndex } from '../../geometry/wall-index'
import { solidSegments } from '../../scenario/plan'
import type { Plan } from '../../scenario/scenario'
import { CornerGraph } from './graph'

const wallsByPlan = new WeakMap<Plan, WallIndex>()
const latestGraphs = new WeakMap<WallIndex, CornerGraph>()

export function wallsOf(plan: Plan): WallIndex {
  const walls = wallsByPlan.get(plan) ?? new WallIndex(solidSegments(plan))
  wallsByPlan.set(plan, walls)
  return walls
}

export function graphOf(walls: WallIndex, clearance: number): CornerGraph {
  const latest = latestGraphs.get(walls)
  const graph = latest?.clearance === clearance ? latest : new CornerGraph(walls, clearance)
  latestGraphs.set(walls, graph)
  return graph
}
