import { NONE } from '../../../engine/crowd'
import type { Reason } from '../../../engine/explanation'
import { Roll } from '../../../engine/roll'
import type { Hold, Passage } from '../../../engine/script'
import type { Action, Atom } from '../syntax'
import { compileAtom, type Effect } from './atoms'
import type { Subject } from './attributes'
import { CompiledCondition } from './conditions'
import { Draws, type Quantity } from './draws'
import type { Names } from './names'
import { compileTargets, type Targets } from './targets'
import { compileTest } from './tests'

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
  private readonly roll: Roll
  private readonly targets: Targets
  private readonly target: Subject
  private readonly condition: CompiledCondition
  private readonly effects: readonly Effect[]
  private readonly duration: Quantity
  private readonly state: {
    /** For each pedestrian, the first step in which the action no longer goes on. */
    readonly until: Float64Array
    /** The first `count` are those for whom it held in the last step. */
    readonly acting: Int32Array
    count: number
  }
  /** All actions share it, so it lasts for one turn. */
  private readonly triggered: Int32Array
  /** For each pedestrian who is acting, whether it has just set in for them. */
  private readonly anew: Uint8Array
  /** How things stood for the watched pedestrian when the action last looked at them. */
  private noted: Reason | undefined

  constructor(syntax: Action, names: Names) {
    const { crowd, randomness } = names.world
    const draws = new Draws(randomness, syntax)
    const roll = names.remember(new Roll(crowd, names.type(syntax.type)))
    const { members } = roll
    this.passage = names.source(syntax.at)
    this.syntax = syntax
    this.names = names
    this.draws = draws
    this.roll = roll
    this.state = names.remember({
      until: new Float64Array(crowd.size).fill(NONE),
      acting: new Int32Array(members.length),
      count: 0,
    })
    this.triggered = names.world.sieves.asked
    this.anew = new Uint8Array(crowd.size)
    this.targets = compileTargets(syntax, names, draws)
    this.target = this.targets.of
    this.condition = new CompiledCondition(syntax.condition, names, draws, (test) =>
      compileTest(test, this.targets, names, draws),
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
    const { roll, triggered, condition, targets, anew, state, syntax } = this
    const { until, acting } = state
    const { world } = this.names
    const { step } = world
    const present = roll.inside
    // Only those for whom it does not still go on are asked.
    let count = 0
    if (syntax.duration) {
      for (let k = 0; k < present.length; k++) if (until[present[k]] <= step) triggered[count++] = present[k]
    } else count = roll.copyTo(triggered)
    targets.forget(triggered, count)
    condition.tick(present, present.length)
    count = condition.sieve(triggered, count)
    targets.seek(triggered, count)

    if (syntax.duration) {
      anew.fill(0)
      for (let k = 0; k < count; k++) {
        anew[triggered[k]] = 1
        until[triggered[k]] = step + Math.max(1, world.stepsIn(this.duration(triggered[k])))
      }
      count = 0
      for (let k = 0; k < present.length; k++) if (until[present[k]] > step) acting[count++] = present[k]
    } else {
      for (let k = 0; k < count; k++) {
        const i = triggered[k]
        acting[k] = i
        anew[i] = +(until[i] < step)
        until[i] = step + 1
      }
    }
    state.count = count
    const isWatched = watched !== NONE && present.includes(watched)
    this.noted = isWatched ? this.note(watched, until[watched] - step) : undefined
    for (const effect of this.effects) effect(acting, count, anew)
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
    const { syntax, roll, condition } = this
    const { step } = this.names.world
    // A stop that would be triggered again as soon as it ran out changes nothing by running out.
    const onlyRepeats = (i: number): boolean =>
      syntax.atoms.every((atom) => isAbout(atom, 'velocity', 'state')) && condition.holds(i)
    return roll.inside.some(
      (i) =>
        condition.isPending(i) || (syntax.duration !== undefined && this.state.until[i] >= step && !onlyRepeats(i)),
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
