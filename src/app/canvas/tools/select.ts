import { NONE } from '../../../engine/crowd'
import { box, type Rectangle } from '../../../geometry/rectangle'
import { boundsOf, distance, isNearBounds, type Point } from '../../../geometry/vector'
import type { Fixture } from '../../../languages/arrangement'
import type { Scenario } from '../../../scenario/scenario'
import { moved, withMotion, withPoints, withRectangle } from '../../drafting/edits'
import { type Item, itemsOf } from '../../drafting/items'
import { itemsAt, nearestPoint, nearestSide, nearestVertex } from '../../drafting/nearby'
import { asCircle, circleOutline, frameOf } from '../../drafting/shapes'
import { watch } from '../../store/attention'
import { pedestrianAt } from '../../store/crowd'
import { committedScenario, currentScenario, preview, rollBack } from '../../store/document'
import { useRun } from '../../store/run'
import { commit, select, selectedItems } from '../../store/selection'
import { useView } from '../../store/view'
import { fixtureAt, passageOfPedestrian, revealPassage } from '../fixtures'
import { sketch } from '../sketch'
import { cursorFor, type Grip, gripUnder, handlesOf, resized, shiftOf, turnOf } from './handles'
import { MAGNET, magnets, snapPoint } from './snapping'
import { isDrag, type Pointer, snapped, type Tool } from './tool'

/** How near, in pixels, the pointer must be to a line to take it. */
const REACH = 4

interface Hold {
  readonly items: readonly Item[]
  readonly frame: Rectangle
  readonly grip: Grip
  readonly start: Point
}

type State =
  | { readonly is: 'idle' }
  | { readonly is: 'framing'; readonly start: Point }
  | { readonly is: 'pointing' | 'dragging'; readonly hold: Hold }

/** Watches a pedestrian, or selects items and moves, turns or reshapes them. With Shift, it adds one by a click or many by a frame. */
export class SelectTool implements Tool {
  private state: State = { is: 'idle' }
  /** Who was under the pointer when it went down. They may have walked on by the time it comes up. */
  private pressedOn = NONE

  down(pointer: Pointer): boolean {
    const start = pointer.at
    this.pressedOn = pedestrianAt(start, REACH * pointer.pixel)
    const grip = handleUnder(pointer)
    const item = grip ? undefined : grabbable(pointer)
    const isSelected = item !== undefined && useView.getState().selection.includes(item.key)
    if (pointer.shift && !grip && !isSelected) {
      this.state = { is: 'framing', start }
      return true
    }
    if (!grip && !item) return false
    useView.setState({ vertex: grip?.is === 'vertex' ? grip.index : undefined })
    const items = item && !isSelected ? [item] : selectedItems()
    this.state = {
      is: 'pointing',
      hold: { items, frame: frameOf(items) as Rectangle, grip: grip ?? { is: 'body' }, start },
    }
    return true
  }

  move(pointer: Pointer): void {
    const { state } = this
    if (state.is === 'idle') return
    if (state.is === 'framing') sketch({ line: [...box(...state.start, ...pointer.at), state.start] })
    else if (state.is === 'dragging' || isDrag(state.hold.start, pointer)) {
      const [{ key }] = state.hold.items
      if (!useView.getState().selection.includes(key)) select([key])
      this.state = { ...state, is: 'dragging' }
      preview(dragged(committedScenario(), state.hold, pointer))
    }
  }

  up(pointer: Pointer): void {
    this.move(pointer)
    const { state } = this
    this.state = { is: 'idle' }
    sketch()
    if (state.is === 'dragging') commit(currentScenario())
    else if (state.is === 'framing' && isDrag(state.start, pointer)) addFramed(state.start, pointer.at)
    else if (state.is === 'framing' || (state.is === 'pointing' && state.hold.grip.is === 'body')) this.tap(pointer)
  }

  tap(pointer: Pointer): void {
    const fixture = pointer.shift || this.pressedOn !== NONE ? undefined : fixtureUnder(pointer)
    const passage = fixture?.passage ?? (pointer.shift ? undefined : passageOfPedestrian(this.pressedOn))
    if (passage) revealPassage(passage)
    const [item] = fixture ? [] : under(pointer)
    // A click on someone asks about them, not about the floor under them.
    const key = this.pressedOn === NONE || pointer.shift || item?.kind === 'pedestrian' ? item?.key : undefined
    if (!pointer.shift) watch(this.pressedOn)
    const { selection } = useView.getState()
    if (!pointer.shift) select(key ? [key] : [])
    else if (key) select(selection.includes(key) ? selection.filter((other) => other !== key) : [...selection, key])
  }

  cancel(): boolean {
    const wasBusy = this.state.is !== 'idle'
    this.state = { is: 'idle' }
    sketch()
    if (wasBusy) rollBack()
    return wasBusy
  }

  cursor(pointer: Pointer): string {
    if (this.state.is === 'idle' && !handleUnder(pointer) && pedestrianAt(pointer.at, 0) !== NONE) return 'pointer'
    if (this.state.is === 'idle' && !handleUnder(pointer) && fixtureUnder(pointer)) return 'pointer'
    const grip =
      'hold' in this.state ? this.state.hold.grip : (handleUnder(pointer) ?? (grabbable(pointer) && { is: 'body' }))
    return grip ? cursorFor(grip, frameOf(selectedItems())?.rotation ?? 0) : 'default'
  }
}

function handleUnder(pointer: Pointer): Grip | undefined {
  return gripUnder(handlesOf(selectedItems(), useView.getState().editsVertices, pointer.pixel), pointer)
}

/** Once people have walked off, the places where they started cannot be seen, and so cannot be picked. */
function selectable(): readonly Item[] {
  const items = itemsOf(currentScenario())
  return useRun.getState().progress?.time ? items.filter(({ kind }) => kind !== 'pedestrian') : items
}

function under({ at, pixel }: Pointer): Item[] {
  return itemsAt(selectable(), at, REACH * pixel, currentScenario().settings['crowd.radius'])
}

/** Areas may cover the whole floor, so until one is selected, a drag inside it pans. */
function grabbable(pointer: Pointer): Item | undefined {
  const { selection } = useView.getState()
  const isFloor = (item: Item): boolean =>
    ['area', 'spawn', 'source'].includes(item.kind) && !nearestSide([item], pointer.at, REACH * pointer.pixel)
  const items = under(pointer)
  return items.find(({ key }) => selection.includes(key)) ?? items.find((item) => !isFloor(item))
}

/** What a script placed lies over what was drawn, unless it is a location, which is only floor. */
function fixtureUnder(pointer: Pointer): Fixture | undefined {
  const fixture = fixtureAt(pointer.at, REACH * pointer.pixel)
  return fixture?.kind === 'location' && grabbable(pointer) ? undefined : fixture
}

function addFramed(corner: Point, opposite: Point): void {
  const frame = boundsOf([corner, opposite])
  const framed = selectable().filter(
    ({ points }) => points.length > 0 && points.every((point) => isNearBounds(frame, ...point, 0)),
  )
  select([...new Set([...useView.getState().selection, ...framed.map(({ key }) => key)])])
}

function dragged(before: Scenario, hold: Hold, pointer: Pointer): Scenario {
  const { items, frame, grip, start } = hold
  const [item] = items
  switch (grip.is) {
    case 'body':
      return withMotion(before, items, { shift: snappedShift(hold, pointer) })
    case 'knob':
      return withMotion(before, items, { shift: [0, 0], pivot: frame.center, degrees: turnOf(frame, start, pointer) })
    case 'side': {
      const circle = asCircle(item)
      if (!circle) return withRectangle(before, item, resized(frame, grip.side, start, pointer))
      const growth = snapped(distance(circle.center, pointer.at) - distance(circle.center, start), pointer.snap)
      return withPoints(
        before,
        item,
        circleOutline({ ...circle, radius: Math.max(pointer.snap, circle.radius + growth) }),
      )
    }
    default: {
      const point = snapPoint(pointer, magnets(items), item.points[grip.index - 1] ?? item.points[1])
      return withPoints(before, item, item.points.toSpliced(grip.index, grip.is === 'vertex' ? 1 : 0, point))
    }
  }
}

/** The corner nearest to where the selection was taken snaps to other corners. Locations keep to round numbers. */
function snappedShift({ items, start }: Hold, pointer: Pointer): Point {
  const shift = shiftOf(start, pointer)
  const corner = nearestPoint(
    items.flatMap(({ kind, points }) => (kind === 'location' || kind === 'pedestrian' ? [] : points)),
    start,
    Infinity,
  )
  const magnet =
    corner &&
    !pointer.shift &&
    !pointer.alt &&
    nearestVertex(magnets(items), moved(corner, { shift }), MAGNET.corner * pointer.pixel)
  return corner && magnet ? [magnet[0] - corner[0], magnet[1] - corner[1]] : shift
}
