import { NONE, Presence } from '../../../engine/crowd'
import type { Action } from '../syntax'
import { compileAtom } from './atoms'
import { SELF, type Subject } from './attributes'
import { compileCondition, compileTest } from './conditions'
import { Draws } from './draws'
import type { Names } from './names'
import { compileSearch } from './searches'

/** In place of a target: not looked for yet in this step. */
const NOT_SOUGHT = -2

/**
 * A function that carries out an action for one step. It first finds everyone for whom the action holds and only then
 * applies the atoms, so that nobody's place in the crowd's order decides what they see.
 */
export function compileAction(action: Action, names: Names): () => void {
  const { world } = names
  const { presence } = world.crowd
  const draws = new Draws(world.randomness, action)
  const members = Int32Array.from(names.type(action.type).members).sort()
  const targets = new Int32Array(action.target?.kind === 'search' ? world.crowd.size : 0)
  const target = compileTarget(action, targets, names, draws)
  const holds =
    action.condition && compileCondition(action.condition, (test) => compileTest(test, target, names, draws))
  const effects = action.atoms.map((atom) => compileAtom(atom, target, names, draws))
  const duration = draws.each(action.duration)

  /** For each member, the first step in which the action no longer goes on. */
  const until = new Float64Array(members.length).fill(NONE)
  const acting = new Int32Array(members.length)
  const anew = new Uint8Array(members.length)
  return () => {
    const { step } = world
    let count = 0
    for (let m = 0; m < members.length; m++) {
      const i = members[m]
      if (presence[i] !== Presence.inside) continue
      anew[count] = 0
      if (until[m] <= step) {
        if (targets.length > 0) targets[i] = NOT_SOUGHT
        if (holds && !holds(i)) continue
        target(i)
        if (action.duration || until[m] < step) anew[count] = 1
        until[m] = step + Math.max(1, world.stepsIn(duration(i)))
      }
      acting[count++] = i
    }
    for (const effect of effects) for (let k = 0; k < count; k++) effect(acting[k], anew[k] === 1)
  }
}

/** Looks for the target only when something asks for it, and then keeps it in `targets`. */
function compileTarget({ target }: Action, targets: Int32Array, names: Names, draws: Draws): Subject {
  if (target?.kind !== 'search') return SELF
  const { presence } = names.world.crowd
  const { search, reach } = compileSearch(target, names, draws)
  return (i) => {
    if (targets[i] === NOT_SOUGHT) targets[i] = search.nearest(i, reach(i))
    return targets[i] !== NONE && presence[targets[i]] === Presence.inside ? targets[i] : NONE
  }
}
