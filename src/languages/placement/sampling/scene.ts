// All that a placement has made and named so far, in one try at a layout.
import type { Site } from '../../arrangement'
import type { Span } from '../../text'
import type { Analysis } from '../checks/analysis'
import { Fault } from '../fault'
import { floorOf } from '../space/floor'
import { Plane } from '../space/patch'
import type { Region } from '../space/region'
import type { Loop } from '../syntax'
import type { Thing } from '../thing'
import type { Value } from '../values'
import { madeInATurn } from './foresight'
import { Layout } from './layout'
import { View } from './sight'
import type { Basis, Trials } from './trials'

export interface Slot {
  readonly value: Value
  readonly basis: Basis
}

export const NO_EGO =
  'starts from the ego, and there is no ego yet. Make one above this line, as in ego = new Pedestrian at (0, 0)'

export class Scene {
  readonly site: Site
  readonly trials: Trials
  readonly layout: Layout
  variables = new Map<string, Slot>()
  readonly parameters = new Map<string, Slot>()
  /** How many times anyone has looked. */
  looks = 0
  /** What can be checked only once everything is there. */
  private readonly lastChecks: (() => void)[] = []
  private readonly lastOccluder: number
  private readonly made: Analysis['made']

  /** After the offset `lastOccluder`, the text makes nothing that blocks sight. */
  constructor(site: Site, trials: Trials, { lastOccluder, made }: Analysis) {
    this.site = site
    this.trials = trials
    this.layout = new Layout(site, trials)
    this.lastOccluder = lastOccluder
    this.made = made
  }

  /** Refuses a loop that is sure to make too many things. */
  foresee(loop: Loop, turns: number): void {
    this.layout.checkRoomFor(turns * madeInATurn(loop, this.made))
  }

  read(name: string, names: ReadonlyMap<string, Slot> = this.variables): Value | undefined {
    const slot = names.get(name)
    if (slot) this.trials.restOn(slot.basis)
    return slot?.value
  }

  write(name: string, slot: Slot, names: Map<string, Slot> = this.variables): void {
    const earlier = names.get(name)
    names.set(name, slot)
    this.trials.onUndo(() => (earlier ? names.set(name, earlier) : names.delete(name)))
  }

  get ego(): Thing {
    const ego = this.read('ego')
    if (ego === undefined) throw new Fault(`This ${NO_EGO}.`)
    return ego as Thing
  }

  get workspace(): Region | undefined {
    return this.read('workspace') as Region | undefined
  }

  /** Where no plan gives it an end, a workspace does. */
  get floor(): Region {
    const floor = floorOf(this.site.scenario.plan)
    return (floor instanceof Plane && this.workspace) || floor
  }

  viewOf(viewer: Thing): View {
    this.looks++
    return new View(viewer, this.site.walls, this.layout, this.trials)
  }

  /** Whether something that blocks sight may be made after this part of the text. */
  mayBeHiddenAfter({ to }: Span): boolean {
    return to <= this.lastOccluder
  }

  checkAtEnd(check: () => void): void {
    this.lastChecks.push(check)
    this.trials.onUndo(() => this.lastChecks.pop())
  }

  finish(): void {
    for (const check of this.lastChecks) check()
    this.trials.settle()
  }
}
