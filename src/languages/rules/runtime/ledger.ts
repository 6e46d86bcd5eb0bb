// What each rule has done in the present tick. Most rules are evaluated only once in a tick, so this is kept in flat
// lists that cost the garbage collector little, and is indexed only for a rule that is evaluated again.
import type { Agent } from './agent'
import { type Evaluation, keyOfTrail, type Trail } from './evaluation'
import type { Value } from './value'

/** The matches that one rule has in one task. For each: the agent, the length of the trail, the registers, the trail. */
export class Matches {
  readonly items: (Agent | Value | undefined)[] = []

  add({ agent, values, trail }: Evaluation): void {
    const { items } = this
    items.push(agent, trail.length)
    for (let k = 0; k < values.length; k++) items.push(values[k])
    for (let k = 0; k < trail.length; k++) items.push(trail[k])
  }

  /** Puts each match into an evaluation of its rule in turn, and gives how many there are. */
  forEach(evaluation: Evaluation, visit: () => void): number {
    const { items } = this
    const { values, trail } = evaluation
    let count = 0
    for (let at = 0; at < items.length; count++) {
      evaluation.agent = items[at++] as Agent
      const length = items[at++] as number
      for (let k = 0; k < values.length; k++) values[k] = items[at++] as Value
      for (let k = 0; k < length; k++) trail[k] = items[at++] as Trail[number]
      if (trail.length > length) trail.length = length
      visit()
    }
    return count
  }
}

interface Round {
  readonly agents: readonly Agent[]
  /** The number of the newest fact at the time. */
  readonly seen: number
  readonly matches: Matches
}

export class Ledger {
  /** Those that it has fired for. An agent may be listed more than once. */
  firedFor: Agent[] = []
  /** For each agent, the `seen` of its last round. A plain rule needs no more to tell new matches from old. */
  seen: Map<Agent, number> | undefined
  /** The matches that have fired, if the rule is not plain, and the effects that its conditions have had. */
  done: Set<string> | undefined
  /** Those that are not yet in `seen` or `done`. */
  private rounds: Round[] = []

  /** Roughly. */
  get bytes(): number {
    const listed = this.rounds.reduce((total, { agents, matches }) => total + agents.length + matches.items.length, 0)
    return 8 * (listed + this.firedFor.length) + 60 * ((this.seen?.size ?? 0) + (this.done?.size ?? 0))
  }

  /** Gives the list for the matches of a round that is beginning. */
  open(evaluation: Evaluation, agents: readonly Agent[], seen: number): Matches {
    for (const round of this.rounds) {
      if (evaluation.rule.isPlain) {
        this.seen ??= new Map()
        for (const agent of round.agents) this.seen.set(agent, round.seen)
      } else round.matches.forEach(evaluation, () => this.note(evaluation, ''))
    }
    this.rounds = [{ agents, seen, matches: new Matches() }]
    return this.rounds[0].matches
  }

  /** `what` is nothing for a match, and names an effect otherwise. */
  note(evaluation: Evaluation, what: string): void {
    this.done ??= new Set()
    this.done.add(keyOf(evaluation, what))
  }

  has(evaluation: Evaluation, what: string): boolean {
    return this.done?.has(keyOf(evaluation, what)) ?? false
  }

  copy(): Ledger {
    const { firedFor, seen, done, rounds } = this
    return Object.assign(new Ledger(), {
      firedFor: [...firedFor],
      seen: seen && new Map(seen),
      done: done && new Set(done),
      rounds,
    })
  }
}

function keyOf({ agent, trail }: Evaluation, what: string): string {
  return `${agent.number} ${what}${keyOfTrail(trail)}`
}
