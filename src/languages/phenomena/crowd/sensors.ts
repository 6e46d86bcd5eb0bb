// The inputs that a crowd supplies. Each place in a formula that names one has a sensor, which looks only where that
// place can match.
import { NONE, Presence } from '../../../engine/crowd'
import type { Location } from '../../../engine/location'
import { roundTo } from '../../../geometry/vector'
import { STOPPED } from '../../../scenario/measures'
import { nameKey } from '../../../scenario/names'
import type { Value } from '../logic/values'
import type { Narrowing } from '../plan/plan'
import type { Budget } from '../recognition/budget'
import type { Site } from '../recognition/network'
import { atomOf, type Term } from '../syntax'
import type { Lookout, PersonTest } from './lookout'
import { Nearness } from './nearness'

/** Tells its inlet what changed at a tick. */
export type Sensor = (tick: number) => void

export interface Setting {
  readonly lookout: Lookout
  readonly fileName: string
  readonly nearDistance: number
  readonly budget: Budget
  /** Whether the file adds to the facts `type(P, T)`, so that the crowd's types do not tell who matters. */
  readonly hasOwnTypes: boolean
  /** A name of the scenario as the file spells it, since case does not count there. */
  spelt(name: string): string
}

/** A name and what it stands for. */
type Named<T> = readonly [name: string, meant: T]

export function sensorFor({ plan, inlet }: Site, setting: Setting): Sensor {
  const { lookout } = setting
  const { world } = lookout
  const { crowd } = world
  const { name, args } = plan.term
  const occur = (values: Value[], tick: number): void => inlet.add(values, tick, tick + 1)
  const hold = (values: Value[], tick: number, holds: boolean): void =>
    holds ? inlet.add(values, tick, Infinity) : inlet.close(values, tick)
  const personal = (test: PersonTest, ...rest: Value[]): Sensor =>
    flagSensor(lookout, test, (i, tick, holds) => hold([i + 1, ...rest], tick, holds))
  /** The one that an argument names, or all. */
  const among = <T>(term: Term, all: readonly string[], find: (name: string) => T | undefined): Named<T>[] => {
    const names = term.is === 'variable' ? [...new Set(all.map(setting.spelt))] : [atomOf(term) ?? '']
    return names.flatMap((one): Named<T>[] => {
      const meant = find(one)
      return meant === undefined ? [] : [[one, meant]]
    })
  }
  const locations = (isWanted: (location: Location) => boolean): Named<Location>[] =>
    among(args[1], world.locations.filter(isWanted).map(nameOf), (one) => world.findLocation(one, setting.fileName))
  const places = (): Named<Location>[] => locations(({ shapes }) => shapes.some(({ exit }) => exit === NONE))

  switch (name) {
    case 'enters':
    case 'leaves':
      return together(places(), ([place, location]) => {
        const movers = lookout.attendance(location)[name === 'enters' ? 'entered' : 'left']
        return (tick) => {
          for (const i of movers) occur([i + 1, place], tick)
        }
      })
    case 'exits': {
      // An exit's own name comes before the one that all exits share.
      const ways = locations(({ shapes }) => shapes.some(({ exit }) => exit !== NONE))
      const names = world.exits.map((shape) => ways.find(([, { shapes }]) => shapes.includes(shape))?.[0])
      return (tick) => {
        for (const i of lookout.departed) {
          const way = crowd.presence[i] === Presence.gone ? names[crowd.exit[i]] : undefined
          if (way !== undefined) occur([i + 1, way], tick)
        }
      }
    }
    case 'speed': {
      const speeds = lookout.pace()
      const matters = mattersFor(args[0], plan.narrowings, setting)
      return (tick) => {
        for (let k = 0; k < crowd.insideCount; k++) {
          const i = crowd.inside[k]
          if (speeds[i] >= 0 && (!matters || matters(i))) occur([i + 1, roundTo(speeds[i], 2)], tick)
        }
      }
    }
    case 'inside':
      return together(places(), ([place, location]) => personal(lookout.isInside(location), place))
    case 'stopped': {
      const speeds = lookout.pace()
      return personal((i) => speeds[i] < STOPPED)
    }
    case 'has_state': {
      const all = world.stateSets.flatMap(({ names }) => names)
      const states = among(args[1], all, (one) => lookout.hasState(one))
      return together(states, ([state, test]) => personal(test, state))
    }
    case 'near': {
      const [first, second] = args.map((term) => mattersFor(term, plan.narrowings, setting))
      const nearness = new Nearness(lookout, setting.nearDistance, second ?? first, second && first)
      return (tick) => {
        const work = nearness.update((i, j, isNear) => hold(second ? [j + 1, i + 1] : [i + 1, j + 1], tick, isNear))
        setting.budget.spend(work / 10)
      }
    }
    default: {
      const events = among(args[0], world.events.map(nameOf), (one) => world.findEvent(one))
      return together(events, ([event, meant]) => {
        let [starts, wasOn] = [0, false]
        return (tick) => {
          // One that began and ended since the last tick is not missed.
          const isOn = meant.occurring || meant.starts.length > starts
          if (isOn !== wasOn) hold([event], tick, isOn)
          starts = meant.starts.length
          wasOn = isOn
        }
      })
    }
  }
}

function nameOf({ name }: { readonly name: string }): string {
  return name
}

function together<T>(items: readonly T[], make: (item: T) => Sensor): Sensor {
  const sensors = items.map(make)
  return (tick) => {
    for (const sensor of sensors) sensor(tick)
  }
}

/** A state that holds while someone is inside and passes a test. */
function flagSensor(
  { world: { crowd }, departed }: Lookout,
  test: PersonTest,
  tell: (pedestrian: number, tick: number, holds: boolean) => void,
): Sensor {
  const flags = new Uint8Array(crowd.size)
  return (tick) => {
    const { inside, insideCount } = crowd
    for (let k = 0; k < insideCount; k++) {
      const i = inside[k]
      const flag = test(i) ? 1 : 0
      if (flag !== flags[i]) tell(i, tick, flag === 1)
      flags[i] = flag
    }
    for (const i of departed) if (flags[i]) tell(i, tick, false)
  }
}

/** Who an argument can be, as far as the rest of its formula tells. None if it can be anyone. */
function mattersFor(term: Term, narrowings: readonly Narrowing[], setting: Setting): PersonTest | undefined {
  const { lookout, fileName, hasOwnTypes } = setting
  if (term.is !== 'variable') return (i) => term.is === 'number' && term.value === i + 1
  const tests = narrowings.flatMap(({ variable, by, name }): PersonTest[] => {
    if (variable !== term.name || (by === 'type' && hasOwnTypes)) return []
    if (by === 'has_state') return [lookout.hasState(name)]
    if (by === 'inside') {
      const location = lookout.world.findLocation(name, fileName)
      return location ? [lookout.isInside(location)] : []
    }
    const type = lookout.world.findType(name)
    return [(i) => type?.has(i) ?? false]
  })
  return tests.length < 2 ? tests[0] : (i) => tests.every((test) => test(i))
}

/** Each name as a text first spells it, and otherwise as it is first asked for. */
export function spelling(typed: readonly string[]): Setting['spelt'] {
  const spellings = new Map(typed.toReversed().map((name) => [nameKey(name), name]))
  return (name) => {
    if (!spellings.has(nameKey(name))) spellings.set(nameKey(name), name)
    return spellings.get(nameKey(name)) as string
  }
}
