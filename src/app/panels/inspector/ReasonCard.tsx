import { Check, Dices, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { NONE } from '../../../engine/crowd'
import type { Reason } from '../../../engine/explanation'
import type { Passage } from '../../../engine/script'
import { roundTo } from '../../../geometry/vector'
import { languageOf } from '../../../languages'
import { lineAndColumn } from '../../../languages/text'
import type { Scenario } from '../../../scenario/scenario'
import { watch } from '../../store/attention'
import { reveal } from '../../store/view'

const TITLES = { selector: 'Selector', action: 'Action', rule: 'Rule' }

/** One selector, action or rule as it bears on the watched pedestrian. Each part leads to its place in the text. */
export function ReasonCard({ reason, scenario }: { reason: Reason; scenario: Scenario }): ReactNode {
  const { kind, passage, holds, secondsLeft, target, by, clauses, draws } = reason
  const text = scenario.scripts.find(({ name }) => name === passage.file)?.text ?? ''
  const quote = (part: Passage, children?: ReactNode): ReactNode => (
    <button type="button" className="quote" onClick={() => reveal(part.file, part, true)}>
      {children ?? <code>{text.slice(part.from, part.to)}</code>}
    </button>
  )
  const other = (pedestrian: number): ReactNode => (
    <button type="button" className="quote link" onClick={() => watch(pedestrian)}>
      pedestrian {pedestrian + 1}
    </button>
  )
  const where = `${scenario.scripts.length > 1 ? `${passage.file}, ` : ''}line ${lineAndColumn(text, passage.from).line}`
  const verdict =
    kind === 'selector'
      ? 'chose them'
      : !holds
        ? 'does not hold'
        : secondsLeft === undefined
          ? 'holds'
          : `${secondsLeft.toFixed(1)} s left`
  return (
    <article className="reason" data-holds={holds && kind !== 'selector'}>
      <header>
        {quote(
          passage,
          <strong>
            {TITLES[kind]}, {where}
          </strong>,
        )}
        <span className="verdict-word">{verdict}</span>
      </header>
      <p>{languageOf(passage.file)?.describe?.(text, passage.from)}</p>
      <ul>
        {by !== undefined && <li>As the target of {other(by)}</li>}
        {target !== undefined && <li>Target: {target === NONE ? 'nobody' : other(target)}</li>}
        {clauses.map((clause) => (
          <li key={`${clause.passage.from} ${clause.passage.to}`}>
            {clause.holds ? (
              <Check role="img" aria-label="true" className="yes" />
            ) : (
              <X role="img" aria-label="false" />
            )}
            {quote(clause.passage)}
          </li>
        ))}
        {draws.map((draw) => (
          <li key={draw.passage.from}>
            <Dices role="img" aria-label="drawn" />
            {quote(
              draw.passage,
              <>
                <code>{text.slice(draw.passage.from, draw.passage.to)}</code> is{' '}
                <strong>{roundTo(draw.value, 2)}</strong>
              </>,
            )}
          </li>
        ))}
      </ul>
    </article>
  )
}
