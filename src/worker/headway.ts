import type { Simulation } from '../simulation/simulation'
import type { Headway, Report } from './export-protocol'

/** In milliseconds. */
const PERIOD = 200

/** Gives a function to call as often as is handy. It passes on only a few reports a second. */
export function throttled(report: Report): (headway: () => Headway) => void {
  let last = -Infinity
  return (headway) => {
    if (performance.now() - last < PERIOD) return
    last = performance.now()
    report(headway())
  }
}

/** A run ends when all are out or the time is up, so it is as far as the nearer of the two. */
export function headwayOf({ world, scenario }: Simulation, doing = 'Running'): Headway {
  const { goneCount, headcount } = world.crowd
  return {
    text: `${doing}: ${goneCount} of ${headcount} out after ${Math.floor(world.time)} s`,
    share: Math.max(goneCount / headcount, world.time / scenario.settings.until) || 0,
  }
}
