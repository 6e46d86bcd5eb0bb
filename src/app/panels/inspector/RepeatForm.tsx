import { type ReactNode, useState } from 'react'
import type { Rectangle } from '../../../geometry/rectangle'
import { roundTo } from '../../../geometry/vector'
import { gridShifts } from '../../drafting/additions'
import { repeatSelected } from '../../store/selection'
import { NumberField } from '../NumberField'

const COUNT = { unit: '', min: 1, max: 1000, whole: true }
const STEP = { help: 'From one copy to the next. A negative step goes left or down.', unit: 'm', min: -1000, max: 1000 }
/** The first suggestion leaves this much room between copies, in metres: enough to walk between rows of seats. */
const ROOM = 0.6

/** Repeats the selection in columns and rows. */
export function RepeatForm({ frame, onDone }: { frame: Rectangle; onDone(): void }): ReactNode {
  const [grid, setGrid] = useState({
    columns: 3,
    rows: 1,
    x: roundTo(frame.lengths[0] + ROOM, 2),
    y: roundTo(frame.lengths[1] + ROOM, 2),
  })
  const field = (key: keyof typeof grid, setting: Parameters<typeof NumberField>[0]['setting']): ReactNode => (
    <NumberField setting={setting} value={grid[key]} onChange={(value) => setGrid({ ...grid, [key]: value })} />
  )
  const repeat = (): void => {
    repeatSelected(gridShifts(grid.columns, grid.rows, [grid.x, grid.y]))
    onDone()
  }
  return (
    <div className="details">
      {field('columns', { label: 'Columns', ...COUNT })}
      {field('x', { label: 'Step in x', ...STEP })}
      {field('rows', { label: 'Rows', ...COUNT })}
      {field('y', { label: 'Step in y', ...STEP })}
      <button type="button" className="primary" onClick={repeat}>
        Repeat
      </button>
    </div>
  )
}
