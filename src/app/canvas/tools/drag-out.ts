import type { Rectangle } from '../../../geometry/rectangle'
import { between, type Point } from '../../../geometry/vector'
import type { Scenario } from '../../../scenario/scenario'
import type { Added } from '../../drafting/additions'
import { committedScenario, preview, rollBack } from '../../store/document'
import { commitAdded, select } from '../../store/selection'
import { useView } from '../../store/view'
import { sketch } from '../sketch'
import { gridStep, snapPoint } from './snapping'
import { isDrag, type Pointer, type Tool } from './tool'

/** Adds the thing that a drag stands for. `rectangle` has its ends as opposite corners. */
type Make = (scenario: Scenario, rectangle: Rectangle, from: Point, to: Point) => Added

/** A drag along a line still makes something this thick, in metres. */
const THINNEST = 0.1

/** Draws something with one drag, or with a click at a usual size. */
export class DragOutTool implements Tool {
  private readonly make: Make
  private readonly complete: (added: Added) => void
  private readonly clickedSize: number
  private start: { readonly at: Point; readonly snapped: Point } | undefined

  constructor(clickedSize: number, make: Make, complete: (added: Added) => void = commitAdded) {
    this.complete = complete
    this.clickedSize = clickedSize
    this.make = make
  }

  down(pointer: Pointer): boolean {
    this.start = { at: pointer.at, snapped: snapPoint(pointer) }
    return true
  }

  move(pointer: Pointer): void {
    sketch({ mark: snapPoint(pointer) })
    if (!this.start || !isDrag(this.start.at, pointer)) return
    const [scenario, keys] = this.made(this.start.snapped, pointer, true)
    preview(scenario)
    select(keys)
  }

  up(pointer: Pointer): void {
    const { start } = this
    if (!start) return
    this.start = undefined
    sketch()
    this.complete(this.made(start.snapped, pointer, isDrag(start.at, pointer)))
    useView.setState({ tool: 'select' })
  }

  cancel(): boolean {
    const wasBusy = this.start !== undefined
    this.start = undefined
    sketch()
    if (wasBusy) {
      rollBack()
      select([])
    }
    return wasBusy
  }

  cursor(): string {
    return 'crosshair'
  }

  private made(from: Point, pointer: Pointer, wasDragged: boolean): Added {
    const size = this.clickedSize
    if (!wasDragged) {
      return this.make(committedScenario(), { center: from, lengths: [size, size], rotation: 0 }, from, [
        from[0] + size / 2,
        from[1],
      ])
    }
    const to = snapPoint(pointer)
    const side = (axis: number): number => Math.abs(to[axis] - from[axis]) || Math.max(THINNEST, gridStep(pointer))
    return this.make(
      committedScenario(),
      { center: between(from, to, 0.5), lengths: [side(0), side(1)], rotation: 0 },
      from,
      to,
    )
  }
}
