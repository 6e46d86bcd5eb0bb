import type { AgentClass, Template } from '../model'
import { Shelf } from './shelf'

/** Who an agent is. */
export interface Identity {
  readonly name: string
  /** The most particular first, and with all that they inherit from. */
  readonly classes: readonly AgentClass[]
  /** Its pedestrian, or `NONE`. */
  readonly body: number
}

/** Somewhere that facts are kept: for each template a shelf of passing facts, and then one of permanent facts. */
export class FactBase {
  shelves: (Shelf | undefined)[] = []

  shelf({ index }: Template, isPermanent: boolean): Shelf | undefined {
    return this.shelves[2 * index + Number(isPermanent)]
  }

  shelfToFill(template: Template, isPermanent: boolean): Shelf {
    const place = 2 * template.index + Number(isPermanent)
    this.shelves[place] ??= new Shelf(template, isPermanent)
    return this.shelves[place]
  }
}

/** An agent with its fact base. The global fact base and its rules are an agent too. */
export class Agent extends FactBase implements Identity {
  /** In order of birth. */
  readonly number: number
  readonly name: string
  readonly classes: readonly AgentClass[]
  readonly body: number
  readonly uuid: string
  /** The tick at which its rules are first evaluated. */
  readonly firstTick: number
  isAlive = true

  constructor(number: number, { name, classes, body }: Identity, uuid: string, firstTick: number) {
    super()
    this.number = number
    this.name = name
    this.classes = classes
    this.body = body
    this.uuid = uuid
    this.firstTick = firstTick
  }

  /** What the `agent` slot holds. */
  get address(): string {
    return `${this.classes[0].name}@${this.uuid}`
  }

  is(agentClass: AgentClass): boolean {
    return this.classes.includes(agentClass)
  }
}
