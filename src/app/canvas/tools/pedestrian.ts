import { withDrawn } from '../../drafting/additions'
import { currentScenario } from '../../store/document'
import { commitAdded } from '../../store/selection'
import { snapPoint } from './snapping'
import type { Tool } from './tool'

/** Places a pedestrian with each click, on the grid but never drawn onto a wall. Dragging still pans. */
export const pedestrianTool: Tool = {
  down: () => false,
  move: () => undefined,
  up: () => undefined,
  tap: (pointer) => commitAdded(withDrawn(currentScenario(), 'pedestrian', [snapPoint(pointer, [])])),
  cancel: () => false,
  cursor: () => 'crosshair',
}
