import type { Script, ScriptSource } from '../../../engine/script'
import type { World } from '../../../engine/world'
import { outlineOf } from '../../../geometry/rectangle'
import type { Point } from '../../../geometry/vector'
import type { ScriptFile } from '../../../scenario/scenario'
import { Report } from '../../diagnostic'
import { readFile } from '../read'
import type { Coordinate, LocationDeclaration, Name } from '../syntax'
import { compileAction } from './actions'
import { Draws } from './draws'
import { compileEvents } from './events'
import { Names } from './names'
import { applySelectors } from './selectors'

export function compile({ name, text }: ScriptFile): ScriptSource {
  const file = readFile(text, new Report())
  return {
    declare(world: World): void {
      for (const location of file.locations) declareLocation(location, name, world)
    },
    start(world: World): Script {
      const names = new Names(world, name, file)
      applySelectors(file, names)
      const events = compileEvents(file.events, names)
      const actions = file.actions.map((action) => compileAction(action, names))
      return {
        sense(): void {
          for (const update of events) update()
        },
        behave(): void {
          for (const act of actions) act()
        },
      }
    },
  }
}

function declareLocation(
  { name, center, lengths, rotation }: LocationDeclaration,
  fileName: string,
  world: World,
): void {
  const draws = new Draws(world.randomness, ['location', name])
  const point = (coordinate: Coordinate | undefined): Point => [
    draws.once(coordinate?.parts[0]),
    draws.once(coordinate?.parts[1]),
  ]
  const outline = outlineOf({ center: point(center), lengths: point(lengths), rotation: draws.once(rotation) })
  world.addLocation((name as Name).text, [outline], fileName)
}
