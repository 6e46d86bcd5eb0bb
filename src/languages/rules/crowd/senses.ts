// The facts that tell rules about the crowd. Each kind is worked out only for those who have a rule that reads it.
import { Presence } from '../../../engine/crowd'
import { statesOf } from '../../../engine/group'
import type { World } from '../../../engine/world'
import { Squares } from '../../../geometry/squares'
import type { BuiltInName, Template } from '../model'
import type { Agent } from '../runtime/agent'
import type { RuleRun } from '../runtime/run'

export const SENSED: readonly BuiltInName[] = ['position', 'inside', 'near', 'state', 'event']

/** Lengths are sensed to the millimetre, which keeps what rules print readable. */
function toMillimetres(metres: number): number {
  return Math.round(1000 * metres) / 1000 + 0
}

export interface Sensing {
  readonly run: RuleRun
  readonly world: World
  /** In metres. */
  readonly nearWithin: number
  /** For each event, how often it had started and then how often it had ended by the tick before. */
  readonly eventsSeen: readonly number[]
}

function walkersOf({ run, world }: Sensing): Agent[] {
  const isOnFloor = ({ body, firstTick }: Agent): boolean =>
    world.crowd.presence[body] === Presence.inside && firstTick <= run.clock.now
  return [...run.population.of(run.model.pedestrian)].filter(isOnFloor)
}

export function isReadFor({ readings }: Template, agent: Agent): boolean {
  return readings.some(({ isLocal, rule }) => !isLocal || agent.is(rule.home))
}

/** Asserts the facts of one kind for this tick, to the agents that want them. */
export function sense(template: Template, sensing: Sensing, wants: (agent: Agent) => boolean): void {
  const { run, world } = sensing
  if (template.name === 'event') {
    if (wants(run.global)) senseEvents(template, sensing)
    return
  }
  const { x, y } = world.crowd
  const walkers = walkersOf(sensing)
  const nearTo = template.name === 'near' ? neighboursAmong(walkers, sensing) : undefined
  for (const agent of walkers) {
    if (!wants(agent)) continue
    const i = agent.body
    if (nearTo) for (const values of nearTo(agent)) run.give(agent, template, values)
    else if (template.name === 'position') run.give(agent, template, [toMillimetres(x[i]), toMillimetres(y[i])])
    else {
      const names =
        template.name === 'state'
          ? statesOf(world.stateSets, i)
          : new Set(world.locations.filter((location) => location.contains(x[i], y[i])).map(({ name }) => name))
      for (const name of names) run.give(agent, template, [name])
    }
  }
}

/** An event that came and went between two ticks is seen as starting and as ending, so none is missed. */
function senseEvents(template: Template, { run, world, eventsSeen }: Sensing): void {
  const told = new Set<string>()
  for (const [k, { name, starts, ends, occurring, occurred }] of [world.startEvent, ...world.events].entries()) {
    const starting = starts.length > (eventsSeen[2 * k] ?? 0)
    const ending = ends.length > (eventsSeen[2 * k + 1] ?? 0)
    for (const [status, holds] of Object.entries({ starting, occurring, ending, occurred })) {
      if (holds && told.size < told.add(`${status} ${name}`).size) run.give(run.global, template, [name, status])
    }
  }
}

export function countEvents(world: World): number[] {
  return [world.startEvent, ...world.events].flatMap(({ starts, ends }) => [starts.length, ends.length])
}

/** More would only fill the memory: in a dense crowd, a wide reach pairs everyone with everyone. */
const MOST_NEAR = 100
/** In metres. The reach may be next to nothing, but a square must have some width. */
const NARROWEST_SQUARE = 0.5

/** For an agent, the name and distance of each other who is near and in sight, nearest first. */
function neighboursAmong(
  walkers: readonly Agent[],
  { world, nearWithin }: Sensing,
): (agent: Agent) => [string, number][] {
  const { x, y } = world.crowd
  const squares = new Squares(walkers.length, Math.max(NARROWEST_SQUARE, nearWithin))
  for (const [k, { body }] of walkers.entries()) squares.add(k, x[body], y[body])
  return ({ body: i }) => {
    const found: { other: Agent; distance: number }[] = []
    for (let k = 0, count = squares.around(x[i], y[i]); k < count; k++) {
      const other = walkers[squares.found[k]]
      const dx = x[other.body] - x[i]
      const dy = y[other.body] - y[i]
      const distance = Math.sqrt(dx * dx + dy * dy)
      if (distance <= nearWithin && other.body !== i) found.push({ other, distance })
    }
    return found
      .sort((a, b) => a.distance - b.distance || a.other.body - b.other.body)
      .slice(0, MOST_NEAR)
      .filter(({ other: { body: j } }) => world.walls.isClear(x[i], y[i], x[j], y[j], 0))
      .map(({ other, distance }) => [other.name, toMillimetres(distance)])
  }
}
