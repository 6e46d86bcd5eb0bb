import './reactions.css'
import { FIELD, FIELD_COUNT } from '../../worker/protocol'
import { type Camera, toScreen } from '../canvas/camera'
import { useAttention } from '../store/attention'
import { latestCrowd } from '../store/crowd'
import { useRun } from '../store/run'

/** More would only hide the crowd. */
const MOST_SHOWN = 24
// In pixels. The width of a letter is an estimate, which saves measuring each label in each frame.
const HEIGHT = 20
const LETTER_WIDTH = 6.5
const WIDEST = 160

interface Bubble {
  readonly x: number
  readonly y: number
  readonly width: number
  readonly text: string
}

/** Reactions over people's heads, as text. One that would cover another is left out. */
export class ReactionLayer {
  readonly view = document.createElement('div')
  private readonly shown = new Map<number, HTMLElement>()

  constructor() {
    this.view.className = 'plan-labels reactions'
  }

  update(camera: Camera): void {
    const bubbles = this.place(camera)
    for (const [pedestrian, element] of this.shown) {
      if (bubbles.has(pedestrian)) continue
      element.remove()
      this.shown.delete(pedestrian)
    }
    for (const [pedestrian, { x, y, text }] of bubbles) {
      const element = this.shown.get(pedestrian) ?? this.view.appendChild(document.createElement('span'))
      this.shown.set(pedestrian, element)
      if (element.textContent !== text) element.textContent = text
      element.style.translate = `${Math.round(x)}px ${Math.round(y)}px`
    }
  }

  /** The watched pedestrian comes first, and then those who are shown already, so that labels do not flicker. */
  private place(camera: Camera): Map<number, Bubble> {
    const { numbers, reactions = [] } = latestCrowd
    const words = useRun.getState().run?.reactions ?? []
    const watched = useAttention.getState().pedestrian
    const bubbles = new Map<number, Bubble>()
    const turns = [(who: number) => who === watched, (who: number) => this.shown.has(who), () => true]
    for (const hasTurn of turns) {
      for (let k = 0; k < reactions.length && bubbles.size < MOST_SHOWN; k++) {
        const at = FIELD_COUNT * k
        const [who, text] = [numbers[at + FIELD.pedestrian], words[reactions[k]]]
        if (!text || !hasTurn(who) || bubbles.has(who)) continue
        const [x, y] = toScreen(camera, [numbers[at + FIELD.x], numbers[at + FIELD.y] + numbers[at + FIELD.radius]])
        const bubble = { x, y, text, width: Math.min(WIDEST, LETTER_WIDTH * text.length + 14) }
        const isInView = x > 0 && y > 0 && x < camera.width && y < camera.height
        if (isInView && !coversAny(bubble, bubbles.values())) bubbles.set(who, bubble)
      }
    }
    return bubbles
  }
}

function coversAny({ x, y, width }: Bubble, others: Iterable<Bubble>): boolean {
  for (const other of others)
    if (2 * Math.abs(x - other.x) < width + other.width && Math.abs(y - other.y) < HEIGHT) return true
  return false
}
