// Rules that can never match.
import type { Report } from '../../diagnostic'
import { type Deck, isSwitchedOff, priorityOf, type Rule } from '../deck'
import { compare } from '../interpreter/comparison'
import { move } from '../json/edits'
import { type JsonArray, memberOf } from '../json/value'
import {
  type Literal,
  literalLast,
  type Match,
  type Operand,
  type Operator,
  operandsIn,
  writeMatch,
  writeOperand,
} from '../match/syntax'

/** Past so many pairs of conditions the search ends, so that a huge file does not hold up typing. */
const BUDGET = 2_000_000
const MOST_REPORTS = 20

/** A condition in the form "subject operator value". One without a literal is its own subject, and equals true. */
interface Claim {
  readonly subject: string
  readonly operator: Operator
  readonly value: Literal
  /** Whether it holds whatever happens, or never does. Undefined if that depends. */
  readonly isSure: boolean | undefined
  /** Two draws are never the same draw. */
  readonly isDrawn: boolean
}

/** The least and the greatest value that an operand can have, where those are known. */
function rangeOf(operand: Operand): readonly [low: number, high: number] | undefined {
  if (operand.kind === 'lastseen' || operand.kind === 'lastcalled') return [0, Infinity]
  if (operand.kind === 'prop' && /^(happy|excited)$/.test(operand.name.text)) return [-1, 1]
  if (operand.kind !== 'random' || operand.low.kind !== 'literal' || operand.high.kind !== 'literal') return undefined
  const high = Number(operand.high.value)
  return [Number(operand.low.value), high - Math.max(Math.abs(high) * Number.EPSILON, Number.MIN_VALUE)]
}

function sureness(left: Operand, operator: Operator, value: Literal): boolean | undefined {
  if (left.kind === 'literal') return compare(left.value, operator, value)
  const range = rangeOf(left)
  if (!range || typeof value !== 'number') return undefined
  if (!/[<>]/.test(operator)) return value < range[0] || value > range[1] ? operator === '!=' : undefined
  const [atLow, atHigh] = range.map((end) => compare(end, operator, value))
  return atLow === atHigh ? atLow : undefined
}

function claimOf(given: Match): Claim {
  const match = literalLast(given)
  const { left, operator, right } = match
  const isDrawn = operandsIn([match]).some(({ kind }) => kind === 'random')
  if (right.kind !== 'literal')
    return { subject: writeMatch(match), operator: '==', value: true, isSure: undefined, isDrawn }
  return {
    subject: writeOperand(left),
    operator,
    value: right.value,
    isSure: sureness(left, operator, right.value),
    isDrawn,
  }
}

/** Whether the second holds whenever the first does. */
function implies(known: Claim, wanted: Claim): boolean {
  if (known.isDrawn || known.subject !== wanted.subject) return false
  if (known.operator === wanted.operator && known.value === wanted.value) return true
  // A text may answer to several names, so that being one does not rule out being another.
  if (typeof known.value === 'string' || known.operator === '!=') return false
  if (known.operator === '==') return compare(known.value, wanted.operator, wanted.value)
  if (wanted.operator === '!=') return !compare(wanted.value, known.operator, known.value)
  if (known.operator[0] !== wanted.operator[0]) return false
  return known.value === wanted.value
    ? wanted.operator.endsWith('=')
    : compare(known.value, wanted.operator, wanted.value)
}

export function checkHiddenRules(text: string, { rules, tasks, node }: Deck, report: Report): void {
  const claims = rules.map(({ matches }) => matches.map(claimOf))
  const levels = [...tasks.map(priorityOf), Infinity].sort((a, b) => (a < b ? -1 : a > b ? 1 : 0))
  // Two rules interrupt the same tasks if no task's priority lies between theirs.
  const reach = rules.map((rule) => levels.find((level) => level >= priorityOf(rule)) ?? Infinity)
  let [work, reports] = [0, 0]
  const hides = (earlier: number, later: number): boolean => {
    const { trigger } = rules[earlier]
    if ((trigger && trigger.text !== rules[later].trigger?.text) || reach[earlier] > reach[later]) return false
    work += claims[earlier].length * claims[later].length
    return (
      work < BUDGET &&
      claims[earlier].every((wanted) => wanted.isSure || claims[later].some((known) => implies(known, wanted)))
    )
  }
  rules.forEach((rule, later) => {
    if (isSwitchedOff(rule)) return
    const never = rule.matches.find((_, k) => claims[later][k].isSure === false)
    if (never) report.warning(never, `This can never hold, so rule ${later + 1} never matches.`)
    const earlier = never || reports >= MOST_REPORTS ? -1 : rules.findIndex((_, k) => k < later && hides(k, later))
    if (earlier < 0) return
    reports++
    const edits = move(text, memberOf(node, 'rules')?.value as JsonArray, later, earlier)
    const fix = hides(later, earlier) ? undefined : { title: `Move it above rule ${earlier + 1}`, edits }
    const advice = fix ? 'Move it up' : 'Remove one of them'
    const message = `Rule ${later + 1} never matches: rule ${earlier + 1} hides it, by always taking the trigger first. ${advice}, or give rule ${earlier + 1} another condition.`
    report.warning(headOf(rule), message, { related: headOf(rules[earlier]), fix })
  })
}

/** Marking the whole of a rule would bury it. */
function headOf({ node }: Rule): { from: number; to: number } {
  return { from: node.from, to: node.members[0]?.to ?? node.to }
}
