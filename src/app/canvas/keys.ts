// What the keyboard does to the plan.

import { NONE } from '../../engine/crowd'
import type { Point } from '../../geometry/vector'
import { watch } from '../store/attention'
import { player } from '../store/player'
import { useRun } from '../store/run'
import { deleteSelected, duplicateSelected, moveSelected, select, selectAll } from '../store/selection'
import { fitPlan, useView } from '../store/view'
import { panned, snapOf, type Viewport, ZOOM_STEP, zoomed } from './camera'
import { pickTool, TOOLS, toolInHand } from './tools'

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
}
/** An arrow key pans by this many pixels. */
const PAN_STEP = 40

/** What a key does now, if anything. */
export function commandFor(
  { key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent,
  viewport: Viewport,
): (() => void) | undefined {
  if (altKey) return undefined
  if (ctrlKey || metaKey) return { a: selectAll, d: duplicateSelected }[key.toLowerCase()]
  const zoom = (factor: number) => (): void => {
    viewport.camera = zoomed(viewport.camera, factor)
  }
  const arrow = ARROWS[key]
  if (arrow) return () => nudge(arrow, shiftKey, viewport)
  const picked = TOOLS.find((entry) => entry.key === key.toLowerCase())
  if (picked) return () => pickTool(picked.id)
  return {
    Escape: putDown,
    Enter: () => toolInHand().finish?.(),
    Delete: remove,
    Backspace: remove,
    ' ': () => (useRun.getState().motion === 'paused' ? player.start('playing') : player.pause()),
    '[': () => moveSelected({ shift: [0, 0], degrees: -15 }, 'turn'),
    ']': () => moveSelected({ shift: [0, 0], degrees: 15 }, 'turn'),
    '+': zoom(ZOOM_STEP),
    '=': zoom(ZOOM_STEP),
    '-': zoom(1 / ZOOM_STEP),
    0: fitPlan,
  }[key]
}

function putDown(): void {
  if (toolInHand().cancel()) return
  pickTool('select')
  select([])
  watch(NONE)
}

function remove(): void {
  if (!toolInHand().cancel()) deleteSelected()
}

/** Moves the selection, or with none, the view. */
function nudge([x, y]: Point, isLarge: boolean, viewport: Viewport): void {
  const step = snapOf(viewport.camera) * (isLarge ? 10 : 1)
  if (useView.getState().selection.length > 0) moveSelected({ shift: [x * step, y * step] }, 'nudge')
  else viewport.camera = panned(viewport.camera, [-PAN_STEP * x, PAN_STEP * y])
}
