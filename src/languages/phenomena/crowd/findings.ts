// What a recogniser has found, in the terms of a run: seconds and pedestrians.
import { NONE } from '../../../engine/crowd'
import type { Instance, Phenomenon } from '../../../engine/phenomenon'
import { type Value, written } from '../logic/values'
import type { Program } from '../program'
import type { Recogniser } from '../recognition/recogniser'
import type { Row } from '../recognition/table'
import { rolesOfArguments } from '../roles'
import type { Definition } from '../syntax'
import { TICKS_PER_SECOND } from '../vocabulary'

export interface Finder {
  readonly recogniser: Recogniser
  readonly fileName: string
  readonly people: number
  /** The name under which the run knows a definition. */
  nameOf(definition: Definition): string
  hasFailed(): boolean
}

export function phenomenaFoundBy(finder: Finder, program: Program): Phenomenon[] {
  const roles = rolesOfArguments(program)
  return program.definitions.map((definition) => {
    const places = roles.get(definition.head.name)?.flatMap((role, place) => (role === 'person' ? place : []))
    return phenomenonOf(definition, places ?? [], finder)
  })
}

function phenomenonOf(definition: Definition, places: readonly number[], finder: Finder): Phenomenon {
  const { recogniser } = finder
  const { kind, head, at } = definition
  const pedestriansAmong = (values: readonly Value[]): number[] =>
    values.flatMap((id) =>
      typeof id === 'number' && Number.isInteger(id) && id >= 1 && id <= finder.people ? id - 1 : [],
    )
  const named = ({ values }: Row): number[] => pedestriansAmong(places.map((place) => values[place]))
  const instances: Instance[] = []
  const instanceOf = (row: Row, id: number): Instance => {
    const args = row.values.map((value) => (typeof value === 'object' ? written(value) : value))
    const label = args.length > 0 ? `${head.name}(${args.join(', ')})` : head.name
    instances[id] = { id, label, args, subject: named(row)[0] ?? NONE }
    return instances[id]
  }
  return {
    name: finder.nameOf(definition),
    arity: head.args.length,
    isInstant: kind === 'event',
    isAboutPeople: places.length > 0,
    definition: { file: finder.fileName, ...at },
    until: () => (finder.hasFailed() ? Number.NaN : recogniser.now / TICKS_PER_SECOND),
    forEach(visit): void {
      let id = 0
      for (const row of recogniser.rowsOf(definition)) {
        const instance = instances[id] ?? instanceOf(row, id)
        const { times } = row
        for (let k = 0; k < times.length; k += 2) {
          if (kind !== 'event') visit(instance, times[k] / TICKS_PER_SECOND, times[k + 1] / TICKS_PER_SECOND)
          else for (let t = times[k]; t < times[k + 1]; t++) visit(instance, t / TICKS_PER_SECOND, t / TICKS_PER_SECOND)
        }
        id++
      }
    },
    peopleIn(id, start, end): number[] {
      const row = [...recogniser.rowsOf(definition)][id]
      if (!row) return []
      const [from, to] = [start, end].map((seconds) => Math.round(seconds * TICKS_PER_SECOND))
      const behind = pedestriansAmong([...recogniser.peopleBehind(row, [from, to])])
      return [...new Set([...named(row), ...behind.sort((a, b) => a - b)])]
    },
  }
}
