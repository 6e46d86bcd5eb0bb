import { NONE } from '../../../engine/crowd'
import { clamp } from '../../../geometry/vector'
import { type Deck, parametersOf, priorityOf, type Rule, type Task, taskCalled } from '../deck'
import { plain } from '../json/value'
import { literalLast, type Match, type Operand, writeMatch } from '../match/syntax'
import type { BlackBoxes, Call, Reader, Value } from './black-box'
import { compare, equalsText } from './comparison'

interface Test {
  readonly match: Match
  readonly left: Reader
  readonly right: Reader
  readonly holds: (box: number) => boolean
}

interface CompiledRule {
  readonly index: number
  readonly trigger: string | undefined
  readonly priority: number
  readonly tests: readonly Test[]
  readonly happyDelta: number
  readonly excitedDelta: number
}

/** A trigger, with the rules that may consume it. */
export interface Channel {
  readonly name: string
  readonly rules: readonly CompiledRule[]
  /** The smallest priority number among them. */
  readonly priority: number
  /** When each box last got it, if any rule asks. */
  readonly seen: Float64Array | undefined
}

/** How one rule stands to a trigger. */
export interface Verdict {
  readonly rule: number
  readonly outcome: 'matches' | 'outranked' | 'fails' | 'too late'
  readonly tests: readonly {
    readonly match: Match
    readonly holds: boolean
    readonly values: readonly [Value, Value]
  }[]
}

export function callOf(task: Task, rule?: Rule): Call {
  const given = [...parametersOf(task, rule)].map(([name, { value }]) => [name, plain(value)])
  return { task: task.name.text, priority: priorityOf(task), parameters: Object.fromEntries(given) }
}

/** Matches triggers against the rules of one file, for any number of black boxes. */
export class Interpreter {
  /** All that changes. A time that has not come yet is -Infinity. */
  readonly memory: {
    /** An index into `calls`, or `NONE`. */
    readonly running: Int32Array
    readonly seen: Map<string, Float64Array>
    readonly called: Map<string, Float64Array>
  }
  /** The call of each rule that has a task, by the rule's index, and after them those that boxes made themselves. */
  private readonly calls: (Call | undefined)[]
  private readonly boxes: BlackBoxes
  private readonly rules: readonly CompiledRule[]

  constructor(deck: Deck, boxes: BlackBoxes) {
    this.boxes = boxes
    this.memory = { running: new Int32Array(boxes.count).fill(NONE), seen: new Map(), called: new Map() }
    this.calls = deck.rules.map((rule) => {
      const task = taskCalled(deck, rule.task?.text)
      return task && callOf(task, rule)
    })
    this.rules = deck.rules.map((rule, index) => ({
      index,
      trigger: rule.trigger?.text,
      priority: priorityOf(rule),
      // Draws are keyed by what a rule says and not by its place, so that adding a rule leaves the others' alone.
      tests: rule.matches.map((match) =>
        this.test(match, `${rule.trigger?.text} ${rule.task?.text} ${writeMatch(match)}`),
      ),
      happyDelta: rule.happyDelta?.value ?? 0,
      excitedDelta: rule.excitedDelta?.value ?? 0,
    }))
  }

  channel(name: string): Channel {
    const rules = this.rules.filter(({ trigger = name }) => trigger === name)
    return {
      name,
      rules,
      priority: Math.min(...rules.map(({ priority }) => priority)),
      seen: this.memory.seen.get(name),
    }
  }

  running(box: number): Call | undefined {
    const call = this.memory.running[box]
    return call === NONE ? undefined : this.calls[call]
  }

  priority(box: number): number {
    return this.running(box)?.priority ?? Infinity
  }

  /** Whether a trigger could make any difference to a box now. If not, it need not be looked for. */
  listens(box: number, { rules, priority, seen }: Channel): boolean {
    return seen !== undefined || (rules.length > 0 && this.priority(box) >= priority)
  }

  /** Gives a box a trigger, and returns the index of the rule that consumed it, or `NONE`. */
  handle(box: number, { rules, seen }: Channel): number {
    const priority = this.priority(box)
    let consumer = NONE
    for (let r = 0; r < rules.length && consumer === NONE; r++) {
      const rule = rules[r]
      if (priority < rule.priority) continue
      let passed = 0
      while (passed < rule.tests.length && rule.tests[passed].holds(box)) passed++
      if (passed === rule.tests.length) consumer = rule.index
    }
    if (seen) seen[box] = this.boxes.now
    if (consumer !== NONE) this.carryOut(box, this.rules[consumer])
    return consumer
  }

  /** What `handle` would find, rule by rule. Asking changes nothing. */
  explain(box: number, { rules }: Channel): Verdict[] {
    let isConsumed = false
    return rules.map(({ index: rule, priority, tests }): Verdict => {
      if (isConsumed) return { rule, outcome: 'too late', tests: [] }
      if (this.priority(box) < priority) return { rule, outcome: 'outranked', tests: [] }
      const tried = tests.map(({ match, left, right, holds }) => ({
        match,
        holds: holds(box),
        values: [left(box), right(box)] as const,
      }))
      isConsumed = tried.every(({ holds }) => holds)
      return { rule, outcome: isConsumed ? 'matches' : 'fails', tests: tried }
    })
  }

  /** The running task has come to its end. */
  finish(box: number): void {
    this.memory.running[box] = NONE
  }

  /** A box has taken up a task of its own accord. No rule called it, so `lastcalled` does not count it. */
  adopt(box: number, call: Call): void {
    this.memory.running[box] = this.calls.push(call) - 1
  }

  private carryOut(box: number, { index, happyDelta, excitedDelta }: CompiledRule): void {
    const { boxes } = this
    if (happyDelta !== 0) boxes.happy[box] = moved(boxes.happy[box], happyDelta)
    if (excitedDelta !== 0) boxes.excited[box] = moved(boxes.excited[box], excitedDelta)
    const call = this.calls[index]
    if (call) {
      boxes.start(box, index)
      this.memory.running[box] = index
      const called = this.memory.called.get(call.task)
      if (called) called[box] = boxes.now
    }
    boxes.react(box, index)
  }

  private test(given: Match, purpose: string): Test {
    const match = literalLast(given)
    const { operator, right: last } = match
    const [left, right] = [this.reader(match.left, purpose), this.reader(last, purpose)]
    const isEquality = operator === '==' || operator === '!='
    const holds =
      isEquality && last.kind === 'literal' && typeof last.value === 'string'
        ? equalsText(left, last.value, operator === '==')
        : (box: number): boolean => compare(left(box), operator, right(box))
    return { match, left, right, holds }
  }

  private reader(operand: Operand, purpose: string): Reader {
    const { boxes } = this
    switch (operand.kind) {
      case 'literal':
        return () => operand.value
      case 'prop':
        return this.property(operand.name.text)
      case 'trigger':
        return boxes.parameter(operand.name.text)
      case 'random':
        return between(this.reader(operand.low, purpose), this.reader(operand.high, purpose), boxes.chance(purpose))
      default: {
        const clocks = operand.kind === 'lastseen' ? this.memory.seen : this.memory.called
        const times = clocks.get(operand.name.text) ?? new Float64Array(boxes.count).fill(-Infinity)
        clocks.set(operand.name.text, times)
        return (box) => rounded(boxes.now - times[box])
      }
    }
  }

  private property(name: string): Reader {
    if (name === 'task') return (box) => this.running(box)?.task ?? ''
    if (name === 'priority') return (box) => this.priority(box)
    if (name !== 'happy' && name !== 'excited') return this.boxes.property(name)
    const mood = this.boxes[name]
    return (box) => mood[box]
  }
}

/** Times and moods are rounded, so that eight times 0.1 is 0.8. This is much quicker than `roundTo`. */
function rounded(value: number): number {
  return Math.round(value * 1e9) / 1e9 + 0
}

function moved(mood: number, delta: number): number {
  return clamp(rounded(mood + delta), -1, 1)
}

function between(readLow: Reader, readHigh: Reader, chance: (box: number) => number): Reader {
  return (box) => {
    const low = readLow(box)
    const high = readHigh(box)
    if (typeof low !== 'number' || typeof high !== 'number') return undefined
    const drawn = low + (high - low) * chance(box)
    // Rounding can carry a draw up to the end that is left out.
    return drawn === high ? low : drawn
  }
}
