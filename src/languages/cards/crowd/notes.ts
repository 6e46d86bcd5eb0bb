import { NONE } from '../../../engine/crowd'
import type { PastTrigger, RuleVerdict } from '../../../engine/explanation'
import type { Passage } from '../../../engine/script'
import type { World } from '../../../engine/world'
import { roundTo } from '../../../geometry/vector'
import type { Span } from '../../text'
import { type Deck, priorityOf } from '../deck'
import { Names, type Value } from '../interpreter/black-box'
import type { Channel, Interpreter, Verdict } from '../interpreter/interpreter'
import type { Operand } from '../match/syntax'
import type { Occasion } from './pedestrians'

/** In seconds. */
export const HINDSIGHT = 10

/**
 * The triggers that the watched pedestrian got lately, and what each rule made of them. They are no part of the run:
 * after going back in time they are taken afresh.
 */
export class Notes {
  watched = NONE
  private taken: PastTrigger[] = []
  private lastStep = NONE
  private readonly world: World
  private readonly deck: Deck
  private readonly file: string
  private readonly interpreter: Interpreter
  private readonly occasion: Occasion

  constructor(world: World, deck: Deck, file: string, interpreter: Interpreter, occasion: Occasion) {
    this.world = world
    this.deck = deck
    this.file = file
    this.interpreter = interpreter
    this.occasion = occasion
  }

  /** The latest first. */
  get triggers(): PastTrigger[] {
    const { time: now } = this.world
    return this.taken.filter(({ time }) => time < now && time >= now - HINDSIGHT).reverse()
  }

  watch(pedestrian: number): void {
    this.watched = pedestrian
    this.taken = []
  }

  beginStep(): void {
    if (this.watched === NONE) return
    const { step, time } = this.world
    if (step !== this.lastStep + 1) this.taken = []
    while (this.taken.length > 0 && this.taken[0].time < time - HINDSIGHT) this.taken.shift()
    this.lastStep = step
  }

  /** Comes just before the trigger is handled. */
  take(channel: Channel): void {
    const { world, occasion } = this
    const verdicts = this.interpreter.explain(this.watched, channel)
    const consumer = verdicts.find(({ outcome }) => outcome === 'matches')?.rule ?? NONE
    this.taken.push({
      id: `${world.step} ${occasion.key}`,
      time: world.time,
      name: channel.name,
      subject: subjectOf(occasion),
      verdicts: verdicts.map((verdict) => this.worded(verdict, consumer)),
    })
  }

  private worded({ rule, outcome, tests }: Verdict, consumer: number): RuleVerdict {
    const passageOf = ({ from, to }: Span): Passage => ({ file: this.file, from, to })
    const whys = {
      matches: () => 'matched',
      fails: () => 'a condition did not hold',
      'too late': () => `not tried, as rule ${consumer + 1} took the trigger`,
      outranked: () => this.outranked(priorityOf(this.deck.rules[rule])),
    }
    return {
      rule,
      passage: passageOf(this.deck.rules[rule].node),
      matched: outcome === 'matches',
      why: whys[outcome](),
      clauses: tests.map(({ match, holds, values }) => ({
        passage: passageOf(match),
        holds,
        found: [match.left, match.right]
          .flatMap((side, k) => (side.kind === 'literal' ? [] : found(side, values[k])))
          .join(' and '),
      })),
    }
  }

  private outranked(priority: number): string {
    const running = this.interpreter.running(this.watched)
    const own = priority === Infinity ? 'has no priority' : `has priority ${priority}`
    return `it ${own}, and cannot interrupt "${running?.task}" at priority ${running?.priority}`
  }
}

function subjectOf({ location, event, task, other, distance = 0, duration }: Occasion): string {
  if (other !== NONE) return `${other + 1}, at ${distance.toFixed(1)} m`
  return duration === undefined ? ((location ?? event)?.text ?? task ?? '') : `for ${duration} s`
}

function found({ kind }: Operand, value: Value): string {
  const shown = value instanceof Names ? value.text : value
  if (shown === undefined || shown === '') return 'none'
  if (shown === Infinity) return kind === 'prop' ? 'none' : 'never'
  return typeof shown === 'number' ? String(roundTo(shown, 2)) : String(shown)
}
