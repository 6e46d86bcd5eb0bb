import { autoUpdate, computePosition, flip, offset, shift } from '@floating-ui/dom'
import type { Step } from './steps'

/** Between a card and its subject, or the edge of the window, in pixels. */
const GAP = 12

/**
 * Keeps a ring round a step's subject and the card beside it. While the subject is not on the page there is no ring,
 * and the card rests where its style puts it. Returns a function that stops.
 */
export function pointAt({ subject, side }: Step, card: HTMLElement, ring: HTMLElement): () => void {
  // Looked up each time, because the subject may come, go or be replaced while the step is shown.
  const boxOf = (): DOMRect => document.querySelector(subject)?.getBoundingClientRect() ?? new DOMRect()
  const reference = { getBoundingClientRect: boxOf }
  const place = async (): Promise<void> => {
    const { left, top, width, height } = boxOf()
    const middleware = [
      offset(GAP),
      flip({ fallbackAxisSideDirection: 'end', crossAxis: false }),
      shift({ padding: GAP, crossAxis: true }),
    ]
    const { x, y } = await computePosition(reference, card, { placement: side, strategy: 'fixed', middleware })
    ring.hidden = width === 0
    Object.assign(ring.style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` })
    card.style.inset = ring.hidden ? '' : `${y}px auto auto ${x}px`
  }
  document.querySelector(subject)?.scrollIntoView({ block: 'nearest' })
  return autoUpdate(reference, card, place, { animationFrame: true })
}
