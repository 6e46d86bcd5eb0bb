// The part of Prolog that conditions and collectors need: facts, clauses, control, comparison and arithmetic.
import { type Clause, signatureOf, type Term } from '../syntax'
import { COMPARISONS, evaluate } from './arithmetic'
import { RecognitionFault } from './fault'
import { Cell, follow, instantiate, isStructure, itemsOf, type Structure, type Value } from './values'

/** For one condition on one set of values. */
const MOST_STEPS = 1_000_000
/** Well within the stack of every browser, so that a condition fails alike in all of them. */
const MOST_DEPTH = 600

/** Called for each solution. It answers true to end the search. */
type Next = () => boolean

/** The clause that is being tried, which a cut keeps to. */
interface Attempt {
  isCut: boolean
}

/** The facts `type(P, T)` that a crowd adds to the file's own. Pedestrians count from 1. */
export interface Types {
  readonly people: number
  of(pedestrian: number): readonly string[]
}

export class Solver {
  /** Taken in all so far. */
  steps = 0
  private lastStep = 0
  private depth = 0
  private readonly trail: Cell[] = []
  private readonly clauses = new Map<string, Clause[]>()
  /** For predicates whose clauses all start with a name or a number, those with each: tables of facts can be long. */
  private readonly byFirst = new Map<string, Map<Value, Clause[]>>()
  private readonly types: Types | undefined

  constructor(clauses: readonly Clause[], types?: Types) {
    this.types = types
    for (const clause of clauses) addTo(this.clauses, signatureOf(clause.head), clause)
    for (const [signature, own] of this.clauses) {
      const index = new Map<Value, Clause[]>()
      const firsts = own.map(({ head }) => head.args.length > 0 && instantiate(head.args[0], new Map()))
      if (firsts.some((first) => typeof first !== 'number' && typeof first !== 'string')) continue
      for (const [k, clause] of own.entries()) addTo(index, firsts[k] as Value, clause)
      this.byFirst.set(signature, index)
    }
  }

  /** The values of `wanted` in each solution of a goal. Without any wanted, the first solution is enough. */
  solutions(goal: Term, variables: Map<string, Value>, wanted: readonly string[]): Value[][] {
    const found: Value[][] = []
    this.search(instantiate(goal, variables), () => {
      found.push(wanted.map((name) => this.settled(variables.get(name) as Value, name)))
      return wanted.length === 0
    })
    return found
  }

  holds(goal: Value): boolean {
    return this.search(goal, () => true)
  }

  private search(goal: Value, next: Next): boolean {
    this.lastStep = this.steps + MOST_STEPS
    this.depth = 0
    try {
      return this.solve(goal, { isCut: false }, next)
    } catch (error) {
      throw error instanceof RangeError ? endless() : error
    } finally {
      this.undo(0)
    }
  }

  private readonly spend = (): void => {
    if (++this.steps > this.lastStep) throw endless()
  }

  private solve(given: Value, attempt: Attempt, next: Next): boolean {
    const goal = follow(given)
    if (typeof goal === 'number' || goal instanceof Cell) throw new RecognitionFault('has a condition that is no test.')
    this.spend()
    if (++this.depth > MOST_DEPTH) throw endless()
    const mark = this.trail.length
    const isDone = this.dispatch(typeof goal === 'string' ? { name: goal, args: [] } : goal, attempt, next)
    this.depth--
    if (!isDone) this.undo(mark)
    return isDone
  }

  private dispatch(goal: Structure, attempt: Attempt, next: Next): boolean {
    const [a, b] = goal.args
    const compare = goal.args.length === 2 && COMPARISONS.get(goal.name)
    if (compare) return compare(evaluate(a, this.spend), evaluate(b, this.spend)) && next()
    const signature = signatureOf(goal)
    if (signature === 'type/2' && this.crowdTypes(a, b, next)) return true
    if (this.clauses.has(signature)) return this.call(goal, signature, next)
    switch (signature) {
      case 'true/0':
        return next()
      case '!/0': {
        const isDone = next()
        attempt.isCut = true
        return isDone
      }
      case ',/2':
      case 'and/2':
      case 'aand/2':
        return this.guarded(a, attempt, () => this.solve(b, attempt, next))
      case ';/2':
      case 'or/2': {
        const first = follow(a)
        if (!isStructure(first) || signatureOf(first) !== '->/2') {
          return this.solve(a, attempt, next) || (!attempt.isCut && this.solve(b, attempt, next))
        }
        return this.solve(this.once(first.args[0]) ? first.args[1] : b, attempt, next)
      }
      case '->/2':
        return this.once(a) && this.solve(b, attempt, next)
      case '\\+/1':
      case 'not/1':
        return !this.once(a) && next()
      case 'is/2':
        return this.unify(a, evaluate(b, this.spend)) && next()
      case '=/2':
        return this.unify(a, b) && next()
      case '\\=/2':
      case '==/2':
      case '\\==/2': {
        const mark = this.trail.length
        const isAlike = this.unify(a, b) && (goal.name === '\\=' || this.trail.length === mark)
        this.undo(mark)
        return isAlike === (goal.name === '==') && next()
      }
      case 'member/2':
        return this.each(a, itemsOf(b).items, next)
      case 'memberchk/2':
        return this.each(a, itemsOf(b).items, () => true) && next()
      case 'length/2':
        return this.unify(b, itemsOf(a).items.length) && next()
      case 'between/3': {
        const [low, high, value] = [evaluate(a, this.spend), evaluate(b, this.spend), follow(goal.args[2])]
        if (typeof value === 'number') return Number.isInteger(value) && low <= value && value <= high && next()
        for (let n = Math.ceil(low); n <= high; n++) if (this.each(value, [n], next)) return true
        return false
      }
      case 'number/1':
        return typeof follow(a) === 'number' && next()
      case 'atom/1':
        return typeof follow(a) === 'string' && next()
      default:
        return false
    }
  }

  /** Solves the first of two goals. Once a cut after it has been passed, its other solutions are not tried. */
  private guarded(goal: Value, attempt: Attempt, next: Next): boolean {
    const { depth } = this
    let isDone = false
    this.solve(goal, attempt, () => {
      isDone = next()
      return isDone || attempt.isCut
    })
    this.depth = depth
    return isDone
  }

  /** Keeps the bindings of the first solution. */
  private once(goal: Value): boolean {
    return this.solve(goal, { isCut: false }, () => true)
  }

  private each(wanted: Value, candidates: readonly Value[], next: Next): boolean {
    const mark = this.trail.length
    for (const candidate of candidates) {
      if (this.unify(wanted, candidate) && next()) return true
      this.undo(mark)
    }
    return false
  }

  private crowdTypes(who: Value, type: Value, next: Next): boolean {
    const { types } = this
    const person = follow(who)
    if (!types) return false
    if (typeof person === 'number') return this.each(type, types.of(person), next)
    for (let id = 1; id <= types.people && person instanceof Cell; id++) {
      if (this.each(person, [id], () => this.each(type, types.of(id), next))) return true
    }
    return false
  }

  private call({ args }: Structure, signature: string, next: Next): boolean {
    const first = args.length > 0 ? follow(args[0]) : undefined
    const index = first === undefined || first instanceof Cell ? undefined : this.byFirst.get(signature)
    const attempt = { isCut: false }
    const mark = this.trail.length
    for (const { head, body } of (index ? index.get(first as Value) : this.clauses.get(signature)) ?? []) {
      this.spend()
      const variables = new Map<string, Value>()
      const fits = head.args.every((term, k) => this.unify(instantiate(term, variables), args[k]))
      if (fits && (body ? this.solve(instantiate(body, variables), attempt, next) : next())) return true
      this.undo(mark)
      if (attempt.isCut) break
    }
    return false
  }

  private unify(one: Value, other: Value): boolean {
    const [a, b] = [follow(one), follow(other)]
    this.spend()
    if (a === b) return true
    if (a instanceof Cell) return this.bind(a, b)
    if (b instanceof Cell) return this.bind(b, a)
    if (!isStructure(a) || !isStructure(b) || a.name !== b.name || a.args.length !== b.args.length) return false
    return a.args.every((arg, k) => this.unify(arg, b.args[k]))
  }

  /** A structure may not hold itself: nothing could ever walk to its end. */
  private bind(cell: Cell, value: Value): boolean {
    if (this.occurs(cell, value)) return false
    cell.value = value
    this.trail.push(cell)
    return true
  }

  private occurs(cell: Cell, given: Value): boolean {
    const value = follow(given)
    this.spend()
    return value === cell || (isStructure(value) && value.args.some((arg) => this.occurs(cell, arg)))
  }

  private undo(mark: number): void {
    while (this.trail.length > mark) (this.trail.pop() as Cell).value = undefined
  }

  /** A copy without cells. */
  private settled(given: Value, name: string): Value {
    const value = follow(given)
    this.spend()
    if (value instanceof Cell) throw new RecognitionFault(`has a condition that leaves ${name} without a value.`)
    return isStructure(value) ? { name: value.name, args: value.args.map((arg) => this.settled(arg, name)) } : value
  }
}

function addTo<K>(lists: Map<K, Clause[]>, key: K, clause: Clause): void {
  const list = lists.get(key) ?? []
  list.push(clause)
  lists.set(key, list)
}

function endless(): RecognitionFault {
  return new RecognitionFault('has a condition that does not come to an end. Look for a clause that calls itself.')
}
