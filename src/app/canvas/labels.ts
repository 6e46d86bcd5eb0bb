import type { Polygon } from '../../geometry/polygon'
import { boundsOf, clamp, type Point } from '../../geometry/vector'
import { type Camera, toScreen } from './camera'
import type { Measure } from './sketch'

export interface Label {
  readonly text: string
  readonly kind: 'location' | 'area' | 'exit' | 'people' | 'line'
  readonly polygon: Polygon
}

const HEIGHT = 18
/** An estimate in pixels, which saves measuring each label on each movement. */
const LETTER_WIDTH = 6.5

/** Puts the names of things on the plan into an element, as text. A name that would cover an earlier one is left out. */
export function drawLabels(
  element: HTMLElement,
  labels: readonly Label[],
  measures: readonly Measure[],
  camera: Camera,
): void {
  const placed: { x: number; y: number; width: number }[] = []
  const spans = labels.flatMap(({ text, kind, polygon }) => {
    const corners = polygon.map((point) => toScreen(camera, point))
    const { minX, minY, maxX, maxY } = boundsOf(corners)
    if (maxX < 0 || maxY < 0 || minX > camera.width || minY > camera.height) return []
    const width = Math.min(200, text.length * LETTER_WIDTH + 10)
    const [topX] = corners.reduce((top, corner) =>
      corner[1] < top[1] - 0.5 || (corner[1] < top[1] + 0.5 && corner[0] < top[0]) ? corner : top,
    )
    // A thin strip, such as an aisle, is named at its end, where the label hides nobody.
    const isStrip = kind === 'location' && maxY - minY < 1.5 * HEIGHT && minX > width
    const left = isStrip ? minX - width - 8 : kind === 'exit' ? (minX + maxX - width) / 2 : topX
    const x = clamp(left, 2, camera.width - width - 2)
    const y = Math.max(2, isStrip ? (minY + maxY - HEIGHT) / 2 : minY - HEIGHT - 5)
    if (placed.some((other) => x < other.x + other.width && other.x < x + width && Math.abs(y - other.y) < HEIGHT))
      return []
    placed.push({ x, y, width })
    return spanAt(text, kind, [x, y])
  })
  element.replaceChildren(...spans, ...measures.map(({ at, text }) => spanAt(text, 'measure', toScreen(camera, at))))
}

function spanAt(text: string, kind: string, [x, y]: Point): HTMLElement {
  const span = document.createElement('span')
  span.className = `plan-label ${kind}`
  span.textContent = text
  span.style.translate = `${Math.round(x)}px ${Math.round(y)}px`
  return span
}
