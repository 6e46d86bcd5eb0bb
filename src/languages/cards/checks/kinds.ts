// Only like is compared with like.
import { type Report, replaceWith } from '../../diagnostic'
import { fieldOf, type Kind, kindOf } from '../crowd/vocabulary'
import type { Deck } from '../deck'
import { literalLast, type Match, type Operand, operandsIn, writeOperand } from '../match/syntax'

const NOUNS: Record<Kind, string> = { number: 'a number', string: 'a text', boolean: 'true or false' }

export function checkKinds({ rules }: Deck, forPeople: boolean, report: Report): void {
  /** For a value of which nothing is known, what it was first compared with. */
  const presumed = new Map<string, { kind: Kind; related: Match }>()
  for (const { matches, trigger } of rules) {
    const kindIn = (operand: Operand): Kind | undefined => {
      if (operand.kind === 'literal') return typeof operand.value as Kind
      if (operand.kind !== 'prop' && operand.kind !== 'trigger') return 'number'
      const field = fieldOf(operand.kind, operand.name.text, trigger?.text, forPeople)
      return field && kindOf(field)
    }
    for (const match of matches.map(literalLast)) {
      const [left, right] = [kindIn(match.left), kindIn(match.right)]
      if (left && right && left !== right) reportUnlike(match, left, right, report)
      else if ((left ?? right) === 'boolean' && /[<>]/.test(match.operator))
        report.error(match, 'Neither of true and false is the greater. Compare them with == or !=.')
      else if (!left && right) {
        const name = writeOperand(match.left)
        const key = match.left.kind === 'trigger' ? `${trigger?.text} ${name}` : name
        const { kind, related } = presumed.get(key) ?? { kind: right, related: match }
        presumed.set(key, { kind, related })
        const message = `${name} is compared with ${NOUNS[right]} here, but with ${NOUNS[kind]} earlier. Only one can match.`
        if (kind !== right) report.warning(match, message, { related })
      }
    }
    for (const operand of operandsIn(matches)) if (operand.kind === 'random') checkRandom(operand, kindIn, report)
  }
}

function reportUnlike(match: Match, leftKind: Kind, rightKind: Kind, report: Report): void {
  const { left, right } = match
  const subject = `${writeOperand(left)} is ${NOUNS[leftKind]}`
  if (right.from === match.from && right.to === match.to) {
    report.error(match, `${subject}, not true or false. Compare it with something.`)
    return
  }
  const quoted = right.kind === 'literal' ? String(right.value) : ''
  const fix = leftKind === 'number' && /^-?\d+(\.\d+)?$/.test(quoted) ? replaceWith(right, quoted) : undefined
  report.error(
    match,
    `${subject}, so it cannot be compared with ${writeOperand(right)}, which is ${NOUNS[rightKind]}.`,
    { fix },
  )
}

function checkRandom(
  call: Extract<Operand, { kind: 'random' }>,
  kindIn: (operand: Operand) => Kind | undefined,
  report: Report,
): void {
  const { low, high } = call
  const stray = [low, high].find((end) => (kindIn(end) ?? 'number') !== 'number')
  if (stray) report.error(stray, 'random takes two numbers, such as random(0, 100).')
  else if (low.kind === 'literal' && high.kind === 'literal' && low.value >= high.value)
    report.error(call, 'There is nothing between these two numbers. Make the first smaller than the second.')
}
