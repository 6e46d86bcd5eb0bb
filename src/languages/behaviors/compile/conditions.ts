import { NONE } from '../../../engine/crowd'
import { allOf, opposite, type Sieve, sieveOf } from '../../../engine/sieve'
import type { Span } from '../../text'
import type { Condition, Test } from '../syntax'
import type { Draws } from './draws'
import type { Names } from './names'
import type { CompiledTest, Predicate } from './tests'

type Part = Required<Pick<CompiledTest, 'holds' | 'sieve'>>

const ALWAYS: Part = { holds: () => true, sieve: (_, count) => count }

/** A condition, ready to be asked. Its tests are made by `compileTest`, which differs for actions and events. */
export class CompiledCondition {
  /** A condition that is left out always holds. */
  readonly holds: Predicate
  /** The same for many at once. */
  readonly sieve: Sieve
  /** Each test and each `for`, in the order of the text. A `not` stands in for the test that it negates. */
  readonly clauses: (CompiledTest & { readonly at: Span })[] = []
  /** For each `for`, innermost first, what notes whether its operand holds. */
  private readonly clocks: ((people: Int32Array, count: number) => void)[] = []
  private readonly names: Names
  private readonly draws: Draws
  private readonly compileTest: (test: Test) => CompiledTest

  constructor(condition: Condition | undefined, names: Names, draws: Draws, compileTest: (test: Test) => CompiledTest) {
    this.names = names
    this.draws = draws
    this.compileTest = compileTest
    const { holds, sieve } = condition ? this.compile(condition) : ALWAYS
    this.holds = holds
    this.sieve = allOf([sieve])
  }

  /** Must be called in every step, before `holds` and whether or not that is asked, so that no break is missed. */
  tick(people: Int32Array, count: number): void {
    for (const clock of this.clocks) clock(people, count)
  }

  isPending(pedestrian: number): boolean {
    return this.clauses.some(({ isPending }) => isPending?.(pedestrian))
  }

  private compile(condition: Condition): Part {
    if ('operands' in condition) {
      const operands = condition.operands.map((operand) => this.compile(operand))
      const sieves = operands.map(({ sieve }) => sieve)
      const decisive = condition.kind === 'or'
      const holds: Predicate = (i) => {
        for (const operand of operands) if (operand.holds(i) === decisive) return decisive
        return !decisive
      }
      return { holds, sieve: decisive ? opposite(allOf(sieves.map(opposite))) : allOf(sieves) }
    }
    const clause = this.compileClause(condition)
    this.clauses.push({ ...clause, at: condition.at })
    return { holds: clause.holds, sieve: clause.sieve ?? sieveOf(clause.holds) }
  }

  private compileClause(condition: Exclude<Condition, { operands: unknown }>): CompiledTest {
    if (!('operand' in condition)) return this.compileTest(condition)
    const operand = this.compile(condition.operand)
    if (condition.kind === 'not') {
      const negated = 'at' in condition.operand ? this.clauses.pop() : undefined
      return { holds: (i) => !operand.holds(i), sieve: opposite(operand.sieve), isPending: negated?.isPending }
    }
    const { world } = this.names
    const duration = this.draws.each(condition.duration)
    /** For each pedestrian, the step from which the operand has held. */
    const since = this.names.remember(new Int32Array(Math.max(1, world.crowd.size)).fill(NONE))
    const passed = since.slice()
    this.clocks.push((people, count) => {
      for (let k = 0; k < count; k++) passed[k] = people[k]
      const passing = count > 0 ? operand.sieve(passed, count) : 0
      for (let k = 0, p = 0; k < count; k++) {
        const i = people[k]
        if (p === passing || passed[p] !== i) since[i] = NONE
        else if (since[passed[p++]] === NONE) since[i] = world.step
      }
    })
    const stepsToGo = (i: number): number =>
      since[i] === NONE ? Number.NaN : since[i] + world.stepsIn(duration(i)) - world.step
    return { holds: (i) => stepsToGo(i) <= 0, isPending: (i) => stepsToGo(i) >= 0 }
  }
}
