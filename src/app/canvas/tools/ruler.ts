import type { Segment } from '../../../geometry/polygon'
import { distance, type Point } from '../../../geometry/vector'
import { lengthOf, sketch } from '../sketch'
import { magnets, snapPoint } from './snapping'
import { isDrag, type Pointer, type Tool } from './tool'

/** Measures between two clicks, or along a drag. The line stays until the next. */
export class RulerTool implements Tool {
  private readonly onMeasured: ((line: Segment) => void) | undefined
  private start: { readonly point: Point; readonly pressed: Point } | undefined
  private isShowing = false

  /** With `onMeasured` it measures a picture, whose features are on no grid, and so does not snap. */
  constructor(onMeasured?: (line: Segment) => void) {
    this.onMeasured = onMeasured
  }

  down(pointer: Pointer): boolean {
    this.start ??= { point: this.pointAt(pointer), pressed: pointer.at }
    this.isShowing = false
    return true
  }

  move(pointer: Pointer): void {
    const mark = this.pointAt(pointer)
    if (this.start) sketch({ mark, line: [this.start.point, mark], measures: [lengthOf([this.start.point, mark])] })
    else if (!this.isShowing) sketch({ mark })
  }

  up(pointer: Pointer): void {
    const line: Segment | undefined = this.start && [this.start.point, this.pointAt(pointer)]
    if (!line || !this.start || !isDrag(this.start.pressed, pointer) || distance(...line) === 0) return
    this.move(pointer)
    this.start = undefined
    this.isShowing = true
    this.onMeasured?.(line)
  }

  cancel(): boolean {
    const wasBusy = this.start !== undefined
    this.start = undefined
    this.isShowing = false
    sketch()
    return wasBusy
  }

  cursor(): string {
    return 'crosshair'
  }

  private pointAt(pointer: Pointer): Point {
    return this.onMeasured ? pointer.at : snapPoint(pointer, magnets(), this.start?.point)
  }
}
