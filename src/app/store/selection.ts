// What can be done with the selected items, from the keyboard or the inspector.
import type { Point } from '../../geometry/vector'
import { InputError } from '../../scenario/input-error'
import { checkLimits } from '../../scenario/limits'
import type { Scenario } from '../../scenario/scenario'
import { type Added, withCopies } from '../drafting/additions'
import { type Motion, withMotion, withoutItems, withPoints } from '../drafting/edits'
import { type Item, itemsOf, itemsWithKeys } from '../drafting/items'
import { frameOf } from '../drafting/shapes'
import { change, currentScenario, rollBack, useDocument } from './document'
import { tellFault } from './notice'
import { reveal, useView } from './view'

/** A duplicate lies this far from its original, in metres. */
const DUPLICATE_SHIFT: Point = [0.5, -0.5]
/** One repeat makes at most this many things; of locations and exits, which each need a name, far fewer. */
const MOST_COPIES = { any: 20_000, named: 200 }

export function selectedItems(): Item[] {
  return itemsWithKeys(currentScenario(), useView.getState().selection)
}

/** A location's text is brought into view. */
export function select(keys: readonly string[]): void {
  useView.setState({ selection: keys, vertex: undefined, editsVertices: false })
  const [only, another] = selectedItems()
  if (only?.location && !another) reveal(only.location.file, only.location.at, false)
}

/** One undo step, unless it would take the scenario past a limit. Says whether it was taken. */
export function commit(scenario: Scenario, burst?: string): boolean {
  try {
    checkLimits(scenario)
  } catch (error) {
    rollBack()
    tellFault('That cannot be done', error)
    return false
  }
  change(scenario, burst)
  return true
}

export function commitAdded([scenario, keys]: Added): void {
  if (commit(scenario)) select(keys)
}

export function selectAll(): void {
  select(itemsOf(currentScenario()).map(({ key }) => key))
}

/** Deletes the selected corner, if the item can spare it, and otherwise the selected items. */
export function deleteSelected(): void {
  const items = selectedItems()
  const { vertex } = useView.getState()
  const [first] = items
  if (!first) return
  if (vertex !== undefined && first.points.length > (first.isClosed ? 3 : 2)) {
    useView.setState({ vertex: undefined })
    commit(withPoints(currentScenario(), first, first.points.toSpliced(vertex, 1)))
  } else commitAdded([withoutItems(currentScenario(), items), []])
}

/** A turn is about the middle of the selection. */
export function moveSelected(motion: Motion, burst?: string): void {
  const items = selectedItems()
  commit(withMotion(currentScenario(), items, { pivot: frameOf(items)?.center, ...motion }), burst)
}

export function duplicateSelected(): void {
  commitAdded(withCopies(currentScenario(), selectedItems(), [DUPLICATE_SHIFT]))
}

export function repeatSelected(shifts: readonly Point[]): void {
  const items = selectedItems()
  const named = items.filter(({ kind }) => kind === 'location' || kind === 'exit')
  if (items.length * shifts.length > MOST_COPIES.any || named.length * shifts.length > MOST_COPIES.named) {
    tellFault(
      'That cannot be done',
      new InputError('One repeat can make 20,000 things, or 200 locations and exits. Use fewer rows or columns.'),
    )
    return
  }
  const [scenario, keys] = withCopies(currentScenario(), items, shifts)
  commitAdded([scenario, [...items.map(({ key }) => key), ...keys]])
}

// Keys count places in lists, so an undo that brings an item back could shift the selection onto its neighbour.
useDocument.subscribe(({ history }, before) => {
  const isUndoOrRedo = before.history.past.includes(history.present) || before.history.future.includes(history.present)
  const count = (scenario: Scenario): number => itemsOf(scenario).length
  if (isUndoOrRedo && count(history.present) !== count(before.history.present)) select([])
})
