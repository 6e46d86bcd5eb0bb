// How a language says where people and things start. It does so before there is a world, which then has them as its own.
import { type Passage, ScriptError, type ScriptSource } from '../engine/script'
import type { Polygon } from '../geometry/polygon'
import type { WallIndex } from '../geometry/wall-index'
import type { Area, Pedestrian, Plan, Scenario } from '../scenario/scenario'

/** What there is to arrange things in. */
export interface Site {
  /** With this run's settings, and with what earlier files have arranged. */
  readonly scenario: Scenario
  readonly walls: WallIndex
  /** Those of the plan and of the other files, as this run has them. */
  readonly locations: readonly Area[]
  /** Someone about whom nothing is said: the widest that they may be drawn, and their mean speed. */
  readonly usual: { readonly radius: number; readonly speed: number }
  /** What its random draws are keyed by, which differs from file to file. */
  readonly purpose: string
}

/** Something that was arranged on the floor, as the page draws it. */
export interface Fixture {
  /** An `object` has no effect on a run. Nor has an obstacle that is overhead, so it counts as one. */
  readonly kind: 'obstacle' | 'exit' | 'location' | 'object'
  readonly name: string | undefined
  readonly polygon: Polygon
  /** The text that made it. */
  readonly passage: Passage
}

/** Pedestrians that one piece of text made, by their places in the crowd. */
export interface Party {
  readonly passage: Passage
  readonly people: readonly number[]
}

/** What can be seen and clicked of it. */
export interface Placed {
  readonly fixtures: readonly Fixture[]
  readonly parties: readonly Party[]
}

export function placedBy(all: readonly Placed[]): Placed {
  return { fixtures: all.flatMap(({ fixtures }) => fixtures), parties: all.flatMap(({ parties }) => parties) }
}

export interface Arrangement extends Placed {
  /** They follow the scenario's own in the crowd. */
  readonly pedestrians: readonly Pedestrian[]
  readonly locations: readonly Area[]
  /** What is left to do once there is a world. It takes the place of the file's `compile`. */
  readonly source: ScriptSource
}

/** A fault that may be only for want of a floor plan, and so is none in a script that is checked alone. */
export class PlanWanted extends ScriptError {}

const furnished = new WeakMap<Plan, { readonly added: string; readonly plan: Plan }>()

/** Routes and drawings are kept by plan, so it is the same object for as long as the same is added, or nothing. */
export function withFixtures(bare: Plan, fixtures: readonly Fixture[]): Plan {
  const obstacles = fixtures.flatMap(({ kind, polygon }) => (kind === 'obstacle' ? [polygon] : []))
  const exits = fixtures.flatMap(({ kind, name = kind, polygon }) => (kind === 'exit' ? { name, polygon } : []))
  if (obstacles.length + exits.length === 0) return bare
  const added = JSON.stringify([obstacles, exits])
  const known = furnished.get(bare)
  if (known?.added === added) return known.plan
  const plan = { ...bare, obstacles: [...bare.obstacles, ...obstacles], exits: [...bare.exits, ...exits] }
  furnished.set(bare, { added, plan })
  return plan
}
