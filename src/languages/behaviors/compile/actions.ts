import { NONE, Presence } from '../../../engine/crowd'
import type { Reason } from '../../../engine/explanation'
import type { Hold, Passage } from '../../../engine/script'
import type { Action, Atom } from '../syntax'
import { compileAtom, type Effect } from './atoms'
import { SELF, type Subject } from './attributes'
import { CompiledCondition } from './conditions'
import { Draws, type Quantity } from './draws'
import type { Names } from './names'
import { compileSearch } from './searches'
import { compileTest } from './tests'

/** In place of a target: not looked for yet in this step. */
const NOT_SOUGHT = -2

function isAbout(atom: Atom, ...attributes: string[]): boolean {
  return 'attribute' in atom && attributes.includes(atom.attribute.name)
}

function isOnTarget(atom: Atom): boolean {
  return 'attribute' in atom && atom.attribute.target !== undefined
}

export class CompiledAction {
  readonly passage: Passage
  private readonly syntax: Action
  private readonly names: Names
  private readonly draws: Draws
  private readonly members: Int32Array
  private readonly target: Subject
  private readonly condition: CompiledCondition
  private readonly effects: readonly Effect[]
  private readonly duration: Quantity
  private readonly state: {
    /** For each pedestrian. Empty if the action does not search. */
    readonly targets: Int32Array
    /** For each member, the first step in which the action no longer goes on. */
    readonly until: Float64Array
    /** The first `count` are those for whom it held in the last step. */
    readonly acting: Int32Array
    count: number
  }
  /** Beside `acting`: whether it has just set in for them. */
  private readonly anew: Uint8Array
  /** How things stood for the watched pedestrian when the action last looked at them. */
  private noted: Reason | undefined

  constructor(syntax: Action, names: Names) {
    const { crowd, randomness } = names.world
    const draws = new Draws(randomness, syntax)
    const members = Int32Array.from(names.type(syntax.type).members).sort()
    const targets = new Int32Array(syntax.target?.kind === 'search' ? crowd.size : 0)
    this.passage = names.source(syntax.at)
    this.syntax = syntax
    this.names = names
    this.draws = draws
    this.members = members
    this.state = names.remember({
      targets,
      until: new Float64Array(members.length).fill(NONE),
      acting: new Int32Array(members.length),
      count: 0,
    })
    this.anew = new Uint8Array(members.length)
    this.target = compileTarget(syntax, targets, names, draws)
    this.condition = new CompiledCondition(syntax.condition, names, draws, (test) =>
      compileTest(test, this.target, names, draws),
    )
    this.effects = syntax.atoms.map((atom) => compileAtom(atom, this.target, names, draws))
    this.duration = draws.each(syntax.duration)
  }

  /** Those for whom it held in the last step. */
  get acting(): Int32Array {
    return this.state.acting.subarray(0, this.state.count)
  }

  /** Finds everyone for whom it holds, and only then applies the atoms, so that nobody's number decides what they see. */
  carryOut(watched: number): void {
    const { members, condition, anew, state } = this
    const { targets, until, acting } = state
    const { world } = this.names
    const { presence } = world.crowd
    const { step } = world
    const { holds, needsTicks } = condition
    let count = 0
    this.noted = undefined
    for (let m = 0; m < members.length; m++) {
      const i = members[m]
      if (presence[i] !== Presence.inside) continue
      const goesOn = until[m] > step
      if (!goesOn && targets.length > 0) targets[i] = NOT_SOUGHT
      if (needsTicks) condition.tick(i)
      const triggers = !goesOn && holds(i)
      if (goesOn || triggers) {
        anew[count] = triggers && (this.syntax.duration || until[m] < step) ? 1 : 0
        acting[count++] = i
      }
      if (triggers) {
        this.target(i)
        until[m] = step + Math.max(1, world.stepsIn(this.duration(i)))
      }
      if (i === watched) this.noted = this.note(i, until[m] - step)
    }
    state.count = count
    for (const effect of this.effects) for (let k = 0; k < count; k++) effect(acting[k], anew[k] === 1)
  }

  /** Whether it held for the watched pedestrian in the last step and why, and whose target they were. */
  explain(watched: number): Reason[] {
    const isOnOthers = this.syntax.target?.kind === 'search' && this.syntax.atoms.some(isOnTarget)
    const actors = isOnOthers ? [...this.acting.filter((i) => this.target(i) === watched)] : []
    const asTarget = actors.map(
      (by): Reason => ({ kind: 'action', passage: this.passage, holds: true, by, clauses: [], draws: [] }),
    )
    return [...(this.noted ? [this.noted] : []), ...asTarget]
  }

  isPending(): boolean {
    const { syntax, members, condition } = this
    const { step, crowd } = this.names.world
    // A stop that would be triggered again as soon as it ran out changes nothing by running out.
    const onlyRepeats = (i: number): boolean =>
      syntax.atoms.every((atom) => isAbout(atom, 'velocity', 'state')) && condition.holds(i)
    return members.some(
      (i, m) =>
        crowd.presence[i] === Presence.inside &&
        (condition.isPending(i) || (syntax.duration !== undefined && this.state.until[m] >= step && !onlyRepeats(i))),
    )
  }

  holding(pedestrian: number): Hold | undefined {
    const restraints = this.syntax.atoms.filter((atom) => isAbout(atom, 'velocity', 'position'))
    const actor = this.acting.find((i) =>
      restraints.some((atom) => (isOnTarget(atom) ? this.target(i) : i) === pedestrian),
    )
    if (actor === undefined) return undefined
    const others = [actor, this.target(actor), ...this.condition.clauses.map(({ witness }) => witness?.(actor) ?? NONE)]
    return { ...this.passage, waitsFor: others.find((other) => other !== NONE && other !== pedestrian) }
  }

  private note(i: number, stepsLeft: number): Reason {
    const { names, syntax } = this
    return {
      kind: 'action',
      passage: this.passage,
      holds: stepsLeft > 0,
      secondsLeft: syntax.duration && stepsLeft > 0 ? names.world.timeOf(stepsLeft - 1) : undefined,
      target: syntax.target?.kind === 'search' ? this.target(i) : undefined,
      clauses: this.condition.clauses.map(({ at, holds }) => ({ passage: names.source(at), holds: holds(i) })),
      draws: this.draws.ranges.map(({ amount, value }) => ({
        passage: names.source(amount.at),
        value: value(i) / amount.scale,
      })),
    }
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
