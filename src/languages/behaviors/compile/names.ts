import type { RunEvent } from '../../../engine/event'
import { Group, type StateSet } from '../../../engine/group'
import type { Location } from '../../../engine/location'
import type { Passage } from '../../../engine/script'
import type { World } from '../../../engine/world'
import type { Span } from '../../text'
import type { BehaviorFile, Name } from '../syntax'
import { EVERYONE, START } from '../vocabulary'
import { Errands } from './errands'

/** What the names of one checked file stand for in one run. Making it gives the file's types and states to the world. */
export class Names {
  readonly world: World
  readonly fileName: string
  readonly states: StateSet
  /** All that the file's closures change as the run goes on, so that a snapshot can find it. */
  readonly memory: object[] = []
  readonly errands: Errands
  private readonly stateKeys: readonly string[]
  private readonly types: Map<string, Group>
  private readonly events: Map<string, RunEvent>

  constructor(world: World, fileName: string, file: BehaviorFile, events: ReadonlyMap<string, RunEvent>) {
    this.world = world
    this.fileName = fileName
    this.errands = this.remember(new Errands(world))
    this.states = world.addStates(file.states.map(({ text }) => text))
    this.stateKeys = file.states.map(({ key }) => key)
    this.types = new Map(file.types.map(({ key, text }) => [key, world.addType(text)]))
    this.types.set(EVERYONE, world.everyone)
    this.events = new Map(events)
    this.events.set(START, world.startEvent)
  }

  remember<T extends object>(changing: T): T {
    this.memory.push(changing)
    return changing
  }

  type(name: Name | undefined): Group {
    return this.types.get(name?.key ?? EVERYONE) as Group
  }

  /** Those who have any of the types. The selectors must have been applied. */
  anyOf(names: readonly Name[]): Group {
    if (names.length === 1) return this.type(names[0])
    const union = new Group('', this.world.crowd.size)
    for (const name of names) for (const member of this.type(name).members) union.add(member)
    return union
  }

  state(name: Name): number {
    return this.stateKeys.indexOf(name.key)
  }

  /** The file's own, or else another file's. */
  event(name: Name): RunEvent {
    const own = this.events.get(name.key)
    if (own) return own
    const event = this.world.findEvent(name.text) as RunEvent
    event.isAwaited = true
    return event
  }

  location(name: Name): Location {
    return this.world.findLocation(name.text, this.fileName) as Location
  }

  /** Where a part of the file is, for a warning or an explanation. */
  source({ from, to }: Span): Passage {
    return { file: this.fileName, from, to }
  }
}
