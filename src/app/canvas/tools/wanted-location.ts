import { withDrawnLocation } from '../../drafting/additions'
import { itemsWithKeys } from '../../drafting/items'
import { rollBack } from '../../store/document'
import { commitAdded, select } from '../../store/selection'
import { useView } from '../../store/view'
import { DragOutTool } from './drag-out'
import type { Tool } from './tool'

/** Draws the location that a script or the form already has a name for. */
export const wantedLocationTool: Tool = new DragOutTool(
  2,
  (scenario, rectangle) => {
    const { wantedLocation } = useView.getState()
    return withDrawnLocation(scenario, wantedLocation?.file, rectangle, wantedLocation?.name)
  },
  (added) => {
    const take = useView.getState().wantedLocation?.take
    const rectangle = itemsWithKeys(...added)[0]?.location?.rectangle
    if (!take) return commitAdded(added)
    rollBack()
    select([])
    if (rectangle) take(rectangle)
  },
)
