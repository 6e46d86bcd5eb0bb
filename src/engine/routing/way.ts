import type { Spot } from '../../geometry/polygon'
import type { Point } from '../../geometry/vector'
import { NONE } from '../crowd'
import { NO_WAY } from '../layout'
import type { World } from '../world'

/** Someone's position and the corners from there to their destination; nothing if they have arrived or have no way. */
export function wayOf({ crowd, barriers }: World, i: number): Point[] {
  if (crowd.remaining[i] === 0 || crowd.remaining[i] === Infinity) return []
  const atlas = barriers.atlasOf(i)
  const destination: Point = [crowd.destinationX[i], crowd.destinationY[i]]
  const toExit = crowd.exit[i] !== NONE
  const aim: Spot = { x: crowd.x[i], y: crowd.y[i] }
  const way: Point[] = [[aim.x, aim.y]]
  const seesDestination = (): boolean => !toExit && atlas.graph.canWalk(aim.x, aim.y, ...destination)
  if (seesDestination()) return [...way, destination]
  const route = toExit ? atlas.toExit(crowd.exit[i]) : atlas.toPoint(...destination)
  for (let stop = route.firstStop(aim.x, aim.y); stop !== NO_WAY && !seesDestination(); stop = route.next[stop]) {
    route.aimAt(stop, aim.x, aim.y, aim)
    way.push([aim.x, aim.y])
  }
  return toExit ? way : [...way, destination]
}
