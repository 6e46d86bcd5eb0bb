// Making one thing: its specifiers are resolved once, and then carried out as often as it takes.

import { Fault, locate } from '../fault'
import { type Arguments, claimOf, type Entry, type Form, formFor, type Making, type SpecifierClaim } from '../forms'
import { propertyOf } from '../properties'
import { resolve } from '../resolve'
import { Plane } from '../space/patch'
import type { Region } from '../space/region'
import type { Vector } from '../space/vector'
import { entryFor } from '../specifiers'
import type { Creation, Expression } from '../syntax'
import { type Blueprint, type Default, Thing, type ThingClass } from '../thing'
import { kindOf, toThing, type Value } from '../values'
import type { Placed } from './layout'
import type { Scene } from './scene'
import { REJECTED } from './trials'

/** Works out an argument; or with `self`, a default of a class. */
export type Evaluate = (expression: Expression, self?: Thing) => Value

/** A step of a resolution, made ready to be carried out many times. */
interface Instruction {
  readonly claim: SpecifierClaim | Default
  /** Which of the specifiers it is, if it is one. */
  readonly index: number
  readonly isModifying: boolean
  readonly gives: readonly { readonly property: string; readonly slot: number; take(value: Value): Value }[]
}

interface Recipe extends Blueprint {
  readonly forms: readonly Form[]
  /** The values that are the same for all its things. */
  readonly constants: readonly Value[]
  readonly instructions: readonly Instruction[]
}

/** How many points are tried before all that is seen, or all that is hidden, counts as nothing. */
const MOST_DARTS = 2000
/** The work of making a thing, besides that of its formulas. */
const STEPS_A_THING = 25

const NO_END =
  'The floor has no end here, so no point can be drawn on it. Draw or open a floor plan, or write workspace = Workspace(…) above.'

export class Maker {
  private readonly scene: Scene
  private readonly known = new Map<Creation, { readonly entries: readonly Entry[]; readonly recipes: Recipe[] }>()

  constructor(scene: Scene) {
    this.scene = scene
  }

  make(creation: Creation, thingClass: ThingClass, evaluate: Evaluate): Thing {
    const { trials, layout } = this.scene
    const known = this.known.get(creation) ?? { entries: creation.specifiers.map(entryFor), recipes: [] }
    this.known.set(creation, known)
    return trials.try(() => {
      const outer = trials.basis
      trials.basis = trials.control
      const given = known.entries.map((entry, k) => this.argumentsOf(creation, k, entry, evaluate))
      const forms = known.entries.map((entry, k) => formFor(entry, kindOf(given[k].main)))
      const fits = (recipe: Recipe): boolean =>
        recipe.class === thingClass && forms.every((form, k) => form === recipe.forms[k])
      if (!known.recipes.some(fits)) known.recipes.push(this.recipeFor(creation, thingClass, forms))
      const thing = this.carryOut(known.recipes.find(fits) as Recipe, given, evaluate)
      const { workspace } = this.scene
      const placed = { thing, basis: trials.basis }
      if (thingClass.kind === 'object') layout.add(placed, workspace)
      known.entries.forEach(({ sight }, k) => {
        if (sight !== undefined) this.requireSight(placed, toThing(given[k].from), sight)
      })
      if (thing.get('requireVisible')) this.scene.checkAtEnd(() => this.checkSight(placed, undefined, true))
      trials.restOn(outer)
      return thing
    })
  }

  private argumentsOf({ specifiers }: Creation, index: number, { takes }: Entry, evaluate: Evaluate): Arguments {
    const { parts } = specifiers[index]
    try {
      return {
        main: parts.main ? evaluate(parts.main) : null,
        by: parts.by ? evaluate(parts.by) : null,
        from: parts.from ? evaluate(parts.from) : takes.from ? this.scene.ego : null,
        for: parts.for ? evaluate(parts.for) : null,
      }
    } catch (error) {
      throw locate(error, specifiers[index])
    }
  }

  private recipeFor(creation: Creation, thingClass: ThingClass, forms: readonly Form[]): Recipe {
    const claims = creation.specifiers.map((specifier, k) => claimOf(specifier, [forms[k]]))
    const { steps, conflicts } = resolve<SpecifierClaim | Default>(claims, thingClass.defaults, thingClass.name)
    for (const { message, claims } of conflicts)
      throw new Fault(message, claims.findLast(({ at }) => at)?.at ?? creation)
    this.scene.trials.spend(20 * steps.length)
    const slots = new Map([...new Set(steps.flatMap(({ gives }) => gives))].map((property, slot) => [property, slot]))
    const constants: Value[] = Array(slots.size).fill(null)
    const stated = new Map(
      steps.flatMap(({ claim: { at }, gives }) => (at ? gives.map((name) => [name, at] as const) : [])),
    )
    const model = new Thing({ class: thingClass, creation, slots, stated }, constants)
    const settled = new Set<string>()
    const instructions = steps.flatMap(({ claim, gives: properties, isModifying }): Instruction[] => {
      const gives = properties.map((property) => ({
        property,
        slot: slots.get(property) as number,
        take: (claim.at && propertyOf(thingClass, property)?.take) || ((value: Value): Value => value),
      }))
      const index = (claims as unknown[]).indexOf(claim)
      if (!('value' in claim && claim.value) || !claim.needs.every((need) => settled.has(need))) {
        return gives.length > 0 ? [{ claim, index, gives, isModifying }] : []
      }
      constants[gives[0].slot] = claim.value(model, this.scene.site.usual)
      settled.add(claim.property)
      return []
    })
    return { class: thingClass, creation, slots, stated, forms, constants, instructions }
  }

  private carryOut(recipe: Recipe, given: readonly Arguments[], evaluate: Evaluate): Thing {
    const self = new Thing(recipe, recipe.constants.slice())
    this.scene.trials.spend(STEPS_A_THING + recipe.constants.length / 4)
    for (const { claim, index, gives, isModifying } of recipe.instructions) {
      try {
        if ('specifier' in claim) {
          const making = new Placing(this.scene, self, claim.specifier.key, isModifying)
          const values = recipe.forms[index].evaluate(given[index], making)
          for (const { property, slot, take } of gives) self.values[slot] = take(values[property])
        } else {
          const value = claim.expression ? evaluate(claim.expression, self) : claim.value?.(self, this.scene.site.usual)
          self.values[gives[0].slot] = gives[0].take(value as Value)
        }
      } catch (error) {
        throw locate(error, claim.at)
      }
    }
    return self
  }

  /** What is hidden stays hidden, but what is seen may yet be hidden by something that comes later. */
  private requireSight(placed: Placed, viewer: Thing, mustSee: boolean): void {
    const { scene } = this
    const check = (): void => this.checkSight(placed, viewer, mustSee)
    const isOpen = scene.mayBeHiddenAfter(placed.thing.blueprint.creation as Creation)
    if (mustSee || !isOpen) check()
    if (isOpen) scene.checkAtEnd(check)
  }

  private checkSight({ thing, basis }: Placed, viewer: Thing | undefined, mustSee: boolean): void {
    const { scene } = this
    const seen = scene.trials.measure(() => scene.viewOf(viewer ?? scene.ego).sees(thing))
    if (seen.value !== mustSee)
      scene.layout.reject(thing, basis.and(seen.basis), mustSee ? 'it is not visible' : 'it is visible')
  }
}

/** What one specifier may ask for as it is carried out. */
class Placing implements Making {
  readonly self: Thing
  readonly isModifying: boolean
  private readonly scene: Scene
  private readonly key: string

  constructor(scene: Scene, self: Thing, key: string, isModifying: boolean) {
    this.scene = scene
    this.self = self
    this.key = key
    this.isModifying = isModifying
  }

  pointIn(region: Region): Vector {
    if (region instanceof Plane) throw new Fault(NO_END, undefined, true)
    this.scene.trials.spend(region.cost)
    return region.sample(this.scene.trials.drawFor(this.key)) ?? this.reject('its region is empty')
  }

  /** What goes into the scenario is placed on the floor, and anything else anywhere in space. */
  pointInSight(viewer: Thing, isSeen: boolean): Vector {
    const { scene, self } = this
    const draw = scene.trials.drawFor(this.key)
    const view = scene.viewOf(viewer)
    const container = isSeen
      ? undefined
      : ((self.get('regionContainedIn') as Region | null) ?? scene.workspace ?? scene.floor)
    if (container instanceof Plane) {
      const message =
        'What is not visible has no end, so no point can be drawn in it. Add "with regionContainedIn …", a workspace or a floor plan.'
      throw new Fault(message, undefined, true)
    }
    const floor = isSeen && self.class.part ? scene.floor : undefined
    for (let darts = 0; darts < MOST_DARTS; darts++) {
      const point = container ? this.pointIn(container) : floor ? view.dartOnFloor(draw, floor) : view.dart(draw)
      if (floor?.contains(point) !== false && view.sees(point) === isSeen) return point
    }
    return this.reject(isSeen ? 'no place is visible' : 'no place is hidden')
  }

  spend(steps: number): void {
    this.scene.trials.spend(steps)
  }

  reject(reason: string): never {
    this.scene.layout.reject(this.self, this.scene.trials.basis, reason)
    throw REJECTED
  }
}
