import { NONE } from '../../../engine/crowd'
import { statesOf, typesOf } from '../../../engine/group'
import type { World } from '../../../engine/world'
import { Names } from '../interpreter/black-box'

/** What someone looks like to the cards: their types and their states. It holds only caches. */
export class Appearances {
  private readonly world: World
  private readonly typeOf: Int32Array
  private readonly types: Names[] = []
  private readonly states = new Map<number, Names>()

  constructor(world: World) {
    const known = new Map<string, number>()
    this.world = world
    this.typeOf = Int32Array.from({ length: world.crowd.size }, (_, i) => {
      const names = typesOf(world.types, i)
      const index = known.get(names.join(' ')) ?? this.types.push(new Names(names, [world.everyone.name])) - 1
      known.set(names.join(' '), index)
      return index
    })
  }

  /** The same for two people if and only if they have the same types and states. */
  code(i: number): number {
    return this.stateCode(i) * this.types.length + this.typeOf[i]
  }

  type(i: number): Names {
    return this.types[this.typeOf[i]]
  }

  state(i: number): Names {
    const code = this.stateCode(i)
    const known = this.states.get(code)
    if (known) return known
    const names = new Names(statesOf(this.world.stateSets, i))
    this.states.set(code, names)
    return names
  }

  private stateCode(i: number): number {
    const sets = this.world.stateSets
    let code = 0
    for (let s = 0; s < sets.length; s++) code = code * (sets[s].names.length + 1) + sets[s].current[i] - NONE
    return code
  }
}
