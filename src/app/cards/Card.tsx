import { CircleAlert, TriangleAlert } from 'lucide-react'
import { type ComponentProps, type ReactNode, useEffect, useRef } from 'react'
import type { CardPlace } from '../../languages/cards/editing'
import { isError } from '../../languages/diagnostic'
import { useRun } from '../store/run'
import { type Desk, useCards } from './cards-state'

interface Props extends Omit<ComponentProps<'article'>, 'title'> {
  readonly desk: Desk
  readonly place: CardPlace
  readonly title: string
  readonly sentence: ReactNode
  /** Beside the title. */
  readonly controls: ReactNode
  readonly header?: ComponentProps<'header'>
  /** Shown while the card is open. */
  readonly form: ReactNode
}

/** What rules and tasks have in common: a sentence that opens into a form, and the problems that lie within. */
export function Card({ desk, place, title, sentence, controls, header, form, ...rest }: Props): ReactNode {
  const element = useRef<HTMLElement>(null)
  const opened = useCards(({ open }) => (open?.list === place.list && open.index === place.index ? open : undefined))
  const { node } = desk.deck[place.list][place.index]
  const problems = useRun((run) => run.problems).filter(
    ({ file, from }) => file === desk.script.name && node.from <= from && from < node.to,
  )
  const Icon = problems.some(isError) ? CircleAlert : TriangleAlert
  useEffect(() => {
    if (opened) element.current?.scrollIntoView({ block: 'nearest' })
  }, [opened])
  return (
    <article ref={element} className="card" aria-label={title} data-open={opened !== undefined} {...rest}>
      <header {...header}>
        <h3>{title}</h3>
        {controls}
      </header>
      <button
        type="button"
        className="sentence"
        aria-expanded={opened !== undefined}
        onClick={() => useCards.setState({ open: opened ? undefined : place })}
      >
        {sentence}
      </button>
      {problems.length > 0 && (
        <p className={problems.some(isError) ? 'error' : 'warning'}>
          <Icon aria-hidden /> {(problems.find(isError) ?? problems[0]).message}
        </p>
      )}
      {opened && <div className="form">{form}</div>}
    </article>
  )
}
