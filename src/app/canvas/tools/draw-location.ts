import type { Rectangle } from '../../../geometry/rectangle'
import { between, distance, type Point } from '../../../geometry/vector'
import type { Scenario } from '../../../scenario/scenario'
import { change, currentScenario, preview, rollBack } from '../../store/document'
import { findLocation, withNewLocation } from '../../store/locations'
import { reveal, shownScript, useView } from '../../store/view'
import { DRAG_THRESHOLD, type Pointer, snapped, type Tool } from './tool'

/** The side of the square that a click without a drag makes, in metres. */
const CLICKED_SIDE = 2

/** Drags out a new location, from corner to corner. */
export class DrawLocationTool implements Tool {
  private gesture: { readonly start: Point; readonly before: Scenario } | undefined

  down({ at }: Pointer): boolean {
    this.gesture = { start: at, before: currentScenario() }
    return true
  }

  move(pointer: Pointer): void {
    if (this.gesture && isDrag(this.gesture.start, pointer)) this.show(pointer)
  }

  up(pointer: Pointer): void {
    if (!this.gesture) return
    this.show(pointer)
    change(currentScenario())
    this.gesture = undefined
    useView.setState({ tool: 'select' })
  }

  cancel(): boolean {
    const wasBusy = this.gesture !== undefined
    this.gesture = undefined
    rollBack()
    return wasBusy
  }

  cursor(): string {
    return 'crosshair'
  }

  private show(pointer: Pointer): void {
    if (!this.gesture) return
    const { before, start } = this.gesture
    const [scenario, id] = withNewLocation(before, shownScript(before)?.name, spanned(start, pointer))
    preview(scenario)
    useView.setState({ selection: id })
    const location = findLocation(scenario, id)
    if (location) reveal(id.file, location.at, false)
  }
}

function isDrag(start: Point, { at, pixel }: Pointer): boolean {
  return distance(start, at) >= DRAG_THRESHOLD * pixel
}

function spanned(start: Point, pointer: Pointer): Rectangle {
  const { at, snap } = pointer
  const [from, to] = [start, at].map(([x, y]): Point => [snapped(x, snap), snapped(y, snap)])
  const side = (axis: number): number =>
    isDrag(start, pointer) ? Math.max(snap, Math.abs(to[axis] - from[axis])) : CLICKED_SIDE
  return { center: between(from, to, 0.5), lengths: [side(0), side(1)], rotation: 0 }
}
