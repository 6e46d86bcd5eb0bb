import { Fragment, type ReactNode } from 'react'
import { NONE } from '../../engine/crowd'
import type { FactRow } from '../../languages/rules/inspect/facts'
import type { Traced } from '../../worker/rules-protocol'
import { watch } from '../store/attention'
import { traceBack, usePanel } from './desk'

/** A fact as a rule would write it. */
export function FactText({ fact: { name, slots } }: { fact: FactRow }): ReactNode {
  return (
    <code className="rules-fact">
      (<b>{name}</b>
      {slots.map(([slot, value]) => (
        <Fragment key={slot}>
          {` (${slot} `}
          <span>{value}</span>)
        </Fragment>
      ))}
      )
    </code>
  )
}

/** The name of an agent, which leads to its facts, and to its pedestrian on the plan. */
export function Holder({ name, body }: { name: string; body: number }): ReactNode {
  const show = (): void => {
    watch(body)
    usePanel.setState({ tab: 'Facts', home: undefined, agent: body === NONE ? name : undefined })
  }
  return (
    <button type="button" className="rules-link" title={`Show the facts of ${name}`} onClick={show}>
      {name}
    </button>
  )
}

export function Tags({ links }: { links: readonly string[] }): ReactNode {
  return links.map((link) => (
    <span key={link} className="rules-tag">
      @link {link}
    </span>
  ))
}

/** The last cell of a row, which traces it back. */
export function WhyCell({ title, traced }: { title: string; traced: Traced }): ReactNode {
  return (
    <td>
      <button type="button" className="rules-link" onClick={() => traceBack(title, traced)}>
        Why?
      </button>
    </td>
  )
}
