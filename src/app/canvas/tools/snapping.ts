import { distance, type Point } from '../../../geometry/vector'
import { tidied } from '../../drafting/edits'
import { type Item, itemsOf } from '../../drafting/items'
import { isSolid, nearestOn, nearestSide, nearestVertex } from '../../drafting/nearby'
import { committedScenario } from '../../store/document'
import { roundLength } from '../camera'
import { type Pointer, snapped } from './tool'

/** How near, in pixels, a corner or wall draws the pointer to itself. */
export const MAGNET = { corner: 8, wall: 5 }

/** What new points can snap to: all that is drawn, but for some items that are being changed. */
export function magnets(except: readonly Item[] = []): Item[] {
  const keys = new Set(except.map(({ key }) => key))
  return itemsOf(committedScenario()).filter(({ key, kind }) => kind !== 'pedestrian' && !keys.has(key))
}

/** Things are drawn on round numbers that are at least four pixels apart. */
export function gridStep({ pixel }: Pointer): number {
  return Math.max(0.01, roundLength(1 / pixel, 4))
}

/**
 * Where the pointer means: on a corner, on a wall or on the grid, in that order. With Shift, the line from `origin`
 * keeps to a multiple of 45°. With Alt, just where it is.
 */
export function snapPoint(pointer: Pointer, items: readonly Item[] = magnets(), origin?: Point): Point {
  const { at, pixel, shift, alt } = pointer
  const step = gridStep(pointer)
  if (alt) return tidied(at)
  if (shift && origin) {
    const angle = (Math.round(Math.atan2(at[1] - origin[1], at[0] - origin[0]) / (Math.PI / 4)) * Math.PI) / 4
    const length = snapped(distance(origin, at), step)
    return tidied([origin[0] + length * Math.cos(angle), origin[1] + length * Math.sin(angle)])
  }
  const corner = nearestVertex(items, at, MAGNET.corner * pixel)
  if (corner) return corner
  const onGrid: Point = [snapped(at[0], step), snapped(at[1], step)]
  const wall = nearestSide(items.filter(isSolid), at, MAGNET.wall * pixel)
  return wall ? tidied(nearestOn(wall, onGrid)) : onGrid
}
