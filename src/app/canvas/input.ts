// Turns what happens on the canvas into pans, zooms, and events for the tool in hand.
import { between, distance, type Point } from '../../geometry/vector'
import { useAttention } from '../store/attention'
import { type Camera, panned, snapOf, toPlan, type Viewport, zoomed } from './camera'
import { commandFor } from './keys'
import { toolInHand } from './tools'
import { DRAG_THRESHOLD, type Pointer } from './tools/tool'

/** Listens until `signal` is aborted. */
export function listen(element: HTMLElement, viewport: Viewport, signal: AbortSignal): void {
  /** The pointers that are panning or pinching, by where each last was. */
  const panning = new Map<number, Point>()
  /** Where the main button went down, for as long as the press may still be a click. */
  let pressed: Point | undefined
  const onScreen = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = element.getBoundingClientRect()
    return [clientX - left, clientY - top]
  }
  const onPlan = (event: MouseEvent): Pointer => {
    const { camera } = viewport
    return {
      at: toPlan(camera, onScreen(event)),
      pixel: 1 / camera.scale,
      snap: snapOf(camera),
      shift: event.shiftKey,
      alt: event.altKey,
    }
  }
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): void => element.addEventListener(name, listener, { signal, passive: false })

  on('pointerdown', (event) => {
    element.setPointerCapture(event.pointerId)
    pressed = event.button === 0 && event.isPrimary ? onScreen(event) : undefined
    if (!event.isPrimary) toolInHand().cancel()
    if (event.button !== 0 || !event.isPrimary || !toolInHand().down(onPlan(event)))
      panning.set(event.pointerId, onScreen(event))
  })
  on('pointermove', (event) => {
    const from = panning.get(event.pointerId)
    if (from && pressed && distance(pressed, onScreen(event)) < DRAG_THRESHOLD) return
    if (from) {
      pressed = undefined
      if (useAttention.getState().follows) useAttention.setState({ follows: false })
      const other = [...panning].find(([id]) => id !== event.pointerId)?.[1]
      viewport.camera = followed(viewport.camera, from, onScreen(event), other)
      panning.set(event.pointerId, onScreen(event))
    } else toolInHand().move(onPlan(event))
    element.style.cursor = from ? 'grabbing' : toolInHand().cursor(onPlan(event))
  })
  on('pointerup', (event) => {
    if (!panning.delete(event.pointerId)) toolInHand().up(onPlan(event))
    else if (pressed) toolInHand().tap?.(onPlan(event))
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
  const onKey = (event: KeyboardEvent): void => {
    const command = event.target === element || event.target === document.body ? commandFor(event, viewport) : undefined
    if (!command) return
    event.preventDefault()
    command()
  }
  window.addEventListener('keydown', onKey, { signal })
}

/** One pointer pans; with a second that holds still, it pinches. */
function followed(camera: Camera, from: Point, to: Point, other: Point | undefined): Camera {
  if (!other) return panned(camera, [to[0] - from[0], to[1] - from[1]])
  const moved = panned(camera, [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2])
  return zoomed(moved, distance(to, other) / Math.max(1, distance(from, other)), between(to, other, 0.5))
}
