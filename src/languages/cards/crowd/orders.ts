// What each rule's task comes to in one run: its names looked up, its times in steps.
import { NONE } from '../../../engine/crowd'
import { Places } from '../../../engine/destinations'
import { Group } from '../../../engine/group'
import type { Location } from '../../../engine/location'
import { type Passage, ScriptError } from '../../../engine/script'
import { Search } from '../../../engine/search'
import type { World } from '../../../engine/world'
import { nameKey } from '../../../scenario/names'
import { type Deck, parametersOf, type Rule, type Task, taskCalled } from '../deck'
import type { Name } from '../match/syntax'
import { statesSetBy, unsigned } from '../mentions'
import { nameIn } from '../read'
import { doingOf } from './vocabulary'

/** In metres, where a task gives no distance. */
const DISTANCES = { follow: 1, avoid: 2 }

export interface Order {
  readonly does: string
  /** The index of its task among the file's. */
  readonly task: number
  readonly passage: Passage
  /** Infinity if it has no duration. */
  readonly steps: number
  readonly pauseSteps: number
  readonly speed: number | undefined
  readonly distance: number
  readonly location: Location | undefined
  readonly places: Places | undefined
  /** The barrier to keep out of, or `NONE`. */
  readonly barrier: number
  readonly type: Group | undefined
  /** Among those of its type, or else among all. */
  readonly search: Search
  /** For each set of states in which it sets one, that set's array and the value. */
  readonly states: readonly (readonly [current: Int32Array, state: number])[]
}

/** A type that the checks found may still be one that nobody has, and the world never heard of. */
export function typeCalled(world: World, name: Name): Group {
  return world.findType(unsigned(name).text) ?? new Group(name.text, world.crowd.size)
}

/** By the index of the rule. */
export function ordersOf(deck: Deck, file: string, world: World): (Order | undefined)[] {
  const spots = new Map<Location, Places>()
  const placesIn = (location: Location): Places => {
    const stream = spots.has(location) ? undefined : world.randomness.stream(`cards spot in ${nameKey(location.name)}`)
    if (stream) spots.set(location, new Places(world, location, stream, false))
    return spots.get(location) as Places
  }
  const stage = { file, world, placesIn, rivals: new Set(statesSetBy(deck).map(nameKey)) }
  return deck.rules.map((rule) => {
    const task = taskCalled(deck, rule.task?.text)
    return task && { ...orderOf(rule, task, stage), task: deck.tasks.indexOf(task) }
  })
}

/** What the orders of one file share. */
interface Stage {
  readonly file: string
  readonly world: World
  /** The keys of the states that it sets. */
  readonly rivals: ReadonlySet<string>
  placesIn(location: Location): Places
}

function orderOf(rule: Rule, task: Task, { file, world, rivals, placesIn }: Stage): Omit<Order, 'task'> {
  const does = doingOf(task)
  const given = parametersOf(task, rule)
  const number = (key: string): number | undefined => {
    const value = given.get(key)?.value
    return value?.kind === 'number' ? value.value : undefined
  }
  const name = (key: string): Name | undefined => {
    const value = given.get(key)?.value
    return value?.kind === 'string' ? unsigned(nameIn(value)) : undefined
  }
  const [place, type, state] = [name('location') ?? name('exit'), name('type'), name('state')]
  const location = place && world.findLocation(place.text, file)
  const refuse = ({ from, to }: Name, message: string): never => {
    throw new ScriptError({ message, source: { file, from, to } })
  }
  if (place && !location) refuse(place, `There is no location called "${place.text}" in this run. Draw it on the plan.`)
  if (place && does === 'leave' && location?.shapes.some(({ exit }) => exit === NONE))
    refuse(place, `"${place.text}" is not an exit. Name an exit, or use walk_to.`)
  const group = type && typeCalled(world, type)
  return {
    does,
    passage: { file, from: rule.node.from, to: rule.node.to },
    steps: Math.max(1, world.stepsIn(number('duration') ?? Infinity)),
    pauseSteps: world.stepsIn(number('pause') ?? 0),
    speed: number('speed'),
    distance: number('distance') ?? (does === 'follow' ? DISTANCES.follow : DISTANCES.avoid),
    location,
    places: location && does !== 'avoid' ? placesIn(location) : undefined,
    barrier: location && does === 'avoid' ? world.barriers.enrol(location) : NONE,
    type: group,
    search: new Search(world, group ?? world.everyone, () => true),
    states: state ? statesFor(state.text, rivals, world) : [],
  }
}

/** The states that one file sets exclude each other, whoever declares them. No name clears every state. */
function statesFor(name: string, rivals: ReadonlySet<string>, { stateSets }: World): Order['states'] {
  return stateSets
    .filter(({ names }) => name === '' || names.some((other) => rivals.has(nameKey(other))))
    .map(({ names, current }) => [current, names.findIndex((other) => nameKey(other) === nameKey(name))])
}
