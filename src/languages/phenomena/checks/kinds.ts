// Each operator takes operands of certain kinds, and each name as many arguments as it was given.
import { counted } from '../../../scenario/input-error'
import { listed } from '../../../scenario/suggestion'
import { type Fix, type Report, replaceWith } from '../../diagnostic'
import { suggestion } from '../../suggestion'
import type { Scope } from '../scope'
import { type Compound, type Connective, type Definition, type Formula, KINDS, type Kind, signatureOf } from '../syntax'
import { A_KIND, RESERVED } from '../vocabulary'

type Kinds = readonly Kind[]
const [EVENT, STATE, LASTING]: Kinds[] = [['event'], ['state'], ['state', 'dynamic']]

/** What each takes on its left and right, and what it gives. */
export const SIGNATURES: Record<Connective, readonly [Kinds, Kinds, Kind]> = {
  and: [EVENT, EVENT, 'event'],
  or: [EVENT, EVENT, 'event'],
  in: [EVENT, STATE, 'event'],
  '~>': [EVENT, EVENT, 'state'],
  union: [STATE, STATE, 'state'],
  intersection: [STATE, STATE, 'state'],
  complement: [STATE, STATE, 'state'],
  before: [KINDS, KINDS, 'dynamic'],
  overlaps: [LASTING, LASTING, 'dynamic'],
  meets: [LASTING, LASTING, 'dynamic'],
  equals: [LASTING, LASTING, 'dynamic'],
  starts: [KINDS, LASTING, 'dynamic'],
  finishes: [KINDS, LASTING, 'dynamic'],
  contains: [LASTING, KINDS, 'dynamic'],
}

/** The operator that does the same for other kinds, by the one that was written and the kinds on its two sides. */
const COUNTERPARTS = new Map<string, Connective>([
  ['state and state', 'intersection'],
  ['event and state', 'in'],
  ['state or state', 'union'],
  ['state in state', 'intersection'],
  ['event in event', 'and'],
  ['event union event', 'or'],
  ['event intersection event', 'and'],
  ['event intersection state', 'in'],
])

export class KindCheck {
  private readonly text: string
  private readonly scope: Scope
  private readonly report: Report

  constructor(text: string, scope: Scope, report: Report) {
    this.text = text
    this.scope = scope
    this.report = report
  }

  /** Whether the formula fits together. It may still be of another kind than its heading says. */
  isSound({ kind, heading, head, body }: Definition): boolean {
    const found = body && this.kindOf(body)
    if (!found || found === kind) return found !== undefined
    const message = `The formula of ${head.name} gives ${A_KIND[found]}, not ${A_KIND[kind]}. Write ${found}_phenomenon.`
    this.report.error(heading, message, { fix: replaceWith(heading, `${found}_phenomenon`) })
    return true
  }

  /** None if a fault in it has been reported. */
  private kindOf(formula: Formula): Kind | undefined {
    if (formula.is === 'use') return this.use(formula.term)
    if (formula.is === 'aand') return this.kindOf(formula.operand)
    if (formula.is !== 'pair') {
      const takesEvent = formula.is === 'tnot' || formula.is === 'iteration'
      const fits = this.expect(formula, formula.operand, this.kindOf(formula.operand), takesEvent ? EVENT : STATE, '')
      return !fits ? undefined : formula.is === 'filter' || formula.is === 'iteration' ? 'state' : 'event'
    }
    const { operator, left, right, word } = formula
    const kinds = [this.kindOf(left), this.kindOf(right)]
    const other = COUNTERPARTS.get(kinds.join(` ${operator} `))
    if (other) {
      const between = kinds[0] === kinds[1] ? `two ${kinds[0]}s` : 'an event and a state'
      this.report.error(word, `"${operator}" cannot join ${between}. Write ${other}.`, {
        fix: replaceWith(word, other),
      })
      return undefined
    }
    // That tnot takes no state has been said, with what to write instead.
    if (operator === 'and' && right.is === 'tnot' && !kinds[1]) return undefined
    const [onLeft, onRight, result] = SIGNATURES[operator]
    const fits = [
      this.expect(formula, left, kinds[0], onLeft, ' on its left'),
      this.expect(formula, right, kinds[1], onRight, ' on its right'),
    ]
    return fits.every(Boolean) ? result : undefined
  }

  private expect(whole: Formula, operand: Formula, found: Kind | undefined, wanted: Kinds, side: string): boolean {
    if (!found || wanted.includes(found)) return found !== undefined
    const operator = this.text.slice(whole.word.from, whole.word.to)
    const name = operand.is === 'use' ? operand.term.name : 'this'
    const needs = listed(
      wanted.map((kind) => A_KIND[kind]),
      'or',
    )
    const advice =
      found === 'event'
        ? 'Make a state of events with ~> or <@.'
        : found === 'dynamic'
          ? 'Only a relation, such as before or contains, can take that.'
          : whole.is === 'tnot'
            ? 'To leave out the time when a state holds, use complement.'
            : 'Take its start(…) or its end(…).'
    const fixes = found === 'state' && { fix: wrapped(operand, 'start'), otherFix: wrapped(operand, 'end') }
    const message = `"${operator}" needs ${needs}${side}, but ${name} is ${A_KIND[found]}. ${advice}`
    this.report.error(operand.at, message, fixes || {})
    return false
  }

  private use(term: Compound): Kind | undefined {
    const { name, args, nameAt, at } = term
    const meaning = this.scope.meaningOf(term)
    if (meaning?.arity === args.length) return meaning.kind
    if (meaning) {
      const { head, crowd, arity } = meaning
      const model = head ? this.text.slice(head.at.from, head.at.to) : `${name}(${crowd?.variables.join(', ')})`
      const takes = arity === 0 ? 'no arguments' : counted(arity, 'argument')
      this.report.error(at, `${name} takes ${takes}, not ${args.length}. Write it like ${model}.`, {
        related: head?.at,
      })
    } else if (this.scope.signatures.has(signatureOf(term))) {
      const message = `${name} is a condition, which has no time. Put it after aand, as in stopped(P) aand type(P, child).`
      this.report.error(nameAt, message)
    } else {
      const known = this.report.maySuggest() ? [...this.scope.phenomena.keys(), ...RESERVED] : []
      const { advice, fix } = suggestion({ ...nameAt, text: name }, known)
      const otherwise = ' Define it, or declare it with input_phenomenon.'
      this.report.error(nameAt, `There is no phenomenon called ${name}.${advice || otherwise}`, { fix })
    }
    return undefined
  }
}

function wrapped({ at: { from, to } }: Formula, name: string): Fix {
  const edits = [
    { from, to: from, insert: `${name}(` },
    { from: to, to, insert: ')' },
  ]
  return { title: `Take its ${name}`, edits }
}
