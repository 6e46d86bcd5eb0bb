import { distance, type Point } from '../../../geometry/vector'
import { withDrawn } from '../../drafting/additions'
import { sidesOf } from '../../drafting/nearby'
import { currentScenario } from '../../store/document'
import { commitAdded } from '../../store/selection'
import { lengthOf, sketch } from '../sketch'
import { MAGNET, magnets, snapPoint } from './snapping'
import { isDrag, type Pointer, type Tool } from './tool'

/** Draws a wall, or the outline of an obstacle, a click for each corner. One drag makes a straight wall. */
export class LineTool implements Tool {
  private readonly kind: 'wall' | 'obstacle'
  private points: Point[] = []
  /** Where the press that placed the first point was made, until it is let go. */
  private firstPress: Point | undefined

  constructor(kind: 'wall' | 'obstacle') {
    this.kind = kind
  }

  down(pointer: Pointer): boolean {
    const { points } = this
    const point = this.next(pointer)
    this.firstPress = points.length === 0 ? pointer.at : undefined
    // Clicking the last point again ends the line, and clicking the first closes it.
    const ends = points.includes(point)
    if (point !== points.at(-1)) points.push(point)
    if (ends) this.finish()
    return true
  }

  move(pointer: Pointer): void {
    const mark = this.next(pointer)
    const line = [...this.points, mark]
    sketch({ line, mark, measures: sidesOf({ points: line, isClosed: false }).slice(-1).map(lengthOf) })
  }

  up(pointer: Pointer): void {
    const wasDragged = this.firstPress && isDrag(this.firstPress, pointer) && this.next(pointer) !== this.points[0]
    this.firstPress = undefined
    if (!wasDragged) return
    this.points.push(this.next(pointer))
    if (this.kind === 'wall') this.finish()
  }

  finish(): void {
    const { points, kind } = this
    this.points = []
    sketch()
    const corners = [...new Set(points)]
    if (corners.length >= (kind === 'wall' ? 2 : 3))
      commitAdded(withDrawn(currentScenario(), kind, kind === 'wall' && corners.length > 2 ? points : corners))
  }

  /** People press Escape to end a line as often as to drop it. Keeping it loses nothing, since it can be undone. */
  cancel(): boolean {
    const wasBusy = this.points.length > 0
    this.finish()
    return wasBusy
  }

  cursor(): string {
    return 'crosshair'
  }

  private next(pointer: Pointer): Point {
    const last = this.points.at(-1)
    const point = snapPoint(pointer, magnets(), last)
    const isAt = (end: Point | undefined): boolean =>
      end !== undefined && Math.min(distance(end, pointer.at), distance(end, point)) <= MAGNET.corner * pointer.pixel
    return [last, this.points[0]].find(isAt) ?? point
  }
}
