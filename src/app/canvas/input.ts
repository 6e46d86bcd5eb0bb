// Turns what happens on the canvas into pans, zooms, and events for the tool in hand.
import { between, distance, type Point } from '../../geometry/vector'
import { change, currentScenario } from '../store/document'
import { findLocation, withLocationReshaped, withoutLocation } from '../store/locations'
import { fitPlan, useView } from '../store/view'
import { type Camera, panned, roundLength, toPlan, zoomed } from './camera'
import { TOOLS, toolNamed } from './tools'
import type { Pointer, Tool } from './tools/tool'

export interface Viewport {
  camera: Camera
}

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
}
export const ZOOM_STEP = 1.4

function toolInHand(): Tool {
  return toolNamed(useView.getState().tool).tool
}

/** Positions snap to round numbers about two pixels apart, and never finer than a centimetre. */
function snapOf({ scale }: Camera): number {
  return Math.max(0.01, roundLength(scale, 1.5))
}

/** Listens until `signal` is aborted. */
export function listen(element: HTMLElement, viewport: Viewport, signal: AbortSignal): void {
  /** The pointers that are panning or pinching, by where each last was. */
  const panning = new Map<number, Point>()
  const onScreen = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = element.getBoundingClientRect()
    return [clientX - left, clientY - top]
  }
  const onPlan = (event: MouseEvent): Pointer => {
    const { camera } = viewport
    return { at: toPlan(camera, onScreen(event)), pixel: 1 / camera.scale, snap: snapOf(camera), shift: event.shiftKey }
  }
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): void => element.addEventListener(name, listener, { signal, passive: false })

  on('pointerdown', (event) => {
    element.setPointerCapture(event.pointerId)
    if (!event.isPrimary) toolInHand().cancel()
    if (event.button !== 0 || !event.isPrimary || !toolInHand().down(onPlan(event)))
      panning.set(event.pointerId, onScreen(event))
  })
  on('pointermove', (event) => {
    const from = panning.get(event.pointerId)
    if (from) {
      const other = [...panning].find(([id]) => id !== event.pointerId)?.[1]
      viewport.camera = followed(viewport.camera, from, onScreen(event), other)
      panning.set(event.pointerId, onScreen(event))
    } else toolInHand().move(onPlan(event))
    element.style.cursor = from ? 'grabbing' : toolInHand().cursor(onPlan(event))
  })
  on('pointerup', (event) => {
    if (!panning.delete(event.pointerId)) toolInHand().up(onPlan(event))
    element.style.cursor = toolInHand().cursor(onPlan(event))
  })
  on('pointercancel', (event) => {
    if (!panning.delete(event.pointerId)) toolInHand().cancel()
  })
  on('contextmenu', (event) => event.preventDefault())
  on('wheel', (event) => {
    event.preventDefault()
    // A pinch on a touchpad arrives as small wheel movements with the Control key.
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30) * (event.ctrlKey ? 5 : 1)
    viewport.camera = zoomed(viewport.camera, Math.exp(-pixels / 600), onScreen(event))
  })
  on('keydown', (event) => {
    if (!event.ctrlKey && !event.metaKey && !event.altKey && handleKey(event, viewport)) event.preventDefault()
  })
}

/** One pointer pans; with a second that holds still, it pinches. */
function followed(camera: Camera, from: Point, to: Point, other: Point | undefined): Camera {
  if (!other) return panned(camera, [to[0] - from[0], to[1] - from[1]])
  const moved = panned(camera, [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2])
  return zoomed(moved, distance(to, other) / Math.max(1, distance(from, other)), between(to, other, 0.5))
}

/** Says whether the key meant anything. */
function handleKey({ key, shiftKey }: KeyboardEvent, viewport: Viewport): boolean {
  const selected = findLocation(currentScenario(), useView.getState().selection)
  const arrow = ARROWS[key]
  const picked = TOOLS.find((entry) => entry.key === key.toLowerCase())
  if (key === 'Escape') {
    if (!toolInHand().cancel()) useView.setState({ tool: 'select', selection: undefined })
  } else if ((key === 'Delete' || key === 'Backspace') && selected) {
    toolInHand().cancel()
    change(withoutLocation(currentScenario(), selected))
  } else if (arrow && selected?.rectangle) {
    const step = snapOf(viewport.camera) * (shiftKey ? 10 : 1)
    const [x, y] = selected.rectangle.center
    change(
      withLocationReshaped(currentScenario(), selected, {
        ...selected.rectangle,
        center: [x + arrow[0] * step, y + arrow[1] * step],
      }),
      'nudge',
    )
  } else if (arrow) viewport.camera = panned(viewport.camera, [-40 * arrow[0], 40 * arrow[1]])
  else if (key === '+' || key === '=' || key === '-')
    viewport.camera = zoomed(viewport.camera, key === '-' ? 1 / ZOOM_STEP : ZOOM_STEP)
  else if (key === '0') fitPlan()
  else if (picked) {
    toolInHand().cancel()
    useView.setState({ tool: picked.id })
  } else return false
  return true
}
