import { FileText, X } from 'lucide-react'
import { type ReactNode, useCallback, useEffect, useRef, useState } from 'react'
import { counted } from '../../scenario/input-error'
import type { Lane, Order } from '../../worker/lanes'
import { clock } from '../panels/clock'
import { IconButton } from '../panels/IconButton'
import { player } from '../store/player'
import { useAnswer } from '../store/use-answer'
import { reveal } from '../store/view'
import { choose, isChosen, useChoice } from './choice'
import { seconds } from './wording'

const PAGE = 100
const ORDERS: Record<Order, string> = { earliest: 'Earliest first', longest: 'Longest first' }

interface Props {
  readonly lane: Lane
  readonly index: number
  onClose(): void
}

/** Every interval of one phenomenon, also those that its lane has no room to draw. */
export function IntervalList({ lane, index, onClose }: Props): ReactNode {
  const { name, isInstant, count, total, longest, until, definition } = lane
  const [order, setOrder] = useState<Order>('earliest')
  const [shown, setShown] = useState(PAGE)
  const choice = useChoice((state) => state.choice)
  const occurrences = useAnswer(
    useCallback(() => player.inquire((service) => service.occurrences(index, order, shown)), [index, order, shown]),
  )
  const panel = useRef<HTMLElement>(null)
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null
    const element = panel.current
    element?.focus()
    return () => {
      if (document.activeElement === document.body || element?.contains(document.activeElement)) opener?.focus()
    }
  }, [])

  return (
    <section ref={panel} className="floating lanes-list" aria-label={`Times of ${name}`} tabIndex={-1}>
      <header>
        <h2>{name}</h2>
        <IconButton
          icon={FileText}
          label="Show the definition"
          onClick={() => {
            reveal(definition.file, definition, true)
            onClose()
          }}
        />
        <IconButton icon={X} label="Close the list" onClick={onClose} />
      </header>
      <p className="note">
        {count > 0 ? counted(count, 'time') : 'None so far'}
        {count > 0 && !isInstant && `, ${seconds(total / count)} on average, ${seconds(longest)} at the longest`}
      </p>
      {count > 1 && !isInstant && (
        <div className="segments">
          {(Object.keys(ORDERS) as Order[]).map((one) => (
            <button key={one} type="button" aria-pressed={one === order} onClick={() => setOrder(one)}>
              {ORDERS[one]}
            </button>
          ))}
        </div>
      )}
      <ul>
        {occurrences?.map((occurrence) => {
          const { instance, label, start, end } = occurrence
          return (
            <li key={`${instance} ${start} ${end === Infinity ? '' : end}`}>
              <button
                type="button"
                className="quiet"
                aria-pressed={isChosen(choice, index, occurrence)}
                onClick={() => choose(index, occurrence)}
              >
                <span>{label}</span> <span>{clock(start, 1)}</span>{' '}
                {!isInstant && (
                  <span>{end === Infinity ? `over ${seconds(until - start)}` : seconds(end - start)}</span>
                )}
              </button>
            </li>
          )
        })}
        {count > shown && (
          <li>
            <button type="button" className="quiet" onClick={() => setShown(shown + PAGE)}>
              Show more
            </button>
          </li>
        )}
      </ul>
    </section>
  )
}
