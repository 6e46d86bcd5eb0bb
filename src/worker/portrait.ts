import { NEAREST_EXIT, NONE, Presence } from '../engine/crowd'
import { statesOf, typesOf } from '../engine/group'
import { wayOf } from '../engine/routing/way'
import { length, roundTo } from '../geometry/vector'
import type { Simulation } from '../simulation/simulation'
import type { Portrait } from './protocol'

/** All there is to say about the watched pedestrian now. */
export function portraitOf({ world, scenario }: Simulation, i: number): Portrait {
  const { crowd } = world
  const isInside = crowd.presence[i] === Presence.inside
  const exit = scenario.plan.exits[crowd.exit[i] === NONE ? crowd.wantedExit[i] : crowd.exit[i]]?.name
  const point = `(${roundTo(crowd.destinationX[i], 1)}, ${roundTo(crowd.destinationY[i], 1)})`
  const place = crowd.sentTo[i] === NONE ? point : `@${world.locations[crowd.sentTo[i]].name}`
  return {
    pedestrian: i,
    presence: isInside ? 'inside' : crowd.presence[i] === Presence.gone ? 'gone' : 'expected',
    time: world.timeOf(crowd.presence[i] === Presence.gone ? crowd.exitStep[i] : crowd.startStep[i]),
    types: typesOf(world.types, i),
    states: statesOf(world.stateSets, i),
    speed: length(crowd.vx[i], crowd.vy[i]),
    freeSpeed: crowd.freeSpeed[i],
    isHeld: world.scripts.some((script) => script.holding?.(i)),
    destination: exit ?? (crowd.wantedExit[i] === NEAREST_EXIT ? 'an exit' : place),
    remaining: crowd.remaining[i],
    way: isInside ? wayOf(world, i) : [],
    reasons: world.scripts.flatMap((script) => script.explain?.() ?? []),
    agendas: world.scripts.flatMap((script) => script.agenda?.() ?? []),
  }
}
