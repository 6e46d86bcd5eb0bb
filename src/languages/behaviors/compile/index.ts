import { NONE } from '../../../engine/crowd'
import type { RunEvent } from '../../../engine/event'
import type { Reason } from '../../../engine/explanation'
import type { Randomness } from '../../../engine/random'
import type { Script, ScriptSource } from '../../../engine/script'
import type { World } from '../../../engine/world'
import { outlineOf } from '../../../geometry/rectangle'
import type { Point } from '../../../geometry/vector'
import type { Area, ScriptFile } from '../../../scenario/scenario'
import { namesOf } from '../checks/declared-names'
import { fileOf } from '../reading'
import type { BehaviorFile, Coordinate, Name } from '../syntax'
import { CompiledAction } from './actions'
import { Draws } from './draws'
import { compileEvents } from './events'
import { Names } from './names'
import { applySelectors } from './selectors'

export function compile({ name, text }: ScriptFile): ScriptSource {
  const file = fileOf(text)
  const events = new Map<string, RunEvent>()
  return {
    declare(world: World): void {
      for (const area of drawLocations(text, world.randomness)) world.addLocation(area.name, area.polygons, name)
      for (const event of namesOf(file.events)) events.set(event.key, world.addEvent(event.text))
    },
    start: (world) => start(file, new Names(world, name, file, events)),
  }
}

function start(file: BehaviorFile, names: Names): Script {
  const selections = applySelectors(file, names)
  const events = compileEvents(file.events, names)
  const actions = file.actions.map((action) => new CompiledAction(action, names))
  let watched = NONE
  return {
    memory: names.memory,
    sense(): void {
      for (const event of events) event.update()
    },
    behave(): void {
      for (const action of actions) action.carryOut(watched)
      names.errands.settle()
    },
    isPending: () => [...events, ...actions].some((part) => part.isPending()),
    holding: (pedestrian) => actions.map((action) => action.holding(pedestrian)).findLast(Boolean),
    watch(pedestrian: number): void {
      watched = pedestrian
    },
    explain: () => [
      ...selections.flatMap(({ passage, chosen }): Reason[] =>
        chosen.includes(watched) ? [{ kind: 'selector', passage, holds: true, clauses: [], draws: [] }] : [],
      ),
      ...(names.world.step > 0 ? actions.flatMap((action) => action.explain(watched)) : []),
    ],
    activities: () => [
      ...selections.map(({ passage, chosen }) => ({ passage, people: chosen })),
      ...actions.map(({ passage, acting }) => ({ passage, people: acting })),
    ],
  }
}

export function drawLocations(text: string, randomness: Randomness): Area[] {
  return fileOf(text).locations.map(({ name, center, lengths, rotation }) => {
    const draws = new Draws(randomness, ['location', name])
    const point = (coordinate: Coordinate | undefined): Point => [
      draws.once(coordinate?.parts[0]),
      draws.once(coordinate?.parts[1]),
    ]
    const outline = outlineOf({ center: point(center), lengths: point(lengths), rotation: draws.once(rotation) })
    return { name: (name as Name).text, polygons: [outline] }
  })
}
