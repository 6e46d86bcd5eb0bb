import { sum } from 'd3-array'
import { NONE, Presence } from '../engine/crowd'
import type { World } from '../engine/world'
import { nameKey } from '../scenario/names'
import { extentOf } from '../scenario/plan'
import type { Scenario } from '../scenario/scenario'
import { phenomenonFigures } from './measures/phenomena'
import { Recorder } from './recorder'
import type { Figure, Survey } from './strides'

/** Motion is sampled this often, in seconds, or as near to it as whole steps allow. */
export const SAMPLE_EVERY = 0.1

/** Where to measure in a run: in its locations but for exits, across its lines, and between its walls. */
export function siteOf(world: World, scenario: Scenario): Omit<Survey, 'people' | 'groups' | 'memberships'> {
  // A script's location hides an area of the plan that has its name.
  const byName = new Map(world.locations.map((location) => [nameKey(location.name), location]))
  const places = [...byName.values()]
    .filter(({ shapes }) => shapes.some(({ exit }) => exit === NONE))
    .map((location) => ({
      name: location.name,
      area: sum(location.shapes, ({ area }) => area),
      contains: location.contains.bind(location),
    }))
  return {
    places,
    lines: scenario.measures?.lines ?? [],
    walls: world.walls,
    bounds: extentOf(scenario),
    contactDistance: scenario.measures?.contactDistance,
  }
}

/** Measures a simulated crowd. It only reads the world, so it never changes a run. */
export class RunRecorder extends Recorder {
  /** The last step that it has seen. */
  sampledStep = 0
  private hasSeenEnd = false
  private readonly world: World
  private readonly period: number

  /** The world must be at its first step. Types of one name in several files are one group. */
  constructor(world: World, scenario: Scenario) {
    const keys = [...new Set(world.types.map(({ name }) => nameKey(name)))]
    const namesakes = keys.map((key) => world.types.filter(({ name }) => nameKey(name) === key))
    super({
      ...siteOf(world, scenario),
      people: world.crowd.size,
      groups: ['everyone', ...namesakes.map(([{ name }]) => name)],
      memberships: world.everyone.members.map((i) => [
        0,
        ...namesakes.flatMap((types, index) => (types.some((type) => type.has(i)) ? index + 1 : [])),
      ]),
    })
    this.world = world
    this.period = Math.max(1, world.stepsIn(SAMPLE_EVERY))
  }

  override figures(group = 0): Figure[] {
    // The end of a run falls between two ticks, and phenomena see it at the later.
    const upTo = this.hasSeenEnd ? Infinity : this.world.timeOf(this.sampledStep)
    return [...super.figures(group), ...phenomenonFigures(this.world, this.survey, group, upTo)]
  }

  /** Call after every step. Steps that it has seen before, as when a run is replayed, are ignored. */
  sample(isFinal: boolean): void {
    const { world, strides } = this
    const { step, dt } = world
    if (step <= this.sampledStep || (step % this.period !== 0 && !isFinal)) return
    const { presence, startStep, exitStep, startX, startY, x, y, size } = world.crowd
    strides.open(step * dt)
    for (let i = 0; i < size; i++) {
      const isGone = presence[i] === Presence.gone
      if (isGone ? exitStep[i] <= this.sampledStep : presence[i] !== Presence.inside) continue
      if (!strides.hasBegun(i)) strides.begin(i, startStep[i] * dt, startX[i], startY[i])
      strides.add(i, (isGone ? exitStep[i] : step) * dt, x[i], y[i], isGone)
    }
    this.sampledStep = step
    this.hasSeenEnd = isFinal
    this.observe()
  }
}
