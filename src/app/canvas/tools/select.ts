import type { Rectangle } from '../../../geometry/rectangle'
import { distance, type Point } from '../../../geometry/vector'
import type { Scenario } from '../../../scenario/scenario'
import { change, currentScenario, preview, rollBack } from '../../store/document'
import { findLocation, locationsOf, type PlacedLocation, withLocationReshaped } from '../../store/locations'
import { reveal, useView } from '../../store/view'
import { cursorFor, dragged, type Grip, handleUnder, isOver } from './handles'
import { DRAG_THRESHOLD, type Pointer, type Tool } from './tool'

interface Hold {
  readonly location: PlacedLocation
  readonly rectangle: Rectangle
  readonly grip: Grip
}

type State =
  | { readonly is: 'idle' }
  | (Hold & { readonly is: 'pointing' | 'dragging'; readonly start: Point; readonly before: Scenario })

/** Selects a location, and moves, resizes or turns it. */
export class SelectTool implements Tool {
  private state: State = { is: 'idle' }

  down(pointer: Pointer): boolean {
    const hold = holdUnder(pointer)
    useView.setState({ selection: hold && { file: hold.location.file, name: hold.location.name } })
    if (!hold) return false
    reveal(hold.location.file, hold.location.at, false)
    this.state = { is: 'pointing', ...hold, start: pointer.at, before: currentScenario() }
    return true
  }

  move(pointer: Pointer): void {
    if (this.state.is === 'idle') return
    const { before, location, rectangle, grip, start } = this.state
    if (this.state.is === 'pointing' && distance(start, pointer.at) < DRAG_THRESHOLD * pointer.pixel) return
    this.state = { ...this.state, is: 'dragging' }
    preview(withLocationReshaped(before, location, dragged(rectangle, grip, start, pointer)))
  }

  up(pointer: Pointer): void {
    this.move(pointer)
    if (this.state.is === 'dragging') change(currentScenario())
    this.state = { is: 'idle' }
  }

  cancel(): boolean {
    const wasBusy = this.state.is !== 'idle'
    this.state = { is: 'idle' }
    rollBack()
    return wasBusy
  }

  cursor(pointer: Pointer): string {
    const hold = this.state.is === 'idle' ? holdUnder(pointer) : this.state
    return hold ? cursorFor(hold.rectangle, hold.grip) : 'default'
  }
}

/** A handle of the selection comes first, and then the smallest rectangle, so that one inside another can be reached. */
function holdUnder(pointer: Pointer): Hold | undefined {
  const selected = findLocation(currentScenario(), useView.getState().selection)
  const grip = selected?.rectangle && handleUnder(selected.rectangle, pointer)
  if (selected?.rectangle && grip) return { location: selected, rectangle: selected.rectangle, grip }
  const size = ({ rectangle }: Hold): number => rectangle.lengths[0] * rectangle.lengths[1]
  return locationsOf(currentScenario())
    .flatMap((location): Hold[] =>
      location.rectangle && isOver(location.rectangle, pointer)
        ? [{ location, rectangle: location.rectangle, grip: 'body' }]
        : [],
    )
    .sort((a, b) => size(a) - size(b))[0]
}
