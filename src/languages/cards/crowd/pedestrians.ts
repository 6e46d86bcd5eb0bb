import type { Attribute } from '../../../engine/attribute'
import { NONE } from '../../../engine/crowd'
import { densityGauge } from '../../../engine/density'
import { scramble } from '../../../engine/random'
import type { World } from '../../../engine/world'
import { length } from '../../../geometry/vector'
import type { Deck } from '../deck'
import { type BlackBoxes, Names, type Reader } from '../interpreter/black-box'
import type { Appearances } from './appearances'
import { NEVER, type Tasks } from './tasks'

/** In seconds. */
const REACTION_TIME = 1.5

/** The trigger that is being matched. Only what its kind has is set. */
export class Occasion {
  /** Tells it from the other triggers that someone can get in one step. */
  key = 0
  location: Names | undefined
  event: Names | undefined
  task: string | undefined
  other = NONE
  distance: number | undefined
  duration: number | undefined

  begin(key: number): this {
    this.key = key
    this.other = NONE
    this.location = this.event = this.task = this.distance = this.duration = undefined
    return this
  }
}

/** What other scripts and the page can read of the people whom a file drives. */
export interface Attributes {
  readonly task: Attribute
  readonly reaction: Attribute
  readonly happy: Float64Array
  readonly excited: Float64Array
}

/** The crowd as black boxes. */
export class Pedestrians implements BlackBoxes {
  readonly count: number
  readonly happy: Float64Array
  readonly excited: Float64Array
  readonly occasion = new Occasion()
  /** For each pedestrian: the step at which their reaction is over, and the last rule that matched, with its step. */
  readonly fades: Int32Array
  readonly lastRule: Int32Array
  readonly lastMatched: Int32Array
  now = 0
  private readonly world: World
  private readonly attributes: Attributes
  private readonly tasks: Tasks
  private readonly appearances: Appearances
  /** By the index of the rule. */
  private readonly reactions: readonly number[]

  constructor(world: World, deck: Deck, attributes: Attributes, tasks: Tasks, appearances: Appearances) {
    this.count = world.crowd.size
    this.happy = attributes.happy
    this.excited = attributes.excited
    this.fades = new Int32Array(this.count).fill(NEVER)
    this.lastRule = new Int32Array(this.count).fill(NONE)
    this.lastMatched = new Int32Array(this.count)
    this.world = world
    this.attributes = attributes
    this.tasks = tasks
    this.appearances = appearances
    this.reactions = deck.rules.map(({ reaction = '' }) => attributes.reaction.words?.indexOf(reaction) ?? NONE)
  }

  property(name: string): Reader {
    const { vx, vy } = this.world.crowd
    if (name === 'state') return (i) => this.appearances.state(i)
    if (name === 'speed') return (i) => length(vx[i], vy[i])
    if (name === 'time') return () => this.now
    return name === 'density' ? densityGauge(this.world) : () => undefined
  }

  parameter(name: string): Reader {
    const { occasion, appearances } = this
    const readers = new Map<string, Reader>([
      ['location', () => occasion.location],
      ['name', () => occasion.event],
      ['task', () => occasion.task],
      ['distance', () => occasion.distance],
      ['duration', () => occasion.duration],
      ['type', () => (occasion.other === NONE ? undefined : appearances.type(occasion.other))],
      ['state', () => (occasion.other === NONE ? undefined : appearances.state(occasion.other))],
    ])
    return readers.get(name) ?? (() => undefined)
  }

  chance(purpose: string): (pedestrian: number) => number {
    const stream = this.world.randomness.stream(`cards ${purpose}`)
    return (i) => stream.uniform(i, scramble(this.occasion.key) + this.world.step)
  }

  start(i: number, rule: number): void {
    this.tasks.start(i, rule, this.occasion.other)
    this.attributes.task.values[i] = this.tasks.orderOf(i)?.task ?? NONE
  }

  react(i: number, rule: number): void {
    const { world } = this
    this.lastRule[i] = rule
    this.lastMatched[i] = world.step
    if (this.reactions[rule] === NONE) return
    this.attributes.reaction.values[i] = this.reactions[rule]
    this.fades[i] = world.step + world.stepsIn(REACTION_TIME)
  }

  finish(i: number): void {
    this.tasks.stop(i)
    this.attributes.task.values[i] = NONE
  }

  /** Takes down the reactions whose time is up. */
  fade(): void {
    const { fades } = this
    const { step } = this.world
    for (let i = 0; i < fades.length; i++) {
      if (fades[i] > step) continue
      this.attributes.reaction.values[i] = NONE
      fades[i] = NEVER
    }
  }
}

export function namesOfEach(things: readonly { readonly name: string }[]): Names[] {
  return things.map(({ name }) => new Names([name]))
}
