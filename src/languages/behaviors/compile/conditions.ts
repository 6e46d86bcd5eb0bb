import { NONE } from '../../../engine/crowd'
import type { Span } from '../../text'
import type { Condition, Test } from '../syntax'
import type { Draws } from './draws'
import type { Names } from './names'
import type { CompiledTest, Predicate } from './tests'

/** A condition, ready to be asked. Its tests are made by `compileTest`, which differs for actions and events. */
export class CompiledCondition {
  /** A condition that is left out always holds. */
  readonly holds: Predicate
  /** Each test and each `for`, in the order of the text. A `not` stands in for the test that it negates. */
  readonly clauses: (CompiledTest & { readonly at: Span })[] = []
  /** For each `for`, innermost first, what notes whether its operand holds. */
  private readonly clocks: ((pedestrian: number) => void)[] = []
  private readonly names: Names
  private readonly draws: Draws
  private readonly compileTest: (test: Test) => CompiledTest

  constructor(condition: Condition | undefined, names: Names, draws: Draws, compileTest: (test: Test) => CompiledTest) {
    this.names = names
    this.draws = draws
    this.compileTest = compileTest
    this.holds = condition ? this.compile(condition) : () => true
  }

  get needsTicks(): boolean {
    return this.clocks.length > 0
  }

  /** Must be called in every step, before `holds` and whether or not that is asked, so that no break is missed. */
  tick(pedestrian: number): void {
    for (const clock of this.clocks) clock(pedestrian)
  }

  isPending(pedestrian: number): boolean {
    return this.clauses.some(({ isPending }) => isPending?.(pedestrian))
  }

  private compile(condition: Condition): Predicate {
    if ('operands' in condition) {
      const operands = condition.operands.map((operand) => this.compile(operand))
      const decisive = condition.kind === 'or'
      return (i) => {
        for (const operand of operands) if (operand(i) === decisive) return decisive
        return !decisive
      }
    }
    const clause = this.compileClause(condition)
    this.clauses.push({ ...clause, at: condition.at })
    return clause.holds
  }

  private compileClause(condition: Exclude<Condition, { operands: unknown }>): CompiledTest {
    if (!('operand' in condition)) return this.compileTest(condition)
    const operand = this.compile(condition.operand)
    if (condition.kind === 'not') {
      const negated = 'at' in condition.operand ? this.clauses.pop() : undefined
      return { holds: (i) => !operand(i), isPending: negated?.isPending }
    }
    const { world } = this.names
    const duration = this.draws.each(condition.duration)
    /** For each pedestrian, the step from which the operand has held. */
    const since = this.names.remember(new Int32Array(Math.max(1, world.crowd.size)).fill(NONE))
    this.clocks.push((i) => {
      if (!operand(i)) since[i] = NONE
      else if (since[i] === NONE) since[i] = world.step
    })
    const stepsToGo = (i: number): number =>
      since[i] === NONE ? Number.NaN : since[i] + world.stepsIn(duration(i)) - world.step
    return { holds: (i) => stepsToGo(i) <= 0, isPending: (i) => stepsToGo(i) >= 0 }
  }
}
