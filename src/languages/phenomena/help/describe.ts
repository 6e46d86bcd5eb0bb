// A statement as an English sentence.
import { listed } from '../../../scenario/suggestion'
import type { Span } from '../../text'
import { distanceFacts } from '../near-distance'
import { type Program, programOf } from '../program'
import {
  type Compound,
  type Connective,
  type Definition,
  type Formula,
  isAnonymous,
  signatureOf,
  type Term,
} from '../syntax'
import { A_KIND } from '../vocabulary'

/** `$1` and `$2` are the operands, each a clause. */
const CONNECTIVES: Record<Connective, string> = {
  and: '$1 and $2',
  or: '$1 or $2',
  in: '$1 while $2',
  '~>': 'from when $1 until $2',
  union: '$1 or $2',
  intersection: '$1 while $2',
  complement: '$1, except while $2',
  before: 'first $1, and next $2',
  overlaps: '$1, and before that ends it begins that $2, which goes on longer',
  meets: '$1, and just as that ends $2',
  starts: '$1 at the very start of a longer time in which $2',
  finishes: '$1 at the very end of a longer time in which $2',
  contains: '$1, and within that time $2',
  equals: '$1 for exactly the time in which $2',
}

const TESTS = new Map([
  ['</2', '$1 is less than $2'],
  ['>/2', '$1 is more than $2'],
  ['=</2', '$1 is at most $2'],
  ['>=/2', '$1 is at least $2'],
  ...['=', '==', '=:=', 'is'].map((sign) => [`${sign}/2`, '$1 is $2'] as const),
  ...['\\=', '\\==', '=\\='].map((sign) => [`${sign}/2`, '$1 is not $2'] as const),
  ['type/2', '$1 has the type $2'],
  ['member/2', '$1 is one of $2'],
  ['between/3', '$3 is from $1 to $2'],
])

const CONTROL = new Map([
  ...[',', 'and', 'aand'].map((sign) => [`${sign}/2`, '$1 and $2'] as const),
  ...[';', 'or'].map((sign) => [`${sign}/2`, '(either $1 or else $2)'] as const),
  ['->/2', 'if $1 then $2'],
  ...['\\+', 'not'].map((sign) => [`${sign}/1`, 'it is not so that $1'] as const),
])

const LENGTHS = { less: 'less than', greater: 'more than', equal: 'exactly' }
const GAPS = { '<': 'less than', '>=': 'at least', '=': 'exactly' }

function filled(phrase: string, blanks: readonly string[]): string {
  return phrase.replace(/\$(\d)/g, (_, place) => blanks[place - 1])
}

export function describe(text: string, offset: number): string | undefined {
  const program = programOf(text)
  const narrator = new Narrator(text, program)
  const isHere = ({ at }: { readonly at: Span }): boolean => at.from <= offset && offset <= at.to
  const definition = program.definitions.find(isHere)
  if (definition) return narrator.definition(definition)
  const input = program.inputs.find(isHere)
  if (input) return `${narrator.typed(input.head)} is ${A_KIND[input.kind]} that comes from outside.`
  const clause = program.clauses.find(isHere)
  if (!clause) return undefined
  const { head, body } = clause
  if (distanceFacts(program).includes(clause))
    return `People are near each other within ${narrator.typed(head.args[0])} m.`
  return body ? `${narrator.typed(head)} is true if ${narrator.goal(body)}.` : `${narrator.typed(head)} is a fact.`
}

class Narrator {
  private readonly text: string
  private readonly program: Program
  /** A file that declares inputs of its own is for a stream, whose numbers are ticks. */
  private readonly unit: string

  constructor(text: string, program: Program) {
    this.text = text
    this.program = program
    this.unit = program.inputs.some(({ head }) => !program.scope.meaningOf(head)?.crowd) ? 'ticks' : 's'
  }

  typed({ at }: Term): string {
    return this.text.slice(at.from, at.to).replace(/\s+/g, ' ')
  }

  definition({ kind, head, body }: Definition): string | undefined {
    if (!body) return undefined
    const link =
      kind === 'event' ? 'occurs when' : body.is === 'pair' && body.operator === '~>' ? 'holds' : 'holds when'
    return `${this.typed(head)} ${link} ${this.formula(body)}.`
  }

  goal(goal: Term): string {
    if (goal.is !== 'compound') return this.typed(goal)
    const [control, test] = [CONTROL.get(signatureOf(goal)), TESTS.get(signatureOf(goal))]
    const parts = goal.args.map((arg) => (control ? this.goal(arg) : this.typed(arg)))
    return control || test ? filled(control ?? test ?? '', parts) : `${this.typed(goal)} is true`
  }

  private formula(formula: Formula): string {
    switch (formula.is) {
      case 'use':
        return this.use(formula.term)
      case 'pair': {
        const { operator, left, right } = formula
        const isChain =
          right.is === 'pair' && right.operator === operator && /^(and|or|union|intersection)$/.test(operator)
        return filled(CONNECTIVES[operator], [this.operand(left), isChain ? this.formula(right) : this.operand(right)])
      }
      case 'tnot':
        return `it is not so that ${this.operand(formula.operand)}`
      case 'start':
        return `it begins that ${this.operand(formula.operand)}`
      case 'end':
        return `it ends that ${this.operand(formula.operand)}`
      case 'aand':
        return `${this.operand(formula.operand)}, where ${this.goal(formula.goal)}`
      case 'filter':
        return `${this.formula(formula.operand)}, for ${LENGTHS[formula.test]} ${formula.amount.value} ${this.unit} at a stretch`
      default: {
        const { operand, gap, amount, collector } = formula
        const values = listed(collector?.values.map((value) => this.typed(value)) ?? [], 'and')
        const checked = collector
          ? `, with ${collector.predicate.name} true of ${values} from each time to the next`
          : ''
        return `${this.operand(operand)} again and again, ${GAPS[gap]} ${amount.value} ${this.unit} apart${checked}`
      }
    }
  }

  /** Brackets show what belongs together. */
  private operand(formula: Formula): string {
    const isPlain = ['use', 'tnot', 'start', 'end'].includes(formula.is)
    return isPlain ? this.formula(formula) : `(${this.formula(formula)})`
  }

  private use(term: Compound): string {
    const { kind, crowd } = this.program.scope.meaningOf(term) ?? {}
    if (crowd?.roles.length !== term.args.length) return `${this.typed(term)} ${kind === 'event' ? 'occurs' : 'holds'}`
    const words = term.args.map((arg, k) => {
      const role = crowd.roles[k]
      if (arg.is === 'variable' && isAnonymous(arg)) return role === 'person' ? 'someone' : `some ${role}`
      return role === 'person' && arg.is === 'number' ? `pedestrian ${arg.value}` : this.typed(arg)
    })
    return filled(crowd.phrase, words)
  }
}
