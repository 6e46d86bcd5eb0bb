import { NONE } from '../../../engine/crowd'
import { Places, sendToPoint } from '../../../engine/destinations'
import { length } from '../../../geometry/vector'
import type { Assignment, Atom, Name } from '../syntax'
import { arraysOf, SELF, type Subject } from './attributes'
import type { Draws, Quantity } from './draws'
import type { Names } from './names'

/** A follower waits this far from their target, in metres, so as not to press on them or stand in their way. */
const FOLLOWING_DISTANCE = 0.8

/** What an action of `pedestrian` does to `who`. `anew` is false while it merely goes on from the last step. */
type Change = (pedestrian: number, who: number, anew: boolean) => void

/** What an atom does for one pedestrian. */
type Deed = (pedestrian: number, anew: boolean) => void

/** The same for the first `count` of some people. `anew` has an entry for each pedestrian. */
export type Effect = (people: Int32Array, count: number, anew: Uint8Array) => void

export function compileAtom(atom: Atom, target: Subject, names: Names, draws: Draws): Effect {
  if ('attribute' in atom && atom.value.kind === 'amount' && !atom.attribute.target && !atom.value.random) {
    return scaleAlike(draws.once(atom.value), names)
  }
  const deed = compileDeed(atom, target, names, draws)
  return (people, count, anew) => {
    for (let k = 0; k < count; k++) deed(people[k], anew[people[k]] === 1)
  }
}

/** The commonest response of all, in a loop of its own. */
function scaleAlike(factor: number, { world }: Names): Effect {
  const { wantedVx, wantedVy } = world.crowd
  return (people, count) => {
    for (let k = 0; k < count; k++) {
      wantedVx[people[k]] *= factor
      wantedVy[people[k]] *= factor
    }
  }
}

export function compileDeed(atom: Atom, target: Subject, names: Names, draws: Draws): Deed {
  if ('attribute' in atom) return compileAssignment(atom, target, names, draws)
  const { crowd, barriers } = names.world
  if (atom.kind === 'follow') {
    return (i) => {
      const leader = target(i)
      if (leader === NONE) return
      const isClose = length(crowd.x[leader] - crowd.x[i], crowd.y[leader] - crowd.y[i]) < FOLLOWING_DISTANCE
      names.errands.send(i, crowd.x[isClose ? i : leader], crowd.y[isClose ? i : leader])
    }
  }
  const barrier = barriers.enrol(names.location(atom.location))
  if (atom.kind === 'avoid') return (i) => barriers.avoid(i, barrier)
  return () => barriers.setClosed(barrier, atom.kind === 'close')
}

function compileAssignment(atom: Assignment, target: Subject, names: Names, draws: Draws): Deed {
  const { attribute, value } = atom
  const change = compileChange(atom, target, names, draws)
  const subject = attribute.target ? target : SELF
  if (!attribute.target && !(value.kind === 'attribute' && value.target)) return (i, anew) => change(i, i, anew)
  return (i, anew) => {
    if (target(i) !== NONE) change(i, subject(i), anew)
  }
}

function compileChange(atom: Assignment, target: Subject, names: Names, draws: Draws): Change {
  const { value } = atom
  const { crowd } = names.world
  const states = names.states.current
  switch (value.kind) {
    case 'amount': {
      const factor = draws.each(value)
      return (i, who) => {
        crowd.wantedVx[who] *= factor(i)
        crowd.wantedVy[who] *= factor(i)
      }
    }
    case 'state': {
      const state = names.state(value.state)
      return (_, who) => {
        states[who] = state
      }
    }
    case 'nearest exit':
      return (_, who) => crowd.sendToNearestExit(who)
    case 'location':
      return goTo(atom, value.location, names, draws)
    case 'coordinate':
      return setPair(atom, draws.coordinate(value), names)
    case 'attribute': {
      const owner = value.target ? target : SELF
      if (value.name === 'state') {
        return (i, who) => {
          states[who] = states[owner(i)]
        }
      }
      const [xs, ys] = arraysOf(crowd, value.name)
      return setPair(atom, [(i) => xs[owner(i)], (i) => ys[owner(i)]], names)
    }
  }
}

function setPair({ attribute }: Assignment, [x, y]: readonly [Quantity, Quantity], { world }: Names): Change {
  const { wantedVx, wantedVy, jumpX, jumpY } = world.crowd
  if (attribute.name === 'goal' || attribute.name === 'end goal') return (i, who) => sendToPoint(world, who, x(i), y(i))
  const [xs, ys] = attribute.name === 'velocity' ? [wantedVx, wantedVy] : [jumpX, jumpY]
  return (i, who) => {
    xs[who] = x(i)
    ys[who] = y(i)
  }
}

/** The place is drawn when the action sets in, and kept for as long as it goes on. */
function goTo({ attribute, randomShape }: Assignment, name: Name, names: Names, draws: Draws): Change {
  const { world } = names
  const places = names.remember(new Places(world, names.location(name), draws.stream(), randomShape))
  const warning = names.remember({ isGiven: false })
  return (_, who, anew) => {
    if (anew || !places.isDrawn(who)) places.draw(who)
    if (places.has(who) && attribute.name === 'position') {
      world.crowd.jumpX[who] = places.x[who]
      world.crowd.jumpY[who] = places.y[who]
    } else if (places.has(who)) places.send(who)
    else if (!warning.isGiven) {
      warning.isGiven = true
      world.warnings.push({
        message: `At ${world.time} s, pedestrian ${who + 1} found no way into @${name.text} and carried on as before. Check that it lies on open floor.`,
        source: names.source(name.at),
      })
    }
  }
}
